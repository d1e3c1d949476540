// The user's own text, shown as it will be read. Each piece of a paragraph is an item for the player.
import { api } from "./api.js";
import { byId, element, say } from "./dom.js";
import { colour, whenNear } from "./drawing.js";
import { explained, isNothingToRead } from "./messages.js";
import { readingSettings, state } from "./state.js";

// A piece ends with the first sentence past this many characters, so that sound starts at once.
const SHORTEST_PIECE = 200, LONGEST_PIECE = 2000;
const OPENING = "﴿{(«ﵟ", CLOSING = "﴾})»ﵞ", SENTENCE_ENDS = ".!؟?\n";
// Only these may stay open past a line's end, so that a stray bracket does not join paragraphs.
const OPENING_A_VERSE = "﴿{ﵟ";

export function showText(text) {
  let paragraph = null;
  const paragraphs = [];
  const items = [...piecesOf(text)].map((piece, at, all) => {
    const item = { ...piece, node: element("span", {}, piece.text), words: [], title: () => (all.length > 1 ? say("partOf", at + 1, all.length) : "") };
    setText(item, piece.text);
    if (!paragraph || piece.opensLine) paragraphs.push((paragraph = element("p")));
    paragraph.append(item.node, " ");
    whenNear(item.node, () => item.prepare().catch(() => {}));
    return item;
  });
  byId("doubt-hint").hidden = true;
  byId("reading").classList.toggle("in-pieces", items.length > 1);
  byId("reading").replaceChildren(...paragraphs);
  return items;
}

// Cuts at line ends and after sentences, but not inside a quotation unless it is too long to be one.
function* piecesOf(text) {
  let [start, open] = [0, []];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at] ?? "\n";
    if (OPENING.includes(character)) open.push(character);
    if (CLOSING.includes(character)) open.pop();
    if (character === "\n") open = open.filter((bracket) => OPENING_A_VERSE.includes(bracket));
    const length = at - start;
    const endsSentence = character === " " && length > SHORTEST_PIECE && SENTENCE_ENDS.includes(text[at - 1]);
    const mustEnd = at === text.length || (length > LONGEST_PIECE && /\s/.test(character));
    if (!mustEnd && (open.length || !(character === "\n" || endsSentence))) continue;
    if (text.slice(start, at).trim()) yield { start, text: text.slice(start, at), opensLine: text[start - 1] === "\n" };
    [start, open] = [at + 1, []];
  }
}

function setText(item, text) {
  let reading = null;
  item.text = text;
  item.mode = state.mode || null;
  item.request = { text, mode: item.mode };
  item.prepare = () => (reading ??= read(item).catch((error) => {
    reading = null;
    throw error;
  }));
}

async function read(item) {
  const { request } = item;
  let answer;
  try {
    answer = await api("page/read", { ...request, settings: readingSettings() });
  } catch (error) {
    item.node.replaceChildren(item.text, warningOf(error.message));
    if (isNothingToRead(error)) return;
    throw error;
  }
  if (request !== item.request) return;
  item.words = [];
  const sentences = answer.sentences.map((sentence) => (sentence.mode === "quran" ? recited : spoken)(sentence, item));
  item.node.replaceChildren(...sentences.flat(), ...answer.warnings.map(warningOf));
  if (item.words.some((word) => word.doubtful)) byId("doubt-hint").hidden = false;
  item.node.dispatchEvent(new CustomEvent("words", { bubbles: true }));
}

const warningOf = (message) => worded(element("span", { class: "warning", "data-message": message }));

function worded(warning) {
  const { lang, dir } = document.documentElement;
  return Object.assign(warning, { lang, dir, textContent: explained(warning.dataset.message) });
}

export const rewordWarnings = () => byId("reading").querySelectorAll(".warning").forEach(worded);

function spoken(sentence, item) {
  return sentence.words.flatMap((word) => {
    const node = element("span", { class: word.doubtful ? "word doubtful" : "word" }, word.text);
    if (word.doubtful) node.setAttribute("aria-description", say("doubtful"));
    item.words.push({ ...word, node });
    return [node, `${word.punctuation} `];
  });
}

function recited(sentence, item) {
  const words = sentence.words.map((word) => ({ ...word, isRecited: true, node: element("span", { class: "word" }, word.text) }));
  item.words.push(...words);
  // The pause marks decide the colours at the stops, so they are drawn too.
  const marks = words.map((word) => word.punctuation.replace(/[ ،.]|۝[٠-٩]*/g, ""));
  const text = words.map((word, at) => word.text + marks[at]).join(" ");
  const quotation = element("span", { class: "recited" }, ...words.flatMap((word, at) => (at ? [" ", word.node] : word.node)));
  whenNear(quotation, () => colour({ text, mode: "quran" }, words.map((word) => word.node)));
  return ["﴿", quotation, "﴾ "];
}

// Writes a word's chosen reading into the text, where its marks then decide. Returns the word's new span.
export function replaceWord(items, item, word, reading) {
  // Spans count code points, and JavaScript's strings do not.
  const characters = Array.from(item.text);
  const [start, end] = word.span;
  const text = [...characters.slice(0, start), reading, ...characters.slice(end)].join("");
  state.text = state.text.slice(0, item.start) + text + state.text.slice(item.start + item.text.length);
  for (const later of items.slice(items.indexOf(item) + 1)) later.start += text.length - item.text.length;
  setText(item, text);
  return [start, start + Array.from(reading).length];
}
