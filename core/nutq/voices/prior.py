"""The built-in voice as a prior: what a voice leans on where its own tokens are few, or blurred by the room."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np
from attrs import evolve, frozen

from nutq.arrays import Floats
from nutq.phonology import CONSONANT_PHONES, Manner
from nutq.phonology.sounds import SILENCE, phone_of, without_length
from nutq.voices.halves import CEPSTRA, WIDTH, envelope_basis, mel_spaced_hertz
from nutq.voices.unit import Unit

ANY_SOUND = "*"

# In the most reverberant room, the share of a sound that is taken from the prior. A weak sound is masked most.
_VOWEL_SHARE, _SONORANT_SHARE, _OBSTRUENT_SHARE = 0.4, 0.55, 0.7
# A diphone with this many tokens is half the speaker's and half the prior's.
_EVEN_TOKENS = 2.0


@frozen(slots=False)
class Prior:
    """How the built-in voice's means are made like the speaker's, and how much of them is needed.

    They are stretched by `tract` and moved by one of the `offsets`: the sound's own, or that for `ANY_SOUND`.
    `reverberance` runs from 0 in a dry room to 1. `counts` has the tokens of each diphone.
    """

    tract: float
    offsets: Mapping[str, Sequence[float]]
    reverberance: float
    counts: Mapping[str, int]

    def blended(self, unit: Unit, built_in: Unit) -> Unit:
        """The speaker's unit, moved towards the same unit of the built-in voice."""
        halves = [(sound, " ".join(diphone)) for diphone in pairwise(unit.sounds) for sound in diphone]
        offsets = np.array([self._offset(sound) for sound, _ in halves], np.float32)
        shares = np.array([self._share(sound, diphone) for sound, diphone in halves], np.float32)
        adapted = built_in.points @ self._stretch + offsets[:, None]
        points = unit.points + shares[:, None, None] * (adapted - unit.points)
        return evolve(unit, points=points.astype(np.float32))

    @cached_property
    def _stretch(self) -> Floats:
        return stretch_matrix(self.tract)

    def _offset(self, sound: str) -> Sequence[float]:
        return self.offsets.get(without_length(sound)) or self.offsets[ANY_SOUND]

    def _share(self, sound: str, diphone: str) -> float:
        tokens = self.counts.get(diphone, 0)
        trust_in_tokens = tokens / (tokens + _EVEN_TOKENS)
        trust_in_room = 1 - self.reverberance * _masked_share(sound)
        return 1 - trust_in_tokens * trust_in_room


def _masked_share(sound: str) -> float:
    consonant = CONSONANT_PHONES.get(phone_of(sound))
    if consonant is None:
        return _OBSTRUENT_SHARE if sound == SILENCE else _VOWEL_SHARE
    return _SONORANT_SHARE if consonant.manner in (Manner.NASAL, Manner.LIQUID, Manner.GLIDE) else _OBSTRUENT_SHARE


def stretch_matrix(tract: float) -> Floats:
    """The matrix that stretches the spectra of points by a factor, and leaves their aperiodicity alone."""
    hertz = mel_spaced_hertz()
    matrix = np.eye(WIDTH, dtype=np.float32)
    matrix[:CEPSTRA, :CEPSTRA] = envelope_basis(hertz / tract) @ np.linalg.pinv(envelope_basis(hertz))
    return matrix
