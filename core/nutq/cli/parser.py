"""The command line's grammar and help."""

import argparse
import re
import sys
from collections.abc import Sequence
from typing import Any, NoReturn

from nutq.errors import OptionError
from nutq.hooks import Command

_DESCRIPTION = """\
Offline Arabic text-to-speech: the Quran by the rules of Tajweed, and Modern Standard Arabic.
The recitation is synthetic. No qualified reciter has reviewed it."""
_EXAMPLES = ("say --ref 112 -o ikhlas.wav", 'say "وصل القطار في 3 ساعات"', "say --help")

_INVALID_CHOICE = re.compile(r"argument (?:\S+/)?-*(\S+): invalid choice: '(.*)' \(choose from (.*)\)", re.DOTALL)
_OPTION_IN_HELP = re.compile(r"(?:^  |, )(--?[a-zA-Z][\w-]*)", re.MULTILINE)


class Parser(argparse.ArgumentParser):
    """Reports a mistake in one line, with the nearest valid choice."""

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_abbrev=False, formatter_class=argparse.RawDescriptionHelpFormatter, **options)

    def error(self, message: str) -> NoReturn:
        if invalid := _INVALID_CHOICE.fullmatch(message):
            kind, given, choices = invalid.groups()
            message = str(OptionError.unknown(kind.lower(), given, choices.replace("'", "").split(", ")))
        self.exit(2, f"nutq: error: {message}\n")

    def parse_known_args(self, args: Sequence[str] | None = None, namespace: Any = None) -> tuple[Any, list[str]]:  # type: ignore[override]
        arguments, extra = super().parse_known_args(args, namespace)
        for argument in extra:
            if argument.startswith("-"):
                known = set(_OPTION_IN_HELP.findall(self.format_help()))
                self.error(str(OptionError.unknown("option", argument.split("=")[0], known)))
        if extra and isinstance(getattr(arguments, "text", None), list):
            arguments.text += extra
            extra = []
        return arguments, extra


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        sys.stdout.write(f"nutq {version('nutq')}\n")
        parser.exit()


def parse(commands: Sequence[Command], argv: Sequence[str]) -> argparse.Namespace:
    """The arguments, with the chosen command's function as `run`. Where none is chosen, that prints the help."""
    return _parser(commands, argv).parse_args(argv)


def help_text(commands: Sequence[Command]) -> str:
    return _parser(commands, ()).format_help()


def _parser(commands: Sequence[Command], argv: Sequence[str]) -> Parser:
    parser = Parser(prog="nutq", description=_DESCRIPTION, epilog=_epilog(_EXAMPLES))
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    _add_commands(parser, commands, argv)
    return parser


def _add_commands(parser: Parser, commands: Sequence[Command], argv: Sequence[str]) -> None:
    """Add the subcommands. Only the one in `argv` gets its options, so a fault in another cannot break it."""
    parser.set_defaults(run=lambda _: parser.print_help())
    choices = parser.add_subparsers(dest="command", metavar="COMMAND", title="commands")
    for command in commands:
        description = f"{command.summary[:1].upper()}{command.summary[1:]}."
        summary = command.summary.replace("%", "%%")
        own = choices.add_parser(command.name, help=summary, description=description, epilog=_epilog(command.examples))
        if argv and argv[0] == command.name:
            _configure(own, command, argv[1:])


def _configure(parser: Parser, command: Command, argv: Sequence[str]) -> None:
    if command.subcommands:
        _add_commands(parser, command.subcommands, argv)
        return
    parser.set_defaults(run=command.run or (lambda _: parser.print_help()), dictionary=[])
    parser.add_argument("--disable", action="append", default=[], metavar="PLUGIN", help="leave a plugin out")
    parser.add_argument("--debug", action="store_true", help="show the traceback of an error")
    if command.configure:
        command.configure(parser)


def _epilog(examples: Sequence[str]) -> str | None:
    return "\n  nutq ".join(["examples:", *examples]) if examples else None
