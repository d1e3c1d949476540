"""Adding to and taking from the user's voices, in Nutq's format or a back end's own."""

import re
import shutil
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from pathlib import Path

from attrs import frozen

from nutq import Engine, OptionError, VoiceError, VoiceFormat
from nutq.files import atomic_write, make_folder
from nutq.store import BUILT_IN_FILE, installed_voices, voice_folder
from nutq.voices import open_voice
from nutq.voices.format import close_voices

BUILT_IN = BUILT_IN_FILE.stem
NUTQ_FORMAT = VoiceFormat(BUILT_IN_FILE.suffix, open_voice)


@frozen
class Store:
    engine: Engine

    @property
    def formats(self) -> list[VoiceFormat]:
        return [NUTQ_FORMAT, *(each.voice_format for each in self.engine.backends.values() if each.voice_format)]

    def format_of(self, file_name: str) -> VoiceFormat:
        """The format that a file's suffix shows, or else Nutq's."""
        return next((each for each in self.formats if file_name.lower().endswith(each.suffix.lower())), NUTQ_FORMAT)

    def place_for(self, name: str, voice_format: VoiceFormat = NUTQ_FORMAT, *, replace: bool) -> Path:
        """Where a voice of this name is to be installed."""
        if not re.fullmatch(r"\w[\w.-]{0,63}", name) or name == BUILT_IN:
            raise OptionError(f"{name!r} cannot name a voice; choose letters, digits, - and _ with --name")
        if any(self._files_of(name)) and not replace:
            raise VoiceError(f"the voice {name!r} is already installed; choose another --name, or add --force")
        close_voices()
        make_folder(voice_folder())
        return voice_folder() / f"{name}{voice_format.suffix}"

    def add(self, path: Path, target: Path) -> None:
        """Copy a voice and its companions. No file takes its place until all are written, and the voice is last."""
        companions = _companions_beside(path, self.format_of(target.name))
        copies = {target: path} | {companion_path(target, name): file for name, file in companions.items()}
        with ExitStack() as stack:
            for place, file in copies.items():
                copy = stack.enter_context(atomic_write(place))
                # The original is closed before the copy takes its place, since it may be the target itself.
                with file.open("rb") as original:
                    shutil.copyfileobj(original, copy)
        self.remove_replaced(target, *copies)

    def remove_replaced(self, target: Path, *companions: Path) -> None:
        """Delete what is left of an older voice of the same name."""
        for path in list(self._files_of(self.name_of(target))):
            if path not in (target, *companions):
                _delete(path)

    def name_of(self, path: Path) -> str:
        return path.name.removesuffix(self.format_of(path.name).suffix)

    def remove(self, name: str) -> Path:
        files = list(self._files_of(name))
        if not files and name in self.engine.voices:
            owner = "Nutq" if self.engine.voices[name].parent == BUILT_IN_FILE.parent else "a plugin"
            raise VoiceError(f"the voice {name!r} is part of {owner} and cannot be removed")
        if not files:
            names = [other for each in self.formats for other in installed_voices(each.suffix)]
            raise OptionError.unknown("installed voice", name, names)
        close_voices()
        for path in files:
            _delete(path)
        return files[0]

    def _files_of(self, name: str) -> Iterator[Path]:
        """The installed voice of this name, and then its companions."""
        for voice_format in self.formats:
            if path := installed_voices(voice_format.suffix).get(name):
                yield path
                yield from filter(Path.exists, (companion_path(path, each) for each in voice_format.companions))


def companion_path(voice: Path, companion: str) -> Path:
    """Where a companion is kept, in a folder that holds many voices."""
    return voice.with_name(f"{voice.name}.{companion.removeprefix('.')}")


def _companions_beside(voice: Path, voice_format: VoiceFormat) -> Mapping[str, Path]:
    found = {}
    for name in voice_format.companions:
        places = [companion_path(voice, name), *([] if name.startswith(".") else [voice.with_name(name)])]
        if path := next(filter(Path.is_file, places), None):
            found[name] = path
    return found


def _delete(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise VoiceError(f"cannot remove {path}: {error.strerror}; is another program using it?") from error
