"""Decimals and fractions, with their scales, units and nouns."""

import re
import unicodedata

from attrs import evolve

from nutq_msa.lexicon.grammar import GENITIVE, NOMINATIVE
from nutq_msa.numbers.agreement import has_complement
from nutq_msa.numbers.grammar import (
    cardinal,
    counted,
    digit_by_digit,
    named,
    takes_plural,
    without_case,
)
from nutq_msa.numbers.measures import MEASURES, RATES
from nutq_msa.numbers.nouns import (
    countable_noun,
)
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place
from nutq_msa.numbers.quantities import SCALE_WORDS, whole_number
from nutq_msa.numbers.terms import Noun, Term, joined
from nutq_msa.numbers.vocabulary import FRACTIONS, NEGATIVE, OVER, POINT, POWER, SCALES
from nutq_msa.script.marks import in_order

_DECIMAL = re.compile(r"([\d,]+)\.(\d+)|([\d.]+),(\d+)")
_FRACTION = re.compile(r"(?:(\d*) )?(\d{1,6})/(\d{1,6})")
_MOST_DECIMALS_AS_A_NUMBER = 3


def read_decimal(text: str, place: Place) -> Phrase | None:
    match = _DECIMAL.fullmatch(text)
    whole = whole_number(match[1] or match[3]) if match else None
    if match is None or whole is None:
        return None
    part = match[2] or match[4]
    significant = part.lstrip("0")
    zeros = part.removesuffix(significant)
    words = [*without_case(cardinal(whole, place.case)), POINT, *digit_by_digit(zeros)]
    if 0 < len(significant) <= _MOST_DECIMALS_AS_A_NUMBER:
        words += without_case(cardinal(int(significant), place.case))
    else:
        words += digit_by_digit(significant)
    return _of_singular(words, place)


def read_exponent(text: str, place: Place) -> Phrase | None:
    """The 2 of 10^2 م does not count the metres."""
    value = whole_number(text.removeprefix("-"))
    if value is None or place.previous != POWER:
        return None
    sign = [NEGATIVE] if text.startswith("-") else []
    return _of_singular([*sign, *cardinal(value, NOMINATIVE)], place)


def _of_singular(words: list[str], place: Place) -> Phrase:
    """The words of a decimal or a fraction, with the unit after them, which is singular and genitive."""
    following = place.following()
    if following in RATES:
        return Phrase(words + in_order(RATES[following]).split(), 1)
    if following in MEASURES:
        return Phrase(words + named(MEASURES[following], GENITIVE), 1)
    if following in SCALE_WORDS:
        rest = _of_singular([], evolve(place, after=place.after[1:]))
        scale = named(SCALES[SCALE_WORDS[following]], GENITIVE, bound=bool(rest.words or rest.governs))
        return Phrase(words + scale + rest.words, rest.taken + 1, rest.governs)
    return Phrase(words, 0, GENITIVE if place.after and countable_noun(place.after[0]) else "")


def read_fraction(text: str, place: Place) -> Phrase | None:
    if not text[-1].isdecimal():  # 2½
        text = f"{text[:-1]} {unicodedata.normalize('NFKC', text[-1]).replace('⁄', '/')}"
    if not (match := _FRACTION.fullmatch(text)):
        return None
    whole, numerator, denominator, case = whole_number(match[1] or ""), int(match[2]), int(match[3]), place.case
    is_named = 0 < numerator < denominator and denominator in FRACTIONS
    if whole and is_named and (noun := _noun_after(whole, place)):  # ساعتان ونصف
        return Phrase(joined([counted(whole, noun, case), counted(numerator, FRACTIONS[denominator], case)]), 1)
    phrase = _of_singular([], place)
    is_of_something = bool(phrase.words or phrase.governs) or place.following().startswith("ال")
    if is_named:
        words = counted(numerator, FRACTIONS[denominator], case, bound=is_of_something)
    else:
        words = [*cardinal(numerator, case), OVER, *cardinal(denominator, GENITIVE)]
    return phrase._replace(words=(joined([cardinal(whole, case), words]) if whole else words) + phrase.words)


def _noun_after(value: int, place: Place) -> Noun | None:
    """A unit, or a listed singular if the number does not need its plural."""
    if place.following() in MEASURES:
        return MEASURES[place.following()]
    noun = countable_noun(place.after[0]) if place.after and place.following() not in SCALE_WORDS else None
    if noun is None or not noun.lemma or takes_plural(value) or has_complement(place.after):
        return None
    return Noun(Term(noun.lemma), Term(noun.lemma), noun.feminine)
