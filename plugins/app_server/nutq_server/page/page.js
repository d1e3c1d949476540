// Ties the page together: the two tabs, the player's buttons, and the address.
import { api } from "./api.js";
import { byId, say, setLabel, setLanguage, setOptions } from "./dom.js";
import { showLegend } from "./drawing.js";
import { EXAMPLES } from "./examples.js";
import { NOTHING_TO_READ, explained } from "./messages.js";
import { fetchPassage, recolour, showPassage } from "./mushaf.js";
import { loadContents, sectionHolding, showPlaces } from "./places.js";
import { NO_DRILL, Player } from "./player.js";
import { replaceWord, rewordWarnings, showText } from "./prose.js";
import { dropWhatIsMissing, setUpSettings } from "./settings.js";
import { keptKey, loadState, state, update } from "./state.js";
import { Words } from "./words.js";

const DISPLAY_SETTINGS = ["size", "marking"];
const DRILL_SETTINGS = ["repeat", "gap", "loop"];
const PASSAGE_SETTINGS = ["from", "to", "istiadha"];
const SOUND_SETTINGS = ["voice", "backend", "rate"];
const WHOLE_PASSAGE = { from: "", to: "", verse: "" };
const TITLE = document.title;

const player = new Player();
const words = new Words(player, chooseReading);
let pending = new AbortController();

player.drill = () => {
  if (state.tab !== "quran") return NO_DRILL;
  return { repeat: Number(state.repeat), gap: Number(state.gap), loop: Boolean(state.loop) };
};

function showError(error) {
  byId("error").textContent = error ? explained(error.message) : "";
}

// Runs one piece of work in place of any that is under way, and shows its failure.
async function attempt(work) {
  pending.abort();
  pending = new AbortController();
  const { signal } = pending;
  showError(null);
  try {
    await work(signal);
  } catch (error) {
    if (!signal.aborted) showError(error);
  }
}

// Shows all that the state describes.
function show() {
  const isQuran = state.tab === "quran";
  player.load([]);
  showLanguage();
  showDisplay();
  byId("quran").hidden = !isQuran;
  byId("prose").hidden = isQuran;
  for (const tab of ["quran", "text"]) byId(`show-${tab}`).ariaCurrent = tab === state.tab ? "page" : null;
  return attempt(async (signal) => {
    await dropWhatIsMissing();
    signal.throwIfAborted();
    await (isQuran ? openPassage : openText)(signal);
  });
}

// Leaves the passage, the typed text and the player as they are.
function showLanguage() {
  const examples = Object.keys(EXAMPLES);
  setLanguage(state.lang);
  setOptions(byId("example"), [["", say("examples")], ...examples.map((name) => [name, say(name)])], "");
  document.title = TITLE;
  if (state.tab === "quran") showPlaces(player.items);
  words.close();
  showError(null);
  showLegend();
  rewordWarnings();
  showPlayer();
}

async function openPassage(signal) {
  await loadContents();
  signal.throwIfAborted();
  showPlaces([]);
  showHiding();
  const items = showPassage(await fetchPassage(signal), player);
  const index = Math.max(0, items.findIndex((item) => item.id === state.verse));
  player.load(items, index);
  showPlaces(items);
  await document.fonts.ready;
  if (index) words.reveal(items[index].node, { always: true });
  else scrollTo(0, 0);
}

function openText() {
  state.text ||= EXAMPLES.news;
  byId("text").value = state.text;
  player.load(showText(state.text));
}

function readTyped() {
  if (!byId("text").value.trim()) return showError(new Error(NOTHING_TO_READ));
  update({ text: byId("text").value });
  show().then(() => player.play());
}

// Takes up what was typed but not yet read, so that it is neither lost nor left out of a saved file.
function keepTyped() {
  const text = byId("text").value;
  if (state.tab !== "text" || !text.trim() || text === state.text) return;
  update({ text });
  show();
}

function showDisplay() {
  for (const name of DISPLAY_SETTINGS) document.body.dataset[name] = state[name];
}

function showHiding() {
  byId("hide").checked = Boolean(state.hide);
  byId("mushaf").classList.toggle("hiding", Boolean(state.hide));
  for (const node of document.querySelectorAll(".revealed")) node.classList.remove("revealed");
}

function chooseReading(item, word, reading) {
  const span = replaceWord(player.items, item, word, reading);
  update({});
  byId("text").value = state.text;
  words.close();
  player.forget();
  attempt(async () => {
    await item.prepare();
    words.focus(item.words.find((each) => each.span[0] === span[0]));
    player.playWord(item, span);
  });
}

function showPlayer() {
  const { status } = player;
  const key = status === "paused" ? "play" : "pause";
  setLabel(byId("play"), key);
  byId("play").ariaBusy = status === "loading";
  byId("play").querySelector("use").setAttribute("href", `#icon-${key}`);
  byId("status").textContent = statusText();
  if (status === "playing") showError(null);
}

