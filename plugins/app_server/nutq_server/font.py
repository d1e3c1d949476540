"""The mushaf's font: shaping a word, and the outlines of its glyphs."""

from collections.abc import Iterable
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from nutq import OptionError

FONT = Path(str(files("quran_text_data") / "UthmanicHafs-v-3.0.ttf"))

# A small alif is at least this many times as tall as it is wide.
_ALIF_SLENDERNESS = 2.0

Point = tuple[float, float]


class Outline(NamedTuple):
    """A glyph, or only the `part` of it that is its small `alif`, or the `rest`."""

    glyph: int
    part: str = "all"

    @property
    def key(self) -> str:
        return f"{self.glyph}-{self.part}"


class Placed(NamedTuple):
    """A glyph's origin and the horizontal extent of its ink, in font units, and its first character's offset."""

    glyph: int
    character: int
    x: int
    y: int
    left: int
    width: int


def units_per_em() -> int:
    return int(_font().face.upem)


def shape(word: str) -> tuple[list[Placed], int]:
    """A word's glyphs, and its width."""
    harfbuzz = _harfbuzz()
    buffer = harfbuzz.Buffer()
    buffer.add_codepoints([ord(character) for character in word])
    buffer.direction, buffer.script = "rtl", "Arab"
    buffer.cluster_level = harfbuzz.BufferClusterLevel.CHARACTERS
    harfbuzz.shape(_font(), buffer)
    glyphs, pen = [], 0
    for info, position in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        x, ink = pen + position.x_offset, _font().get_glyph_extents(info.codepoint)
        glyphs.append(Placed(info.codepoint, info.cluster, x, position.y_offset, x + ink.x_bearing, ink.width))
        pen += position.x_advance
    return glyphs, pen


@cache
def path_of(outline: Outline) -> str:
    """As an SVG path, with y upwards."""
    contours = _contours(outline.glyph)
    if outline.part != "all":
        alif = _small_alif(outline.glyph)
        contours = [contour for contour in contours if (contour is alif) == (outline.part == "alif")]
    return "".join(command + _written(points) for contour in contours for command, points in contour)


def has_small_alif(glyph: int) -> bool:
    """Whether a ligature holds a small alif as a contour of its own."""
    return _small_alif(glyph) is not None


_Contour = list[tuple[str, tuple[Point, ...]]]


def _small_alif(glyph: int) -> _Contour | None:
    def slenderness(contour: _Contour) -> float:
        xs, ys = zip(*(point for _, points in contour for point in points), strict=True)
        return float((max(ys) - min(ys)) / max(1, max(xs) - min(xs)))

    slenderest = max(_contours(glyph), key=slenderness, default=None)
    return slenderest if slenderest and slenderness(slenderest) >= _ALIF_SLENDERNESS else None


def _written(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.0f} {y:.0f}" for x, y in points)


@cache
def _contours(glyph: int) -> list[_Contour]:
    pen = _Pen()
    _font().draw_glyph_with_pen(glyph, pen)
    return pen.contours


class _Pen:
    """Takes an outline by the methods of fontTools' pen protocol."""

    def __init__(self) -> None:
        self.contours: list[_Contour] = []

    def moveTo(self, point: Point) -> None:  # noqa: N802
        self.contours.append([("M", (point,))])

    def lineTo(self, point: Point) -> None:  # noqa: N802
        self.contours[-1].append(("L", (point,)))

    def qCurveTo(self, *points: Point) -> None:  # noqa: N802
        self.contours[-1].append(("Q", points))

    def curveTo(self, *points: Point) -> None:  # noqa: N802
        self.contours[-1].append(("C", points))

    def closePath(self) -> None:  # noqa: N802
        self.contours[-1].append(("Z", ()))


@cache
def _font() -> Any:
    harfbuzz = _harfbuzz()
    return harfbuzz.Font(harfbuzz.Face(FONT.read_bytes()))


def _harfbuzz() -> Any:
    try:
        import uharfbuzz
    except ImportError as error:
        raise OptionError.missing_extra("colouring", "server") from error
    return uharfbuzz
