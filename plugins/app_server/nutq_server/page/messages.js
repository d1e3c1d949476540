// The server's errors and warnings, for people at the page: in its language, with no line numbers and no flags.
import { arabicDigits, inArabic } from "./dom.js";
import { TRANSLATIONS } from "./translations.js";

export const NOTHING_TO_READ = "nothing to read";

const PLACE = /^line \d+, column \d+: /;
const NAMES_AN_OPTION = /(^|\s)--?[a-z]|`nutq |pip install|input format|the setting/;
// The user's own words, as Python quotes them. Each is set aside under a number, so that no phrase is found in it.
const QUOTED = /(?<!\w)(['"])(.*?)\1(?!\w)/g;
const SET_ASIDE = /‹(\d+)›/g;
const VERSE_NUMBER = /^\d+:\d+$/;

const PHRASES = TRANSLATIONS.flatMap(([phrases, arabic, english]) => phrases.map((phrase) => ({ pattern: patternOf(phrase), arabic, english })));

export const isNothingToRead = (error) => error.message.startsWith(NOTHING_TO_READ);

export function explained(message) {
  const quotations = [];
  const setAside = (quotation) => `‹${quotations.push(quotation) - 1}›`;
  const clauses = message.replace(PLACE, "").replace(QUOTED, setAside).split("; ");
  if (inArabic()) return `${arabicOf(clauses)}.`.replace(SET_ASIDE, (_, at) => `«${quotations[at].slice(1, -1)}»`);
  return `${englishOf(clauses)}.`.replace(SET_ASIDE, (_, at) => quotations[at]);
}

function patternOf(phrase) {
  const literals = phrase.split("{}").map((literal) => literal.replace(/[.*+?()[\]|\\^$]/g, "\\$&"));
  return new RegExp(literals.join("(\\S+)"));
}

const phraseIn = (clause) => PHRASES.find(({ pattern }) => pattern.test(clause));

function arabicOf(clauses) {
  const translated = clauses.filter(phraseIn).map((clause) => {
    const { pattern, arabic } = phraseIn(clause);
    const filled = pattern.exec(clause);
    return arabic.replace(/\{(\d)\}/g, (_, at) => filled[at].replace(VERSE_NUMBER, arabicDigits));
  });
  if (translated.length) return [...new Set(translated)].join("؛ ");
  // A message that is not known here, such as a plugin's, still names the words that it is about.
  const words = clauses[0].match(SET_ASIDE);
  return words ? `راجع ${words.join(" و")}، فقد لا يُقرأ كما كُتب` : "قد لا يُقرأ هذا كما كُتب";
}

function englishOf(clauses) {
  const reworded = clauses.map((clause) => phraseIn(clause)?.english ?? clause);
  const sentence = reworded.filter((clause, at) => at === 0 || !NAMES_AN_OPTION.test(clause)).join("; ");
  const opensWithFileName = /^\S+\.\w/.test(sentence);
  return opensWithFileName ? sentence : sentence.charAt(0).toUpperCase() + sentence.slice(1);
}
