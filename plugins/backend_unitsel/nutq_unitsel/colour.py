"""The gentle filters that make pieces from different recordings sound like one."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise

import numpy as np
from attrs import frozen

from nutq.phonology import SILENCE, distance, has_burst
from nutq.voices import envelope_basis
from nutq_unitsel.costs import SUSTAINED_SECONDS
from nutq_unitsel.inventory import Inventory
from nutq_unitsel.targets import CLOSING, OPENING, Doubles, Floats
from nutq_unitsel.timing import Piece

CEPSTRA = 24

# A coded envelope opens with its level, as log power, and its tilt. The rest shapes the formants.
_LEVEL, _FORMANTS = 0, slice(2, None)

_TOWARDS_MEAN = 0.5
_LEVEL_TOWARDS_MEAN = 0.7
_SHARPENING = 0.3
_LEAST_SMOOTHING = 0.5
_FADED_LEVEL = -7.0
_SAME_SOUND = 0.2
# Beyond 12 dB a filter raises only the noise of the room.
_MOST_LOG_GAIN = 1.4


@frozen(eq=False)
class Colouring:
    """Changes to WORLD's coded envelope at some places in the speech, joined by straight lines."""

    places: Doubles
    changes: Floats

    def filters(self, places: Doubles, size: int, sample_rate: int) -> tuple[Floats, Floats]:
        """The log gain and the phase at each place, over the bins of a transform of this size."""
        position = np.interp(places, self.places, np.arange(len(self.places)))
        below = position.astype(np.intp).clip(max=len(self.places) - 2)
        share = (position - below).astype(np.float32)[:, None]
        changes = self.changes[below] * (1 - share) + self.changes[below + 1] * share
        to_gain, to_phase = _bases(size, sample_rate)
        return np.minimum(changes @ to_gain, _MOST_LOG_GAIN), changes @ to_phase


def plan_colouring(pieces: Sequence[Piece], inventory: Inventory) -> Colouring:
    """Each piece moves part of the way to its mean, or all of it if it stands in for another sound.

    The two sides of a join then lean towards each other, and the edges of a pause fade.
    """
    own = inventory.points[[piece.row for piece in pieces], [piece.half.side for piece in pieces], :, :CEPSTRA]
    means = np.array([inventory.mean(piece.half)[:, :CEPSTRA] for piece in pieces])
    excess = own - means
    shares = np.full((len(pieces), CEPSTRA), _TOWARDS_MEAN, np.float32)
    shares[:, _LEVEL] = _LEVEL_TOWARDS_MEAN
    shares[[distance(piece.half.sound, inventory.sound(piece.row)) > _SAME_SOUND for piece in pieces]] = 1
    shifts = -shares * excess.mean(axis=1)
    shifts[:, _FORMANTS] += _SHARPENING * means.mean(axis=1)[:, _FORMANTS]

    cut = np.array([not after.follows(before) for before, after in pairwise(pieces)])
    steps = np.diff(shifts, axis=0)
    seconds = np.diff([piece.place for piece in pieces[1:]]) / inventory.recordings.sample_rate
    smoothing = (seconds / SUSTAINED_SECONDS).clip(_LEAST_SMOOTHING, 1)
    steps[cut] = (smoothing * (steps + excess[1:, 0] - excess[:-1, -1]))[cut]
    steps[cut & np.array([_starts_afresh(piece) for piece in pieces[1:]])] = 0
    changes = np.stack([shifts, shifts], axis=1)
    changes[:-1, 1] += steps / 2
    changes[1:, 0] -= steps / 2
    for (start, end), piece in zip(changes, pieces, strict=True):
        if piece.half.sound == SILENCE:
            (end if piece.half.side == OPENING else start)[_LEVEL] += _FADED_LEVEL
    places = np.maximum.accumulate(np.array([piece.place for piece in pieces]).ravel())
    return Colouring(places, changes.reshape(-1, CEPSTRA))


def _starts_afresh(piece: Piece) -> bool:
    half = piece.half
    return half.sound == SILENCE or (half.side == CLOSING and has_burst(half.sound))


@cache
def _bases(size: int, sample_rate: int) -> tuple[Floats, Floats]:
    """Matrices from a coded envelope to log gain and minimum phase."""
    gain = envelope_basis(np.fft.rfftfreq(size, 1 / sample_rate))[:CEPSTRA]
    phase = 2 * np.fft.rfft(np.fft.irfft(gain)[:, : size // 2], size).imag
    return gain.astype(np.float32), phase.astype(np.float32)
