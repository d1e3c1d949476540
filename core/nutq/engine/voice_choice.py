"""The voice and back end that a call speaks with."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import cached_property, lru_cache
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from nutq.errors import OptionError, VoiceError
from nutq.hooks import Backend
from nutq.hooks.faults import blame
from nutq.hooks.registry import Registry
from nutq.hooks.voice_formats import VoiceFacts
from nutq.model import Prosody, Utterance
from nutq.prosody.rate import with_habits

if TYPE_CHECKING:
    from nutq.voices import Voice


class VoiceChoice:
    """A voice and a back end, either of which may follow from the other. Nothing is opened until it is needed."""

    def __init__(self, registry: Registry, voice: str | PathLike[str] | None, backend: str | None) -> None:
        self._registry, self._voice, self._backend = registry, voice, backend

    def check(self, *, even_defaults: bool = False) -> None:
        """Raise now if the back end is unknown, or a voice that was asked for cannot be opened."""
        if self._backend or even_defaults:
            _ = self.backend
        if self._voice:
            _ = self.opened

    @cached_property
    def backend(self) -> Backend:
        if not self._backend and self._voice and self._owner:
            return self._owner
        return self._registry.backends.choose(self._backend or None)

    @cached_property
    def path(self) -> Path:
        voices, choice = self._registry.voices, self._voice
        if not choice:
            return self._default_path()
        if isinstance(choice, str) and choice in voices:
            return voices[choice]
        path = Path(choice)
        if os.path.exists(path):  # noqa: PTH110 (Path.exists raises for a name that is too long)
            return path
        if path.suffix or len(path.parts) > 1:
            raise OptionError(f"unknown voice {str(choice)!r}: there is no such file")
        return voices.choose(str(choice))

    def _default_path(self) -> Path:
        """The built-in voice, or for a back end with voices of its own kind, the first of those."""
        backend = self._registry.backends.get(self._backend or "")
        if backend is None or backend.voice_format is None:
            return self._registry.voices.choose()
        suffix = backend.voice_format.suffix
        for path in self._registry.voices.values():
            if _has_suffix(path, suffix):
                return path
        raise VoiceError(f"no {backend.name} voice is installed; see nutq voice list")

    @cached_property
    def _owner(self) -> Backend | None:
        """The back end in whose own format the voice is, if any."""
        backends = sorted(self._registry.backends.values(), key=lambda backend: backend.name != self._backend)
        for backend in backends:
            if backend.voice_format and _has_suffix(self.path, backend.voice_format.suffix):
                return backend
        return None

    @cached_property
    def opened(self) -> VoiceFacts:
        """The voice, whatever its format."""
        if self._owner is None or self._owner.voice_format is None:
            return self.nutq_voice()
        try:
            status = self.path.stat()
        except OSError as error:
            raise VoiceError(f"cannot open the voice {self.path}: {error.strerror}") from error
        with blame(self._registry.backends.owners[self._owner.name], "nutq_backends"):
            return _open(self._owner.voice_format.open, self.path, (status.st_ino, status.st_mtime_ns, status.st_size))

    def nutq_voice(self) -> Voice:
        if self._owner:
            raise VoiceError(f"{self.path} is a voice for the {self._owner.name} back end alone")
        return self._nutq_voice

    @cached_property
    def _nutq_voice(self) -> Voice:
        from nutq.voices import open_voice

        return open_voice(self.path)

    @property
    def has_nutq_voice(self) -> bool:
        """Whether the caller chose a voice, and it is in Nutq's own format."""
        return bool(self._voice) and not self._owner

    def with_habits(self, prosody: Prosody, utterance: Utterance, mode: str) -> Prosody:
        """The prosody with the chosen speaker's own durations and pitch range."""
        if not self.has_nutq_voice:
            return prosody
        habits = self.nutq_voice().habits(mode)
        return with_habits(prosody, utterance, habits.durations, habits.pitch_range)

    def own_voice(self) -> VoiceFacts:
        voice_format = self.backend.voice_format
        if voice_format and not _has_suffix(self.path, voice_format.suffix):
            raise VoiceError(f"the {self.backend.name} back end needs a {voice_format.suffix} voice, not {self.path}")
        return self.opened


def _has_suffix(path: Path, suffix: str) -> bool:
    return path.name.lower().endswith(suffix.lower())


@lru_cache(maxsize=4)
def _open(open_voice: Callable[[Path], VoiceFacts], path: Path, _stamp: object) -> VoiceFacts:
    """Open a voice, and share it for as long as its file's stamp stays the same."""
    return open_voice(path)
