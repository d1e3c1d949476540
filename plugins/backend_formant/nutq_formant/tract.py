"""The filters: a cascade of resonators for voice and aspiration, and a parallel bank of them for frication.

A filter is given as its response at a row of frequencies, so that many moments are worked out at once.
"""

import numpy as np
from numpy.typing import NDArray

from nutq_formant.units import BANDWIDTHS, FORMANTS, FRICATION, NASAL_PAIR, SLOPES

Reals = NDArray[np.floating]
Response = NDArray[np.complexfloating]

SAMPLE_RATE = 16000

# Pairs are a frequency and a bandwidth, in hertz.
_GLOTTAL_FORMANT = (130.0, 220.0)
_UPPER_FORMANTS = ((5300.0, 1500.0), (6400.0, 600.0), (7300.0, 900.0))
# The windpipe and the hollows beside the larynx each add a resonance and take one away.
_SIDE_POLES, _SIDE_ZEROS = ((190.0, 170.0), (5400.0, 1600.0)), ((340.0, 170.0), (5400.0, 700.0))
_HISS_FORMANTS = ((5700.0, 1300.0), (7100.0, 1500.0))
_NASAL_BANDWIDTH = 160.0
# Turbulence has next to no power below this, and sounds like rumble if it is given any.
_NOISE_CUTOFF = 400.0
_NEPERS_PER_DECIBEL = np.log(10) / 20


def _slopes(hertz: Reals) -> Reals:
    """What one decibel of bass, of tilt and of top does to each frequency."""
    bass = 1 / (1 + (hertz / 300) ** 4)
    tilt = np.log1p((hertz / 700) ** 2) / np.log1p((3000 / 700) ** 2)
    top = 1 - 1 / (1 + (hertz / 4800) ** 8)
    return np.array([bass, tilt, top])


class Tract:
    """Responses at `hertz`, in its precision, for rows of parameters whose levels are amplitudes."""

    def __init__(self, hertz: Reals) -> None:
        self._real = hertz.dtype
        delay = np.exp(-2j * np.pi * hertz.astype(np.float64) / SAMPLE_RATE)
        self._complex = np.result_type(hertz.dtype, np.complex64)
        self._delays = np.stack([delay**0, delay, delay**2]).astype(self._complex).view(self._real)
        self._band_zeros = (1 - delay**2).astype(self._complex)
        self._shares = (np.gradient(hertz) / (SAMPLE_RATE / 2)).astype(self._real)
        self._slopes = (_NEPERS_PER_DECIBEL * _slopes(hertz)).astype(self._real)
        self._low_cut = (hertz**2 / (hertz**2 + _NOISE_CUTOFF**2)).astype(self._real)
        self._hiss = self._band_passes(*np.array(_HISS_FORMANTS).T)
        # The glottis opens slowly and shuts at once, which is a resonance run backwards. The lips differentiate.
        pulse = (1 - delay) / self._antiresonances(*np.array(_GLOTTAL_FORMANT)).conj()
        poles = self._antiresonances(*np.array(_UPPER_FORMANTS + _SIDE_POLES).T).prod(axis=0)
        zeros = self._antiresonances(*np.array(_SIDE_ZEROS).T).prod(axis=0)
        self._fixed = (pulse * zeros / poles).astype(self._complex)

    def voice(self, rows: Reals) -> Response:
        """A glottal pulse as it leaves the lips, with a power of one."""
        pole, zero = self._antiresonances(rows[:, NASAL_PAIR].T, np.array(_NASAL_BANDWIDTH))
        poles = self._antiresonances(rows[:, FORMANTS].T, rows[:, BANDWIDTHS].T).prod(axis=0) * pole
        gain = np.exp(rows[:, SLOPES] @ self._slopes) / np.square(np.abs(poles))
        return self._normalised(self._fixed * zero * poles.conj() * gain)

    def aspiration(self, rows: Reals) -> Response:
        """Noise at the glottis passes through the same cascade. Its power is one."""
        return self._normalised(self.voice(rows) * self._low_cut**2)

    def frication(self, rows: Reals) -> Response:
        """Neighbouring resonators have opposite signs, or they would cancel between their peaks."""
        levels = rows[:, FRICATION] * np.array([1, -1, 1, -1, 1, -1], self._real)
        formants = self._band_passes(rows[:, FORMANTS][:, 1:].T, rows[:, BANDWIDTHS][:, 1:].T)
        moving = len(formants)
        response: Response = (formants * levels.T[:moving, :, None]).sum(axis=0) + levels[:, moving:] @ self._hiss
        return response * self._low_cut

    def _antiresonances(self, hertz: Reals, bandwidths: Reals) -> Response:
        """A pair of zeros for each frequency. Its inverse is a resonator."""
        radius = np.exp(-np.pi * bandwidths / SAMPLE_RATE)
        taps = np.broadcast_arrays(1.0, -2 * radius * np.cos(2 * np.pi * hertz / SAMPLE_RATE), radius**2)
        response: Response = (np.stack(taps, axis=-1).astype(self._real) @ self._delays).view(self._complex)
        return response

    def _band_passes(self, hertz: Reals, bandwidths: Reals) -> Response:
        """Resonators with a gain of one at their peaks."""
        gains = (1 - np.exp(-2 * np.pi * bandwidths / SAMPLE_RATE)).astype(self._real) / 2
        poles = self._antiresonances(hertz, bandwidths)
        response: Response = self._band_zeros * poles.conj() * (gains[..., None] / np.square(np.abs(poles)))
        return response

    def _normalised(self, response: Response) -> Response:
        normalised: Response = response * (np.square(np.abs(response)) @ self._shares)[:, None] ** -0.5
        return normalised
