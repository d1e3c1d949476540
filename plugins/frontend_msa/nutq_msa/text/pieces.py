"""Cutting what stands between two spaces into words, numbers, symbols and punctuation."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from attrs import frozen

from nutq import InputError
from nutq.script import TATWEEL, strip_marks
from nutq_msa.script.marks import LETTERS, MARKS
from nutq_msa.text.characters import FRACTIONS, HAMZA_MARKS, LATIN_LETTERS, LIGATURES, PERSIAN_YA, clean_word, plain

LONGEST_WORD = 200
LONGEST_NUMBER = 200
LONGEST_RUN_OF_MARKS = 30


class PieceKind(Enum):
    ADDRESS = auto()
    UNIT = auto()
    INITIALS = auto()
    ARABIC = auto()
    NUMBER = auto()
    LATIN = auto()
    SYMBOL = auto()
    PUNCTUATION = auto()
    EMOJI = auto()
    UNKNOWN = auto()


class Piece(NamedTuple):
    """`text` is clean, and `start` and `end` say where it was typed."""

    kind: PieceKind
    text: str
    start: int
    end: int


_NOTHING = Piece(PieceKind.UNKNOWN, "", -1, -1)


@frozen
class Window:
    """A line's pieces, indexed from one of them: `window[-1]` is the piece before it. Past the ends they are empty."""

    pieces: Sequence[Piece]
    at: int

    def __getitem__(self, offset: int) -> Piece:
        index = self.at + offset
        return self.pieces[index] if 0 <= index < len(self.pieces) else _NOTHING

    def touches(self, offset: int) -> bool:
        """Whether no space parts this piece from the next."""
        return self[offset].end == self[offset + 1].start


_ANY_MARK = MARKS + HAMZA_MARKS
_ANY_LETTER = LETTERS + PERSIAN_YA

_IN_WORD = f"{_ANY_LETTER}{_ANY_MARK}{TATWEEL}"
_NOT_IN_ADDRESS = r"\s،؛؟«»<>\"”"
_REST_OF_ADDRESS = rf"[^{_NOT_IN_ADDRESS}]*[^{_NOT_IN_ADDRESS}.,;:!?)\]']"
_DOMAINS = "com|org|net|edu|gov|info|io|ai|me|tv|co|app|dev|ly|sa|eg|ae|qa|kw|jo|ma|dz|tn|iq|lb|uk|fr|de"
# The first to match wins.
_PATTERNS = {
    PieceKind.ADDRESS: rf"""(?i:(?:https?://|ftp://|www\.){_REST_OF_ADDRESS}
        | [a-z0-9][a-z0-9._+-]{{0,63}}@[a-z0-9-]+(?:\.[a-z0-9-]+)+
        | (?:[a-z0-9][a-z0-9-]{{0,62}}\.){{1,4}}(?:{_DOMAINS})(?![a-z0-9])(?:/{_REST_OF_ADDRESS})?)""",
    PieceKind.UNIT: rf"""(?:(?:كم|كلم|م|km|m)/(?:ساعة|س|ثانية|ث|h|s) | (?:كم|كلم|سم|م|km|cm|m)[23²³](?![.,:/-]?[0-9])
        | ب/ي | b(?:bl)?/d | °[CFمف] | [µμ][gmlL] | US\$
        | (?<![A-Za-z.])[ap]\.m)(?![{_IN_WORD}A-Za-z])""",
    PieceKind.INITIALS: rf"(?:و(?=أ\.د))?[{LETTERS}](?:\.[{LETTERS}]){{1,9}}(?![{_IN_WORD}])",
    # Where the space was left out, a word still ends after the عبد of a name, and after ة.
    PieceKind.ARABIC: rf"""[{_ANY_MARK}{TATWEEL}]*
        (?:(?:[وبل][{MARKS}]?)?ع[{MARKS}]?ب[{MARKS}]?د[{MARKS}]?(?=ال[{MARKS}]?[{LETTERS}][{_IN_WORD}])
        | [{_ANY_LETTER}](?:(?<!ة)[{_IN_WORD}])*[{_ANY_MARK}]*)""",
    PieceKind.NUMBER: rf"""(?:(?<![\w%{_IN_WORD}-])[-+])? (?:(?<![\w%.!?؟)\]»"{_IN_WORD}])\.(?=[0-9]+(?![.,]?[0-9])))?
        [0-9]+(?:(?:[.,،:/]|-\.?)[0-9]+)*[{FRACTIONS}]? | [{FRACTIONS}]""",
    PieceKind.LATIN: rf"""[A-Z](?:\.[A-Z](?![a-z])){{1,9}} | (?i:wi-fi)(?![A-Za-z])
        | [{LATIN_LETTERS}](?:'?[{LATIN_LETTERS}]|[\u0300-\u036f])*""",
    PieceKind.SYMBOL: f"(?!====)(?:[<>!=]==?(?!=) | =\u0338 | [{LIGATURES}%‰$€£¥₪₺₹°+=×÷±≈≠<>≤≥√π∞&@§©№²³])",
    PieceKind.PUNCTUATION: rf"""[.،,؛;:!?؟]+ | -{{4,}} | _{{4,}} | ={{4,}} | \*{{4,}} | \#{{4,}} | ~{{4,}}
        | [-()\[\]{{}}"'«»“”„‹›/\\|_*\#~^`•·●○▪■◦؍٭﴾﴿¡¿®™]
        | [{_ANY_MARK}{TATWEEL}]+""",
    PieceKind.EMOJI: r"[\U0001F000-\U0001FAFF\u2190-\u21ff\u2300-\u23ff\u25a0-\u27bf\u2b00-\u2bff\u20e3]+",
}
_PIECE = re.compile("|".join(f"(?P<{kind.name}>{pattern}\n)" for kind, pattern in _PATTERNS.items()), re.VERBOSE)
_LIMITS = {
    PieceKind.ARABIC: ("word", LONGEST_WORD, "letters"),
    PieceKind.LATIN: ("word", LONGEST_WORD, "letters"),
    PieceKind.NUMBER: ("number", LONGEST_NUMBER, "digits"),
}
_POINT_WITH_NO_ZERO = re.compile(r"(?<![0-9])\.")
# Raised digits after a number that is no year. Alone, ² and ³ have names, and ¹ is a footnote's mark.
_POWER = re.compile(r"(?<=\d)(?<!\d{4})(?:⁻?[⁰¹²³⁴-⁹]{2,}|⁻[¹²³⁴-⁹]|[⁰⁴-⁹])")
# The e-5 of 1e-5. With a capital, it needs a sign or a decimal point, since 5E3 is likelier a code.
_EXPONENT = re.compile(r"(?<![A-Za-z\d.#])(?:\d+\.\d+(?=E)|\d*\.?\d+(?=e|E[-−+]))([eE])([-−+]?)(0*)\d{1,3}(?![-\w])")
_COMPARISONS = {">=": "≥", "<=": "≤", "!=": "≠", "=\u0338": "≠", "==": "="}
_GAP = re.compile("[^ ]+")
_RUN_OF_MARKS = re.compile(f"[{_ANY_MARK}]{{{LONGEST_RUN_OF_MARKS + 1}}}")


