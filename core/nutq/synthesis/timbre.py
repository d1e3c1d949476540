"""The colour of each sound beyond what its units store: the band above 8 kHz, and a voice's equaliser.

`tools/measure_spectra.py` measures both on full-band recordings.
"""

from functools import cache, lru_cache

import numpy as np

from nutq.arrays import Floats
from nutq.phonology.sounds import phone_of, without_length
from nutq.synthesis.spectra import NEPERS_PER_DECIBEL
from nutq.voices import Voice
from nutq.voices.halves import CEPSTRA, SAMPLE_RATE, envelope_basis, mel
from nutq.voices.traits import EQUALISER_HERTZ

# In dB at 8.5, 9.5, 10.5 and 11.5 kHz, against the sound's own level from 6 to 7 kHz.
HIGH_BANDS = {
    "s sˤ z": (-7, -14, -16, -21),
    "ʃ tʃ dʒ": (-16, -22, -24, -28),
    "f θ v ð ðˤ": (-6, -12, -14, -17),
    "x ɣ ħ ʕ h": (-5, -8, -11, -16),
    "t tˤ d dˤ k q g b p": (-6, -10, -13, -18),
}
SONORANT_HIGH_BAND = (-6, -13, -15, -18)

_HIGH_BAND_OF = {phone: levels for phones, levels in HIGH_BANDS.items() for phone in phones.split()}


def colour(sound: str, voice: Voice) -> Floats:
    """What is added to a sound's envelopes: the equaliser's cepstra, and then the levels of the high band.

    Those are the speaker's own if the recordings reached so high, and else those of the sound's class.
    """
    phone = phone_of(sound)
    high_band = voice.high_band.get(without_length(sound)) or _HIGH_BAND_OF.get(phone, SONORANT_HIGH_BAND)
    return np.concatenate([_as_cepstra(voice.equaliser.get(phone, ())), high_band], dtype=np.float32)


@lru_cache(maxsize=64)
def _as_cepstra(decibels: tuple[float, ...]) -> Floats:
    if not decibels:
        return np.zeros(CEPSTRA, np.float32)
    cepstra: Floats = (NEPERS_PER_DECIBEL * np.array(decibels) @ _knot_cepstra()).astype(np.float32)
    return cepstra


@cache
def _knot_cepstra() -> Floats:
    """The cepstra of a rise of one neper at each of the equaliser's frequencies."""
    # The cosines are orthogonal over frequencies that are evenly spaced in mels.
    every_hertz = np.arange(40, SAMPLE_RATE / 2, 10)
    shares = (np.arange(4 * CEPSTRA) + 0.5) / (4 * CEPSTRA)
    hertz = np.interp(mel(40) + shares * (mel(SAMPLE_RATE / 2) - mel(40)), mel(every_hertz), every_hertz)
    basis = envelope_basis(hertz)
    rises = np.array([np.interp(hertz, EQUALISER_HERTZ, knot) for knot in np.eye(len(EQUALISER_HERTZ))])
    cepstra: Floats = (rises @ basis.T / np.square(basis).sum(axis=1)).astype(np.float32)
    return cepstra
