"""`nutq say --each-line` and `--each-verse`."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path

from nutq.batch.jobs import Job, run_jobs
from nutq.batch.pool import process_pool
from nutq.cli.inputs import job_count, warn
from nutq.cli.progress import progress_bars
from nutq.engine import Engine
from nutq.engine.call import Call, Line
from nutq.errors import OptionError


def say_each(engine: Engine, call: Call, arguments: Namespace) -> int:
    if arguments.output in (None, "-"):
        raise OptionError("--each-line and --each-verse need a folder: add -o DIR")
    if arguments.timings:
        raise OptionError("--timings describes one audio file, so it cannot go with --each-line or --each-verse")
    jobs, processes = list(_jobs(call, arguments)), job_count(arguments) if arguments.jobs else 1
    if not jobs:
        raise call.nothing_to_read()
    options = call.options.copy()
    options.update({"ref": None, "mode": call.context.mode})
    failures, warned = [], set()
    with progress_bars() as progress, process_pool(processes) if processes > 1 else nullcontext() as pool:
        for done, (job, outcome) in enumerate(zip(jobs, run_jobs(jobs, engine, pool, options), strict=True), 1):
            for warning in outcome.warnings:
                if warning not in warned:
                    warned.add(warning)
                    warn(warning)
            if outcome.error:
                place = "" if outcome.error.startswith("line ") else f"line {job.line}: "
                fate = "is left as an earlier run made it" if job.path.exists() else "was not written"
                failures.append(f"nutq: error: {place}{outcome.error} ({job.path.name} {fate})\n")
            progress("speaking", done, len(jobs))
    if arguments.each_line:
        _warn_of_leftovers(jobs)
    sys.stderr.writelines(failures)
    return 2 if failures else 0


def _warn_of_leftovers(jobs: list[Job]) -> None:
    """A player would take them for the end of this text."""
    numbered = {path for path in jobs[0].path.parent.glob(f"*{jobs[0].path.suffix}") if path.stem.isdigit()}
    if leftovers := numbered - {job.path for job in jobs}:
        warn(f"the folder also holds numbered files that are not of this text, such as {min(leftovers).name}")


def _jobs(call: Call, arguments: Namespace) -> Iterator[Job]:
    """Blank lines take no number."""
    lines = [(number, text) for number, line in enumerate(call.lines(), 1) if (text := _alone(line, call)).strip()]
    if arguments.each_verse:
        names = list(call.passage.labels)
        if len(names) != len(lines):
            raise OptionError("--each-verse needs --ref, with verses that are not joined")
    else:
        names = [f"{count:0{max(4, len(str(len(lines))))}}" for count in range(1, len(lines) + 1)]
    for name, (number, text) in zip(names, lines, strict=True):
        yield Job(Path(arguments.output, f"{Path(name).name}.{arguments.type or 'wav'}"), text, number)


def _alone(line: Line, call: Call) -> str:
    """A line inside a quotation needs the bracket that opened on an earlier one."""
    text = call.text[slice(*line.span)]
    mode = line.modes[0][1] if line.modes and text.strip() else call.context.mode
    brackets = "" if mode == call.context.mode else call.registry.modes.items[mode].brackets
    if not brackets or text.startswith(tuple(brackets)):
        return text
    closing = next((character for character in text if character in brackets), brackets[-1])
    return brackets.replace(closing, "")[:1] + text
