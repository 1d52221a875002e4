// After an exam: sends the answers that this browser still holds, and tells of any that do not count.
import { beyond, drafts, dropDraft, postSave } from "./drafts.js";

const PAUSE = 5000;

// Gives the answer as the server then holds it, or null if it would not say.
async function sent(url, draft) {
  try {
    const reply = await postSave(url, draft.question, { seconds: 0, ...draft }, { signal: AbortSignal.timeout(15_000) });
    return (await reply.json()).answer ?? null;
  } catch {
    return null;
  }
}

function described({ question, responses }) {
  const given = responses.filter((text) => text !== null);
  return `question ${question} (${given.join("; ").trim() || "cleared"})`;
}

export async function sendUnsent(slot) {
  const { unsent: sitting, url } = slot.dataset;
  const [waiting, lost] = [[], []];
  let kept = false;
  for (const draft of drafts(sitting)) {
    const held = await sent(url, draft);
    if (!held) {
      waiting.push(draft);
      continue;
    }
    dropDraft(sitting, draft.question);
    const isLate = (at) => held.late.some(({ part, text, stamp }) => part === at && (text === draft.responses[at] || stamp >= draft.stamps[at]));
    const changes = beyond(draft, held)?.responses ?? [];
    const responses = changes.map((text, at) => (text === held.responses[at] || isLate(at) ? null : text));
    if (responses.some((text) => text !== null)) lost.push({ ...draft, responses });
    kept ||= changes.some((text, at) => text !== null && isLate(at));
  }
  if (kept && !lost.length) return location.reload(); // the server says what it has kept
  const told = [
    lost.length && `Your last change did not reach the server before the exam ended, and does not count: ${lost.map(described).join(", ")}.`,
    kept && "Reload this page to see what was kept.",
    waiting.length && `Only this browser has your answer to ${waiting.map(described).join(", ")}. Keep this page open while it tries to send it.`,
  ].filter(Boolean);
  slot.textContent = told.join(" ");
  slot.hidden = !told.length;
  if (waiting.length) setTimeout(sendUnsent, PAUSE, slot);
}
