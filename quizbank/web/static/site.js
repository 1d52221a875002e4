// Finishes what the server set. Every page can be used without it.
"use strict";
(() => {
  // The policy allows no style attribute, but a script may set a formula's colours and spacing.
  for (const element of document.querySelectorAll("[data-style]")) {
    element.style.cssText = element.dataset.style;
  }

  // What scrolls sideways must be within reach of the keyboard.
  const watcher = new ResizeObserver((boxes) => {
    for (const { target } of boxes) {
      const scrolls = target.scrollWidth > target.clientWidth + 3;
      target.classList.toggle("scrolls", scrolls);
      if (scrolls) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  const boxes = ".formula, .scroll, .prose table, .prose pre, .prose figure";
  document.fonts.ready.then(() => {
    document.querySelectorAll(boxes).forEach((box) => watcher.observe(box));
  });
})();
