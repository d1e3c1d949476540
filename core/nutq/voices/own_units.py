"""Choosing among the speaker's own tokens of each unit, and leaning on the mean for what one token cannot give."""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from attrs import evolve, frozen

from nutq.arrays import Doubles, Floats, Indices
from nutq.phonology.similarity import distance
from nutq.phonology.sounds import is_steady
from nutq.voices.halves import APERIODICITY, CEPSTRA, POINTS, WIDTH
from nutq.voices.mean_units import MeanUnits
from nutq.voices.recorded import Recordings
from nutq.voices.search import cheapest_path
from nutq.voices.unit import Unit, UnitInContext, in_context

# What a token costs for each unit of difference in context, of the aligner's doubt, and of distance from the mean.
_CONTEXT_COST, _MISFIT_COST, _ODDNESS_COST = 0.5, 0.1, 1.0
# What a join costs for each unit of its step, in a sound that should be steady.
_JOIN_COST = 0.5
_SHORTLIST, _CANDIDATES = 60, 10
_CACHED_UNITS = 1024

# Refining a mean: how fast a token's weight falls with its cost, and how many tokens the stored mean counts for.
_WEIGHT_DECAY, _WEIGHT_OF_MEAN = 2.0, 4.0
# A token has at most this share in a unit, and moves it at most this far from the mean.
_LARGEST_SHARE, _LARGEST_DEPARTURE = 0.2, 0.5
# With this many tokens to choose from, the share is halved.
_FEW_TOKENS = 2.0

# One point is a noisy measurement, so a token's departure from the mean is smoothed along each half.
_SMOOTHING_POINTS = 1.5
_GAUSSIAN = np.exp(-0.5 * np.square(np.subtract.outer(np.arange(POINTS), np.arange(POINTS)) / _SMOOTHING_POINTS))
_ACROSS_POINTS = (_GAUSSIAN / _GAUSSIAN.sum(axis=1, keepdims=True)).astype(np.float32)


@frozen(eq=False)
class _Candidates:
    """The best tokens of a unit, cheapest first: the rows at which they start, and their points after leaning.

    A unit that was never recorded has no `starts`, and its `mean` is its one candidate.
    """

    mean: Unit
    starts: Indices
    costs: Doubles
    points: Floats


