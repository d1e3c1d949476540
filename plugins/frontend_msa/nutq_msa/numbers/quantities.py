"""Amounts of things: whole numbers, decimals, fractions and ranges, with their scales, units and nouns."""

import re
import unicodedata

from attrs import evolve

from nutq_msa.lexicon.grammar import GENITIVE, Number
from nutq_msa.numbers.agreement import agreeing_words, has_complement
from nutq_msa.numbers.grammar import cardinal, case_of_counted, counted, digit_by_digit, named, quantity, without_case
from nutq_msa.numbers.measures import MEASURES, RATES
from nutq_msa.numbers.money import read_price
from nutq_msa.numbers.nouns import LIKE_PREPOSITIONS, UNIT_NAMES
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place
from nutq_msa.numbers.terms import Noun, Term, joined
from nutq_msa.numbers.things import Thing, is_elative, masculine_adjective, plural_gender, thing_counted, thing_defined
from nutq_msa.numbers.vocabulary import FRACTIONS, LARGEST, OVER, POINT, SCALES, TO, VERSUS
from nutq_msa.script.marks import in_order

_WHOLE = re.compile(r"0|[1-9]\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d{0,2}(\.000|(\.\d{3}){2,})")
_DECIMAL = re.compile(r"([\d,]+)\.(\d+)|([\d.]+),(\d+)")
_FRACTION = re.compile(r"(?:(\d*) )?(\d{1,6})/(\d{1,6})")
_MOST_DECIMALS_AS_A_NUMBER = 3
_LINKS = ("إلى", "الى", "حتى", "أو", "او", "و")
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
    """With or without separators of thousands, if it is small enough to have a name."""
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
    thing = _thing_after(value, place)
    if thing is None:
        feminine = _is_of_feminine(place) or _shares_feminine(place)
        return Phrase(cardinal(value, case, feminine, definite=definite))
    if value % 100 in (1, 2):
        return _one_or_two(value, thing, place) if thing.lemma else _beside_noun(value, thing, place)
    words = cardinal(value, case, thing.feminine, counts=True, definite=definite)
    may_name_a_model = place.follows_name and following not in UNIT_NAMES
    agreeing = () if may_name_a_model and value % 100 <= 10 else agreeing_words(value, place.after)
    return Phrase(words, governs=case_of_counted(value), agreeing=agreeing)


def _one_or_two(value: int, thing: Thing, place: Place) -> Phrase:
    """The noun itself shows the number, and its adjective follows suit: 2 رسائل جديدة is رسالتان جديدتان."""
    noun = Noun(Term(thing.lemma), Term(thing.lemma), thing.feminine)
    if value == 2 and noun.singular.dual == noun.singular:  # كيلو has no dual.
        return Phrase(cardinal(value, place.case, thing.feminine))
    if value == 2 and has_complement(place.after):
        return Phrase(named(noun, place.case, bound=True, is_dual=True), 1, GENITIVE)
    adjective = masculine_adjective(place.after[1]) if len(place.after) > 1 else ""
    if place.following(1) == "غير" and len(place.after) > 2 and (negated := masculine_adjective(place.after[2])):
        agreeing = Term(negated + "َة" if noun.feminine else negated)
        words = [Term("غَيْر").say(place.case, bound=True), (agreeing.dual if value == 2 else agreeing).say(GENITIVE)]
        return Phrase(quantity(value, noun, place.case) + words, 3)
    if value == 1 and adjective:
        described = named(noun._replace(adjective=adjective), place.case)
        return Phrase([described[0], *cardinal(1, place.case, noun.feminine), described[1]], 2)
    if value == 2 and adjective:
        return Phrase(quantity(value, noun._replace(adjective=adjective), place.case), 2)
    return Phrase(quantity(value, noun, place.case, place.prefix.article), 1)


def _beside_noun(value: int, thing: Thing, place: Place) -> Phrase:
    """One and two follow a noun that is already dual: كتابان اثنان."""
    words = cardinal(value, place.case, thing.feminine, definite=place.prefix.article)
    if value == 2 and thing.number is Number.DUAL:
        return Phrase([place.after[0], *words], 1)
    return Phrase(words)


