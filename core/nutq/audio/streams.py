"""Audio for a pipe or a socket, which cannot seek back to complete a header."""

import io
import struct
from collections.abc import Iterable, Iterator
from itertools import chain

from nutq.audio.files import encoding_steps, format_named
from nutq.audio.resampling import Chunk, pcm16, resampled

# Speech up to this long is held back, so that its header can state its true length.
_HELD_SECONDS = 60
_SAMPLE_BYTES = 2
_PCM, _MONO = 1, 1
# Players take this size to mean "until the stream ends".
_UNTIL_THE_END = 0x7FFFF000
# The headers of these types state the length, and are written last.
_WHOLE_AT_THE_END = ("wav", "flac")


def wav_header(sample_rate: int, notice: str, samples: int | None) -> bytes:
    """The header of 16-bit mono WAV, for so many `samples`, or None if their number is not yet known."""
    layout = struct.pack("<HHIIHH", _PCM, _MONO, sample_rate, _SAMPLE_BYTES * sample_rate, _SAMPLE_BYTES, 16)
    comment = notice.encode() + b"\0"
    if len(comment) % 2:
        comment += b"\0"
    body = b"WAVE" + _riff_chunk(b"fmt ", layout) + _riff_chunk(b"LIST", b"INFO" + _riff_chunk(b"ICMT", comment))
    data_bytes = _UNTIL_THE_END if samples is None else min(_SAMPLE_BYTES * samples, _UNTIL_THE_END)
    body += b"data" + struct.pack("<I", data_bytes)
    return b"RIFF" + struct.pack("<I", len(body) + data_bytes) + body


def _riff_chunk(name: bytes, content: bytes) -> bytes:
    return name + struct.pack("<I", len(content)) + content


def pcm_stream(chunks: Iterable[Chunk], sample_rate: int) -> Iterator[bytes]:
    """Each chunk as little-endian 16-bit samples at the given rate."""
    return (pcm16(samples).tobytes() for samples in resampled(chunks, sample_rate))


def wav_stream(chunks: Iterable[Chunk]) -> Iterator[bytes]:
    """WAV for a pipe. Its header states the length only if the speech is short."""
    remaining = iter(chunks)
    first = next(remaining)
    blocks = pcm_stream(chain([first], remaining), first.sample_rate)
    held = bytearray()
    for block in blocks:
        held += block
        if len(held) > _SAMPLE_BYTES * _HELD_SECONDS * first.sample_rate:
            yield wav_header(first.sample_rate, first.notice, None) + held
            yield from blocks
            return
    yield wav_header(first.sample_rate, first.notice, len(held) // _SAMPLE_BYTES) + held


def encoded_stream(audio_type: str, chunks: Iterable[Chunk]) -> Iterator[bytes]:
    """As `encode_audio`, with a block of bytes after each chunk. For WAV and FLAC, all but the last are empty."""
    audio_format = format_named(audio_type)
    buffer, sent = io.BytesIO(), 0
    # With no header to say how long it is, only MP3 of a constant bit rate tells players its length.
    options = {"bitrate_mode": "CONSTANT", "compression_level": 0.5} if audio_type == "mp3" else {}
    for _ in encoding_steps(buffer, audio_format, chunks, **options):
        ready = b"" if audio_type in _WHOLE_AT_THE_END else buffer.getbuffer()[sent:].tobytes()
        sent += len(ready)
        yield ready
    yield buffer.getvalue()[sent:]
