"""`nutq say`."""

import sys
from argparse import Namespace
from collections.abc import Iterable
from itertools import chain, count
from pathlib import Path

from nutq.audio.files import Chunk, save_audio, wav_stream
from nutq.cli.inputs import engine_for, input_text, reading_options
from nutq.engine.call import Call, SpeakingOptions
from nutq.engine.speaker import Speaker
from nutq.errors import OptionError, OutputError


def say(arguments: Namespace) -> None:
    options: SpeakingOptions = {
        **reading_options(arguments),
        "backend": arguments.backend,
        "voice": arguments.voice,
        "rate": arguments.rate,
        "pitch": arguments.pitch,
    }
    if arguments.each_line and arguments.output in (None, "-"):
        raise OptionError("--each-line needs a folder: add -o DIR")
    call = engine_for(arguments)._call(input_text(arguments), options)
    speaker = Speaker(call)
    if arguments.each_line:
        _save_each_line(call, speaker, Path(arguments.output))
    elif arguments.output == "-":
        _write_to_stdout(speaker.speak())
    elif arguments.output is not None:
        save_audio(Path(arguments.output), speaker.speak())
    else:
        _play_or_save(speaker.speak())


def _save_each_line(call: Call, speaker: Speaker, folder: Path) -> None:
    saved = 0
    for line in call.lines():
        if chunks := list(speaker.speak_line(line)):
            try:
                folder.mkdir(parents=True, exist_ok=True)
            except OSError as error:
                raise OutputError(f"cannot make the folder {folder}: {error.strerror}") from error
            saved += 1
            save_audio(folder / f"{saved:04}.wav", chunks)
    if not saved:
        raise call.nothing_to_read()


def _write_to_stdout(chunks: Iterable[Chunk]) -> None:
    if sys.stdout.isatty():
        raise OutputError("cannot write audio to a terminal; pipe it to a player or give -o FILE")
    for block in wav_stream(chunks):
        sys.stdout.buffer.write(block)


def _play_or_save(chunks: Iterable[Chunk]) -> None:
    from nutq.audio.playback import play

    unplayed = play(chunks)
    if first := next(unplayed, None):
        names = (Path(f"nutq-{number}.wav" if number > 1 else "nutq.wav") for number in count(1))
        path = next(name for name in names if not name.exists())
        save_audio(path, chain([first], unplayed))
        print(f"nutq: no working audio player was found; saved {path.resolve()}", file=sys.stderr)
