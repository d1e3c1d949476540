"""The main help, kept in the user's cache so that listing the plugins' commands need not load them again."""

import json
import os
import shutil
import sys
from contextlib import suppress
from pathlib import Path

import platformdirs

from nutq.errors import OutputError

HELP_REQUESTS: tuple[list[str], ...] = ([], ["-h"], ["--help"])


def remembered_help() -> str | None:
    """The help, unless a package, a loaded module or the terminal has changed since it was kept."""
    try:
        kept = json.loads(_file().read_bytes())
        return str(kept["text"]) if kept["stamp"] == _stamp(kept["modules"]) else None
    except (OSError, ValueError, KeyError, TypeError):
        return None


def remember_help(text: str) -> None:
    from nutq.files import make_folder, save_text

    files = [getattr(module, "__dict__", {}).get("__file__") for module in list(sys.modules.values())]
    modules = [file for file in files if isinstance(file, str)]
    with suppress(OutputError):
        make_folder(_file().parent)
        save_text(_file(), json.dumps({"text": text, "modules": modules, "stamp": _stamp(modules)}))


def _file() -> Path:
    return platformdirs.user_cache_path("nutq", appauthor=False) / "help.json"


def _stamp(modules: list[str]) -> list[object]:
    """All that the help depends on. Installing a package changes the time of a folder on the import path."""
    times = [_modified(path) for path in (*sys.path, *modules)]
    return [shutil.get_terminal_size().columns, sys.stdout.isatty(), sys.path, times]


def _modified(path: str) -> int | None:
    try:
        return os.stat(path).st_mtime_ns  # noqa: PTH116 (several times as quick, for hundreds of files)
    except OSError:
        return None
