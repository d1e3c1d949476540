"""The six kinds of typing error in section 2.2.3 of ARPHON."""

import unicodedata
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import accumulate

from attrs import evolve

from nutq import Finding, InputError, Span, Word
from nutq.script import TATWEEL, split_letters
from nutq_msa.script.marks import ALIFS, MARKS, in_order, join_letters, skeleton
from nutq_msa.text.characters import plain
from nutq_msa.text.mark_faults import mark_faults
from nutq_msa.text.pieces import LONGEST_WORD, Piece, PieceKind, pieces_of

# The letters, besides itself, into which a word's last letter merges when it has no vowel.
_MERGES_INTO = {"ن": "يرملون", "ل": "ر", "د": "ت", "ت": "دط", "ذ": "ظ", "ث": "ذ", "ب": "م"}
_IDGHAM_REACH = 12  # characters


def findings_in(tokens: Sequence[Word], text: str) -> Iterator[Finding]:
    for token in tokens:
        start, end = token.span
        typed = text[start:end]
        if token.text != typed:  # An earlier plugin has respelled it.
            continue
        try:
            findings = _remembered_findings(typed) if len(typed) < LONGEST_WORD else tuple(_token_findings(typed))
        except InputError as error:
            raise InputError(str(error), token.span) from None
        for finding in findings:
            span = Span(start + finding.span.start, start + finding.span.end)
            if not (finding.kind == "misplaced_shadda" and finding.span.start == 0 and _is_idgham(text, span.start)):
                yield evolve(finding, span=span)


def _is_idgham(text: str, at: int) -> bool:
    """Whether the word that starts here doubles its first letter for the last of the word before: مِنْ رَّبِّهِمْ."""
    before = "".join([plain(character) for character in text[max(0, at - _IDGHAM_REACH) : at]]).split()
    letters = split_letters(before[-1]) if before else ()
    if not letters:
        return False
    first, last = plain(text[at]), letters[-1]
    if last.base == "ا" and len(letters) > 1 and (letters[-2].tanween or letters[-2].base == "و"):
        last = letters[-2]  # The alif of هُدًا or عَصَوْا is silent.
    if any(letter.tanween for letter in letters[-2:]):
        return first in _MERGES_INTO["ن"]
    return not last.vowel and last.base not in ALIFS and first in last.base + _MERGES_INTO.get(last.base, "")


@lru_cache(maxsize=16384)
def _remembered_findings(token: str) -> tuple[Finding, ...]:
    return tuple(_token_findings(token))


def _token_findings(token: str) -> Iterator[Finding]:
    pieces = pieces_of(token)
    for at, piece in enumerate(pieces):
        span = Span(piece.start, piece.end)
        if piece.kind is PieceKind.UNKNOWN or _intrudes(pieces, at):
            character = token[piece.start]
            name = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
            yield Finding("unknown_character", f"unknown character {name}", span, "remove or replace it")
        elif piece.kind is PieceKind.ARABIC or plain(token[piece.start])[:1] in MARKS:
            yield from _word_findings(token, span)


def _intrudes(pieces: Sequence[Piece], at: int) -> bool:
    """A stray symbol or Latin letter inside an Arabic word, or such a letter stuck to its end."""
    piece = pieces[at]
    before, after = (pieces[near] if 0 <= near < len(pieces) else None for near in (at - 1, at + 1))
    if not (before and before.kind is PieceKind.ARABIC and before.end == piece.start):
        return False
    is_inside = after is not None and after.kind is PieceKind.ARABIC and after.start == piece.end
    if piece.kind is PieceKind.LATIN:
        return is_inside or (len(piece.text) == 1 and after is None and len(skeleton(before.text)) > 3)
    return is_inside and piece.text in ("§", "©", "@", "$", "€", "£", "¥", "%", "^", "~", "`", "#", "\\", "°", "÷")


def _word_findings(token: str, span: Span) -> Iterator[Finding]:
    typed = [(part, at) for at in range(*span) for part in plain(token[at]) if part != TATWEEL]
    word = "".join([part for part, _ in typed])
    if word[:1] in MARKS and word and token[span.start] != TATWEEL:
        suggestion = f"write {word.lstrip(MARKS)}" if word.strip(MARKS) else "remove it"
        yield Finding("leading_vowel", "a mark stands before any letter", Span(span.start, span.start + 1), suggestion)
    typed = typed[len(word) - len(word.lstrip(MARKS)) :]
    word = word.lstrip(MARKS)
    if word == skeleton(word):
        return
    written = split_letters(word)
    starts = [0, *accumulate(1 + len(letter.marks) for letter in written)]
    letters = split_letters(in_order(word))
    for kind, message, at, mended in mark_faults(letters):
        place = Span(typed[starts[at]][1], typed[starts[at + 1] - 1][1] + 1)
        yield Finding(kind, message, place, f"write {join_letters([*letters[:at], mended, *letters[at + 1 :]])}")
