"""The comparison for the terminal: as a table, JSON or CSV."""

import json
from collections.abc import Iterable, Sequence

from rich import box
from rich.table import Table
from rich.text import Text

from nutq.cli import plain_console, printable, show, write_csv
from nutq_compare.columns import BEST_LEGEND, Column, best_values, columns_of
from nutq_compare.runs import Run
from nutq_compare.sparklines import pitch_lines

_WIDEST_LINE, _GUTTER, _UNLIMITED_WIDTH = 80, 2, 1000
_DIGITS = 3


def print_table(runs: Sequence[Run]) -> None:
    """The figures, the back ends that cannot run, a line of pitch for each that can, and a key to the columns."""
    ran, columns, console = [run for run in runs if run.speech], columns_of(runs), plain_console()
    table = _by_row(ran, columns)
    if console.measure(table, options=console.options.update_width(_UNLIMITED_WIDTH)).maximum > console.width:
        table = _by_column(ran, columns)
    if ran:
        show(table)
    width = max(len(run.label) for run in runs)
    failures = [
        (run.label.ljust(width), Text(printable(f"cannot run: {run.error}"), "red")) for run in runs if run.error
    ]
    show(_grid(failures))
    show()
    lines = pitch_lines(ran, min(console.width, _WIDEST_LINE) - width - _GUTTER)
    show(_grid((label.ljust(width), Text(line, "cyan")) for label, line in lines))
    show()
    legends = [(column.heading, Text(column.legend)) for column in columns]
    show(_grid([("*", Text(BEST_LEGEND)), *legends]))


def _grid(rows: Iterable[tuple[str, Text]]) -> Table:
    grid = Table.grid(padding=(0, _GUTTER))
    grid.add_column(no_wrap=True)
    grid.add_column(overflow="fold")
    for row in rows:
        grid.add_row(*row)
    return grid


def _cell(run: Run, column: Column, runs: Sequence[Run]) -> Text:
    written = column.write(run.figures.get(column.key))
    return Text(f"*{written}", "bold green") if written in best_values(column, runs) else Text(written)


def _table(corner: str, headings: Sequence[str]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    table.add_column(corner, no_wrap=True)
    for heading in headings:
        table.add_column(heading, justify="right", overflow="fold")
    return table


def _by_row(runs: Sequence[Run], columns: Sequence[Column]) -> Table:
    table = _table("back end", [column.heading for column in columns])
    for run in runs:
        table.add_row(run.label, *(_cell(run, column, runs) for column in columns))
    return table


def _by_column(runs: Sequence[Run], columns: Sequence[Column]) -> Table:
    """Turned on its side, for a window that is too narrow."""
    table = _table("", [run.label for run in runs])
    for column in columns:
        table.add_row(column.heading, *(_cell(run, column, runs) for run in runs))
    return table


def _records(runs: Sequence[Run]) -> list[dict[str, object]]:
    keys = [column.key for column in columns_of(runs)]
    return [
        {
            "backend": run.backend,
            "voice": run.voice,
            **{key: _rounded(run.figures.get(key)) for key in keys},
            "error": run.error,
        }
        for run in runs
    ]


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, _DIGITS)


def print_json(runs: Sequence[Run]) -> None:
    print(json.dumps(_records(runs), ensure_ascii=False, indent=1))


def print_csv(runs: Sequence[Run]) -> None:
    records = _records(runs)
    write_csv([records[0].keys(), *(record.values() for record in records)])
