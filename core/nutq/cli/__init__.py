"""The `nutq` command, and what a plugin's subcommand needs to behave like the built-in ones."""

from importlib import import_module
from typing import TYPE_CHECKING

from nutq.cli.console import plain_console, printable, progress_bars, show, warn
from nutq.cli.entry import main
from nutq.cli.options import add_sound_options, add_text_options

if TYPE_CHECKING:
    from nutq.cli.inputs import engine_for, input_for, options_for
    from nutq.cli.tables import write_csv

__all__ = [
    "add_sound_options",
    "add_text_options",
    "engine_for",
    "input_for",
    "main",
    "options_for",
    "plain_console",
    "printable",
    "progress_bars",
    "show",
    "warn",
    "write_csv",
]

if not TYPE_CHECKING:
    # These need the engine, which `nutq --help` does not wait for.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'nutq.cli' has no attribute {name!r}")
        return getattr(import_module("nutq.cli.tables" if name == "write_csv" else "nutq.cli.inputs"), name)
