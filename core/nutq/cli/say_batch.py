"""What `--each-line`, `--each-verse` and `--each-chapter` share."""

from argparse import Namespace
from collections.abc import Sequence
from concurrent.futures import Executor
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Self

from attrs import evolve, field, frozen

from nutq.batch.jobs import Outcome
from nutq.batch.pool import process_pool
from nutq.cli.console import warn
from nutq.engine.call import Call, Line
from nutq.engine.options import SpeakingOptions
from nutq.errors import OptionError
from nutq.hooks import Setting
from nutq.model import Paragraph, Run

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

    def pool(self) -> AbstractContextManager[Executor | None]:
        """The worker processes, or None if this process does all the work."""
        return process_pool(self.processes) if self.processes > 1 else nullcontext()

    def warn_once(self, warning: object) -> None:
        if str(warning) not in self._warned:
            self._warned.add(str(warning))
            warn(warning)


def failure(outcome: Outcome, place: str = "") -> str:
    """The line of stderr for a file that could not be made."""
    fate = "is left as an earlier run made it" if outcome.path.exists() else "was not written"
    return f"nutq: error: {place}{outcome.error} ({outcome.path.name} {fate})\n"


def warn_of_leftovers(paths: Sequence[Path]) -> None:
    """Warn of other numbered files in the folder, which a player would take for the end of this text."""
    numbered = {path for path in paths[0].parent.glob(f"*{paths[0].suffix}") if path.stem.isdigit()}
    if leftovers := numbered - set(paths):
        warn(f"the folder also holds numbered files that are not of this text, such as {min(leftovers).name}")


def detached(line: Line, call: Call) -> Paragraph:
    """The line as a paragraph that can be spoken alone, even if a quotation in it opened on an earlier line."""
    if call.runs is None:
        return Paragraph(tuple([Run(call.text[slice(*part.span)], mode=part.mode) for part in line.parts]))
    runs = []
    for part in line.parts:
        for span, run in call.runs.within(part.span):
            runs.append(evolve(run, text=call.text[slice(*span)], source=None, mode=part.mode, pause=None, mark=None))
            if (pause := call.runs.pause_between(span.start, span.end)) is not None:
                runs.append(Run("", pause=pause))
    return evolve(call.runs.paragraph_at(line.span.start), runs=tuple(runs), cue=None)
