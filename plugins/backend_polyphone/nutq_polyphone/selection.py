"""Finding the longest units that a voice has."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from attrs import evolve

from nutq.voices import Unit, Voice
from nutq_polyphone.inventory import NAME_OF_GOD, cut

# No voice holds a unit of more sounds than VTTTV has, so a longer run of transients need not be searched.
_LONGEST = 5


def select_units(sounds: Sequence[str], voice: Voice) -> Iterator[Unit]:
    for first, last in pairwise(cut(sounds)):
        wanted = tuple(sounds[first : last + 1])
        if len(wanted) == 2 or wanted in NAME_OF_GOD or voice.has(wanted):
            yield voice.unit(sounds, first, last)
        else:
            missing = f"part of the missing [{' '.join(wanted[: 2 * _LONGEST])}]"
            for unit in _shorter_units(sounds, first, last, voice):
                yield evolve(unit, backoff=f"{missing}, {unit.backoff}" if unit.backoff else missing)


def _shorter_units(sounds: Sequence[str], first: int, last: int, voice: Voice) -> Iterator[Unit]:
    """The longest that the voice has, down to diphones, which it can always make from similar sounds."""
    while first < last:
        ends = range(min(last, first + _LONGEST - 1), first + 1, -1)
        end = next((end for end in ends if voice.has(sounds[first : end + 1])), first + 1)
        yield voice.unit(sounds, first, end)
        first = end
