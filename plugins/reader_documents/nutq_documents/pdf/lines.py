"""From a page's glyphs to its lines."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import mode

from attrs import frozen

from nutq_documents.pdf.glyphs import KASHIDA, UNKNOWN, Glyph, Sheet

# Distances are in ems.
_SAME_LINE = 0.6
_WORD_GAP = 0.17
_CELL_GAP, _CELL_GAP_WITHOUT_SPACES = 0.6, 1.5
_RAISED_BY, _RAISED_SIZE = 0.15, 0.87
_DRAWN_AGAIN = 0.06
_SHAPED_FORM = re.compile("[\ufb00-\ufd3d\ufd50-\ufdcf\ufe70-\ufefc]")
_UNNAMED = re.compile("[\x00-\x08\x0e-\x1f\ue000-\uefff\uf100-\uf8ff\ud800-\udfff]")
# The symbol fonts, from which bullets are taken, and the signs of direction.
_SILENT = re.compile("[\uf000-\uf0ff•◦▪●↩\ufe0e\u200b\u200c\u200e\u200f\u202a-\u202e\ufeff]")
RAISED = "\ufff9"
"""Stands on each side of a superscript."""


@frozen
class Line:
    """A line or a cell. `texts` are its glyphs' from left to right, and `orders` say when each was drawn."""

    texts: tuple[str, ...]
    orders: tuple[int, ...]
    left: float
    right: float
    baseline: float
    size: float

    @property
    def width(self) -> float:
        return self.right - self.left


def rows_of(sheet: Sheet) -> list[list[Line]]:
    """The lines that share each baseline, all in the order in which they were drawn."""
    glyphs = [glyph._replace(text=_letters(glyph.text)) for glyph in sheet.glyphs if glyph.size]
    # A glyph with no width and no name is a dot or a stroke of its neighbour.
    letters = [g for g in glyphs if g.text not in ("", KASHIDA) and (g.text != UNKNOWN or g.right > g.left)]
    kashidas = [glyph for glyph in glyphs if glyph.text == KASHIDA]
    glyphs = sorted(_with_marks(letters) + kashidas, key=lambda glyph: glyph.order)
    cell_gap = _CELL_GAP if any(glyph.text == " " for glyph in glyphs) else _CELL_GAP_WITHOUT_SPACES
    rows = ([_line(cell) for cell in _cells(row, cell_gap)] for row in _rows(glyphs))
    return [sorted(row, key=lambda line: min(line.orders)) for row in rows if row]


def _letters(text: str) -> str:
    text = _SHAPED_FORM.sub(lambda form: unicodedata.normalize("NFKC", form[0]).strip(" ـ"), text)
    text = _UNNAMED.sub(UNKNOWN, _SILENT.sub("", text))
    return " " if text.isspace() else text


def _is_mark(glyph: Glyph) -> bool:
    return all(unicodedata.category(character) == "Mn" for character in glyph.text)


def _with_marks(glyphs: Sequence[Glyph]) -> list[Glyph]:
    """Programs draw marks either all before their letters or all after. Most marks are nearer to their own."""
    letters: list[Glyph] = []
    marks: list[tuple[int, Glyph]] = []
    for glyph in glyphs:
        if _is_mark(glyph):
            marks.append((len(letters), glyph))
        else:
            letters.append(glyph)
    nearer_to_next = [
        abs(letters[following].left - mark.left) <= abs(letters[following - 1].left - mark.left)
        for following, mark in marks
        if 0 < following < len(letters)
    ]
    come_first = 2 * sum(nearer_to_next) >= len(nearer_to_next)
    for following, mark in reversed(marks) if come_first else marks:
        index = following if come_first else following - 1
        if 0 <= index < len(letters):
            letters[index] = letters[index]._replace(text=letters[index].text + mark.text)
    return letters


def _rows(glyphs: Sequence[Glyph]) -> Iterator[list[Glyph]]:
    row: list[Glyph] = []
    for glyph in glyphs:
        if row and abs(glyph.baseline - row[0].baseline) > _SAME_LINE * max(glyph.size, row[0].size):
            yield row
            row = []
        row.append(glyph)
    yield row


def _cells(row: list[Glyph], cell_gap: float) -> Iterator[list[Glyph]]:
    """A row from left to right, cut at wide gaps. Justified text widens its spaces, so a gap beside one is no cut."""
    cells: list[list[Glyph]] = []
    reached = 0.0
    # Where a line is justified with kashidas, some are left out and leave a gap inside their word.
    is_stretched = any(glyph.text == KASHIDA for glyph in row)
    for glyph in sorted(row, key=lambda glyph: glyph.left + glyph.right):
        last = cells[-1][-1] if cells else None
        gap = 0.0 if is_stretched else (glyph.left - reached) / glyph.size
        reached = max(reached, glyph.right) if last else glyph.right
        if last is None or _is_border(last.text, glyph.text, gap, cell_gap):
            cells.append([glyph])
        elif gap > _WORD_GAP:
            cells[-1] += [glyph._replace(text=" "), glyph]
        # Bold type is sometimes faked by drawing each glyph twice.
        elif glyph.text != last.text or abs(glyph.left - last.left) > _DRAWN_AGAIN * glyph.size:
            cells[-1].append(glyph)
    for cell in cells:
        if inked := [index for index, glyph in enumerate(cell) if glyph.text not in (" ", KASHIDA)]:
            yield [glyph for glyph in cell[inked[0] : inked[-1] + 1] if glyph.text != KASHIDA]


def _is_border(left: str, right: str, gap: float, cell_gap: float) -> bool:
    """Two numbers are kept apart however narrow their cells, lest they be read as one."""
    is_between_numbers = left.isdecimal() and right.isdecimal() and cell_gap == _CELL_GAP
    return " " not in (left, right) and gap > (_WORD_GAP if is_between_numbers else cell_gap)


def _line(glyphs: list[Glyph]) -> Line:
    size, baseline = mode((round(glyph.size, 1), round(glyph.baseline)) for glyph in glyphs)

    def is_raised(glyph: Glyph) -> bool:
        return glyph.size < _RAISED_SIZE * size and glyph.baseline > baseline + _RAISED_BY * size

    texts, orders = [], []
    for raised, group in groupby(glyphs, key=is_raised):
        for glyph in _as_one(list(group)) if raised else group:
            texts.append(glyph.text)
            orders.append(glyph.order)
    return Line(tuple(texts), tuple(orders), glyphs[0].left, glyphs[-1].right, baseline, size)


def _as_one(raised: list[Glyph]) -> list[Glyph]:
    text = "".join([glyph.text for glyph in raised])
    if any(character.isalpha() for character in text):
        return raised
    return [raised[0]._replace(text=f"{RAISED}{text}{RAISED}")]
