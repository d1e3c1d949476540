"""One engine's plugins and what they offer."""

import operator
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

import pluggy
from attrs import define, field, frozen

from nutq.errors import NutqError, NutqWarning, OptionError, PluginError
from nutq.hooks import specs
from nutq.hooks.discovery import Candidate
from nutq.hooks.offers import Backend, Cut, Mode, Notation
from nutq.hooks.settings import Setting

T = TypeVar("T")

HOOKS = tuple(name for group in (specs.Stages, specs.Offers) for name in vars(group) if name.startswith("nutq_"))


# A warning may be raised as an error, or meet a closed pipe, on its way out of a hook.
NOT_THE_PLUGINS = (NutqError, NutqWarning, BrokenPipeError)


@contextmanager
def blame(plugin: str, hook: str) -> Iterator[None]:
    """Name the plugin and the hook in any exception that is not one of Nutq's own."""
    try:
        yield
    except NOT_THE_PLUGINS:
        raise
    except (Exception, SystemExit) as error:
        raise failure(plugin, hook, error) from error


def failure(plugin: str, hook: str, error: BaseException) -> PluginError:
    return PluginError(f"plugin {plugin!r} failed in {hook}: {_describe(error)}")


def _describe(error: BaseException) -> str:
    return " ".join(f"{type(error).__name__}: {error}".split())


@frozen
class PluginInfo:
    name: str
    package: str
    version: str
    hooks: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()
    disabled: bool = False


@define
class Catalogue(Generic[T]):
    """The things of one kind that plugins offer, by name."""

    kind: str
    hook: str
    item_type: type[Any]
    items: dict[str, T] = field(factory=dict)
    owners: dict[str, str] = field(factory=dict)

    def choose(self, name: str) -> T:
        if name not in self.items:
            raise OptionError.unknown(self.kind, str(name), self.items)
        return self.items[name]

    def offered_by(self, plugin: str) -> dict[str, T]:
        return {name: item for name, item in self.items.items() if self.owners[name] == plugin}

    def add(self, plugin: str, offered: Iterable[Any]) -> Iterator[str]:
        """Take what a plugin offers, and yield a problem for each thing that cannot be taken."""
        named = offered.items() if isinstance(offered, Mapping) else ((getattr(i, "name", ""), i) for i in offered)
        for name, item in named:
            if not isinstance(item, self.item_type):
                yield f"{self.hook} offers {item!r}, which is not a {self.item_type.__name__}"
            elif name in self.items:
                yield f"its {self.kind} {name!r} is ignored: plugin {self.owners[name]!r} already has that name"
            else:
                self.items[name], self.owners[name] = item, plugin


class Registry:
    """Names go to the first plugin that claims them. Stages ask the last plugin first, as pluggy does."""

    def __init__(self, candidates: Collection[Candidate], disable: Collection[str]) -> None:
        self._manager = pluggy.PluginManager("nutq")
        self._manager.add_hookspecs(specs.Stages)
        self._manager.add_hookspecs(specs.Offers)
        self.modes = Catalogue[Mode]("mode", "nutq_modes", Mode)
        self.backends = Catalogue[Backend]("back end", "nutq_backends", Backend)
        self.notations = Catalogue[Notation]("format", "nutq_notations", Notation)
        self.voices = Catalogue[Path]("voice", "nutq_voices", Path)
        self.settings = Catalogue[Setting[Any]]("setting", "nutq_settings", Setting)
        self.catalogues: tuple[Catalogue[Any], ...] = (
            self.modes,
            self.backends,
            self.notations,
            self.voices,
            self.settings,
        )
        names = {candidate.name for candidate in candidates}
        for name in disable:
            if name not in names:
                raise OptionError.unknown("plugin", name, names)
        self.plugins = tuple(
            PluginInfo(c.name, c.package, c.version, disabled=True) if c.name in disable else self._admit(c)
            for c in candidates
        )
        self.implementations = {hook: self._implementations(hook) for hook in HOOKS}

    def cuts(self) -> dict[str, Cut]:
        """How each back end that has an inventory of units cuts a row of sounds."""

        def checked(name: str, cut: Cut, sounds: Sequence[str]) -> list[int]:
            with blame(self.backends.owners[name], "nutq_backends"):
                joins = list(map(operator.index, cut(sounds)))
                if joins != sorted(set(joins)) or (joins[0], joins[-1]) != (0, len(sounds) - 1):
                    raise ValueError("a cut must run in order from the first sound to the last")
                return joins

        return {name: partial(checked, name, b.cut) for name, b in self.backends.items.items() if b.cut}

    def _implementations(self, hook: str) -> tuple[pluggy.HookImpl, ...]:
        caller: pluggy.HookCaller = getattr(self._manager.hook, hook)
        return tuple(reversed(caller.get_hookimpls()))

    def _admit(self, candidate: Candidate) -> PluginInfo:
        name = candidate.name
        identity = (name, candidate.package, candidate.version)
        if self._manager.has_plugin(name):
            return PluginInfo(*identity, problems=("it is not loaded: another plugin already has that name",))
        try:
            plugin = candidate.load()
            plugin = plugin() if isinstance(plugin, type) else plugin
            self._manager.register(plugin, name)
            hooks = self._hooks_of(plugin)
        except (Exception, SystemExit) as error:
            if self._manager.has_plugin(name):
                self._manager.unregister(name=name)
            return PluginInfo(*identity, problems=(f"it is not loaded: {_describe(error)}",))
        problems = [str(OptionError.unknown("hook", hook, HOOKS)) for hook in hooks if hook not in HOOKS]
        problems += [f"{hook} is ignored: it lacks @nutq.hookimpl" for hook in self._unmarked(plugin)]
        for catalogue in self.catalogues:
            problems += self._gather(catalogue, name)
        return PluginInfo(*identity, tuple(hook for hook in HOOKS if hook in hooks), tuple(problems))

    def _hooks_of(self, plugin: object) -> list[str]:
        hooks = []
        for caller in self._manager.get_hookcallers(plugin) or ():
            own = [impl for impl in caller.get_hookimpls() if impl.plugin is plugin]
            if any(impl.wrapper or impl.hookwrapper for impl in own):
                raise TypeError(f"{caller.name} is a hook wrapper; Nutq chains plain hooks instead")
            if caller.has_spec() or not all(impl.optionalhook for impl in own):
                hooks.append(caller.name)
        return hooks

    def _unmarked(self, plugin: object) -> list[str]:
        return [h for h in HOOKS if hasattr(plugin, h) and self._manager.parse_hookimpl_opts(plugin, h) is None]

    def _gather(self, catalogue: Catalogue[Any], plugin: str) -> list[str]:
        problems: list[str] = []
        for implementation in self._implementations(catalogue.hook):
            if implementation.plugin_name == plugin:
                try:
                    offered: Any = implementation.function()
                    problems += catalogue.add(plugin, offered or ())
                except Exception as error:
                    problems.append(f"{catalogue.hook} failed: {_describe(error)}")
        return problems
