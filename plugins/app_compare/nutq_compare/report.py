"""The comparison as one HTML file that needs nothing else."""

from collections.abc import Sequence
from html import escape

from nutq.audio import encode_audio
from nutq_compare.columns import BEST_LEGEND, Column, best_values, columns_of
from nutq_compare.pictures import PICTURED_SECONDS, data_url, picture
from nutq_compare.runs import Run

_STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; color: #1d2a28; max-width: 70rem; margin: 2rem auto; padding: 0 1rem }
blockquote { font-size: 1.5rem; margin: 1rem 0; white-space: pre-wrap }
table { border-collapse: collapse } th, td { padding: .3rem .8rem; border-bottom: 1px solid #ccd; text-align: right }
th:first-child, td[colspan] { text-align: left } dt { float: left; width: 5rem; font-weight: 600 }
.scroll { overflow-x: auto } audio { display: block; margin-bottom: .5rem }
text { text-anchor: middle; font-size: 13px }
rect { fill: transparent; stroke: #0a7c6a } .backoff { fill: #f902; stroke-dasharray: 4 3 }
.pitch { fill: none; stroke: #d21; stroke-width: 2 }
"""


def html_report(text: str, runs: Sequence[Run]) -> str:
    columns = columns_of(runs)
    headings = "".join(f'<th scope="col">{column.heading}</th>' for column in columns)
    legend = "".join(f"<dt>{column.heading}</dt><dd>{column.legend}</dd>" for column in columns)
    notice = next((run.speech.notice for run in runs if run.speech), "")
    return f"""<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Nutq: back ends compared</title><style>{_STYLE}</style>
<h1>Back ends compared</h1>
<blockquote lang="ar" dir="rtl">{escape(text)}</blockquote>
<p>{escape(notice)}</p>
<div class="scroll"><table><tr><th scope="col">back end</th>{headings}</tr>
{"".join(_row(run, columns, runs) for run in runs)}</table></div>
<dl><dt>*</dt><dd>{BEST_LEGEND}</dd>{legend}</dl>
<p>Spectrograms run from 0 to 8 kHz and show up to {PICTURED_SECONDS} seconds. The red line is pitch, from 0 to 400 Hz.
Boxes are units, dashed and shaded where they back off; point at one for its name.</p>
{"".join(map(_section, runs))}
</html>
"""


def _row(run: Run, columns: Sequence[Column], runs: Sequence[Run]) -> str:
    def cell(column: Column) -> str:
        written = column.write(run.figures.get(column.key))
        return f"<td><b>*{written}</b></td>" if written in best_values(column, runs) else f"<td>{written}</td>"

    cells = f'<td colspan="{len(columns)}">{escape(run.error)}</td>' if run.error else "".join(map(cell, columns))
    return f'<tr><th scope="row">{escape(run.label)}</th>{cells}</tr>\n'


def _section(run: Run) -> str:
    if run.speech is None:
        return ""
    audio, label = data_url("audio/flac", encode_audio("flac", [run.speech])), escape(run.label)
    player = f'<audio controls aria-label="{label}" src="{audio}"></audio>'
    return f'<h2>{label}</h2>{player}<div class="scroll" tabindex="0">{picture(run.speech, run.label)}</div>\n'
