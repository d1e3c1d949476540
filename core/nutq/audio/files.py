"""Writing speech to audio files, chunk by chunk."""

import struct
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import BinaryIO, Protocol

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.errors import OptionError, OutputError
from nutq.files import atomic_write


class Chunk(Protocol):
    @property
    def samples(self) -> NDArray[np.float32]: ...
    @property
    def sample_rate(self) -> int: ...
    @property
    def notice(self) -> str: ...


@frozen
class AudioFormat:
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
_WAV_BYTES = 2**32 - 2**16
_BLOCK = 1 << 16


def format_of(path: Path) -> AudioFormat:
    """By suffix; a path with none is WAV."""
    suffix = path.suffix.lower().removeprefix(".") or "wav"
    if suffix not in FORMATS:
        raise OutputError(f"cannot write {path}: {OptionError.unknown('audio type', suffix, FORMATS)}")
    return FORMATS[suffix]


def save_audio(path: Path, chunks: Iterable[Chunk]) -> None:
    audio_format = format_of(path)
    with atomic_write(path) as file:
        write_audio(file, audio_format, chunks)


def write_audio(file: BinaryIO, audio_format: AudioFormat, chunks: Iterable[Chunk]) -> None:
    """Encode into a real, seekable file. libsndfile gets its descriptor, since it cannot relay Python's errors."""
    import soundfile

    remaining = iter(chunks)
    first = next(remaining)
    rate = audio_format.rate_for(first.sample_rate)
    try:
        with soundfile.SoundFile(
            file.fileno(), "w", rate, 1, audio_format.codec, format=audio_format.container, closefd=False
        ) as sound:
            sound.comment = first.notice
            for samples in resampled(chain([first], remaining), rate):
                if audio_format.container == "WAV" and 2 * (sound.frames + len(samples)) > _WAV_BYTES:
                    raise OSError("the speech is too long for WAV; use .flac or .opus")
                for start in range(0, len(samples), _BLOCK):
                    block = samples[start : start + _BLOCK]
                    sound.write(pcm16(block) if audio_format.codec == "PCM_16" else block)
    except (soundfile.LibsndfileError, AssertionError) as error:
        # soundfile reports a short write with an assertion.
        raise OSError("the disk is full or the write failed") from error


def resampled(chunks: Iterable[Chunk], rate: int) -> Iterator[NDArray[np.float32]]:
    for chunk in chunks:
        if chunk.sample_rate == rate:
            yield chunk.samples
        else:
            import soxr

            yield soxr.resample(chunk.samples, chunk.sample_rate, rate)


def pcm16(samples: NDArray[np.float32]) -> NDArray[np.int16]:
    return np.rint(np.clip(samples, -1, 1) * 32767).astype("<i2")


def wav_header(sample_rate: int, notice: str, data_bytes: int | None) -> bytes:
    """The header of 16-bit mono WAV. Players take the largest size to mean "until the stream ends"."""
    comment = notice.encode() + b"\0"
    comment += b"\0" * (len(comment) % 2)
    tags = b"INFOICMT" + struct.pack("<I", len(comment)) + comment
    body = b"WAVEfmt " + struct.pack("<IHHIIHH", 16, 1, 1, sample_rate, 2 * sample_rate, 2, 16)
    body += b"LIST" + struct.pack("<I", len(tags)) + tags
    size = 0x7FFFF000 if data_bytes is None else data_bytes
    return b"RIFF" + struct.pack("<I", len(body) + 8 + size) + body + b"data" + struct.pack("<I", size)


# Speech up to this long is held back, so that its header can state its true length.
_HELD_SECONDS = 120


def wav_stream(chunks: Iterable[Chunk], hold_seconds: float = _HELD_SECONDS) -> Iterator[bytes]:
    """WAV for a pipe, which cannot seek back to complete a header."""
    remaining = iter(chunks)
    first = next(remaining)
    blocks = (pcm16(samples).tobytes() for samples in resampled(chain([first], remaining), first.sample_rate))
    held = bytearray()
    for block in blocks:
        held += block
        if len(held) > 2 * hold_seconds * first.sample_rate:
            yield wav_header(first.sample_rate, first.notice, None) + held
            yield from blocks
            return
    yield wav_header(first.sample_rate, first.notice, len(held)) + held
