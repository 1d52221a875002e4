// The exam screen: the countdown, the palette, and moving between questions with no new page.
import { Outbox } from "./outbox.js";

const TYPING_PAUSE = 1500;
const HEARTBEAT = 20_000;
const WARNINGS = [600, 300, 60];
const byId = (id) => document.getElementById(id);
const form = byId("exam");
const place = byId("question");
const state = JSON.parse(form.dataset.state);
const fragments = new Map();
let current = state.answers[state.current - 1];
let since = performance.now();
let wanted = current.question;
let notice = "";
let leaving = false;
let lastLeft = Infinity;

const outbox = new Outbox(state, {
  change: paint,
  over: () => leave(state.url),
  overtaken(answer) {
    notice = `Question ${answer.question} was also answered in another window. The later answer to each part stands.`;
    if (answer === current) fill();
  },
});

const fieldsOf = (at) => [...place.querySelectorAll(`[name="part-${at}"]`)];
const isTick = (field) => field.type === "radio" || field.type === "checkbox";

function typed() {
  const given = (at) => fieldsOf(at).filter((field) => field.checked || !isTick(field));
  return current.responses.map((_, at) => given(at).map((field) => field.value).join(", "));
}

function fill() {
  current.responses.forEach((text, at) => {
    for (const field of fieldsOf(at)) {
      if (isTick(field)) field.checked = text.split(", ").includes(field.value);
      else if (field.value !== text) field.value = text; // the student may be typing in it
    }
  });
  for (const field of place.querySelectorAll("[data-preview]")) {
    field.dispatchEvent(new Event("input", { bubbles: true })); // for the line that says how it is read
  }
}

function answer(changes, pause) {
  const same = Object.entries(changes).every(([name, x]) => JSON.stringify(x) === JSON.stringify(current[name]));
  if (same || !outbox.secondsLeft || state.withheld.includes(current.question)) return;
  notice = "";
  countTime();
  outbox.change(current, changes, pause);
}

function stateOf({ responses, review, seen }) {
  if (responses.some((text) => text.trim())) return review ? "answered-review" : "answered";
  return review ? "review" : seen ? "not-answered" : "not-visited";
}

// Text that is set again is read out again.
function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function paint() {
  const states = outbox.answers.map(stateOf);
  for (const row of document.querySelectorAll(".legend li")) {
    say(row.querySelector(".chip"), String(states.filter((each) => each === row.dataset.state).length));
  }
  document.querySelectorAll("[name=go]").forEach((button, at) => {
    button.dataset.state = states[at];
    button.title = document.querySelector(`.legend [data-state=${states[at]}] .words`).textContent;
    button.setAttribute("aria-label", `Question ${at + 1}: ${button.title}`);
    button.setAttribute("aria-current", at + 1 === current.question);
  });
  const failing = outbox.trouble || outbox.refused.size;
  say(byId("saving"), !outbox.unsaved.size ? "All saved" : failing ? "Not saved" : "Saving…");
  const trouble = troubleNow();
  byId("trouble").hidden = !trouble;
  say(byId("trouble"), trouble);
}

function troubleNow() {
  for (const [number, why] of outbox.refused) return `Question ${number} is not saved. ${why}`;
  if (!outbox.trouble) return notice;
  if (!outbox.unsaved.size) return `${outbox.trouble} Your answers so far are saved. Trying again…`;
  const told = `Not saved yet: question ${[...outbox.unsaved.keys()].join(", ")}. ${outbox.trouble} Trying again…`;
  if (outbox.secondsLeft || state.mock) return told;
  return `${told} Time is up, but keep this page open, or come back to the test in this browser: what you typed will then go to your instructor, marked late.`;
}

// A long gap means that the device slept, and that is no time on the question.
function countTime() {
  const spent = performance.now() - since;
  since += spent;
  if (!place.disabled) current.seconds += Math.min(spent, 4 * HEARTBEAT) / 1000;
  outbox.looked.add(current.question);
}

function report() {
  countTime();
  return outbox.flush();
}

