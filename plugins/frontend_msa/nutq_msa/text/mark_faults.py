"""Marks that a word cannot have: two vowels on a letter, and a misplaced shadda, tanween or madd."""

import re
from collections.abc import Iterator, Sequence

from nutq.script import SHADDA, Letter
from nutq_msa.lexicon.analysis import forms_of
from nutq_msa.script.marks import ALIFS, MARK_OF, TANWEEN_OF, join_letters, make_letter
from nutq_msa.script.shape import Shape, shape_of

_VOWEL_NAMES = {"a": "fatha", "u": "damma", "i": "kasra"}
_VOWEL_BEFORE = {"ا": "a", "ى": "a", "و": "u", "ي": "i"}

Fault = tuple[str, str, int, Letter]
"""The kind of error, what is wrong, which letter has the wrong marks, and that letter put right."""


def mark_faults(letters: Sequence[Letter]) -> Iterator[Fault]:
    shape = shape_of("".join([letter.base + letter.marks for letter in letters]))
    for at, letter in enumerate(letters):
        if letter.marks and (
            fault := _two_vowels(letter, at)
            or _bad_shadda(letters, at)
            or _bad_tanween(letters, shape, at)
            or _bad_madd(shape, at)
        ):
            yield fault


def _with_vowel(letter: Letter, vowel: str) -> Letter:
    return make_letter(letter.base, vowel + SHADDA if letter.shadda else vowel)


def _two_vowels(letter: Letter, at: int) -> Fault | None:
    """Two different vowels, or a vowel and a sukun. A vowel beside its own tanween is only a repeated mark."""
    if len(letter.marks) == 1:
        return None
    vowels = [name for vowel, name in _VOWEL_NAMES.items() if {MARK_OF[vowel], TANWEEN_OF[vowel]} & set(letter.marks)]
    if letter.sukun:
        vowels.append("sukun")
    if len(vowels) < 2:
        return None
    message = f"{letter.base} has both {' and '.join(vowels)}"
    return "two_vowels", message, at, _with_vowel(letter, (TANWEEN_OF if letter.tanween else MARK_OF)[letter.vowel])


def _bad_shadda(letters: Sequence[Letter], at: int) -> Fault | None:
    """A shadda where none can stand. One after ى, or the alif of لا or a tanween, is meant for the letter before."""
    letter = letters[at]
    if not letter.shadda or (at > 0 and letter.base not in "اآىةإ"):
        return None
    if at > 0 and letter.base in ALIFS and (letter.base == "ى" or letters[at - 1].base == "ل" or letter.tanween):
        return None
    message = f"{letter.base} cannot take a shadda" if at else "a word cannot begin with a shadda"
    return "misplaced_shadda", message, at, make_letter(letter.base, letter.marks.replace(SHADDA, ""))


def _bad_tanween(letters: Sequence[Letter], shape: Shape, at: int) -> Fault | None:
    letter = letters[at]
    if not letter.tanween:
        return None
    if not re.fullmatch("[اىو]?", "".join([later.base for later in letters[at + 1 :]])):
        return "misplaced_tanween", "tanween stands in the middle of a word", at, _with_vowel(letter, "")
    if _surely_has_article(shape):
        mended = _with_vowel(letter, "" if letter.base in ALIFS else MARK_OF[letter.vowel])
        return "misplaced_tanween", "a word with the article cannot take tanween", at, mended
    return None


def _surely_has_article(shape: Shape) -> bool:
    """The unmarked ال of والدٌ, بالغاً or التزامٌ is no article."""
    if shape.article is None:
        return False
    if shape.letters[shape.article].sukun or shape.letters[shape.stem].shadda:
        return True
    forms = forms_of("".join([letter.base for letter in shape.letters]))
    if forms:
        return all(form.prefix.article for form in forms)
    return shape.particles == 0 and shape.letters[shape.stem].base != "ت" and bool(shape.letters[shape.stem].vowel)


def _bad_madd(shape: Shape, at: int) -> Fault | None:
    """Whether the letter after this one is a madd letter that does not suit it."""
    if at + 1 == len(shape.letters) or at < shape.stem:
        return None
    letter, madd = shape.letters[at : at + 2]
    wanted = _VOWEL_BEFORE.get(madd.base)
    if wanted is None or madd.vowel or madd.shadda or letter.tanween or letter.vowel == wanted:
        return None
    if madd.base in ALIFS:
        is_wrong = (bool(letter.vowel) or letter.sukun) and not _has_silent_alif(shape.letters, at)
    else:
        is_wrong = letter.vowel not in ("", "a") and (madd.sukun or _is_vowelless(shape, at + 1))
    if not is_wrong:
        return None
    message = f"the madd letter {madd.base} follows a {_VOWEL_NAMES.get(letter.vowel, 'sukun')}"
    return "madd_mismatch", message, at, _with_vowel(letter, MARK_OF[wanted])


def _has_silent_alif(letters: Sequence[Letter], at: int) -> bool:
    """رَمَوْا, the helping damma of رَمَوُا الْكُرَةَ, مِائَة, and the بِالـ before a number."""
    letter = letters[at]
    if at + 2 == len(letters):
        has_helping_damma = letter.vowel == "u" and at > 0 and letters[at - 1].vowel == "a"
        return letter.base == "و" and (letter.sukun or has_helping_damma)
    return letter.vowel == "i" and letter.base + letters[at + 2].base in ("مئ", "بل")


def _is_vowelless(shape: Shape, at: int) -> bool:
    """Whether an unmarked و or ي has no vowel, and is not just a letter that the writer left unmarked."""
    later = shape.letters[at + 1 :]
    if later and (later[0].base in "اىةوي" or later[0].shadda or later[0].sukun):
        return False
    if not all(letter.marks or letter.base in "اىوي" for letter in (*shape.letters[shape.stem : at], *later[:-1])):
        return False
    return not forms_of(join_letters(shape.letters))
