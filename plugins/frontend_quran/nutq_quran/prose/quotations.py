"""Which bracketed stretches of a line may be verses. This much is quick, and needs no mushaf."""

import re
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from nutq import Context, Part, Span
from nutq_quran import settings
from nutq_quran.prose import sieve
from nutq_quran.prose.brackets import Bracketed, Strength, bracketed, has_source, is_announced, is_closed_as_a_verse

if TYPE_CHECKING:
    from nutq_quran.prose.verdicts import Quotation

_ARABIC_WORD = re.compile(r"[ء-يٱﭐ-\ufd3d\ufd60-ﷻﺀ-ﻼ]\S*")
_MUSHAF_SIGN = re.compile("[ٱ\u06d6-\u06ed]")
_INNER_BRACKET = re.compile(r"[\s:][({«\ufd5f]\s?[^\W\d]")
_FEWEST_WORDS_IN_BRACES, _FEWEST_WORDS = 2, 3
# Up to this length, one wrong word can spoil most of a quotation's runs of three.
_SHORT_QUOTATION_WORDS = 7
# A quotation that nothing announces is looked up if this share of its runs of three words passes the sieve.
_LEAST_PASSING_SHARE = 0.3


def divide(parts: Sequence[Part], context: Context) -> Sequence[Part]:
    """Give the verses of a line of prose to Quran mode, and take back what is only nearly a verse."""
    divided: list[Part] = []
    for part in parts:
        if part.mode == settings.MODE:
            divided.append(part if _is_recited(part.span, context) else Part(part.span, context.mode))
        elif part.mode == context.mode:
            divided += _around_verses(part, context)
        else:
            divided.append(part)
    return _merged(divided, context.mode)


def _is_recited(span: Span, context: Context) -> bool:
    from nutq_quran.prose.verdicts import judge

    quotation = judge(context.text, Bracketed(span, Strength.ORNATE), is_cued=True)
    return quotation is None or quotation.is_recited


def _around_verses(part: Part, context: Context) -> Iterator[Part]:
    start = part.span.start
    for quotation in quotations(part.span, context):
        if quotation.is_recited:
            yield Part(Span(start, quotation.span.start), part.mode)
            yield Part(quotation.span, settings.MODE)
            start = quotation.span.end
    yield Part(Span(start, part.span.end), part.mode)


def _merged(parts: Sequence[Part], mode: str) -> list[Part]:
    merged: list[Part] = []
    for part in parts:
        if merged and merged[-1].mode == part.mode == mode:
            merged[-1] = Part(Span(merged[-1].span.start, part.span.end), mode)
        elif part.span.start < part.span.end:
            merged.append(part)
    return merged


def quotations(span: Span, context: Context) -> Iterator["Quotation"]:
    """The verses and near verses in brackets within a stretch of prose, even inside other brackets."""
    text, is_auto = context.text, context.setting(settings.QUOTES) == "auto"
    for candidate in bracketed(text, span):
        start, end = candidate.span
        inside = text[start:end]
        is_marked = candidate.strength is Strength.ORNATE and not re.search("[\ufd5e\ufd5f]", inside)
        if not _ARABIC_WORD.search(inside):
            continue
        if (is_auto or is_marked) and (quotation := _judged(candidate, text)):
            yield quotation
        elif candidate.strength is Strength.ANY_QUOTATION:
            inner = Span(end - len(inside.lstrip(inside[0])), start + len(inside.rstrip(inside[-1])))
            yield from quotations(inner, context)


def _judged(candidate: Bracketed, text: str) -> "Quotation | None":
    start, end = candidate.span
    inside = text[start:end]
    is_cued = (
        candidate.strength is Strength.ORNATE
        or bool(_MUSHAF_SIGN.search(inside) and not _INNER_BRACKET.search(inside))
        or is_announced(text, start)
        or is_closed_as_a_verse(text, end)
    )
    if not (is_cued or _is_worth_a_look(inside, candidate.strength) or has_source(text, end)):
        return None
    from nutq_quran.prose.verdicts import judge

    return judge(text, candidate, is_cued)


def _is_worth_a_look(inside: str, strength: Strength) -> bool:
    """Whether to load the mushaf for a quotation that nothing announces."""
    words = len(_ARABIC_WORD.findall(inside))
    if strength is Strength.BRACES:
        is_part_of_more = not (inside.startswith("{") and inside.endswith("}"))
        return words >= _FEWEST_WORDS_IN_BRACES or is_part_of_more
    if words < _FEWEST_WORDS or _INNER_BRACKET.search(inside) or not _passes_sieve(inside):
        return False
    from nutq_quran.prose.stock_phrases import is_stock_phrase

    return not is_stock_phrase(inside)


def _passes_sieve(inside: str) -> bool:
    keys = sieve.keys_of(inside)
    passing = sieve.passing(keys)
    if sum(passing) >= _LEAST_PASSING_SHARE * len(passing):
        return True
    return len(keys) <= _SHORT_QUOTATION_WORDS and sieve.may_be_one_word_off(keys)
