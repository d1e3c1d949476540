"""Long texts to tagged files. Workers speak a piece at a time, and the caller's process encodes the pieces in order."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import CancelledError, Executor, Future, ThreadPoolExecutor, wait
from pathlib import Path
from threading import Event

from attrs import evolve, field, frozen

from nutq.audio.files import save_tagged_audio
from nutq.audio.tags import Tags
from nutq.batch.jobs import Outcome
from nutq.batch.resuming import is_done, job_tag, sound_setup
from nutq.engine import Engine, Speech
from nutq.engine.call import NothingToReadError
from nutq.engine.options import SpeakingOptions, WarningHandler
from nutq.errors import InputError, NutqWarning, PluginError
from nutq.files import make_folder
from nutq.model import Document, Paragraph

# About half a minute of speech. After Ctrl-C, the workers still finish the pieces that they hold.
_PIECE_CHARACTERS = 300
# A worker hands back a piece whole, so a longer one is spoken by the caller, a sentence at a time.
_MOST_CHARACTERS_FOR_A_WORKER = 3000
_PIECES_FOR_EACH_PROCESS = 2
_POLL_SECONDS = 0.1

_Spoken = tuple[list[Speech], list[NutqWarning]]


@frozen
class Chapter:
    path: Path
    paragraphs: tuple[Paragraph, ...]
    tags: Tags

    @property
    def characters(self) -> int:
        return _characters(self.paragraphs)


@frozen
class Narrator:
    """Speaks chapters, on the `processes` of an `executor` if it has one. `advance` is told the characters done."""

    engine: Engine
    options: SpeakingOptions
    notice: str
    warn: WarningHandler
    advance: Callable[[int], object]
    executor: Executor | None = None
    processes: int = 1
    _stopped: Event = field(factory=Event, init=False)

    def save(self, chapters: Sequence[Chapter]) -> list[Outcome]:
        """Write each chapter, unless its file is already made. A chapter that fails does not stop the others."""
        setup = sound_setup(self.engine._call(Document(()), self.options))
        if self.executor is None:
            return [self._save(chapter, setup, 0) for chapter in chapters]
        # Encoding MP3 or Opus takes longer than speaking, so several chapters are encoded at once, each by a thread.
        threads = min(self.processes, len(chapters))
        pieces_ahead = _PIECES_FOR_EACH_PROCESS * self.processes // threads
        with ThreadPoolExecutor(threads) as encoders:
            try:
                return list(encoders.map(lambda chapter: self._save(chapter, setup, pieces_ahead), chapters))
            finally:
                self._stopped.set()

    def _save(self, chapter: Chapter, setup: object, pieces_ahead: int) -> Outcome:
        # A paragraph's place is left out, since it does not change the sound.
        tag = job_tag(setup, ([(paragraph.runs, paragraph.pause) for paragraph in chapter.paragraphs], chapter.tags))
        if is_done(chapter.path, tag):
            self.advance(chapter.characters)
            return Outcome(chapter.path, reused=True)
        make_folder(chapter.path.parent)
        chunks = (evolve(chunk, notice=f"{tag} {self.notice}") for chunk in self._chunks(chapter, pieces_ahead))
        try:
            save_tagged_audio(chapter.path, chunks, chapter.tags)
        except (InputError, PluginError) as error:
            return Outcome(chapter.path, error=str(error))
        return Outcome(chapter.path)

    def _chunks(self, chapter: Chapter, pieces_ahead: int) -> Iterator[Speech]:
        is_silent = True
        for piece, future in self._submitted(_pieces(chapter.paragraphs), pieces_ahead):
            chunks: Iterable[Speech]
            if future:
                while not wait([future], _POLL_SECONDS).done:
                    self._leave_if_stopped()
                chunks, warnings = future.result()
                for warning in warnings:
                    self.warn(warning)
            else:
                chunks = _stream(self.engine, piece, self.options, self.warn)
            for chunk in chunks:
                self._leave_if_stopped()
                is_silent = False
                yield chunk
            self.advance(_characters(piece.paragraphs))
        if is_silent:
            raise InputError(f"{chapter.paragraphs[0].place}: the chapter has no readable word")

    def _leave_if_stopped(self) -> None:
        if self._stopped.is_set():
            raise CancelledError

    def _submitted(self, pieces: Iterable[Document], ahead: int) -> Iterator[tuple[Document, Future[_Spoken] | None]]:
        waiting: deque[tuple[Document, Future[_Spoken] | None]] = deque()
        for piece in pieces:
            if self.executor and _characters(piece.paragraphs) <= _MOST_CHARACTERS_FOR_A_WORKER:
                waiting.append((piece, self.executor.submit(_speak, self.engine, piece, self.options)))
            else:
                waiting.append((piece, None))
            if len(waiting) > ahead:
                yield waiting.popleft()
        while waiting:
            yield waiting.popleft()


def _characters(paragraphs: Iterable[Paragraph]) -> int:
    return sum(len(run.text) for paragraph in paragraphs for run in paragraph.runs)


def _pieces(paragraphs: Sequence[Paragraph]) -> Iterator[Document]:
    start = characters = 0
    for end, paragraph in enumerate(paragraphs, 1):
        characters += len(paragraph.text)
        if characters >= _PIECE_CHARACTERS or end == len(paragraphs):
            yield Document(tuple(paragraphs[start:end]))
            start, characters = end, 0


def _stream(engine: Engine, piece: Document, options: SpeakingOptions, warn: WarningHandler) -> Iterator[Speech]:
    """The speech of a piece. There is none if it has nothing to read, such as the stars between two scenes."""
    options = {**options, "on_warning": warn}
    try:
        yield from engine.stream(piece, **options)
    except NothingToReadError:
        return


def _speak(engine: Engine, piece: Document, options: SpeakingOptions) -> _Spoken:
    warnings: list[NutqWarning] = []
    chunks = _stream(engine, piece, options, warnings.append)
    return [Speech(chunk.samples, chunk.sample_rate, "", ()) for chunk in chunks], warnings
