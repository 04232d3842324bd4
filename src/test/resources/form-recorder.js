"use strict";

// Notes each form that is sent: its name, its fields, its button and the request. The notes outlast the page.
(() => {
  const everywhere = ["/sign-out", "/dismiss-notice", "/favourite", "/reply", "/approval-decision", "/dispatch-decision"];
  const lastStep = (name) => name.replace(/.*:|_input$/g, "");
  // The window's name goes along with a navigation, while session storage is written apart from it.
  const stored = () => ({ sent: [], enters: [], ...JSON.parse(window.name || "{}") });
  const add = (list, entry) => (window.name = JSON.stringify({ ...stored(), [list]: [...stored()[list], entry] }));
  const notes = () => stored().sent;

  function note(form, button, request) {
    const action = form.getAttribute("action");
    const page = everywhere.includes(action) || form.closest("#shortcuts") || form.role === "search" ? "*" : location.pathname.replace(".xhtml", "");
    const name = `${page} ${form.getAttribute("id") ?? action}`;
    // A text field counts only when it holds something.
    const fields = [...form.elements].filter((field) => field.name && !field.matches("button, [name$=_hinput]") && (field.value || field.options));
    // A group of radio buttons, or the kind of a file, decides which variant of the form is sent.
    const options = [...form.querySelectorAll("[type=radio], select[name$=':kind'] option")];
    const variant = (option) => `${name} ${lastStep((option.closest("select") ?? option).name)}=${option.value}`;
    const sent = {
      covers: [name, ...fields.map((field) => `${name} ${lastStep(field.name)}`), ...options.filter((option) => option.matches(":checked")).map(variant)],
      offers: options.map(variant),
      button: button?.matches("button") ? button.textContent.trim() : "",
      request,
    };
    add("sent", sent);
  }

  // This runs before any listener of the page, so a key that is missing here never reached the page.
  window.addEventListener("keydown", ({ key, target }) => key === "Enter" && add("enters", target.id || target.tagName), true);

  document.addEventListener("submit", ({ target: form, submitter, defaultPrevented }) => {
    const repeatable = form.method === "post" && !form.enctype.startsWith("multipart");
    const body = new URLSearchParams(new FormData(form, submitter)).toString();
    if (!defaultPrevented) {
      note(form, submitter, repeatable ? { address: form.getAttribute("action"), body, headers: {} } : null);
    }
  });

  const send = XMLHttpRequest.prototype.send;
  XMLHttpRequest.prototype.send = function (body) {
    const isText = typeof body === "string";
    const id = (isText ? new URLSearchParams(body) : body)?.get?.("jakarta.faces.source");
    const source = id && document.getElementById(id);
    if (source?.matches("button, select")) {
      note(source.form, source, isText ? { address: source.form.getAttribute("action"), body, headers: { "Faces-Request": "partial/ajax" } } : null);
    }
    send.call(this, body);
  };

  window.formRecorder = {
    notes,
    enters: () => stored().enters,
    clear: () => (window.name = ""),
    async sendLastAgain() {
      const { address, body, headers } = notes().at(-1).request ?? {};
      const type = { "Content-Type": "application/x-www-form-urlencoded" };
      return address ? (await fetch(address, { method: "POST", body, headers: { ...headers, ...type } })).status : 0;
    },
  };
})();
