// Answers that the server has not yet acknowledged. The browser keeps them, past a closed tab.
// Each question has its own entry, so that two tabs do not write over one another's.

const prefix = (sitting) => `quizbank unsent ${sitting} `;

export function drafts(sitting) {
  try {
    const names = Object.keys(localStorage).filter((name) => name.startsWith(prefix(sitting)));
    return names.map((name) => JSON.parse(localStorage[name])).sort((a, b) => a.question - b.question);
  } catch {
    return [];
  }
}

export function keepDraft(sitting, { question, responses, review, stamp }) {
  try {
    localStorage[prefix(sitting) + question] = JSON.stringify({ question, responses, review, stamp });
  } catch {
    // Storage is switched off. The page still warns before it is left.
  }
}

export function dropDraft(sitting, question, upToStamp = Infinity) {
  const draft = drafts(sitting).find((each) => each.question === question);
  if (draft?.stamp <= upToStamp) localStorage.removeItem(prefix(sitting) + question);
}
