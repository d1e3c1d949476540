"""Finding the command that a command line names, and running it."""

import sys
from collections.abc import Sequence

from nutq.cli.commands import COMMANDS
from nutq.cli.console import warn
from nutq.cli.garbage import collect_as_usual
from nutq.cli.help_cache import HELP_REQUESTS, remember_help
from nutq.cli.parser import help_text, parse
from nutq.hooks import Command, hookimpl
from nutq.hooks.discovery import Candidate, giving_way, installed
from nutq.hooks.faults import NOT_THE_PLUGINS, failure
from nutq.hooks.registry import Registry


def dispatch(argv: list[str]) -> int | None:
    name = argv[0] if argv else ""
    commands, owner, problems = _commands(name)
    for problem in problems:
        warn(problem)
    if argv in HELP_REQUESTS:
        text = help_text(commands)
        sys.stdout.write(text)
        if not problems:
            remember_help(text)
        return 0
    if owner is not None:
        collect_as_usual()
    try:
        arguments = parse(commands, argv)
        status: int | None = arguments.run(arguments)
    except (*NOT_THE_PLUGINS, OSError):
        raise
    except Exception as error:
        if owner is None:
            raise
        raise failure(owner, "nutq_commands", error) from error
    return status


def _commands(name: str) -> tuple[Sequence[Command], str | None, list[str]]:
    """The commands to choose from, and the plugin that offers the named one, or else the plugins' problems."""
    if any(command.name == name for command in COMMANDS):
        return COMMANDS, None, []
    own = Candidate("core", "nutq", "", _CoreCommands)
    registry = Registry([own, *giving_way(installed())], (), only_commands=True)
    owner = registry.commands.owners.get(name)
    return list(registry.commands.values()), owner, [] if owner else registry.problems()


class _CoreCommands:
    """Stands for the core's plugin, which would load the whole engine."""

    @hookimpl
    def nutq_commands(self) -> Sequence[Command]:
        return COMMANDS
