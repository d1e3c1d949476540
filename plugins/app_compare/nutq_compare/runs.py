"""Running and timing each back end on one text."""

import statistics
import sys
import time
from collections import deque
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from attrs import field, frozen

from nutq import Engine, InputError, NutqError, SpeakingOptions, Speech
from nutq_compare.measures import join_times, loudness, spectral_jump

# On Windows the CPU clock ticks too coarsely for a sentence.
_CLOCK = time.perf_counter if sys.platform == "win32" else time.process_time
_FEWEST_ROUNDS, _MOST_ROUNDS = 3, 15
_TIMING_SECONDS = 1.0
# A text that takes longer than this for one round needs no second one.
_LONG_ROUND_SECONDS = 5.0


@frozen(eq=False)
class Run:
    """One back end with one voice: its speech and figures, or why it could not run."""

    backend: str
    voice: str | None
    speech: Speech | None = None
    figures: dict[str, float | None] = field(factory=dict)
    error: str | None = None
    chunks: Sequence[Speech] = ()

    @property
    def label(self) -> str:
        return f"{self.backend} ({Path(self.voice).stem})" if self.voice else self.backend


@frozen
class Contender:
    """An input, with the options that choose one back end and one voice."""

    engine: Engine
    given: Any
    options: SpeakingOptions


def run_all(contenders: Sequence[Contender]) -> list[Run]:
    """Speak with each contender, and then time them in turns, so that a busy moment slows them all alike."""
    runs = [_spoken(contender) for contender in contenders]
    timed = [(contender, run) for contender, run in zip(contenders, runs, strict=True) if run.speech]
    rounds: list[list[tuple[float, float]]] = []
    started = time.perf_counter()
    while timed and _wants_another(len(rounds), time.perf_counter() - started):
        rounds.append([_cpu_seconds(contender) for contender, _ in timed])
    for (_, run), trials in zip(timed, zip(*rounds, strict=True), strict=True):
        firsts, totals = zip(*trials, strict=True)
        run.figures["first_sound_ms"] = 1000 * statistics.median(firsts)
        run.figures["speed"] = sum(chunk.duration for chunk in run.chunks) / statistics.median(totals)
    return runs


def _wants_another(rounds: int, seconds: float) -> bool:
    if rounds < _FEWEST_ROUNDS:
        return seconds < _LONG_ROUND_SECONDS or not rounds
    return rounds < _MOST_ROUNDS and seconds < _TIMING_SECONDS


def _cpu_seconds(contender: Contender) -> tuple[float, float]:
    """To the first sound, and to the last. Reading the text is the same work for all, and is left out."""
    plan = contender.engine.plan(contender.given, **contender.options)
    sentences = list(plan.sentences())
    started = _CLOCK()
    stream = plan.stream(sentences)
    next(stream)
    first = _CLOCK() - started
    deque(stream, maxlen=0)
    return first, _CLOCK() - started


def _spoken(contender: Contender) -> Run:
    engine, given, options = contender.engine, contender.given, contender.options
    backend, voice = str(options["backend"]), str(options["voice"]) if options["voice"] else None
    try:
        speech, chunks = engine.say(given, **options), list(engine.stream(given, **options))
    except InputError:
        raise
    except NutqError as error:
        return Run(backend, voice, error=str(error))
    units = speech.units
    figures: dict[str, float | None] = {
        "duration_s": speech.duration,
        "units": len(units) if units else None,
        "joins": len(join_times(speech)) if units else None,
        "backoffs": sum(unit.backoff is not None for unit in units) if units else None,
        "spectral_jump_db": spectral_jump(speech),
        "loudness_lufs": loudness(speech),
    }
    return Run(backend, voice, speech, figures, chunks=chunks)
