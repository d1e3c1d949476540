"""Telling which files an earlier run has already made. Each file's comment holds a tag, so no journal is needed."""

import hashlib
from pathlib import Path

import soundfile

from nutq.audio.completeness import is_complete
from nutq.engine.call import Call


def sound_setup(call: Call) -> object:
    """All that decides the sound, beside the text."""
    call.voice.check()
    files = [(path.stat().st_size, path.stat().st_mtime_ns) for path in (call.voice.path, *call.context.dictionaries)]
    sound = (call.voice.backend.name, call.rate, call.pitch, call.options.get("input_format"))
    return call.registry.plugins, call.context.mode, sorted(call.settings.items()), sound, files


def job_tag(setup: object, text: object) -> str:
    """The start of a file's comment. It changes with anything that would change the file."""
    return f"Job {hashlib.sha256(ascii((setup, text)).encode()).hexdigest()[:16]}."


def is_done(path: Path, tag: str) -> bool:
    """Whether the file has this tag, and has not been cut short since it was written."""
    try:
        with path.open("rb") as file:
            if not is_complete(file):
                return False
        with path.open("rb") as file, soundfile.SoundFile(file.fileno(), closefd=False) as sound:
            return bool(sound.comment.startswith(tag))
    except (soundfile.SoundFileError, OSError):
        return False
