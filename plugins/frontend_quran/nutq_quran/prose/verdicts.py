"""What the mushaf says of a bracketed stretch of prose."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nutq import Finding, InputError, Span, Word
from nutq_quran.checking import findings_of
from nutq_quran.mushaf.choice import AmbiguityError
from nutq_quran.mushaf.search import first_position
from nutq_quran.mushaf.text import mushaf
from nutq_quran.passages import Passage, passages
from nutq_quran.pasted import read_pasted
from nutq_quran.prose.brackets import Bracketed, Strength
from nutq_quran.prose.evidence import FEWEST_WORDS_OF_A_PART, is_convincing, may_be_chance
from nutq_quran.script.tokens import Token, span_of


class Quotation(NamedTuple):
    """A bracketed verse or near verse. If it is not recited it is spoken, and its `passages` or `doubt` say why."""

    span: Span
    is_recited: bool
    passages: Sequence[Passage] = ()
    doubt: str | None = None

    def findings(self) -> Iterator[Finding]:
        return findings_of(self.passages)


def words_in(text: str, span: Span) -> list[Word]:
    return [Word(match[0], Span(*match.span())) for match in re.compile(r"\S+").finditer(text, *span)]


def judge(text: str, candidate: Bracketed, is_cued: bool) -> Quotation | None:
    """The quotation that the brackets hold, or None if they hold no verse and no near one.

    It `is_cued` if something besides plain brackets says that it is a verse.
    """
    span = candidate.span
    foreign: list[Span] = []
    try:
        pasted = read_pasted(words_in(text, span), text, lambda _, place: foreign.append(place))
        if not pasted.tokens:
            return Quotation(span, is_recited=False) if pasted.has_source else None
        found = passages(pasted.tokens)
    except AmbiguityError as error:
        is_all_ambiguous = error.span == span_of(pasted.tokens) and len(pasted.tokens) >= FEWEST_WORDS_OF_A_PART
        is_meant = is_cued or (candidate.strength is Strength.BRACES and is_all_ambiguous)
        return Quotation(span, is_recited=False, doubt=str(error).partition(";")[0]) if is_meant else None
    except InputError:
        return None
    if pasted.reading:
        return Quotation(span, is_recited=True)
    is_cued = is_cued or _is_where_cited(found, pasted.tokens[-1])
    if not is_cued and (foreign or not is_convincing(found, candidate.strength)):
        return None
    if not any(passage.matches for passage in found):
        return _not_found(candidate, found, is_cued)
    if all(passage.formula or (passage.matches and not _has_wrong_word(passage)) for passage in found):
        return Quotation(span, is_recited=True)
    return Quotation(span, is_recited=False, passages=found)


def _is_where_cited(found: Sequence[Passage], last: Token) -> bool:
    """Whether the source after the words is right. One that is not may be a page number or a time of day."""
    for passage in found:
        for match in passage.matches:
            sura, verse = mushaf().verse_at(first_position(match))
            if sura.number == last.sura and (verse == last.number or not may_be_chance(passage, match)):
                return True
    return False


def _not_found(candidate: Bracketed, found: Sequence[Passage], is_cued: bool) -> Quotation | None:
    """Ornate brackets are for recitation whatever they hold, and Quran mode refuses what it cannot read."""
    if candidate.strength is Strength.ORNATE:
        return Quotation(candidate.span, is_recited=True)
    if not is_cued or all(passage.formula for passage in found):
        return None
    return Quotation(candidate.span, is_recited=False, passages=found)


def _has_wrong_word(passage: Passage) -> bool:
    return any(pairing.is_wrong for pairing in passage.matches[0])
