"""One engine's plugins and what they offer."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any

import pluggy
from attrs import evolve, frozen

from nutq import defaults
from nutq.errors import OptionError
from nutq.hooks import specs
from nutq.hooks.catalogue import Catalogue
from nutq.hooks.discovery import Candidate
from nutq.hooks.faults import describe
from nutq.hooks.modes import ModeFamily
from nutq.hooks.offers import Backend, Command, Mode, Notation
from nutq.hooks.readers import Reader
from nutq.hooks.settings import Setting

HOOKS = tuple(name for group in (specs.Stages, specs.Offers) for name in vars(group) if name.startswith("nutq_"))

# These decide which mode reads a text, so every plugin is asked whatever modes it serves.
_BEFORE_THE_MODE = ("nutq_reference", "nutq_contents", "nutq_divide")

Implementations = Mapping[str, tuple[pluggy.HookImpl, ...]]


@frozen
class PluginInfo:
    """What `nutq plugins` tells of a plugin."""

    name: str
    package: str
    version: str
    hooks: tuple[str, ...] = ()
    problems: tuple[str, ...] = ()
    disabled: bool = False


class Registry:
    """Loads plugins and gathers their offers. The first to claim a name keeps it, and stages ask the last first."""

    def __init__(
        self, candidates: Collection[Candidate], disable: Collection[str], *, only_commands: bool = False
    ) -> None:
        self._manager = pluggy.PluginManager("nutq")
        self._manager.add_hookspecs(specs.Stages)
        self._manager.add_hookspecs(specs.Offers)
        self.modes = Catalogue[Mode]("mode", "nutq_modes", Mode, defaults.MODE)
        self.backends = Catalogue[Backend]("back end", "nutq_backends", Backend, defaults.BACKEND)
        self.notations = Catalogue[Notation]("format", "nutq_notations", Notation, defaults.NOTATION)
        self.voices = Catalogue[Path]("voice", "nutq_voices", Path, defaults.VOICE)
        self.settings = Catalogue[Setting[Any]]("setting", "nutq_settings", Setting)
        self.readers = Catalogue[Reader]("input format", "nutq_readers", Reader, defaults.READER)
        self.commands = Catalogue[Command]("command", "nutq_commands", Command)
        self.catalogues: tuple[Catalogue[Any], ...] = (
            self.modes,
            self.backends,
            self.notations,
            self.voices,
            self.settings,
            self.readers,
            self.commands,
        )
        if only_commands:
            self.catalogues = (self.commands,)
        self._served: dict[str, set[str]] = {}
        self._yielding_modes: list[tuple[str, str]] = []
        names = {candidate.name for candidate in candidates}
        for name in disable:
            if name not in names:
                raise OptionError.unknown("plugin", name, names)
        self.plugins = tuple(
            PluginInfo(c.name, c.package, c.version, disabled=True) if c.name in disable else self._admit(c)
            for c in candidates
        )
        self.lineages = self._settle_modes()
        self._by_mode: dict[str, Implementations] = {}

    def problems(self) -> list[str]:
        return [f"plugin {plugin.name!r}: {problem}" for plugin in self.plugins for problem in plugin.problems]

    def implementations(self, mode: str) -> Implementations:
        """For each hook, the implementations that serve a mode, in the order in which they are asked."""
        if mode not in self._by_mode:
            lineage = self.lineages.get(mode, (mode,))
            self._by_mode[mode] = {hook: self._serving(hook, lineage) for hook in HOOKS}
        return self._by_mode[mode]

    def _serving(self, hook: str, lineage: tuple[str, ...]) -> tuple[pluggy.HookImpl, ...]:
        """The implementations for a mode: its own plugins', then those of the modes that it extends."""
        if hook in _BEFORE_THE_MODE:
            return self._implementations(hook)
        ranks = {}
        for implementation in self._implementations(hook):
            served = self._served.get(implementation.plugin_name, lineage)
            if generations := [generation for generation, mode in enumerate(lineage) if mode in served]:
                ranks[implementation] = (not implementation.tryfirst, implementation.trylast, generations[0])
        return tuple(sorted(ranks, key=ranks.__getitem__))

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
            self._note_served_modes(name)
        except (Exception, SystemExit) as error:
            if self._manager.has_plugin(name):
                self._manager.unregister(name=name)
            return PluginInfo(*identity, problems=(f"it is not loaded: {describe(error)}",))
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

    def _own(self, hook: str, plugin: str) -> list[pluggy.HookImpl]:
        return [each for each in self._implementations(hook) if each.plugin_name == plugin]

    def _note_served_modes(self, plugin: str) -> None:
        for implementation in self._own("nutq_serves", plugin):
            served: Any = implementation.function()
            if served is not None:
                self._served[plugin] = {served} if isinstance(served, str) else set(served)

    def _gather(self, catalogue: Catalogue[Any], plugin: str) -> Iterator[str]:
        """Take what a plugin offers, and yield a problem for each thing that cannot be taken."""
        for implementation in self._own(catalogue.hook, plugin):
            try:
                for name, item in _named(implementation.function() or ()):
                    if problem := catalogue._add(plugin, name, item, yields=implementation.trylast):
                        yield problem
                    if catalogue is self.modes and implementation.trylast:
                        self._yielding_modes.append((plugin, name))
            except Exception as error:
                yield f"{catalogue.hook} failed: {describe(error)}"

    def _settle_modes(self) -> dict[str, tuple[str, ...]]:
        """Resolve the modes' parents and brackets, report the clashes, and return each mode's lineage."""
        for plugin, mode in self._yielding_modes:
            if self.modes.owners.get(mode) != plugin:
                self._served.get(plugin, set()).discard(mode)
        family = ModeFamily(self.modes)
        for mode, problem in family.problems:
            owner = self.modes.owners[mode]
            self.plugins = tuple(
                evolve(info, problems=(*info.problems, problem)) if info.name == owner and info.hooks else info
                for info in self.plugins
            )
        for mode in self.modes.keys() - family.modes.keys():
            self.modes._remove(mode)
        self.modes._items.update(family.modes)
        return family.lineages


def _named(offered: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(offered, Mapping):
        return iter(offered.items())
    return ((getattr(item, "name", ""), item) for item in offered)
