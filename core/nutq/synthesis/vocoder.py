"""From WORLD parameters to samples: one minimum-phase response for each glottal pulse or puff of noise.

This is WORLD's model of speech, computed in whole arrays and only where something is heard.
"""

from collections.abc import Callable, Iterator
from functools import cache

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.arrays import Doubles, Floats, Indices
from nutq.synthesis import sources
from nutq.synthesis.pulses import place_pulses
from nutq.synthesis.spectra import SAMPLE_RATE, Spectra, filter_basis, filters
from nutq.voices import Voice
from nutq.voices.halves import DECIBELS_PER_LEVEL

# Room for the ringing that comes before a pulse that falls between two samples.
_LEAD_SAMPLES = 24
# So many responses are made at once. More would not fit the processor's cache.
_BLOCK = 96
_INAUDIBLE_DECIBELS = 75
# The share of a response after which it is faded out.
_TAPER_FROM = 0.7


@frozen(eq=False)
class Track:
    """At each of `times`, an envelope, an aperiodicity in dB and whether it is voiced.

    `pitch` is a contour of seconds and hertz, and `decibels` gives a change of level at any times.
    """

    times: Doubles
    envelopes: Floats
    aperiodicity: Floats
    voiced: NDArray[np.bool_]
    pitch: tuple[Doubles, Doubles]
    decibels: Callable[[Doubles], Doubles]


def vocode(track: Track, length: int, voice: Voice) -> Floats:
    """`length` samples of the track, with the voice's tract and glottis. The same track gives the same samples."""
    random = np.random.default_rng(0)
    pulses = place_pulses(track.times, track.voiced, track.pitch, max(length, 1), random)
    # A pulse takes the envelope of its own instant, and a puff that of its middle.
    times = (pulses.places + np.where(pulses.voiced, 0, pulses.periods / 2)) / SAMPLE_RATE
    positions = np.interp(times, track.times, np.arange(len(track.times)))
    aperiodicity = np.interp(times, track.times, track.aperiodicity)
    gains = track.decibels(times) / DECIBELS_PER_LEVEL + np.log(pulses.periods)
    levels = np.interp(times, track.times, track.envelopes[:, 0])
    audible = levels > levels.max() - _INAUDIBLE_DECIBELS / DECIBELS_PER_LEVEL
    starts = pulses.places.astype(np.intp)
    delays = (pulses.places - starts + _LEAD_SAMPLES).astype(np.float32)
    samples = np.zeros(max(length, starts[-1]) + sources.PULSE_SIZE, np.float32)

    def add_responses(block: Indices, excitations: Spectra, colour: Floats, size: int) -> None:
        envelopes = _envelopes_at(track, positions[block])
        envelopes[:, 0] += gains[block]
        excitations *= filters(envelopes, filter_basis(size, voice.tract), colour, delays[block])
        responses = np.fft.irfft(excitations)
        responses *= _taper(size)
        for start, response in zip(starts[block].tolist(), responses, strict=True):
            samples[start : start + size] += response

    colour = sources.pulse_colour(voice.glottis, voice.pitch)
    for block in _blocks(audible & pulses.voiced):
        add_responses(block, sources.pulse_sources(aperiodicity[block], random), colour, sources.PULSE_SIZE)
    for block in _blocks(audible & ~pulses.voiced):
        add_responses(block, sources.puff_sources(len(block), random), sources.puff_colour(), sources.PUFF_SIZE)
    return samples[_LEAD_SAMPLES : _LEAD_SAMPLES + length]


def _blocks(chosen: NDArray[np.bool_]) -> Iterator[Indices]:
    rows = np.flatnonzero(chosen)
    return (rows[first : first + _BLOCK] for first in range(0, len(rows), _BLOCK))


def _envelopes_at(track: Track, positions: Doubles) -> Floats:
    below = np.minimum(positions.astype(np.intp), len(track.times) - 2)
    share = (positions - below).astype(np.float32)[:, None]
    envelopes: Floats = track.envelopes[below] * (1 - share) + track.envelopes[below + 1] * share
    return envelopes


@cache
def _taper(size: int) -> Floats:
    """A low formant still rings at the end of a response, and would click if it were cut off."""
    corners = [0, _LEAD_SAMPLES / 2, _TAPER_FROM * size, size]
    return np.interp(np.arange(size), corners, [0, 1, 1, 0]).astype(np.float32)
