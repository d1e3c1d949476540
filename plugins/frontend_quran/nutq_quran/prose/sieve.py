"""A quick test of whether words may be in the mushaf, so that ordinary prose never has to load it.

It is a Bloom filter of every three words in a row, by their consonants. For misquotations it also has every four words
in a row less one of the inner two. `python -m nutq_quran.prose.sieve` rebuilds it.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations
from pathlib import Path
from zlib import crc32

from nutq.script import LOOKALIKES
from nutq_quran.script.skeleton import consonants_of

RUN_WORDS = 3

_FILE = Path(__file__).with_name("sieve.bin")
_BITS = 2**22
_HASHES = 6
_LOOKALIKES = (*LOOKALIKES.items(), ("ﷲ", "لله"), ("\xa0", " "))
# What joins the words of an entry tells the two kinds apart.
_IN_A_ROW, _ONE_LEFT_OUT = b" ", b"-"


def keys_of(text: str) -> list[bytes]:
    """The consonants of each word that has any, which leaves out the يا that the mushaf joins to the next word."""
    for lookalike, letter in _LOOKALIKES:
        text = text.replace(lookalike, letter)
    return consonants_of(text).split()


def may_be_in_mushaf(keys: Sequence[bytes], start: int = 0) -> bool:
    """Whether the three words from `start` on may be. A no is certain."""
    return _has(_IN_A_ROW.join(keys[start : start + RUN_WORDS]))


def passing(keys: Sequence[bytes]) -> list[bool]:
    """For each three words in a row, whether they may be in the mushaf."""
    return [may_be_in_mushaf(keys, start) for start in range(len(keys) - RUN_WORDS + 1)]


def has_run(keys: Sequence[bytes], words: int) -> bool:
    """Whether so many words in a row may be in the mushaf."""
    needed = words - RUN_WORDS + 1
    # A run passes at `needed` starts in a row, so it cannot lie between the starts that are tried.
    for start in range(needed - 1, len(keys) - RUN_WORDS + 1, needed):
        if may_be_in_mushaf(keys, start):
            around = passing(keys[start - needed + 1 : start + words])
            if any(all(around[first : first + needed]) for first in range(len(around) - needed + 1)):
                return True
    return False


def may_be_one_word_off(keys: Sequence[bytes]) -> bool:
    """Whether the words may be a stretch of the mushaf with one word changed, added or left out."""
    if len(keys) < RUN_WORDS:
        return False
    without_each = combinations(keys, len(keys) - 1)
    return any(map(_passes_with_gaps, (keys, *without_each)))


def _passes_with_gaps(keys: Sequence[bytes]) -> bool:
    runs = [keys[start : start + RUN_WORDS] for start in range(len(keys) - RUN_WORDS + 1)] or [keys]
    return all(_has(_IN_A_ROW.join(run)) or _has(_ONE_LEFT_OUT.join(run)) for run in runs)


def _has(entry: bytes) -> bool:
    bits = _bits()
    return all(bits[place // 8] & (1 << place % 8) for place in _places(entry))


def _places(entry: bytes) -> Iterator[int]:
    """The bits that stand for an entry, by double hashing."""
    first = crc32(entry)
    odd_stride = crc32(entry[::-1]) | 1
    return ((first + step * odd_stride) % _BITS for step in range(_HASHES))


@cache
def _bits() -> bytes:
    return _FILE.read_bytes()


def build() -> bytes:
    """The content of `sieve.bin`."""
    bits = bytearray(_BITS // 8)
    for entry in set(_entries()):
        for place in _places(entry):
            bits[place // 8] |= 1 << place % 8
    return bytes(bits)


def _entries() -> Iterator[bytes]:
    from nutq_quran.mushaf.text import mushaf

    book = mushaf()
    everyday = [spelling or word for spelling, word in zip(book.everyday, book.words, strict=True)]
    for words in (book.words, everyday):
        keys = keys_of(" ".join(words))
        yield from map(_IN_A_ROW.join, zip(keys, keys[1:], keys[2:], strict=False))
        yield from map(_ONE_LEFT_OUT.join, zip(keys, keys[1:], keys[3:], strict=False))
        yield from map(_ONE_LEFT_OUT.join, zip(keys, keys[2:], keys[3:], strict=False))
    # A verse of three words has only two left when one is changed.
    for verse in (verse for sura in book.suras for verse in sura.verses):
        keys = keys_of(" ".join(everyday[verse.start : verse.stop]))
        if len(keys) == RUN_WORDS:
            yield from map(_ONE_LEFT_OUT.join, combinations(keys, RUN_WORDS - 1))


if __name__ == "__main__":
    _FILE.write_bytes(build())
