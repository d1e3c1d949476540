"""A voice, and how it finds a unit."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from attrs import evolve, frozen
from numpy.typing import NDArray

from nutq.phonology import VOWELS
from nutq.phonology.similarity import distance
from nutq.phonology.sounds import SILENCE, is_steady, is_voiced, phone_of
from nutq.voices.archive import Arrays, damaged, read_archive
from nutq.voices.constructed import CONSTRUCTED, stand_in
from nutq.voices.halves import CEPSTRA, STEPS
from nutq.voices.recorded import Recordings
from nutq.voices.validation import validate

UnitIndex = dict[str, list[dict[str, int]]]
"""For each unit, for each of its halves, the row of the means that suits each context."""

ANY_CONTEXT = "*"

CONTEXT_REACH = 0.7

# What a token costs for each unit of difference in context, of the aligner's doubt, and of distance from the mean.
_CONTEXT_COST, _MISFIT_COST, _ODDNESS_COST = 0.5, 0.1, 1.0
_SHORTLIST = 60


@frozen(eq=False)
class Unit:
    """Speech from the middle of its first sound to the middle of its last.

    `points` and `lengths` are by half. `backoff` says what was missing, if this is not the unit that was wanted.
    """

    sounds: tuple[str, ...]
    points: NDArray[np.float32]
    lengths: NDArray[np.float32]
    backoff: str | None = None

    @property
    def name(self) -> str:
        return " ".join(self.sounds)


class Voice:
    """`pitch` is in hertz, and `tract` the factor by which the stored spectra are stretched when spoken.

    An averaged voice holds only means. A recorded one has `recordings` too.
    """

    def __init__(self, manifest: dict[str, Any], arrays: Arrays) -> None:
        validate(manifest, arrays)
        self.source, self.licence = str(manifest["source"]), str(manifest["licence"])
        self.recordings = _recordings(manifest["recordings"], arrays) if "recordings" in manifest else None
        self.pitch = float(manifest["pitch"])
        self.tract = float(manifest["tract"])
        self._manifest, self._arrays = manifest, arrays
        self._index: UnitIndex = manifest["units"]
        self._points, self._lengths = arrays["means/points"], arrays["means/lengths"]
        self._mean = lru_cache(maxsize=8192)(self._choose_mean)
        self._own = lru_cache(maxsize=8192)(self._choose_own)
        self._levelled = lru_cache(maxsize=8192)(self._level)

    @property
    def kind(self) -> str:
        return "recorded" if self.recordings else "averaged"

    def has(self, sounds: Sequence[str]) -> bool:
        """Whether the voice holds this very unit."""
        return len(self.recordings.find(sounds)) > 0 if self.recordings else " ".join(sounds) in self._index

    def unit(self, sounds: Sequence[str], first: int, last: int) -> Unit:
        """The unit `sounds[first : last + 1]`, in the variant that best suits the sounds around it.

        A recorded voice gives one of the speaker's own tokens, or failing that the `mean`.
        """
        return (self._own if self.recordings else self._mean)(*_in_context(sounds, first, last))

    def mean(self, sounds: Sequence[str], first: int, last: int) -> Unit:
        """As `unit`, but always a mean. One that the voice lacks is made from the diphones of similar sounds."""
        return self._mean(*_in_context(sounds, first, last))

    def _choose_own(self, sounds: tuple[str, ...], before: str, after: str) -> Unit:
        assert self.recordings
        mean, tokens = self._mean(sounds, before, after), self.recordings.tokens
        starts = self.recordings.find(sounds)
        if not len(starts):
            return evolve(mean, backoff=f"the speaker's mean, {mean.backoff}")
        costs = _MISFIT_COST * tokens["misfit"][starts[:, None] + np.arange(len(sounds))].mean(axis=1)
        for context, offset in ((before, -1), (after, len(sounds))):
            unlikeness = np.array([distance(context, sound) for sound in self.recordings.sounds])
            costs += _CONTEXT_COST * unlikeness[tokens["sound"].take(starts + offset, mode="clip")]
        shortlist = np.argsort(costs, kind="stable")[:_SHORTLIST]
        rows = starts[shortlist, None] + np.arange(len(sounds))
        points = self.recordings.points[rows].astype(np.float32).reshape(len(rows), -1, *mean.points.shape[1:])[:, 1:-1]
        oddness = np.linalg.norm((points - mean.points)[..., :CEPSTRA], axis=3).mean(axis=(1, 2))
        best = np.argmin(costs[shortlist] + _ODDNESS_COST * oddness)
        chosen = tokens[rows[best]]
        lengths = np.diff([chosen["start"], chosen["middle"], chosen["end"]], axis=0).T.ravel()[1:-1]
        return Unit(sounds, points[best].copy(), (lengths / self.recordings.sample_rate).astype(np.float32))

    def _level(self, unit: Unit) -> Unit:
        """The unit with its mean's loudness and durations, and with ends that any other levelled unit will meet."""
        mean = self._mean(unit.sounds, ANY_CONTEXT, ANY_CONTEXT)
        points = unit.points.copy()
        points[..., 0] += mean.points[..., 0].mean() - points[..., 0].mean()
        if is_steady(unit.sounds[0]):
            points[0] += (self._middle(unit.sounds[0]) - points[0, 0]) * STEPS[::-1, None] / STEPS[-1]
        if is_steady(unit.sounds[-1]):
            points[-1] += (self._middle(unit.sounds[-1]) - points[-1, -1]) * STEPS[:, None] / STEPS[-1]
        return evolve(unit, points=points, lengths=mean.lengths)

    def _middle(self, sound: str) -> NDArray[np.float32]:
        """The middle of a sound among plain neighbours."""
        neighbours = "tbl" if phone_of(sound) in VOWELS else "aiu"
        points = [self._mean((other, sound), ANY_CONTEXT, ANY_CONTEXT).points[1, -1] for other in neighbours]
        middle: NDArray[np.float32] = np.mean(points, axis=0)
        return middle

    def _choose_mean(self, sounds: tuple[str, ...], before: str, after: str) -> Unit:
        if " ".join(sounds) in self._index:
            halves = self._index[" ".join(sounds)]
            rows = [_variant(half, before if at == 0 else after) for at, half in enumerate(halves)]
            return Unit(sounds, self._points[rows].astype(np.float32), self._lengths[rows].astype(np.float32))
        if len(sounds) > 2:
            row = [before, *sounds, after]
            parts = [self.mean(row, at, at + 1) for at in range(1, len(sounds))]
            points, lengths = np.concatenate([p.points for p in parts]), np.concatenate([p.lengths for p in parts])
            return Unit(sounds, points, lengths, "made from diphones")
        left, right = sounds
        leaving, entering = self._nearest_diphone(left, right, 0), self._nearest_diphone(right, left, 1)
        rows = [_variant(self._index[leaving][0], before), _variant(self._index[entering][1], after)]
        points = self._points[rows].astype(np.float32)
        for side, sound in enumerate(sounds):
            if sound in CONSTRUCTED:
                points[side] = CONSTRUCTED[sound].tinted(points[side], side, self._mean)
        sources = " and ".join(dict.fromkeys([f"[{leaving}]", f"[{entering}]"]))
        return Unit(sounds, points, self._lengths[rows].astype(np.float32), f"made from {sources}")

    @cached_property
    def _neighbours(self) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        """For the left and the right side of the diphones, each sound's partners."""
        sides: tuple[dict[str, list[str]], dict[str, list[str]]] = (defaultdict(list), defaultdict(list))
        for name in self._index:
            if name.count(" ") == 1:
                left, right = name.split(" ")
                sides[0][left].append(right)
                sides[1][right].append(left)
        return sides

    def _nearest_diphone(self, sound: str, neighbour: str, side: int) -> str:
        """The diphone whose half on `side` best stands in for that of `sound` beside `neighbour`."""
        sound, neighbour = stand_in(sound, side), stand_in(neighbour, 1 - side)
        held = self._neighbours[side]

        def unlikeness(other: str) -> float:
            return distance(sound, other) + (is_voiced(sound) != is_voiced(other))

        closest = min(map(unlikeness, held))
        pairs = [(own, partner) for own in held if unlikeness(own) <= closest + 0.15 for partner in held[own]]
        own, partner = min(pairs, key=lambda pair: 2 * distance(sound, pair[0]) + distance(neighbour, pair[1]))
        return f"{partner} {own}" if side else f"{own} {partner}"


