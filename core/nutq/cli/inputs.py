"""From parsed arguments to an engine, an input and options."""

import os
import sys
from argparse import Namespace
from pathlib import Path

from nutq.cli.console import warn
from nutq.engine import Engine
from nutq.engine.call import Call
from nutq.engine.options import Input, SpeakingOptions
from nutq.errors import InputError, OptionError
from nutq.script.decoding import decode_text


def engine_for(arguments: Namespace) -> Engine:
    """An engine with the user's `--disable` and `--dictionary`, which warns on stderr."""
    return Engine(disable=arguments.disable, dictionaries=arguments.dictionary or (), on_warning=warn)


def options_for(arguments: Namespace) -> SpeakingOptions:
    """The engine's options, from those of `add_text_options` and `add_sound_options`."""
    settings = {}
    for assignment in arguments.set:
        name, equals, value = assignment.partition("=")
        if not equals:
            raise OptionError(f"--set takes NAME=VALUE, not {assignment!r}")
        settings[name.strip()] = value
    return SpeakingOptions(
        ref=arguments.ref,
        mode=arguments.mode,
        settings=settings,
        input_format=arguments.input_format,
        encoding=arguments.encoding,
        rate=getattr(arguments, "rate", 1),
        pitch=getattr(arguments, "pitch", 1),
    )


def input_for(arguments: Namespace) -> Input | None:
    """What to read: the text, the file, or what was piped in. None for a reference."""
    sources = {"text": arguments.text or None, "-i": arguments.input, "--ref": arguments.ref}
    given = [name for name, value in sources.items() if value is not None]
    if len(given) > 1:
        raise OptionError(f"give either {given[0]} or {given[1]}, not both")
    if arguments.ref is not None:
        return None
    if arguments.text:
        return _argument_text(" ".join(arguments.text), arguments.encoding)
    if arguments.input not in (None, "-"):
        return Path(arguments.input)
    if sys.stdin is None or (arguments.input is None and sys.stdin.isatty()):
        raise InputError("nothing to read: give some text, -i FILE or --ref")
    piped = sys.stdin.buffer.read()
    return piped if arguments.input_format else decode_text(piped, "standard input", warn, arguments.encoding)


def _argument_text(text: str, encoding: str | None) -> str:
    """The text of an argument. Bytes that the locale could not decode arrive as surrogates, and are decoded here."""
    if any("\udc80" <= character <= "\udcff" for character in text):
        return decode_text(os.fsencode(text), "the text", warn, encoding)
    return text


def call_for(arguments: Namespace) -> Call:
    return engine_for(arguments)._call(input_for(arguments), options_for(arguments))