function statusText() {
  const { status, item, round } = player;
  if (status === "waiting") return say("yourTurn");
  if (!item) return "";
  const { repeat } = player.drill();
  const isCounted = repeat > 1 && !item.isFormula && !player.repeatsForEver;
  return isCounted ? `${item.title()} · ${say("partOf", round, repeat)}` : item.title();
}

function changeSetting(name) {
  if (DISPLAY_SETTINGS.includes(name)) return showDisplay();
  if (DRILL_SETTINGS.includes(name)) return showPlayer();
  if (SOUND_SETTINGS.includes(name)) return player.forget();
  if (PASSAGE_SETTINGS.includes(name) || state.tab === "text") return show();
  player.forget();
  recolour(player.items);
}

function go(changes) {
  keepTyped();
  update(changes, { isNewPlace: true });
  return show();
}

function changeKind(kind) {
  const item = player.items.slice(player.index).find(({ sura }) => sura);
  const place = item ? { number: String(sectionHolding(kind, item).number), verse: item.id } : { number: "1" };
  go({ kind, ...WHOLE_PASSAGE, ...place });
}

function skipTo(index) {
  player.skipTo(index);
  if (player.item) words.reveal(player.item.node, { always: true });
}

const skip = (steps) => skipTo(player.index + steps);

async function openFile(signal) {
  const [file] = byId("file").files;
  byId("file").value = "";
  if (!file) return;
  byId("status").textContent = say("opening");
  const { text, warnings } = await api(`page/document?${new URLSearchParams({ name: file.name })}`, file, signal).finally(showPlayer);
  if (!text.trim()) throw new Error(NOTHING_TO_READ);
  await go({ tab: "text", text });
  byId("error").textContent = [...new Set(warnings.map(explained))].join(" ");
}

const on = (id, name, listener) => byId(id).addEventListener(name, listener);
const submitting = (listener) => (event) => {
  event.preventDefault();
  listener();
};

on("show-quran", "click", () => go({ tab: "quran" }));
on("show-text", "click", () => go({ tab: "text" }));
on("language", "click", () => {
  update({ lang: state.lang === "ar" ? "en" : "ar" });
  showLanguage();
});
on("kind", "change", ({ target }) => changeKind(target.value));
on("section", "change", ({ target }) => go({ number: target.value, ...WHOLE_PASSAGE }));
on("neighbours", "click", ({ target }) => target.value && go({ number: target.value, ...WHOLE_PASSAGE }));
on("verse", "change", ({ target }) => skipTo(player.items.findIndex((item) => item.id === target.value)));
on("range", "click", () => go({ from: "", to: "", verse: player.item?.id ?? "" }));
on("show-settings", "click", keepTyped);
on("hide", "change", ({ target }) => {
  update({ hide: target.checked ? "1" : "" });
  showHiding();
});
on("form", "submit", submitting(readTyped));
on("example", "change", ({ target }) => target.value && go({ text: EXAMPLES[target.value] }));
on("open", "click", () => byId("file").click());
on("file", "change", () => attempt(openFile));
on("key-form", "submit", submitting(() => {
  byId("key-form").hidden = true;
  keptKey(byId("key").value);
  show();
}));
on("play", "click", () => {
  const isEdited = state.tab === "text" && byId("text").value !== state.text;
  if (isEdited && player.status === "paused") readTyped();
  else player.toggle();
});
on("previous", "click", () => skip(-1));
on("next", "click", () => skip(1));
on("repeat", "click", () => {
  player.repeatsForEver = !player.repeatsForEver;
  byId("repeat").ariaPressed = player.repeatsForEver;
  showPlayer();
});

player.addEventListener("status", showPlayer);
player.addEventListener("failure", ({ detail }) => showError(detail));
player.addEventListener("item", () => {
  showPlayer();
  if (player.item?.id) update({ verse: player.index ? player.item.id : "" });
  if (player.item?.verse) byId("verse").value = player.item.id;
});
navigator.mediaSession?.setActionHandler("play", () => player.play());
navigator.mediaSession?.setActionHandler("pause", () => player.pause());
navigator.mediaSession?.setActionHandler("previoustrack", () => skip(-1));
navigator.mediaSession?.setActionHandler("nexttrack", () => skip(1));

const leaveRoomForDock = () => document.documentElement.style.setProperty("--dock", `${byId("dock").offsetHeight}px`);
new ResizeObserver(leaveRoomForDock).observe(byId("dock"));
history.scrollRestoration = "manual";
addEventListener("popstate", () => {
  loadState();
  show();
});

byId("key").value = keptKey();
setUpSettings(player, changeSetting);
loadState();
show();
