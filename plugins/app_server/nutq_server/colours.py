"""The colours of a printed Tajweed mushaf, for each character of a recited text."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple
from unicodedata import category

from nutq import Phone
from nutq.phonology import PAUSE, VOWELS
from nutq.script import SUKUN

_SMALL_LETTERS = "\u0670\u06e5\u06e6\u06e7"
_MADD_LETTERS = "اويىآ"
_MADDAH = "\u0653"
_PAUSE_MARKS = "\u06d6\u06d7\u06d8\u06d9\u06da\u06db\u06dc\u06e4"
_WASLA = "ٱ"
_SILAH_LETTERS = ("\u06e5", "\u06e6")
_SILENT_SIGNS = (_WASLA, SUKUN, "\u06df", *_SILAH_LETTERS)
_COMPLEX_SUKUN = "\u06e1"
_NAME_OF_GOD = re.compile("لل[\u064e\u0651\u0670]+ه(?!.?[وب])")
_NATURAL_COUNTS, _LONGEST_COUNTS = 2, 6

_OPTIONAL_MADDS = {"madd_aarid", "madd_leen"}
_SEPARABLE_MADDS = {"madd_munfasil", "madd_silah_kubra"}
_PLAIN_MADDS = {"madd_iwad", "madd_badal"}
_HUMMED = {"ghunnah", "ikhfa", "ikhfa_shafawi", "iqlab", "idghaam_ghunnah", "idghaam_shafawi"}
_MERGED = {
    "lam_shamsiyyah",
    "idghaam_ghunnah",
    "idghaam_no_ghunnah",
    "idghaam_mutamathilayn",
    "idghaam_mutajanisayn",
    "idghaam_mutaqaribayn",
}
# Where two fall on one character, the later one shows.
_PRECEDENCE = ("silent", "tafkhim", "qalqalah", "ghunnah", "madd-natural", "madd-optional", "madd-long", "madd-longest")


class Colour(NamedTuple):
    name: str
    counts: int | None = None


def colours_of(text: str, phones: Sequence[Phone]) -> dict[int, Colour]:
    """The colour of each character that has one, by its offset."""
    painted = [(at, Colour("silent")) for at in _unsounded(text, phones)]
    for phone, following in pairwise([*phones, None]):
        if phone and phone.rules and phone.symbol != PAUSE:
            painted += _painted(text, phone, following)
    painted = [(at, colour) for at, colour in painted if text[at] not in _PAUSE_MARKS]
    return dict(sorted(painted, key=lambda pair: _PRECEDENCE.index(pair[1].name)))


def in_the_fonts_spelling(text: str, phones: Sequence[Phone]) -> str:
    """Other editions' sukun is the font's sign for a silent letter, so each is given the sign that the font expects."""
    silent = set(_unsounded(text, phones))
    signs = [_COMPLEX_SUKUN if sign == SUKUN and at not in silent else sign for at, sign in enumerate(text)]
    return "".join(signs).replace("\u06df", SUKUN)


def _painted(text: str, phone: Phone, following: Phone | None) -> list[tuple[int, Colour]]:
    """The characters that a phone's rules colour."""
    rules = set(phone.rules)
    if phone.counts and any(rule.startswith("madd") for rule in rules):
        return _madd(text, phone)
    is_doubled = following is not None and following.symbol == phone.symbol
    letter = _letter_at(text, phone.span[0])
    if rules & _MERGED and is_doubled and following and following.span[0] not in letter:
        name = "" if _NAME_OF_GOD.match(text, letter.start) else "silent"
    elif rules & _HUMMED:
        name = "ghunnah"
    elif any(rule.startswith("qalqalah") for rule in rules):
        name = "qalqalah"
    else:
        name = "tafkhim" if "raa_tafkhim" in rules and phone.symbol not in VOWELS else ""
    # A tanween is coloured without the letter that carries it.
    places = range(*phone.span) if is_mark(text[phone.span[0]]) else letter
    return [(at, Colour(name)) for at in places] if name else []


def _madd(text: str, phone: Phone) -> list[tuple[int, Colour]]:
    """The characters that a madd colours. A natural one has a colour only where no full letter shows it."""
    letter = _letter_at(text, phone.span[0])
    small = [at for at in letter if text[at] in _SMALL_LETTERS]
    is_on_marks = is_mark(text[phone.span[0]])
    places = [at for at in letter if at in small or text[at] == _MADDAH] if small and is_on_marks else list(letter)
    if _OPTIONAL_MADDS.intersection(phone.rules):
        name = "madd-optional"
    elif phone.counts == _NATURAL_COUNTS:
        is_plainly_written = text[phone.span[0]] in _MADD_LETTERS and not small
        is_plainly_written = is_plainly_written and not _SEPARABLE_MADDS.intersection(phone.rules)
        if is_plainly_written or (not small and _PLAIN_MADDS.intersection(phone.rules)):
            return []
        name = "madd-natural"
    else:
        name = "madd-longest" if phone.counts == _LONGEST_COUNTS else "madd-long"
    return [(at, Colour(name, phone.counts)) for at in places]


def _unsounded(text: str, phones: Sequence[Phone]) -> Iterator[int]:
    """The characters of the letters that are not heard: those marked as silent, and a silah at a stop."""
    sounded = {_letter_at(text, phone.span[0]).start for phone in phones if phone.symbol != PAUSE}
    for at, character in enumerate(text):
        if character in _SILENT_SIGNS and (letter := _letter_at(text, at)).start not in sounded:
            yield from letter


def _letter_at(text: str, at: int) -> range:
    """The offsets of a letter and its marks, given one of them."""
    start, end = at, at + 1
    while start and is_mark(text[start]):
        start -= 1
    while end < len(text) and is_mark(text[end]):
        end += 1
    return range(start, end)


def is_mark(character: str) -> bool:
    return category(character) == "Mn"
