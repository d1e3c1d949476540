"""`nutq compare`."""

import re
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import product
from pathlib import Path

from nutq import InputError, OptionError, Speech
from nutq.audio.analysis import load_audio
from nutq.cli import engine_for, input_for, options_for, warn
from nutq.files import make_folder, save_text
from nutq_compare import judges
from nutq_compare.measures import at_16_khz, cepstral_distortion
from nutq_compare.printing import print_csv, print_json, print_table
from nutq_compare.runs import Contender, Run, run_all

_PRINTERS = {"table": print_table, "json": print_json, "csv": print_csv}

Judge = Callable[[Speech], float | None]


def compare(arguments: Namespace) -> int:
    engine, given = engine_for(arguments), input_for(arguments)
    warn_once = cache(warn)
    options = options_for(arguments)
    options["on_warning"] = lambda warning: warn_once(str(warning))
    backends = dict.fromkeys(arguments.backend or engine.backends or [engine.backends.choose().name])
    contenders = []
    for backend, voice in product(backends, arguments.voice or [None]):
        options.update({"backend": backend, "voice": voice})
        text = engine.plan(given, **options).text
        contenders.append(Contender(engine, given, options.copy()))
    folder = Path(arguments.output) if arguments.output else None
    extra_judges = dict(_judges(arguments))
    runs = run_all(contenders)
    for run, (key, judge) in product(runs, extra_judges.items()):
        if run.speech:
            run.figures[key] = judge(run.speech)
    if folder:
        _save(folder, text, runs)
    if arguments.blind:
        from nutq_compare.blind import listening_test

        listening_test(runs, text, Path(arguments.ratings or (folder or Path()) / "ratings.json"))
    else:
        _PRINTERS[arguments.format](runs)
    return 0 if any(run.speech for run in runs) else 2


def _judges(arguments: Namespace) -> Iterator[tuple[str, Judge]]:
    if arguments.reference:
        try:
            reference = load_audio(Path(arguments.reference))
        except InputError as error:
            raise InputError(f"cannot use the reference {arguments.reference}: {error}") from error
        yield "mcd_db", lambda speech: cepstral_distortion(reference, at_16_khz(speech))
        if judges.has_pesq():
            yield "pesq", lambda speech: judges.pesq_score(reference, at_16_khz(speech))
        else:
            warn(str(OptionError.missing_extra("PESQ is left out: it", "pesq")))
    if arguments.asr or arguments.asr_model:
        yield "cer_percent", judges.Recognizer(arguments.asr_model or judges.DEFAULT_MODEL).character_error


def _save(folder: Path, text: str, runs: Sequence[Run]) -> None:
    from nutq_compare.report import html_report

    make_folder(folder)
    names = [re.sub(r"\W+", "-", run.label).strip("-") for run in runs]
    for number, (run, name) in enumerate(zip(runs, names, strict=True), 1):
        if run.speech:
            run.speech.save(folder / (f"{name}.wav" if names.count(name) == 1 else f"{name}-{number}.wav"))
    save_text(folder / "report.html", html_report(text, runs))
    print(f"nutq: wrote {folder / 'report.html'}", file=sys.stderr)
