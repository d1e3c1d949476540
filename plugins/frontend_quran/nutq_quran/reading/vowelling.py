"""Whether a word carries enough marks to be read without the mushaf."""

from functools import lru_cache

from nutq_quran.reading.disjoined import are_disjoined
from nutq_quran.reading.spelling import LENGTHENS, Letters, settle
from nutq_quran.script.letters import ALIF, Sign, spell
from nutq_quran.script.signs import WASLA


@lru_cache(maxsize=8192)
def unmarked_letters(word: str) -> int | None:
    """How many letters would be read with a sukun that is not typed, or None if the word cannot be read so."""
    spelling = spell(word)
    if are_disjoined(spelling):
        return 0
    if not any(letter.vowel for letter in spelling.letters):
        return None
    letters = settle(spelling, everyday=True)
    last = len(letters.all) - 1
    unmarked = [at for at in range(last + 1) if _lacks_mark(letters, at)]
    for at in unmarked:
        previous = letters[at - 1]
        follows_vowel = previous.vowel or previous.base == WASLA or (at == last and _is_madd(letters, at - 1))
        if not follows_vowel or (letters[at].shadda and at != last):
            return None
    return len([at for at in unmarked if not _merges_or_hides(letters, at)])


def is_vowelled(word: str) -> bool:
    return unmarked_letters(word) == 0


def _lacks_mark(letters: Letters, at: int) -> bool:
    letter = letters[at]
    needs_none = letter.base in (ALIF, WASLA) or letter.sign is Sign.SILENT or at == letters.article
    return not (letter.vowel or letter.sukun or needs_none or _is_madd(letters, at))


def _merges_or_hides(letters: Letters, at: int) -> bool:
    """The mushaf leaves such letters bare on purpose: أَنتُم, عَبَدتُّمْ, بَسَطتَ."""
    return letters[at].base in "نم" or letters[at + 1].shadda or letters.bases[at : at + 2] == "طت"


def _is_madd(letters: Letters, at: int) -> bool:
    previous = letters[at - 2] if letters[at - 1].sign is Sign.SILENT else letters[at - 1]
    return not letters[at].shadda and LENGTHENS.get(letters[at].base) == previous.vowel
