"""Where a passage that is nearly the mushaf's parts from it."""

from bisect import bisect_left
from collections.abc import Callable, Sequence

from nutq_quran.mushaf.search import first_position, fragments, last_position
from nutq_quran.mushaf.text import mushaf

_LONGEST_RUN = 200


def departure(words: Sequence[str], telling: int) -> tuple[int, str] | None:
    """The first word that departs and what the mushaf has there, if `telling` words before or after it agree."""
    lengths = range(telling, min(len(words), _LONGEST_RUN + 1))
    head = _longest(lengths, lambda length: words[:length])
    tail = _longest(lengths, lambda length: words[-length:])
    if max(head, tail) in (0, _LONGEST_RUN):
        return None
    if head >= tail:
        at, position = head, last_position(fragments(words[:head])[0]) + 1
        boundary = position - 1
    else:
        at, position = len(words) - tail - 1, first_position(fragments(words[-tail:])[0]) - 1
        boundary = position
    book = mushaf()
    if boundary < 0 or boundary in book.verse_ends:
        return None  # Anything may follow a verse, or come before one.
    return at, f"the mushaf has {book.words[position]!r} at {book.cite(position)}, not {words[at]!r}"


def _longest(lengths: range, run: Callable[[int], Sequence[str]]) -> int:
    found = bisect_left(lengths, True, key=lambda length: not fragments(run(length)))
    return lengths[found - 1] if found else 0
