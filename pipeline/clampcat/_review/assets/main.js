// Opens the screen that the address names, and keeps it in step with the server.
import { change, events, get, keepToken, work } from "./api.js";
import { fill, h, toast } from "./dom.js";
import { acceptDrops } from "./widgets/upload.js";
import { changes } from "./screens/changes.js";
import { documents } from "./screens/documents.js";
import { findings } from "./screens/findings.js";
import { overview } from "./screens/overview.js";
import { page } from "./screens/page.js";
import { parts } from "./screens/parts.js";
import { select } from "./screens/select.js";

// A screen takes the address's values and returns {element, load, keys}. It may also have `shown`,
// `go` to take new values itself, and `decided` to show a decision before the catalog is rebuilt.
const SCREENS = { documents, overview, page, findings, parts, select, changes };
const [IDLE_MILLISECONDS, BUSY_MILLISECONDS] = [1000, 300];
const byId = (id) => document.getElementById(id);
const main = document.querySelector("main");
const waitingRoom = h(".empty", h("h1", "Reading the documents"), h("progress"), h("p.hint"));
let state = { version: 0 };
let current = null;
let [loading, shownVersion] = [0, 0];
let [catchingUp, nextCatchUp] = [Promise.resolve(), null];

async function load() {
  const screen = current;
  loading += 1;
  showState();
  try {
    await screen.load();
    if (screen === current && !screen.element.isConnected) fill(main, screen.element);
    if (screen === current) screen.shown?.();
  } catch (error) {
    if (screen === current) fill(main, h(".empty", h("p.problem", error.message)));
  } finally {
    loading -= 1;
    showState();
  }
}

function route() {
  keepToken();
  const [, wanted, search] = location.hash.match(/^#\/(\w+)\??(.*)/) ?? [];
  const name = Object.hasOwn(SCREENS, wanted) ? wanted : "documents";
  const values = Object.fromEntries(new URLSearchParams(search));
  for (const tab of document.querySelectorAll("#top nav a")) {
    tab.ariaCurrent = tab.dataset.screens.split(" ").includes(name) ? "page" : null;
  }
  if (!state.version) return fill(main, waitingRoom);
  if (current?.name === name && current.go) current.go(values);
  else current = { name, ...SCREENS[name](values) };
  return load();
}

function showState() {
  const busy = work.waiting > 0 || Boolean(state.progress);
  const resting = state.published ? "Saved and published" : "Saved; not yet published";
  byId("status").textContent = state.lost
    ? ""
    : (state.progress ?? (busy ? "Working" : state.version ? resting : ""));
  byId("status").className = busy ? "busy" : "";
  main.ariaBusy = String(work.waiting > 0 || loading > 0 || !current);
  byId("open-count").textContent = state.open || "";
  byId("problem").textContent = state.lost ?? state.problem ?? "";
  byId("problem").hidden = !byId("problem").textContent;
  for (const [name, key] of [
    ["undo", "u"],
    ["redo", "Shift+U"],
  ]) {
    Object.assign(byId(name), {
      disabled: !state[name],
      title: state[name] ? `${state[name]} (${key})` : "",
    });
  }
  waitingRoom.lastChild.textContent = state.progress ?? "";
}

async function synchronise(wait) {
  const now = await get("state", { wait }).catch((error) => ({ ...state, lost: error.message }));
  if (now.version < state.version && !state.lost) return; // overtaken by a later answer
  state = now;
  showState();
  events.dispatchEvent(new CustomEvent("state", { detail: state }));
  // Tables that lack a decision would take back what the screen already shows of it.
  if (!state.current || state.version === shownVersion) return;
  shownVersion = state.version;
  await (current ? load() : route());
}

/** Waits for the rebuild. However many changes come meanwhile, one more request covers them all. */
function catchUp() {
  nextCatchUp ??= catchingUp.then(async () => {
    nextCatchUp = null;
    do await synchronise("yes");
    while (!state.current && !state.lost);
  });
  return (catchingUp = nextCatchUp);
}

async function poll() {
  if (!document.hidden || !current) await synchronise();
  setTimeout(poll, work.waiting || state.progress || !current ? BUSY_MILLISECONDS : IDLE_MILLISECONDS);
}

const KEYS = { u: () => change("undo"), U: () => change("redo") };

function onKey(event) {
  const typing = event.target.closest("input:not([type=checkbox]), select, textarea");
  if (document.querySelector("dialog[open]") || event.altKey) return;
  if (typing && event.key === "Escape") return event.target.blur();
  if (typing || (event.target.closest("a, button, summary") && ["Enter", " "].includes(event.key))) return;
  const withControl = { z: "u", y: "U", Z: "U" }[event.key];
  const key = event.ctrlKey || event.metaKey ? withControl : event.key;
  const action = current?.keys?.[key] ?? KEYS[key];
  if (!action) return;
  event.preventDefault();
  action();
}

work.afterChange = (action, result) => {
  current?.decided?.(action, result);
  return catchUp();
};
events.addEventListener("work", showState);
byId("undo").addEventListener("click", KEYS.u);
byId("redo").addEventListener("click", KEYS.U);
addEventListener("keydown", onKey);
addEventListener("hashchange", route);
addEventListener("beforeunload", (event) => work.waiting && event.preventDefault());
addEventListener("unhandledrejection", (event) => {
  // The server's refusals are plain errors. Any other kind is a fault here, and goes to the console too.
  if (event.reason.constructor === Error) event.preventDefault();
  toast(event.reason.message, true);
});
acceptDrops();
route();
poll();
