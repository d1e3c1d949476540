"""From the text that the stages read back to what the user gave: spans for results, and places for messages."""

from bisect import bisect_right
from functools import cached_property

from attrs import evolve

from nutq.engine.layout import LINE_BREAK
from nutq.engine.runs import Runs
from nutq.model import Span, Utterance


class Places:
    """Maps offsets back to the input. The spans of results index `typed`. Lines and columns count from 1."""

    def __init__(self, text: str, runs: Runs | None = None, first_line: int = 1, spans_in_source: bool = True) -> None:
        source = runs.document.source if runs else None
        self._runs, self._first_line = runs, first_line
        self._has_source = source is not None
        self._given = text if source is None else source
        self._is_moved = self._has_source and spans_in_source
        self.typed = self._given if spans_in_source else text

    def span(self, span: tuple[int, int]) -> Span:
        """Where a span of the text that is read stands in `typed`."""
        return self._runs.source_span(span) if self._runs and self._is_moved else Span(*span)

    def utterance(self, utterance: Utterance) -> Utterance:
        """The utterance with spans that index `typed`."""
        if not self._is_moved:
            return utterance
        words = tuple([evolve(word, span=self.span(word.span)) for word in utterance.words])
        phones = tuple([evolve(phone, span=self.span(phone.span)) for phone in utterance.phones])
        return Utterance(self.span(utterance.span), words, phones)

    def line_start(self, offset: int) -> int:
        """Where the line that holds an offset of `typed` starts."""
        return self._line_starts[bisect_right(self._line_starts, offset) - 1]

    def line_and_column(self, offset: int) -> tuple[int, int]:
        """The line and column of an offset in the text that is read."""
        if self._runs and self._has_source:
            offset = self._runs.source_span((offset, offset + 1)).start
        line = bisect_right(self._line_starts, offset)
        return self._first_line + line - 1, offset - self._line_starts[line - 1] + 1

    def named(self, offset: int) -> str:
        """The place that a reader gave to the paragraph at an offset, if any."""
        return self._runs.paragraph_at(offset).place if self._runs else ""

    def describe(self, offset: int) -> str:
        """An offset of the text that is read, in the user's terms."""
        if place := self.named(offset):
            return place
        line, column = self.line_and_column(offset)
        return f"line {line}, column {column}"

    def locate(self, message: str, span: tuple[int, int] | None) -> str:
        return f"{self.describe(span[0])}: {message}" if span else message

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(line_break.end() for line_break in LINE_BREAK.finditer(self._given))]