function fragment(number) {
  if (!fragments.has(number)) {
    const options = { headers: { Accept: "application/json" }, signal: AbortSignal.timeout(15_000) };
    const text = fetch(`${state.url}/${number}`, options).then((reply) => (reply.ok ? reply.text() : null));
    fragments.set(number, text.catch(() => null).then((html) => html ?? void fragments.delete(number)));
  }
  return fragments.get(number);
}

const after = (number) => (number % outbox.answers.length) + 1;

async function go(number) {
  wanted = number;
  report();
  const html = await fragment(number);
  if (wanted !== number) return;
  notice = html ? "" : `Question ${number} could not be fetched. Try again.`;
  if (html) {
    countTime();
    current = Object.assign(outbox.answers[number - 1], { seen: true });
    place.innerHTML = html; // Escaped by the server.
    place.dispatchEvent(new Event("added", { bubbles: true }));
    fill();
    history.replaceState(null, "", `?q=${number}`);
    place.querySelector("h2").focus({ preventScroll: true });
    scrollTo(0, Math.min(scrollY, document.querySelector("main").offsetTop));
    report();
    fragment(after(number));
  }
  paint();
}

function leave(url) {
  if (!leaving) location.assign(url);
  leaving = true;
}

async function press({ name, value }) {
  answer({ responses: typed() });
  if (name === "go") return go(Number(value));
  if (value === "submit") return (await report()) && leave(`${state.url}/submit`);
  if (value === "clear") {
    const given = current.responses.filter((text) => text.trim());
    const much = given.length > 1 || given[0]?.length > 60;
    if (much && !confirm(`Clear all of your answer to question ${current.question}?`)) return;
    answer({ responses: current.responses.map(() => "") });
    say(byId("announcer"), `Question ${current.question} is cleared.`);
    return fill();
  }
  answer({ review: value === "review" });
  return go(after(current.question));
}

function tick() {
  const left = outbox.secondsLeft;
  const two = (n) => String(n % 60).padStart(2, "0");
  const minutes = Math.floor(left / 60);
  say(byId("clock"), `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes)}`}:${two(left)}`);
  byId("clock").classList.toggle("short", left <= 300);
  if (WARNINGS.some((at) => left <= at && at < lastLeft) && lastLeft !== Infinity) {
    say(byId("announcer"), `${left > 60 ? `${Math.ceil(left / 60)} minutes` : "One minute"} left.`);
  }
  // Only the server ends an exam: it may have been given more time.
  if (!left && !place.disabled) countTime();
  place.disabled = !left;
  if (!left && left !== lastLeft) {
    say(byId("announcer"), "Time is up.");
    paint();
  }
  if (!left && !leaving && !outbox.trouble) {
    report().then(() => outbox.trouble || outbox.secondsLeft || leave(state.url));
  }
  lastLeft = left;
}

form.addEventListener("input", ({ target }) => answer({ responses: typed() }, isTick(target) ? 0 : TYPING_PAUSE));
form.addEventListener("submit", (event) => {
  event.preventDefault();
  press(event.submitter ?? { value: "next" });
});
// Enter goes to the next part; only after the last does it go to the next question.
form.addEventListener("keydown", (event) => {
  const part = event.key === "Enter" && event.target.matches("input") && event.target.name.match(/^part-(\d+)$/);
  const [next] = part ? fieldsOf(Number(part[1]) + 1) : [];
  if (!next) return;
  event.preventDefault();
  next.focus();
});
addEventListener("online", report);
document.addEventListener("visibilitychange", report);
addEventListener("pagehide", () => {
  countTime();
  outbox.lastWord();
});
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
addEventListener("beforeunload", (event) => {
  if (outbox.unsaved.size && !leaving) event.preventDefault();
});

// What was typed while this script was still loading is an answer too.
const served = JSON.parse(form.dataset.state).answers[state.current - 1].responses;
answer({ responses: typed().map((text, at) => (text === served[at] ? current.responses[at] : text)) });
fill();
tick();
paint();
report();
fragment(after(current.question));
setInterval(tick, 250);
setInterval(report, HEARTBEAT);
byId("no-scripts").remove();
