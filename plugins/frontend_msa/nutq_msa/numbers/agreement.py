"""A counted noun that was typed as it is said in shops and chat, in the form that its number asks for.

127 مريض becomes مريضا, 5 ريال becomes ريالات and 15 ملفات becomes ملفا. The marks are left to vowel restoration.
The number before a noun may also be a label, a model or a footnote's, so in doubt the noun stays as it was typed.
"""

from collections.abc import Sequence

from nutq.script import FATHATAN
from nutq_msa.lexicon.grammar import NOMINALS, VERBS, Form, Kind, Number, Role, State
from nutq_msa.numbers.cues import (
    ADVERBS_OF_TIME,
    BEFORE_AMOUNTS,
    CONTAINERS,
    LIKE_PREPOSITIONS,
    PLURALS,
    QUANTITIES,
    UNIT_NAMES,
    UNITS_ONLY,
)
from nutq_msa.numbers.grammar import takes_plural
from nutq_msa.numbers.nouns import all_forms, countable_noun, is_adjective, likely_forms, masculine_adjective
from nutq_msa.numbers.place import Place
from nutq_msa.script.affixes import NO_PREFIX
from nutq_msa.script.marks import skeleton

_SINGULARS = {plural: singular for singular, plural in PLURALS.items()}


def agreeing_words(value: int, place: Place) -> tuple[str, ...]:
    """What to say for the counted noun and its adjective. Nothing if they agree as typed, or might not be counted."""
    word = place.after[0]
    if value == 0 or word != skeleton(word):
        return ()
    if word not in UNITS_ONLY and is_made_definite(place.after):
        return ()
    if takes_plural(value):
        return _in_plural(place.after) if word in PLURALS and _is_surely_counted(place) else ()
    if word in _SINGULARS:
        words = _in_singular(place.after) if _is_surely_counted(place) else ()
    else:
        words = tuple(filter(None, (word, _adjective_after(place.after)))) if _is_counted_singular(place) else ()
    is_accusative = value % 100 != 0 and not has_complement(place.after)
    return tuple(map(_with_tanween_alif, words)) if is_accusative else words


def is_made_definite(after: Sequence[str]) -> bool:
    """Whether the first word is one particular thing, which no number counts: سورة البقرة, يوم 5 مارس."""
    second = skeleton(after[1]) if len(after) > 1 else ""
    if second.isdecimal():
        return skeleton(after[0]) in ("يوم", "شهر", "عام", "سنة")
    if second in ADVERBS_OF_TIME or not second.isalpha():
        return False
    forms = likely_forms(second)
    is_name = bool(forms) and all(form.kind is Kind.NAME and form.prefix == NO_PREFIX for form in forms)
    return is_name or (second.startswith("ال") and all(form.kind not in VERBS for form in forms[:1]))


def _is_surely_counted(place: Place) -> bool:
    """Whether the noun is a unit, or the word before the number is one that an amount follows."""
    word = place.following()
    if _SINGULARS.get(word, word) in UNITS_ONLY or not place.previous or place.follows_colon:
        return True
    if place.may_be_named:
        return False
    return place.follows(QUANTITIES | BEFORE_AMOUNTS) or any(map(_leads_to_amount, likely_forms(place.previous)))


def _leads_to_amount(form: Form) -> bool:
    """A verb, a particle or a noun of action, as in تم حذف 15 ملفات."""
    if form.kind in NOMINALS:
        return form.role is Role.VERBAL_NOUN or form.state is State.WITH_PRONOUN
    return form.kind is not Kind.NAME


def _is_counted_singular(place: Place) -> bool:
    """Whether the word after the number is a singular that it counts. Such a word needs no change but its ending."""
    word = place.following()
    if word in UNIT_NAMES:
        return True
    if place.may_be_named:
        return False
    if word in PLURALS:
        return True
    forms = likely_forms(word)
    if not forms or any(form.kind in VERBS for form in forms):
        return False
    noun = forms[0]
    is_plain = noun.prefix == NO_PREFIX and noun.state is not State.WITH_PRONOUN and noun.number is Number.SINGULAR
    is_countable = noun.role not in (Role.ELATIVE, Role.QUANTIFIER, Role.CARDINAL, Role.VERBAL_NOUN) and word != "آخر"
    is_thing_in_sentence = noun.kind is Kind.NOUN and bool(place.previous)
    return is_plain and is_countable and (noun.human or is_thing_in_sentence)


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


def _in_plural(after: Sequence[str]) -> tuple[str, ...]:
    """An adjective of things stays singular, and becomes feminine. One of people would need a plural of its own."""
    plural, adjective = PLURALS[after[0]], _adjective_after(after)
    if not adjective:
        return (plural,)
    masculine = skeleton(masculine_adjective(adjective))
    is_human = any(form.human for form in likely_forms(after[0])[:1])
    return (plural, masculine + "ة") if masculine and not is_human else ()


def _in_singular(after: Sequence[str]) -> tuple[str, ...]:
    singular, adjective = _SINGULARS[after[0]], _adjective_after(after)
    if not adjective:
        return (singular,)
    masculine = skeleton(masculine_adjective(adjective))
    if not masculine:
        return ()
    return singular, masculine + "ة" if singular.endswith("ة") else masculine


def _with_tanween_alif(word: str) -> str:
    """The word with the alif of its accusative, if it takes one. A loan such as فولت does not."""
    if word in ("عام", "عاما"):  # Left bare, it might be read as عَامًّا.
        return "عَامًا"
    is_loan = any(form.role is Role.LOAN for form in likely_forms(word)[:1])
    takes_alif = any(FATHATAN in form.text for form in likely_forms(word + "ا"))
    return word + "ا" if takes_alif and not is_loan and not word.endswith(("ا", "أ", "ة", "اء")) else word
