"""Whether an audio file that Nutq wrote still has its end. A copy that was interrupted does not."""

import os
from typing import BinaryIO

import soundfile

_RIFF_HEADER_BYTES = 8
_ID3_HEADER_BYTES = 10
# The first frame of an MP3 file is a Xing header: its name, flags, the number of frames and the number of bytes.
_XING_NAMES = (b"Xing", b"Info")
_XING_REACH = 64
_XING_SIZE_AT = 12
_OGG_HEADER_BYTES = 27
_OGG_FLAGS_AT, _OGG_END_OF_STREAM = 5, 0x04


def is_complete(file: BinaryIO) -> bool:
    """For WAV, FLAC, Ogg or MP3. Little more than headers is read."""
    size = os.fstat(file.fileno()).st_size
    header = file.read(_ID3_HEADER_BYTES)
    if header.startswith(b"RIFF"):
        return size >= _RIFF_HEADER_BYTES + int.from_bytes(header[4:_RIFF_HEADER_BYTES], "little")
    if header.startswith(b"fLaC"):
        return _has_last_sample(file)
    if header.startswith(b"OggS"):
        return _has_last_page(file, size)
    start = _id3_size(header)
    return size - start >= _stated_mp3_size(file, start) > 0


def _has_last_sample(file: BinaryIO) -> bool:
    os.lseek(file.fileno(), 0, os.SEEK_SET)
    try:
        with soundfile.SoundFile(file.fileno(), closefd=False) as sound:
            sound.seek(sound.frames - 1)
            return len(sound.read(1)) == 1
    except soundfile.SoundFileError:
        return False


def _has_last_page(file: BinaryIO, size: int) -> bool:
    """Follow the Ogg pages to the one that ends the stream."""
    file.seek(0)
    while len(header := file.read(_OGG_HEADER_BYTES)) == _OGG_HEADER_BYTES:
        segments = header[-1]
        lengths = file.read(segments)
        end = file.seek(sum(lengths), os.SEEK_CUR)
        if header[_OGG_FLAGS_AT] & _OGG_END_OF_STREAM:
            return len(lengths) == segments and end <= size
    return False


def _id3_size(header: bytes) -> int:
    """The bytes of the ID3v2 tag that opens with this header, whose size has seven bits to a byte. 0 with no tag."""
    if not header.startswith(b"ID3"):
        return 0
    size = 0
    for byte in header[-4:]:
        size = size << 7 | byte
    return _ID3_HEADER_BYTES + size


def _stated_mp3_size(file: BinaryIO, start: int) -> int:
    """The bytes of audio that the Xing header states, or 0 if there is none."""
    file.seek(start)
    frame = file.read(_XING_REACH)
    for name in _XING_NAMES:
        if (at := frame.find(name)) >= 0:
            return int.from_bytes(frame[at + _XING_SIZE_AT : at + _XING_SIZE_AT + 4])
    return 0
