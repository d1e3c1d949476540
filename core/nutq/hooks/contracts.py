"""What the core requires of a hook's result. Each check returns it in its settled form, or raises."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, TypeVar

from nutq.model import Entry, Finding, Pause, Phone, Prosody, UnitUse, Utterance, Waveform, Word
from nutq.phonology import SYMBOLS

T = TypeVar("T")

_LENGTH_TOLERANCE = 0.05


def instance(result: object, expected: type[T]) -> T:
    if not isinstance(result, expected):
        raise TypeError(f"expected {expected.__name__}, got {type(result).__name__}")
    return result


def valid_words(result: Iterable[Any], text: str) -> tuple[Word, ...]:
    words = tuple(result)
    for word in words:
        if type(word) is not Word or type(word.pause) is not Pause:
            raise TypeError(f"{word!r} is not a Word with a Pause")
        if not word.text or "\n" in word.text + word.punctuation:
            raise ValueError(f"the word {word.text!r} is empty or holds a line break")
    _spans_in_order(words, text)
    return words


def valid_phones(result: Iterable[Any], words: Sequence[Word], text: str) -> tuple[Phone, ...]:
    phones, word = tuple(result), 0
    for phone in phones:
        if type(phone) is not Phone or phone.symbol not in SYMBOLS:
            raise ValueError(f"{instance(phone, Phone).symbol!r} is not a speech phone")
        if not word <= phone.word < len(words):
            raise ValueError(f"the phone {phone.symbol!r} is out of order or names a missing word ({phone.word})")
        if type(phone.rules) is not tuple or not (phone.counts is None or type(phone.counts) is int):
            raise TypeError(f"the rules of {phone.symbol!r} are not a tuple, or its counts not a whole number")
        word = phone.word
    _spans_in_order(phones, text)
    return phones


def valid_findings(result: Iterable[object], text: str) -> list[Finding]:
    findings = sorted((instance(finding, Finding) for finding in result), key=lambda finding: finding.span)
    _spans_in_order(findings, text)
    return findings


def _spans_in_order(items: Iterable[Word | Phone | Finding], text: str) -> None:
    previous, length = 0, len(text)
    for item in items:
        start, end = item.span
        if not previous <= start <= end <= length:
            raise ValueError(f"the span ({start}, {end}) is out of order or outside the input")
        previous = start


def valid_entry(result: object) -> Entry:
    entry = instance(result, Entry)
    instance(entry.spelling, str)
    instance(entry.respelling, str)
    for symbol in entry.phones:
        if symbol not in SYMBOLS:
            raise ValueError(f"{symbol!r} is not a speech phone")
    return entry


def valid_prosody(result: object, utterance: Utterance) -> Prosody:
    prosody = instance(result, Prosody)
    if len(prosody.durations) != len(utterance.phones):
        raise ValueError(f"{len(prosody.durations)} durations for {len(utterance.phones)} phones")
    if not all(0 < duration <= 60 for duration in prosody.durations):
        raise ValueError("a duration is not between 0 and 60 seconds")
    if not prosody.pitch or not all(math.isfinite(time) and abs(tone) <= 36 for time, tone in prosody.pitch):
        raise ValueError("the pitch contour is empty or strays beyond 36 semitones")
    if any(later[0] < earlier[0] for earlier, later in pairwise(prosody.pitch)):
        raise ValueError("the pitch contour is not in order of time")
    return prosody


def valid_waveform(result: object, prosody: Prosody) -> Waveform:
    import numpy as np

    waveform = instance(result, Waveform)
    samples = instance(waveform.samples, np.ndarray)
    if samples.ndim != 1 or samples.dtype.kind != "f" or not np.isfinite(samples).all():
        raise ValueError("the samples are not one row of finite floats")
    if not 8000 <= instance(waveform.sample_rate, int) <= 192_000:
        raise ValueError(f"the sample rate {waveform.sample_rate} is not between 8000 and 192000")
    for unit in instance(waveform.units, tuple):
        instance(unit, UnitUse)
    wanted, made = sum(prosody.durations), len(samples) / waveform.sample_rate
    if abs(made - wanted) > _LENGTH_TOLERANCE:
        raise ValueError(f"the samples last {made:.2f} s, but the prosody asks for {wanted:.2f} s")
    return waveform
