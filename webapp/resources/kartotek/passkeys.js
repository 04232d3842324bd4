"use strict";

// A button with data-passkey-create or data-passkey-get first asks the browser for a passkey, and then sends its form with the answer.
(() => {
  const decode = (text) => Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));
  const encode = (bytes) => btoa(String.fromCharCode(...new Uint8Array(bytes))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const withBytes = (item) => ({ ...item, id: decode(item.id) });

  function ask({ passkeyCreate, passkeyGet }) {
    const options = JSON.parse(passkeyCreate ?? passkeyGet);
    const publicKey = { ...options, challenge: decode(options.challenge) };
    return passkeyCreate
      ? navigator.credentials.create({ publicKey: { ...publicKey, user: withBytes(options.user), excludeCredentials: options.excludeCredentials.map(withBytes) } })
      : navigator.credentials.get({ publicKey: { ...publicKey, allowCredentials: options.allowCredentials.map(withBytes) } });
  }

  // Not every browser or password manager has the credential's own toJSON.
  function toJson({ id, type, response }) {
    const parts = ["clientDataJSON", "attestationObject", "authenticatorData", "signature"].filter((name) => response[name]);
    const encoded = Object.fromEntries(parts.map((name) => [name, encode(response[name])]));
    return JSON.stringify({ id, rawId: id, type, response: encoded, clientExtensionResults: {} });
  }

  let isSending = false;
  document.addEventListener(
    "click",
    async (event) => {
      const button = event.target.closest("[data-passkey-create], [data-passkey-get]");
      if (!button || isSending) {
        return;
      }
      event.preventDefault();
      event.stopPropagation();
      const failure = document.getElementById("passkey-failed");
      failure.hidden = true;
      try {
        button.form.querySelector("[name$=':passkey']").value = toJson(await ask(button.dataset));
        isSending = true;
        button.click();
      } catch {
        failure.hidden = false;
      } finally {
        isSending = false;
      }
    },
    true,
  );
})();
