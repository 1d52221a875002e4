// A count of what is ticked, and buttons that tick a whole group. The forms work without it.
"use strict";
for (const form of document.querySelectorAll("[data-picking]")) {
  const name = form.dataset.picking;
  const boxesOf = (button) => [...button.closest("[data-group]").querySelectorAll("[type=checkbox]")];
  const isFull = (button) => boxesOf(button).every((box) => box.checked);
  const buttons = form.querySelectorAll("[data-all]");

  const update = () => {
    const ticked = new FormData(form).getAll(name);
    form.querySelector("[data-count]").textContent = `${ticked.length || "None"} ticked`;
    for (const button of buttons) {
      button.firstElementChild.textContent = isFull(button) ? "Untick all" : "Tick all";
    }
    if ("remember" in form.dataset) {
      // In the address, the ticks outlast a visit to a preview.
      const address = new URL(location);
      address.searchParams.delete(name);
      ticked.forEach((value) => address.searchParams.append(name, value));
      history.replaceState(null, "", address);
    }
  };

  for (const button of buttons) {
    button.hidden = false;
    button.addEventListener("click", () => {
      const tick = !isFull(button);
      boxesOf(button).forEach((box) => (box.checked = tick));
      update();
    });
  }
  form.addEventListener("change", update);
  addEventListener("pageshow", update);
}
