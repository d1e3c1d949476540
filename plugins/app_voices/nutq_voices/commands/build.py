"""`nutq voice build` and `nutq voice derive`."""

import os
import sys
from argparse import Namespace
from contextlib import ExitStack
from pathlib import Path

from nutq import Engine, Setting
from nutq.cli import engine_for, progress_bars, warn
from nutq.voices.format import Glottis, write_derived
from nutq_voices.building.builder import Builder, check_voice_output
from nutq_voices.building.request import BuildRequest

_JOBS = Setting("--jobs", 1, "how many processes", limits=(1, 256))
_HERTZ = Setting("--hertz", 100.0, "the voice's pitch", limits=(50, 500))
_TRACT = Setting("--tract", 1.0, "the stretch of its spectra", limits=(0.8, 1.25))
_PITCH_RANGE = Setting("--pitch-range", 1.0, "the stretch of its melody", limits=(0.25, 3))
_BREATHINESS = Setting("--breathiness", 0.0, "the noise added to its voicing, in dB", limits=(-20, 20))
_TILT = Setting("--tilt", 0.0, "the slope added to its spectra, in dB an octave", limits=(-6, 6))
_FUNDAMENTAL = Setting("--fundamental", 0.0, "the level added to its first harmonic, in dB", limits=(-12, 12))
_SECOND_HARMONIC = Setting("--second-harmonic", 0.0, "the level added to its second harmonic, in dB", limits=(-15, 15))


def build(arguments: Namespace) -> None:
    request = BuildRequest(
        folder=Path(arguments.folder),
        output=Path(arguments.output),
        mode=arguments.mode,
        averaged=arguments.averaged,
        source=arguments.source,
        licence=arguments.licence,
        textgrids=arguments.textgrids and Path(arguments.textgrids),
        export=arguments.export_textgrids and Path(arguments.export_textgrids),
        flat_start=arguments.flat_start,
        pitch=arguments.hertz and _HERTZ.parse(arguments.hertz),
        tract=_TRACT.parse(arguments.tract),
        jobs=_core_count() if arguments.jobs is None else _JOBS.parse(arguments.jobs),
        encoding=arguments.encoding,
    )
    run_build(engine_for(arguments), request)


def derive(arguments: Namespace) -> None:
    output = Path(arguments.output)
    glottis = Glottis(
        breathiness=_BREATHINESS.parse(arguments.breathiness),
        tilt=_TILT.parse(arguments.tilt),
        fundamental=_FUNDAMENTAL.parse(arguments.fundamental),
        second_harmonic=_SECOND_HARMONIC.parse(arguments.second_harmonic),
    )
    pitch, tract = _HERTZ.parse(arguments.hertz), _TRACT.parse(arguments.tract)
    pitch_range = _PITCH_RANGE.parse(arguments.pitch_range)
    check_voice_output(output)
    write_derived(output, source=arguments.source, pitch=pitch, tract=tract, glottis=glottis, pitch_range=pitch_range)
    print(f"Derived {output} from the built-in voice.")


def _core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_build(engine: Engine, request: BuildRequest) -> None:
    with ExitStack() as stack:
        builder = Builder(engine, request, stack.enter_context(progress_bars()), warn)
        try:
            report = builder.build()
        finally:
            stack.close()
            sys.stderr.writelines(f"nutq: left out {name}: {reason}\n" for name, reason in builder.left_out)
    summary = f"{report.used} recordings ({report.seconds / 60:.1f} minutes); {len(builder.left_out)} left out"
    print(f"Built {request.output} from {summary}.")
