"""Praat's TextGrid files."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from nutq.errors import InputError


class Interval(NamedTuple):
    start: float
    end: float
    text: str


# Praat's long and short forms hold the same strings and numbers; the long one adds names and [indices].
_VALUE = re.compile(r'"((?:[^"]|"")*)"|\[[^\]\n]{0,20}\]|(?<![\w.])(-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)|![^\n]*')
_STRING, _NUMBER = 1, 2


def parse_textgrid(text: str, name: str) -> dict[str, list[Interval]]:
    """The interval tiers, by name. `name` is the file's name in messages."""
    values = _Values(text, name)
    if not values.string().startswith("ooTextFile") or values.string() != "TextGrid":
        raise InputError(f"{name} is not a TextGrid")
    values.extent()
    tiers: dict[str, list[Interval]] = {}
    for _ in range(values.count()):
        kind, tier = values.string(), values.string()
        values.extent()
        count = values.count()
        if kind == "IntervalTier":
            intervals = [Interval(*values.extent(), values.string()) for _ in range(count)]
            tiers.setdefault(tier, intervals)
        else:
            for _point in range(count):
                values.number()
                values.string()
    return tiers


class _Values:
    def __init__(self, text: str, name: str) -> None:
        self._text, self._name = text, name
        self._matches = (match for match in _VALUE.finditer(text) if match.lastindex)

    def _next(self, group: int, wanted: str) -> str:
        match = next(self._matches, None)
        if match is None or match.lastindex != group or (group == _NUMBER and not math.isfinite(float(match[group]))):
            line = self._text.count("\n", 0, match.start() if match else None) + 1
            raise InputError(f"{self._name}, line {line}: expected {wanted} in the TextGrid")
        return match[group]

    def string(self) -> str:
        return self._next(_STRING, "quoted text").replace('""', '"')

    def number(self) -> float:
        return float(self._next(_NUMBER, "a number"))

    def count(self) -> int:
        return int(self.number())

    def extent(self) -> tuple[float, float]:
        return self.number(), self.number()


def format_textgrid(tiers: Mapping[str, Iterable[Interval]], duration: float) -> str:
    """A TextGrid in Praat's long form, with empty intervals in the gaps."""
    extent = ["xmin = 0", f"xmax = {duration:.5f}"]
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", *extent, "tiers? <exists>"]
    lines += [f"size = {len(tiers)}", "item []:"]
    for number, (name, labelled) in enumerate(tiers.items(), 1):
        intervals = list(_without_gaps(labelled, duration))
        head = ['class = "IntervalTier"', f"name = {_quoted(name)}", *extent, f"intervals: size = {len(intervals)}"]
        lines += [f"    item [{number}]:", *(" " * 8 + line for line in head)]
        for index, (start, end, text) in enumerate(intervals, 1):
            body = [f"xmin = {start:.5f}", f"xmax = {end:.5f}", f"text = {_quoted(text)}"]
            lines += [f"        intervals [{index}]:", *(" " * 12 + line for line in body)]
    return "\n".join(lines) + "\n"


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def _without_gaps(intervals: Iterable[Interval], duration: float) -> Iterator[Interval]:
    reached, duration = 0.0, round(duration, 5)
    for start, end, text in intervals:
        start, end = max(round(start, 5), reached), min(round(end, 5), duration)
        if end > start:
            if start > reached:
                yield Interval(reached, start, "")
            yield Interval(start, end, text)
            reached = end
    if reached < duration:
        yield Interval(reached, duration, "")
