"use strict";

// Shows a PDF with PDF.js, which is loaded when the first one is opened. No script or form in the file is run.
window.kartotekPdf = (() => {
  const BASE = "/pdfjs/";
  const NOT_FOUND = 1;
  let loaded;

  async function load() {
    const sheet = Object.assign(document.createElement("link"), { rel: "stylesheet", href: `${BASE}legacy/web/pdf_viewer.css` });
    const styled = new Promise((resolve) => (sheet.onload = sheet.onerror = resolve));
    document.head.prepend(sheet);
    const library = await import(`${BASE}legacy/build/pdf.min.mjs`);
    library.GlobalWorkerOptions.workerSrc = `${BASE}legacy/build/pdf.worker.min.mjs`;
    const parts = await import(`${BASE}legacy/web/pdf_viewer.mjs`);
    await styled;
    return { library, parts, worker: new library.PDFWorker() };
  }

  function connectTools(tools, viewer, events, signal) {
    const number = tools.querySelector(".page-number");
    const words = tools.querySelector(".find");
    const matches = tools.querySelector(".matches");
    const find = (type, findPrevious = false) => events.dispatch("find", { type, query: words.value, highlightAll: true, findPrevious });
    const actions = {
      previous: () => viewer.previousPage(),
      next: () => viewer.nextPage(),
      smaller: () => viewer.decreaseScale(),
      larger: () => viewer.increaseScale(),
      again: () => find("again"),
    };
    const showMatches = ({ state, matchesCount: { current, total } }) => {
      matches.textContent = words.value === "" ? "" : state === NOT_FOUND ? tools.closest(".viewer").dataset.noMatch : total > 0 ? `${current} / ${total}` : "";
    };
    words.value = matches.textContent = "";
    number.value = 1;
    tools.querySelector(".page-count").textContent = `/ ${viewer.pagesCount}`;
    tools.addEventListener("click", ({ target }) => actions[target.closest("[data-do]")?.dataset.do]?.(), { signal });
    words.addEventListener("input", () => find(""), { signal });
    words.addEventListener("keydown", ({ key, shiftKey }) => key === "Enter" && find("again", shiftKey), { signal });
    number.addEventListener(
      "change",
      () => {
        viewer.currentPageNumber = Math.min(viewer.pagesCount, Math.max(1, parseInt(number.value) || viewer.currentPageNumber));
        number.value = viewer.currentPageNumber;
      },
      { signal },
    );
    events.on("pagechanging", ({ pageNumber }) => (number.value = pageNumber));
    events.on("updatefindmatchescount", showMatches);
    events.on("updatefindcontrolstate", showMatches);
    tools.hidden = false;
  }

  // The source is the file's bytes as "data", or its "url". Aborting the signal closes the file.
  async function show(source, place, tools, { page, words, onPage }, signal) {
    const { library, parts, worker } = await (loaded ??= load());
    signal.throwIfAborted();
    const task = library.getDocument({
      ...source,
      worker,
      isEvalSupported: false,
      disableAutoFetch: true,
      disableStream: true,
      rangeChunkSize: 4 << 20,
      cMapUrl: `${BASE}cmaps/`,
      iccUrl: `${BASE}iccs/`,
      standardFontDataUrl: `${BASE}standard_fonts/`,
      wasmUrl: `${BASE}wasm/`,
    });
    let viewer;
    signal.addEventListener("abort", () => {
      viewer?.setDocument(null);
      task.destroy();
    });
    const pdf = await task.promise;
    signal.throwIfAborted();

    const container = Object.assign(document.createElement("div"), { className: "pdf-frame", tabIndex: 0 });
    container.append(Object.assign(document.createElement("div"), { className: "pdfViewer" }));
    place.replaceChildren(container);
    const eventBus = new parts.EventBus();
    const linkService = new parts.PDFLinkService({ eventBus, externalLinkTarget: parts.LinkTarget.BLANK });
    const findController = new parts.PDFFindController({ eventBus, linkService });
    viewer = new parts.PDFViewer({
      container,
      eventBus,
      linkService,
      findController,
      abortSignal: signal,
      removePageBorders: true,
      annotationMode: library.AnnotationMode.ENABLE,
      annotationEditorMode: library.AnnotationEditorType.DISABLE,
      imageResourcesPath: `${BASE}legacy/web/images/`,
    });
    linkService.setViewer(viewer);
    eventBus.on("pagesinit", () => {
      connectTools(tools, viewer, eventBus, signal);
      viewer.currentScaleValue = "auto";
      viewer.currentPageNumber = Math.min(page, pdf.numPages);
      eventBus.on("pagechanging", ({ pageNumber }) => onPage(pageNumber));
      if (words) {
        Object.assign(tools.querySelector(".find"), { value: words }).dispatchEvent(new Event("input"));
      }
      const widths = new ResizeObserver(() => requestAnimationFrame(() => container.offsetParent && viewer.currentScaleValue === "auto" && (viewer.currentScaleValue = "auto")));
      widths.observe(container);
      signal.addEventListener("abort", () => widths.disconnect());
    });
    viewer.setDocument(pdf);
    linkService.setDocument(pdf);
  }

  return { show };
})();