def _recordings(manifest: dict[str, Any], arrays: Arrays) -> Recordings:
    return Recordings(
        sounds=tuple(manifest["sounds"]),
        names=tuple(manifest["names"]),
        tokens=arrays["recordings/tokens"],
        points=arrays["recordings/points"],
        samples=arrays["recordings/samples"],
        sample_rate=manifest["sample_rate"],
        pitch=arrays["recordings/pitch"],
    )


def _in_context(sounds: Sequence[str], first: int, last: int) -> tuple[tuple[str, ...], str, str]:
    before = sounds[first - 1] if first else SILENCE
    after = sounds[last + 1] if last + 1 < len(sounds) else SILENCE
    return tuple(sounds[first : last + 1]), before, after


def _variant(variants: dict[str, int], context: str) -> int:
    if context in variants:
        return variants[context]
    return variants[min(variants, key=lambda held: CONTEXT_REACH if held == ANY_CONTEXT else distance(held, context))]


def open_voice(path: Path) -> Voice:
    """Voices never change once opened, so one is shared for as long as its file stays the same."""
    status = path.stat() if path.exists() else None
    return _open(path, status and (status.st_ino, status.st_mtime_ns, status.st_size))


@lru_cache(maxsize=4)
def _open(path: Path, _stamp: object) -> Voice:
    return load_voice(path)


def load_voice(path: Path, *, verify: bool = False) -> Voice:
    manifest, arrays = read_archive(path, verify=verify)
    try:
        return Voice(manifest, arrays)
    except (AttributeError, IndexError, KeyError, OverflowError, TypeError, ValueError) as error:
        raise damaged(path, error) from error
