"""Where voices are kept."""

import re
from pathlib import Path

import platformdirs

from nutq.errors import OptionError, VoiceError

BUILT_IN = "builtin"
BUILT_IN_FILE = Path(__file__).parent.parent / "voices" / "builtin.voice"
SUFFIX = ".voice"


def _folder() -> Path:
    return platformdirs.user_data_path("nutq", appauthor=False) / "voices"


def _installed() -> dict[str, Path]:
    return {path.stem: path for path in sorted(_folder().glob(f"*{SUFFIX}")) if path.stem != BUILT_IN}


def stored_voices() -> dict[str, Path]:
    return {BUILT_IN: BUILT_IN_FILE, **_installed()}


def place_for(name: str, *, replace: bool) -> Path:
    """Where a voice of this name is to be installed."""
    if not re.fullmatch(r"\w[\w.-]{0,63}", name) or name == BUILT_IN:
        raise OptionError(f"{name!r} cannot name a voice; choose letters, digits, - and _ with --name")
    if name in _installed() and not replace:
        raise VoiceError(f"the voice {name!r} is already installed; choose another --name, or add --force")
    _folder().mkdir(parents=True, exist_ok=True)
    return _folder() / f"{name}{SUFFIX}"


def remove(name: str) -> Path:
    installed = _installed()
    if name == BUILT_IN:
        raise VoiceError("the built-in voice is part of Nutq and cannot be removed")
    if name not in installed:
        raise OptionError.unknown("installed voice", name, installed)
    installed[name].unlink()
    return installed[name]
