"""Analysis by synthesis: the parameters for which the synthesizer's own filters come nearest to a spectrum."""

import numpy as np
from numpy.typing import NDArray
from targets import Target

from nutq_formant.track import FULL_SCALE
from nutq_formant.tract import Tract
from nutq_formant.units import (
    ASPIRATION,
    BANDWIDTHS,
    FORMANTS,
    FRICATION,
    LEVELS,
    NASAL_PAIR,
    PARAMETERS,
    SLOPES,
    VOICE,
)

Doubles = NDArray[np.float64]

# Evenly spaced in mels, so that an error counts as the ear would count it.
HERTZ = 700 * np.expm1(np.linspace(np.log1p(110 / 700), np.log1p(7600 / 700), 110))

_TRACT = Tract(HERTZ)
_LOGARITHMIC = slice(FORMANTS.start, NASAL_PAIR.stop)
_STEPS = 25
_RANGE_DECIBELS = 60
# Factors on the expected F1 to F5 from which the search is started.
_STARTS = ((1, 1, 1, 1, 1), (1, 0.87, 0.93, 0.93, 0.93), (1, 1.13, 1.07, 1.07, 1.05))
# A nasal's pole and zero may lie anywhere, in hertz.
_NASAL_STARTS = ((950, 700), (850, 1100), (1450, 1150))
_NARROWEST = (60, 70, 100, 130, 160)
_NARROWEST_NOISE = (150, 160, 220, 280, 350)


class Fit:
    """The search for one unit. Frequencies are searched as logarithms, and levels in decibels."""

    def __init__(self, target: Target, sources: list[str], nasal: bool) -> None:
        self._sources, self._nasal, self._target = sources, nasal, target.decibels
        peak = target.decibels.max()
        self._floor = 10 ** ((peak - _RANGE_DECIBELS) / 10)
        # Peaks matter more than valleys, and the lowest band of a voiceless sound holds only the room.
        slanted = target.decibels + 10 * np.log10(1 + (HERTZ.clip(max=3000) / 500) ** 2)
        self._weights = np.interp(slanted - slanted.max(), [-35, 0], [0.35, 1.3])
        if "voice" not in sources:
            self._weights *= np.interp(HERTZ, [350, 800], [0, 1])
        self._expected, self._slack = self._expectation(target.formants, peak)
        self._least, self._greatest = _searched(np.array(list(PARAMETERS.values()), float).T)
        self._least[BANDWIDTHS] = np.log(_NARROWEST if "voice" in sources else _NARROWEST_NOISE)

    def _expectation(self, formants: Doubles, peak: float) -> tuple[Doubles, Doubles]:
        """Each parameter's likely value, and the departure from it that costs as much as one decibel in one band."""
        expected, slack = np.empty((2, len(PARAMETERS)))
        expected[LEVELS], slack[LEVELS] = peak - 12, 15
        expected[FORMANTS], slack[FORMANTS] = [*formants, 3700, 4600], (0.03, 0.02, 0.015, 0.015, 0.015)
        expected[BANDWIDTHS], slack[BANDWIDTHS] = (90, 110, 170, 250, 320), 0.17
        expected[NASAL_PAIR], slack[NASAL_PAIR] = (1000, 900), 0.25
        expected[SLOPES], slack[SLOPES] = 0, (2, 3, 4)
        if "noise" in self._sources:
            expected[FRICATION] = np.interp([*expected[FORMANTS][1:], 5700, 7100], HERTZ, self._target) - 3
            expected[BANDWIDTHS] = (100, 200, 300, 400, 500)
        if "noise" in self._sources and "voice" in self._sources:
            # Left free, the voice would take over the noise's share of the upper bands.
            expected[SLOPES], slack[SLOPES] = (0, -8, -12), (4, 1.5, 0.5)
            slack[FRICATION] = 2
        return _searched(expected), slack

    def solve(self) -> Doubles:
        """A row of parameters, with NaN for those that the unit's sources do not use."""
        starts = np.tile(self._expected, (len(_STARTS), 1))
        starts[:, FORMANTS] += np.log(_STARTS)
        if self._nasal:
            starts = np.repeat(starts, len(_NASAL_STARTS), axis=0)
            starts[:, NASAL_PAIR] = np.tile(np.log(_NASAL_STARTS), (len(_STARTS), 1))
        row = _natural(min(map(self._descend, starts), key=lambda found: self._costs(found[None])[0]))
        for source, columns in (("voice", VOICE), ("asp", ASPIRATION), ("noise", FRICATION)):
            if source not in self._sources:
                row[columns] = np.nan
        if not self._nasal:
            row[NASAL_PAIR] = np.nan
        if self._sources == ["noise"]:
            row[[FORMANTS.start, BANDWIDTHS.start]] = row[SLOPES] = np.nan
        return row

    def _descend(self, row: Doubles) -> Doubles:
        """Levenberg-Marquardt, trying several dampings at each step."""
        nudges = 1e-3 * np.diag(self._slack)
        for _ in range(_STEPS):
            errors = self._errors(np.vstack([row, row + nudges]))
            slopes = (errors[1:] - errors[0]) / 1e-3
            dampings = np.array([0, 0.3, 3, 30, 300, 3000])[:, None, None] * np.eye(len(row))
            moves = np.linalg.solve(slopes @ slopes.T + dampings, -slopes @ errors[0])
            tried = np.vstack([row, (row + moves * self._slack).clip(self._least, self._greatest)])
            costs = self._costs(tried)
            row = tried[costs.argmin()]
            if costs.min() > 0.999 * costs[0]:
                break
        return row

    def _costs(self, rows: Doubles) -> Doubles:
        costs: Doubles = np.square(self._errors(rows)).sum(axis=1)
        return costs

    def _errors(self, rows: Doubles) -> Doubles:
        natural = _natural(rows)
        if not self._nasal:
            natural[:, NASAL_PAIR] = natural[:, NASAL_PAIR.start, None]
        heard = 10 * np.log10(power(natural, self._sources) * 10 ** (FULL_SCALE / 10) + self._floor)
        wanted = 10 * np.log10(10 ** (self._target / 10) + self._floor)
        crowding = np.maximum(0, 0.1 - np.diff(rows[:, FORMANTS])) * 200
        return np.hstack([(heard - wanted) * self._weights, (rows - self._expected) / self._slack, crowding])


def power(rows: Doubles, sources: list[str]) -> Doubles:
    """The power spectra that rows of the table make."""
    rows = rows.copy()
    rows[:, LEVELS] = 10 ** ((rows[:, LEVELS] - FULL_SCALE) / 20)
    total = np.zeros((len(rows), len(HERTZ)))
    if "voice" in sources:
        total += np.abs(_TRACT.voice(rows) * rows[:, VOICE, None]) ** 2
    if "asp" in sources:
        total += np.abs(_TRACT.aspiration(rows) * rows[:, ASPIRATION, None]) ** 2
    if "noise" in sources:
        total += np.abs(_TRACT.frication(rows)) ** 2
    return total


def _searched(rows: Doubles) -> Doubles:
    rows = rows.copy()
    rows[..., _LOGARITHMIC] = np.log(rows[..., _LOGARITHMIC])
    return rows


def _natural(rows: Doubles) -> Doubles:
    rows = rows.copy()
    rows[..., _LOGARITHMIC] = np.exp(rows[..., _LOGARITHMIC])
    return rows
