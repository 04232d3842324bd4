"use strict";

// The single keys that work anywhere outside a field. A page marks what a key presses with "data-shortcut".
(() => {
  const help = document.getElementById("shortcuts");
  if (!help) {
    return;
  }
  const marked = (key) => [...document.querySelectorAll(`[data-shortcut="${key}"]`)].find((element) => element.offsetParent);
  const actions = {
    j: () => window.kartotekList?.step(1),
    k: () => window.kartotekList?.step(-1),
    o: () => (window.kartotekList?.hasCurrent() ? window.kartotekList.open() : marked("o")?.click()),
    // The pane may still show the record before the selected one.
    s: () => document.querySelector(".pane[aria-busy]") ?? marked("s")?.click(),
    n: () => (marked("n") ? marked("n").click() : document.querySelector(".menu [href='/home']") && location.assign("/records/edit")),
    "/": () => [...document.querySelectorAll(".top [type=search], .list-filter > [type=search]")].findLast((field) => field.offsetParent).select(),
    "?": () => help.showModal(),
  };

  document.querySelector("[data-shortcut='?']").addEventListener("click", actions["?"]);
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target.closest("input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]");
    const isCovered = window !== window.parent || document.querySelector("dialog[open], .ui-dialog[aria-hidden=false]");
    if (help.dataset.on === "true" && Object.hasOwn(actions, event.key) && !isTyping && !isCovered && !(event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
      actions[event.key]();
    }
  });
})();
