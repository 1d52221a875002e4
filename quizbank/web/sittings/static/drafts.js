// Changes that the server has not yet acknowledged. The browser keeps them, past a closed tab.
// A draft has an answer's `responses`, `stamps`, `review` and `stamp`, with null for what it leaves alone.

const prefix = (sitting) => `quizbank unsent ${sitting} `;

// An answer or a draft, with whatever is no older in another.
export function combined(base, other) {
  const from = other.responses.map((text, at) => (text !== null && other.stamps[at] >= base.stamps[at] ? other : base));
  return {
    question: base.question,
    responses: from.map((each, at) => each.responses[at]),
    stamps: from.map((each, at) => each.stamps[at]),
    review: other.stamp >= base.stamp ? (other.review ?? base.review) : (base.review ?? other.review),
    stamp: Math.max(base.stamp, other.stamp),
  };
}

// What a draft has that is later than an answer, or null.
export function beyond(draft, answer) {
  const responses = draft.responses.map((text, at) => (draft.stamps[at] > answer.stamps[at] ? text : null));
  const review = draft.stamp > answer.stamp ? draft.review : null;
  return review === null && responses.every((text) => text === null) ? null : { ...draft, responses, review };
}

export function drafts(sitting) {
  try {
    const names = Object.keys(localStorage).filter((name) => name.startsWith(prefix(sitting)));
    const kept = names.map((name) => JSON.parse(localStorage[name])).sort((a, b) => a.question - b.question);
    // One that release 0.1.0 left has a single stamp.
    return kept.map((draft) => ({ stamps: draft.responses.map(() => draft.stamp), ...draft }));
  } catch {
    return [];
  }
}

function update(sitting, question, change) {
  const draft = change(drafts(sitting).find((each) => each.question === question));
  try {
    if (draft) localStorage[prefix(sitting) + question] = JSON.stringify(draft);
    else localStorage.removeItem(prefix(sitting) + question);
  } catch {
    // Storage is switched off. The page still warns before it is left.
  }
}

// Another tab may have a draft of the question's other parts.
export function keepDraft(sitting, draft) {
  update(sitting, draft.question, (kept) => (kept ? combined(kept, draft) : draft));
}

// Only what the server holds, in time or as late, is dropped.
export function trimDraft(sitting, held) {
  const stamps = [...held.stamps];
  for (const { part, stamp } of held.late) stamps[part] = stamp;
  update(sitting, held.question, (kept) => kept && beyond(kept, { ...held, stamps }));
}

export function dropDraft(sitting, question) {
  update(sitting, question, () => null);
}

export function postSave(url, question, message, options) {
  const token = document.querySelector("meta[name=csrf-token]").content;
  const headers = { "X-CSRF-Token": token, "Content-Type": "application/json" };
  return fetch(`${url}/${question}`, { method: "POST", headers, body: JSON.stringify(message), ...options });
}
