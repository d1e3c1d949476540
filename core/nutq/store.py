"""Where voices are kept."""

from pathlib import Path

import platformdirs

from nutq import defaults

__all__ = ["BUILT_IN_FILE", "installed_voices", "voice_folder"]

BUILT_IN_FILE = Path(__file__).parent / "voices" / "builtin.voice"
FEMALE_FILE = BUILT_IN_FILE.with_name("female.voice")


def voice_folder() -> Path:
    """The folder of the user's installed voices, which may not exist yet."""
    return platformdirs.user_data_path("nutq", appauthor=False) / "voices"


def installed_voices(suffix: str = BUILT_IN_FILE.suffix) -> dict[str, Path]:
    """The user's voice files of one kind, by name."""
    named = {path.name.removesuffix(suffix): path for path in sorted(voice_folder().glob(f"*{suffix}"))}
    named.pop(defaults.VOICE, None)
    return named


def stored_voices() -> dict[str, Path]:
    """The default voice and the user's own."""
    return {defaults.VOICE: BUILT_IN_FILE, **installed_voices()}
