"""Files that appear whole or not at all."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from nutq.errors import OutputError

__all__ = ["atomic_write", "check_writable", "make_folder", "save_text"]

_DESCRIPTORS = Path("/proc/self/fd")


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """A seekable file that takes the place of `path` if the block succeeds."""
    try:
        if path.is_dir():
            raise OutputError(f"cannot write {path}: it is a folder")
        with _through_device(path) if path.exists() and not path.is_file() else _replacing(path.resolve()) as file:
            yield file
    except BrokenPipeError:
        raise
    except FileNotFoundError as error:
        raise OutputError(f"cannot write {path}: the folder {path.parent} does not exist") from error
    except OSError as error:
        raise OutputError(f"cannot write {path}: {error.strerror or error}") from error


def save_text(path: Path, text: str) -> None:
    """Write UTF-8, whole or not at all."""
    with atomic_write(path) as file:
        file.write(text.encode(errors="backslashreplace"))


def refuse_to_replace(output: Path, inputs: Iterable[str | Path | None]) -> None:
    """Raise `OutputError` if the output is one of the inputs."""
    for path in map(Path, filter(None, inputs)):
        with suppress(OSError):
            if output.is_file() and output.samefile(path):
                raise OutputError(f"cannot write {output}: it would replace the input {path}")


def check_writable(path: Path) -> None:
    """Raise `OutputError` now if a file could not be written later."""
    with suppress(_TrialOverError), atomic_write(path):
        raise _TrialOverError


class _TrialOverError(Exception):
    pass


def make_folder(folder: Path) -> None:
    """Make a folder and its parents, or raise `OutputError`."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise OutputError(f"cannot make the folder {folder}: {error.strerror}") from error


@contextmanager
def _through_device(path: Path) -> Iterator[BinaryIO]:
    """Gather the content, then write it to a device or named pipe, which must not be replaced."""
    with tempfile.TemporaryFile() as file:
        yield file
        file.seek(0)
        with path.open("wb") as device:
            shutil.copyfileobj(file, device)


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError("it is read-only")
    draft = path.with_name(f".nutq-{os.urandom(6).hex()}.part")
    try:
        nameless = _nameless_file(path.parent)
        with nameless or draft.open("x+b") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
            if nameless:
                _name_file(file, draft)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _nameless_file(folder: Path) -> BinaryIO | None:
    """A file that has no name yet, where Linux allows it, so that even a killed process leaves nothing behind."""
    if sys.platform == "linux" and _DESCRIPTORS.is_dir():
        with suppress(OSError):
            return os.fdopen(os.open(folder, os.O_TMPFILE | os.O_RDWR, 0o666), "r+b")
    return None


def _name_file(file: BinaryIO, path: Path) -> None:
    descriptors = os.open(_DESCRIPTORS, os.O_RDONLY)
    try:
        os.link(str(file.fileno()), path, src_dir_fd=descriptors)
    except OSError:
        file.seek(0)
        with path.open("xb") as copy:
            shutil.copyfileobj(file, copy)
    finally:
        os.close(descriptors)
