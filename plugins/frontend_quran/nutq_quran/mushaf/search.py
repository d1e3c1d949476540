"""Finding typed words in the mushaf: first by a skeleton that every spelling shares, then word by word."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import accumulate
from typing import NamedTuple

from attrs import frozen

from nutq.script import strip_marks
from nutq_quran.mushaf.agreement import Agreement, compare
from nutq_quran.mushaf.text import mushaf
from nutq_quran.script.signs import WASLA


class Pairing(NamedTuple):
    """Typed words and the printed ones that they stand for: mostly one each, but يا أيها is printed as one."""

    typed: slice
    printed: range
    agreement: Agreement


Match = Sequence[Pairing]

# One byte for each letter makes the whole mushaf quick to reduce and to search.
_CODE_PAGE = "iso8859_6"
_FOLDED = bytes.maketrans("ةتص".encode(_CODE_PAGE), "ههس".encode(_CODE_PAGE))
_UNSTABLE = "ءآأؤإئاىويـنًٌٍَُِّْ".encode(_CODE_PAGE)
_REPEATED_LAM = re.compile("ل(?=ل)".encode(_CODE_PAGE))
_GROUPS = ((2, 1), (1, 2), (3, 1), (2, 2))
_HABITS = {("ا", "أ"), ("ا", "إ"), ("ا", "آ"), ("ه", "ة"), ("ي", "ى")}


def _skeleton(text: str) -> bytes:
    """The letters that no edition or spelling adds, drops or swaps."""
    return _REPEATED_LAM.sub(b"", text.encode(_CODE_PAGE, "ignore").translate(_FOLDED, _UNSTABLE))


skeleton = lru_cache(maxsize=32768)(_skeleton)


@frozen(eq=False)
class _Index:
    """The skeleton of the whole mushaf, where each word starts in it, and the first words of verses by skeleton."""

    skeleton: bytes
    starts: list[int]
    verses: dict[bytes, list[int]]


@cache
def _index() -> _Index:
    words = _skeleton(" ".join(mushaf().words)).split(b" ")
    verses: dict[bytes, list[int]] = {}
    for sura in mushaf().suras:
        for verse in sura.verses:
            verses.setdefault(b"".join(words[verse.start : verse.stop]), []).append(verse.start)
    return _Index(b"".join(words), [0, *accumulate(map(len, words))], verses)


@cache
def _spellings() -> dict[bytes, list[int]]:
    """Where each distinct word first stands, by its skeleton."""
    firsts = {word: position for position, word in reversed(list(enumerate(mushaf().words)))}
    index = _index()
    spellings: dict[bytes, list[int]] = {}
    for position in sorted(firsts.values()):
        spellings.setdefault(index.skeleton[index.starts[position] : index.starts[position + 1]], []).append(position)
    return spellings


def whole_verses(words: Sequence[str]) -> list[Match]:
    """The verses that the words spell from first to last."""
    matches = _matches(words, _index().verses.get(b"".join(map(skeleton, words)), ()))
    return [match for match in matches if last_position(match) in mushaf().verse_ends]


def opening_verse(words: Sequence[str]) -> int:
    """How many of the words make up the longest whole verse that they start with."""
    lengths = [n for n, key in enumerate(accumulate(map(skeleton, words)), 1) if key in _index().verses]
    return next((length for length in reversed(lengths) if whole_verses(words[:length])), 0)


def fragments(words: Sequence[str]) -> list[Match]:
    """Every run of printed words that the words spell, within a verse or across several."""
    key = b"".join(map(skeleton, words))
    if len(words) == 1:
        alone = list(_matches(words, _spellings().get(key, ())))
        # Only now and then is one typed word two of the mushaf's, as بعدما is.
        if alone or is_faint(words):
            return alone
    return list(_matches(words, _positions(key)))


def is_faint(words: Sequence[str]) -> bool:
    """So slight a skeleton is found all over the mushaf, which makes it slow to search for."""
    return sum(map(len, map(skeleton, words))) < 2


def first_position(match: Match) -> int:
    return match[0].printed[0]


def last_position(match: Match) -> int:
    return match[-1].printed[-1]


def printed_words(match: Match) -> tuple[str, ...]:
    return mushaf().words[first_position(match) : last_position(match) + 1]


def _positions(key: bytes) -> Iterator[int]:
    index = _index()
    starts, count = index.starts, len(index.starts) - 1
    if not key:
        yield from (position for position in range(count) if starts[position] == starts[position + 1])
        return
    offset = index.skeleton.find(key)
    while offset >= 0:
        position = bisect_left(starts, offset)
        ends_a_word = starts[bisect_left(starts, offset + len(key), position)] == offset + len(key)
        while ends_a_word and starts[position] == offset:
            yield position
            position += 1
        offset = index.skeleton.find(key, max(starts[position], offset + 1))


def _matches(words: Sequence[str], positions: Iterable[int]) -> Iterator[Match]:
    count = len(mushaf().words)
    for position in positions:
        match: list[Pairing] = []
        first = 0
        while first < len(words) and position < count and (pairing := _pair(words, first, position)):
            match.append(pairing)
            first, position = pairing.typed.stop, pairing.printed.stop
        if first == len(words):
            yield match


def _pair(words: Sequence[str], first: int, position: int) -> Pairing | None:
    printed, starts = mushaf().words, _index().starts
    typed = words[first]
    if len(skeleton(typed)) == starts[position + 1] - starts[position]:
        agreement = compare(typed, printed[position])
        if not agreement and is_spelling_of(typed, position):
            agreement = compare(typed, printed[position], True)
        if agreement:
            return Pairing(slice(first, first + 1), range(position, position + 1), agreement)
    for count, length in _GROUPS:
        if first + count <= len(words) and position + length <= len(printed):
            group = words[first : first + count]
            if sum(map(len, map(skeleton, group))) == starts[position + length] - starts[position] and (
                agreement := compare("".join(group), "".join(printed[position : position + length]))
            ):
                return Pairing(slice(first, first + count), range(position, position + length), agreement)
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
