"""Whether a typed word is a given word of the mushaf, and where its marks say otherwise."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from nutq.script import DAGGER_ALIF, FATHATAN, KASRA, SHADDA, SUKUN, TATWEEL, split_letters
from nutq_quran.mushaf.alignment import Alignment
from nutq_quran.reading.disjoined import are_disjoined, unmarked_opening
from nutq_quran.reading.spelling import Letters
from nutq_quran.reading.word import Ending, Written, read_word
from nutq_quran.script import signs
from nutq_quran.script.letters import ALIF, HAMZA, MAQSURA, YAA, Letter, Sign, letter_at, spell, vowel_mark
from nutq_quran.script.signs import WASLA
from nutq_quran.script.south_asian import in_madinah_spelling, possible_spellings


class Agreement(NamedTuple):
    """`contradictions` holds the typed letters whose marks differ, by their places in the printed word.

    It is `loose` if it rests on a slack spelling that would be another word elsewhere, as ملك is for مَٰلِكِ.
    """

    identical: bool = False
    loose: bool = False
    omits_shadda: bool = False
    contradictions: tuple[tuple[int, Letter], ...] = ()
    pausal: bool = False
    """The only contradiction is one that a stop does away with, as in الرَّحِيمْ and عِوَجًا."""
    south_asian: bool = False
    """The typed word agrees only once it is rewritten in the Madinah spelling."""


IDENTICAL = Agreement(identical=True)

_ONE_ENCODING = str.maketrans(
    {signs.MUSHAF_SUKUN: SUKUN, signs.ROUND_ZERO: SUKUN}
    | {mark: vowel_mark(vowel, tanween=True) for mark, vowel in signs.TANWEEN.items()}
)
_DOTLESS_YAA = re.compile(f"(?<={KASRA}){MAQSURA}|{MAQSURA}(?=[{FATHATAN}-{SUKUN}])")


@lru_cache(maxsize=65536)
def compare(typed: str, printed: str, is_its_spelling: bool = False) -> Agreement | None:
    """How the typed word agrees with the printed one, or None if it is another word.

    `is_its_spelling` says that the typed letters are the word's modern spelling, however far from the print.
    """
    if typed == printed or _encoded_alike(typed) == _encoded_alike(printed):
        return IDENTICAL
    if are_disjoined(spell(printed)):
        return _as_disjoined(typed, printed)
    agreement = _by_letters(typed, printed, is_its_spelling)
    if agreement and not agreement.contradictions and not agreement.loose:
        return agreement
    rewritten = _as_south_asian(typed, printed)
    return rewritten if rewritten and (not agreement or _faults(rewritten) < _faults(agreement)) else agreement


def _faults(agreement: Agreement) -> tuple[int, bool]:
    return len(agreement.contradictions), agreement.loose


def _encoded_alike(word: str) -> str:
    word = word.translate(_ONE_ENCODING).replace(TATWEEL + DAGGER_ALIF, DAGGER_ALIF)
    return unicodedata.normalize("NFD", _DOTLESS_YAA.sub(YAA, word))


def _as_disjoined(typed: str, printed: str) -> Agreement | None:
    """يٰسٓ is يسٓ, but ألم is not الٓمٓ."""
    if opening := unmarked_opening(typed):
        return Agreement(south_asian=True) if opening == unmarked_opening(printed) else None
    has_hamza = any(letter.base == HAMZA for letter in spell(typed).letters)
    return None if has_hamza else _by_letters(typed, printed, is_its_spelling=False)


def _as_south_asian(typed: str, printed: str) -> Agreement | None:
    rewritten = in_madinah_spelling(typed)
    if rewritten == unicodedata.normalize("NFD", typed) or WASLA in typed:
        return None
    agreement = _by_letters(rewritten, printed, is_its_spelling=False)
    if (not agreement or any(_faults(agreement))) and _sound(printed) in map(_sound, possible_spellings(typed)):
        agreement = Agreement()
    return agreement._replace(south_asian=True) if agreement else None


@lru_cache(maxsize=16384)
def _sound(word: str) -> list[str]:
    """The phones, with the one imala as a long kasra, which is how South Asian editions write it."""
    return [sound.symbol.replace("e", "i") for sound in read_word(Written(word), False, Ending.JOINED)]


def _by_letters(typed: str, printed: str, is_its_spelling: bool) -> Agreement | None:
    alignment = Alignment(typed, printed, is_its_spelling)
    path, letters = alignment.path(), alignment.printed
    if path is None:
        return None
    pairs = [(alignment.typed[i], j) for i, j, step in path if step.typed and step.printed]
    contradictions = [(j, letter) for letter, j in pairs if _contradicts(letter, letters, j)]
    return Agreement(
        loose=any(step.loose for _, _, step in path),
        omits_shadda=any(j and letters[j].shadda and not letter.shadda for letter, j in pairs),
        contradictions=tuple([(letters.places[j], letter) for j, letter in contradictions]),
        pausal=len(contradictions) == 1 and _is_same_at_a_stop(contradictions[0][1], letters, contradictions[0][0]),
    )


def _contradicts(typed: Letter, letters: Letters, at: int) -> bool:
    printed = letters[at]
    if printed.base in (ALIF, WASLA) or printed.sign is Sign.SILENT:
        return False
    if typed.shadda and not printed.shadda and letters[at - 1].vowel:
        return True
    if typed.vowel:
        return (typed.vowel, typed.tanween) != (printed.vowel, printed.tanween)
    return typed.sukun and bool(printed.vowel)


def _is_same_at_a_stop(typed: Letter, letters: Letters, at: int) -> bool:
    """A last sukun, or a last vowel that differs only by its tanween."""
    printed, rest = letters[at], letters.all[at + 1 :]
    if typed.sukun:
        return all(letter.sign in (Sign.SILENT, Sign.SMALL) and letter.bare for letter in rest)
    if typed.vowel != printed.vowel or typed.tanween == printed.tanween:
        return False
    return [letter.base for letter in rest] == [ALIF] or (printed.tanween and not rest)


def with_typed_marks(printed: str, agreement: Agreement) -> str:
    """The printed word, with the typed marks wherever they contradict its own."""
    clusters = [letter.base + letter.marks for letter in split_letters(printed)]
    replaced = {*signs.VOWEL_MARKS, *signs.SMALL_MEEMS, SUKUN, signs.MUSHAF_SUKUN}
    for place, typed in agreement.contradictions:
        at = letter_at(place)
        base, marks = clusters[at][0], clusters[at][1:]
        kept = [mark for mark in marks if mark not in replaced or not (typed.vowel or typed.sukun)]
        vowel = SUKUN if typed.sukun else vowel_mark(typed.vowel, typed.tanween)
        shadda = SHADDA if typed.shadda and SHADDA not in kept else ""
        clusters[at] = base + shadda + vowel + "".join(kept)
        if vowel and at + 1 < len(clusters) and clusters[at + 1][0] in (signs.SMALL_WAW, signs.SMALL_YAA):
            clusters[at + 1] = ""
    return "".join(clusters)
