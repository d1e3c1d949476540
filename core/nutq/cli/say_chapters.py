"""`nutq say --each-chapter`."""

import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

import soundfile
from attrs import evolve

from nutq.audio.files import audio_type_of
from nutq.audio.tags import Tags
from nutq.batch.chapters import Chapter, Narrator
from nutq.cli.console import progress_bars
from nutq.cli.say_batch import Batch, detached, failure, warn_of_leftovers
from nutq.engine import Engine, Plan
from nutq.engine.call import Call
from nutq.files import save_text
from nutq.model import Paragraph
from nutq.script import strip_marks

_PLAYLIST = "playlist.m3u"
_LONGEST_TITLE = 200
_TITLE_LINE = re.compile(r"\s*(?:الفصل|الباب)\s+(?:\d+|ال\w+(?: عشر| وال\w+)?)\s*(?:[-–—:.].{0,80})?")


def say_chapters(engine: Engine, call: Call, arguments: Namespace) -> int:
    batch = Batch.of(call, arguments, "mp3")
    chapters = _chapters(call, batch, Path(arguments.input).stem if arguments.input not in (None, "-") else "")
    audio_type_of(chapters[0].path)
    total, done = sum(chapter.characters for chapter in chapters), 0
    with progress_bars() as progress, batch.pool() as pool:

        def advance(characters: int) -> None:
            nonlocal done
            done += characters
            progress("speaking", done, total)

        advance(0)
        narrator = Narrator(engine, batch.options, Plan(call).notice, batch.warn_once, advance, pool, batch.processes)
        outcomes = narrator.save(chapters)
    saved = [chapter for chapter, outcome in zip(chapters, outcomes, strict=True) if not outcome.error]
    if saved:
        save_text(batch.folder / _PLAYLIST, _playlist(saved))
    warn_of_leftovers([chapter.path for chapter in chapters])
    sys.stderr.writelines(failure(outcome) for outcome in outcomes if outcome.error)
    return 0 if len(saved) == len(chapters) else 2


def _chapters(call: Call, batch: Batch, file_name: str) -> list[Chapter]:
    """The chapters with their files and tags."""
    groups = _paragraphs_by_chapter(call)
    if not groups:
        raise call.nothing_to_read()
    if len(groups) == 1 and groups[0][0].chapter is None:
        batch.warn_once("the text has no chapters, so it is one file; mark them as headings in Markdown or Word")
    book, author = (call.runs.document.title, call.runs.document.author) if call.runs else ("", "")
    book, digits = _tidy(book or file_name), max(3, len(str(len(groups))))
    chapters = []
    for number, paragraphs in enumerate(groups, 1):
        name = f"{number:0{digits}}"
        title = _tidy(paragraphs[0].chapter or "") or f"{book} {number}".strip()
        tags = Tags(title, book, _tidy(author), str(number), "Audiobook")
        chapters.append(Chapter(batch.folder / f"{name}.{batch.suffix}", tuple(paragraphs), tags))
    return chapters


def _paragraphs_by_chapter(call: Call) -> list[list[Paragraph]]:
    """Divide the text at its headings, or else at lines such as الفصل الأول. A preface is a chapter too."""
    groups: list[list[Paragraph]] = []
    has_chapters = bool(call.runs) and any(paragraph.chapter is not None for paragraph in call.document.paragraphs)
    for line in call.lines:
        paragraph = detached(line, call)
        if not has_chapters and _TITLE_LINE.fullmatch(strip_marks(paragraph.text)):
            paragraph = evolve(paragraph, chapter=paragraph.text)
        if paragraph.chapter is not None or (not groups and paragraph.text.strip()):
            groups.append([])
        if groups:
            place = paragraph.place or f"line {call.places.line_and_column(line.span.start)[0]}"
            groups[-1].append(evolve(paragraph, place=place))
    return groups


def _tidy(title: str) -> str:
    """The title on one line, so that it cannot add an entry to the playlist."""
    return "".join(filter(str.isprintable, " ".join(title.split())))[:_LONGEST_TITLE]


def _playlist(chapters: Sequence[Chapter]) -> str:
    lines = ["#EXTM3U", "#EXTENC:UTF-8"]
    for chapter in chapters:
        with chapter.path.open("rb") as file, soundfile.SoundFile(file.fileno(), closefd=False) as sound:
            lines += [f"#EXTINF:{round(sound.frames / sound.samplerate)},{chapter.tags.title}", chapter.path.name]
    return "\n".join([*lines, ""])
