"""What a hook may know of the call that it serves."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, cast

from attrs import frozen

from nutq.hooks.settings import Setting, T
from nutq.model import Span

if TYPE_CHECKING:
    from nutq.voices import Voice


@frozen
class Context:
    """`text` is the whole input, which every span indexes. `dictionaries` are the user's files, strongest first."""

    text: str
    mode: str
    dictionaries: tuple[Path, ...]
    _settings: Mapping[str, object]
    _warn: Callable[[str, Span | None], None]
    _open_voice: Callable[[], Voice]

    def setting(self, setting: Setting[T]) -> T:
        return cast(T, self._settings.get(setting.name, setting.default))

    def warn(self, message: str, span: Span | None = None) -> None:
        """Tell the user, who is also given the line and column. A call reports each warning once."""
        self._warn(message, span)

    def voice(self) -> Voice:
        return self._open_voice()
