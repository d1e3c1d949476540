"""Forced alignment: which sound is heard when."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

import numpy as np
from attrs import evolve
from numpy.typing import NDArray

from nutq.arrays import Doubles, Floats, Indices
from nutq.audio.analysis import FINE_SECONDS, FRAME_SECONDS
from nutq.phonology import LENGTH_MARK, SILENCE
from nutq_voices.building.acoustics import STATES, AcousticModel
from nutq_voices.building.alignment import Alignment, RecordedUtterance
from nutq_voices.building.decoding import Network, StatePath, even_states, labelled_path
from nutq_voices.building.landmarks import place_landmarks
from nutq_voices.building.viterbi import best_paths

T = TypeVar("T")
Progress = Callable[[int, int], object]

_ADAPTING_PASSES = 4
_FLAT_START_PASSES = 10
# From a flat start, these passes double the Gaussians, and the passes up to the last one here move the closures.
_SPLITTING_PASSES = (3, 5, 7)
_LAST_RESHAPING_PASS = 5
_LONG_SOUND_RATIO = 2.5

_TRAINING_FRAMES = 700_000
_CHANCE_UTTERANCES = 24
_BELIEVABLE_SHARE_OF_CHANCE = 0.7
_BATCH_CELLS = 6_000_000
_SPEECH_DECIBELS = -35
_ECHO_DECIBELS, _ECHO_SECONDS = 18, 0.25


class Aligner:
    """Trains an acoustic model on some utterances, and aligns them with it.

    Features are normalised over all the utterances, so that a model carries over from one speaker to another.
    """

    def __init__(self, utterances: Sequence[RecordedUtterance]) -> None:
        self._utterances = utterances
        frames = sum(utterance.frames for utterance in utterances)
        stride = math.ceil(frames / _TRAINING_FRAMES)
        self._training = utterances[::stride]
        speech = np.concatenate([_with_deltas(item.cepstra)[_is_speech(item)] for item in self._training])
        self._mean, self._deviation = speech.mean(axis=0), speech.std(axis=0) + 1e-6

    def adapt(self, start: AcousticModel, progress: Progress) -> AcousticModel:
        """Adapt a model to the speaker. Utterances whose text seems wrong are left out, or it would learn them."""
        limit = _BELIEVABLE_SHARE_OF_CHANCE * self.chance(start)
        aligned = zip(self._training, self._align(self._training, start), strict=True)
        utterances = [utterance for utterance, alignment in aligned if alignment and alignment.misfit < limit]
        model = start
        for number in range(_ADAPTING_PASSES):
            states = self._training_states(utterances, model, reshape=False)
            model = self._refitted(model, utterances, states, start)
            progress(number + 1, _ADAPTING_PASSES)
        return model

    def train(self, progress: Progress) -> AcousticModel:
        """Train a model from a flat start."""
        utterances = self._training
        sounds = {node.sound for utterance in self._utterances for node in utterance.lattice.nodes}
        model = AcousticModel.flat(sounds, len(self._mean))
        states = {index: _flat_states(utterance, model) for index, utterance in enumerate(utterances)}
        for number in range(_FLAT_START_PASSES):
            if number > 0:
                states = self._training_states(utterances, model, reshape=number <= _LAST_RESHAPING_PASS)
            if number in _SPLITTING_PASSES:
                model = model.split()
            model = self._refitted(model, utterances, states, model)
            progress(number + 1, _FLAT_START_PASSES)
        return model

    def align(self, model: AcousticModel, progress: Progress) -> list[Alignment | None]:
        """An alignment for each utterance, or None for one that is too short for its text."""
        return self._align(self._utterances, model, progress)

    def chance(self, model: AcousticModel) -> float:
        """The misfit of a text that was not spoken."""
        sample = sample_of(self._training, _CHANCE_UTTERANCES)
        backwards = [evolve(utterance, lattice=utterance.lattice.backwards(), labels=None) for utterance in sample]
        misfits = [alignment.misfit for alignment in self._align(backwards, model) if alignment]
        return float(np.median(misfits)) if misfits else math.inf

    def _align(
        self, utterances: Sequence[RecordedUtterance], model: AcousticModel, progress: Progress = lambda *_: None
    ) -> list[Alignment | None]:
        alignments: list[Alignment | None] = [None] * len(utterances)
        for done, (index, path) in enumerate(self._decode(utterances, model), 1):
            utterance = utterances[index]
            edges, middles = place_landmarks(path.sounds, path.edges, utterance.decibels, utterance.labels is None)
            alignments[index] = Alignment(path.nodes, edges, middles, self._misfits(utterance, path, model))
            progress(done, len(utterances))
        return alignments

    def _misfits(self, utterance: RecordedUtterance, path: StatePath, model: AcousticModel) -> Doubles:
        scores = model.scores(self._features(utterance), np.arange(len(model.means)))
        shortfalls = scores.max(axis=1) - scores[np.arange(len(scores)), path.states]
        totals = np.cumsum([0, *shortfalls])
        frame_edges = path.edges / FRAME_SECONDS
        misfits: Doubles = np.diff(np.interp(frame_edges, np.arange(len(totals)), totals)) / np.diff(frame_edges)
        return misfits

    def _features(self, utterance: RecordedUtterance) -> Floats:
        features: Floats = (_with_deltas(utterance.cepstra) - self._mean) / self._deviation
        return features

    def _refitted(
        self,
        model: AcousticModel,
        utterances: Sequence[RecordedUtterance],
        states: dict[int, Indices],
        prior: AcousticModel,
    ) -> AcousticModel:
        if not states:
            return model
        features = np.concatenate([self._features(utterances[index]) for index in states])
        return model.refitted(features, np.concatenate(list(states.values())), prior)

    def _training_states(
        self, utterances: Sequence[RecordedUtterance], model: AcousticModel, reshape: bool
    ) -> dict[int, Indices]:
        """The state of each frame, by the index of its utterance.

        Left alone, training gives a stop's closure to the vowel before it; `reshape` moves it back to the stop.
        """
        states = {}
        for index, path in self._decode(utterances, model):
            utterance = utterances[index]
            states[index] = path.states
            if reshape:
                edges, _ = place_landmarks(path.sounds, path.edges, utterance.decibels, utterance.labels is None)
                states[index] = even_states(path.sounds, edges, utterance.frames, model)
            if utterance.labels is None:
                states[index][_echo_start(utterance) :] = model.first_state(SILENCE)
        return states

    def _decode(self, utterances: Sequence[RecordedUtterance], model: AcousticModel) -> Iterator[tuple[int, StatePath]]:
        """The index and path of each utterance that has one, in no particular order."""
        for index, utterance in enumerate(utterances):
            if utterance.labels:
                yield index, labelled_path(utterance.labels, self._features(utterance), model)
        for batch in _unlabelled_batches(utterances):
            networks = {index: Network(utterances[index].lattice, model) for index in batch}
            graphs = [networks[index].graph(self._features(utterances[index])) for index in batch]
            for index, states in zip(batch, best_paths(graphs), strict=True):
                if states is not None:
                    yield index, networks[index].path(states)


def sample_of(items: Sequence[T], most: int) -> Sequence[T]:
    """At most this many of the items, evenly spaced."""
    stride = 1 + len(items) // most
    return items[::stride]


def _unlabelled_batches(utterances: Sequence[RecordedUtterance]) -> Iterator[list[int]]:
    """The indices of utterances of like length, as many at a time as fit in memory."""
    unlabelled = [index for index, utterance in enumerate(utterances) if utterance.labels is None]
    batch: list[int] = []
    batch_states = 0
    for index in sorted(unlabelled, key=lambda index: utterances[index].frames):
        states = STATES * len(utterances[index].lattice.nodes)
        if batch and (batch_states + states) * utterances[index].frames > _BATCH_CELLS:
            yield batch
            batch, batch_states = [], 0
        batch.append(index)
        batch_states += states
    if batch:
        yield batch


def _with_deltas(cepstra: Floats) -> Floats:
    def slope(rows: Floats) -> Floats:
        padded = np.pad(rows, ((1, 1), (0, 0)), mode="edge")
        return padded[2:] - padded[:-2]

    deltas = slope(cepstra)
    return np.hstack([cepstra, deltas, slope(deltas)])


def _is_speech(utterance: RecordedUtterance) -> NDArray[np.bool_]:
    """Whether each frame is loud enough to be speech. The loudest one always is."""
    steps_a_frame = len(utterance.decibels) // utterance.frames
    levels = utterance.decibels[: steps_a_frame * utterance.frames].reshape(-1, steps_a_frame).max(axis=1)
    is_loud: NDArray[np.bool_] = levels > min(_SPEECH_DECIBELS, levels.max() - 1)
    return is_loud


def _echo_start(utterance: RecordedUtterance) -> int:
    """The frame well after the last loud one. Calling the rest silence teaches the model the room's reverberation."""
    loud = np.flatnonzero(utterance.decibels >= np.percentile(utterance.decibels, 90) - _ECHO_DECIBELS)
    return round((int(loud[-1]) * FINE_SECONDS + _ECHO_SECONDS) / FRAME_SECONDS)


def _flat_states(utterance: RecordedUtterance, model: AcousticModel) -> Indices:
    """The flat start: the plain reading, spread evenly over the part that is not silent."""
    lattice = utterance.lattice
    sounds = [lattice.nodes[at].sound for at in lattice.plain]
    lengths = [_LONG_SOUND_RATIO if sound.endswith(LENGTH_MARK) else 1 for sound in sounds[1:-1]]
    shares = np.cumsum([0, *lengths]) / sum(lengths)
    loud = np.flatnonzero(_is_speech(utterance))
    inner_edges = loud[0] + (loud[-1] + 1 - loud[0]) * shares
    edges = np.concatenate([[0], inner_edges, [utterance.frames]]) * FRAME_SECONDS
    return even_states(sounds, edges, utterance.frames, model)
