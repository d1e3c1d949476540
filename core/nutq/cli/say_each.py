"""`nutq say --each-line` and `--each-verse`."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from attrs import evolve

from nutq.batch.jobs import Job, run_jobs
from nutq.cli.console import progress_bars
from nutq.cli.say_batch import Batch, detached, failure, warn_of_leftovers
from nutq.engine import Engine
from nutq.engine.call import Call
from nutq.errors import OptionError
from nutq.model import Document

_FEWEST_DIGITS = 4


def say_each(engine: Engine, call: Call, arguments: Namespace) -> int:
    batch = Batch.of(call, arguments, "wav")
    jobs = list(_jobs(call, batch, by_verse=arguments.each_verse))
    if not jobs:
        raise call.nothing_to_read()
    failures = []
    with progress_bars() as progress, batch.pool() as pool:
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


def _place(job: Job) -> str:
    named = job.text.paragraphs[0].place if isinstance(job.text, Document) else ""
    return named or f"line {job.line}"


def _jobs(call: Call, batch: Batch, by_verse: bool) -> Iterator[Job]:
    """A job for each line that is not blank, named by its verse or its number."""
    lines = [line for line in call.lines if call.text[slice(*line.span)].strip()]
    if by_verse:
        names = list(call.passage.labels) if call.passage else []
        if len(names) != len(lines):
            raise OptionError("--each-verse needs --ref, with verses that are not joined")
    else:
        digits = max(_FEWEST_DIGITS, len(str(len(lines))))
        names = [f"{count:0{digits}}" for count in range(1, len(lines) + 1)]
    for name, line in zip(names, lines, strict=True):
        path = batch.folder / f"{Path(name).name}.{batch.suffix}"
        number, _ = call.places.line_and_column(line.span.start)
        if call.runs is None and all(part.mode == call.mode.name for part in line.parts):
            yield Job(path, call.text[slice(*line.span)], number)
        else:
            yield Job(path, Document((evolve(detached(line, call), pause=0.0),)), number)
