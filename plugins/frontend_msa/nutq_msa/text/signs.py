"""Naming punctuation signs, addresses and emoji, as far as the settings ask for them."""

import re
from functools import cache
from itertools import groupby

from nutq import Context, Span
from nutq.script import character_name
from nutq_msa.numbers.grammar import takes_plural
from nutq_msa.text.characters import VERSE_BRACKETS, plain
from nutq_msa.text.pieces import Piece, PieceKind, pieces_of
from nutq_msa.text.settings import EMOJI, PUNCTUATION

# The signs of ordinary prose, which its pauses already convey.
_PROSE_SIGNS = ".،,؛;:!?؟¡¿-()\"'«»“”„‹›﴾﴿"
_MOST_REPEATS = 3
_KEYCAP = "\u20e3"
_LONGEST_QUOTED = 40
_PART_OF_ADDRESS = re.compile(r"[A-Za-z]{1,50}|[0-9]{1,50}|[ء-غف-ي]{1,50}|.")


def address_words(piece: Piece, context: Context) -> list[str]:
    """A web or e-mail address: read out if signs are to be named, and otherwise only called a link or an address."""
    if context.setting(PUNCTUATION) != "none":
        parts = _PART_OF_ADDRESS.findall(piece.text)
        return " ".join([part if part.isalnum() else character_name(part) or part for part in parts]).split()
    name = "بَرِيدٌ إِلِكْتُرُونِيٌّ" if "@" in piece.text and "/" not in piece.text else "رَابِطٌ"
    context.warn(
        f"the address {_quoted(piece.text)} is not read out, but named as {name}", Span(piece.start, piece.end)
    )
    return name.split()


def symbol_names(piece: Piece, context: Context) -> list[str]:
    """The names of emoji and rare signs, as far as the settings ask for them, with a warning of the rest."""
    level = context.setting(PUNCTUATION)
    if context.setting(EMOJI):
        names, skipped = _emoji_names(piece.text)
    elif level != "none" and all(map(character_name, piece.text)):
        names, skipped = sign_names(piece.text, level), ""
    else:
        names, skipped = [], piece.text
    span = Span(piece.start, piece.end)
    if skipped and skipped in VERSE_BRACKETS:
        context.warn("the verse in these brackets is read as ordinary text; put it in ﴿ ﴾ to have it recited", span)
    elif skipped and piece.kind is PieceKind.EMOJI and not context.setting(EMOJI):
        context.warn(f"the emoji {_quoted(skipped)} is skipped; the setting msa.emoji names it", span)
    elif skipped:
        context.warn(f"{_quoted(skipped)} cannot be read and is skipped", span)
    return names


def _quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTED else text[:_LONGEST_QUOTED] + "…")


def sign_names(signs: str, level: str) -> list[str]:
    """The names of the signs that `msa.punctuation` asks for at this level. A long run is named once, and counted."""
    names = []
    for sign, run in groupby(signs if level != "none" else ""):
        name, count = character_name(sign), len(list(run))
        if name and (level == "all" or sign not in _PROSE_SIGNS):
            names += [name] * count if count <= _MOST_REPEATS else [_repeated(name, count)]
    return names


def _emoji_names(text: str) -> tuple[list[str], str]:
    """The names of a run of emoji, and the characters that have none."""
    table, longest = _emoji_table()
    names, unknown, at = [], "", 0
    while at < len(text):
        sequences = (text[at : at + length] for length in range(longest, 0, -1))
        sequence = next((sequence for sequence in sequences if sequence in table), text[at])
        if name := table.get(sequence) or character_name(sequence):
            names.append(_words_of(name))
        elif sequence != _KEYCAP:
            unknown += sequence
        at += len(sequence)
    return [_repeated(name, len(list(run))) for name, run in groupby(names)], unknown


@cache
def _emoji_table() -> tuple[dict[str, str], int]:
    """CLDR's names, by sequences as they are once cleaned of joiners; and the length of the longest."""
    import emoji

    emoji.config.load_language("ar")
    table: dict[str, str] = {}
    for sequence in sorted(emoji.EMOJI_DATA, key=len):
        if name := emoji.EMOJI_DATA[sequence].get("ar"):
            table.setdefault("".join(map(plain, sequence)), name)
    return table, max(map(len, table))


def _words_of(name: str) -> str:
    """The words of an emoji's name, which the library writes as :قلب_أحمر:."""
    spoken = (PieceKind.ARABIC, PieceKind.LATIN, PieceKind.NUMBER)
    return " ".join([piece.text for piece in pieces_of(name) if piece.kind in spoken])


def _repeated(name: str, count: int) -> str:
    if count <= 2:
        return name if count == 1 else f"{name} مَرَّتَيْنِ"
    return f"{name} {count} {'مَرَّاتٍ' if takes_plural(count) else 'مَرَّة'}"
