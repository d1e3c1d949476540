"""Which period of the recordings sounds when: the pitch-synchronous part of TD-PSOLA."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from attrs import frozen

from nutq.voices import Recordings
from nutq_unitsel.epochs import Epochs, find_epochs, match_cycles, smoothed
from nutq_unitsel.targets import Doubles, Melody
from nutq_unitsel.timing import Piece

# A run this near to the melody keeps its pitch, and a period this near to its place is not dropped or repeated.
_CLOSE_SEMITONES, _SLIP_PERIODS = 0.7, 0.8
# The share of its own small movements of pitch that any other run keeps.
_OWN_INFLECTION = 0.2
_INFLECTION_WINDOW = np.full(11, 1 / 11)
# At a join, marks may move by this share of a period, if the two cycles then correlate so well.
_JOIN_REACH, _JOIN_LIKENESS = 1 / 4, 0.4
_SETTLING_PERIODS = 12
# In gaps between pulses.
_WIDEST_OVERLAP = 1.25
_GRID_SAMPLES = 16


@frozen(eq=False)
class Grains:
    """Each is cut from `before` samples ahead of its `source` to `after` samples past it, and put at its `place`."""

    places: Doubles
    sources: Doubles
    before: Doubles
    after: Doubles
    polarities: Doubles


class _Pulse(NamedTuple):
    """The index of a mark, where it sounds, and when the next pulse is due."""

    mark: int
    place: float
    due: float


def plan_grains(runs: Sequence[Sequence[Piece]], recordings: Recordings, melody: Melody) -> Grains:
    """The grains of all the runs, on one train of pulses that goes on through their joins."""
    random = np.random.default_rng(0)
    columns = [np.zeros((5, 0))]
    due, polarity, sequel = 0.0, 1.0, None
    for run in runs:
        start, end = run[0].place[0], run[-1].place[1]
        if max(due, start) >= end:
            continue
        epochs = find_epochs(recordings, run[0].source[0], run[-1].source[1], melody.base)
        if sequel is not None and due >= start:
            epochs, sign = _in_phase(epochs, run[0].source[0], sequel, recordings)
            polarity *= sign
        pulses = list(_pulses(run, max(due, start), epochs, recordings.sample_rate, melody))
        marks, periods = np.array([pulse.mark for pulse in pulses]), np.diff(epochs.marks)
        # Noise that repeats evenly is heard as a buzz.
        reused = (np.diff(marks, prepend=-1) <= 0) & ~epochs.voiced[marks]
        sources = epochs.marks[marks] + reused * random.uniform(-0.5, 0.5, len(marks)) * periods[marks]
        placed = [pulse.place for pulse in pulses]
        columns.append(np.array([placed, sources, periods[marks - 1], periods[marks], np.full(len(marks), polarity)]))
        due, following = pulses[-1].due, pulses[-1].mark + 1
        sequel = float(epochs.marks[following]) if epochs.voiced[following] else None
    places, sources, before, after, polarities = np.hstack(columns)
    reaches = _WIDEST_OVERLAP * np.diff(places, prepend=-np.inf, append=np.inf)
    return Grains(places, sources, np.minimum(before, reaches[:-1]), np.minimum(after, reaches[1:]), polarities)


def _in_phase(epochs: Epochs, first: float, sequel: float, recordings: Recordings) -> tuple[Epochs, float]:
    """Marks and a sign that make the cycle at `first` most like the `sequel` that it replaces.

    Microphones differ in phase and even in polarity, so one speaker's recordings may not agree on either.
    """
    marks = epochs.marks
    at = int(np.abs(marks[:-1] - first).argmin())
    if not epochs.voiced[at]:
        return epochs, 1.0
    pair, period = np.array([sequel, marks[at]]), marks[at + 1] - marks[at]
    (lag,), (likeness,) = match_cycles(np.asarray(recordings.samples), pair, period, _JOIN_REACH, either_polarity=True)
    if abs(likeness) > _JOIN_LIKENESS:
        marks = marks + lag * np.exp(-np.square((np.arange(len(marks)) - at) / _SETTLING_PERIODS))
    return Epochs(marks, epochs.voiced), -1.0 if likeness < 0 else 1.0


def _pulses(run: Sequence[Piece], place: float, epochs: Epochs, rate: int, melody: Melody) -> Iterator[_Pulse]:
    """The pulses of a run. Periods follow as recorded until they slip from the warp; then one is dropped or repeated.

    A run whose pitch is close enough keeps it. Any other takes the melody's, with some of its own inflection.
    """
    start, end = run[0].place[0], run[-1].place[1]
    periods = np.diff(epochs.marks)
    grid = np.arange(start, end + _GRID_SAMPLES, _GRID_SAMPLES)
    places, sources = np.array([point for piece in run for point in piece.warp(rate)]).T
    wanted = np.interp(np.interp(grid, places, sources), epochs.marks, np.arange(len(epochs.marks)))
    nearest = np.rint(wanted).astype(int).clip(1, len(periods) - 1)
    steps = rate / melody.hertz(grid / rate)
    shifts = 12 * np.log2(periods[nearest] / steps)[epochs.voiced[nearest]]
    is_off_melody = np.square(shifts).sum() > len(shifts) * _CLOSE_SEMITONES**2
    repitched = epochs.voiced & is_off_melody
    inflections = (periods / smoothed(periods, _INFLECTION_WINDOW)) ** _OWN_INFLECTION
    mark = len(periods)
    while place < end:
        at = round((place - start) / _GRID_SAMPLES)
        mark += 1
        if mark >= len(periods) or abs(mark - wanted[at]) > _SLIP_PERIODS:
            mark = int(nearest[at])
        due = place + float(steps[at] * inflections[mark] if repitched[mark] else periods[mark])
        yield _Pulse(mark, place, due)
        place = due
