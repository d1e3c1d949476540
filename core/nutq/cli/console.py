"""Rich output in which users' text stays text."""

import sys
import unicodedata

from rich.console import Console, RenderableType


def plain_console(*, stderr: bool = False) -> Console:
    return Console(markup=False, emoji=False, highlight=False, stderr=stderr)


def show(renderable: RenderableType = "") -> None:
    """Print without the spaces with which rich pads each line."""
    console = plain_console()
    with console.capture() as capture:
        console.print(renderable)
    sys.stdout.writelines(f"{line.rstrip()}\n" for line in capture.get().splitlines())


def printable(text: str) -> str:
    """Control characters would drive the terminal."""
    return "".join("\ufffd" if unicodedata.category(c) in ("Cc", "Cs") and not c.isspace() else c for c in text)
