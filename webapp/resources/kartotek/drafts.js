"use strict";

// Keeps unsaved input as a draft when a page is left or reloaded. A draft stays in this tab, and is restored only for the same user.
// A draft belongs to one form, or to one part of a form that is marked with "data-draft".
window.kartotekDrafts = (() => {
  const user = document.querySelector("[data-user]")?.dataset.user;
  // What is selected in a list, or which file is shown, makes no other page of it.
  const query = new URLSearchParams(location.search);
  ["selected", "item", "file", "filePage", "find"].forEach((name) => query.delete(name));
  const address = `${location.pathname}?${query}`;
  const banner = document.getElementById("restored");
  const widget = (element) => PrimeFaces.getWidgetById(element.id);

  // How to read and write each kind of field, by its selector.
  const kinds = {
    ".ui-texteditor": {
      read: (element) => widget(element).editor.getContents(),
      write: (element, contents) => widget(element).editor.setContents(contents),
    },
    ".ui-autocomplete-multiple": {
      read: (element) => ({
        picked: [...element.querySelectorAll(".ui-autocomplete-token")].map((token) => [token.dataset.tokenValue, token.textContent]),
        typed: widget(element).input.val(),
      }),
      write(element, { picked, typed }) {
        element.querySelectorAll(".ui-autocomplete-token, option").forEach((old) => old.remove());
        picked.forEach(([value, label]) => widget(element).addItem(jQuery("<li>").attr({ "data-item-value": value, "data-item-label": label })));
        widget(element).input.val(typed);
      },
    },
    ".ui-autocomplete:not(.ui-autocomplete-multiple)": {
      read: (element) => [widget(element).hinput.val(), widget(element).input.val()],
      write(element, [value, label]) {
        widget(element).hinput.val(value);
        widget(element).input.val(label);
      },
    },
    // Tick boxes in tables and participants' rights are left out, since they could be restored to another row.
    "[id]:is(textarea, select, input):not([type=hidden], [type=password], .ui-autocomplete *, .ui-texteditor *, table [type=checkbox], .holder *)": {
      read: (element) => [element.value, element.checked],
      write(element, [value, checked]) {
        if (element.matches("[type=checkbox], [type=radio]")) {
          element.checked = checked;
        } else if (!element.options || [...element.options].some((option) => option.value === value)) {
          element.value = value;
        }
      },
    },
  };

  // Filters have no drafts, since their values are in the address. Nor have file forms, since a chosen file cannot be restored.
  const parts = () => [...document.querySelectorAll("form[method=post][id]:not(.filter, .in-place, [data-no-draft], [enctype^=multipart]), [data-draft]")];
  const partOf = (element) => element?.closest("[data-draft], form");
  const nameOf = (part) => part.dataset.draft ?? part.getAttribute("id");

  // An id in a list holds its row's number, and rows may move. The field is therefore named by the id's last segment.
  function fieldsOf(part) {
    return Object.entries(kinds).flatMap(([selector, kind]) =>
      [...part.querySelectorAll(selector)]
        .filter((element) => partOf(element) === part)
        .map((element) => ({ name: part.dataset.draft ? element.id.replace(/.*:/, "") : element.id, element, kind })),
    );
  }

  const valuesOf = (part) => Object.fromEntries(fieldsOf(part).map(({ name, element, kind }) => [name, JSON.stringify(kind.read(element))]));
  const stored = () => JSON.parse(sessionStorage.getItem("drafts"));
  const discarded = new Set();
  let initialValues = {};
  let drafts = {};

  function saveDrafts() {
    for (const part of parts()) {
      const values = valuesOf(part);
      const before = initialValues[nameOf(part)] ?? {};
      const changed = Object.entries(values).filter(([name, value]) => name in before && before[name] !== value);
      // A form that shows none of its fields, as at a check step, keeps the draft that it had.
      if (changed.length > 0) {
        drafts[nameOf(part)] = { fields: Object.keys(values).join(), changed: Object.fromEntries(changed) };
      } else if (Object.keys(values).length > 0) {
        delete drafts[nameOf(part)];
      }
    }
    discarded.forEach((name) => delete drafts[name]);
    const pages = { ...stored()?.pages, [address]: Object.keys(drafts).length > 0 ? drafts : undefined };
    try {
      sessionStorage.setItem("drafts", JSON.stringify({ user, pages }));
    } catch {
      // The storage is full, so only this page's drafts are kept.
      sessionStorage.setItem("drafts", JSON.stringify({ user, pages: { [address]: drafts } }));
    }
  }

  // Half a draft could mean something else, so a draft is restored only into a form with the same fields.
  function restorePart(part) {
    initialValues[nameOf(part)] = valuesOf(part);
    const draft = drafts[nameOf(part)];
    const fits = draft?.fields === Object.keys(initialValues[nameOf(part)]).join();
    const changed = fieldsOf(part).filter(({ name }) => fits && name in draft.changed);
    changed.forEach(({ name, element, kind }) => kind.write(element, JSON.parse(draft.changed[name])));
    return fits;
  }

  // A form that is redrawn after its own request keeps its input. One that another form's request redrew needs its draft restored.
  let drawn = [];
  function afterAjax(event, request, { source }) {
    const sender = (typeof source === "string" ? source : source?.id) ?? "";
    for (const part of parts().filter((part) => !drawn.includes(part))) {
      if (sender.startsWith(`${part.closest("form").getAttribute("id")}:`)) {
        initialValues[nameOf(part)] = { ...valuesOf(part), ...initialValues[nameOf(part)] };
      } else {
        restorePart(part);
      }
    }
    drawn = parts();
  }

  function restore() {
    if (stored()?.user !== user) {
      sessionStorage.removeItem("drafts");
    }
    drafts = stored()?.pages[address] ?? {};
    drawn = parts();
    banner.hidden = !drawn.filter(restorePart).some((part) => part.offsetParent);
    // Values that the browser restored by itself could not be told from saved ones.
    document.querySelectorAll("form[method=post]").forEach((form) => form.setAttribute("autocomplete", "off"));
    window.addEventListener("pagehide", saveDrafts);
    window.jQuery?.(document).on("pfAjaxSend", saveDrafts).on("pfAjaxComplete", afterAjax);
  }

  function forget(element) {
    if (partOf(element)) {
      discarded.add(nameOf(partOf(element)));
    }
  }

  // For a script that replaces a part of the page, such as the reading pane.
  function redraw(change) {
    saveDrafts();
    change();
    parts().filter((part) => !drawn.includes(part)).forEach(restorePart);
    drawn = parts();
  }

  function drop(name) {
    delete drafts[name];
  }

  if (user) {
    // The widgets are made after the page has loaded.
    window.addEventListener("load", () => setTimeout(restore));
    document.addEventListener("click", ({ target }) => target.matches("a.quiet") && forget(target));
    banner.querySelector("button").addEventListener("click", () => {
      Object.keys({ ...initialValues, ...drafts }).forEach((name) => discarded.add(name));
      location.reload();
    });
    document.querySelector("form[action='/sign-out']").addEventListener("submit", () => {
      window.removeEventListener("pagehide", saveDrafts);
      sessionStorage.removeItem("drafts");
    });
  }

  return { forget, redraw, drop };
})();
