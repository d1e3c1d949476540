"""One call to the engine: its checked options and its walk through the text."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

from attrs import evolve

from nutq.engine import defaults
from nutq.engine.layout import Places, Quotations, line_spans, tokens
from nutq.engine.stages import Observer, Stages, Words
from nutq.errors import InputError, NutqWarning, OptionError
from nutq.hooks import Context, Passage, Setting
from nutq.hooks.registry import Registry
from nutq.model import Finding, Span, Utterance

if TYPE_CHECKING:
    from nutq.voices import Voice

WarningHandler = Callable[[NutqWarning], object]

_WARNINGS_REMEMBERED = 4096

RATE = Setting("rate", 1.0, "speed, as a multiple of the usual", limits=(0.25, 4))
PITCH = Setting("pitch", 1.0, "pitch, as a multiple of the voice's own", limits=(0.5, 2))


class ReadingOptions(TypedDict, total=False):
    ref: str | None
    mode: str | None
    settings: Mapping[str, object] | None
    on_warning: WarningHandler | None


class SpeakingOptions(ReadingOptions, total=False):
    backend: str | None
    voice: str | PathLike[str] | None
    rate: float
    pitch: float


class Call:
    """Holds all that lasts for one call, so that the engine holds none of it."""

    def __init__(
        self,
        registry: Registry,
        dictionaries: tuple[Path, ...],
        text: str | None,
        options: SpeakingOptions,
        on_warning: WarningHandler,
        first_line: int,
    ) -> None:
        self.registry = registry
        self.options = options
        self.observer: Observer | None = None
        self._on_warning = options.get("on_warning") or on_warning
        self._warned: set[tuple[str, Span | None]] = set()
        settings = {n: registry.settings.choose(n).parse(v) for n, v in (options.get("settings") or {}).items()}
        self.context = Context("", "", dictionaries, settings, self._warn, lambda: self.voice)
        self.places = Places("")
        self.passage = self._passage(text, options.get("ref"))
        self.text = self.passage.text
        self.places = Places(self.text, first_line)
        mode = registry.modes.choose(options.get("mode") or self.passage.mode)
        self.context = evolve(self.context, text=self.text, mode=mode.name)

    def _passage(self, text: str | None, reference: str | None) -> Passage:
        if reference is None:
            if not isinstance(text, str):
                raise InputError(f"the text must be a str, not {type(text).__name__}")
            return Passage(text, defaults.MODE)
        if text is not None:
            raise OptionError("give either text or a reference, not both")
        passage = Stages(self.registry, self.context).passage(str(reference))
        if passage is None:
            raise OptionError(f"unknown reference {reference!r}: no plugin understands it")
        return passage

    @cached_property
    def voice_path(self) -> Path:
        choice = self.options.get("voice") or defaults.VOICE
        if isinstance(choice, str) and choice in self.registry.voices.items:
            return self.registry.voices.items[choice]
        path = Path(choice)
        if os.path.exists(path):  # noqa: PTH110 (Path.exists raises for a name that is too long)
            return path
        if path.suffix or len(path.parts) > 1:
            raise OptionError(f"unknown voice {str(choice)!r}: there is no such file")
        return self.registry.voices.choose(str(choice))

    @cached_property
    def voice(self) -> Voice:
        from nutq.voices import open_voice

        return open_voice(self.voice_path)

    def _warn(self, message: str, span: Span | None) -> None:
        if (message, span) not in self._warned:
            if len(self._warned) >= _WARNINGS_REMEMBERED:
                self._warned = {warned for warned in self._warned if warned[1] is None}
            self._warned.add((message, span))
            self._on_warning(NutqWarning(self.places.locate(message, span)))

    @contextmanager
    def located(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            error.args = (self.places.locate(str(error), error.span),)
            raise

    def lines(self) -> Iterator[Line]:
        quotations = Quotations(self.text, self.context.mode, self.registry.modes.items.values())
        for span in line_spans(self.text):
            yield Line(self, span, tuple(quotations.divide(span)))

    def stages(self, mode: str) -> Stages:
        return Stages(self.registry, evolve(self.context, mode=mode), self.observer)

    def findings(self) -> list[Finding]:
        if not self.text.strip():
            raise self.nothing_to_read()
        with self.located():
            return [f for line in self.lines() for words, stages in line.parts() for f in stages.findings(words)]

    def nothing_to_read(self) -> InputError:
        return InputError("nothing to read: the input " + ("has no readable word" if self.text.strip() else "is empty"))


class Line:
    """A line of the input, divided among the modes that read it."""

    def __init__(self, call: Call, span: Span, parts: tuple[tuple[Span, str], ...]) -> None:
        self._call = call
        self.span = span
        self.modes = parts

    def parts(self) -> Iterator[tuple[Words, Stages]]:
        for span, mode in self.modes:
            if words := tokens(self._call.text, span):
                yield words, self._call.stages(mode)

    def sentences(self) -> Iterator[tuple[Words, Stages]]:
        with self._call.located():
            for words, stages in self.parts():
                for sentence in stages.sentences(words):
                    yield sentence, stages

    def utterances(self) -> Iterator[tuple[Utterance, Stages]]:
        for sentence, stages in self.sentences():
            with self._call.located():
                utterance = stages.read(sentence)
            if utterance.phones:
                yield utterance, stages
