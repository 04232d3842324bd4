"use strict";
// Saves the record document as a draft on the server while it is typed, and offers the draft that is there from before.
(() => {
  const PAUSE = 1000;
  const LONGEST_WAIT = 8000;
  const state = () => document.getElementById("draftState");
  const widget = () => PrimeFaces.getWidgetById("form:html");
  const fields = (more) => ({ id: state().dataset.record, token: state().dataset.token, ...more });
  const offer = document.getElementById("savedDraft");
  let timer;
  let unsavedSince;
  let hasTyped = false;
  let watched;

  function stop() {
    clearTimeout(timer);
    unsavedSince = undefined;
  }

  async function save() {
    stop();
    try {
      await window.kartotekActions.post("/draft", fields({ html: widget().getEditorValue() }));
      state().textContent = state().dataset.saved;
    } catch ({ message }) {
      state().textContent = `${state().dataset.failed} ${message}`;
    }
  }

  // There is one draft, so the earlier one stays until the user has said what to do with it.
  const isOffering = () => offer?.hidden === false;

  function saveSoon() {
    hasTyped = true;
    if (isOffering()) {
      state().textContent = state().dataset.waits;
      return;
    }
    unsavedSince ??= Date.now();
    state().textContent = "";
    clearTimeout(timer);
    timer = setTimeout(save, Math.min(PAUSE, unsavedSince + LONGEST_WAIT - Date.now()));
  }

  // Unlike a request, a beacon outlives its page.
  const sendOnLeaving = (more) => navigator.sendBeacon("/draft", new URLSearchParams(fields(more)));

  function discard() {
    stop();
    sendOnLeaving({});
  }

  // The editor is made anew each time that the form is redrawn.
  function watch() {
    const editor = widget()?.editor;
    if (editor && editor !== watched) {
      watched = editor;
      editor.on("text-change", (change, before, source) => source === "user" && saveSoon());
    }
  }

  function offerDraft() {
    const contents = (html) => widget().editor.clipboard.convert({ html });
    offer.hidden = JSON.stringify(contents(offer.dataset.html)) === JSON.stringify(contents(widget().getEditorValue()));
    offer.addEventListener("click", ({ target }) => {
      offer.hidden ||= target.matches("button");
      if (target.value === "restore") {
        widget().editor.setContents(contents(offer.dataset.html));
        saveSoon();
      } else if (target.value === "discard") {
        hasTyped ? save() : discard();
      }
    });
  }

  // After the widgets have been made, and after drafts.js has put back what this tab had typed.
  window.addEventListener("load", () =>
    setTimeout(() => {
      watch();
      if (offer) {
        offerDraft();
      }
    }, 50),
  );

  // A draft must not arrive after the save that discards it.
  jQuery(document)
    .on("pfAjaxSend", () => clearTimeout(timer))
    .on("pfAjaxSuccess", (event, request) => {
      if (request.getResponseHeader("X-Form-Saved") !== null) {
        stop();
      }
    })
    .on("pfAjaxComplete", () => {
      if (unsavedSince) {
        saveSoon();
      }
      setTimeout(watch);
    });

  document.addEventListener("click", ({ target }) => {
    if (!isOffering() && (target.matches("#restored button") || (hasTyped && target.matches("a.quiet")))) {
      discard();
    }
  }, true);

  window.addEventListener("pagehide", () => unsavedSince && sendOnLeaving({ html: widget().getEditorValue() }));
})();
