// The calculator's keys and display. Its line can also be typed in; Enter works it out.
import { CalculationError, calculate, written } from "./arithmetic.js";

const panel = document.getElementById("calculator");
const toggle = document.getElementById("calculator-toggle");
const line = panel.querySelector("#sum");
const display = panel.querySelector("output");
const keys = [...panel.querySelectorAll(".keys button")];
const ARROWS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -5, ArrowDown: 5 };
const held = { ans: 0, memory: 0 };
let answered = false;

function show(open) {
  panel.hidden = !open;
  toggle.setAttribute("aria-expanded", open);
  (open ? line : toggle).focus();
}

function equals() {
  if (answered || !line.value.trim()) return true;
  try {
    held.ans = calculate(line.value, { ...held, degrees: panel.querySelector("[value=degrees]").checked });
    display.value = written(held.ans);
    answered = true;
  } catch (error) {
    if (!(error instanceof CalculationError)) throw error;
    display.value = error.message;
  }
  display.classList.toggle("refused", !answered);
  return answered;
}

// After a result, an operator continues from it, and anything else starts a new calculation.
// What is selected is simply typed over.
function makeWayFor(text) {
  if (answered && line.selectionStart === line.selectionEnd) line.value = /^[-+−*×/÷^!]/.test(text) ? "Ans" : "";
  answered = false;
}

function type(text) {
  makeWayFor(text);
  const before = line.value.slice(0, line.selectionStart);
  const gap = /[a-z]$/i.test(before) && /^[a-z]/i.test(text) ? " " : "";
  line.setRangeText(gap + text, line.selectionStart, line.selectionEnd, "end");
  line.scrollLeft = line.selectionEnd === line.value.length ? line.scrollWidth : line.scrollLeft;
}

const commands = new Map(Object.entries({
  equals,
  close: () => show(false),
  clear() {
    [line.value, display.value, answered] = ["", "0", false];
    display.classList.remove("refused");
  },
  delete() {
    const { selectionStart: start, selectionEnd: end } = line;
    const last = start === end ? line.value.slice(0, start).match(/([a-z]{2,}\(|Ans|.)$/)?.[0] : "";
    line.setRangeText("", start - (last?.length ?? 0), end, "end");
    answered = false;
  },
  store() {
    if (!equals()) return;
    held.memory = held.ans;
    display.value = `M = ${written(held.memory)}`;
  },
}));

toggle.hidden = false;
toggle.addEventListener("click", () => show(panel.hidden));
panel.addEventListener("click", ({ target }) => {
  const key = target.dataset.key;
  if (key) (commands.get(key) ?? type)(key);
  else if (target === line || target.name === "angles") answered = false;
});
// A key that is clicked leaves the caret in the line, so that mouse and keyboard can be mixed.
panel.querySelector(".keys").addEventListener("mousedown", (event) => {
  event.preventDefault();
  line.focus();
});
line.addEventListener("beforeinput", ({ data }) => (data ? makeWayFor(data) : (answered = false)));
panel.addEventListener("keydown", (event) => {
  const at = keys.indexOf(event.target);
  if (event.key === "Escape") show(false);
  else if (event.target === line && ["Enter", "="].includes(event.key)) equals();
  else if (at >= 0 && event.key in ARROWS) {
    const next = keys[at + ARROWS[event.key]] ?? event.target;
    [event.target.tabIndex, next.tabIndex] = [-1, 0];
    next.focus();
  } else {
    if (event.target === line && /^(Arrow|Home|End)/.test(event.key)) answered = false;
    return;
  }
  event.preventDefault();
});
