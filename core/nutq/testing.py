"""Contract checks for plugin authors. Each raises AssertionError, saying what is wrong and for which text."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Unpack

import numpy as np

from nutq.engine import Engine, Speech
from nutq.engine.options import SpeakingOptions
from nutq.errors import NutqError, PluginError
from nutq.model import Utterance
from nutq.phonology import PAUSE

__all__ = ["check_backend", "check_frontend"]

SAMPLE_TEXTS = (
    "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ",
    "نَصٌّ حَكِيمٌ لَهُ سِرٌّ قَاطِعٌ وَذُو شَأْنٍ عَظِيمٍ",
    "مَكْتُوبٌ عَلَى ثَوْبٍ أَخْضَرَ\n\nوَمُغَلَّفٌ بِجِلْدٍ أَزْرَقَ",
)
# As shares of the whole speech's level.
_QUIETEST_WORD, _LOUDEST_PAUSE = 1 / 30, 1 / 4
_TOLERATED_OVERLAP_SECONDS = 0.01
_AWKWARD_TEXTS = ("", " \t", "ـ", "\u064e\u0651", "ب", "ا", "x 1 😀", "كَتَبَ\u200f (قَلَمٌ)؟!")


def check_frontend(engine: Engine, texts: Sequence[str] = SAMPLE_TEXTS, **options: Unpack[SpeakingOptions]) -> None:
    """Valid phones, spans in order inside the text, no word unsounded, and the same reading every time.

    Awkward input must give a reading or be refused with an error of Nutq's.
    """
    options = {"on_warning": lambda _: None, **options}
    for text in texts:
        with _checking(text):
            utterance = engine.phonemize(text, **options)
            _check_utterance(utterance)
            _require(utterance == engine.phonemize(text, **options), "a second reading differs from the first")
    for text in _AWKWARD_TEXTS:
        try:
            engine.phonemize(text, **options)
        except NutqError as error:
            _require(not isinstance(error, PluginError), f"for {text!r}: {error}")


def check_backend(engine: Engine, texts: Sequence[str] = SAMPLE_TEXTS, **options: Unpack[SpeakingOptions]) -> None:
    """Finite samples, sound where the timings have words and none where they pause, and the same every time."""
    options = {"on_warning": lambda _: None, **options}
    for text in texts:
        with _checking(text):
            speech = engine.say(text, **options)
            _check_speech(speech)
            again = engine.say(text, **options)
            _require(np.array_equal(speech.samples, again.samples), "a second call gives other samples")


@contextmanager
def _checking(text: str) -> Iterator[None]:
    """Turn any failure, such as the engine's own PluginError, into an AssertionError that names the text."""
    try:
        yield
    except (AssertionError, NutqError) as error:
        raise AssertionError(f"for {text!r}: {error}") from error


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise AssertionError(fault)


def _check_utterance(utterance: Utterance) -> None:
    spoken = [phone for phone in utterance.phones if phone.symbol != PAUSE]
    sounded = {phone.word for phone in spoken}
    for index, word in enumerate(utterance.words):
        _require(index in sounded, f"the word {word.text!r} has no phones")
    for phone in spoken:
        start, end = utterance.words[phone.word].span
        _require(start <= phone.span[0] < phone.span[1] <= end, f"the span of {phone.symbol!r} is not in its word")


def _check_speech(speech: Speech) -> None:
    def level(start: float, end: float) -> float:
        samples = speech.samples[round(start * speech.sample_rate) : round(end * speech.sample_rate) + 1]
        return float(np.sqrt(np.mean(np.square(samples))))

    timings, overall = speech.timings, level(0, speech.duration)
    for word in timings.words:
        _require(level(word.start, word.end) > overall * _QUIETEST_WORD, f"the word {word.text!r} is silent")
    for pause in timings.phones:
        if pause.text == PAUSE:
            third = (pause.end - pause.start) / 3
            _require(
                level(pause.start + third, pause.end - third) < overall * _LOUDEST_PAUSE, "there is sound in a pause"
            )
    times = [0.0, *(time for unit in speech.units for time in (unit.start, unit.end)), speech.duration]
    _require(
        all(a <= b + _TOLERATED_OVERLAP_SECONDS for a, b in pairwise(times)),
        "the units overlap or lie outside the audio",
    )
