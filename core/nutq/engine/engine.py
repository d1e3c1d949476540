"""The public face of the pipeline."""

import warnings
from collections.abc import Callable, Collection, Iterable, Iterator
from os import PathLike
from pathlib import Path
from typing import Unpack, cast

import platformdirs

from nutq.engine import defaults
from nutq.engine.call import Call, Line, ReadingOptions, SpeakingOptions, WarningHandler
from nutq.engine.speaker import Speaker
from nutq.engine.speech import Speech, join_speech
from nutq.errors import InputError, NutqWarning
from nutq.hooks import discovery
from nutq.hooks.contracts import instance
from nutq.hooks.registry import Registry, blame
from nutq.model import Finding, Span, Utterance
from nutq.model.utterance import join_utterances


class Engine:
    """Owns a set of plugins, and keeps nothing from one call to the next.

    `plugins` are objects or modules to use beside the installed ones, and `disable` names plugins to leave out.
    `dictionaries` are read before those in the user's config folder. Warnings go to `on_warning`, which each
    call may override, or else to Python's `warnings`.
    """

    def __init__(
        self,
        plugins: Iterable[object] = (),
        *,
        disable: Collection[str] = (),
        dictionaries: Iterable[str | PathLike[str]] = (),
        on_warning: WarningHandler | None = None,
    ) -> None:
        self._on_warning = on_warning or _issue_warning
        self._dictionaries = _dictionary_files(dictionaries)
        installed = discovery.installed()
        version = next((candidate.version for candidate in installed if candidate.package == "nutq"), "")
        core = discovery.Candidate("core", "nutq", version, lambda: defaults)
        self._registry = Registry([core, *installed, *discovery.given(plugins)], disable)
        for plugin in self._registry.plugins:
            for problem in plugin.problems:
                self._on_warning(NutqWarning(f"plugin {plugin.name!r}: {problem}"))

    def say(self, text: str | None = None, **options: Unpack[SpeakingOptions]) -> Speech:
        """Speak `text`, or the passage `ref`, with an optional `mode`, `backend`, `voice`, `rate`, `pitch`
        and `settings`."""
        return join_speech(list(self.stream(text, **options)))

    def stream(self, text: str | None = None, **options: Unpack[SpeakingOptions]) -> Iterator[Speech]:
        """As `say`, a sentence at a time. Each chunk's times count from its own start."""
        return Speaker(self._call(text, options)).speak()

    def phonemize(self, text: str | None = None, **options: Unpack[ReadingOptions]) -> Utterance:
        """The words, phones and syllables of the whole text."""
        call = self._call(text, options)
        utterances = [utterance for line in call.lines() for utterance, _ in line.utterances()]
        if not utterances:
            raise call.nothing_to_read()
        return join_utterances(utterances, Span(0, len(call.text)))

    def transcribe(
        self, text: str | None = None, notation: str = defaults.NOTATION, **options: Unpack[ReadingOptions]
    ) -> str:
        """The reading in a notation, with one line for each line of the text."""
        call = self._call(text, options)
        write = self._registry.notations.choose(notation).write

        def transcribe_line(line: Line) -> tuple[str, bool]:
            utterance = join_utterances([utterance for utterance, _ in line.utterances()], line.span)
            with blame(self._registry.notations.owners[notation], "nutq_notations"):
                written = instance(write(utterance, call.context), str)
                if "\n" in written:
                    raise ValueError("a notation must write one line")
            return written, bool(utterance.phones)

        return _each_line(call, transcribe_line)

    def normalize(self, text: str | None = None, **options: Unpack[ReadingOptions]) -> str:
        """The words as they will be read, with one line for each line of the text."""
        return _each_line(self._call(text, options), _normalize_line)

    def check(self, text: str | None = None, **options: Unpack[ReadingOptions]) -> list[Finding]:
        """The typing errors in the text."""
        return self._call(text, options).findings()

    def _call(self, text: str | None, options: ReadingOptions) -> Call:
        for name in options.keys() - SpeakingOptions.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {name!r}")
        return Call(self._registry, self._dictionaries, text, cast(SpeakingOptions, options), self._on_warning)


def say(text: str | None = None, **options: Unpack[SpeakingOptions]) -> Speech:
    """Speak with a new `Engine`."""
    return Engine().say(text, **options)


def _normalize_line(line: Line) -> tuple[str, bool]:
    written = " ".join([word.text + word.punctuation for words, _ in line.sentences() for word in words])
    return written, bool(written)


def _each_line(call: Call, write: Callable[[Line], tuple[str, bool]]) -> str:
    lines = [write(line) for line in call.lines()]
    if not any(was_read for _, was_read in lines):
        raise call.nothing_to_read()
    return "\n".join([written for written, _ in lines])


def _issue_warning(warning: NutqWarning) -> None:
    warnings.warn(warning, stacklevel=2)


def _dictionary_files(given: Iterable[str | PathLike[str]]) -> tuple[Path, ...]:
    paths = [Path(path) for path in given]
    for path in paths:
        if not path.is_file():
            raise InputError(f"cannot read the dictionary {path}: there is no such file")
    folder = platformdirs.user_config_path("nutq", appauthor=False) / "dictionaries"
    return (*paths, *sorted(folder.glob("*.txt")))
