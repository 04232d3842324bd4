"use strict";

// Fixes what PrimeFaces gets wrong for keyboards and screen readers. For example, it marks a picker's chips and its input
// as one list box, and gives the editor no name.
(() => {
  function fix() {
    for (const part of document.querySelectorAll(".ui-autocomplete-multiple-container, .ui-autocomplete-multiple-container > li, .ui-texteditor")) {
      if (part.getAttribute("role") !== "none") {
        part.setAttribute("role", "none");
        part.getAttributeNames().filter((name) => name.startsWith("aria-") || name === "tabindex").forEach((name) => part.removeAttribute(name));
      }
    }
    // A table that scrolls sideways must be reachable by keyboard, also when it holds no link.
    for (const table of document.querySelectorAll(".ui-datatable-tablewrapper:not([tabindex], :has(a, button, input))")) {
      table.tabIndex = 0;
    }
    for (const editor of document.querySelectorAll(".ql-editor:not([data-named])")) {
      editor.dataset.named = "true";
      Object.assign(editor, { role: "textbox", ariaMultiLine: "true", ariaLabel: editor.closest(".field").querySelector("label").textContent });
      // The editor would keep the Tab key for itself, and trap the keyboard.
      editor.addEventListener("keydown", (event) => event.key === "Tab" && event.stopImmediatePropagation(), true);
    }
  }

  new MutationObserver(fix).observe(document.body, { childList: true, subtree: true });
  fix();
})();
