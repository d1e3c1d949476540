"""Telling the > that opens `> 5 سنوات` from the one that opens a quotation in Markdown."""

import re

from nutq import Span
from nutq_documents.text.draft import GAP, line_spans

_OPENING = re.compile(rf"[\s\u200e\u200f{GAP}]*+(?:[-*+]\s++)?(>)")
_AMOUNT = re.compile(
    r"""\s*+[-+$€£]?\d++(?:[.,٫٬]\d++)*+    # a number
    (?![.)])                                # that does not number an item of a list,
    [^\s.!؟?:]*+(?:\s++[^\s.!؟?:]++){0,2}   # and its unit, but no sentence
    \s*+""",
    re.VERBOSE,
)


def greater_than_signs(text: str) -> list[int]:
    """The offsets of the signs that open a line with only an amount in it, unless a line next to it is quoted."""
    signs: dict[int, int] = {}
    quoted_lines = set()
    for number, line in enumerate(line_spans(text) if ">" in text else ()):
        if opening := _OPENING.match(text, *line):
            if _is_amount(text, Span(opening.end(), line.end)):
                signs[number] = opening.start(1)
            else:
                quoted_lines.add(number)
    return [offset for number, offset in signs.items() if quoted_lines.isdisjoint({number - 1, number + 1})]


def _is_amount(text: str, rest: Span) -> bool:
    return text.startswith("=", rest.start) or bool(_AMOUNT.fullmatch(text, *rest))
