"""The times of words, syllables and phones, as JSON, TextGrid, WebVTT or SRT."""

import html
import json
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby
from pathlib import Path

from attrs import define, evolve, field

from nutq.engine.speech import Speech, Timing
from nutq.errors import OptionError, OutputError
from nutq.labels.phrases import phrases
from nutq.labels.textgrid import Interval, format_textgrid
from nutq.model import Span
from nutq.phonology import PAUSE


@define
class Timeline:
    """Gathers the timings of chunks as they pass, without keeping their samples."""

    text: str
    duration: float = 0.0
    tiers: dict[str, list[Timing]] = field(factory=lambda: {"words": [], "syllables": [], "phones": []})
    marks: list[Timing] = field(factory=list)

    def record(self, chunks: Iterable[Speech]) -> Iterator[Speech]:
        """Pass the chunks on, and note their timings."""
        for chunk in chunks:
            timings, offset = chunk.timings, self.duration
            for name, tier in self.tiers.items():
                tier += [evolve(t, start=t.start + offset, end=t.end + offset) for t in getattr(timings, name)]
            self.marks += [evolve(t, start=t.start + offset, end=t.end + offset) for t in timings.marks]
            self.duration += chunk.duration
            yield chunk

    def typed(self, timing: Timing) -> str:
        return self.text[timing.span[0] : timing.span[1]]

    def typed_words(self) -> Iterator[Interval]:
        """The words as they were typed: those that spell one number become its digits."""
        for word in self._merged_words():
            yield Interval(word.start, word.end, " ".join(self.typed(word).split()) or word.text)

    def typed_phrases(self) -> Iterator[Interval]:
        """The phrases as they were typed, with their punctuation, cut to the size of a subtitle."""
        return phrases(list(self._merged_words()), self.text)

    def _merged_words(self) -> Iterator[Timing]:
        for span, group in groupby(self.tiers["words"], key=lambda word: Span(*word.span)):
            words = list(group)
            yield evolve(words[0], span=span, end=words[-1].end)

    def document(self) -> dict[str, object]:
        """The content of a `.json` file of timings."""

        def entry(timing: Timing) -> dict[str, object]:
            times = {"start": round(timing.start, 4), "end": round(timing.end, 4)}
            return {"text": timing.text, "source": self.typed(timing), "span": list(timing.span), **times}

        tiers = {name: [entry(timing) for timing in tier] for name, tier in self.tiers.items()}
        if self.marks:
            tiers["marks"] = [entry(mark) for mark in self.marks]
        return {"text": self.text, "duration": round(self.duration, 4), **tiers}


def _json(timeline: Timeline) -> str:
    return json.dumps(timeline.document(), ensure_ascii=False) + "\n"


def _textgrid(timeline: Timeline) -> str:
    tiers: dict[str, Iterable[Interval]] = {
        name: [Interval(timing.start, timing.end, timing.text) for timing in tier if timing.text != PAUSE]
        for name, tier in timeline.tiers.items()
    }
    return format_textgrid({"source": timeline.typed_words(), **tiers}, timeline.duration)


def _cues(cues: Iterable[Interval], decimal_sign: str, escape: Callable[[str], str]) -> str:
    def clock(seconds: float) -> str:
        whole, thousandths = divmod(round(1000 * seconds), 1000)
        return f"{whole // 3600:02}:{whole // 60 % 60:02}:{whole % 60:02}{decimal_sign}{thousandths:03}"

    return "".join(
        f"{number}\n{clock(start)} --> {clock(end)}\n{escape(text)}\n\n"
        for number, (start, end, text) in enumerate(cues, 1)
    )


def _webvtt(cues: Iterable[Interval]) -> str:
    return "WEBVTT\n\n" + _cues(cues, ".", lambda text: html.escape(text, quote=False))


def _srt(cues: Iterable[Interval]) -> str:
    """The cues as SRT. It has tags but no escapes, so brackets in the text become look-alikes."""
    return _cues(cues, ",", lambda text: text.translate(str.maketrans("<>{}", "‹›❴❵")))


_WRITERS = {"json": _json, "textgrid": _textgrid}
_SUBTITLE_WRITERS = {"vtt": _webvtt, "srt": _srt}


def timings_writer(path: Path, by_phrase: bool = False) -> Callable[[Timeline], str]:
    suffix = path.suffix.lower().removeprefix(".")
    if write := _SUBTITLE_WRITERS.get(suffix):
        return lambda timeline: write(timeline.typed_phrases() if by_phrase else timeline.typed_words())
    if suffix not in _WRITERS:
        raise OutputError(
            f"cannot write {path}: {OptionError.unknown('timings type', suffix, [*_WRITERS, *_SUBTITLE_WRITERS])}"
        )
    return _WRITERS[suffix]
