"""A Piper voice. Its model is loaded only when it first speaks, so that listing voices is quick."""

from __future__ import annotations

import os
import threading
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from nutq import OptionError
from nutq_piper.config import licence_in, read_config
from nutq_piper.names import CARD, CONFIG

if TYPE_CHECKING:
    from nutq_piper.model import Model


class PiperVoice:
    kind = "piper"

    def __init__(self, path: Path) -> None:
        self.path = path
        self.config = read_config(path.with_name(path.name + CONFIG))
        self.source = f"Piper voice {self.config.dataset or path.stem} ({self.config.language or 'no stated language'})"
        self.licence = licence_in(_card_beside(path))
        self._model: Model | None = None
        self._loading = threading.Lock()

    def model(self) -> Model:
        with self._loading:
            if self._model is None:
                require_extra()
                # onnxruntime reports its use to Microsoft unless this is set before it is imported.
                os.environ.setdefault("ORT_DISABLE_TELEMETRY", "1")
                from nutq_piper.model import Model

                self._model = Model(self.path, self.config)
            return self._model

    def speaker_id(self, speaker: str) -> int:
        """The id of a speaker who is given by name or number, or else of the first."""
        count, names = self.config.speaker_count, self.config.speakers
        if speaker in names:
            return names[speaker]
        if speaker and not (speaker.isdecimal() and int(speaker) < count):
            raise OptionError.unknown("speaker", speaker, names or map(str, range(count)))
        return int(speaker or 0)


def require_extra() -> None:
    if find_spec("onnx") is None:
        raise OptionError.missing_extra("a Piper voice", "piper")


def _card_beside(path: Path) -> str:
    for name in (f"{path.name}.{CARD}", CARD):
        with suppress(OSError):
            return path.with_name(name).read_text(encoding="utf-8", errors="replace")
    return ""
