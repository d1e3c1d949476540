"""Cardinals, ordinals and counted nouns, in any gender and case."""

from nutq.script import SUKUN
from nutq_msa.lexicon.grammar import ACCUSATIVE, GENITIVE
from nutq_msa.numbers.terms import Noun, Term, joined
from nutq_msa.numbers.vocabulary import (
    AFTER,
    FIRST,
    HUNDREDS,
    ONE_OF_ELEVEN,
    ORDINALS,
    SCALES,
    TEEN,
    TENS,
    UNITS,
    ZERO,
)
from nutq_msa.script.affixes import with_article
from nutq_msa.script.marks import in_order, without_ending

_DIGIT_STEMS = [ZERO.stem, UNITS[1][0].stem, "اثْنَان", *(UNITS[digit][0].stem for digit in range(3, 10))]
DIGITS = [in_order(stem + SUKUN) for stem in _DIGIT_STEMS]


def cardinal(number: int, case: str, feminine: bool = False, counts: bool = False, definite: bool = False) -> list[str]:
    """A number in words. `counts` says that a noun follows, and `feminine` is the gender of its singular."""
    if number == 0:
        return [ZERO.say(case, counts, definite)]
    parts, rest = [], number
    for scale, noun in SCALES.items():
        group, rest = divmod(rest, scale)
        if group:
            parts.append(counted(group, noun, case, bound=counts and not rest, definite=definite))
    hundreds, rest = rest - rest % 100, rest % 100
    if hundreds:
        parts.append([HUNDREDS[hundreds].say(case, counts and not rest, definite)])
    if rest:
        parts += _below_hundred(rest, case, feminine, counts, definite)
    return joined(parts)


def _below_hundred(number: int, case: str, feminine: bool, counts: bool, definite: bool) -> list[list[str]]:
    tens, units = number - number % 10, number % 10
    if number <= 10:
        return [[UNITS[number][feminine].say(case, counts and number > 2, definite)]]
    if number < 20:
        unit = ONE_OF_ELEVEN[feminine] if units == 1 else UNITS[units][feminine]
        return [[unit.say(case if units == 2 else ACCUSATIVE, True, definite), TEEN[feminine]]]
    parts = [[TENS[tens].say(case, definite=definite)]]
    if units:
        unit = ONE_OF_ELEVEN[True] if units == 1 and feminine else UNITS[units][feminine]
        parts.insert(0, [unit.say(case, definite=definite)])
    return parts


def takes_plural(number: int) -> bool:
    """Whether the noun that this number counts is plural."""
    return 3 <= number % 100 <= 10


def case_of_counted(number: int) -> str:
    return ACCUSATIVE if number % 100 > 10 else GENITIVE


def counted(number: int, noun: Noun, case: str, bound: bool = False, definite: bool = False) -> list[str]:
    """A number with its noun: كِتَابَانِ, ثَلَاثَةُ كُتُبٍ, أَحَدَ عَشَرَ كِتَابًا, مِئَةُ كِتَابٍ وَكِتَابٌ."""
    last = number % 100
    if number == 2 and noun.singular.dual == noun.singular:
        return [*named(noun, case), *cardinal(2, case, noun.feminine)]
    if number in (1, 2):
        return named(noun, case, bound, definite, is_dual=number == 2)
    if last in (1, 2):
        return joined([counted(number - last, noun, case, False, definite), counted(last, noun, case, bound, definite)])
    words = cardinal(number, case, noun.feminine, counts=True, definite=definite)
    return words + named(noun, case_of_counted(number), bound, is_plural=takes_plural(number))


def quantity(number: int, noun: Noun, case: str, definite: bool = False) -> list[str]:
    """As `counted`, but one is said: كِتَابٌ وَاحِدٌ."""
    if number != 1:
        return counted(number, noun, case, definite=definite)
    words = named(noun, case)
    at = len(words) - (0 if noun.binds else len(noun.complement.split()))
    return [*words[:at], *cardinal(1, case, noun.feminine), *words[at:]]


def named(
    noun: Noun, case: str, bound: bool = False, definite: bool = False, is_dual: bool = False, is_plural: bool = False
) -> list[str]:
    """A noun with its adjective and complement, and no number."""
    term = noun.plural if is_plural else noun.singular
    if is_dual:
        term = term.dual
    words = [term.say(case, bound or noun.binds, definite)]
    if noun.adjective:
        adjective = Term(noun.adjective).in_gender(noun.feminine or is_plural)
        words.append((adjective.dual if is_dual else adjective).say(case))
    return words + in_order(noun.complement).split()


def ordinal(number: int, case: str, feminine: bool = False) -> list[str]:
    """An ordinal with the article: الْحَادِي وَالْعِشْرُونَ, الْخَامِسَةُ بَعْدَ الْمِئَةِ."""
    last, units = number % 100, number % 10
    if not last or (not units and 10 < number < 100):
        return cardinal(number, case, definite=True)
    if number > 100:
        return [*ordinal(last, case, feminine), AFTER, *cardinal(number - last, GENITIVE, definite=True)]
    if number == 1:
        return [FIRST[feminine].say(case, definite=True)]
    unit = Term(ORDINALS[units or 10]).in_gender(feminine)
    if number <= 10:
        return [unit.say(case, definite=True)]
    if number < 20:
        return [
            unit.say(ACCUSATIVE, definite=True) if feminine or units > 2 else with_article(unit.stem),
            TEEN[feminine],
        ]
    return joined([[unit.say(case, definite=True)], cardinal(number - units, case, definite=True)])


def without_case(words: list[str]) -> list[str]:
    """A cardinal with no ending on its last word, as the parts of a decimal or a version are said."""
    *first, last = words
    return [*first, in_order(without_ending(last.removesuffix("ا")) + SUKUN)]


def digit_by_digit(digits: str) -> list[str]:
    """The name of each digit, with no ending."""
    return [DIGITS[int(digit)] for digit in digits]
