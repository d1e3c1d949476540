"""What the marks that were typed on a word settle, and what they leave open."""

from collections.abc import Sequence
from enum import IntEnum
from functools import lru_cache

from nutq.script import DAGGER_ALIF, FATHA, SUKUN, SUN_LETTERS, Letter, split_letters
from nutq_msa.script.marks import ALIFS, VOWEL_MARKS, allows, join_letters, make_letter
from nutq_msa.script.shape import Shape, shape_of


class Lack(IntEnum):
    """How much a word lacks. No word needs its ending, nor a fatha before alif."""

    NOTHING = 0
    LITTLE = 1
    """Only marks that writers of vowelled text leave out, such as sukun: مَكتَب, جَديد."""
    VOWELS = 2


@lru_cache(maxsize=16384)
def lack_of(text: str) -> Lack:
    shape = shape_of(text)
    if not any(letter.marks for letter in shape.letters):
        return Lack.VOWELS
    if shape.names_god:
        return Lack.NOTHING
    lacks = [_letter_lack(shape.letters, at, shape.stem) for at in range(shape.stem, len(shape.letters) - 1)]
    has_only_ending = len(lacks) > 1 and all(letter.tanween or not letter.marks for letter in shape.letters[:-1])
    return max([Lack.LITTLE if has_only_ending or _has_doubtful_article(shape) else Lack.NOTHING, *lacks])


def _has_doubtful_article(shape: Shape) -> bool:
    """والدُهُ, التَقَى."""
    if shape.article is None or shape.letters[shape.article].marks or shape.letters[shape.stem].shadda:
        return False
    has_bare_particle = not all(letter.marks for letter in shape.letters[: shape.particles])
    return has_bare_particle or shape.letters[shape.stem].base in SUN_LETTERS


def _letter_lack(letters: Sequence[Letter], at: int, stem: int) -> Lack:
    letter, following = letters[at], letters[at + 1]
    before = letters[at - 1] if at > stem else None
    if letter.vowel or letter.sukun or DAGGER_ALIF in letter.marks or letter.base in "اىآإ":
        return Lack.NOTHING
    is_glide = letter.base in "وي" and not letter.shadda
    if is_glide and before and before.vowel == ("u" if letter.base == "و" else "i"):
        return Lack.NOTHING
    if following.base in "اىة":
        return Lack.LITTLE if is_glide else Lack.NOTHING
    if following.base in "وي" and not (following.vowel or following.sukun):
        return Lack.LITTLE
    if before is None:
        return Lack.LITTLE if letter.base == "أ" else Lack.VOWELS
    if is_glide and not before.sukun:
        return Lack.LITTLE
    is_followed_by_vowel = following.vowel or (at + 2 < len(letters) and letters[at + 2].base in "اىة")
    return Lack.LITTLE if before.vowel and is_followed_by_vowel and not letter.shadda else Lack.VOWELS


def agrees(typed: str, known: str, any_ending: bool = False) -> bool:
    """Whether the marks that were typed fit a vowelled word with as many letters."""
    shape, theirs = shape_of(typed), split_letters(known)
    ours = shape.letters[:-1] if any_ending else shape.letters
    return all(allows(letter, theirs[at], may_double(shape, at)) for at, letter in enumerate(ours))


def may_double(shape: Shape, at: int) -> bool:
    """Where a shadda is often left out beside a vowel: on a sun letter, at the end, and on the ي of دَوْلِيَة."""
    letters = shape.letters
    is_last = all(later.base in ALIFS for later in letters[at + 1 :])
    return is_last or (shape.article is not None and at == shape.stem) or letters[at].base == "ي"


def completed(typed: str, known: str) -> str:
    """The typed letters and marks, with whatever marks `known` has to add."""
    merged = []
    for written, settled, theirs in zip(
        split_letters(typed), shape_of(typed).letters, split_letters(known), strict=True
    ):
        is_decided = settled.vowel or settled.sukun or written.vowel or written.sukun or DAGGER_ALIF in settled.marks
        taken = settled.marks + written.marks + (VOWEL_MARKS + SUKUN if is_decided else "")
        offered = FATHA if (written.base, theirs.base) == ("ا", "آ") else theirs.marks
        merged.append(make_letter(written.base, written.marks + "".join(m for m in offered if m not in taken)))
    return join_letters(merged)
