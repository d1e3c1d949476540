"""`nutq voice info` and `nutq voice script`."""

import csv
import io
import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from rich.table import Table

from nutq.cli.console import printable, show
from nutq.cli.inputs import engine_for, input_text, reading_options
from nutq.engine import Engine, defaults
from nutq.engine.call import SpeakingOptions
from nutq.errors import OptionError
from nutq.files import atomic_write
from nutq.library.carriers import carrier_words
from nutq.library.coverage import Coverage, covering_lines, sounds_by_line, wanted_units
from nutq.library.unit_table import unit_rows
from nutq.voices import Voice

_WHOLE_QURAN = "1-114"
_MISSING_SHOWN = 10


def info(arguments: Namespace) -> None:
    engine = engine_for(arguments)
    call = engine._call("", SpeakingOptions(voice=arguments.voice))
    voice = call.voice
    if arguments.units:
        _export_units(voice, arguments.units)
        return
    table = Table.grid(padding=(0, 2))
    table.add_column(style="cyan", no_wrap=True)
    table.add_column(overflow="fold")
    for row in (*_facts(voice, call.voice_path), *_coverage(voice, engine, _sentences(engine, arguments))):
        table.add_row(*map(printable, row))
    show(table)


def _export_units(voice: Voice, output: str) -> None:
    if output == "-":
        csv.writer(sys.stdout, lineterminator="\n").writerows(unit_rows(voice))
        return
    if not output.lower().endswith(".csv"):
        raise OptionError(f"--units writes a .csv file, not {output}; name the voice before it")
    with atomic_write(Path(output)) as file:
        text = io.TextIOWrapper(file, "utf-8", newline="")
        csv.writer(text).writerows(unit_rows(voice))
        text.detach()


def _facts(voice: Voice, path: Path) -> Iterator[tuple[str, str]]:
    manifest = voice._manifest
    yield "file", str(path)
    yield "kind", f"{voice.kind}, format version {manifest['version']}"
    yield "size", f"{path.stat().st_size / 1e6:.1f} MB, from {manifest['seconds'] / 60:.1f} minutes of audio"
    yield "source", voice.source
    yield "licence", voice.licence
    yield "pitch", f"{voice.pitch:.0f} Hz"
    diphones = sum(len(halves) == 2 for halves in manifest["units"].values())
    yield "means", f"{diphones} diphones and {len(manifest['units']) - diphones} polyphones"
    if recordings := voice.recordings:
        yield "tokens", f"{len(recordings.tokens)} in {len(recordings.names)} recordings, {recordings.sample_rate} Hz"


def _has_text(arguments: Namespace) -> bool:
    return bool(arguments.text) or arguments.input is not None or arguments.ref is not None


def _sentences(engine: Engine, arguments: Namespace) -> list[list[str]]:
    options = reading_options(arguments)
    calls = [engine._call(input_text(arguments), options)] if _has_text(arguments) else []
    if arguments.quran:
        calls.append(engine._call(None, {**options, "ref": _WHOLE_QURAN}))
    sentences = [sounds for call in calls for _, line in sounds_by_line(call) for sounds in line]
    if calls and not sentences:
        raise calls[0].nothing_to_read()
    return sentences


def _coverage(voice: Voice, engine: Engine, sentences: list[list[str]]) -> Iterator[tuple[str, str]]:
    if not sentences:
        yield "coverage", "add --quran, --ref or -i FILE to measure it"
        return
    for backend, cut in engine._registry.cuts().items():
        coverage = Coverage.of(voice, wanted_units(sentences, cut))
        wanted, missing = coverage.wanted, coverage.missing
        held = f"{len(wanted) - len(missing)} of {len(wanted)} units"
        yield backend, f"covers {1 - missing.total() / wanted.total():.1%} of uses, with {held}"
        if missing:
            commonest = missing.most_common(_MISSING_SHOWN)
            yield "  missing", ", ".join(f"[{' '.join(unit)}]×{uses}" for unit, uses in commonest)


def script(arguments: Namespace) -> None:
    if not _has_text(arguments):
        print(*carrier_words(), sep="\n")
        print("nutq: these are ARPHON's carrier words; to pick lines of a text, add -i FILE or -i -", file=sys.stderr)
        return
    engine = engine_for(arguments)
    backend = engine._registry.backends.choose(arguments.backend or defaults.BACKEND)
    cut = engine._registry.cuts().get(backend.name)
    if cut is None:
        raise OptionError(f"the back end {backend.name!r} has no inventory of units to cover")
    call = engine._call(input_text(arguments), reading_options(arguments))
    lines = list(sounds_by_line(call))
    if not lines:
        raise call.nothing_to_read()
    units = [set(wanted_units(sentences, cut)) for _, sentences in lines]
    chosen = covering_lines(units)
    print(*(lines[index][0] for index in chosen), sep="\n")
    print(f"nutq: {len(chosen)} of {len(lines)} lines cover all {len(set().union(*units))} units", file=sys.stderr)
