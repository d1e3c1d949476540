"""A counted noun that was typed as it is said in shops and chat, in the form that its number asks for.

127 مريض becomes مريضا, 5 ريال becomes ريالات and 15 ملفات becomes ملفا. The marks are left to vowel restoration.
"""

import re
from collections.abc import Sequence

from nutq.script import FATHATAN
from nutq_msa.lexicon.grammar import NOMINALS, Form, Kind, Number, Role, Slip, State
from nutq_msa.numbers.cues import CONTAINERS, LIKE_PREPOSITIONS, UNIT_NAMES
from nutq_msa.numbers.grammar import takes_plural
from nutq_msa.numbers.nouns import all_forms, countable_noun, is_adjective, likely_forms, masculine_adjective
from nutq_msa.script.affixes import NO_PREFIX
from nutq_msa.script.marks import skeleton

# The shapes of plurals, those for small numbers first. The lexicon says which of them a noun has.
_PLURAL_PATTERNS = (
    (r"(.)(.)(.)", r"أ\1\2\3"),  # أشهر
    (r"(.)(.)(.)", r"أ\1\2ا\3"),  # أمتار
    (r"(.)ا(.)", r"أ\1وا\2"),  # أعوام
    (r"(.)(.)[اوي](.)", r"أ\1\2\3ة"),  # أجهزة
    (r"(.)(.)(.)", r"\1\2و\3"),  # قروش
    (r"(.)(.)(.)", r"\1\2ا\3"),  # رجال
    (r"(.)(.)[اوي]?(.)ة?", r"\1\2\3"),  # كتب, غرف
    (r"(.)(.)[اي](.)ة", r"\1\2ائ\3"),  # دقائق
    (r"(.)(.)(.)(.)ة?", r"\1\2ا\3\4"),  # دراهم
    (r"(.)(.)(.)[اوي](.)", r"\1\2ا\3ي\4"),  # أسابيع
    (r"(.)ا(.)(.)ة?", r"\1وا\2\3"),  # طوابق
    (r"(.)ا(.)(.)", r"\1\2ا\3"),  # طلاب
    (r"(.)(.)ي(.)", r"\1\2\3ى"),  # مرضى
    (r"(.)(.)ي(.)", r"\1\2\3اء"),  # عملاء
    (r"(.)(.)(.)ي", r"\1\2و\3"),  # جنود
    (r"(.+?)ة?", r"\1ات"),
    (r"(.+)", r"\1ين"),
)
_USUAL_PLURALS = {"يوم": "أيام", "سنة": "سنوات", "ليلة": "ليال", "ثانية": "ثوان", "دينار": "دنانير", "طن": "أطنان"}
_USUAL_PLURALS |= {"نقطة": "نقاط", "عام": "أعوام"}


def agreeing_words(value: int, after: Sequence[str]) -> tuple[str, ...]:
    """What to say for the counted noun and its adjective, which open `after`. Nothing if they agree as typed."""
    noun = _bare_noun(after[0])
    if noun is None or value == 0:
        return ()
    adjective = _adjective_after(after)
    if takes_plural(value):
        return _in_plural(after[0], noun, adjective)
    singular = after[0] if noun.number is Number.SINGULAR else _singular_of(noun)
    words = [singular]
    if adjective and noun.number is not Number.SINGULAR:
        masculine = skeleton(masculine_adjective(adjective))
        words.append(masculine + "ة" if masculine and noun.feminine else masculine)
    elif adjective:
        words.append(adjective)
    if not all(words):
        return ()
    is_accusative = value % 100 != 0
    return tuple(map(_with_tanween_alif, words) if is_accusative and not has_complement(after) else words)


def has_complement(after: Sequence[str]) -> bool:
    """Whether the first of these words is in construct with the second: رجل أعمال, ملعقة ملح."""
    if len(after) < 2 or skeleton(after[1]) in ("غير", *LIKE_PREPOSITIONS) or countable_noun(after[1]) is None:
        return False
    if skeleton(after[0]) in CONTAINERS and skeleton(after[1]).removesuffix("ة") not in ("كبير", "صغير"):
        return any(form.kind is Kind.NOUN for form in all_forms(after[1]))
    return all(form.kind is Kind.NOUN for form in all_forms(after[1])[:1])


def _adjective_after(after: Sequence[str]) -> str:
    if len(after) < 2 or after[1] in LIKE_PREPOSITIONS or has_complement(after):
        return ""
    return after[1] if is_adjective(after[1]) else ""


def _bare_noun(word: str) -> Form | None:
    """The likeliest reading of a word with no marks as a singular or plural that can be counted."""
    if word != skeleton(word) or word == "آخر":
        return None
    nouns = [form for form in likely_forms(word) if form.kind in NOMINALS and _is_plain(form)]
    if word.removesuffix("ا") in UNIT_NAMES:  # عام is a year, and not "general".
        nouns = [form for form in nouns if form.kind is Kind.NOUN]
    if not nouns or nouns[0].number is Number.DUAL or nouns[0].role in (Role.ELATIVE, Role.QUANTIFIER, Role.CARDINAL):
        return None
    return nouns[0]


def _is_plain(form: Form) -> bool:
    return form.prefix == NO_PREFIX and form.state is not State.WITH_PRONOUN


def _in_plural(word: str, noun: Form, adjective: str) -> tuple[str, ...]:
    """An adjective of things stays singular, and becomes feminine. One of people would need a plural of its own."""
    may_be_plural = any(form.number is Number.PLURAL and _is_plain(form) for form in all_forms(word))
    plural = "" if may_be_plural or not (noun.kind is Kind.NOUN or noun.human) else _plural_of(noun)
    if not plural or not adjective:
        return (plural,) if plural else ()
    masculine = skeleton(masculine_adjective(adjective))
    return (plural, masculine + "ة") if masculine and not noun.human else ()


def _plural_of(noun: Form) -> str:
    letters = skeleton(noun.lemma)
    if letters in _USUAL_PLURALS:
        return _USUAL_PLURALS[letters]
    costs: dict[str, float] = {}
    for singular, plural in _PLURAL_PATTERNS:
        if match := re.fullmatch(singular, letters):
            candidate = match.expand(plural)
            for form in all_forms(candidate):
                if form.number is Number.PLURAL and form.lemma == noun.lemma and form.slip is Slip.NONE:
                    costs.setdefault(candidate, form.cost)
    return min(costs, key=costs.__getitem__, default="")


def _singular_of(noun: Form) -> str:
    """Nothing for an adjective, as in 40 آخرين, or for a plural that is listed with no singular."""
    letters = skeleton(noun.lemma)
    is_listed = any(form.number is Number.SINGULAR and form.lemma == noun.lemma for form in all_forms(letters))
    return letters if noun.kind is Kind.NOUN and is_listed else ""


def _with_tanween_alif(word: str) -> str:
    """The word with the alif of its accusative, if it takes one. A loan such as فولت does not."""
    if word in ("عام", "عاما"):  # Left bare, it might be read as عَامًّا.
        return "عَامًا"
    is_loan = any(form.role is Role.LOAN for form in likely_forms(word)[:1])
    takes_alif = any(FATHATAN in form.text for form in likely_forms(word + "ا"))
    return word + "ا" if takes_alif and not is_loan and not word.endswith(("ا", "ة", "اء")) else word
