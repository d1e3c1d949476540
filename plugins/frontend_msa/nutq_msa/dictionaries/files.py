"""Reading a user's dictionary. Each line holds a key of one or more words, then its vowelled spelling or phones."""

from collections.abc import Callable
from functools import lru_cache
from pathlib import Path

from attrs import frozen

from nutq import Entry, InputError
from nutq.phonology import SYMBOLS
from nutq.script import read_text
from nutq_msa.script.marks import skeleton
from nutq_msa.text.pieces import PieceKind, pieces_of

LARGEST_FILE = 16 << 20
LONGEST_LINE = 1000

_DIRECTION_MARKS = dict.fromkeys([0x061C, 0x200E, 0x200F, *range(0x202A, 0x202F), *range(0x2066, 0x206A)])
_WORDS = (PieceKind.ARABIC, PieceKind.LATIN, PieceKind.INITIALS)


@frozen
class Dictionary:
    """Keys with their entries, by their bare letters. `phrase_lengths` count the words of the keys of several."""

    entries: dict[str, list[tuple[str, Entry]]]
    phrase_lengths: frozenset[int]

    def entries_for(self, letters: str) -> list[tuple[str, Entry]]:
        return self.entries.get(letters) or self.entries.get(letters.lower(), [])


def open_dictionary(path: Path, warn: Callable[[str], None]) -> Dictionary:
    try:
        status = path.stat()
    except OSError as error:
        raise InputError(f"cannot read the dictionary {path}: {error.strerror}") from error
    if status.st_size > LARGEST_FILE:
        raise InputError(f"the dictionary {path} is larger than the limit of {LARGEST_FILE >> 20} MB")
    dictionary, warnings = _read(path, status.st_mtime_ns, status.st_size)
    for warning in warnings:
        warn(warning)
    return dictionary


@lru_cache(maxsize=64)
def _read(path: Path, _modified: int, _size: int) -> tuple[Dictionary, list[str]]:
    """A dictionary and its warnings. The file's time and size key the cache, so a changed file is read again."""
    entries: dict[str, list[tuple[str, Entry]]] = {}
    warnings: list[str] = []
    lines = read_text(path, warnings.append).replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for number, line in enumerate(lines, 1):
        try:
            written_key, value = _fields(line)
            if written_key:
                key, entry = _key(written_key), _entry(" ".join(written_key), value)
                entries.setdefault(skeleton(key), []).append((key, entry))
        except InputError as error:
            raise InputError(f"{path}, line {number}: {error}") from None
    phrase_lengths = frozenset(len(key.split()) for key in entries if " " in key)
    return Dictionary(entries, phrase_lengths), warnings


def _fields(line: str) -> tuple[list[str], list[str]]:
    """The key and the value. The key is the first word, or all the words before a tab that is not among phones."""
    content = line.partition("#")[0]
    if len(content) > LONGEST_LINE:
        raise InputError(f"the line is longer than the limit of {LONGEST_LINE} characters")
    content = content.translate(_DIRECTION_MARKS).strip()
    fields = content.split()
    before_tab, tab, _ = content.partition("\t")
    has_phones = all(_phone(field) in SYMBOLS for field in fields[1:])
    length = len(before_tab.split()) if tab and not has_phones else 1
    return fields[:length], fields[length:]


def _phone(field: str) -> str:
    return field.replace(":", "ː")


def _key(fields: list[str]) -> str:
    """The clean form of a key. One of several words is cut as the text is, and may hold numbers: Windows 11."""
    if len(fields) == 1:
        return _word(fields[0])
    pieces = [piece for field in fields for piece in pieces_of(field)]
    for piece in pieces:
        if piece.kind not in (*_WORDS, PieceKind.NUMBER):
            raise InputError(f"{piece.text!r} has no place in a key of several words")
    if all(piece.kind is PieceKind.NUMBER for piece in pieces):
        raise InputError(f"{' '.join(fields)!r} has no Arabic or Latin word")
    return " ".join([piece.text for piece in pieces])


def _word(field: str) -> str:
    pieces = pieces_of(field)
    if len(pieces) != 1 or pieces[0].kind not in _WORDS:
        raise InputError(f"{field!r} is not a single Arabic or Latin word")
    return pieces[0].text.removesuffix(".")


def _entry(word: str, fields: list[str]) -> Entry:
    if not fields:
        raise InputError(f"{word!r} has no vowelled spelling or phones after it")
    pieces = [piece for field in fields for piece in pieces_of(field)]
    if not any(piece.kind is PieceKind.ARABIC for piece in pieces):
        phones = tuple(map(_phone, fields))
        for phone in phones:
            if phone not in SYMBOLS:
                raise InputError(f"{phone!r} is not a phone; write phones as `--format phones` does, with spaces")
        return Entry(phones=phones)
    for piece in pieces:
        if piece.kind is not PieceKind.ARABIC:
            raise InputError(f"{piece.text!r} has no place in a vowelled spelling")
        if piece.text == skeleton(piece.text):
            raise InputError(f"the spelling {piece.text!r} has no vowel marks")
    return Entry(" ".join([piece.text for piece in pieces]))
