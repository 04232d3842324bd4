"use strict";

// Sends chosen or dropped files one at a time, each as the body of its own request, and shows how far each has come.
(() => {
  const texts = document.getElementById("request-error").dataset;

  function send(zone, file, row) {
    return new Promise((resolve) => {
      const request = new XMLHttpRequest();
      request.open("POST", `/records/upload?${zone.dataset.target}&name=${encodeURIComponent(file.name)}`);
      request.setRequestHeader("Content-Type", "application/octet-stream");
      request.setRequestHeader("X-Form-Token", zone.dataset.token);
      request.setRequestHeader("Faces-Request", "partial/ajax");
      request.upload.onprogress = ({ loaded, total }) => (row.querySelector("progress").value = loaded / total);
      request.onloadend = () => resolve(request);
      request.send(file);
    });
  }

  function failure(request) {
    const isMessage = request.getResponseHeader("Content-Type")?.startsWith("text/plain");
    return isMessage ? request.responseText : texts[{ 401: "ended", 503: "busyUpload" }[request.status] ?? "failed"];
  }

  function offerAgain(zone, files) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "button", textContent: texts.sendAgain });
    button.addEventListener("click", () => upload(zone, files));
    zone.querySelector("ul").appendChild(document.createElement("li")).append(button);
  }

  async function upload(zone, files) {
    const rows = files.map((file) => {
      const row = document.createElement("li");
      const bar = Object.assign(document.createElement("progress"), { value: 0, ariaLabel: file.name });
      row.append(file.name, bar);
      return row;
    });
    zone.querySelector("ul").replaceChildren(...rows);
    const addresses = [];
    const refused = [];
    for (const [index, file] of files.entries()) {
      const request = file.size > Number(zone.dataset.limit) ? null : await send(zone, file, rows[index]);
      if (request?.status === 200) {
        addresses.push(request.responseText);
        const link = Object.assign(document.createElement("a"), { href: request.responseText, textContent: texts.stored });
        rows[index].querySelector("progress").replaceWith(" ", link);
      } else {
        rows[index].className = "field-error";
        rows[index].textContent = `${file.name}: ${request ? failure(request) : texts.large}`;
      }
      if (request?.status === 503) {
        refused.push(file);
      }
    }
    if (refused.length > 0) {
      offerAgain(zone, refused);
    }
    // After a failure the page stays, so that the cause can be read.
    if (addresses.length > 0 && addresses.length === files.length) {
      location.assign(addresses.at(-1));
    }
  }

  for (const zone of document.querySelectorAll(".dropzone")) {
    const input = zone.querySelector("input");
    input.addEventListener("change", () => {
      const files = [...input.files];
      input.value = "";
      upload(zone, files);
    });
    const area = zone.matches(".whole-page") ? document.body : zone;
    // Dragging a picture of the page itself also offers a file.
    let isOwnDrag = false;
    document.addEventListener("dragstart", () => (isOwnDrag = true));
    document.addEventListener("dragend", () => (isOwnDrag = false));
    const hasFiles = (event) => !isOwnDrag && event.dataTransfer.types.includes("Files");
    area.addEventListener("dragover", (event) => {
      if (hasFiles(event)) {
        event.preventDefault();
        zone.classList.add("over");
      }
    });
    area.addEventListener("dragleave", () => zone.classList.remove("over"));
    area.addEventListener("drop", (event) => {
      if (hasFiles(event)) {
        event.preventDefault();
        zone.classList.remove("over");
        upload(zone, [...event.dataTransfer.files].slice(0, input.multiple ? undefined : 1));
      }
    });
  }
})();
