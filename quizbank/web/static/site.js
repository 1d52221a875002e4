// Finishes what the server set. Every page can be used without it.
"use strict";
(() => {
  // The policy allows no style attribute, but a script may set a formula's colours and spacing.
  function style(root) {
    for (const element of root.querySelectorAll("[data-style]")) {
      element.style.cssText = element.dataset.style;
    }
  }

  // A formula that is a little too wide is scaled down, since its hidden end might not be missed.
  function tighten(box) {
    const formula = box.firstElementChild;
    formula.style.fontSize = "";
    const share = (box.clientWidth - 8) / box.scrollWidth;
    if (box.scrollWidth > box.clientWidth + 3) {
      formula.style.fontSize = `${Math.max(share, 0.8)}em`;
    }
  }

  // What scrolls sideways must be within reach of the keyboard.
  function fit(box) {
    const scrolls = box.scrollWidth > box.clientWidth + 3;
    box.classList.toggle("scrolls", scrolls);
    if (scrolls) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }

  // A wide figure is fitted to a phone, where its labels may be too small to read.
  function offerFullSize(figure) {
    const picture = figure.querySelector("img");
    const shrunk = picture && figure.clientWidth < 0.7 * picture.getAttribute("width");
    if (!shrunk || !figure.clientWidth || figure.nextElementSibling?.matches(".enlarge")) return;
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "quiet enlarge", textContent: "Enlarge" });
    button.addEventListener("click", () => {
      button.textContent = figure.classList.toggle("enlarged") ? "Fit to the page" : "Enlarge";
    });
    figure.after(button);
  }

  const watcher = new ResizeObserver((changes) => {
    requestAnimationFrame(() => {
      for (const { target } of changes) {
        if (target.matches(".formula")) tighten(target);
        fit(target);
        if (target.matches("figure")) offerFullSize(target);
      }
    });
  });
  const boxes = ".formula, .scroll, .prose table, .prose pre, .prose figure";

  function finish(root) {
    style(root);
    document.fonts.ready.then(() => {
      root.querySelectorAll(boxes).forEach((box) => watcher.observe(box));
    });
  }
  finish(document);
  // A script that puts a question into the page sends this event from it.
  document.addEventListener("added", ({ target }) => finish(target));
})();
