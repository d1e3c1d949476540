"""The columns in which back ends are compared, and which values in them are best."""

from collections.abc import Callable, Iterable, Sequence

from attrs import frozen

from nutq_compare.runs import Run

BEST_LEGEND = "the best in its column, or within noise of it"
_TIMING_NOISE = 0.15


@frozen
class Column:
    """`merit` is highest for the best value. A column with none has no best.

    Values within the share `noise` of the best cannot be told from it.
    """

    key: str
    heading: str
    digits: int
    legend: str
    merit: Callable[[float], float] | None
    noise: float = 0.0

    def write(self, value: float | None) -> str:
        return "-" if value is None else f"{value:.{self.digits}f}"


def _lower(value: float) -> float:
    return -value


def _higher(value: float) -> float:
    return value


_UNRANKED = None
COLUMNS = (
    Column("duration_s", "length", 2, "seconds of speech", _UNRANKED),
    Column(
        "first_sound_ms",
        "first",
        0,
        "CPU milliseconds to the first sound, once warm: the median of several runs",
        _lower,
        _TIMING_NOISE,
    ),
    Column("speed", "speed", 0, "seconds of speech for each CPU second, likewise", _higher, _TIMING_NOISE),
    Column("units", "units", 0, "units used; each back end has units of its own kind", _UNRANKED),
    Column("joins", "joins", 0, "places where two units meet", _UNRANKED),
    Column("backoffs", "backoff", 0, "units said to stand in for a missing one; not all back ends say", _UNRANKED),
    Column(
        "spectral_jump_db",
        "jump",
        1,
        "change of spectrum in mid-vowel, in dB, whether or not a join is there",
        _UNRANKED,
    ),
    Column("loudness_lufs", "loud", 1, "loudness in LUFS, which the engine evens out", _UNRANKED),
    Column("cer_percent", "CER", 1, "percent of letters that the recognizer heard wrongly", _lower),
    Column("mcd_db", "MCD", 1, "mel-cepstral distortion from the reference after time warping, in dB", _lower),
    Column("pesq", "PESQ", 2, "wide-band PESQ against the reference, from 1 to 4.6", _higher),
)


def columns_of(runs: Iterable[Run]) -> list[Column]:
    keys = {key for run in runs for key in run.figures}
    return [column for column in COLUMNS if column.key in keys]


def best_values(column: Column, runs: Sequence[Run]) -> set[str]:
    """The values that cannot be told from the best, as they are written. If that is all of them, none is best."""
    values = [value for run in runs if (value := run.figures.get(column.key)) is not None]
    if not column.merit or not values:
        return set()
    best = max(values, key=column.merit)
    leaders = {column.write(value) for value in values if abs(value - best) <= column.noise * abs(best)}
    return set() if leaders == set(map(column.write, values)) else leaders
