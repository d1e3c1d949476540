"""`nutq say --each-line` and `--each-verse`, and what `--each-chapter` shares with them."""

import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Self

from attrs import evolve, field, frozen

from nutq.batch.jobs import Job, Outcome, run_jobs
from nutq.batch.pool import process_pool
from nutq.cli.console import progress_bars, warn
from nutq.engine import Engine
from nutq.engine.call import Call, Line
from nutq.engine.options import SpeakingOptions
from nutq.errors import OptionError
from nutq.hooks import Setting
from nutq.model import Document, Paragraph, Run

_JOBS = Setting("--jobs", 1, "how many processes", limits=(1, 256))


@frozen
class Batch:
    """Where the files go, and the `options` with which each piece of the text is spoken."""

    folder: Path
    suffix: str
    processes: int
    options: SpeakingOptions
    _warned: set[str] = field(factory=set)

    @classmethod
    def of(cls, call: Call, arguments: Namespace, usual_suffix: str) -> Self:
        if arguments.output in (None, "-"):
            raise OptionError("--each-line, --each-verse and --each-chapter need a folder: add -o DIR")
        if arguments.timings:
            raise OptionError("--timings describes one audio file, so it cannot go with a folder of them")
        options = call.options.copy()
        options.update({"ref": None, "mode": call.mode.name, "input_format": None})
        processes = _JOBS.parse(arguments.jobs or 1)
        return cls(Path(arguments.output), arguments.type or usual_suffix, processes, options)

    def warn_once(self, warning: object) -> None:
        if str(warning) not in self._warned:
            self._warned.add(str(warning))
            warn(warning)


def say_each(engine: Engine, call: Call, arguments: Namespace) -> int:
    batch = Batch.of(call, arguments, "wav")
    jobs = list(_jobs(call, batch, by_verse=arguments.each_verse))
    if not jobs:
        raise call.nothing_to_read()
    failures = []
    with progress_bars() as progress, process_pool(batch.processes) if batch.processes > 1 else nullcontext() as pool:
        outcomes = run_jobs(jobs, engine, pool, batch.options)
        for done, (job, outcome) in enumerate(zip(jobs, outcomes, strict=True), 1):
            for warning in outcome.warnings:
                batch.warn_once(warning)
            if outcome.error:
                place = "" if outcome.error.startswith(_place(job)) else f"{_place(job)}: "
                failures.append(failure(outcome, place))
            progress("speaking", done, len(jobs))
    if arguments.each_line:
        warn_of_leftovers([job.path for job in jobs])
    sys.stderr.writelines(failures)
    return 2 if failures else 0


def failure(outcome: Outcome, place: str = "") -> str:
    fate = "is left as an earlier run made it" if outcome.path.exists() else "was not written"
    return f"nutq: error: {place}{outcome.error} ({outcome.path.name} {fate})\n"


def warn_of_leftovers(paths: Sequence[Path]) -> None:
    """A player would take them for the end of this text."""
    numbered = {path for path in paths[0].parent.glob(f"*{paths[0].suffix}") if path.stem.isdigit()}
    if leftovers := numbered - set(paths):
        warn(f"the folder also holds numbered files that are not of this text, such as {min(leftovers).name}")


def _place(job: Job) -> str:
    named = job.text.paragraphs[0].place if isinstance(job.text, Document) else ""
    return named or f"line {job.line}"


def _jobs(call: Call, batch: Batch, by_verse: bool) -> Iterator[Job]:
    """Blank lines take no number."""
    lines = [line for line in call.lines if call.text[slice(*line.span)].strip()]
    if by_verse:
        names = list(call.passage.labels) if call.passage else []
        if len(names) != len(lines):
            raise OptionError("--each-verse needs --ref, with verses that are not joined")
    else:
        names = [f"{count:0{max(4, len(str(len(lines))))}}" for count in range(1, len(lines) + 1)]
    for name, line in zip(names, lines, strict=True):
        path = batch.folder / f"{Path(name).name}.{batch.suffix}"
        number, _ = call.places.line_and_column(line.span.start)
        if call.runs is None and all(part.mode == call.mode.name for part in line.parts):
            yield Job(path, call.text[slice(*line.span)], number)
        else:
            yield Job(path, Document((evolve(detached(line, call), pause=0.0),)), number)


def detached(line: Line, call: Call) -> Paragraph:
    """A line that can be spoken without the others. A quotation in it may have opened on an earlier one."""
    if call.runs is None:
        return Paragraph(tuple([Run(call.text[slice(*part.span)], mode=part.mode) for part in line.parts]))
    runs = []
    for part in line.parts:
        for span, run in call.runs.within(part.span):
            runs.append(evolve(run, text=call.text[slice(*span)], source=None, mode=part.mode, pause=None, mark=None))
            if (pause := call.runs.pause_between(span.start, span.end)) is not None:
                runs.append(Run("", pause=pause))
    return evolve(call.runs.paragraph_at(line.span.start), runs=tuple(runs), cue=None)
