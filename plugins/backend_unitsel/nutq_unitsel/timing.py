"""Where each chosen half goes, and how its time is bent to fit."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from attrs import frozen

from nutq.phonology import SILENCE, has_burst
from nutq_unitsel.inventory import Inventory
from nutq_unitsel.targets import CLOSING, OPENING, Half, Target

Span = tuple[float, float]

_FADE_SECONDS = 0.04
# The largest share of a stop that its release may take.
_RELEASE_SHARE = 0.6
_TRANSITION_SECONDS = 0.03
# How far a transition is hurried with the rest of its half, from 0 to 1.
_TRANSITION_YIELD = 0.5
# A half that would be slowed by more than this is read to and fro, from this share of its length on.
_SLOWEST, _STEADY_FROM = 2.0, 0.6


@frozen
class Piece:
    """A half of the token in `row`: its `source` in the recordings and its `place` in the speech, in samples."""

    half: Half
    row: int
    source: Span
    place: Span

    def follows(self, other: "Piece") -> bool:
        """Whether the two were neighbours in a recording, with no pause between them."""
        if self.half.side == OPENING:
            return self.row == other.row + 1
        return self.row == other.row and self.half.sound != SILENCE

    def warp(self, sample_rate: int) -> list[Span]:
        """Points of (place, source), joined by straight lines. A burst or a transition yields least."""
        (start, end), (first, last) = self.place, self.source
        burst = self.half.side == CLOSING and has_burst(self.half.sound)
        depths = _depths(
            end - start, last - first, _TRANSITION_SECONDS * sample_rate, 0 if burst else _TRANSITION_YIELD
        )
        if burst or self.half.side == OPENING:
            return [(start + place, first + source) for place, source in depths]
        return [(end - place, last - source) for place, source in reversed(depths)]


def _depths(wanted: float, recorded: float, transition: float, yielding: float) -> list[Span]:
    """The warp, from the end that moves to the steady one.

    A steady part that is far too short is read to and fro, so that a long madd never dwells on one period.
    """
    if min(wanted, recorded) <= 0:
        return [(0, 0), (wanted, recorded)]
    place = min(transition, wanted / 2, recorded / 2)
    source = place * max(1, recorded / wanted) ** yielding
    steady = max(source, _STEADY_FROM * recorded)
    lacking = (wanted - place) / _SLOWEST - (recorded - source)
    returns = max(0, round(lacking / (2 * (recorded - steady))))
    turns = [source, recorded, *[steady, recorded] * returns]
    travelled = list(accumulate((abs(to - since) for since, to in pairwise(turns)), initial=0.0))
    pace = (wanted - place) / travelled[-1]
    return [(0, 0), *((place + pace * way, turn) for way, turn in zip(travelled, turns, strict=True))]


def lay_out(targets: Sequence[Target], rows: Sequence[int], inventory: Inventory) -> list[Piece]:
    rate = inventory.recordings.sample_rate
    tokens = inventory.tokens.take(rows)
    bounds = list(zip(tokens["start"].tolist(), tokens["middle"].tolist(), tokens["end"].tolist(), strict=True))
    pieces = []
    for at, (target, row) in enumerate(zip(targets, rows, strict=True)):
        half, (first, middle, last) = target.half, bounds[at]
        start, length = target.start * rate, target.duration * rate
        end = start + length
        if half.sound == SILENCE:
            # Only the edges of a pause are taken from the recordings.
            fade = min(_FADE_SECONDS * rate, length / 2, last - first)
            sources, places = [(first, first + fade), (last - fade, last)], [(start, start + fade), (end - fade, end)]
        else:
            _, release, after = bounds[at + (half.side == OPENING)]
            closing = min(after - release, _RELEASE_SHARE * length) if has_burst(half.sound) else length / 2
            sources, places = [(first, middle), (middle, last)], [(start, end - closing), (end - closing, end)]
        pieces.append(Piece(half, row, sources[half.side], places[half.side]))
    return pieces


def runs_of(pieces: Sequence[Piece]) -> list[list[Piece]]:
    """The stretches that were each cut from a recording whole."""
    runs: list[list[Piece]] = []
    for piece in pieces:
        if runs and piece.follows(runs[-1][-1]):
            runs[-1].append(piece)
        else:
            runs.append([piece])
    return runs
