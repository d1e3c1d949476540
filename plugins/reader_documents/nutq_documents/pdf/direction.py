"""From the order in which a line is seen to the order in which it is read: the bidirectional algorithm, undone."""

import re
import unicodedata
from collections.abc import Sequence

from nutq_documents.pdf.lines import Line

# A line is matched by its glyphs' kinds: R for Arabic, L for Latin, 9 for a digit, and a few signs as themselves.
_KINDS = {"AL": "R", "R": "R", "L": "L", "EN": "9", "AN": "9"}
_SIGNS = {**dict.fromkeys(".,:/،", "."), **dict.fromkeys("-+%٪$", "-"), " ": " "}
_LATIN = r"L(?:[^R]*[L9])?"
_LEFT_TO_RIGHT = re.compile(rf"(?:9++(?:\.9++)*+(?=L))?{_LATIN}|9+(?:\.9+)*")
_LATIN_RUN = re.compile(r"L(?:[^R]*L)?(?:[ -]?9+(?= ))?")
_LABEL = re.compile(r"9+[.x-] ")
_CLOSING_SIGNS = tuple(".!:")
_PAUSING_SIGNS = tuple(".!:,،;)»")
_OPENING_SIGNS = tuple("([«“{")
_PAIRS = (("(", ")"), ("[", "]"), ("«", "»"), ("{", "}"))


def _kinds(texts: Sequence[str]) -> str:
    return "".join([_KINDS.get(unicodedata.bidirectional(text[0])) or _SIGNS.get(text, "x") for text in texts])


def direction_shown(last_line: Line) -> int:
    """1 if a paragraph's closing sign shows that it runs right to left, -1 if left to right, and else 0.

    Arabic is often typed in paragraphs that were left to run from the left.
    """
    if "R" not in _kinds(last_line.texts):
        return 0
    return (last_line.texts[0] in _CLOSING_SIGNS) - (last_line.texts[-1] in _CLOSING_SIGNS)


def in_reading_order(lines: Sequence[Line], from_right: bool, portions_are_ordered: bool) -> list[list[str]]:
    """The glyphs' texts in each line of a paragraph."""
    if not any("R" in _kinds(line.texts) for line in lines):
        return [_without_arabic(line.texts, from_right) for line in lines]
    if from_right:
        return [_from_right(line.texts) for line in lines]
    return [_from_left(line, line is lines[0], portions_are_ordered) for line in lines]


def _without_arabic(texts: Sequence[str], from_right: bool) -> list[str]:
    """Only a closing sign is out of place, as in a list's `.1`."""
    return [*texts[1:], texts[0]] if from_right and texts[0] in _CLOSING_SIGNS else list(texts)


def _from_right(texts: Sequence[str]) -> list[str]:
    ordered = list(texts)
    for run in _LEFT_TO_RIGHT.finditer(_kinds(texts)):
        ordered[run.start() : run.end()] = reversed(texts[run.start() : run.end()])
    return ordered[::-1]


def _from_left(line: Line, is_first: bool, portions_are_ordered: bool) -> list[str]:
    """Latin runs stay where they are, and each stretch of Arabic between them is turned round."""
    kinds, ordered, start = _kinds(line.texts), list(line.texts), 0
    for end, next_start in [*(run.span() for run in _LATIN_RUN.finditer(kinds)), (len(kinds), 0)]:
        first, last = kinds.find("R", start, end), kinds.rfind("R", start, end) + 1
        if first >= 0:
            first = _left_edge(line, kinds, start, first, portions_are_ordered) if is_first or start else start
            last = _right_edge(line.texts, kinds, last, end)
            ordered[first:last] = _from_right(line.texts[first:last])
        start = next_start
    return ordered


def _left_edge(line: Line, kinds: str, start: int, letter: int, portions_are_ordered: bool) -> int:
    """At a paragraph's start or after Latin, what stands on the left of Arabic may come before it or after it."""
    digit = kinds.find("9", start, letter)
    if digit < 0:
        return start if start == 0 and line.texts[0] in _PAUSING_SIGNS else letter
    if portions_are_ordered:
        comes_before = line.orders[digit] < line.orders[letter]
    else:
        comes_before = bool(_LABEL.fullmatch(kinds, digit, letter))
    if comes_before:
        return letter
    return digit if start else 0


def _right_edge(texts: Sequence[str], kinds: str, last: int, end: int) -> int:
    """A number or an opening bracket on the right of Arabic comes before it. Any other sign there comes after."""
    last = max(last, kinds.rfind("9", last, end) + 1)
    return last + 1 if last < end == len(texts) and texts[last] in _OPENING_SIGNS else last


def mirrored_brackets(texts: Sequence[str]) -> dict[int, int]:
    """A table that swaps each pair of brackets which the file names by their shape, so that they close first."""
    swaps: dict[int, int] = {}
    for opening, closing in _PAIRS:
        both = [text for text in texts if opening in text and closing in text]
        if 2 * sum(text.index(closing) < text.index(opening) for text in both) > len(both):
            swaps |= str.maketrans(opening + closing, closing + opening)
    return swaps
