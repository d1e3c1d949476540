"""The aligner's acoustic model: three states for each sound, each a mixture of diagonal Gaussians."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.arrays import Floats, Indices
from nutq.phonology import distance, without_length

STATES = 3

_VARIANCE_FLOOR = 0.02
_SPLIT_DEVIATIONS = 0.2
_PRIOR_FRAMES = 10.0


@frozen(eq=False, slots=False)
class AcousticModel:
    """Arrays are indexed by state, then Gaussian, then feature. Long and short forms of a sound share states."""

    sounds: tuple[str, ...]
    weights: Floats
    means: Floats
    variances: Floats

    @classmethod
    def flat(cls, sounds: set[str], features: int) -> "AcousticModel":
        names = tuple(sorted({without_length(sound) for sound in sounds}))
        ones = np.ones((STATES * len(names), 1, features), np.float32)
        return cls(names, ones[..., 0], 0 * ones, ones)

    def arrays(self) -> Mapping[str, NDArray[Any]]:
        return {"weights": self.weights, "means": self.means, "variances": self.variances}

    @cached_property
    def _first_states(self) -> dict[str, int]:
        return {sound: STATES * index for index, sound in enumerate(self.sounds)}

    def first_state(self, sound: str) -> int:
        """The index of a sound's first state, or that of the nearest sound if the model lacks this one."""
        known = self._first_states
        if without_length(sound) in known:
            return known[without_length(sound)]
        return known[min(known, key=lambda name: distance(name, sound))]

    @cached_property
    def _polynomial(self) -> Floats:
        """Each Gaussian's log density, as the coefficients of x², x and 1."""
        precision = 1 / self.variances
        constant = np.log(self.weights) - 0.5 * (np.log(self.variances) + self.means**2 * precision).sum(axis=2)
        return np.concatenate([-0.5 * precision, self.means * precision, constant[..., None]], axis=2)

    def _densities(self, features: Floats, states: Indices) -> Floats:
        """The log densities, by Gaussian, state and frame."""
        powers = np.hstack([features**2, features, np.ones((len(features), 1), np.float32)])
        coefficients = self._polynomial[states].transpose(1, 0, 2)
        densities: Floats = coefficients.reshape(-1, powers.shape[1]) @ powers.T
        return densities.reshape(-1, len(states), len(features))

    def scores(self, features: Floats, states: Indices) -> Floats:
        """The log likelihood of each frame (rows) in each of the states (columns), by its best Gaussian."""
        best: Floats = self._densities(features, states).max(axis=0).T
        return best

    def refitted(self, features: Floats, states: Indices, prior: "AcousticModel") -> "AcousticModel":
        """Fitted to frames whose states are known. A Gaussian with few frames stays near the prior's."""
        weights, means, variances = prior.weights.copy(), prior.means.copy(), prior.variances.copy()
        order = np.argsort(states, kind="stable")
        found, starts = np.unique(states[order], return_index=True)
        for state, rows in zip(found, np.split(order, starts[1:]), strict=True):
            frames = features[rows]
            densities = self._densities(frames, np.array([state]))[:, 0]
            shares = np.exp(densities - densities.max(axis=0))
            shares /= shares.sum(axis=0)
            counts = shares.sum(axis=1, keepdims=True) + _PRIOR_FRAMES
            squares = (shares @ frames**2 + _PRIOR_FRAMES * (variances[state] + means[state] ** 2)) / counts
            means[state] = (shares @ frames + _PRIOR_FRAMES * means[state]) / counts
            variances[state] = np.maximum(squares - means[state] ** 2, _VARIANCE_FLOOR)
            weights[state] = counts[:, 0] / counts.sum()
        return AcousticModel(self.sounds, weights, means, variances)

    def split(self) -> "AcousticModel":
        """The model with each Gaussian split in two."""
        step = _SPLIT_DEVIATIONS * np.sqrt(self.variances)
        means = np.concatenate([self.means - step, self.means + step], axis=1, dtype=np.float32)
        weights = np.tile(self.weights / 2, 2).astype(np.float32)
        return AcousticModel(self.sounds, weights, means, np.tile(self.variances, (1, 2, 1)))
