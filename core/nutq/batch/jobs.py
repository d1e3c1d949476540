"""Short texts to files. Workers speak and encode, and only the caller writes, so they need share no disk with it."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Executor, Future
from os import PathLike
from pathlib import Path
from typing import Unpack

from attrs import evolve, frozen

from nutq.audio.files import audio_type_of, encode_audio
from nutq.batch.resuming import is_done, job_tag, sound_setup
from nutq.engine import Engine, Plan
from nutq.engine.options import SpeakingOptions
from nutq.errors import InputError, NutqWarning, OptionError, PluginError
from nutq.files import atomic_write, make_folder
from nutq.model import Document

_MOST_WAITING_JOBS = 128


@frozen
class Outcome:
    """What became of one text. It was `reused` if an earlier run had saved it; after an `error` nothing is written."""

    path: Path
    reused: bool = False
    error: str | None = None
    warnings: tuple[str, ...] = ()


@frozen
class Job:
    """A text and its file. `line` is the number that messages give to the text's first line."""

    path: Path
    text: str | Document
    line: int = 1


def save_each(
    texts: Mapping[str, str | Document] | Iterable[tuple[str, str | Document]],
    folder: str | PathLike[str],
    *,
    engine: Engine | None = None,
    executor: Executor | None = None,
    **options: Unpack[SpeakingOptions],
) -> Iterator[Outcome]:
    """Speak each text into the file that it is paired with, such as `0001.wav`, as the result is iterated.

    A file already made from the same text and options is kept, so an interrupted run resumes. A text that cannot be
    read does not stop the others. Outcomes come in the order of `texts`.
    """
    pairs = texts.items() if isinstance(texts, Mapping) else texts
    jobs = (Job(_inside(Path(folder), name), text) for name, text in pairs)
    return run_jobs(jobs, engine or Engine(), executor, options)


def _inside(folder: Path, name: str) -> Path:
    if Path(name).anchor or ".." in Path(name).parts:
        raise OptionError(f"the file name {name!r} leads outside {folder}")
    return folder / name


def run_jobs(
    jobs: Iterable[Job], engine: Engine, executor: Executor | None, options: SpeakingOptions
) -> Iterator[Outcome]:
    options = {**options, "on_warning": None}
    setup = sound_setup(engine._call(Document(()), options))
    waiting: deque[Future[tuple[Outcome, bytes]]] = deque()
    try:
        for job in jobs:
            tag = job_tag(setup, job.text)
            task = (engine, job, options, audio_type_of(job.path), tag)
            if is_done(job.path, tag):
                waiting.append(_finished((Outcome(job.path, reused=True), b"")))
            else:
                waiting.append(executor.submit(_speak, *task) if executor else _finished(_speak(*task)))
            while waiting and (len(waiting) >= _MOST_WAITING_JOBS or waiting[0].done()):
                yield _save(*waiting.popleft().result())
        while waiting:
            yield _save(*waiting.popleft().result())
    finally:
        for future in waiting:
            future.cancel()


def _finished(result: tuple[Outcome, bytes]) -> Future[tuple[Outcome, bytes]]:
    future = Future[tuple[Outcome, bytes]]()
    future.set_result(result)
    return future


def _speak(engine: Engine, job: Job, options: SpeakingOptions, audio_type: str, tag: str) -> tuple[Outcome, bytes]:
    warnings: list[NutqWarning] = []
    options = {**options, "on_warning": warnings.append}
    try:
        chunks = Plan(engine._call(job.text, options, spoken=True, first_line=job.line)).stream()
        tagged = (evolve(chunk, notice=f"{tag} {chunk.notice}") for chunk in chunks)
        audio, error = encode_audio(audio_type, tagged), None
    except (InputError, PluginError) as failure:
        audio, error = b"", str(failure)
    return Outcome(job.path, error=error, warnings=tuple(map(str, warnings))), audio


def _save(outcome: Outcome, audio: bytes) -> Outcome:
    if audio:
        make_folder(outcome.path.parent)
        with atomic_write(outcome.path) as file:
            file.write(audio)
    return outcome
