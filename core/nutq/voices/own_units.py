"""Choosing one of the speaker's own tokens of a unit."""

import numpy as np
from attrs import evolve

from nutq.phonology.similarity import distance
from nutq.voices.halves import CEPSTRA
from nutq.voices.mean_units import MeanUnits
from nutq.voices.recorded import Recordings
from nutq.voices.unit import Unit

# What a token costs for each unit of difference in context, of the aligner's doubt, and of distance from the mean.
_CONTEXT_COST, _MISFIT_COST, _ODDNESS_COST = 0.5, 0.1, 1.0
_SHORTLIST = 60


def own_unit(recordings: Recordings, means: MeanUnits, sounds: tuple[str, ...], before: str, after: str) -> Unit:
    mean, tokens, starts = means.find(sounds, before, after), recordings.tokens, recordings.find(sounds)
    if not len(starts):
        return evolve(mean, backoff=f"the speaker's mean, {mean.backoff}")
    rows = starts[:, None] + np.arange(len(sounds))
    costs = _MISFIT_COST * tokens["misfit"][rows].mean(axis=1)
    for context, offset in ((before, -1), (after, len(sounds))):
        unlikeness = np.array([distance(context, sound) for sound in recordings.sounds])
        costs += _CONTEXT_COST * unlikeness[tokens["sound"].take(starts + offset, mode="clip")]
    shortlist = np.argsort(costs, kind="stable")[:_SHORTLIST]
    points = recordings.points[rows[shortlist]].astype(np.float32).reshape(len(shortlist), -1, *mean.points.shape[1:])
    points = points[:, 1:-1]
    oddness = np.linalg.norm((points - mean.points)[..., :CEPSTRA], axis=3).mean(axis=(1, 2))
    best = np.argmin(costs[shortlist] + _ODDNESS_COST * oddness)
    chosen = tokens[rows[shortlist[best]]]
    lengths = np.diff([chosen["start"], chosen["middle"], chosen["end"]], axis=0).T.ravel()[1:-1]
    return Unit(sounds, points[best].copy(), (lengths / recordings.sample_rate).astype(np.float32))
