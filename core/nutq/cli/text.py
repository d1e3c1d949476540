"""`nutq phonemize` and `nutq normalize`."""

from argparse import Namespace

from nutq.cli.inputs import engine_for, input_text, reading_options


def phonemize(arguments: Namespace) -> None:
    print(engine_for(arguments).transcribe(input_text(arguments), arguments.format, **reading_options(arguments)))


def normalize(arguments: Namespace) -> None:
    print(engine_for(arguments).normalize(input_text(arguments), **reading_options(arguments)))
