"""One plain spelling for the many ways in which the same Arabic text can be encoded."""

import re
import unicodedata
from functools import lru_cache

from nutq.script import DAGGER_ALIF, LOOKALIKES, SHADDA, SUKUN, TATWEEL, split_letters
from nutq_msa.script.marks import MARK_OF, MARKS, TANWEEN_OF, in_order, skeleton

LIGATURES = "ﷺﷻ﷽﷼\ufdfe\ufdff" + "".join(map(chr, range(0xFD40, 0xFD50)))
"""Those that stand for words of their own, and are named and not decomposed."""
FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
LATIN_LETTERS = "A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ"
PERSIAN_YA = "ی"
HAMZA_MARKS = "\u0653\u0654\u0655"
VERSE_BRACKETS = "\ufd5e\ufd5f"
"""Two ligatures that the King Fahd Complex's publishing fonts draw as ornate brackets."""

_KEPT = LIGATURES + VERSE_BRACKETS + FRACTIONS + "²³™№"
_PLAIN = {
    **LOOKALIKES,
    **dict(zip("ےېٱٲٳڨڭݣڥڢڧژۆۇ", "يياأإگگگڤفقجوو", strict=True)),
    **dict(zip("٪٫٬؉−–—‒―‐‑’‘⁄∕۔", "%.,‰-------''//.", strict=True)),
    **dict(zip("\u06e1\u08f0\u08f1\u08f2", SUKUN + "\u064b\u064c\u064d", strict=True)),
    **dict(zip("⩽⩾≦≧", "≤≥≤≥", strict=True)),
    "\u200b": " ",
}
_QURANIC_SIGNS = re.compile("[\u0610-\u061a\u0656-\u065f\u06d6-\u06ed\u08d3-\u08ff]")

# Text copied from a PDF often has the two letters of a lam-alif the wrong way round: األول.
_TURNED_LIGATURE = re.compile("^([وف]?[بك]?ا)([اأإآ])ل(?=.)")
_DOTLESS_YA = re.compile(f"ى(?![{MARKS}]*({DAGGER_ALIF}|$))")
_DRAWN_OUT = re.compile(r"(ا)\1{2,}|([وي])\2{2,}|((.)\4)\4{2,}")
_ENDS_IN_ALIF = re.compile("[وف]?[بل]?(إلی|الی|علی|حتی|متی|لدی|سوی|أخری|كبری|موسی|عیسی|مصطفی|مستوی|مستشفی|إحدی)")


@lru_cache(maxsize=4096)
def plain(character: str) -> str:
    """What a character stands for, which may be nothing, or several letters."""
    if character in _KEPT:
        return character
    if character.isspace():
        return " "
    if character in _PLAIN:
        return _PLAIN[character]
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.digit(character))
    if category == "Cf" or _QURANIC_SIGNS.match(character) or "\ufe00" <= character <= "\ufe0f":
        return ""
    decomposed = unicodedata.normalize("NFKC", character).lstrip(" ")
    if decomposed == character:
        return character
    parts = "".join([plain(part) for part in decomposed])
    stands_apart = category in ("No", "So")  # A footnote's ¹ is no part of the number before it.
    return " " + parts if stands_apart else parts


def clean_word(text: str) -> str:
    """An Arabic word with no tatweel, and with one vowel at most on each letter."""
    text = text.replace(TATWEEL + "\u0654", "ئ").replace(TATWEEL, "")
    text = in_order(re.sub(f"[ىی](?=[{MARKS}]*\u0654)", "ي", text))
    text = re.sub(f"[{HAMZA_MARKS}]", "", text).lstrip(MARKS)
    if PERSIAN_YA in text:
        if _ENDS_IN_ALIF.fullmatch(text):
            text = text[:-1] + "ى"
        text = re.sub(f"(?<=[\u064b\u064e]){PERSIAN_YA}$|(?<=\u064e\u0651){PERSIAN_YA}$", "ى", text)
        text = text.replace(PERSIAN_YA, "ي")
    text = _DOTLESS_YA.sub("ي", text)
    text = _DRAWN_OUT.sub(r"\1\2\3", _TURNED_LIGATURE.sub(r"\1ل\2", text))
    return text if text == skeleton(text) else _one_vowel_each(text)


def _one_vowel_each(text: str) -> str:
    written: list[str] = []
    for letter in split_letters(text):
        vowel = (TANWEEN_OF if letter.tanween else MARK_OF).get(letter.vowel, "")
        others = (SHADDA, DAGGER_ALIF) if vowel else (SHADDA, SUKUN, DAGGER_ALIF)
        written += [letter.base, vowel, *(mark for mark in others if mark in letter.marks)]
    return "".join(written)
