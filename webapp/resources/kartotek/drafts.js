"use strict";

// Keeps what was typed while the user signs in again. It stays in this tab, and goes to nobody but the same user.
window.kartotekDrafts = (() => {
  const user = document.querySelector("[data-user]")?.dataset.user;
  const address = location.pathname + location.search;
  const widget = (element) => PrimeFaces.getWidgetById(element.id);

  const kinds = {
    "form .ui-texteditor": {
      read: (element) => widget(element).editor.getContents(),
      write: (element, contents) => widget(element).editor.setContents(contents),
    },
    "form .ui-autocomplete:has(.ui-autocomplete-multiple-container)": {
      read: (element) => [...element.querySelectorAll(".ui-autocomplete-token")].map((token) => [token.dataset.tokenValue, token.textContent]),
      write(element, tokens) {
        element.querySelectorAll(".ui-autocomplete-token, option").forEach((old) => old.remove());
        tokens.forEach(([value, label]) => widget(element).addItem(jQuery("<li>").attr({ "data-item-value": value, "data-item-label": label })));
      },
    },
    "form .ui-autocomplete:not(:has(.ui-autocomplete-multiple-container))": {
      read: (element) => [widget(element).hinput.val(), widget(element).input.val()],
      write(element, [value, label]) {
        widget(element).hinput.val(value);
        widget(element).input.val(label);
        widget(element).currentItems = [label];
      },
    },
    "form[method=post] [id]:is(textarea, select, input):not([type=hidden], [type=password], [type=file], .ui-autocomplete *)": {
      read: (element) => [element.value, element.checked],
      write: (element, [value, checked]) => Object.assign(element, { value, checked }),
    },
  };

  const fields = () => Object.entries(kinds).flatMap(([selector, kind]) => [...document.querySelectorAll(selector)].map((element) => ({ element, kind })));
  const values = () => fields().map(({ element, kind }) => [element.id, JSON.stringify(kind.read(element))]);
  let opened = {};

  function restore() {
    opened = Object.fromEntries(values());
    const draft = JSON.parse(sessionStorage.getItem("draft"));
    if (draft && user && (draft.user !== user || draft.address === address)) {
      sessionStorage.removeItem("draft");
      const kept = fields().filter(({ element }) => draft.user === user && element.id in draft.changed);
      kept.forEach(({ element, kind }) => kind.write(element, JSON.parse(draft.changed[element.id])));
      document.getElementById("restored").hidden = kept.length === 0;
    }
  }

  // The widgets are made after the page has loaded.
  window.addEventListener("load", () => setTimeout(restore));
  document.querySelector("form[action='/sign-out']")?.addEventListener("submit", () => sessionStorage.removeItem("draft"));

  return {
    keep() {
      const changed = Object.fromEntries(values().filter(([id, value]) => opened[id] !== value));
      sessionStorage.setItem("draft", JSON.stringify({ user, address, changed }));
    },
  };
})();
