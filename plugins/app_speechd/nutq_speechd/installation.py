"""Adding the module to a user's Speech Dispatcher, and taking it out again, without touching their other voices."""

import json
import os
import re
import shlex
import sys
from contextlib import suppress
from pathlib import Path

from attrs import frozen

from nutq import OutputError
from nutq.files import atomic_write, make_folder
from nutq_speechd.configuration import Places, detected_modules, read_bytes, values

# With no DefaultModule the server takes the best module that it knows, and of others the first in the alphabet.
_NAME, _LAST_NAME = "nutq", "zz-nutq"
_RANKED_MODULES = {"pico", "pico-generic", "rhvoice", "voxin"}

_SIGNATURE = "# Written by `nutq speechd install`, which made these folders: "
_BEGIN, _END = "# BEGIN nutq: `nutq speechd remove` takes these lines out", "# END nutq"
_BLOCK = re.compile(rf"\n?^{_BEGIN}\r?\n(?:(?:AddModule|DefaultModule) .*nutq.*\n)*{_END}(?:\r?\n|\Z)".encode(), re.M)
_HEADING = b"# Made by `nutq speechd install`. The next line keeps the system's settings.\n"
_ONLY_HEADING = re.compile(re.escape(_HEADING) + rb'Include ".*"\n')


@frozen
class Installation:
    """`configuration` is the file that was changed, if any was."""

    name: str
    launcher: Path
    configuration: Path | None


def install(places: Places, default: bool = False) -> Installation:
    """Put a launcher where the server finds it, and change the configuration only if that is not enough.

    One AddModule line switches off the detection of modules, so one is added only where there are others.
    """
    theirs = _their_configuration(places)
    listed = set(values("AddModule", theirs, places.user_configuration.parent))
    name = _NAME if default or listed else _harmless_name(places)
    launcher = places.user_modules / f"sd_{name}"
    earlier = _launchers(places)
    if os.path.lexists(launcher) and launcher not in earlier:
        raise OutputError(f"cannot write {launcher}: it is there already, and Nutq did not make it")
    lines = []
    if listed and name not in listed:
        lines.append(f'AddModule "{name}" {_quoted(launcher)} "{name}.conf"')
    if default:
        lines.append(f'DefaultModule "{name}"')
    if lines and not places.user_configuration.is_file() and not places.system_configuration.is_file():
        raise OutputError(f"cannot find {places.system_configuration}, whose settings a file of your own would hide")

    folders = [places.data, places.user_modules]
    if lines:
        folders.append(places.user_configuration.parent)
    made = {path for folder in folders for path in (folder, *folder.parents) if not path.exists()}
    make_folder(places.user_modules)
    _write(launcher, _launcher_script(made.union(*earlier.values())))
    launcher.chmod(0o755)
    try:
        for folder in folders:
            make_folder(folder)
        _configure(places.user_configuration, theirs, lines)
    except OutputError:
        if launcher not in earlier:
            _delete(launcher, made)
        raise
    for path in earlier.keys() - {launcher}:
        path.unlink()
    return Installation(name, launcher, places.user_configuration if lines else None)


def remove(places: Places) -> bool:
    """Undo `install`, keeping whatever the user has changed since. Returns whether there was anything to undo."""
    was_configured = _configure(places.user_configuration, _their_configuration(places), lines=[])
    launchers = _launchers(places)
    for launcher, folders in launchers.items():
        _delete(launcher, folders)
    return was_configured or bool(launchers)


def _harmless_name(places: Places) -> str:
    """A name under which the module cannot become the default in place of another."""
    others = detected_modules(places) - _RANKED_MODULES - {_LAST_NAME}
    return _LAST_NAME if any(other > _NAME for other in others) else _NAME


def _their_configuration(places: Places) -> bytes:
    """The user's file without our lines, or else one that means the same as having none."""
    if not places.user_configuration.is_file():
        return _HEADING + os.fsencode(f"Include {_quoted(places.system_configuration)}\n")
    before, *after = _BLOCK.split(read_bytes(places.user_configuration))
    for rest in after:
        if before and rest and not before.endswith(b"\n"):
            before += b"\n"
        before += rest
    return bytes(before)


def _configure(path: Path, theirs: bytes, lines: list[str]) -> bool:
    """Make the file hold their configuration and then our lines. Returns whether it changed."""
    present = read_bytes(path) if path.is_file() else None
    if lines:
        wanted = theirs + os.fsencode("\n".join(["", _BEGIN, *lines, _END, ""]))
    elif _ONLY_HEADING.fullmatch(theirs):
        if present is not None:
            path.resolve().unlink()
        return present is not None
    else:
        wanted = theirs
    if wanted != present:
        _write(path, wanted)
    return wanted != present


def _quoted(path: Path) -> str:
    if re.search(r'["\\\n]|\$\{', str(path)):
        raise OutputError(f"cannot name {path} in speechd.conf: it holds a quote, a backslash, a line break or ${{")
    return f'"{path}"'


def _launcher_script(made_folders: set[Path]) -> bytes:
    record = json.dumps(sorted(map(str, made_folders)))
    return os.fsencode(f"#!/bin/sh\n{_SIGNATURE}{record}\nexec {shlex.quote(sys.executable)} -P -m nutq_speechd\n")


def _launchers(places: Places) -> dict[Path, set[Path]]:
    """Our launchers, each with the folders that were made for it."""
    found: dict[Path, set[Path]] = {}
    for name in (_NAME, _LAST_NAME):
        path = places.user_modules / f"sd_{name}"
        _, signed, rest = os.fsdecode(read_bytes(path) if path.is_file() else b"").partition(_SIGNATURE)
        if signed:
            found[path] = set()
            with suppress(ValueError, TypeError):
                found[path] = set(map(Path, json.loads(rest.partition("\n")[0])))
    return found


def _delete(launcher: Path, made_folders: set[Path]) -> None:
    """Delete a launcher, and those of its folders that are then empty."""
    launcher.unlink()
    for folder in sorted(made_folders, reverse=True):
        with suppress(OSError):
            folder.rmdir()


def _write(path: Path, content: bytes) -> None:
    with atomic_write(path) as file:
        file.write(content)
