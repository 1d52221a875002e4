// Small comforts for the pages round an exam. Each works without them.
import { sendUnsent } from "./unsent.js";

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

document.querySelectorAll("[data-unsent]").forEach(sendUnsent);

document.addEventListener("submit", (event) => {
  const { ask, slow } = event.target.dataset;
  if (ask && !confirm(ask)) event.preventDefault();
  else if (slow && event.submitter) event.submitter.textContent = slow;
});

document.getElementById("no-scripts")?.remove();
