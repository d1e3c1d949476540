// The dialog of settings, and saving the audio.
import { api, send } from "./api.js";
import { byId, digits, element, say, setOptions } from "./dom.js";
import { NOTHING_TO_READ, explained } from "./messages.js";
import { chosenSection, verseRange } from "./places.js";
import { CHOICES, soundOptions, state, update } from "./state.js";

const fields = byId("settings").querySelector("form").elements;
const counts = (value) => (value === "2" ? say("twoCounts") : say("counts", Number(value)));
const LABELS = {
  repeat: digits,
  gap: (value) => (value === "0" ? say("noGap") : say("timesVerse", Number(value))),
  pace: say,
  munfasil: counts,
  muttasil: counts,
  aarid: counts,
  rate: (value) => `× ${digits(value)}`,
  endings: (value) => say(`endings-${value}`),
  size: (value) => say(`size-${value}`),
  marking: (value) => say(`marking-${value}`),
};
const DOWNLOAD_MILLISECONDS = 60_000;
let speakers = null;
let saving = null;

export function setUpSettings(player, onChange) {
  byId("show-settings").addEventListener("click", () => {
    showFields();
    byId("settings").showModal();
  });
  byId("settings").addEventListener("click", ({ target }) => target === byId("settings") && target.close());
  byId("settings").addEventListener("change", ({ target }) => {
    byId("saving").textContent = "";
    const value = target.type === "checkbox" ? (target.checked ? "1" : "") : target.value;
    update({ [target.name]: value, ...(target.name === "voice" && { backend: "" }) });
    if (target.name === "voice") showSpeakers();
    onChange(target.name);
  });
  byId("more").addEventListener("toggle", () => loadSpeakers().catch(report));
  byId("save").addEventListener("click", () => (saving ? saving.abort() : save(player.items, player.drill()).catch(report)));
}

function report(error) {
  byId("saving").textContent = error.name === "AbortError" ? "" : explained(error.message);
}

function showFields() {
  const isQuran = state.tab === "quran";
  byId("quran-settings").hidden = !isQuran;
  byId("text-settings").hidden = byId("mode-field").hidden = isQuran;
  for (const [name, label] of Object.entries(LABELS)) setOptions(fields[name], CHOICES[name].map((value) => [value, label(value)]), state[name]);
  for (const name of ["istiadha", "loop"]) fields[name].checked = Boolean(state[name]);
  const hasRange = state.kind === "sura" && chosenSection();
  for (const label of document.querySelectorAll(".range")) label.hidden = !hasRange;
  if (hasRange) {
    [fields.from.value, fields.to.value] = verseRange();
    fields.from.max = fields.to.max = chosenSection().length;
  }
  if (byId("more").open) loadSpeakers().catch(report);
}

async function loadSpeakers() {
  const [modes, working] = await Promise.all([api("modes"), speakers ?? api("page/speakers")]);
  speakers = working;
  setOptions(fields.mode, modes.map(({ name }) => [name, say(name)]), state.mode || modes.find((mode) => mode.default)?.name);
  showSpeakers();
}

// An address from another server may name a voice, back end or mode that this one lacks.
export async function dropWhatIsMissing() {
  if (!state.voice && !state.backend && !state.mode) return;
  await loadSpeakers();
  for (const name of ["voice", "backend", "mode"]) if (state[name] !== fields[name].value) update({ [name]: "" });
}

function showSpeakers() {
  setOptions(fields.voice, Object.keys(speakers).map((name) => [name, say(name)]), state.voice);
  setOptions(fields.backend, (speakers[fields.voice.value] ?? []).map((name) => [name, say(name)]), state.backend);
}

// MP3 of a constant bit rate can be joined end to end, so a text of any length is saved a piece at a time.
async function save(items, { repeat, gap }) {
  saving = new AbortController();
  byId("save").textContent = say("cancel");
  try {
    const { voice, backend, rate, settings } = soundOptions();
    const pieces = [];
    for (const [at, { text, mode, isFormula }] of items.entries()) {
      byId("saving").textContent = say("partOf", at + 1, items.length);
      const request = { input: text, mode, voice, model: backend, speed: rate, settings, response_format: "mp3" };
      if (gap && !isFormula) request.settings = { ...settings, "quran.gap": gap };
      const piece = await (await send("v1/audio/speech", request, saving.signal)).blob();
      pieces.push(...Array(isFormula ? 1 : repeat).fill(piece));
    }
    if (!pieces.length) throw new Error(NOTHING_TO_READ);
    const url = URL.createObjectURL(new Blob(pieces, { type: "audio/mpeg" }));
    const name = state.tab === "quran" ? `nutq-${state.kind}-${chosenSection().number}` : "nutq";
    element("a", { href: url, download: `${name}.mp3` }).click();
    setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_MILLISECONDS);
    byId("saving").textContent = say("saved");
  } finally {
    saving = null;
    byId("save").textContent = say("save");
  }
}
