"""From parsed arguments to an engine, a text and options."""

import os
import sys
from argparse import Namespace
from pathlib import Path
from typing import cast

from nutq.engine import Engine
from nutq.engine.call import Call, ReadingOptions, SpeakingOptions
from nutq.errors import InputError, OptionError
from nutq.hooks import Setting
from nutq.script.decoding import decode_text, read_text


def warn(message: object) -> None:
    print(f"nutq: warning: {message}", file=sys.stderr)


def engine_for(arguments: Namespace) -> Engine:
    return Engine(disable=arguments.disable, dictionaries=arguments.dictionary, on_warning=warn)


def call_for(arguments: Namespace) -> Call:
    return engine_for(arguments)._call(input_text(arguments), reading_options(arguments))


def speaking_options(arguments: Namespace, backend: str | None, voice: str | None) -> SpeakingOptions:
    sound: SpeakingOptions = {"backend": backend, "voice": voice, "rate": arguments.rate, "pitch": arguments.pitch}
    sound.update(cast(SpeakingOptions, reading_options(arguments)))
    return sound


def job_count(arguments: Namespace) -> int:
    if arguments.jobs is not None:
        return Setting("--jobs", 1, "processes", limits=(1, 256)).parse(arguments.jobs)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def reading_options(arguments: Namespace) -> ReadingOptions:
    settings = {}
    for assignment in arguments.set:
        name, equals, value = assignment.partition("=")
        if not equals:
            raise OptionError(f"--set takes NAME=VALUE, not {assignment!r}")
        settings[name.strip()] = value
    return {"ref": arguments.ref, "mode": arguments.mode, "settings": settings}


def input_text(arguments: Namespace) -> str | None:
    """The text to read, or None for a reference."""
    sources = {"text": arguments.text or None, "-i": arguments.input, "--ref": arguments.ref}
    given = [name for name, value in sources.items() if value is not None]
    if len(given) > 1:
        raise OptionError(f"give either {given[0]} or {given[1]}, not both")
    if arguments.ref is not None:
        return None
    if arguments.text:
        return _argument_text(" ".join(arguments.text), arguments.encoding)
    if arguments.input not in (None, "-"):
        return read_text(Path(arguments.input), warn, arguments.encoding)
    if sys.stdin is None or (arguments.input is None and sys.stdin.isatty()):
        raise InputError("nothing to read: give some text, -i FILE or --ref")
    return decode_text(sys.stdin.buffer.read(), "standard input", warn, arguments.encoding)


def _argument_text(text: str, encoding: str | None) -> str:
    """Bytes that the locale could not decode reach Python as surrogates."""
    if any("\udc80" <= character <= "\udcff" for character in text):
        return decode_text(os.fsencode(text), "the text", warn, encoding)
    return text
