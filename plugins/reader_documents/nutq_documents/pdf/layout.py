"""From pages of lines to paragraphs, without the running heads and page numbers."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from statistics import median

from attrs import define, frozen

from nutq_documents.pdf.lines import Line

# Shares of the page's height or width.
_MARGIN = 0.12
_WIDE_COLUMN, _NARROWEST_COLUMN = 0.55, 0.28
# A line is full if the next word would have taken it past this share of its column.
_FULL_SHARE = 0.93
_PARAGRAPH_SPACING = 1.22
_WIDEST_SPACING_EMS = 3.0
_HEAD_GAP_EMS = 1.5
_LONG_WORD_EMS = 4
_SAME_SIZE_POINTS = 1
_FEWEST_LINES_OF_A_COLUMN = 4
_LEAST_REPEATS = 3
_PAGE_NUMBER = re.compile(r"[-–(\[ ]*(?:(?:ةحفص|صفحة|Page) )?\d+(?: ?(?:/|of|نم) ?\d+)?(?: ةحفص)?[-–)\] ]*")
_BROWSER_STAMP = re.compile(r"(?:file|https?)://|\d+/\d+/\d+,? \d+:\d+")
_LIST_LABEL = re.compile(r"[-–.()]*\d{0,3}[-–.()]+|[-–.()]\d{1,3}")


@frozen
class Page:
    number: int
    width: float
    height: float
    portions_are_ordered: bool
    rows: list[list[Line]]


@define
class Passage:
    """The lines of a paragraph or a cell that are on one page. It `flows_on` if its last line is full."""

    page: Page
    lines: list[Line]
    label: Line | None = None
    flows_on: bool = False


def _text(row: Sequence[Line]) -> str:
    return " ".join(["".join(line.texts) for line in row])


def passages(pages: Sequence[Page]) -> list[Passage]:
    def shape(row: Sequence[Line]) -> tuple[str, int]:
        return re.sub(r"\d+", "0", _text(row)), round(row[0].baseline)

    repeats = Counter(shape(row) for page in pages for row in _outermost(page))
    sizes = [line.size for page in pages for row in page.rows for line in row]
    body_size = median(sizes) if sizes else 0.0
    least_repeats = min(_LEAST_REPEATS, max(2, len(pages)))

    def is_running_head(row: Sequence[Line]) -> bool:
        return repeats[shape(row)] >= least_repeats and row[0].size <= body_size + _SAME_SIZE_POINTS

    found: list[Passage] = []
    for page in pages:
        unread = [row for row in _outermost(page) if is_running_head(row) or _is_page_number_or_stamp(row)]
        found += _passages(page, [row for row in page.rows if row not in unread])
    return found


def _is_page_number_or_stamp(row: Sequence[Line]) -> bool:
    text = _text(row)
    return bool(_PAGE_NUMBER.fullmatch(text) or (_BROWSER_STAMP.search(text) and len(row) > 1))


def _outermost(page: Page) -> list[list[Line]]:
    """The top and bottom rows, if they lie in the margins and apart from the rest."""
    rows = sorted(page.rows, key=lambda row: row[0].baseline)
    outermost = []
    for row, inner in ((rows[0], rows[1]), (rows[-1], rows[-2])) if len(rows) > 1 else ():
        line = row[0]
        is_in_margin = min(line.baseline, page.height - line.baseline) < _MARGIN * page.height
        if is_in_margin and abs(line.baseline - inner[0].baseline) > _HEAD_GAP_EMS * line.size:
            outermost.append(row)
    return outermost


def _passages(page: Page, rows: list[list[Line]]) -> Iterator[Passage]:
    drops = [above[-1].baseline - below[-1].baseline for above, below in pairwise(rows)]
    spacings = sorted(drop / row[-1].size for drop, row in zip(drops, rows, strict=False) if drop > row[-1].size > 0)
    usual_spacing = spacings[len(spacings) // 4] if spacings else 0.0
    widest_spacing = min(_PARAGRAPH_SPACING * usual_spacing, _WIDEST_SPACING_EMS)
    lines = [line for row in rows for line in row]
    passage = None
    for row in rows:
        label = row[0] if len(row) == 2 and _LIST_LABEL.fullmatch(_text(row[:1])) else None
        if passage and passage.flows_on and len(row) == 1 and _follows(passage.lines[-1], row[0], widest_spacing):
            passage.lines.append(row[0])
        else:
            for cell in row[1:] if label else row:
                passage = Passage(page, [cell], label)
                yield passage
        if passage and (label or len(row) == 1):
            passage.flows_on = _is_full(row[-1], lines, page)


def are_of_one_size(one: Line, other: Line) -> bool:
    return abs(one.size - other.size) < _SAME_SIZE_POINTS


def _follows(above: Line, below: Line, widest_spacing: float) -> bool:
    """Whether `below` may go on from `above`. It may be higher up, at the head of the next column."""
    return are_of_one_size(above, below) and above.baseline - below.baseline <= widest_spacing * above.size


def _is_full(line: Line, lines: Sequence[Line], page: Page) -> bool:
    """Whether the line fills its column, which is as wide as the widest line of the same size above or below it."""
    overlapping = [other for other in lines if other.left < line.right and line.left < other.right]
    column = [other.width for other in overlapping if are_of_one_size(other, line)]
    width = max(column, default=line.width)
    long_word = _LONG_WORD_EMS * line.size
    full = [each for each in column if each + long_word >= _FULL_SHARE * width]
    is_mostly_full = len(full) >= max(_FEWEST_LINES_OF_A_COLUMN, len(column) / 2)
    is_narrow_column = width >= _NARROWEST_COLUMN * page.width and is_mostly_full
    return (width >= _WIDE_COLUMN * page.width or is_narrow_column) and line.width + long_word >= _FULL_SHARE * width