def pieces_of(token: str) -> tuple[Piece, ...]:
    """Raises an InputError, with a span in the token, for a piece that is past the limits."""
    return _remembered_pieces(token) if len(token) < LONGEST_WORD else tuple(_pieces(token))


@lru_cache(maxsize=16384)
def _remembered_pieces(token: str) -> tuple[Piece, ...]:
    return tuple(_pieces(token))


def _pieces(token: str) -> Iterator[Piece]:
    parts = _plain_parts(token)
    text, origins = "".join(parts), [at for at, part in enumerate(parts) for _ in part]
    if run := _RUN_OF_MARKS.search(text):
        span = origins[run.start()], origins[run.end() - 1] + 1
        raise InputError(f"a run of marks is longer than the limit of {LONGEST_RUN_OF_MARKS}", span)
    for kind, start, end in _cuts(text):
        span = origins[start], origins[end - 1] + 1
        if kind in _LIMITS:
            name, limit, unit = _LIMITS[kind]
            if end - start > limit and len(strip_marks(text[start:end])) > limit:
                raise InputError(f"a {name} is longer than the limit of {limit} {unit}", span)
        yield Piece(kind, _cleaned(kind, text[start:end]), *span)


def _plain_parts(token: str) -> list[str]:
    """What each character stands for, with powers written after ^."""
    parts = [plain(character) for character in token]
    for power in _POWER.finditer(token):
        first, *rest = [plain(character).strip() for character in unicodedata.normalize("NFKC", power[0])]
        parts[slice(*power.span())] = ["^" + first, *rest]
    for exponent in _EXPONENT.finditer(token):
        parts[exponent.start(1)] = "×10^"
        first_dropped = exponent.start(2 if exponent[2] == "+" else 3)
        for at in range(first_dropped, exponent.end(3)):
            parts[at] = ""
    return parts


def _cuts(text: str) -> Iterator[tuple[PieceKind, int, int]]:
    at = 0
    for match in [*_PIECE.finditer(text), None]:
        for gap in _GAP.finditer(text, at, match.start() if match else len(text)):
            yield PieceKind.UNKNOWN, *gap.span()
        if match:
            yield PieceKind[str(match.lastgroup)], *match.span()
            at = match.end()


def _cleaned(kind: PieceKind, text: str) -> str:
    if kind is PieceKind.ARABIC:
        return clean_word(text)
    if kind is PieceKind.SYMBOL:
        return _COMPARISONS.get(text[:2], text)
    if kind is PieceKind.NUMBER:
        return _POINT_WITH_NO_ZERO.sub("0.", text.replace("،", ","))
    return unicodedata.normalize("NFKC", text).replace("-", "") if kind in (PieceKind.LATIN, PieceKind.UNIT) else text
