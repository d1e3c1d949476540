"""Reading typed words as the passage of the mushaf that they are, where they are one."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from attrs import evolve

from nutq import Context, Span
from nutq_quran.mushaf.agreement import with_typed_marks
from nutq_quran.mushaf.choice import contradicts, locate
from nutq_quran.mushaf.search import Match, Pairing, first_position, last_position, opening_verse, printed_words
from nutq_quran.mushaf.text import mushaf
from nutq_quran.reading.vowelling import is_vowelled
from nutq_quran.reading.word import Ending, Written, read_word
from nutq_quran.script import signs
from nutq_quran.script.tokens import Token
from nutq_quran.tags import EVERYDAY, UNLOCATED

_UTHMANI_SIGN = re.compile("[ٱ\u0656\u0657\u065e\u06df-\u06e8\u06ea-\u06ed\u08f0-\u08f2]")
_LONGEST_VERSE = 140
# A shorter verse at the head of other text, such as الرَّحْمَٰنُ, may be there by chance.
_TELLING_VERSE = 4

Located = tuple[Sequence[Token], list[Match]]
"""Typed words, and where they are in the mushaf, if anywhere."""


def consult_mushaf(tokens: Sequence[Token], context: Context) -> list[Token]:
    read: list[Token] = []
    for passage, matches in _passages(tokens):
        read += _as_printed(passage, matches, context) if matches else _as_typed(passage)
    return read


def _passages(tokens: Sequence[Token]) -> Iterator[Located]:
    """The line as one passage, or else the parts between its verse ends and punctuation."""
    if matches := locate(tokens):
        yield tokens, matches
        return
    start = 0
    for end, token in enumerate(tokens, 1):
        if token.ends_verse or signs.FULL_STOP in token.marks or signs.COMMA in token.marks or end == len(tokens):
            part = tokens[start:end]
            matches = locate(part) if len(part) < len(tokens) else []
            yield from [(part, matches)] if matches else _verse_by_verse(part)
            start = end


def _verse_by_verse(tokens: Sequence[Token]) -> list[Located]:
    """Verses that do not follow each other in the mushaf, such as the basmala and a sura's first."""
    passages: list[Located] = []
    start = 0
    while length := opening_verse([token.text for token in tokens[start : start + _LONGEST_VERSE]]):
        verse = tokens[start : start + length]
        passages.append((verse, locate(verse)))
        start += length
    rest = tokens[start:]
    matches = locate(rest) if rest and start else []
    if rest and not matches and start < _TELLING_VERSE:
        return [(tokens, [])]
    for verse, _ in passages if rest else passages[:-1]:
        verse[-1].ends_verse = True
    return [*passages, (rest, matches)]


def _as_typed(tokens: Sequence[Token]) -> list[Token]:
    tags = frozenset([UNLOCATED] if _is_uthmani(tokens) else [UNLOCATED, EVERYDAY])
    return [evolve(token, tags=tags) for token in tokens]


def _is_uthmani(tokens: Sequence[Token]) -> bool:
    return any(_UTHMANI_SIGN.search(token.text) for token in tokens)


def _as_printed(tokens: Sequence[Token], matches: list[Match], context: Context) -> list[Token]:
    """Words that already read as the mushaf's do are left in their own edition."""
    match = matches[0]
    stands = all(_stands(pairing, tokens) for pairing in match)
    read: dict[int, list[Token]] = {}
    for pairing in match:
        typed = tokens[pairing.typed]
        if pairing.agreement.contradictions and contradicts(pairing, tokens):
            words = [_against_mushaf(pairing, typed, context)]
        else:
            words = list(typed) if stands else _printed(pairing, typed)
        read[pairing.printed[-1]] = words
    _add_signs({position: words[-1] for position, words in read.items()}, matches, _takes_marks(tokens, match))
    return [token for words in read.values() for token in words]


def _stands(pairing: Pairing, tokens: Sequence[Token]) -> bool:
    if len(tokens[pairing.typed]) != 1 or len(pairing.printed) != 1:
        return False
    typed, printed = tokens[pairing.typed.start].text, mushaf().words[pairing.printed[0]]
    return pairing.agreement.identical or _read_alike(typed, printed) or contradicts(pairing, tokens)


@lru_cache(maxsize=32768)
def _read_alike(typed: str, printed: str) -> bool:
    ours, theirs = (read_word(Written(word), False, Ending.JOINED) for word in (typed, printed))
    return [seed._replace(place=0) for seed in ours] == [seed._replace(place=0) for seed in theirs]


def _printed(pairing: Pairing, typed: Sequence[Token]) -> list[Token]:
    """Printed words that were typed as one share out its span by their lengths."""
    words = printed_words([pairing])
    start, end = typed[0].span.start, typed[-1].span.end
    if len(words) == 1:
        return [typed[-1].rewritten(words[0], Span(start, end))]
    middle = start + round((end - start) * len(words[0]) / len(words[0] + words[1]))
    return [Token(words[0], Span(start, middle)), typed[-1].rewritten(words[1], Span(middle, end))]


def _against_mushaf(pairing: Pairing, typed: Sequence[Token], context: Context) -> Token:
    book, span = mushaf(), Span(typed[0].span.start, typed[-1].span.end)
    printed = printed_words([pairing])
    text = " ".join([token.text for token in typed])
    place = book.cite(pairing.printed[0])
    context.warn(f"{text!r} is read as typed, but the mushaf has {' '.join(printed)!r} at {place}", span)
    if len(typed) == 1 and is_vowelled(text) and not pairing.agreement.loose:
        return evolve(typed[0], tags=frozenset([] if _is_uthmani(typed) else [EVERYDAY]))
    return typed[-1].rewritten(with_typed_marks("".join(printed), pairing.agreement), span)


def _takes_marks(tokens: Sequence[Token], match: Match) -> bool:
    """Typed pause marks stand in place of the mushaf's, and a fragment of Uthmani text is taken to have its own."""
    if any(mark in signs.PAUSE_MARKS for token in tokens for mark in token.marks):
        return False
    ends, first = mushaf().verse_ends, first_position(match)
    return ((first == 0 or first - 1 in ends) and last_position(match) in ends) or not _is_uthmani(tokens)


def _add_signs(tokens: dict[int, Token], matches: list[Match], takes_marks: bool) -> None:
    """Add the verse ends, sakts and pause marks that every match has before its last word."""
    book, last = mushaf(), last_position(matches[0])
    shifts = [first_position(match) - first_position(matches[0]) for match in matches]
    for position, token in tokens.items():
        if position == last:
            break
        if position in book.verse_ends and all(position + shift in book.verse_ends for shift in shifts):
            token.ends_verse = True
        for mark in reversed(book.marks.get(position, "")):
            is_wanted = mark not in token.marks and (takes_marks or mark == signs.SAKT)
            if is_wanted and all(mark in book.marks.get(position + shift, "") for shift in shifts):
                token.marks = mark + token.marks
