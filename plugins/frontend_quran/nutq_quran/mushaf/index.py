"""The mushaf's words and verses, indexed by their skeletons."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate

from attrs import frozen

from nutq_quran.mushaf.text import mushaf
from nutq_quran.script.skeleton import skeleton, skeleton_of_text


@frozen(eq=False)
class Index:
    """The skeleton of the whole mushaf, where each word starts in it, and the first words of verses by skeleton."""

    skeleton: bytes
    starts: list[int]
    verses: dict[bytes, list[int]]


@cache
def word_skeletons() -> list[bytes]:
    return skeleton_of_text(" ".join(mushaf().words)).split(b" ")


@cache
def index() -> Index:
    words = word_skeletons()
    verses: dict[bytes, list[int]] = {}
    for sura in mushaf().suras:
        for verse in sura.verses:
            verses.setdefault(b"".join(words[verse.start : verse.stop]), []).append(verse.start)
    return Index(b"".join(words), [0, *accumulate(map(len, words))], verses)


@cache
def positions_by_skeleton() -> dict[bytes, list[int]]:
    positions: dict[bytes, list[int]] = {}
    for position, word in enumerate(word_skeletons()):
        positions.setdefault(word, []).append(position)
    return positions


def positions_of(key: bytes) -> Iterator[int]:
    """Where the runs of whole words that have this skeleton start."""
    if not key:
        yield from positions_by_skeleton()[key]
        return
    whole, starts = index().skeleton, index().starts
    offset = whole.find(key)
    while offset >= 0:
        position = bisect_left(starts, offset)
        ends_a_word = starts[bisect_left(starts, offset + len(key), position)] == offset + len(key)
        while ends_a_word and starts[position] == offset:
            yield position
            position += 1
        offset = whole.find(key, max(starts[position], offset + 1))


def occurs(words: Sequence[str]) -> bool:
    """Whether some run of the mushaf has the words' skeleton."""
    return next(positions_of(b"".join(map(skeleton, words))), None) is not None
