"""From segments to a track: laying the units of the rules out in time, and gliding between them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq import UnitUse
from nutq_formant.codes import Segment
from nutq_formant.rules import Names, joining_rule, rule
from nutq_formant.units import LEVELS, NASAL_PAIR, UnitTable

Doubles = NDArray[np.float64]

# The level, in the table's decibels, of an amplitude of one.
FULL_SCALE = 80.0


@frozen(eq=False)
class Track:
    """Rows of parameters, each reached at its time. Levels are held as the square roots of amplitudes.

    A glide in decibels would hurry through a fade, and one in amplitude would smear a loud sound over a weak one.
    """

    times: Doubles
    rows: NDArray[np.float32]

    def at(self, times: Doubles) -> NDArray[np.float32]:
        """A row of parameters for each time, with levels as amplitudes."""
        after = np.searchsorted(self.times, times).clip(1, len(self.times) - 1)
        start, end = self.times[after - 1], self.times[after]
        share = ((times - start) / np.maximum(end - start, 1e-9)).clip(0, 1).astype(np.float32)[:, None]
        rows: NDArray[np.float32] = self.rows[after - 1] * (1 - share) + self.rows[after] * share
        rows[:, LEVELS] **= 2
        return rows


def lay_out(segments: Sequence[Segment], table: UnitTable) -> list[UnitUse]:
    """Units keep their own lengths at the two ends of a segment, and shrink together if it is too short for them."""
    lengths = dict(zip(table.rows, table.seconds.tolist(), strict=True))
    uses, start = [], 0.0
    for segment, (opening, closing) in zip(segments, _halves(segments), strict=True):
        needed = sum([lengths[name] for name in opening + closing])
        scale, time = min(1.0, segment.duration / needed), start
        for half in (opening, closing):
            for name in half:
                end = time + scale * lengths[name]
                uses.append(UnitUse(name, time, end))
                time = end
            time += max(0.0, segment.duration - needed)
        start += segment.duration
    return uses


def _halves(segments: Sequence[Segment]) -> Iterator[tuple[Names, Names]]:
    rules = [joining_rule(first.phone, second.phone) for first, second in pairwise(segments)]
    openings = [("silence",), *(joint.entering for joint in rules)]
    closings = [*(joint.leaving for joint in rules), ("silence",)]
    for segment, opening, closing in zip(segments, openings, closings, strict=True):
        if segment.long:
            middle = rule(segment.phone, segment.phone)
            yield opening + middle.leaving, middle.entering + closing
        else:
            yield opening, closing


def glide(uses: Sequence[UnitUse], table: UnitTable) -> Track:
    """Each unit's values are reached in its middle. One with an attack leaves the unit before it held until then."""
    units = np.array([table.rows[use.name] for use in uses])
    times = np.array([(use.start + use.end) / 2 for use in uses])
    sudden = np.flatnonzero(table.attacks[units[1:]] < np.diff(times)) + 1
    times = np.insert(times, sudden, times[sudden] - table.attacks[units[sudden]])
    rows = table.parameters[np.insert(units, sudden, units[sudden - 1])]
    rows[:, LEVELS] = 10 ** ((rows[:, LEVELS] - FULL_SCALE) / 40)
    _fill_blanks(rows, times, table)
    return Track(times, rows.astype(np.float32))


def _fill_blanks(rows: Doubles, times: Doubles, table: UnitTable) -> None:
    """A blank lies on the glide between the values around it, but a blank nasal zero cancels the nasal pole."""
    pole, zero = rows[:, NASAL_PAIR].T
    oral = np.isnan(zero)
    for column, values in enumerate(rows.T):
        blank = np.isnan(values)
        if blank.all():
            values[:] = np.nanmedian(table.parameters[:, column])
        elif blank.any():
            values[blank] = np.interp(times[blank], times[~blank], values[~blank])
    zero[oral] = pole[oral]
