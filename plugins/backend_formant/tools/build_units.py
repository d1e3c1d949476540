"""Rebuild nutq_formant/units.txt from the built-in voice: python plugins/backend_formant/tools/build_units.py"""

import argparse
from collections.abc import Iterator
from importlib.resources import files
from pathlib import Path

import numpy as np
from attrs import evolve
from fitting import HERTZ, Doubles, Fit
from targets import Target, measure_targets
from tuning import FAINT_BREATH, KINDS, NARROWING, Kind, kind_of

from nutq.voices import open_voice
from nutq_formant.rules import unit_names
from nutq_formant.units import ASPIRATION, BANDWIDTHS, BLANK, BUILT_IN, COLUMNS, FRICATION, LEVELS, PARAMETERS, VOICE

_PREFACE = """\
# The acoustic building units of the formant back end. docs/formant.md explains the columns.
# Fitted by tools/build_units.py to the means in Nutq's built-in voice, whose source NOTICE credits.
# The lengths, the attacks and some changes of level are tuned: see tools/tuning.py."""
# The table's level for the strongest band of a short fatha.
_FATHA_PEAK = 80.0


def table_lines(targets: dict[str, Target]) -> Iterator[str]:
    yield _PREFACE
    shift = _FATHA_PEAK - targets["a"].decibels.max()
    for kind in KINDS:
        yield f"\n# {kind.title}\n{_line('#', list(COLUMNS))}"
        for name in unit_names():
            if kind_of(name) is kind:
                row = _parameters(name, kind, evolve(targets[name], decibels=targets[name].decibels + shift))
                values = [kind.ms, kind.attack or np.nan, *row]
                yield _line(name, [BLANK if np.isnan(value) else str(round(value)) for value in values])


def _parameters(name: str, kind: Kind, target: Target) -> Doubles:
    row = Fit(target, kind.sources.split(), kind.nasal).solve() if kind.sources else np.full(len(PARAMETERS), np.nan)
    row[FRICATION] += kind.noise_gain
    row[LEVELS] = (row[LEVELS] + kind.gain).clip(0)
    if kind.murmur is not None:
        row[VOICE] = row[ASPIRATION] + kind.murmur
    row[ASPIRATION] = FAINT_BREATH.get(name, row[ASPIRATION])
    if kind.sources == "voice" and not kind.nasal:
        row[BANDWIDTHS] = (NARROWING * row[BANDWIDTHS]).clip(COLUMNS["B1"][0])
    if not kind.shaped:
        row[LEVELS.stop :] = np.nan
    return row


def _line(name: str, cells: list[str]) -> str:
    widths = [max(len(column), 4 if greatest > 500 else 3) for column, (_, greatest) in COLUMNS.items()]
    return f"{name:<13}" + " ".join(cell.rjust(width) for cell, width in zip(cells, widths, strict=True))


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the formant back end's units to a voice.")
    parser.add_argument("--voice", type=Path, default=Path(str(files("nutq.voices") / "builtin.voice")))
    parser.add_argument("--output", type=Path, default=BUILT_IN)
    options = parser.parse_args()
    lines = list(table_lines(measure_targets(open_voice(options.voice), HERTZ)))
    options.output.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
