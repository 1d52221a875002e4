// Small comforts for the pages round an exam. Each works without them.
import { drafts, dropDraft } from "./drafts.js";

const style = { day: "numeric", month: "short", hour: "numeric", minute: "2-digit" };
for (const time of document.querySelectorAll("time")) {
  time.textContent = new Date(time.dateTime).toLocaleString([], style);
}

// The closing time is shown, and read, in the instructor's time zone and not the server's.
for (const field of document.querySelectorAll("[name=closes]")) {
  const time = new Date(field.dataset.time);
  if (field.dataset.time) field.value = new Date(time - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  field.form.addEventListener("submit", () => {
    field.form.offset.value = field.value ? new Date(field.value).getTimezoneOffset() : "";
  });
}

for (const slot of document.querySelectorAll("[data-unsent]")) {
  const { unsent: sitting, stamps } = slot.dataset;
  const held = JSON.parse(stamps);
  const lost = drafts(sitting).filter((draft) => draft.stamp > held[draft.question - 1]);
  const told = lost.map(({ question, responses }) => `question ${question} (${responses.join("; ").trim() || "cleared"})`);
  slot.textContent = `Your last change did not reach the server before the exam ended, and does not count: ${told.join(", ")}.`;
  slot.hidden = !lost.length;
  for (const draft of drafts(sitting)) dropDraft(sitting, draft.question);
}

document.addEventListener("submit", (event) => {
  const { ask, slow } = event.target.dataset;
  if (ask && !confirm(ask)) event.preventDefault();
  else if (slow && event.submitter) event.submitter.textContent = slow;
});