def _thing_after(value: int, place: Place) -> Thing | None:
    if _counts_nothing(value, place):
        return None
    thing = thing_counted(place.after[0]) if place.after else None
    if thing and value % 100 in (1, 2) and is_elative(place.after[0]):  # 2 أفضل من 1
        return None
    if thing and 3 <= value % 100 <= 10 and (feminine := plural_gender(place.after[0])) is not None:
        return Thing(feminine, Number.PLURAL)
    return thing


def _counts_nothing(value: int, place: Place) -> bool:
    """An age with no unit (عمره 25 متزوج), a house's number (5 شارع النيل), or the first number of 25 مقابل 20."""
    following, after_that = place.following(), place.following(1)
    is_unit = following.removesuffix("ا") in UNIT_NAMES or following == "سنه"
    is_age = place.follows(_AGES) and value > 10 and not is_unit
    is_address = following in _STREETS and after_that not in ("", "في")
    return is_age or is_address or (following in LIKE_PREPOSITIONS and bool(after_that))


def _is_of_feminine(place: Place) -> bool:
    """ثلاث من النساء."""
    thing = thing_defined(place.after[1]) if place.following() == "من" and len(place.after) > 1 else None
    return thing is not None and thing.feminine


def _shares_feminine(place: Place) -> bool:
    """The first number of من 3 إلى 5 ساعات counts the noun of the second."""
    second = whole_number(place.following(1)) if place.following() in _LINKS else None
    return second is not None and _counts_feminine(second, evolve(place, after=place.after[2:]))


def _counts_feminine(value: int, place: Place) -> bool:
    if place.following() in MEASURES:
        return MEASURES[place.following()].feminine
    thing = _thing_after(value, place)
    return thing is not None and thing.feminine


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


def _of_singular(words: list[str], place: Place) -> Phrase:
    """What follows a decimal or a fraction is singular and genitive."""
    following = place.following()
    if following in RATES:
        return Phrase(words + in_order(RATES[following]).split(), 1)
    if following in MEASURES:
        return Phrase(words + named(MEASURES[following], GENITIVE), 1)
    if following in SCALE_WORDS:
        rest = _of_singular([], evolve(place, after=place.after[1:]))
        scale = named(SCALES[SCALE_WORDS[following]], GENITIVE, bound=bool(rest.words or rest.governs))
        return Phrase(words + scale + rest.words, rest.taken + 1, rest.governs)
    return Phrase(words, 0, GENITIVE if place.after and thing_counted(place.after[0]) else "")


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
    thing = thing_counted(place.after[0]) if place.after and place.following() not in SCALE_WORDS else None
    if thing is None or not thing.lemma or 3 <= value % 100 <= 10 or has_complement(place.after):
        return None
    return Noun(Term(thing.lemma), Term(thing.lemma), thing.feminine)


def read_range(text: str, place: Place) -> Phrase | None:
    """5-7 أيام. Two small numbers that do not rise are a score."""
    first, dash, second = text.partition("-")
    if not dash or "-" in second or not first:
        return None
    low, high = whole_number(first), whole_number(second)
    upper = read_amount(second, Place([TO], place.after))
    if upper is None:
        return None
    may_be_range = upper.taken or upper.governs or place.follows(("من", "بين"))
    if low is not None and high is not None and high <= low < 200 and not may_be_range:
        return Phrase([*cardinal(low, place.case), VERSUS, *cardinal(high, GENITIVE)])
    if low is None:
        unit = place.after[:1] if high == 2 and upper.taken else ()  # The dual of 1.5-2 مليون names no unit to share.
        lower = read_amount(first, evolve(place, after=unit))
        return upper._replace(words=ranged(lower.words, upper.words, place)) if lower else None
    if (low, high) == (1, 2) and upper.taken and (one := read_whole(first, evolve(place, after=place.after[:1]))):
        return upper._replace(words=ranged(one.words, upper.words, place))
    feminine = _counts_feminine(high or 0, place)
    return upper._replace(words=ranged(cardinal(low, place.case, feminine), upper.words, place))


def ranged(first: list[str], last: list[str], place: Place) -> list[str]:
    """بين takes و, and not إلى."""
    return joined([first, last]) if place.follows(("بين", "مابين")) else [*first, TO, *last]


def read_amount(text: str, place: Place) -> Phrase | None:
    return read_price(text, place) or read_whole(text, place) or read_decimal(text, place) or read_fraction(text, place)
