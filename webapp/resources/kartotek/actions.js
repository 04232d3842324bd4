"use strict";

// What is done without leaving the page: small forms, pages in a dialog, pop-over panels, and a record's details.
window.kartotekActions = (() => {
  const texts = document.getElementById("request-error").dataset;
  const inDialog = window !== window.parent;

  // Resolves to the answer's text, and rejects with words for the user.
  async function post(address, fields) {
    const answer = await fetch(address, { method: "POST", body: new URLSearchParams(fields), headers: { "Faces-Request": "partial/ajax" } }).catch(() => null);
    if (answer?.ok) {
      return answer.text();
    }
    const isMessage = answer?.headers.get("Content-Type")?.startsWith("text/plain");
    throw new Error(isMessage ? await answer.text() : texts[{ 401: "ended", 403: "ended", 503: "busy" }[answer?.status] ?? "failed"]);
  }

  document.addEventListener("submit", async (event) => {
    const form = event.target;
    if (form.matches(".in-place")) {
      event.preventDefault();
      form.querySelector(".field-error")?.remove();
      try {
        await post(form.getAttribute("action"), new FormData(form, event.submitter));
        window.kartotekDrafts.forget(form);
        location.reload();
      } catch ({ message }) {
        form.append(Object.assign(document.createElement("span"), { className: "field-error", role: "alert", textContent: message }));
      }
    }
  });

  function showInDialog(link) {
    const dialog = Object.assign(document.createElement("dialog"), { className: `page-dialog ${link.dataset.dialog}`, ariaLabel: link.textContent });
    const frame = Object.assign(document.createElement("iframe"), { src: link.href, title: link.textContent });
    const close = Object.assign(document.createElement("button"), { className: "button icon", type: "button", ariaLabel: texts.close });
    close.dataset.closes = "true";
    close.append(Object.assign(document.createElement("i"), { className: "pi pi-times", ariaHidden: "true" }));
    frame.style.visibility = "hidden";
    frame.addEventListener("load", () => {
      // A session that has ended leads elsewhere, and signing in belongs in the whole window.
      if (frame.contentWindow.location.pathname !== link.pathname) {
        location.reload();
      }
      frame.style.visibility = "";
      frame.focus();
      frame.contentDocument.querySelector("main :is(input:not([type=hidden]), textarea)")?.focus();
    });
    dialog.addEventListener("close", () => dialog.remove());
    dialog.append(frame, close);
    document.body.append(dialog);
    dialog.showModal();
  }

  const closeOwnDialog = () => window.frameElement.closest("dialog").close();
  const isPlainClick = (event) => !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  let detailToFocus;

  document.addEventListener("click", (event) => {
    const { target } = event;
    const link = target.closest("a[href]");
    // A part that has just been redrawn is no longer in its panel, and neither is a picker's list.
    if (target.isConnected && !target.closest(".ui-autocomplete-panel")) {
      document.querySelectorAll(".popover[open]").forEach((popover) => (popover.open = popover.contains(target)));
    }
    target.closest("[data-closes]")?.closest("dialog").close();
    const toggle = target.closest(".menu-toggle");
    if (toggle) {
      toggle.ariaExpanded = toggle.ariaExpanded !== "true";
      document.querySelector(".menu a").focus();
    }
    if (link?.dataset.dialog && isPlainClick(event)) {
      event.preventDefault();
      showInDialog(link);
    } else if (inDialog && link?.matches(".quiet")) {
      event.preventDefault();
      closeOwnDialog();
    } else if (inDialog && link && !link.target) {
      link.target = "_top";
    }
    const detail = target.closest(".details [data-field]");
    if (detail && getSelection().isCollapsed) {
      document.getElementById("editDetails:open")?.click();
      detailToFocus = detail.dataset.field;
    } else if (target.closest("[id='editDetails:open']")) {
      detailToFocus = "title";
    }
  });

  window.jQuery?.(document).on("pfAjaxComplete", (event, request, { source }) => {
    if ((source?.id ?? source) === "details:cancel") {
      window.kartotekDrafts.drop("details");
      document.getElementById("editDetails:open").focus();
    }
    document.getElementById(`details:${detailToFocus}`)?.focus();
    detailToFocus = undefined;
  });

  document.addEventListener("keydown", (event) => {
    const popover = event.key === "Escape" && document.querySelector(".popover[open]");
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey) && event.target.matches(".in-place:not(.decision) textarea")) {
      event.target.form.requestSubmit([...event.target.form.querySelectorAll("button")].at(-1));
    } else if (popover) {
      event.preventDefault();
      popover.open = false;
      popover.querySelector("summary").focus();
    } else if (event.key === "Escape" && inDialog) {
      closeOwnDialog();
    }
  });

  // A folded section would be missing on paper.
  window.addEventListener("beforeprint", () => document.querySelectorAll("details.card").forEach((section) => (section.open = true)));
  // The form of something new begins at its title.
  const title = document.getElementById("form:title");
  if (title?.value === "") {
    title.focus();
  }
  document.documentElement.classList.toggle("in-dialog", inDialog);
  return { post, isPlainClick };
})();
