"""The public face of the pipeline."""

import pickle
import warnings
from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Unpack, cast

import platformdirs

from nutq.engine import defaults
from nutq.engine.call import Call, ReadingOptions, SpeakingOptions, WarningHandler
from nutq.engine.speaker import Speaker
from nutq.engine.speech import Speech, join_speech
from nutq.engine.writer import normalized_lines, transcribed_lines
from nutq.errors import InputError, NutqWarning
from nutq.hooks import discovery
from nutq.hooks.registry import Registry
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
        disable = [disable] if isinstance(disable, str) else disable
        dictionaries = [dictionaries] if isinstance(dictionaries, str | PathLike) else dictionaries
        plugins, paths = tuple(plugins), tuple(Path(path).absolute() for path in dictionaries)
        self._recipe = (plugins, tuple(disable), paths)
        self._on_warning = on_warning or _issue_warning
        self._dictionaries = _dictionary_files(paths)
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
        return "\n".join(transcribed_lines(self._call(text, options), notation))

    def normalize(self, text: str | None = None, **options: Unpack[ReadingOptions]) -> str:
        """The words as they will be read, with one line for each line of the text."""
        return "\n".join(normalized_lines(self._call(text, options)))

    def check(self, text: str | None = None, **options: Unpack[ReadingOptions]) -> list[Finding]:
        """The typing errors in the text."""
        return self._call(text, options).findings()

    def __reduce__(self) -> tuple[object, ...]:
        """An engine is sent to another process as the way to make it there, once."""
        return _remade, (pickle.dumps(self._recipe),)

    def _call(self, text: str | None, options: ReadingOptions, first_line: int = 1) -> Call:
        for name in options.keys() - SpeakingOptions.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {name!r}")
        return Call(
            self._registry, self._dictionaries, text, cast(SpeakingOptions, options), self._on_warning, first_line
        )


def say(text: str | None = None, **options: Unpack[SpeakingOptions]) -> Speech:
    """Speak with a new `Engine`."""
    return Engine().say(text, **options)


@lru_cache(maxsize=4)
def _remade(recipe: bytes) -> Engine:
    plugins, disable, dictionaries = pickle.loads(recipe)
    # The engine that was sent has already reported its plugins' problems.
    engine = Engine(plugins, disable=disable, dictionaries=dictionaries, on_warning=lambda _: None)
    engine._on_warning = _issue_warning
    return engine


def _issue_warning(warning: NutqWarning) -> None:
    warnings.warn(warning, stacklevel=2)


def _dictionary_files(paths: tuple[Path, ...]) -> tuple[Path, ...]:
    for path in paths:
        if not path.is_file():
            raise InputError(f"cannot read the dictionary {path}: there is no such file")
    folder = platformdirs.user_config_path("nutq", appauthor=False) / "dictionaries"
    return (*paths, *sorted(folder.glob("*.txt")))
