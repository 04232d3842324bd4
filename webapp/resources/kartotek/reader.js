"use strict";

// Shows one of a record's files in place of its text, and makes the link for editing it. A file is fetched only when it is shown.
window.kartotekReader = (() => {
  // A larger PDF is fetched in parts, as its pages are turned.
  const WHOLE_PDF_BYTES = 16 << 20;
  const create = (name, properties) => Object.assign(document.createElement(name), properties);
  const part = (selector) => document.querySelector(`.reader ${selector}`);
  const tabs = () => [...document.querySelectorAll(".file-tabs button")];
  let reading = new AbortController();
  let shown = {};

  const latestVersion = async (id) => (await fetch(`/records/download?id=${id}`, { method: "HEAD", redirect: "manual" })).headers.get("ETag");

  async function fetchWhenReady(address, signal) {
    for (;;) {
      const answer = await fetch(address, { signal, redirect: "manual" });
      if (answer.status !== 202) {
        return answer;
      }
      part(".viewer-note").textContent = part(".viewer").dataset.waiting;
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
  }

  // The address holds the page, so that a reload comes back to it. Browsers limit how often it may change.
  let pageTimer;
  function keepPage(tab, page, signal) {
    clearTimeout(pageTimer);
    pageTimer = setTimeout(() => {
      if (!signal.aborted && !document.querySelector(".pane[aria-busy]")) {
        const address = new URL(location);
        address.searchParams.set("file", tab.dataset.file);
        address.searchParams.set("filePage", page);
        address.searchParams.delete("find");
        history.replaceState(null, "", address);
      }
    }, 300);
  }

  // Fills the viewer, and returns what it has to say.
  async function fill(tab, opening, signal) {
    const texts = part(".viewer").dataset;
    const place = part(".viewer-content");
    const address = `/records/read?id=${tab.dataset.file}`;
    const answer = await fetchWhenReady(address, signal);
    const type = answer.headers.get("Content-Type") ?? "";
    if (!answer.ok) {
      const kind = answer.type === "opaqueredirect" ? "ended" : answer.status === 503 ? "busy" : "failed";
      return type.startsWith("text/plain") ? answer.text() : document.getElementById("request-error").dataset[kind];
    }
    if (type.startsWith("text/")) {
      const text = await answer.text();
      // The server has left nothing in the HTML that runs or loads.
      place.append(type.startsWith("text/html") ? create("div", { className: "document", innerHTML: text }) : create("pre", { textContent: text }));
      return text === "" ? texts.empty : "";
    }
    if (type.startsWith("image/")) {
      const image = create("img", { src: URL.createObjectURL(await answer.blob()), alt: tab.title });
      signal.addEventListener("abort", () => URL.revokeObjectURL(image.src));
      await image.decode();
      signal.throwIfAborted();
      place.append(image);
      return "";
    }
    let source = { url: `${address}&version=${parseInt(answer.headers.get("ETag").replace(/^\D+/, ""))}` };
    if (Number(answer.headers.get("Content-Length")) > WHOLE_PDF_BYTES) {
      await answer.body.cancel();
    } else {
      source = { data: await answer.arrayBuffer() };
    }
    await window.kartotekPdf.show(source, place, part(".pdf-tools"), { ...opening, onPage: (page) => keepPage(tab, page, signal) }, signal);
    return "";
  }

  async function show(tab, opening = { page: 1 }) {
    reading.abort();
    reading = new AbortController();
    const { signal } = reading;
    const { file, program, held } = tab.dataset;
    shown = { tab };
    tabs().forEach((other) => (other.ariaPressed = other === tab));
    part(".record-text").hidden = file !== "";
    part(".viewer").hidden = file === "";
    part(".viewer-content").replaceChildren();
    part(".pdf-tools").hidden = part(".edit-link").hidden = true;
    if (file === "") {
      return;
    }
    part("[data-do=edit]").hidden = !program;
    Object.assign(part(".held"), { textContent: held, hidden: !held });
    document.querySelectorAll(".file-tools a").forEach((link) => (link.href = link.dataset.address + file));
    const texts = part(".viewer").dataset;
    part(".viewer-note").textContent = texts.loading;
    const note = await fill(tab, opening, signal).catch((failure) => (failure.name === "PasswordException" ? texts.password : texts.failed));
    if (!signal.aborted) {
      part(".viewer-note").textContent = note;
    }
  }

  function choose(tab) {
    const address = new URL(location);
    address.searchParams.set("file", tab.dataset.file);
    ["filePage", "find"].forEach((name) => address.searchParams.delete(name));
    history.replaceState(null, "", address);
    show(tab);
  }

  async function offerEditing() {
    const { tab } = shown;
    const panel = part(".edit-link");
    try {
      const address = await window.kartotekActions.post("/records/edit-link", { token: document.querySelector(".reader").dataset.token, id: tab.dataset.file });
      if (shown.tab !== tab) {
        return;
      }
      for (const link of panel.querySelectorAll("a")) {
        link.href = `${link.dataset.scheme}:ofe|u|${address}`;
        link.hidden = (link.dataset.for ?? tab.dataset.program) !== tab.dataset.program;
      }
      panel.querySelector("input").value = address;
      panel.hidden = false;
      panel.focus();
      shown.editedVersion = await latestVersion(tab.dataset.file);
    } catch ({ message }) {
      part(".viewer-note").textContent = message;
    }
  }

  // Coming back from the office program shows what was saved there.
  window.addEventListener("focus", async () => {
    const { tab, editedVersion } = shown;
    const version = editedVersion && (await latestVersion(tab.dataset.file));
    if (version && version !== editedVersion && shown.tab === tab) {
      show(tab);
      shown.editedVersion = version;
    }
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("[data-read]");
    const tab = link ? tabs().find((other) => other.dataset.file === link.dataset.read) : event.target.closest(".file-tabs button");
    if (tab && window.kartotekActions.isPlainClick(event)) {
      event.preventDefault();
      tab.focus();
      choose(tab);
    } else if (event.target.closest(".reader [data-do=edit]")) {
      offerEditing();
    } else if (event.target.matches(".edit-link input")) {
      event.target.select();
    }
  });

  // Shows the file that the address names. A record with no text opens at its first file.
  function start() {
    reading.abort();
    shown = {};
    const wanted = new URLSearchParams(location.search);
    const tab = tabs().find((other) => other.dataset.file === wanted.get("file")) ?? (document.querySelector(".reader")?.dataset.hasText === "false" ? tabs()[1] : undefined);
    if (tab) {
      show(tab, { page: parseInt(wanted.get("filePage")) || 1, words: wanted.get("find") });
    }
  }

  start();
  return { start };
})();
