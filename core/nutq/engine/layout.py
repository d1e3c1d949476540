"""The layout of the input: lines, and quotations in another mode."""

import re
from collections.abc import Iterable, Iterator

from nutq.hooks import Mode
from nutq.model import Part, Span, Word

LINE_BREAK = re.compile("\r\n|[\n\r]")
_TOKEN = re.compile(r"\S+")


def line_spans(text: str) -> Iterator[Span]:
    start = 0
    for line_break in LINE_BREAK.finditer(text):
        yield Span(start, line_break.start())
        start = line_break.end()
    if start < len(text):
        yield Span(start, len(text))


def tokens(text: str, span: Span) -> tuple[Word, ...]:
    return tuple([Word(match[0], Span(*match.span())) for match in _TOKEN.finditer(text, *span)])


def _one_of(characters: Iterable[str]) -> re.Pattern[str]:
    return re.compile(f"[{re.escape(''.join(characters))}]")


def _next_bracket(text: str, bracket: re.Pattern[str], opening: re.Match[str]) -> re.Match[str] | None:
    """The bracket after an opening one, passing over any verse number in a pair of brackets of its own."""
    nested_number = re.compile(rf"({re.escape(opening[0])})\s?\d+\s?(?!\1){bracket.pattern}")
    following = bracket.search(text, opening.end())
    while following and (number := nested_number.match(text, following.start())):
        following = bracket.search(text, number.end())
    return following


class Quotations:
    """Divides lines, given in order, among the modes that read them. A quotation may run over several lines."""

    def __init__(self, text: str, mode: str, others: Iterable[Mode]) -> None:
        self._mode = mode
        self._owners = {bracket: other.name for other in others for bracket in other.brackets}
        self._quotations = self._find(text)
        self._next = next(self._quotations, None)

    def _find(self, text: str) -> Iterator[tuple[Span, str]]:
        """Each quotation and its mode. One that is never closed ends with its line.

        Either bracket opens a quotation, since right-to-left text often has them swapped.
        """
        if not self._owners:
            return
        any_bracket = _one_of(self._owners)
        opening = any_bracket.search(text)
        while opening:
            mode = self._owners[opening[0]]
            bracket = _one_of(sign for sign, owner in self._owners.items() if owner == mode)
            following = _next_bracket(text, bracket, opening)
            if following and following[0] != opening[0]:
                end = following.end()
            else:
                limit = following.start() if following else len(text)
                line_break = LINE_BREAK.search(text, opening.end(), limit)
                end = line_break.start() if line_break else limit
            yield Span(opening.start(), end), mode
            opening = any_bracket.search(text, end)

    def divide(self, line: Span) -> Iterator[Part]:
        at = line.start
        while self._next and self._next[0].start < line.end:
            quotation, mode = self._next
            if quotation.start > at:
                yield Part(Span(at, quotation.start), self._mode)
            start, at = max(at, quotation.start), min(quotation.end, line.end)
            yield Part(Span(start, at), mode)
            if quotation.end > line.end:
                return
            self._next = next(self._quotations, None)
        if at < line.end:
            yield Part(Span(at, line.end), self._mode)
