"""Finding plugins, in a fixed order, without letting one broken plugin hide the rest."""

from collections.abc import Callable, Iterable, Iterator
from importlib.metadata import entry_points
from inspect import ismodule

from attrs import frozen


@frozen
class Candidate:
    name: str
    package: str
    version: str
    load: Callable[[], object]


def installed() -> list[Candidate]:
    """Nutq's own distribution comes first, so a stranger cannot take one of its names by accident."""
    found = [
        Candidate(
            point.name, point.dist.name if point.dist else "", point.dist.version if point.dist else "", point.load
        )
        for point in entry_points(group="nutq")
    ]
    return sorted(found, key=lambda candidate: (candidate.package != "nutq", candidate.package, candidate.name))


def given(plugins: Iterable[object]) -> Iterator[Candidate]:
    for plugin in plugins:
        default = plugin.__name__ if ismodule(plugin) or isinstance(plugin, type) else type(plugin).__name__
        yield Candidate(str(getattr(plugin, "name", default)), "", "", _constant(plugin))


def _constant(plugin: object) -> Callable[[], object]:
    return lambda: plugin
