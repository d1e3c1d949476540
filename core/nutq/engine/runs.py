"""A document's runs and paragraphs, found by their offsets in its text."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from operator import attrgetter

from attrs import frozen

from nutq.model import Document, Paragraph, Run, Span

# Stands between paragraphs, so that every offset of the text is in some run.
_LINE_END = Run("\n")
_OFFSET = attrgetter("offset")


@frozen
class Event:
    """What happens between two characters: a mark, a `pause` in place of the usual one, or `added` silence."""

    offset: int
    mark: str | None = None
    pause: float | None = None
    added: float = 0.0


class Runs:
    """An index of a document, by offsets in `Document.text`."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self._runs: list[Run] = []
        self._starts: list[int] = []
        self._sources: list[Span] = []
        self._paragraph_starts: list[int] = []
        self._events: list[Event] = []
        offset, source = 0, Span(0, 0)
        for paragraph in document.paragraphs:
            self._paragraph_starts.append(offset)
            for run in (*paragraph.runs, _LINE_END):
                source = Span(*run.source) if run.source else Span(source.end, source.end)
                self._runs.append(run)
                self._starts.append(offset)
                self._sources.append(source)
                if run.mark is not None:
                    self._events.append(Event(offset, mark=run.mark))
                offset += len(run.text)
                if run.pause is not None:
                    self._events.append(Event(offset, pause=run.pause))
            if paragraph.pause:
                self._events.append(Event(offset, added=paragraph.pause))

    def at(self, offset: int) -> Run:
        """The run that holds a character."""
        return self._runs[bisect_right(self._starts, offset) - 1]

    def paragraph_at(self, offset: int) -> Paragraph:
        return self.document.paragraphs[bisect_right(self._paragraph_starts, offset) - 1]

    def within(self, span: Span) -> Iterator[tuple[Span, Run]]:
        """The runs that overlap a span, each with the share of it that it holds."""
        for index in range(bisect_right(self._starts, span.start) - 1, bisect_left(self._starts, span.end)):
            start, run = self._starts[index], self._runs[index]
            if run.text:
                yield Span(max(start, span.start), min(start + len(run.text), span.end)), run

    def pause_between(self, after: int, until: int) -> float | None:
        """The seconds of the runs' pauses that fall after one offset, up to and at another. None if there are none."""
        pauses = [event.pause for event in self.events_between(after, until) if event.pause is not None]
        return sum(pauses) if pauses else None

    def events_between(self, after: int, until: int) -> list[Event]:
        first, last = (bisect_right(self._events, offset, key=_OFFSET) for offset in (after, until))
        return self._events[first:last]

    def source_span(self, span: tuple[int, int]) -> Span:
        """Where a span of the text stands in the document's source."""
        start, end = span
        if start == end:
            point = self._source_of(start - 1).end if start else self._source_of(0).start
            return Span(point, point)
        first, last = self._source_of(start), self._source_of(end - 1)
        return Span(min(first.start, last.start), max(first.end, last.end))

    def _source_of(self, offset: int) -> Span:
        """One character's source. In a run that was rewritten, such as an entity, that is the whole run's."""
        index = bisect_right(self._starts, offset) - 1
        source = self._sources[index]
        if source.end - source.start != len(self._runs[index].text):
            return source
        start = source.start + offset - self._starts[index]
        return Span(start, start + 1)
