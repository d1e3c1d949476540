"""The user's dictionaries. Each line holds a word, then its vowelled spelling or its phones."""

from functools import lru_cache
from pathlib import Path

from nutq import Context, Entry, InputError
from nutq.phonology import SYMBOLS
from nutq.script import SHADDA, SUN_LETTERS, read_text, split_letters
from nutq_msa.dictionaries.exceptions import respelled
from nutq_msa.script.affixes import FUTURE, NO_PREFIX, Prefix, prefixes_of
from nutq_msa.script.marks import ALIFS, ARABIC_WORD, in_order, skeleton, without_ending
from nutq_msa.script.typed import agrees
from nutq_msa.text.pieces import PieceKind, pieces_of

LARGEST_FILE = 16 << 20
LONGEST_LINE = 1000

_Dictionary = dict[str, list[tuple[str, Entry]]]
"""Words with their entries, by their bare letters."""

_PARTICLE_PHONES = {"وَ": ("w", "a"), "فَ": ("f", "a"), "بِ": ("b", "i"), "لِ": ("l", "i"), "كَ": ("k", "a"), "": ()}
_SHORTEST_AFTER_PREFIX = 3
_DIRECTION_MARKS = dict.fromkeys([0x061C, 0x200E, 0x200F, *range(0x202A, 0x202F), *range(0x2066, 0x206A)])


def user_entry(text: str, context: Context) -> Entry | None:
    if not context.dictionaries:
        return None
    dictionaries = [_dictionary(path, context) for path in context.dictionaries]
    for prefix, rest in prefixes_of(skeleton(text)):
        if prefix.particle == FUTURE or (prefix != NO_PREFIX and len(rest) < _SHORTEST_AFTER_PREFIX):
            continue
        # لِ swallows the alif of a word's own article.
        for key in (rest, "ال" + rest) if prefix.article and prefix.particle == "لِ" else (rest,):
            for word, entry in [pair for each in dictionaries for pair in each.get(key, each.get(key.lower(), ()))]:
                if found := _applied(text, prefix._replace(article=prefix.article and key == rest), word, entry):
                    return found
    return None


def _applied(text: str, prefix: Prefix, word: str, entry: Entry) -> Entry | None:
    """The entry with the particles and ending that were typed, unless the typed marks are those of another word."""
    if ARABIC_WORD.fullmatch(text):
        marked = entry.spelling if skeleton(entry.spelling) == word else word
        whole = prefix.attach(marked)
        if skeleton(whole) != skeleton(text):
            return None
        if marked != skeleton(marked) and not agrees(text, whole, any_ending=True):
            return None
    if entry.phones:
        return Entry(phones=_with_prefix(prefix, word, entry.phones))
    spelling = prefix.attach(entry.spelling)
    last = split_letters(text)[-1]
    if (last.vowel or last.sukun) and last.base == skeleton(spelling)[-1] and last.base not in ALIFS:
        spelling = in_order(without_ending(spelling) + last.marks.replace(SHADDA, ""))
    said = respelled(spelling)
    return Entry(spelling, "" if said == spelling else said)


def _with_prefix(prefix: Prefix, word: str, phones: tuple[str, ...]) -> tuple[str, ...]:
    if prefix.article:
        phones = ("ʔ", "a", phones[0] if word[0] in SUN_LETTERS else "l", *phones)
    particles = _PARTICLE_PHONES[prefix.conjunction] + _PARTICLE_PHONES[prefix.particle]
    loses_hamza = bool(particles) and (prefix.article or word.startswith("ال")) and phones[:2] == ("ʔ", "a")
    return particles + phones[2 * loses_hamza :]


def _dictionary(path: Path, context: Context) -> _Dictionary:
    try:
        status = path.stat()
    except OSError as error:
        raise InputError(f"cannot read the dictionary {path}: {error.strerror}") from error
    if status.st_size > LARGEST_FILE:
        raise InputError(f"the dictionary {path} is larger than the limit of {LARGEST_FILE >> 20} MB")
    dictionary, warnings = _read(path, status.st_mtime_ns, status.st_size)
    for warning in warnings:
        context.warn(warning)
    return dictionary


@lru_cache(maxsize=64)
def _read(path: Path, modified: int, size: int) -> tuple[_Dictionary, list[str]]:
    """`modified` and `size` serve the cache, so that a changed file is read again."""
    dictionary: _Dictionary = {}
    warnings: list[str] = []
    lines = read_text(path, warnings.append).replace("\r\n", "\n").replace("\r", "\n").split("\n")
    for number, line in enumerate(lines, 1):
        try:
            if fields := _fields(line):
                word, entry = _word(fields[0]), _entry(fields[0], fields[1:])
                dictionary.setdefault(skeleton(word), []).append((word, entry))
        except InputError as error:
            raise InputError(f"{path}, line {number}: {error}") from None
    return dictionary, warnings


def _fields(line: str) -> list[str]:
    content = line.partition("#")[0]
    if len(content) > LONGEST_LINE:
        raise InputError(f"the line is longer than the limit of {LONGEST_LINE} characters")
    return content.translate(_DIRECTION_MARKS).split()


def _word(field: str) -> str:
    pieces = pieces_of(field)
    if len(pieces) != 1 or pieces[0].kind not in (PieceKind.ARABIC, PieceKind.LATIN, PieceKind.INITIALS):
        raise InputError(f"{field!r} is not a single Arabic or Latin word")
    return pieces[0].text.removesuffix(".")


def _entry(word: str, fields: list[str]) -> Entry:
    if not fields:
        raise InputError(f"{word!r} has no vowelled spelling or phones after it")
    pieces = [piece for field in fields for piece in pieces_of(field)]
    if not any(piece.kind is PieceKind.ARABIC for piece in pieces):
        phones = tuple([field.replace(":", "ː") for field in fields])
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
