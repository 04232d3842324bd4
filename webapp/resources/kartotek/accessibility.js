"use strict";

// Fixes what PrimeFaces gets wrong for keyboards and screen readers. For example, it marks a picker's chips and its input
// as one list box, and gives the editor no name.
(() => {
  function fix() {
    for (const part of document.querySelectorAll(".ui-autocomplete-multiple-container, .ui-autocomplete-multiple-container > li, .ui-autocomplete-items, .ui-texteditor")) {
      part.setAttribute("role", "none");
      part.getAttributeNames().filter((name) => name.startsWith("aria-") || name === "tabindex").forEach((name) => part.removeAttribute(name));
    }
    // A picker's input names the panel as its list box, and it is the panel that scrolls.
    for (const panel of document.querySelectorAll(".ui-autocomplete-panel")) {
      panel.role = panel.querySelector(".ui-autocomplete-item") && "listbox";
      panel.querySelectorAll(".ui-autocomplete-item").forEach((item) => (item.role = "option"));
    }
    // A table that scrolls sideways must be reachable by keyboard, also when it holds no link.
    for (const table of document.querySelectorAll(".ui-datatable-tablewrapper:not([tabindex], :has(a, button, input))")) {
      table.tabIndex = 0;
    }
    for (const handle of document.querySelectorAll(".ui-splitter-gutter-handle:not([data-named])")) {
      handle.dataset.named = "true";
      handle.parentElement.removeAttribute("role");
      Object.assign(handle, { role: "separator", ariaOrientation: "vertical", ariaLabel: document.getElementById("pane").dataset.widthLabel });
    }
    for (const toggler of document.querySelectorAll(".ui-treetable-toggler:not([data-named], [style*=hidden])")) {
      toggler.dataset.named = "true";
      Object.assign(toggler, { role: "button", tabIndex: 0, ariaLabel: toggler.closest("[data-toggle-label]").dataset.toggleLabel });
      toggler.addEventListener("keydown", (event) => {
        if (event.key === "Enter" || event.key === " ") {
          event.preventDefault();
          event.stopPropagation();
          toggler.click();
        }
      });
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