class OwnUnits:
    """The units of a recorded voice."""

    def __init__(self, recordings: Recordings, means: MeanUnits) -> None:
        self._recordings, self._means = recordings, means
        self._distances = cache(self._measure_distances)
        self._candidates = lru_cache(_CACHED_UNITS)(self._find_candidates)

    def token(self, wanted: UnitInContext) -> Unit | None:
        """The token that best suits the context, as it was recorded, if there is any."""
        sounds, best = wanted[0], self._candidates(*wanted).starts[:1]
        if not len(best):
            return None
        tokens = self._recordings.tokens[best[0] + np.arange(len(sounds))]
        samples = np.diff([tokens["start"], tokens["middle"], tokens["end"]], axis=0).T.ravel()[1:-1]
        lengths = (samples / self._recordings.sample_rate).astype(np.float32)
        return Unit(sounds, self._points(best, len(sounds))[0], lengths)

    def row(self, wanted: Sequence[UnitInContext]) -> list[Unit]:
        """The tokens that best suit their contexts and each other, each leaning on its mean."""
        columns = [self._candidates(*unit) for unit in wanted]
        path = cheapest_path([column.costs for column in columns], map(_join_costs, columns, columns[1:]))
        return [evolve(column.mean, points=column.points[at].copy()) for column, at in zip(columns, path, strict=True)]

    def _find_candidates(self, sounds: tuple[str, ...], before: str, after: str) -> _Candidates:
        mean = self._first_mean(sounds, before, after)
        starts = self._recordings.find(sounds)
        if not len(starts):
            mean = evolve(mean, backoff=f"the speaker's mean, {mean.backoff}")
            return _Candidates(mean, starts, np.zeros(1), mean.points[None])
        label_costs = self._label_costs(starts, len(sounds), before, after)
        shortlist = np.argsort(label_costs, kind="stable")[:_SHORTLIST]
        starts, label_costs = starts[shortlist], label_costs[shortlist]
        points = self._points(starts, len(sounds))
        refined = _refined_mean(mean.points, points, label_costs)
        costs = label_costs + _ODDNESS_COST * _size(points - refined).mean(axis=(1, 2))
        best = np.argsort(costs, kind="stable")[:_CANDIDATES]
        leaning = _leaning(points[best], refined, len(starts))
        return _Candidates(evolve(mean, points=refined, backoff=None), starts[best], costs[best], leaning)

    def _first_mean(self, sounds: tuple[str, ...], before: str, after: str) -> Unit:
        """The stored mean. A longer unit starts from the refined means of its diphones, which have more tokens."""
        mean = self._means.find(sounds, before, after)
        if len(sounds) == 2:
            return mean
        row = [before, *sounds, after]
        diphones = [self._candidates(*in_context(row, at, at + 1)).mean for at in range(1, len(sounds))]
        return evolve(mean, points=np.concatenate([diphone.points for diphone in diphones]))

    def _label_costs(self, starts: Indices, length: int, before: str, after: str) -> Doubles:
        """What each token costs for the aligner's doubt, and for the sounds on either side of it."""
        tokens = self._recordings.tokens
        misfits = tokens["misfit"][starts[:, None] + np.arange(length)]
        costs: Doubles = _MISFIT_COST * misfits.mean(axis=1, dtype=np.float64)
        for context, offset in ((before, -1), (after, length)):
            neighbours = tokens["sound"][(starts + offset).clip(0, len(tokens) - 1)]
            costs += _CONTEXT_COST * self._distances(context)[neighbours]
        return costs

    def _points(self, starts: Indices, length: int) -> Floats:
        """The points of the tokens that start at these rows, by token and half."""
        whole_sounds = self._recordings.points[starts[:, None] + np.arange(length)]
        points: Floats = whole_sounds.reshape(len(starts), -1, POINTS, WIDTH)[:, 1:-1].astype(np.float32)
        return points

    def _measure_distances(self, sound: str) -> Doubles:
        return np.array([distance(sound, other) for other in self._recordings.sounds])


def _refined_mean(mean: Floats, tokens: Floats, costs: Doubles) -> Floats:
    """The mean, moved towards the tokens whose context is most like the one wanted."""
    weights = np.exp(-_WEIGHT_DECAY * (costs - costs.min()))
    shares = (weights / (weights.sum() + _WEIGHT_OF_MEAN)).astype(np.float32)
    refined: Floats = mean + np.tensordot(shares, tokens - mean, 1)
    return refined


def _leaning(tokens: Floats, mean: Floats, choices: int) -> Floats:
    """Each token as the mean with a share of its own spectra. Its level and its noise are the mean's."""
    departures = _ACROSS_POINTS @ (tokens - mean)
    departures[..., [0, APERIODICITY]] = 0
    sizes = _size(departures).mean(axis=2).clip(1e-6)
    shares = np.minimum(_LARGEST_SHARE, _LARGEST_DEPARTURE / sizes) * choices / (choices + _FEW_TOKENS)
    points: Floats = mean + shares[..., None, None] * departures
    return points


def _join_costs(leaving: _Candidates, entering: _Candidates) -> Floats:
    """From each candidate for one unit to each for the next."""
    steps = leaving.points[:, None, -1, -1] - entering.points[:, 0, 0]
    cost = _JOIN_COST if is_steady(entering.mean.sounds[0]) else 0.0
    return cost * _size(steps)


def _size(differences: Floats) -> Floats:
    """The length of each difference between two points' envelopes."""
    sizes: Floats = np.linalg.norm(differences[..., :CEPSTRA], axis=-1)
    return sizes
