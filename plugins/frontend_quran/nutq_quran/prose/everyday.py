"""A word of the mushaf in everyday spelling with all its marks, as a front end for prose can read it."""

from functools import lru_cache

from nutq.script import DAGGER_ALIF, DAMMA, SHADDA, SUKUN, SUN_LETTERS
from nutq_quran.mushaf.alignment import Alignment
from nutq_quran.mushaf.text import mushaf
from nutq_quran.reading.disjoined import are_disjoined, vowelled_names
from nutq_quran.reading.spelling import LENGTHENS, Letters, settle
from nutq_quran.script.letters import ALIF, HAMZA, WAW, Sign, letter_at, spell, vowel_mark
from nutq_quran.script.signs import WASLA


def vowelled_everyday(position: int) -> str:
    """The word at a position. It may be several words in everyday spelling, as يَا أَيُّهَا is."""
    return _vowelled(mushaf().everyday[position], mushaf().words[position])


@lru_cache(maxsize=8192)
def _vowelled(everyday: str, printed: str) -> str:
    if are_disjoined(spell(printed)):
        return vowelled_names(printed)
    written = everyday.replace(" ", "").replace("آ", "ءا")
    alignment = Alignment(written, printed, is_its_spelling=True)
    path = alignment.path() if everyday and everyday != "آلله" else None
    if path is None:
        return _as_it_sounds(settle(spell(printed), everyday=False))
    letters, places = alignment.printed, spell(written).places
    marks = [""] * len(written)
    for typed, at, step in path:
        if step.typed and step.printed:
            marks[letter_at(places[typed])] = _marks(letters, at)
        elif step.printed and typed and _is_hidden_alif(letters, at):
            marks[letter_at(places[typed - 1])] += DAGGER_ALIF
        elif step.printed and letters[at].base == WAW and letters[at].sign is Sign.SMALL and letters[at + 1].vowel:
            marks[letter_at(places[typed - 1])] += WAW  # دَاوُودَ
    spelled = _with_marks(everyday, marks)
    # A silent alif after a waw with a vowel would be taken for a madd, as in وَرَأَوُا.
    return spelled.removesuffix(ALIF) if spelled.endswith(WAW + DAMMA + ALIF) else spelled


def _with_marks(everyday: str, marks: list[str]) -> str:
    """Each letter with its marks. A space has none in the list, and آ has those of two letters, but shows none."""
    spelled, at = "", 0
    for letter in everyday:
        if letter == " ":
            spelled += letter
        elif letter == "آ":
            spelled += letter
            at += 2
        else:
            spelled += letter + marks[at]
            at += 1
    return spelled


def _is_hidden_alif(letters: Letters, at: int) -> bool:
    return letters[at].base == ALIF and letters[at].sign is Sign.SMALL and at - 1 != letters.name_of_god


def _marks(letters: Letters, at: int) -> str:
    """Without the shadda that shows an idgham, and with the sukun that the mushaf leaves off before one."""
    letter, previous = letters[at], letters[at - 1]
    if letter.base in (ALIF, WASLA) or letter.sign is Sign.SILENT:
        return ""
    follows_merged = previous.bare and previous.base not in (*LENGTHENS, WASLA) and at - 1 != letters.article
    shadda = SHADDA if letter.shadda and at and not follows_merged else ""
    if letter.vowel:
        return shadda + vowel_mark(letter.vowel, letter.tanween)
    is_madd = LENGTHENS.get(letter.base) == previous.vowel or (
        letter.base in LENGTHENS and previous.sign is Sign.SILENT
    )
    is_sun_lam = at == letters.article and letters[at + 1].base in SUN_LETTERS
    return shadda if is_madd or is_sun_lam else SUKUN


def _as_it_sounds(letters: Letters) -> str:
    """For the few words whose everyday spelling is not known."""
    spelled = ""
    for at, letter in enumerate(letters.all):
        is_silah = letter.sign is Sign.SMALL and letter.base != ALIF and letters[at - 1].base == "ه"
        is_unwritten = letter.sign is Sign.SILENT or is_silah
        if letter.base == HAMZA and at == 0:
            spelled += ("إ" if letter.vowel == "i" else "أ") + _marks(letters, at)
        elif not is_unwritten or (letter.base == ALIF and at == len(letters.all) - 1):
            spelled += letter.base.replace(WASLA, ALIF) + _marks(letters, at)
    return spelled
