"""Finding the acoustic model's state at each frame of a recording."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np
from attrs import frozen

from nutq.arrays import Doubles, Floats, Indices
from nutq.audio.analysis import FRAME_SECONDS
from nutq.phonology import ECHO, LENGTH_MARK, SILENCE, VOWELS, phone_of
from nutq_voices.building.acoustics import STATES, AcousticModel
from nutq_voices.building.lattice import Lattice, Node, Segmentation
from nutq_voices.building.viterbi import Graph

_PAUSE_PENALTY = 30.0
# Labels put a boundary at a closure or a change of voicing, where the model may put it this much sooner or later.
_LABEL_TOLERANCE_FRAMES = 6


@frozen(eq=False)
class StatePath:
    """Sound `n` lasts from `edges[n]` to `edges[n + 1]` seconds. `states` has the model's state at each frame."""

    nodes: tuple[Node, ...]
    edges: Doubles
    states: Indices

    @property
    def sounds(self) -> list[str]:
        return [node.sound for node in self.nodes]


class Network:
    """A lattice, with each node expanded into its states."""

    def __init__(self, lattice: Lattice, model: AcousticModel) -> None:
        self._nodes, self._model = lattice.nodes, model
        states = [[model.first_state(node.sound) + step for step in _state_order(node.sound)] for node in self._nodes]
        self._firsts = np.cumsum([0, *map(len, states)]).tolist()
        self._states = np.concatenate(states)

    def graph(self, features: Floats) -> Graph:
        """The graph to search. The silences that open and close it may be cut short or skipped."""
        nodes, firsts = self._nodes, self._firsts
        used_states, columns = np.unique(self._states, return_inverse=True)
        pauses = [firsts[at] for at in range(1, len(nodes) - 1) if nodes[at].sound == SILENCE]
        penalties = np.zeros(len(columns), np.float32)
        penalties[pauses] = _PAUSE_PENALTY
        junctions = {firsts[at]: self._exits(node) for at, node in enumerate(nodes) if node.sources != (at - 1,)}
        first_sounds = [firsts[at] for at, node in enumerate(nodes) if 0 in node.sources]
        starts = [*range(STATES), *first_sounds]
        ends = [*self._exits(nodes[-1]), *range(firsts[-2], firsts[-1])]
        return Graph(self._model.scores(features, used_states), columns, penalties, junctions, starts, ends)

    def _exits(self, node: Node) -> list[int]:
        """The last state of each node that may come before this one."""
        return [self._firsts[source + 1] - 1 for source in node.sources]

    def path(self, graph_states: Indices) -> StatePath:
        """The sounds and times of a path through the graph."""
        node_at_frame = np.searchsorted(self._firsts, graph_states, side="right") - 1
        first_frames = np.flatnonzero(np.diff(node_at_frame, prepend=-1))
        nodes = tuple(self._nodes[at] for at in node_at_frame[first_frames])
        edges = np.append(first_frames, len(node_at_frame)) * FRAME_SECONDS
        return StatePath(nodes, edges, self._states[graph_states])


def _state_order(sound: str) -> tuple[int, ...]:
    """The states of a sound. Repeating one gives the sound a longer least length."""
    if sound.endswith(LENGTH_MARK):
        return (0, 0, 1, 1, 1, 1, 2, 2)
    if sound != ECHO and phone_of(sound) in VOWELS:
        return (0, 1, 1, 1, 2)
    return (0, 1, 2)


def labelled_path(labels: Segmentation, features: Floats, model: AcousticModel) -> StatePath:
    """The labels' sounds and times. Each frame takes the likeliest state of the sounds that are labelled near it."""
    edges = np.array(labels.edges)
    firsts = np.array([model.first_state(node.sound) for node in labels.nodes])
    frame_edges = np.rint(edges / FRAME_SECONDS).astype(int).clip(0, len(features))
    states = np.full(len(features), model.first_state(SILENCE))
    best_scores = np.full(len(features), -np.inf, np.float32)
    for first_state, frames in zip(firsts, _widened(frame_edges), strict=True):
        scores = model.scores(features[frames], first_state + np.arange(STATES))
        better = scores.max(axis=1) > best_scores[frames]
        states[frames][better] = first_state + scores.argmax(axis=1)[better]
        best_scores[frames][better] = scores.max(axis=1)[better]
    return StatePath(labels.nodes, edges, states)


def _widened(frame_edges: Indices) -> Iterator[slice]:
    for start, end in pairwise(frame_edges.tolist()):
        yield slice(max(0, start - _LABEL_TOLERANCE_FRAMES), end + _LABEL_TOLERANCE_FRAMES)


def even_states(sounds: Sequence[str], edges: Doubles, frames: int, model: AcousticModel) -> Indices:
    """The state at each frame, if each sound shares its time equally among its states."""
    times = (np.arange(frames) + 0.5) * FRAME_SECONDS
    position = np.interp(times, edges, np.arange(len(edges))).clip(max=len(sounds) - 1e-6)
    index = position.astype(np.intp)
    firsts = np.array([model.first_state(sound) for sound in sounds])
    states: Indices = firsts[index] + (STATES * (position - index)).astype(np.intp)
    return states
