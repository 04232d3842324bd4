"use strict";

// What every form does: the Enter and Escape keys, pickers, the calendar of date fields, and the browser's history.
(() => {
  const only = (buttons) => (buttons.length === 1 ? buttons[0] : undefined);

  // Finds the button that Enter presses. A browser would press the first one, which may be a row's "Revoke".
  function mainAction(form) {
    const buttons = [...form.elements].filter((element) => element.type === "submit" && element.offsetParent);
    return (
      buttons.find((button) => button.matches(".main-action")) ??
      buttons.find((button) => button.matches("[data-enter]")) ??
      only(buttons.filter((button) => !button.matches(".link, .secondary"))) ??
      only(buttons.filter((button) => !button.matches(".link")))
    );
  }

  function picksSuggestion(input) {
    const picker = input.closest(".ui-autocomplete");
    return picker && PrimeFaces.getWidgetById(picker.id).panel.find(".ui-state-highlight:visible").length > 0;
  }

  document.addEventListener(
    "keydown",
    (event) => {
      const input = event.target;
      const isField = input.matches("input:not([type=submit], [type=button], [type=file], .ql-tooltip *, [role=search] *)") && input.form;
      if (event.key === "Enter" && !event.isComposing && isField && !picksSuggestion(input)) {
        event.preventDefault();
        event.stopPropagation();
        // The tick box of a row only selects it.
        if (!event.repeat && !input.matches("table [type=checkbox]")) {
          mainAction(input.form)?.click();
        }
      }
    },
    true,
  );

  // Escape closes the suggestions first, and only then the dialog around them.
  document.addEventListener(
    "keydown",
    (event) => {
      const field = event.key === "Escape" && event.target.closest(".ui-autocomplete");
      if (field && PrimeFaces.getWidgetById(field.id).panel.is(":visible")) {
        PrimeFaces.getWidgetById(field.id).hide();
        event.stopPropagation();
      }
    },
    true,
  );

  // PrimeFaces passes on only text that came by keyboard or paste, and would drop what was dragged in or dictated.
  document.addEventListener("input", ({ target }) => {
    if (target.matches(".ui-autocomplete-input")) {
      document.getElementById(target.id.replace(/_input$/, "_hinput")).value = target.value;
    }
  });

  // Suggestions that arrive after the user has gone on would cover the next field, or the button. An empty list would be hidden again halfway through opening.
  const picker = window.PrimeFaces?.widget?.AutoComplete?.prototype;
  if (picker) {
    const show = picker.show;
    picker.show = function () {
      if (document.activeElement === this.input[0] && (this.items?.length || this.cfg.showEmptyMessage !== false)) {
        show.call(this);
      }
    };
  }

  document.addEventListener("click", ({ target }) => {
    const field = target.closest(".date-field button")?.parentElement;
    if (field) {
      const [text, calendar] = field.querySelectorAll("input");
      const [, day, month, year] = text.value.match(/^(\d\d)\D(\d\d)\D(\d{4})/) ?? [];
      calendar.value = year ? `${year}-${month}-${day}` : "";
      calendar.showPicker();
    }
  });

  document.addEventListener("change", ({ target }) => {
    if (target.matches(".date-field [type=date]")) {
      const text = target.parentElement.querySelector("input");
      const [year, month, day] = target.value.split("-");
      const time = text.value.match(/ \d\d?[:.]\d\d$/)?.[0] ?? "";
      text.value = year ? target.parentElement.dataset.pattern.replace("dd", day).replace("MM", month).replace("uuuu", year) + time : "";
      text.focus();
    }
  });

  // Fields that are seldom used are left out of a page until their section is opened.
  document.addEventListener(
    "toggle",
    ({ target }) => {
      const fields = target.open && target.querySelector(".fetched-on-opening");
      if (fields && fields.childElementCount === 0) {
        PrimeFaces.ajax.Request.handle({ source: target.id, process: "@none", update: fields.id });
      }
    },
    true,
  );

  // A form that has been saved leaves the history, so Back cannot lead to saving it again.
  let saved = false;
  window.jQuery?.(document).on("pfAjaxSuccess", (event, request, { source }) => {
    saved = request.getResponseHeader("X-Form-Saved") !== null;
    if (saved) {
      window.kartotekDrafts.forget(typeof source === "string" ? document.getElementById(source) : source);
    }
  });
  if (window.PrimeFaces?.ajax) {
    PrimeFaces.ajax.ResponseProcessor.doRedirect = (node) => {
      // A page in a dialog has done its job, and the page behind it shows the result.
      if (window !== window.parent) {
        window.parent.location.reload();
      } else {
        location[saved ? "replace" : "assign"](node.getAttribute("url"));
      }
    };
  }

  // A page that the browser has kept in memory may show what is no longer true, or no longer allowed.
  window.addEventListener("pageshow", (event) => event.persisted && location.reload());
})();
