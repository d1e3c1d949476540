"""`nutq phonemize` and `nutq normalize`."""

import atexit
import gc
import sys
from argparse import Namespace
from collections.abc import Iterable

from nutq.cli.inputs import call_for
from nutq.engine.writer import normalized_lines, transcribed_lines


def phonemize(arguments: Namespace) -> None:
    _print(transcribed_lines(call_for(arguments), arguments.format))


def normalize(arguments: Namespace) -> None:
    _print(normalized_lines(call_for(arguments)))


def _print(lines: Iterable[str]) -> None:
    # Phones are made by the hundred thousand. The collector would search them far too often, and again on exit.
    gc.set_threshold(50_000, 50, 100)
    atexit.register(gc.freeze)
    sys.stdout.writelines(f"{line}\n" for line in lines)
