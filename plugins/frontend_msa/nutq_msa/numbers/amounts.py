"""An amount of any kind, and a range between two."""

from attrs import evolve

from nutq_msa.lexicon.grammar import GENITIVE
from nutq_msa.numbers.fractions import read_decimal, read_fraction
from nutq_msa.numbers.grammar import cardinal
from nutq_msa.numbers.money import read_price
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place
from nutq_msa.numbers.quantities import counts_feminine, read_whole, whole_number
from nutq_msa.numbers.terms import joined
from nutq_msa.numbers.vocabulary import TO, VERSUS

_HIGHEST_SCORE = 199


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
    if low is not None and high is not None and high <= low <= _HIGHEST_SCORE and not may_be_range:
        return Phrase([*cardinal(low, place.case), VERSUS, *cardinal(high, GENITIVE)])
    if low is None:
        unit = place.after[:1] if high == 2 and upper.taken else ()  # The dual of 1.5-2 مليون names no unit to share.
        lower = read_amount(first, evolve(place, after=unit))
        return upper._replace(words=ranged(lower.words, upper.words, place)) if lower else None
    if (low, high) == (1, 2) and upper.taken and (one := read_whole(first, evolve(place, after=place.after[:1]))):
        return upper._replace(words=ranged(one.words, upper.words, place))
    feminine = counts_feminine(high or 0, place)
    return upper._replace(words=ranged(cardinal(low, place.case, feminine), upper.words, place))


def ranged(first: list[str], last: list[str], place: Place) -> list[str]:
    """The two ends of a range, joined by إلى, or by و after بين."""
    return joined([first, last]) if place.follows(("بين", "مابين")) else [*first, TO, *last]


def read_amount(text: str, place: Place) -> Phrase | None:
    return read_price(text, place) or read_whole(text, place) or read_decimal(text, place) or read_fraction(text, place)
