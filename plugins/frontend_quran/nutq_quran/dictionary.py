"""The exception dictionary: words that are not said as they are written."""

import re
from functools import lru_cache

from nutq import Entry
from nutq.script import split_letters
from nutq_quran.script.letters import Letter, Sign, spell

# The King Fahd Complex's text leaves out the small waw of this word's first madd.
_IN_THE_MUSHAF = {spell("لِيَسُـُٔواْ").letters[:-1]: "لِيَسُوٓءُوا۟"}

# Even careful writers leave these unmarked.
_UNMARKED = {"في": "فِي", "ما": "مَا", "لا": "لَا", "يا": "يَا", "إلى": "إِلَى", "على": "عَلَى"}

# Everyday spelling hides a long vowel in these stems, or shows one that is not said. Each comes with a pattern of
# the letters that may follow it, which keep their typed marks.
_PRONOUN = "(?:ه|ها|هما?|هن|ك|كما?|كن|ي|ني|نا)?"
_STEMS = {
    "هَٰ": "ذا|ذه|ذان|ذين|كذا|هنا",
    "هَٰٓؤُلَا": "ء",
    "ذَٰلِ": "ك(?:ما?|ن)?",
    "لَٰكِ": f"ن(?:ا|ما|{_PRONOUN})",
    "إِلَٰ": f"ه(?:ا|ين|ية|{_PRONOUN})",
    "رَحْمَٰ": "ن",
    "سَمَٰ": "وات",
    "دَاوُۥ": "د",
    "أَنَا۠": "",
    "أُو۟لَٰٓئِ": "كم?",
    "أُو۟لُ": "وا?",
    "أُو۟لِ": "ي",
    "أُو۟لَا": "[تء]",
}
_PROCLITICS = "ء?[وف]?[بكل]?(?:[اٱ]?ل)?"


def _written(stem: str) -> list[Letter]:
    return [letter for letter in spell(stem).letters if letter.sign is not Sign.SMALL]


def _bases(letters: list[Letter] | tuple[Letter, ...]) -> str:
    return "".join([letter.base for letter in letters])


_PATTERNS = {stem: re.compile(f"{_PROCLITICS}({_bases(_written(stem))})(?:{rest})") for stem, rest in _STEMS.items()}


@lru_cache(maxsize=32768)
def look_up(word: str, everyday: bool) -> Entry | None:
    if respelling := _IN_THE_MUSHAF.get(spell(word).letters[:-1]):
        return Entry(respelling=respelling)
    if not everyday:
        return None
    if word in _UNMARKED:
        return Entry(spelling=_UNMARKED[word])
    respelling = next(filter(None, (_respell(word, stem) for stem in _STEMS)), None)
    return Entry(respelling=respelling) if respelling else None


def _respell(word: str, stem: str) -> str | None:
    letters, places = spell(word)
    match = _PATTERNS[stem].fullmatch(_bases(letters))
    if not match or not any(letter.vowel for letter in letters):
        return None
    start, end = match.span(1)
    for at, (typed, wanted) in enumerate(zip(letters[start:end], _written(stem), strict=True)):
        if typed.vowel not in ("", wanted.vowel) or (typed.shadda and at):
            return None
    clusters = [letter.base + letter.marks for letter in split_letters(word)]
    return "".join([*clusters[: places[start] // 2], stem, *clusters[places[end - 1] // 2 + 1 :]])
