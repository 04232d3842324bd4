"use strict";

// What every page does apart from its forms: reports failed requests, moves the focus to feedback, and suggests searches.
(() => {
  const errorBanner = document.getElementById("request-error");

  function addButton(label, action) {
    const button = Object.assign(document.createElement("button"), { className: "button", textContent: errorBanner.dataset[label] });
    button.addEventListener("click", action);
    errorBanner.append(" ", button);
  }

  function showError(kind, source) {
    errorBanner.textContent = errorBanner.dataset[kind];
    errorBanner.hidden = false;
    if (kind === "ended") {
      addButton("again", () => location.reload());
    }
    const sender = typeof source === "string" ? document.getElementById(source) : source;
    // Pressing the same button again also sends what has been typed since.
    if (kind === "busy" && sender?.matches("button, a")) {
      addButton("sendAgain", () => {
        errorBanner.hidden = true;
        sender.click();
      });
    }
  }

  // PrimeFaces leaves a button disabled after a request that failed, so the user could not try again.
  function releaseButtons() {
    for (const button of document.querySelectorAll("button.ui-state-loading")) {
      const widget = PrimeFaces.getWidgetById(button.id);
      PrimeFaces.buttonEndAjaxDisabled(widget, widget.jq);
    }
  }

  // New feedback from the server takes the focus once, so that it is seen and read aloud.
  function focusFeedback() {
    const feedback = document.querySelector("[tabindex='-1']:is(.error-summary, [role=status]):not([data-seen])");
    if (feedback) {
      feedback.dataset.seen = "true";
      feedback.focus();
    }
  }

  // A link in the error summary names a component, whose input may be further in.
  document.addEventListener("click", (event) => {
    const link = event.target.closest(".error-summary a");
    const component = link && document.getElementById(link.getAttribute("href").slice(1));
    if (component) {
      event.preventDefault();
      (component.querySelector("input:not([type=hidden]), [contenteditable]") ?? component).focus();
    }
  });

  // The server's page is the same for every record that is not found, so the number comes from the address.
  document.addEventListener("click", ({ target }) => {
    const address = new URL(location.href);
    const number = address.searchParams.get("selected") ?? (address.pathname.startsWith("/records/") && address.searchParams.get("id"));
    if (number && target.matches("a#ask")) {
      target.search = new URLSearchParams({ id: number });
    }
  });

  document.addEventListener("change", ({ target }) => {
    if (target.matches("[data-select-all]")) {
      target.closest("table").querySelectorAll("tbody [type=checkbox]").forEach((box) => (box.checked = target.checked));
    }
  });

  const suggestions = document.getElementById("suggestions");
  let suggestTimer;
  document.querySelector("[list=suggestions]")?.addEventListener("input", ({ target }) => {
    clearTimeout(suggestTimer);
    suggestTimer = setTimeout(async () => {
      const answer = await fetch(`/records/suggest?q=${encodeURIComponent(target.value)}`, { redirect: "manual" });
      suggestions.replaceChildren(...(answer.ok ? await answer.text() : "").split("\n").filter(Boolean).map((title) => new Option(title)));
    }, 150);
  });

  // Refuses files that are too large before a byte is sent.
  document.addEventListener("change", ({ target }) => {
    if (target.dataset?.limit) {
      errorBanner.hidden = true;
      if ([...target.files].reduce((sum, file) => sum + file.size, 0) > Number(target.dataset.limit)) {
        target.value = "";
        showError("large");
      }
    }
  });

  window.jQuery?.(document)
    .on("pfAjaxSuccess", () => (errorBanner.hidden = true))
    .on("pfAjaxError", (event, request, { source }) => showError({ 401: "ended", 410: "ended", 413: "large", 503: "busy" }[request.status] ?? "failed", source))
    .on("pfAjaxError", releaseButtons)
    .on("pfAjaxComplete", () => setTimeout(focusFeedback, 60));

  focusFeedback();
})();
