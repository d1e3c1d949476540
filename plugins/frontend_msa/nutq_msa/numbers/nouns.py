"""The noun beside a number: its gender, its number and its singular."""

import re
from typing import NamedTuple

from nutq.script import SUKUN
from nutq_msa.lexicon.analysis import forms_of, function_forms_of
from nutq_msa.lexicon.grammar import NOMINALS, Form, Kind, Number, Role, State
from nutq_msa.numbers.cues import COUNTED_HOMOGRAPHS
from nutq_msa.script.affixes import NO_PREFIX, prefixes_of
from nutq_msa.script.marks import ARABIC_WORD, skeleton

_DERIVED_MASCULINE = re.compile("(است...?ا.|ا.ت.ا.|ان..ا.|ات.ا.|[إا]..ا.|ت..ي.|ت.ا..|م?ست....?)ات")
_LIKELY_MARGIN = 2.0
_LIKE_AN_ELATIVE = re.compile("[أآ].[^اوي]?.|.{3}(ى|اء)")
_LIKE_RASAIL = re.compile("..ائ.")


class TypedNoun(NamedTuple):
    """A noun that is counted. `lemma` is its singular, if it is listed and is not typed as a dual."""

    feminine: bool
    number: Number | None = None
    lemma: str = ""


def all_forms(word: str) -> tuple[Form, ...]:
    return forms_of(word) if ARABIC_WORD.fullmatch(word) else ()


def likely_forms(word: str) -> list[Form]:
    forms = all_forms(word)
    return [form for form in forms if form.cost < forms[0].cost + _LIKELY_MARGIN]


def countable_noun(word: str) -> TypedNoun | None:
    """The word as a noun that a number before it could count."""
    if not ARABIC_WORD.fullmatch(word) or len(skeleton(word)) < 2 or word.endswith(SUKUN):
        return None
    forms = forms_of(word) or forms_of(skeleton(word))
    if not forms:
        letters = skeleton(word)
        return None if letters.startswith(("ال", "و", "بال", "لل")) else TypedNoun(_looks_feminine(letters))
    nouns = [form for form in forms if form.kind in NOMINALS and form.prefix == NO_PREFIX and not _has_pronoun(form)]
    if not nouns and word.endswith("ه") and forms_of(word[:-1] + "ة"):  # دقيقه
        return countable_noun(word[:-1] + "ة")
    if not nouns or nouns[0].cost > forms[0].cost + _LIKELY_MARGIN or forms[0] in function_forms_of(word):
        return None
    return _typed_noun(nouns)


def definite_noun(word: str) -> TypedNoun | None:
    """The word as a noun with the article."""
    letters = skeleton(word)
    nouns = [form for form in all_forms(word) if form.kind in NOMINALS and form.state is State.DEFINITE]
    if nouns:
        return _typed_noun(nouns)
    rests = [rest for prefix, rest in prefixes_of(letters) if prefix.article]
    return TypedNoun(_looks_feminine(rests[0])) if rests and not all_forms(word) else None


def is_adjective(word: str) -> bool:
    """Whether the word is likeliest an indefinite adjective."""
    forms = likely_forms(word)[:1]
    return any(form.kind is Kind.ADJECTIVE and form.prefix == NO_PREFIX and not _has_pronoun(form) for form in forms)


def is_elative(word: str) -> bool:
    """Whether the word is an adjective like أفضل, كبرى or آخرين."""
    if not is_adjective(word):
        return False
    return likely_forms(word)[0].role is Role.ELATIVE or bool(_LIKE_AN_ELATIVE.fullmatch(skeleton(word)))


def masculine_adjective(word: str) -> str:
    """The masculine singular of a bare adjective that declines in full. Nothing for any other word."""
    if word != skeleton(word) or not is_adjective(word) or is_elative(word):
        return ""
    form = likely_forms(word)[0]
    is_regular = form.number is Number.PLURAL or word.startswith(skeleton(form.lemma))
    return form.lemma if is_regular and not is_elative(skeleton(form.lemma)) else ""


def plural_gender(word: str) -> bool | None:
    """Whether the singular is feminine, if the word can be a plural."""
    plurals = [form for form in all_forms(word) if form.number is Number.PLURAL and form.prefix == NO_PREFIX]
    if plurals and not _has_pronoun(plurals[0]):
        return plurals[0].feminine
    singular = re.sub("(?<=^م.)ا(?=..$)", "", skeleton(word))  # غُرَف and مَدَارِس lose a ة.
    is_feminine = any(form.kind is Kind.NOUN and form.prefix == NO_PREFIX for form in all_forms(singular + "ة"))
    return True if is_feminine and not all_forms(singular) else None


def _has_pronoun(form: Form) -> bool:
    return form.state is State.WITH_PRONOUN


def _typed_noun(nouns: list[Form]) -> TypedNoun:
    noun = next((form for form in nouns if form.lemma in COUNTED_HOMOGRAPHS), nouns[0])
    lemma = noun.lemma + "َة" if noun.feminine and noun.kind is Kind.ADJECTIVE else noun.lemma
    is_singular = noun.number is Number.SINGULAR and skeleton(noun.text).startswith(skeleton(lemma))
    is_plural = noun.number is Number.PLURAL and skeleton(noun.text).removesuffix("ا") != skeleton(lemma)
    return TypedNoun(noun.feminine, noun.number, lemma if is_singular or is_plural else "")


def _looks_feminine(letters: str) -> bool:
    if letters.endswith("ات"):
        return not _DERIVED_MASCULINE.fullmatch(letters)
    is_plural_in_ta = re.fullmatch("أ...ة|..ا..ة", letters) is not None and letters[1] != "ا"
    return (letters.endswith(("ة", "تان", "تين")) and not is_plural_in_ta) or bool(_LIKE_RASAIL.fullmatch(letters))
