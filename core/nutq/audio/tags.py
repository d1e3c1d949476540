"""What a player shows of a file."""

from attrs import frozen

_UTF16 = b"\x01"


@frozen
class Tags:
    """A file's tags, by libsndfile's names for them."""

    title: str = ""
    album: str = ""
    artist: str = ""
    tracknumber: str = ""
    genre: str = ""


def id3(tags: Tags, comment: str) -> bytes:
    """An ID3v2.3 tag, to stand before MP3 audio. libsndfile would write Arabic as if it were Latin-1."""
    texts = {
        b"TIT2": tags.title,
        b"TALB": tags.album,
        b"TPE1": tags.artist,
        b"TRCK": tags.tracknumber,
        b"TCON": tags.genre,
    }
    frames = {name: _UTF16 + text.encode("utf-16", "replace") for name, text in texts.items() if text}
    no_description = "\0".encode("utf-16")
    frames[b"COMM"] = _UTF16 + b"eng" + no_description + comment.encode("utf-16", "replace")
    no_flags = b"\0\0"
    body = b"".join([name + len(frame).to_bytes(4) + no_flags + frame for name, frame in frames.items()])
    size_in_sevens = bytes([len(body) >> shift & 0x7F for shift in (21, 14, 7, 0)])
    return b"ID3\x03\x00\x00" + size_in_sevens + body
