import numpy as np
import pytest

from nutq import Context, Phone, Prosody, Span, Utterance
from nutq_formant.backend import synthesize


def _no_voice():
    raise AssertionError("the formant back end opened a voice")


@pytest.fixture(scope="session")
def speak():
    """Speaks phones written as `b+qalqalah_kubra`, with `!` after a heavy one, each for `seconds`."""

    def phone(written):
        symbol, *rules = written.split("+")
        return Phone(symbol.rstrip("!"), 0, Span(0, 0), heavy=symbol.endswith("!"), rules=tuple(rules))

    def run(written, seconds=0.1, pitch=((0.0, 0.0),), mode="quran"):
        phones = tuple(map(phone, written.split()))
        durations = tuple(np.broadcast_to(seconds, len(phones)).tolist())
        context = Context("", mode, (), {}, print, _no_voice)
        return synthesize(Utterance(Span(0, 0), phones=phones), Prosody(durations, pitch), context)

    return run


@pytest.fixture(scope="session")
def band():
    """The power in decibels between two times and two frequencies."""

    def measure(waveform, start, end, low=0, high=8000):
        samples = waveform.samples[round(start * waveform.sample_rate) : round(end * waveform.sample_rate)]
        power = np.abs(np.fft.rfft(samples * np.hanning(len(samples))) / len(samples)) ** 2
        hertz = np.fft.rfftfreq(len(samples), 1 / waveform.sample_rate)
        return 10 * np.log10(power[(hertz >= low) & (hertz <= high)].sum() + 1e-20)

    return measure
