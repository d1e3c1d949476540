"""Where a passage that is nearly the mushaf's parts from it."""

from bisect import bisect_left
from collections.abc import Sequence

from nutq_quran.mushaf.search import first_position, fragments, last_position
from nutq_quran.mushaf.text import mushaf

_LONGEST_RUN = 200


def departure(words: Sequence[str], telling: int) -> tuple[int, str] | None:
    """The first word that departs and what the mushaf has there, if `telling` words before or after it agree."""
    lengths = range(1, min(len(words), _LONGEST_RUN + 1))
    if len(lengths) < telling:
        return None
    head = bisect_left(lengths, True, key=lambda length: not fragments(words[:length]))
    tail = bisect_left(lengths, True, key=lambda length: not fragments(words[-length:]))
    if max(head, tail) < telling or max(head, tail) == _LONGEST_RUN:
        return None
    if head >= tail:
        at, position = head, last_position(fragments(words[:head])[0]) + 1
    else:
        at, position = len(words) - tail - 1, first_position(fragments(words[-tail:])[0]) - 1
    book = mushaf()
    if (position - 1 if head >= tail else position) in book.verse_ends or position < 0:
        return None
    return at, f"the mushaf has {book.words[position]!r} at {book.cite(position)}, not {words[at]!r}"
