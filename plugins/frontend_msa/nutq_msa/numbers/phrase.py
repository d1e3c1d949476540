"""The words that a number is read as."""

from typing import NamedTuple

BREATH = "|"
"""Among a phrase's words, a short pause."""


class Phrase(NamedTuple):
    """A number in words.

    The `words` also stand for the first `taken` words after the number. If the word after those is counted, the number
    `governs` its case, and `agreeing` replaces it and its adjective where they were typed in another form.
    """

    words: list[str]
    taken: int = 0
    governs: str = ""
    agreeing: tuple[str, ...] = ()
