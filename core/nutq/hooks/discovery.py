"""Finding plugins, in a fixed order, without letting one broken plugin hide the rest."""

import sys
from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from importlib.metadata import entry_points
from importlib.util import module_from_spec, spec_from_file_location
from inspect import ismodule
from types import ModuleType

from attrs import evolve, frozen

from nutq.defaults import RESERVED_PLUGINS


@frozen
class Candidate:
    """A plugin that has been found and not yet loaded."""

    name: str
    package: str
    version: str
    load: Callable[[], object]


def installed() -> list[Candidate]:
    """The plugins of installed packages. Nutq's own come first, so that no other takes their names by accident."""
    # Each look at a distribution's name or version parses its metadata again.
    identities: dict[object, tuple[str, str]] = {None: ("", "")}
    found = []
    for point in entry_points(group="nutq"):
        if point.dist is not None and point.dist not in identities:
            metadata = point.dist.metadata
            identities[point.dist] = (metadata["Name"], metadata["Version"])
        found.append(Candidate(point.name, *identities[point.dist], point.load))
    return sorted(found, key=lambda candidate: (candidate.package != "nutq", candidate.package, candidate.name))


def _given(plugins: Iterable[object]) -> Iterator[Candidate]:
    for plugin in plugins:
        default = plugin.__name__ if ismodule(plugin) or isinstance(plugin, type) else type(plugin).__name__
        yield Candidate(str(getattr(plugin, "name", default)), "", "", _constant(plugin))


def candidates(plugins: Iterable[object] = ()) -> list[Candidate]:
    """The core, the installed plugins and the given ones, in the order in which they load."""
    found = installed()
    version = next((candidate.version for candidate in found if candidate.package == "nutq"), "")
    core = Candidate("core", "nutq", version, lambda: import_module("nutq.engine.core_plugin"))
    return [core, *giving_way([*found, *_given(plugins)])]


def giving_way(candidates: list[Candidate]) -> list[Candidate]:
    """Rename `nutq.NAME` each of Nutq's own plugins whose name a user's plugin has, unless the name is reserved."""
    taken = {candidate.name for candidate in candidates if candidate.package != "nutq"} - RESERVED_PLUGINS
    return [
        evolve(each, name=f"nutq.{each.name}") if each.package == "nutq" and each.name in taken else each
        for each in candidates
    ]


def _constant(plugin: object) -> Callable[[], object]:
    return lambda: plugin


def picklable(plugin: object) -> object:
    """The plugin, or for a module, something that is unpickled as that module."""
    return _ModuleByName(plugin.__name__, getattr(plugin, "__file__", None)) if ismodule(plugin) else plugin


@frozen
class _ModuleByName:
    name: str
    file: str | None

    def __reduce__(self) -> tuple[object, ...]:
        return _import, (self.name, self.file)


def _import(name: str, file: str | None) -> ModuleType:
    """A module that was loaded from outside the import path is loaded from its file again."""
    try:
        return import_module(name)
    except ModuleNotFoundError:
        spec = spec_from_file_location(name, file) if file else None
        if spec is None or spec.loader is None:
            raise
    module = sys.modules[name] = module_from_spec(spec)
    spec.loader.exec_module(module)
    return module
