// A sitting's answers, the server's clock, and the sending of each change until it is acknowledged.
import { drafts, dropDraft, keepDraft } from "./drafts.js";

const PATIENCE = 15_000;
const LONGEST_PAUSE = 5000;
const token = document.querySelector("meta[name=csrf-token]").content;

export class Outbox {
  unsaved = new Set(); // the numbers of the questions whose newest answer is not acknowledged
  looked = new Set(); // and of those whose time has not been sent
  refused = new Map(); // why the server will not take an answer as it stands
  trouble = "";
  #sending = null;
  #failures = 0;
  #timer = null;

  // `on` has `change()`, `overtaken(answer)` and `over()`.
  constructor(state, on) {
    Object.assign(this, { key: state.key, url: state.url, answers: state.answers, on });
    this.#setClock(state, performance.getEntriesByType("navigation")[0]?.responseStart);
    for (const draft of drafts(this.key)) {
      const answer = this.answers[draft.question - 1];
      if (draft.stamp > answer.stamp && !state.withheld.includes(draft.question)) {
        Object.assign(answer, draft, { seen: true });
        this.unsaved.add(draft.question);
      } else dropDraft(this.key, draft.question);
    }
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

  change(answer, changes, pause = 0) {
    Object.assign(answer, changes, { stamp: Math.max(this.now, answer.stamp + 1) });
    keepDraft(this.key, answer);
    this.unsaved.add(answer.question);
    this.refused.delete(answer.question);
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
      for (let number; (number = this.#next()); ) await this.#send(number);
      [this.trouble, this.#failures] = ["", 0];
    } catch (error) {
      this.trouble = error.told ?? "The server cannot be reached.";
      const pause = Math.min(LONGEST_PAUSE, 500 * 2 ** this.#failures++) * (0.5 + Math.random() / 2);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.flush(), pause);
    }
  }

  #next() {
    return [...this.unsaved, ...this.looked].find((number) => !this.refused.has(number));
  }

  async #send(number) {
    const answer = this.answers[number - 1];
    const sent = this.#message(number);
    const reply = await this.#post(number, sent, { signal: AbortSignal.timeout(PATIENCE) });
    const said = await reply.json();
    if (reply.status === 400 && sent.stamp) {
      if (answer.stamp === sent.stamp) this.refused.set(number, said.error);
      return;
    }
    if (reply.status === 409) this.on.over();
    if (!reply.ok) throw Object.assign(new Error(), { told: said.error });
    this.#setClock(said);
    this.looked.delete(number);
    const { responses, review, stamp, seconds } = said.answer;
    answer.seconds = Math.max(answer.seconds, seconds);
    if (stamp < answer.stamp) return; // it has changed again since it was sent
    const differs = JSON.stringify(responses) !== JSON.stringify(answer.responses);
    const overtaken = differs && stamp > answer.stamp;
    Object.assign(answer, { responses, review, stamp });
    this.unsaved.delete(number);
    dropDraft(this.key, number, stamp);
    if (overtaken) this.on.overtaken(answer);
  }

  #message(number) {
    const { responses, review, stamp, seconds } = this.answers[number - 1];
    return { seconds: Math.round(seconds), ...(this.unsaved.has(number) && { responses, review, stamp }) };
  }

  #post(number, message, options) {
    const headers = { "X-CSRF-Token": token, "Content-Type": "application/json" };
    return fetch(`${this.url}/${number}`, { method: "POST", headers, body: JSON.stringify(message), ...options });
  }

  // As the page goes away. No reply will be heard, so the drafts stay.
  lastWord() {
    for (const number of new Set([...this.unsaved, ...this.looked])) {
      this.#post(number, this.#message(number), { keepalive: true }).catch(() => {});
    }
  }
}
