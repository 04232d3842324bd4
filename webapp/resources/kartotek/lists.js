"use strict";

// Moves through a list, shows the selected record in the reading pane, and keeps the selection in the address.
window.kartotekList = (() => {
  const workspace = document.querySelector(".workspace");
  if (!workspace) {
    return undefined;
  }
  // A row that is only passed is not fetched, and so is not logged as viewed.
  const REST_MILLIS = 150;
  const PARTS = ["selected", "item", "file", "filePage", "find"];
  const links = [...workspace.querySelectorAll(".row-link")];
  const pane = () => document.getElementById("pane");
  const inAddress = (name) => new URLSearchParams(location.search).get(name);
  let current;
  let fetching = new AbortController();
  let restTimer;

  function mark(link) {
    current?.removeAttribute("aria-current");
    current = link;
    link?.setAttribute("aria-current", "true");
    link?.scrollIntoView({ block: "nearest" });
    // The list is one stop for the Tab key. The arrow keys move within it.
    for (const other of links) {
      other.closest("tr").querySelectorAll("a, input").forEach((part) => (part.tabIndex = other === (link ?? links[0]) ? 0 : -1));
    }
  }

  function linkInAddress() {
    const ofRecord = links.filter((link) => link.dataset.selected === inAddress("selected"));
    return ofRecord.find((link) => link.dataset.item === inAddress("item")) ?? ofRecord[0];
  }

  // Back leaves the pane in one step, however many records it has shown.
  function putInAddress(selection) {
    const address = new URL(location);
    PARTS.forEach((name) => (selection[name] ? address.searchParams.set(name, selection[name]) : address.searchParams.delete(name)));
    address.hash = "";
    history[Boolean(selection.selected) === Boolean(inAddress("selected")) ? "replaceState" : "pushState"](null, "", address);
  }

  function noteRead(id, unread) {
    for (const link of links.filter((other) => other.dataset.selected === id)) {
      link.closest("tr").classList.remove("unread");
      link.querySelector(".new")?.remove();
    }
    document.querySelectorAll("#unread > :first-child, #unread-total").forEach((count) => (count.textContent = count.textContent.replace(/\d+\+?/, unread)));
    document.getElementById("unread")?.classList.toggle("none", unread === "0");
  }

  function putInPane(parts) {
    window.kartotekDrafts.redraw(() => pane().replaceChildren(...parts));
    pane().ariaBusy = null;
    pane().scrollTop = 0;
    workspace.classList.toggle("reading", parts.length > 0);
    window.kartotekReader.start();
  }

  async function showSelection() {
    clearTimeout(restTimer);
    fetching.abort();
    fetching = new AbortController();
    const id = inAddress("selected");
    if (!id) {
      putInPane([]);
      return;
    }
    pane().ariaBusy = "true";
    try {
      const answer = await fetch(`/records/pane?selected=${encodeURIComponent(id)}`, { signal: fetching.signal, redirect: "manual" });
      const page = new DOMParser().parseFromString(await answer.text(), "text/html");
      putInPane([...page.getElementById("pane").childNodes]);
      noteRead(id, page.getElementById("main").dataset.unread);
      if (!current?.offsetParent) {
        pane().focus();
      }
    } catch (failure) {
      // The page itself then says what is wrong, or asks the user to sign in.
      if (failure.name !== "AbortError") {
        location.reload();
      }
    }
  }

  function select(link, delay = 0) {
    mark(links.includes(link) ? link : links.find((other) => other.dataset.selected === link.dataset.selected));
    current?.focus();
    if (link.dataset.selected) {
      fetching.abort();
      clearTimeout(restTimer);
      pane().ariaBusy = "true";
      restTimer = setTimeout(() => {
        putInAddress({ ...link.dataset, find: link.dataset.file && link.querySelector("mark")?.textContent });
        showSelection();
      }, delay);
    }
  }

  // Past either end it goes on to the next or previous page.
  function step(direction) {
    const link = links[current ? links.indexOf(current) + direction : 0];
    const turn = workspace.querySelector(`.pager [rel=${direction > 0 ? "next" : "prev"}]`);
    if (link) {
      select(link, REST_MILLIS);
    } else if (turn) {
      location.assign(`${turn.href}#${direction > 0 ? "first" : "last"}`);
    }
  }

  function close() {
    putInAddress({});
    showSelection();
    current?.focus();
  }

  // The order is kept for next time, unless it is for one search's words.
  async function keepOrder(link) {
    const form = document.getElementById("columns");
    const wanted = new URLSearchParams(link.search);
    if (!wanted.has("q")) {
      await window.kartotekActions.post("/preferences", { token: form.elements.token.value, [form.dataset.sortField]: wanted.get("sort") }).catch(() => {});
    }
    location.assign(link.href);
  }

  function linkAt(target) {
    return target.closest("a[data-selected]") ?? (target.closest(".pick") ? null : target.closest(".dense tbody tr")?.querySelector(".row-link"));
  }

  workspace.addEventListener("click", (event) => {
    const link = linkAt(event.target);
    const sorting = event.target.closest("a.sort");
    if (event.target.closest(".close-pane")) {
      close();
    } else if (!window.kartotekActions.isPlainClick(event)) {
      return;
    } else if (sorting) {
      event.preventDefault();
      keepOrder(sorting);
    } else if (link && event.detail > 0) {
      // A click that has no count comes from a shortcut or a screen reader, and follows the link.
      event.preventDefault();
      if (link.dataset.selected && event.detail === 1) {
        select(link);
      } else {
        location.assign(link.href);
      }
    }
  });

  document.addEventListener("keydown", (event) => {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isInList = event.target === document.body || event.target.closest(".list-side");
    if (event.defaultPrevented || !window.kartotekActions.isPlainClick(event) || document.querySelector("dialog[open]")) {
      return;
    }
    if (direction && isInList && links.length > 0) {
      event.preventDefault();
      step(direction);
    } else if (event.key === "Enter" && event.target.matches(".row-link")) {
      // Firefox would report it as a click of the mouse.
      event.preventDefault();
      location.assign(event.target.href);
    } else if (event.key === "Escape" && event.target.matches(".pane textarea")) {
      (current ?? pane()).focus();
    } else if (event.key === "Escape" && workspace.matches(".reading") && !event.target.matches("input:not([type=checkbox]), textarea")) {
      close();
    }
  });

  window.addEventListener("popstate", () => {
    if (pane()) {
      mark(linkInAddress() ?? current);
      showSelection();
    }
  });

  // The splitter would move only while a key is held, and not for a tap.
  const splitter = window.PrimeFaces?.widget.Splitter?.prototype;
  if (splitter) {
    splitter.setTimer = splitter.repeat;
  }

  // Shift and a click tick the rows between two.
  let lastTicked;
  workspace.addEventListener("click", ({ target, shiftKey }) => {
    const boxes = [...workspace.querySelectorAll("tbody .pick input")];
    const place = boxes.indexOf(target);
    if (place >= 0 && shiftKey && lastTicked !== undefined) {
      boxes.slice(Math.min(place, lastTicked), Math.max(place, lastTicked) + 1).forEach((box) => (box.checked = target.checked));
    }
    lastTicked = place >= 0 ? place : lastTicked;
  });

  mark(linkInAddress());
  // The splitter hides the list for a moment as it starts.
  window.addEventListener("load", () =>
    setTimeout(() => {
      const sizes = pane() && PrimeFaces.getWidgetById("split").panelSizes;
      if (sizes?.length > 0) {
        Object.assign(workspace.querySelector("[role=separator]"), { ariaValueNow: Math.round(sizes[0]), ariaValueText: `${Math.round(sizes[0])}%` });
      }
      const end = { "#first": links[0], "#last": links.at(-1) }[location.hash];
      if (end) {
        select(end);
      } else if (current && document.activeElement === document.body) {
        current.focus();
      }
    }),
  );
  return { step, hasCurrent: () => current !== undefined, open: () => current?.click() };
})();
