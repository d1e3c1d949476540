"""Writing speech to audio files, chunk by chunk."""

import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import BinaryIO

import soundfile
from attrs import asdict, frozen

from nutq.audio.resampling import Chunk, pcm16, resampled
from nutq.audio.tags import Tags, id3
from nutq.errors import OptionError, OutputError
from nutq.files import atomic_write


@frozen
class AudioFormat:
    """A container and a codec by libsndfile's names, and the codec's sample rates if it has only some."""

    container: str
    codec: str
    rates: tuple[int, ...] = ()

    def rate_for(self, sample_rate: int) -> int:
        """The lowest rate that the codec has and that loses nothing."""
        if not self.rates:
            return sample_rate
        return next((rate for rate in self.rates if rate >= sample_rate), self.rates[-1])


_OPUS = AudioFormat("OGG", "OPUS", (8000, 12000, 16000, 24000, 48000))
FORMATS = {
    "wav": AudioFormat("WAV", "PCM_16"),
    "flac": AudioFormat("FLAC", "PCM_16"),
    "ogg": _OPUS,
    "opus": _OPUS,
    "mp3": AudioFormat("MP3", "MPEG_LAYER_III", (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)),
}
WAV_SAMPLES = 2**31 - 2**15
"""The most 16-bit samples that a WAV file's 4 GB can hold beside its header."""
_BLOCK_SAMPLES = 1 << 16


def audio_type_of(path: Path) -> str:
    """The type that a file's suffix names. A path with no suffix is WAV."""
    suffix = path.suffix.lower().removeprefix(".") or "wav"
    if suffix not in FORMATS:
        raise OutputError(f"cannot write {path}: {OptionError.unknown('audio type', suffix, FORMATS)}")
    return suffix


def format_named(audio_type: str) -> AudioFormat:
    if audio_type not in FORMATS:
        raise OptionError.unknown("audio type", audio_type, FORMATS)
    return FORMATS[audio_type]


def save_audio(path: Path, chunks: Iterable[Chunk]) -> None:
    """Write the type that the suffix names, whole or not at all."""
    audio_format = FORMATS[audio_type_of(path)]
    with atomic_write(path) as file:
        _write_audio(file, audio_format, chunks)


def save_tagged_audio(path: Path, chunks: Iterable[Chunk], tags: Tags) -> None:
    """As `save_audio`, with the title and the other tags that a player shows."""
    audio_type = audio_type_of(path)
    with atomic_write(path) as file:
        if audio_type == "mp3":
            _write_tagged_mp3(file, chunks, tags)
        else:
            _write_audio(file, FORMATS[audio_type], chunks, asdict(tags))


def _write_tagged_mp3(file: BinaryIO, chunks: Iterable[Chunk], tags: Tags) -> None:
    remaining = iter(chunks)
    first = next(remaining)
    with tempfile.TemporaryFile() as untagged:
        _write_audio(untagged, FORMATS["mp3"], chain([first], remaining), {"comment": ""})
        untagged.seek(0)
        file.write(id3(tags, first.notice))
        shutil.copyfileobj(untagged, file)


def encode_audio(audio_type: str, chunks: Iterable[Chunk]) -> bytes:
    """The content of a `wav`, `flac`, `ogg`, `opus` or `mp3` file."""
    with tempfile.TemporaryFile() as file:
        _write_audio(file, format_named(audio_type), chunks)
        file.seek(0)
        return file.read()


def _write_audio(
    file: BinaryIO, audio_format: AudioFormat, chunks: Iterable[Chunk], fields: Mapping[str, str] | None = None
) -> None:
    try:
        # libsndfile gets the descriptor, since it cannot relay the errors of a Python file.
        for _ in encoding_steps(file.fileno(), audio_format, chunks, fields):
            pass
    except (soundfile.LibsndfileError, AssertionError) as error:
        # soundfile reports a short write with an assertion.
        raise OSError("the disk is full or the write failed") from error
    # Some codecs report no error when their last writes fail, so see that there is still room for one more byte.
    size = file.seek(0, os.SEEK_END)
    file.write(b"\0")
    file.flush()
    file.truncate(size)


def encoding_steps(
    target: object,
    audio_format: AudioFormat,
    chunks: Iterable[Chunk],
    fields: Mapping[str, str] | None = None,
    /,
    **options: object,
) -> Iterator[None]:
    """Encode into anything that soundfile can write to, pausing after each chunk. `fields` are its tags."""
    remaining = iter(chunks)
    first = next(remaining)
    rate = audio_format.rate_for(first.sample_rate)
    with soundfile.SoundFile(
        target, "w", rate, 1, audio_format.codec, format=audio_format.container, closefd=False, **options
    ) as sound:
        for name, value in {"comment": first.notice, **(fields or {})}.items():
            if value:
                setattr(sound, name, value)
        for samples in resampled(chain([first], remaining), rate):
            if audio_format.container == "WAV" and sound.frames + len(samples) > WAV_SAMPLES:
                raise OSError("the speech is too long for WAV; use .flac or .opus")
            for start in range(0, len(samples), _BLOCK_SAMPLES):
                block = samples[start : start + _BLOCK_SAMPLES]
                sound.write(pcm16(block) if audio_format.codec == "PCM_16" else block)
            yield
