"""The layout of the input: lines, quotations in another mode, and places for messages."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property

from nutq.hooks import Mode
from nutq.model import Span, Word

_LINE_BREAK = re.compile("\r\n|[\n\r]")
_TOKEN = re.compile(r"\S+")


def line_spans(text: str) -> Iterator[Span]:
    start = 0
    for line_break in _LINE_BREAK.finditer(text):
        yield Span(start, line_break.start())
        start = line_break.end()
    if start < len(text):
        yield Span(start, len(text))


def tokens(text: str, span: Span) -> tuple[Word, ...]:
    return tuple([Word(match[0], Span(*match.span())) for match in _TOKEN.finditer(text, *span)])


class Places:
    """Lines and columns, counted from 1."""

    def __init__(self, text: str, first_line: int = 1) -> None:
        self._text, self._first_line = text, first_line

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *(line_break.end() for line_break in _LINE_BREAK.finditer(self._text))]

    def line_and_column(self, offset: int) -> tuple[int, int]:
        line = bisect_right(self._starts, offset)
        return self._first_line + line - 1, offset - self._starts[line - 1] + 1

    def locate(self, message: str, span: tuple[int, int] | None) -> str:
        return "line {}, column {}: {}".format(*self.line_and_column(span[0]), message) if span else message


class Quotations:
    """Divides lines, given in order, among the modes that read them. A quotation may run over several lines."""

    def __init__(self, text: str, mode: str, modes: Iterable[Mode]) -> None:
        self._mode = mode
        self._owners = {bracket: m.name for m in modes if m.name != mode for bracket in m.brackets}
        self._quotations = self._find(text)
        self._next = next(self._quotations, None)

    def _find(self, text: str) -> Iterator[tuple[Span, str]]:
        """Either bracket opens, since right-to-left text often has them swapped. Unclosed, it takes its line."""
        if not self._owners:
            return
        bracket = re.compile(f"[{re.escape(''.join(self._owners))}]")
        opening = bracket.search(text)
        while opening:
            following = bracket.search(text, opening.end())
            if following and following[0] != opening[0]:
                end = following.end()
            else:
                limit = following.start() if following else len(text)
                line_break = _LINE_BREAK.search(text, opening.end(), limit)
                end = line_break.start() if line_break else limit
            yield Span(opening.start(), end), self._owners[opening[0]]
            opening = bracket.search(text, end)

    def divide(self, line: Span) -> Iterator[tuple[Span, str]]:
        at = line.start
        while self._next and self._next[0].start < line.end:
            quotation, mode = self._next
            if quotation.start > at:
                yield Span(at, quotation.start), self._mode
            start, at = max(at, quotation.start), min(quotation.end, line.end)
            yield Span(start, at), mode
            if quotation.end > line.end:
                return
            self._next = next(self._quotations, None)
        if at < line.end:
            yield Span(at, line.end), self._mode
