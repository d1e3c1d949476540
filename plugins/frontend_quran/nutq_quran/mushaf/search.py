"""Finding typed words in the mushaf: first by a skeleton that every spelling shares, then word by word."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from nutq.script import strip_marks
from nutq_quran.mushaf.agreement import Agreement, compare
from nutq_quran.mushaf.index import index, positions_by_skeleton, positions_of
from nutq_quran.mushaf.text import mushaf
from nutq_quran.script.signs import WASLA
from nutq_quran.script.skeleton import skeleton


class Fault(Enum):
    """How typed words depart from the printed ones, other than by their marks."""

    SLIP = auto()
    REPLACED = auto()
    ADDED = auto()
    MISSING = auto()


class Pairing(NamedTuple):
    """Typed words and the printed ones that they stand for: mostly one each, but يا أيها is printed as one.

    With a `fault`, either side may be empty.
    """

    typed: slice
    printed: range
    agreement: Agreement
    fault: Fault | None = None

    @property
    def is_wrong(self) -> bool:
        """The typed words are other words than the printed ones, not a slip for them."""
        return self.fault is not None and self.fault is not Fault.SLIP


Match = Sequence[Pairing]

# How many typed words may stand for how many printed ones.
_GROUPS = ((2, 1), (1, 2), (3, 1), (2, 2))
_FEWEST_LETTERS_SEARCHED = 2
# The letter that people type, and the one that it stands for.
_HABITS = {("ا", "أ"), ("ا", "إ"), ("ا", "آ"), ("ه", "ة"), ("ي", "ى")}


def whole_verses(words: Sequence[str]) -> list[Match]:
    """The verses that the words spell from first to last."""
    matches = _matches(words, index().verses.get(b"".join(map(skeleton, words)), ()))
    return [match for match in matches if last_position(match) in mushaf().verse_ends]


def opening_verse(words: Sequence[str]) -> int:
    """How many of the words make up the longest whole verse that they start with."""
    lengths = [n for n, key in enumerate(accumulate(map(skeleton, words)), 1) if key in index().verses]
    return next((length for length in reversed(lengths) if whole_verses(words[:length])), 0)


def fragments(words: Sequence[str], everywhere: bool = False) -> list[Match]:
    """Every run of printed words that the words spell, within a verse or across several.

    One word alone is found only where each of its forms first stands, unless it is wanted `everywhere`.
    """
    key = b"".join(map(skeleton, words))
    if len(words) == 1 and not everywhere:
        alone = list(_matches(words, _distinct_words(key)))
        # Only now and then is one typed word two of the mushaf's, as بعدما is.
        if alone or is_faint(words):
            return alone
    return list(_matches(words, positions_of(key)))


@lru_cache(maxsize=4096)
def _distinct_words(key: bytes) -> list[int]:
    """Where each distinct word with this skeleton first stands."""
    firsts: dict[str, int] = {}
    for position in positions_by_skeleton().get(key, ()):
        firsts.setdefault(mushaf().words[position], position)
    return list(firsts.values())


def is_faint(words: Sequence[str]) -> bool:
    """Whether the skeleton is so short that it is found all over the mushaf, and is slow to search for."""
    return _skeleton_length(words) < _FEWEST_LETTERS_SEARCHED


def _skeleton_length(words: Sequence[str]) -> int:
    return sum(map(len, map(skeleton, words)))


def first_position(match: Match) -> int:
    return match[0].printed.start


def last_position(match: Match) -> int:
    return match[-1].printed.stop - 1


def printed_words(match: Match) -> tuple[str, ...]:
    return mushaf().words[first_position(match) : last_position(match) + 1]


def is_whole(match: Match) -> bool:
    """Whether it runs from the start of a verse to the end of one."""
    return mushaf().starts_verse(first_position(match)) and last_position(match) in mushaf().verse_ends


def _matches(words: Sequence[str], positions: Iterable[int]) -> Iterator[Match]:
    for position in positions:
        match = match_from(words, position)
        if match and match[-1].typed.stop == len(words):
            yield match


def match_from(words: Sequence[str], position: int) -> Match:
    """The words paired with the mushaf's from `position` on, for as long as they agree."""
    match: list[Pairing] = []
    first, count = 0, len(mushaf().words)
    while first < len(words) and position < count and (pairing := pair(words, first, position)):
        match.append(pairing)
        first, position = pairing.typed.stop, pairing.printed.stop
    return match


def pair(words: Sequence[str], first: int, position: int) -> Pairing | None:
    """The typed words from `first` on that are the printed ones at `position`."""
    printed, starts = mushaf().words, index().starts
    typed = words[first]
    if len(skeleton(typed)) == starts[position + 1] - starts[position]:
        agreement = compare(typed, printed[position])
        if not agreement and is_spelling_of(typed, position):
            agreement = compare(typed, printed[position], is_its_spelling=True)
        if agreement:
            return Pairing(slice(first, first + 1), range(position, position + 1), agreement)
    for count, length in _GROUPS:
        end = position + length
        if first + count > len(words) or end > len(printed):
            continue
        group = words[first : first + count]
        if _skeleton_length(group) == starts[end] - starts[position]:
            agreement = compare("".join(group), "".join(printed[position:end]))
            if agreement:
                return Pairing(slice(first, first + count), range(position, end), agreement)
    return None


def is_spelling_of(typed: str, position: int) -> bool:
    """The letters are the word's modern spelling, but for a hamza or dots that people leave off."""
    return _spelled_alike(typed, mushaf().everyday[position])


@lru_cache(maxsize=8192)
def _spelled_alike(typed: str, everyday: str) -> bool:
    letters = strip_marks(unicodedata.normalize("NFC", typed)).replace(WASLA, "ا")
    wanted = everyday.replace(" ", "")
    if wanted.startswith("آل") and letters.startswith("ال"):
        return False  # الله is the name, not the question آلله
    return len(letters) == len(wanted) and all(
        a == b or (a, b) in _HABITS for a, b in zip(letters, wanted, strict=True)
    )
