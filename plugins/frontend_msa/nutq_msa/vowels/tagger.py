"""The fitted networks that weigh each token's offers by the whole sentence.

An offer is a vector: the sum of its features' embeddings and a projection of its measures. Offers are first scored
alone. Then each layer, a bidirectional LSTM, reads every token with the mean of its offers under the scores so far,
and scores the offers again. So the second layer sees what the first has made of a word's neighbours.

Several such networks vote. The first axis of each array here runs over them.
"""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from nutq_msa.vowels.evidence import Evidence
from nutq_msa.vowels.weights import DATA

Array = NDArray[np.float32]
Stored = Mapping[str, NDArray[Any]]

FILE = DATA / "tagger.npz"
LAYERS = 2
AFFINITY_WEIGHT = 0.5
"""Of the dot product of an offer with what its context asks for."""


class _Affine:
    def __init__(self, stored: Stored, name: str) -> None:
        self._weight: Array = stored[f"{name}.weight"].astype(np.float32)
        self._bias: Array = stored[f"{name}.bias"].astype(np.float32)[..., np.newaxis, :]

    def __call__(self, rows: Array) -> Array:
        return rows @ self._weight + self._bias


class _Lstm:
    """The second axis of its arrays runs over the two directions."""

    def __init__(self, stored: Stored, name: str) -> None:
        self._inputs = _Affine(stored, name)
        self._recurrent: Array = stored[f"{name}.recurrent"].astype(np.float32)

    def __call__(self, rows: Array) -> Array:
        size = self._recurrent.shape[-2]
        drives = self._inputs(np.stack([rows, rows[:, ::-1]], axis=1))
        states = np.empty((*drives.shape[:-1], size), np.float32)
        state = cell = np.zeros_like(states[:, :, :1])
        for at in range(rows.shape[1]):
            sums = drives[:, :, at : at + 1] + state @ self._recurrent
            gates = 0.5 + 0.5 * np.tanh(0.5 * sums)  # The logistic function, in a form that cannot overflow.
            admitted, kept, shown = gates[..., :size], gates[..., size : 2 * size], gates[..., 3 * size :]
            cell = kept * cell + admitted * np.tanh(sums[..., 2 * size : 3 * size])
            state = states[:, :, at : at + 1] = shown * np.tanh(cell)
        return np.concatenate([states[:, 0], states[:, 1, ::-1]], axis=-1)


class _Groups(NamedTuple):
    """The number of each token's first offer, and that of each offer's token."""

    starts: NDArray[np.intp]
    owners: NDArray[np.intp]

    def sums(self, values: Array) -> Array:
        return np.add.reduceat(values, self.starts, axis=1)

    def softmax(self, scores: Array) -> Array:
        best = np.maximum.reduceat(scores, self.starts, axis=1)
        odds: Array = np.exp(scores - best[:, self.owners])
        return odds / self.sums(odds)[:, self.owners]


class _Layer:
    def __init__(self, stored: Stored, name: str) -> None:
        self.lstm = _Lstm(stored, f"{name}.lstm")
        self._context = _Affine(stored, f"{name}.context")
        self._judge = _Affine(stored, f"{name}.judge")

    def scores(self, states: Array, means: Array, offers: Array, groups: _Groups) -> Array:
        context = self._context(_with_neighbours(states, means))
        wanted, shift = np.split(context[:, groups.owners], 2, axis=-1)
        affinity: Array = (offers * wanted).sum(axis=-1, keepdims=True)
        return AFFINITY_WEIGHT * affinity + self._judge(np.maximum(offers + shift, 0))


def _with_neighbours(states: Array, means: Array) -> Array:
    """Each token's state; then the forward state and mean offer of the token before, and the like of the next."""
    forward, backward = np.split(states, 2, axis=-1)
    before, after = np.concatenate([forward, means], axis=-1), np.concatenate([backward, means], axis=-1)
    edge = np.zeros_like(before[:, :1])
    return np.concatenate([states, np.hstack([edge, before[:, :-1]]), np.hstack([after[:, 1:], edge])], axis=-1)


class Tagger:
    def __init__(self, stored: Stored) -> None:
        names = stored["features"].tobytes().decode().split("\n")
        self._rows = dict(zip(names, range(len(names)), strict=True))
        self._embeddings, self._scales = stored["embeddings"], stored["scales"]
        self._embedding_of = lru_cache(maxsize=8192)(self._embed)
        self._projection = _Affine(stored, "projection")
        self._by_measures = _Affine(stored, "by_measures")
        self._by_features = _Affine(stored, "by_features")
        self._layers = [_Layer(stored, f"layers.{number}") for number in range(LAYERS)]

    def probabilities(self, sentence: Sequence[Evidence]) -> list[list[float]]:
        """Of each offer of each token."""
        counts = [len(token.offers) for token in sentence]
        groups = _Groups(np.cumsum([0, *counts[:-1]]), np.repeat(np.arange(len(counts)), counts))
        measures = np.array([row for token in sentence for row in token.measures], np.float32)
        offers = self._embedded([offer for token in sentence for offer in token.offers]) + self._projection(measures)
        states = self._embedded([token.features for token in sentence])
        own_scores = self._by_measures(measures) + self._by_features(np.maximum(offers, 0))
        shares = groups.softmax(own_scores)
        for layer in self._layers:
            means = groups.sums(offers * shares)
            states = layer.lstm(np.concatenate([states, means], axis=-1))
            shares = groups.softmax(own_scores + layer.scores(states, means, offers, groups))
        return [each.tolist() for each in np.split(shares.mean(axis=0)[:, 0], groups.starts[1:])]

    def _embedded(self, items: Sequence[tuple[str, ...]]) -> Array:
        return np.stack([self._embedding_of(features) for features in items], axis=1)

    def _embed(self, features: tuple[str, ...]) -> Array:
        """A feature that was too rare to be fitted adds nothing."""
        rows = [self._rows[feature] for feature in features if feature in self._rows]
        total: Array = np.einsum("r,rnd->nd", self._scales[rows], self._embeddings[rows].astype(np.float32))
        return total


@cache
def fitted_tagger() -> Tagger:
    with np.load(FILE) as stored:
        return Tagger(stored)
