"""What a number comes to."""

from typing import NamedTuple

BREATH = "|"
"""Among a phrase's words, a short pause."""


class Phrase(NamedTuple):
    """The `words` also stand for the first `taken` words after the number. The next word is counted, in `governs`."""

    words: list[str]
    taken: int = 0
    governs: str = ""
