"""Whole numbers, with their scales, units and nouns."""

import re

from attrs import evolve

from nutq_msa.lexicon.grammar import GENITIVE, Number
from nutq_msa.numbers.agreement import agreeing_words, has_complement, is_made_definite
from nutq_msa.numbers.cues import CONTAINERS, LIKE_PREPOSITIONS, LINKS, UNIT_NAMES, WEEKDAYS
from nutq_msa.numbers.grammar import (
    cardinal,
    case_of_counted,
    named,
    quantity,
    takes_plural,
)
from nutq_msa.numbers.measures import MEASURES, RATES
from nutq_msa.numbers.nouns import (
    TypedNoun,
    countable_noun,
    definite_noun,
    is_elative,
    masculine_adjective,
    plural_gender,
)
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place, is_among
from nutq_msa.numbers.terms import Noun, Term
from nutq_msa.numbers.vocabulary import LARGEST
from nutq_msa.script.affixes import NO_PREFIX
from nutq_msa.script.marks import in_order

_WHOLE = re.compile(r"0|[1-9]\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d{0,2}(\.000|(\.\d{3}){2,})")
_AGES = ("عمري", "عمرك", "عمره", "عمرها")
_STREETS = ("شارع", "طريق", "ميدان")
SCALES_OF_MONEY = {"m": "مليون", "mn": "مليون", "mln": "مليون", "b": "مليار", "bn": "مليار", "t": "تريليون"}
"""In small letters. With no currency beside them, these are metres and the like."""
SCALE_WORDS = {
    word: scale
    for scale, words in {
        10**3: "ألف ألفا آلاف الف الفا الاف K k",
        10**6: "مليون مليونا ملايين M mn",
        10**9: "مليار مليارا مليارات بليون بلايين bn",
        10**12: "تريليون تريليونا تريليونات ترليون tn",
    }.items()
    for word in words.split()
}


def whole_number(text: str) -> int | None:
    """The value of digits, with or without separators of thousands, if it is small enough to have a name."""
    value = int(re.sub("[,.]", "", text)) if _WHOLE.fullmatch(text) else None
    return value if value is not None and value <= LARGEST else None


def read_whole(text: str, place: Place) -> Phrase | None:
    value = whole_number(text)
    if value is None or (text.count(".") == 1 and place.following() in MEASURES):  # 10.000 د.ك is ten dinars.
        return None
    scale = SCALE_WORDS.get(place.following(), 0)
    if scale and 0 < value * scale <= LARGEST and value < 1000:
        phrase = _count(value * scale, evolve(place, after=place.after[1:]))
        return phrase._replace(taken=phrase.taken + 1)
    return _count(value, place)


def _count(value: int, place: Place) -> Phrase:
    case, following, definite = place.case, place.following(), place.prefix.article
    if following in RATES:
        return Phrase(cardinal(value, case, definite=definite) + in_order(RATES[following]).split(), 1)
    if following in MEASURES:
        return Phrase(quantity(value, MEASURES[following], case, definite), 1)
    typed_noun = _noun_counted(value, place)
    if typed_noun is None:
        feminine = _is_of_feminine(place) or _shares_feminine(place)
        return Phrase(cardinal(value, case, feminine, definite=definite))
    if value % 100 in (1, 2):
        return _one_or_two(value, typed_noun, place) if typed_noun.lemma else _beside_noun(value, typed_noun, place)
    words = cardinal(value, case, typed_noun.feminine, counts=True, definite=definite)
    return Phrase(words, governs=case_of_counted(value), agreeing=agreeing_words(value, place))


