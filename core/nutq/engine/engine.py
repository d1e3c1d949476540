"""The public face of the pipeline."""

import operator
import pickle
import warnings
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache, partial
from os import PathLike
from pathlib import Path
from typing import Any, Unpack

import platformdirs
from attrs import evolve

from nutq import defaults
from nutq.engine.call import Call, Setup
from nutq.engine.options import Input, SpeakingOptions, WarningHandler
from nutq.engine.plan import Plan
from nutq.engine.speech import Speech, join_speech
from nutq.engine.stages import Stages
from nutq.engine.voice_choice import VoiceChoice
from nutq.engine.writer import normalized_lines, transcribed_lines
from nutq.errors import InputError, NutqWarning
from nutq.hooks import Backend, Context, Mode, Notation, Reader, Section, Setting, discovery
from nutq.hooks.catalogue import Catalogue
from nutq.hooks.faults import blame
from nutq.hooks.offers import Cut
from nutq.hooks.registry import Registry
from nutq.hooks.voice_formats import VoiceFacts
from nutq.model import Document, Doubt, Finding, Span, Utterance
from nutq.model.utterance import join_utterances


class Engine:
    """Owns a set of plugins, and keeps nothing from one call to the next.

    `plugins` are objects or modules to use beside the installed ones, and `disable` names plugins to leave out.
    `dictionaries` are read before those in the user's config folder. Warnings go to `on_warning`, which each
    call may override, or else to Python's `warnings`.

    Wherever a method takes `text`, it also takes a file's `Path`, a `Document`, or bytes with an `input_format`.
    """

    def __init__(
        self,
        plugins: Iterable[object] = (),
        *,
        disable: Collection[str] = (),
        dictionaries: Iterable[str | PathLike[str]] = (),
        on_warning: WarningHandler | None = None,
    ) -> None:
        disable = [disable] if isinstance(disable, str) else disable
        dictionaries = [dictionaries] if isinstance(dictionaries, str | PathLike) else dictionaries
        plugins, paths = tuple(plugins), tuple(Path(path).absolute() for path in dictionaries)
        self._arguments = (plugins, tuple(disable), paths)
        dictionary_files = _dictionary_files(paths)
        self._registry = Registry(discovery.candidates(plugins), disable)
        self._setup = Setup(self._registry, dictionary_files, on_warning or _issue_warning)
        for problem in self._registry.problems():
            self._setup.on_warning(NutqWarning(problem))

    def say(self, text: Input | None = None, **options: Unpack[SpeakingOptions]) -> Speech:
        """Speak `text`, or the passage `ref`. `SpeakingOptions` lists the options."""
        return join_speech(list(self.stream(text, **options)))

    def stream(self, text: Input | None = None, **options: Unpack[SpeakingOptions]) -> Iterator[Speech]:
        """As `say`, a sentence at a time. Each chunk's times count from its own start."""
        return self.plan(text, **options).stream()

    def plan(self, text: Input | None = None, *, keep_lines: bool = False, **options: Unpack[SpeakingOptions]) -> Plan:
        """Check a call to `say` without speaking it yet. With `keep_lines`, wrapped lines are not joined."""
        return Plan(self._call(text, options, spoken=not keep_lines))

    def read(
        self, text: Input | None = None, *, name: str | None = None, **options: Unpack[SpeakingOptions]
    ) -> Document:
        """The paragraphs of a file or a text. `name` is the file name that goes with bytes."""
        return self._call(text, options, name=name or "the text").document

    def phonemize(self, text: Input | None = None, **options: Unpack[SpeakingOptions]) -> Utterance:
        """The words, phones and syllables of the whole text."""
        call = self._call(text, options)
        utterances = list(Plan(call).utterances())
        if not utterances:
            raise call.nothing_to_read()
        return join_utterances(utterances, Span(0, len(call.places.typed)))

    def transcribe(
        self, text: Input | None = None, notation: str = defaults.NOTATION, **options: Unpack[SpeakingOptions]
    ) -> str:
        """The reading in a notation, with one line for each line of the text."""
        return "\n".join(transcribed_lines(self._call(text, options), notation))

    def normalize(self, text: Input | None = None, **options: Unpack[SpeakingOptions]) -> str:
        """The words as they will be read, with one line for each line of the text."""
        return "\n".join(normalized_lines(self._call(text, options)))

    def check(self, text: Input | None = None, **options: Unpack[SpeakingOptions]) -> list[Finding]:
        """The typing errors in the text."""
        call = self._call(text, options)
        return [evolve(finding, span=call.places.span(finding.span)) for finding in call.findings()]

    def doubts(self, text: Input | None = None, **options: Unpack[SpeakingOptions]) -> list[Doubt]:
        """The words whose reading is unsure, least sure first."""
        call = self._call(text, options)
        return [evolve(doubt, span=call.places.span(doubt.span)) for doubt in call.doubts()]

    @property
    def modes(self) -> Catalogue[Mode]:
        return self._registry.modes

    @property
    def backends(self) -> Catalogue[Backend]:
        return self._registry.backends

    @property
    def voices(self) -> Catalogue[Path]:
        return self._registry.voices

    @property
    def notations(self) -> Catalogue[Notation]:
        return self._registry.notations

    @property
    def settings(self) -> Catalogue[Setting[Any]]:
        return self._registry.settings

    @property
    def readers(self) -> Catalogue[Reader]:
        return self._registry.readers

    def contents(self) -> list[Section]:
        """The references that the plugins list."""
        context = Context("", "", (), {}, lambda *_: None, VoiceChoice(self._registry, None, None).nutq_voice)
        return Stages(self._registry, context).contents()

    def open_voice(self, voice: str | PathLike[str] | None = None) -> VoiceFacts:
        """A voice of any back end's format, by name or path."""
        return VoiceChoice(self._registry, voice, None).opened

    def cuts(self) -> dict[str, Cut]:
        """The `cut` of each back end that has one, with its results checked."""

        def checked(name: str, cut: Cut, sounds: Sequence[str]) -> list[int]:
            with blame(self.backends.owners[name], "nutq_backends"):
                joins = list(map(operator.index, cut(sounds)))
                if joins != sorted(set(joins)) or (joins[0], joins[-1]) != (0, len(sounds) - 1):
                    raise ValueError("a cut must run in order from the first sound to the last")
                return joins

        return {name: partial(checked, name, backend.cut) for name, backend in self.backends.items() if backend.cut}

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle the engine as its arguments. Each other process makes it again from them, once."""
        plugins, disable, dictionaries = self._arguments
        return _remade, (pickle.dumps((tuple(map(discovery.picklable, plugins)), disable, dictionaries)),)

    def _call(self, text: Input | None, options: SpeakingOptions, **call_options: Any) -> Call:
        if unknown := options.keys() - SpeakingOptions.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
        return Call(self._setup, text, options, **call_options)


def say(text: Input | None = None, **options: Unpack[SpeakingOptions]) -> Speech:
    """Speak with a new `Engine`."""
    return Engine().say(text, **options)


@lru_cache(maxsize=4)
def _remade(arguments: bytes) -> Engine:
    plugins, disable, dictionaries = pickle.loads(arguments)
    # The engine that was sent has already reported its plugins' problems.
    engine = Engine(plugins, disable=disable, dictionaries=dictionaries, on_warning=lambda _: None)
    engine._setup = evolve(engine._setup, on_warning=_issue_warning)
    return engine


def _issue_warning(warning: NutqWarning) -> None:
    warnings.warn(warning, stacklevel=2)


def _dictionary_files(paths: tuple[Path, ...]) -> tuple[Path, ...]:
    for path in paths:
        if not path.is_file():
            raise InputError(f"cannot read the dictionary {path}: there is no such file")
    folder = platformdirs.user_config_path("nutq", appauthor=False) / "dictionaries"
    return (*paths, *sorted(folder.glob("*.txt")))
