"""Text files in whichever encoding they were saved."""

import codecs
import math
import re
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from nutq.errors import InputError, OptionError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SIGNATURES = {
    rb"%PDF-": "a PDF file",
    rb"PK\x03\x04.*word/": "a Word document",
    rb"PK\x03\x04.*epub": "an EPUB book",
    rb"PK\x03\x04": "a ZIP archive or office document",
    rb"\xd0\xcf\x11\xe0\xa1\xb1": "a Word or other Office document",
    rb"\{\\rtf": "an RTF document",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "an image",
    rb"RIFF....WAVE|OggS\x00|fLaC|ID3[\x02-\x04]": "an audio file",
    rb"\x1f\x8b\x08": "a gzip archive",
}
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19]")
# A terminal ends a link or a title with a bell, and may follow a reset of colour with a shift.
_TERMINAL_CODE = re.compile("\x1b\\][^\x07\x1b]*\x07|(?<=m)\x0f")
_CODE_PAGES = ("windows-1256", "iso-8859-6")
_SAMPLE = 1 << 16

# The letters of Arabic prose and its marks, commonest first.
_BY_FREQUENCY = "اليمونرتبةعدفهسقكأحجشطصىخإزذثضغئءظآؤ"
_LOG_SHARE = {letter: -1.9 - 0.12 * rank for rank, letter in enumerate(_BY_FREQUENCY)}
_LOG_SHARE |= dict.fromkeys(map(chr, range(0x064E, 0x0653)), -3.0) | dict.fromkeys("ًٌٍـ،؛؟«»\xa0“”–…", -5.5)
_IMPLAUSIBLE = -12.0
_CLEAR_LEAD = 6.0
_LEAST_MEAN_LOG_SHARE = 0.6 * _IMPLAUSIBLE

# The high bytes of ASCII and Arabic in UTF-16, and those of Arabic presentation forms.
_COMMON_HIGH_BYTES, _RARE_HIGH_BYTES = b"\x00\x06", b"\xfb\xfc\xfd\xfe"
_LEAST_UTF16_SHARE = 0.8
_MOST_DAMAGED_SHARE = 0.25


def read_text(path: Path, warn: Callable[[str], object], encoding: str | None = None) -> str:
    """A text file's content, in the given encoding or the detected one. `warn` is told if that is in doubt."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from error
    return decode_text(data, str(path), warn, encoding)


def decode_text(data: bytes, name: str, warn: Callable[[str], object], encoding: str | None = None) -> str:
    """Decode UTF-8, -16 or -32, Windows-1256 or ISO-8859-6. `name` is the file's name in messages."""
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, data[:_SAMPLE], re.DOTALL):
            raise InputError(f"{name} is {kind}, not plain text; save or export it as text first")
    encoding = encoding or _unicode_encoding(data)
    text = _decode(data, name, encoding) if encoding else _decode_code_page(data, name, warn)
    if _CONTROLS.search(text) and _CONTROLS.search(_TERMINAL_CODE.sub("", text)):
        raise InputError(f"{name} is a binary file, not plain text")
    return text.removeprefix("\ufeff")


def _decode(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except LookupError:
        raise OptionError.unknown("encoding", encoding, ["utf-8", "utf-16", *_CODE_PAGES]) from None
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        raise InputError(f"{name}, line {line}: not valid {encoding}; name its encoding with --encoding") from error


def _unicode_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE]
    for high_bytes, encoding in ((sample[1::2], "utf-16-le"), (sample[::2], "utf-16-be")):
        common = sum(map(high_bytes.count, _COMMON_HIGH_BYTES))
        rare = sum(map(high_bytes.count, _RARE_HIGH_BYTES))
        if common and common + rare >= _LEAST_UTF16_SHARE * len(high_bytes):
            return encoding
    # UTF-8 with a damaged byte here and there is still UTF-8, and is reported as such.
    lenient = data.decode("utf-8", "replace")
    damaged = lenient.count("\ufffd")
    beyond_ascii = len(lenient) - len(lenient.encode("ascii", "ignore"))
    is_valid = data.count("\ufffd".encode()) == damaged
    return "utf-8" if is_valid or damaged <= _MOST_DAMAGED_SHARE * beyond_ascii else None


def _decode_code_page(data: bytes, name: str, warn: Callable[[str], object]) -> str:
    if _CONTROLS.search(data.decode("latin-1")):
        raise InputError(f"{name} is a binary file, not plain text")
    texts = {page: data.decode(page, "replace") for page in _CODE_PAGES}
    scores = {page: _log_likelihood(text) for page, text in texts.items()}
    best, other = sorted(_CODE_PAGES, key=lambda page: -scores[page])
    if scores[best] < _LEAST_MEAN_LOG_SHARE * sum(byte > 127 for byte in data):
        raise InputError(f"{name} is not Arabic text in a known encoding; name its encoding with --encoding")
    if texts[best] != texts[other] and scores[best] - scores[other] < _CLEAR_LEAD:
        warn(f"{name} was read as {best} but could be {other}; choose with --encoding")
    return texts[best]


def _log_likelihood(text: str) -> float:
    if "\ufffd" in text:
        return -math.inf
    letters = sum(n * _LOG_SHARE.get(c, _IMPLAUSIBLE) for c, n in Counter(text).items() if not c.isascii())
    misplaced = re.findall(r"[ةىً-ٍ][ء-ئب-غف-وي]|(?<![ء-ْ])[ةىـً-ْ]", text)
    return letters + _IMPLAUSIBLE * len(misplaced)
