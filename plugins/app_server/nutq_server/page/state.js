// The passage and the settings, which live in the address so that it can be shared.
export const CHOICES = {
  tab: ["quran", "text"],
  lang: ["ar", "en"],
  kind: ["sura", "juz", "hizb", "page"],
  repeat: ["1", "2", "3", "5", "7", "10"],
  gap: ["0", "0.5", "1", "1.5", "2"],
  pace: ["tahqiq", "tadwir", "hadr"],
  munfasil: ["2", "3", "4", "5"],
  muttasil: ["4", "5", "6"],
  aarid: ["2", "4", "6"],
  rate: ["0.5", "0.75", "1", "1.25", "1.5", "2", "3"],
  endings: ["full", "sure", "none"],
  size: ["small", "medium", "large", "largest"],
  marking: ["signs", "colours", "none"],
  hide: ["1"],
  istiadha: ["1"],
  loop: ["1"],
};
const DEFAULTS = {
  tab: "quran", lang: "ar", kind: "sura", number: "1", verse: "", from: "", to: "", hide: "", istiadha: "", loop: "",
  repeat: "1", gap: "0", pace: "tadwir", munfasil: "4", muttasil: "4", aarid: "4", size: "medium", marking: "signs",
  rate: "1", endings: "full", voice: "", backend: "", mode: "", text: "",
};
const LONGEST_SHARED_TEXT = 2000;
const STORED = "nutq";

export const state = { ...DEFAULTS };

// With no address to go by, a visitor comes back to where they were.
export function loadState() {
  const stored = new URLSearchParams(remembered());
  const given = location.hash.length > 1 ? new URLSearchParams(location.hash.slice(1)) : stored;
  const unshared = { lang: stored.get("lang"), text: history.state?.text ?? state.text };
  for (const [name, usual] of Object.entries(DEFAULTS)) {
    const value = given.get(name) ?? unshared[name] ?? null;
    state[name] = value !== null && (CHOICES[name]?.includes(value) ?? true) ? value : usual;
  }
}

// The browser's Back button returns from a new place. A text too long for the address is kept in the history.
export function update(changes, { isNewPlace = false } = {}) {
  Object.assign(state, changes);
  const isPlace = (name) => name === "number";
  const isShared = (name) => name !== "text" || (state.tab === "text" && state.text.length <= LONGEST_SHARED_TEXT);
  const shared = Object.entries(state).filter(([name, value]) => (isPlace(name) || value !== DEFAULTS[name]) && isShared(name));
  const address = new URLSearchParams(shared).toString();
  const entry = state.tab === "text" ? { text: state.text } : null;
  const hasMoved = location.hash !== `#${address}` || history.state?.text !== entry?.text;
  history[isNewPlace && hasMoved ? "pushState" : "replaceState"](entry, "", `#${address}`);
  remembered(address);
}

// Stores a value, or with none given, fetches it. A browser may forbid storage, and the page works without it.
function kept(storage, value) {
  try {
    return value === undefined ? (window[storage].getItem(STORED) ?? "") : window[storage].setItem(STORED, value);
  } catch {
    return "";
  }
}

const remembered = (address) => kept("localStorage", address);

// The server's key lasts as long as the browser's tab, and is never in the address.
export const keptKey = (key) => kept("sessionStorage", key);

export function readingSettings() {
  const names = { pace: "quran.pace", munfasil: "quran.munfasil", muttasil: "quran.muttasil", aarid: "quran.aarid", endings: "msa.endings" };
  const changed = Object.entries(names).filter(([name]) => state[name] !== DEFAULTS[name]);
  return Object.fromEntries(changed.map(([name, setting]) => [setting, state[name]]));
}

export function soundOptions() {
  const rate = state.tab === "text" ? Number(state.rate) : 1;
  return { voice: state.voice || null, backend: state.backend || null, rate, settings: readingSettings() };
}
