// A sitting's answers, the server's clock, and the sending of each change until it is acknowledged.
import { beyond, combined, drafts, keepDraft, postSave, trimDraft } from "./drafts.js";

const PATIENCE = 15_000;
const LONGEST_PAUSE = 5000;

export class Outbox {
  unsaved = new Map(); // the draft of each question, by its number, until it is acknowledged
  looked = new Set(); // the numbers of the questions whose time has not been sent
  refused = new Map(); // why the server will not take an answer as it stands
  trouble = "";
  #sending = null;
  #failures = 0;
  #timer = null;
  #over = false;

  // `on` has `change()`, `overtaken(answer)` and `over()`.
  constructor(state, on) {
    Object.assign(this, { key: state.key, url: state.url, answers: state.answers, withheld: state.withheld, on });
    this.#setClock(state, performance.getEntriesByType("navigation")[0]?.responseStart);
    for (const { question } of drafts(this.key)) trimDraft(this.key, this.answers[question - 1]);
    this.#takeDrafts();
  }

  // Those of an earlier page, or of another tab, which may have been closed. Gives the answers that changed.
  #takeDrafts() {
    const open = drafts(this.key).filter(({ question }) => !this.withheld.includes(question));
    const later = open.map((draft) => beyond(draft, this.answers[draft.question - 1])).filter(Boolean);
    return later.filter((draft) => this.#queue(draft)).map(({ question }) => this.answers[question - 1]);
  }

  #queue(draft) {
    const earlier = this.unsaved.get(draft.question);
    this.unsaved.set(draft.question, earlier ? combined(earlier, draft) : draft);
    this.refused.delete(draft.question);
    this.answers[draft.question - 1].seen = true;
    return this.#take(draft);
  }

  // Gives whether any response has changed.
  #take(later) {
    const answer = this.answers[later.question - 1];
    const before = answer.responses;
    Object.assign(answer, combined(answer, later));
    return answer.responses.some((text, at) => text !== before[at]);
  }

  // The device's own date may be anything, so only its steady timer is used.
  #setClock({ now, deadline }, heard) {
    this.offset = now - (heard || performance.now());
    this.deadline = deadline;
  }

  get now() {
    return Math.floor(this.offset + performance.now());
  }

  get secondsLeft() {
    return Math.max(0, Math.ceil((this.deadline - this.now) / 1000));
  }

  // Only what differs from `answer` is sent, so another window's work on the other parts stands.
  change(answer, { responses: texts = answer.responses, review = null }, pause = 0) {
    const stamp = Math.max(this.now, answer.stamp + 1);
    const responses = texts.map((text, at) => (text === answer.responses[at] ? null : text));
    const stamps = responses.map((text) => (text === null ? 0 : stamp));
    const draft = { question: answer.question, responses, stamps, review, stamp };
    keepDraft(this.key, draft);
    this.#queue(draft);
    // Not put off by further typing: a long answer is saved as it grows.
    if (pause) this.#timer ??= setTimeout(() => this.flush(), pause);
    else this.flush();
    this.on.change();
  }

  // Resolves to whether every answer is now saved.
  async flush() {
    clearTimeout(this.#timer);
    this.#timer = null;
    this.#sending ??= this.#sendAll().finally(() => (this.#sending = null));
    await this.#sending;
    this.on.change();
    return !this.unsaved.size;
  }

  async #sendAll() {
    try {
      this.#takeDrafts().forEach(this.on.overtaken);
      for (let number; (number = this.#next()); ) await this.#send(number);
      [this.trouble, this.#failures] = ["", 0];
      if (this.#over) this.on.over();
    } catch (error) {
      this.trouble = error.told ?? "The server cannot be reached.";
      const pause = Math.min(LONGEST_PAUSE, 500 * 2 ** this.#failures++) * (0.5 + Math.random() / 2);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), pause);
    }
  }

  #next() {
    return [...this.unsaved.keys(), ...this.looked].find((number) => !this.refused.has(number));
  }

  async #send(number) {
    const answer = this.answers[number - 1];
    const sent = this.#message(number);
    const reply = await postSave(this.url, number, sent, { signal: AbortSignal.timeout(PATIENCE) });
    const said = await reply.json();
    if (said.answer) trimDraft(this.key, said.answer);
    if (reply.status === 400 && sent.stamp) {
      if (answer.stamp === sent.stamp) this.refused.set(number, said.error);
      return;
    }
    if (reply.status === 409) {
      // The other answers are still sent, to be kept as late. The next page tells of them all.
      this.refused.set(number, said.error);
      this.#over = true;
      return;
    }
    if (!reply.ok) throw Object.assign(new Error(), { told: said.error });
    this.#setClock(said);
    this.looked.delete(number);
    const held = said.answer;
    answer.seconds = Math.max(answer.seconds, held.seconds);
    const rest = this.unsaved.has(number) && beyond(this.unsaved.get(number), held);
    if (rest) this.unsaved.set(number, rest); // it has changed again since it was sent
    else this.unsaved.delete(number);
    const elsewhere = held.stamps.some((stamp, at) => stamp > answer.stamps[at]);
    if (this.#take(held) && elsewhere) this.on.overtaken(answer);
  }

  #message(number) {
    return { seconds: Math.round(this.answers[number - 1].seconds), ...this.unsaved.get(number) };
  }

  // As the page goes away. No reply will be heard, so the drafts stay.
  lastWord() {
    for (const number of new Set([...this.unsaved.keys(), ...this.looked])) {
      postSave(this.url, number, this.#message(number), { keepalive: true }).catch(() => {});
    }
  }
}
