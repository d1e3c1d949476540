"""`nutq say`."""

import os
import re
import shlex
import sys
from argparse import Namespace
from collections.abc import Iterable
from contextlib import suppress
from itertools import chain, count
from pathlib import Path

from nutq.audio.files import WAV_SAMPLES, audio_type_of, save_audio
from nutq.audio.resampling import Chunk
from nutq.cli.console import warn
from nutq.cli.inputs import engine_for, input_for, options_for
from nutq.engine import Engine, Plan
from nutq.engine.call import Call
from nutq.errors import NutqError, OptionError, OutputError
from nutq.files import check_writable, refuse_to_replace, save_text

# Slow recitation takes about a fifth of a second for each character.
_MOST_SECONDS_A_CHARACTER = 1.0
_HIGHEST_USUAL_RATE = 24000
_FILE_NAME = re.compile(r"[^@\s]+( [^@\s]+){0,2}\.(txt|md|html?|epub|docx?|pdf|srt|vtt|csv|ssml)", re.IGNORECASE)
_LIKE_A_REFERENCE = re.compile(r"\d+:\d+(-\d+(:\d+)?)?")


def say(arguments: Namespace) -> int:
    engine, options = engine_for(arguments), options_for(arguments)
    options.update({"backend": arguments.backend, "voice": arguments.voice})
    by_line = arguments.each_line or arguments.each_verse
    has_subtitles = Path(arguments.timings or "").suffix.lower() in (".srt", ".vtt")
    if arguments.cues and not has_subtitles:
        raise OptionError("--cues goes with --timings FILE.srt or FILE.vtt")
    call = engine._call(input_for(arguments), options, spoken=not by_line, spans_in_source=not has_subtitles)
    call.voice.check(even_defaults=True)
    _hint_at_options(engine, " ".join(arguments.text))
    if by_line:
        from nutq.cli.say_each import say_each

        return say_each(engine, call, arguments)
    if arguments.each_chapter:
        from nutq.cli.say_chapters import say_chapters

        return say_chapters(engine, call, arguments)
    _check_outputs(arguments)
    if arguments.output not in (None, "-") and audio_type_of(Path(arguments.output)) == "wav":
        _refuse_if_too_long_for_wav(engine, call, arguments.output)
    plan = Plan(call)
    if arguments.timings is None:
        _deliver(plan.stream(), arguments.output)
    else:
        _deliver_with_timings(plan, arguments)
    return 0


def _deliver_with_timings(plan: Plan, arguments: Namespace) -> None:
    from nutq.labels.timings import Timeline, timings_writer

    path, timeline = Path(arguments.timings), Timeline(plan.text)
    write = timings_writer(path, by_phrase=arguments.cues == "phrase")
    check_writable(path)
    _deliver(timeline.record(plan.stream()), arguments.output)
    save_text(path, write(timeline))


def _hint_at_options(engine: Engine, text: str) -> None:
    """Warn if the text is more likely the name of a file, or a reference."""
    if _FILE_NAME.fullmatch(text) or os.path.isfile(text):  # noqa: PTH113 (Path.is_file raises for a long name)
        warn(f"{text!r} is spoken as it is written; to read the file, give -i {shlex.quote(text)}")
    elif _LIKE_A_REFERENCE.fullmatch(text):
        with suppress(NutqError):
            engine.read(ref=text, on_warning=lambda _: None)
            warn(f"{text!r} is spoken as it is written; to hear the passage, give --ref {text}")


def _check_outputs(arguments: Namespace) -> None:
    if arguments.type is not None or arguments.jobs is not None:
        raise OptionError("--type and --jobs go with --each-line, --each-verse or --each-chapter")
    for output in filter(None, (arguments.output, arguments.timings)):
        if output.endswith(("/", os.sep)):
            raise OutputError(
                f"cannot write {output}: it names a folder; give a file, or add --each-line or --each-chapter"
            )
        refuse_to_replace(Path(output), [arguments.input, arguments.voice, *arguments.dictionary])


def _refuse_if_too_long_for_wav(engine: Engine, call: Call, output: str) -> None:
    """Raise before any sound is made if WAV cannot hold the speech. Only a very long text is timed for this."""
    most_seconds = len(call.text) * _MOST_SECONDS_A_CHARACTER / call.rate
    if most_seconds * _HIGHEST_USUAL_RATE < WAV_SAMPLES:
        return
    options = call.options.copy()
    options.update({"ref": None, "mode": call.mode.name, "on_warning": lambda _: None})
    trial = engine.plan(call.document, **options)
    sentences = trial.sentences()
    first = next(sentences)
    limit = WAV_SAMPLES / next(trial.stream([first])).sample_rate
    seconds = 0.0
    for sentence in chain([first], sentences):
        seconds += sentence.seconds
        if seconds > limit:
            raise OutputError(
                f"cannot write {output}: the speech outlasts the {limit / 3600:.0f} hours of WAV; use .flac or .opus"
            )


def _deliver(chunks: Iterable[Chunk], output: str | None) -> None:
    if output is None:
        _play_or_save(chunks)
    elif output == "-":
        _write_to_stdout(chunks)
    else:
        save_audio(Path(output), chunks)


def _write_to_stdout(chunks: Iterable[Chunk]) -> None:
    from nutq.audio.streams import wav_stream

    if sys.stdout.isatty():
        raise OutputError("cannot write audio to a terminal; pipe it to a player or give -o FILE")
    for block in wav_stream(chunks):
        sys.stdout.buffer.write(block)
        sys.stdout.buffer.flush()


def _play_or_save(chunks: Iterable[Chunk]) -> None:
    from nutq.audio.playback import play

    unplayed = play(chunks)
    if first := next(unplayed, None):
        names = (Path(f"nutq-{number}.wav" if number > 1 else "nutq.wav") for number in count(1))
        path = next(name for name in names if not name.exists())
        save_audio(path, chain([first], unplayed))
        print(f"nutq: no working audio player was found; saved {path.resolve()}", file=sys.stderr)
