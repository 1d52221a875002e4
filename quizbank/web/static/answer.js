// The line under a typed answer that says how it is being read.
"use strict";
(() => {
  const PAUSE = 250;
  const token = document.querySelector("meta[name=csrf-token]")?.content ?? "";
  const timers = new WeakMap();

  async function readingOf(input, text) {
    try {
      const reply = await fetch(input.dataset.preview, {
        method: "POST",
        headers: { "X-CSRF-Token": token, Accept: "application/json" },
        body: new URLSearchParams({ text }),
      });
      return reply.ok ? await reply.json() : null;
    } catch {
      return null; // The form works without the line.
    }
  }

  async function show(input) {
    const text = input.value;
    const seen = text.trim() ? await readingOf(input, text) : null;
    const line = document.getElementById(`${input.id}-reading`);
    if (!line || input.value !== text) return;
    line.classList.toggle("unreadable", seen?.readable === false);
    line.innerHTML = seen?.html ?? ""; // Escaped by the server.
    if (seen?.read_as) {
      const read = document.createElement("strong");
      read.textContent = seen.read_as;
      line.prepend("Read as ", read, seen.html ? ". " : "");
    }
  }

  document.addEventListener("input", ({ target }) => {
    if (!target.dataset?.preview) return;
    clearTimeout(timers.get(target));
    timers.set(target, setTimeout(show, PAUSE, target));
  });
  addEventListener("pageshow", () => {
    document.querySelectorAll("[data-preview]:not([data-judged])").forEach(show);
  });
})();
