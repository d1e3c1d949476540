"""The named costs, and what each weighs."""

from typing import Any

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.phonology import SILENCE, has_burst, is_voiced
from nutq_unitsel.targets import CLOSING, Doubles, Floats, Indices, Target


@frozen
class Weights:
    # How well a token stands for a half, in any sentence.
    sound: float = 3.0
    near_neighbour: float = 2.0
    far_neighbour: float = 0.4
    misfit: float = 0.1
    noise: float = 0.15
    distance_from_mean: float = 1.0
    # How well it suits its place in this one.
    shortening: float = 0.4
    lengthening: float = 0.8
    pitch: float = 2.0
    stress: float = 0.05
    part_of_speech: float = 0.03
    word_position: float = 0.05
    phrase_position: float = 0.03
    # How well it follows the one before.
    cut: float = 0.3
    spectral_step: float = 0.6
    pitch_step: float = 1.0
    edge_of_sound: float = 0.5


WEIGHTS = Weights()

# In a sound that is held for longer, nothing hides a join.
SUSTAINED_SECONDS = 0.3

_COMPARED_CEPSTRA = 20
_LEVEL_SHARE = 0.5
_SHORTEST_SECONDS = 0.005
# What a join counts for where it is hard to hear.
_IN_CLOSURE, _IN_NOISE = 0.3, 0.6


@frozen(eq=False)
class Candidates:
    """Halves that may serve a target: their `rows` in the table of tokens, those `tokens`, and their `costs` so far.

    `ends` are the spectra at which each begins and finishes, and `octaves` its pitch, or 0.
    """

    rows: Indices
    tokens: NDArray[Any]
    costs: Doubles
    ends: Floats
    seconds: Doubles
    octaves: Floats

    def best(self, costs: Doubles, count: int) -> "Candidates":
        kept = cheapest(costs, count)
        return Candidates(
            self.rows[kept],
            self.tokens.take(kept),
            costs[kept],
            self.ends[kept],
            self.seconds[kept],
            self.octaves[kept],
        )


def cheapest(costs: Doubles, count: int) -> Indices:
    """The indices of the lowest costs, lowest first."""
    last = min(count, len(costs)) - 1
    within = np.flatnonzero(costs <= np.partition(costs, last)[last])
    return within[np.argsort(costs[within], kind="stable")[:count]]


def spectra(points: NDArray[np.floating]) -> Floats:
    """The part of WORLD points that is compared, scaled so that plain distances serve."""
    scaled = points[..., :_COMPARED_CEPSTRA].astype(np.float32)
    scaled[..., 0] *= _LEVEL_SHARE
    return scaled


def target_costs(target: Target, candidates: Candidates) -> Doubles:
    if target.half.sound == SILENCE:
        return candidates.costs
    tokens = candidates.tokens
    stretch = np.log2(max(target.duration, _SHORTEST_SECONDS) / candidates.seconds.clip(_SHORTEST_SECONDS))
    word_position = _differences(tokens["place"], tokens["places_left"], target.starts_word, target.ends_word)
    phrase_position = _differences(tokens["word"], tokens["words_left"], target.starts_phrase, target.ends_phrase)
    costs: Doubles = (
        candidates.costs
        + WEIGHTS.shortening * (-stretch).clip(0)
        + WEIGHTS.lengthening * (np.exp2(stretch) - 1).clip(0)
        + WEIGHTS.pitch * is_voiced(target.half.sound) * np.abs(candidates.octaves - np.log2(target.pitch))
        + WEIGHTS.stress * (tokens["stressed"] != target.stressed)
        + WEIGHTS.part_of_speech * (tokens["tag"] != target.tag)
        + WEIGHTS.word_position * word_position
        + WEIGHTS.phrase_position * phrase_position
    )
    return costs


def _differences(before: NDArray[np.uint16], after: NDArray[np.uint16], first: bool, last: bool) -> Doubles:
    differences: Doubles = np.add((before == 0) != first, (after == 0) != last, dtype=np.float64)
    return differences


def join_costs(target: Target, leaving: Candidates, entering: Candidates) -> Floats:
    """From each candidate for the half before `target` to each of its own. Neighbours in a recording join freely."""
    sound, inside = target.half.sound, target.half.side == CLOSING
    if inside and sound == SILENCE:
        return np.zeros((len(leaving.rows), len(entering.rows)), np.float32)
    costs = WEIGHTS.cut + WEIGHTS.spectral_step * _distances(leaving.ends[:, 1], entering.ends[:, 0])
    if is_voiced(sound) and (inside or is_voiced(target.half.near)):
        costs += WEIGHTS.pitch_step * np.abs(leaving.octaves[:, None] - entering.octaves)
    if not inside:
        costs += WEIGHTS.edge_of_sound
    elif has_burst(sound):
        costs *= _IN_CLOSURE
    elif not is_voiced(sound):
        costs *= _IN_NOISE
    else:
        costs *= max(1, target.duration / SUSTAINED_SECONDS) ** 0.5
    costs[leaving.rows[:, None] + (not inside) == entering.rows] = 0
    return costs


def _distances(these: Floats, those: Floats) -> Floats:
    squares = np.square(these).sum(axis=1)[:, None] + np.square(those).sum(axis=1) - 2 * these @ those.T
    distances: Floats = np.sqrt(squares.clip(0))
    return distances
