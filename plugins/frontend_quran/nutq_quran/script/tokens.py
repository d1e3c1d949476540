"""A pasted line as clean words, each with the signs that follow it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache

from attrs import define

from nutq import Context, InputError, Span, Word
from nutq.script import TATWEEL
from nutq_quran.script import signs

LONGEST_WORD = 200


@define
class Token:
    """`marks` are its pause marks, sakt and punctuation. `number` is that of the verse it ends, if it has one."""

    text: str
    span: Span
    marks: str = ""
    ends_verse: bool = False
    number: int | None = None
    tags: frozenset[str] = frozenset()

    def rewritten(self, text: str, span: Span) -> "Token":
        return Token(text, span, self.marks, self.ends_verse, self.number)


class Kind(Enum):
    WORD = auto()
    LOOSE_MARKS = auto()
    MARK = auto()
    VERSE_END = auto()
    FOREIGN = auto()


_LETTERS = "ء-غـ-يٱۥۦپچڤگکیھہەۃڪۀٮٲٳﭐ-ﴽﵐ-\ufd5d\ufd60-ﷻﺀ-ﻼ"
# The King Fahd Complex's publishing fonts draw their ornate brackets with two ligatures, which come with a paste.
_BRACKETS = "﴾﴿\ufd5e\ufd5f"
_MARKS = "\u0610-\u061a\u064b-\u065f\u0670\u06df-\u06e4\u06e7\u06e8\u06ea-\u06ed\u08d3-\u08e1\u08e3-\u08ff\ufe70-\ufe7f"
_INVISIBLE = "\u00ad\u034f\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff"
_STOP_SIGNS = signs.PAUSE_MARKS + signs.SAKT
_PIECE = re.compile(
    # Fonts of the mushaf draw a verse's number with one code point from the block of ligatures.
    rf"(?P<verse_end>\d+|[{signs.VERSE_END}۞{_BRACKETS}{{}}*|⁕٭\u08e2]|^[\ufc00-\ufd1d]$)"
    rf"|(?P<word>[{_LETTERS}][{_LETTERS}{_MARKS}{_INVISIBLE}{_STOP_SIGNS}]*|﷽)"
    rf"|(?P<mark>[{_STOP_SIGNS}.!?؟…۔,،;؛:])"
    rf"|(?P<loose_marks>[{_MARKS}][{_LETTERS}{_MARKS}{_INVISIBLE}{_STOP_SIGNS}]*)"
    rf"|[{_INVISIBLE}۩()\[\]<>«»\"'“”‘’„‹›/\\_\-–—•·]"
    rf"|(?P<foreign>[^\W\d{_LETTERS}]+|.)",
    re.DOTALL,
)
_UNREAD = re.compile(f"[{_INVISIBLE}{signs.PAUSE_MARKS}\u06e4]")
_SAKT_AT_END = re.compile(f"{signs.SAKT}(?=[{_MARKS}{signs.SAKT}]*$)")
_PRESENTATION_FORM = re.compile("[\ufb50-\ufdfb\ufe70-\ufefc]")
_INNER_FARSI_YAA = re.compile(f"ی(?![{_MARKS}]*$|\u0670)")
_LOOKALIKES = str.maketrans("کڪیٮھہەۀۃٲٳ", "ككىىههههةأإ")
_PUNCTUATION = dict.fromkeys(".!?؟…۔", signs.FULL_STOP) | dict.fromkeys(",،;؛:", signs.COMMA)
_BASMALA = "بِسْمِ ٱللَّهِ ٱلرَّحْمَٰنِ ٱلرَّحِيمِ"
_LONGEST_NUMBER = 3


def tokenize(words: Sequence[Word], context: Context) -> list[Token]:
    tokens: list[Token] = []
    for word in words:
        origin, end = word.span
        is_as_typed = end - origin == len(word.text)
        for kind, text, start, stop in _pieces(word.text):
            span = Span(origin + start, origin + stop) if is_as_typed else word.span
            if kind is Kind.WORD:
                tokens.append(Token(text, span))
            elif kind is Kind.FOREIGN:
                _skip_foreign(text, span, context)
            elif tokens:
                _attach(tokens[-1], kind, text, span)
            if tokens and len(tokens[-1].text) > LONGEST_WORD:
                raise InputError(f"a word may have at most {LONGEST_WORD} letters and marks", tokens[-1].span)
    return tokens


def _skip_foreign(text: str, span: Span, context: Context) -> None:
    if unicodedata.name(text[0], "").startswith("ARABIC LETTER"):
        raise InputError(f"{text[0]!r} is not a letter of the Quran's script", span)
    context.warn(f"{text[:40]!r} is not Arabic and is skipped", span)


def _attach(token: Token, kind: Kind, text: str, span: Span) -> None:
    if kind is Kind.VERSE_END:
        token.ends_verse = True
        if text.isdecimal() and len(text) <= _LONGEST_NUMBER and token.number is None:
            token.number = int(text) or None
    elif kind is Kind.LOOSE_MARKS:
        # Some apps put a thin space inside a word, to make room for a small alif.
        token.text += text
        token.span = Span(token.span.start, span.end)
    elif text not in token.marks:
        token.marks += text


@lru_cache(maxsize=32768)
def _pieces(typed: str) -> tuple[tuple[Kind, str, int, int], ...]:
    pieces: list[tuple[Kind, str, int, int]] = []
    for match in _PIECE.finditer(typed):
        if match.lastgroup:
            kind = Kind[match.lastgroup.upper()]
            if kind is Kind.WORD or kind is Kind.LOOSE_MARKS:
                pieces += [(*piece, *match.span()) for piece in _word_and_signs(kind, match[0])]
            else:
                pieces.append((kind, _PUNCTUATION.get(match[0], match[0]), *match.span()))
    return tuple(pieces)


def _word_and_signs(kind: Kind, typed: str) -> Iterator[tuple[Kind, str]]:
    text = _PRESENTATION_FORM.sub(_plain_form, _UNREAD.sub("", typed)).replace("﷽", _BASMALA)
    text, sakts = _SAKT_AT_END.subn("", text) if signs.SAKT in text else (text, 0)
    for word in _INNER_FARSI_YAA.sub("ي", text).translate(_LOOKALIKES).split():
        if kind is Kind.LOOSE_MARKS or any(map(str.isalpha, word.replace(TATWEEL, ""))):
            yield kind, word
    for sign in signs.SAKT * bool(sakts) + "".join([mark for mark in signs.PAUSE_MARKS if mark in typed]):
        yield Kind.MARK, sign


def _plain_form(match: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", match[0]).lstrip(" ")
