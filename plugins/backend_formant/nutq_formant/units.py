"""The table of acoustic building units, and reading it."""

from collections.abc import Mapping
from functools import lru_cache
from pathlib import Path

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq import OptionError
from nutq_formant.rules import unit_names

BUILT_IN = Path(__file__).with_name("units.txt")
MOST_UNITS = 255
BLANK = "-"

_LEVEL, _SLOPE, _HERTZ, _WIDTH = (0, 90), (-60, 60), (100, 7900), (40, 3000)
# Each column, with the least and the greatest value that it may hold.
TIMING = {"ms": (1, 500), "attack": (1, 500)}
PARAMETERS = {
    **dict.fromkeys(["voice", "asp", "N2", "N3", "N4", "N5", "N6", "N7"], _LEVEL),
    **dict.fromkeys(["F1", "F2", "F3", "F4", "F5"], _HERTZ),
    **dict.fromkeys(["B1", "B2", "B3", "B4", "B5"], _WIDTH),
    **dict.fromkeys(["pole", "zero"], _HERTZ),
    **dict.fromkeys(["bass", "tilt", "top"], _SLOPE),
}
COLUMNS = TIMING | PARAMETERS

# Where each thing lies in a row of parameters.
VOICE, ASPIRATION, FRICATION, LEVELS = 0, 1, slice(2, 8), slice(0, 8)
FORMANTS, BANDWIDTHS, NASAL_PAIR, SLOPES = slice(8, 13), slice(13, 18), slice(18, 20), slice(20, 23)


@frozen(eq=False)
class UnitTable:
    """`rows` gives each unit's place in the arrays. A blank is NaN, except that a blank level is minus infinity."""

    rows: Mapping[str, int]
    seconds: NDArray[np.float64]
    attacks: NDArray[np.float64]
    parameters: NDArray[np.float64]


def open_table(path: Path = BUILT_IN) -> UnitTable:
    """A table is read again only when its file has changed."""
    try:
        return _read(path, path.stat().st_mtime_ns)
    except (OSError, UnicodeError) as error:
        raise OptionError(f"cannot read the unit table {path}: {getattr(error, 'strerror', 'not UTF-8')}") from error


@lru_cache(maxsize=4)
def _read(path: Path, _changed: int) -> UnitTable:
    units: dict[str, list[float]] = {}
    for number, line in enumerate(path.read_text(encoding="utf-8-sig").splitlines(), 1):
        name, *cells = line.split() or ["#"]
        if name.startswith("#"):
            continue
        try:
            if name in units:
                raise ValueError("it is listed twice")
            units[name] = _values(cells)
        except ValueError as error:
            raise OptionError(f"{path}, line {number}, unit {name}: {error}") from None
    if missing := [name for name in unit_names() if name not in units]:
        raise OptionError(f"{path} lacks {len(missing)} of the units that the rules use, such as {missing[0]}")
    if len(units) > MOST_UNITS:
        raise OptionError(f"{path} has {len(units)} units; the most is {MOST_UNITS}")
    values = np.array(list(units.values()))
    parameters = values[:, len(TIMING) :]
    parameters[:, LEVELS] = np.where(np.isnan(parameters[:, LEVELS]), -np.inf, parameters[:, LEVELS])
    for column, blank in zip(PARAMETERS, np.isnan(parameters).all(axis=0), strict=True):
        if blank:
            raise OptionError(f"{path} gives no unit a value for {column}")
    return UnitTable(
        {name: row for row, name in enumerate(units)}, values[:, 0] / 1000, values[:, 1] / 1000, parameters
    )


def _values(cells: list[str]) -> list[float]:
    if len(cells) != len(COLUMNS):
        raise ValueError(f"it has {len(cells)} values, not {len(COLUMNS)}")
    return list(map(_value, COLUMNS, cells))


def _value(column: str, cell: str) -> float:
    if cell == BLANK and column != "ms":
        return np.nan
    least, greatest = COLUMNS[column]
    try:
        if least <= float(cell) <= greatest:
            return float(cell)
    except ValueError:
        pass
    raise ValueError(f"{column} must be a number from {least} to {greatest}, not {cell!r}")