def _one_or_two(value: int, typed_noun: TypedNoun, place: Place) -> Phrase:
    """The noun itself shows the number, and its adjective follows suit: 2 رسائل جديدة is رسالتان جديدتان."""
    noun = Noun(Term(typed_noun.lemma), Term(typed_noun.lemma), typed_noun.feminine)
    if value == 2 and noun.singular.dual == noun.singular:  # كيلو has no dual.
        return Phrase(cardinal(value, place.case, typed_noun.feminine))
    if value == 2 and has_complement(place.after):
        return Phrase(named(noun, place.case, bound=True, is_dual=True), 1, GENITIVE)
    adjective = masculine_adjective(place.after[1]) if len(place.after) > 1 else ""
    if place.following(1) == "غير" and len(place.after) > 2 and (negated := masculine_adjective(place.after[2])):
        agreeing = Term(negated).in_gender(noun.feminine)
        words = [Term("غَيْر").say(place.case, bound=True), (agreeing.dual if value == 2 else agreeing).say(GENITIVE)]
        return Phrase(quantity(value, noun, place.case) + words, 3)
    if value == 1 and adjective:
        described = named(noun._replace(adjective=adjective), place.case)
        return Phrase([described[0], *cardinal(1, place.case, noun.feminine), described[1]], 2)
    if value == 2 and adjective:
        return Phrase(quantity(value, noun._replace(adjective=adjective), place.case), 2)
    return Phrase(quantity(value, noun, place.case, place.prefix.article), 1)


def _beside_noun(value: int, typed_noun: TypedNoun, place: Place) -> Phrase:
    """One and two follow a noun that is already dual: كتابان اثنان."""
    words = cardinal(value, place.case, typed_noun.feminine, definite=place.prefix.article)
    if value == 2 and typed_noun.number is Number.DUAL:
        return Phrase([place.after[0], *words], 1)
    return Phrase(words)


def _noun_counted(value: int, place: Place) -> TypedNoun | None:
    if _counts_nothing(value, place) or _is_before_particular(place):
        return None
    typed_noun = countable_noun(place.after[0]) if place.after else None
    if typed_noun and value % 100 in (1, 2) and is_elative(place.after[0]):  # 2 أفضل من 1
        return None
    if typed_noun and takes_plural(value) and (feminine := plural_gender(place.after[0])) is not None:
        return TypedNoun(feminine, Number.PLURAL)
    wrong_number = Number.SINGULAR if takes_plural(value) else Number.PLURAL
    disagrees = typed_noun is not None and value > 2 and typed_noun.number is wrong_number
    is_label = disagrees and place.may_be_named and place.following() not in UNIT_NAMES  # Galaxy 9 واجهة
    return None if is_label else typed_noun


def _counts_nothing(value: int, place: Place) -> bool:
    """An age with no unit (عمره 25 متزوج), a house's number (5 شارع النيل), or the first number of 25 مقابل 20."""
    following, after_that = place.following(), place.following(1)
    is_unit = following.removesuffix("ا") in UNIT_NAMES or following == "سنه"
    is_age = place.follows(_AGES) and value > 10 and not is_unit
    is_address = following in _STREETS and after_that not in ("", "في")
    return is_age or is_address or (following in LIKE_PREPOSITIONS and bool(after_that))


def _is_before_particular(place: Place) -> bool:
    """The number of an item in a list (2 طبيعة المرأة), or one that a day follows (فاز 2 يوم السبت)."""
    following = place.following()
    if following == "يوم":
        return place.following(1).startswith("ال") and is_among(place.following(1), WEEKDAYS)
    if place.earlier or place.before or place.prefix != NO_PREFIX or following in UNIT_NAMES | CONTAINERS:
        return False
    return is_made_definite(place.after)


def _is_of_feminine(place: Place) -> bool:
    """ثلاث من النساء."""
    typed_noun = definite_noun(place.after[1]) if place.following() == "من" and len(place.after) > 1 else None
    return typed_noun is not None and typed_noun.feminine


def _shares_feminine(place: Place) -> bool:
    """The first number of من 3 إلى 5 ساعات counts the noun of the second."""
    second = whole_number(place.following(1)) if place.following() in LINKS else None
    return second is not None and counts_feminine(second, evolve(place, after=place.after[2:]))


def counts_feminine(value: int, place: Place) -> bool:
    """Whether the unit or noun after a number is feminine."""
    if place.following() in MEASURES:
        return MEASURES[place.following()].feminine
    typed_noun = _noun_counted(value, place)
    return typed_noun is not None and typed_noun.feminine
