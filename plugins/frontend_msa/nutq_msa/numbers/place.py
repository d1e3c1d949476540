"""What the words around a number say of it: its case, and the gender of what it counts."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from attrs import frozen

from nutq.script import SUKUN, split_letters
from nutq_msa.lexicon.analysis import forms_of, function_forms_of
from nutq_msa.lexicon.grammar import (
    ACCUSATIVE,
    GENITIVE,
    NOMINALS,
    NOMINATIVE,
    VERBS,
    Form,
    Kind,
    Number,
    State,
)
from nutq_msa.script.affixes import NO_PREFIX, PREPOSITIONS, Prefix, prefixes_of
from nutq_msa.script.marks import ARABIC_WORD, skeleton

# Verbs whose object, and not their subject, is likely to be a number.
_TAKE_AN_OBJECT = re.compile(
    "[وف]?(س?[يتنأ])?(بلغ|ساوي|عادل|تجاوز|تعد[ىي]?|ناهز|قارب|ضم|شمل|تضمن|ستغرق|استغرق|كلف|دفع|اشتر[ىي]?|شتري|باع|بيع|ملك"
    "|متلك|امتلك|سجل|حقق|أحرز|حرز|خسر|ربح|أنفق|قض[ىي]?|أمض[ىي]?|ستمر|استمر|دام|عاش|بعد|زن|نتج|أنتج|حمل|قطع|خصص|اعتقل|قرأ"
    "|احتل|حتل)"
    "(ت|وا|ون|نا)?"
)
# Nouns that a number completes, though their letters may also be a verb's.
_TAKE_A_COMPLEMENT = re.compile("[وف]?[بل]?(أول|اول|آخر|أصل|سعة|نسبة)")
_DERIVED_MASCULINE = re.compile("(است...?ا.|ا.ت.ا.|ان..ا.|ات.ا.|[إا]..ا.|ت..ي.|ت.ا..|م?ست....?)ات")
_LIKELY_MARGIN = 2.0
_LIKE_RASAIL = re.compile("..ائ.")


class Thing(NamedTuple):
    """A noun that is counted. It has a `lemma` if it is a listed singular."""

    feminine: bool
    number: Number | None = None
    lemma: str = ""


@frozen
class Place:
    """The words `before` and `after` a number, as far as a pause, and the particle attached to it.

    A number that is joined to an earlier one by و or أو has the same case, which is `carried`.
    """

    before: Sequence[str]
    after: Sequence[str]
    prefix: Prefix = NO_PREFIX
    carried: str = NOMINATIVE

    @property
    def previous(self) -> str:
        return self.before[-1] if self.before and not (self.prefix.conjunction or self.prefix.particle) else ""

    def following(self, at: int = 0) -> str:
        """Bare."""
        return skeleton(self.after[at]) if at < len(self.after) else ""

    def follows(self, words: Sequence[str]) -> bool:
        """Whether the word before is one of these, with any particle or article."""
        return any(rest in words for _, rest in prefixes_of(skeleton(self.previous)))

    @property
    def case(self) -> str:
        if self.prefix.particle in PREPOSITIONS:
            return GENITIVE
        if self.prefix.conjunction or self.previous in ("أو", "أَوْ", "او"):
            return self.carried
        return _case_after(self.previous)

    @property
    def case_of_previous(self) -> str:
        """For an ordinal, which agrees with the noun before it."""
        last = split_letters(self.previous)[-1:]
        if last and last[0].vowel:
            return last[0].vowel
        if any(form.prefix.particle for form in _forms(self.previous)[:1]):
            return GENITIVE
        return _case_after(self.before[-2]) if len(self.before) > 1 else NOMINATIVE


def _forms(word: str) -> tuple[Form, ...]:
    return forms_of(word) if ARABIC_WORD.fullmatch(word) else ()


def _case_after(word: str) -> str:
    forms = _forms(word)
    likely = [form for form in forms if form.cost < forms[0].cost + _LIKELY_MARGIN]
    kinds = {form.kind for form in likely}
    if Kind.PREPOSITION in kinds or _TAKE_A_COMPLEMENT.fullmatch(word):
        return GENITIVE
    if Kind.BEFORE_ACCUSATIVE in kinds or _TAKE_AN_OBJECT.fullmatch(skeleton(word)):
        return ACCUSATIVE
    if verbs := [form for form in likely if form.kind in VERBS]:
        return ACCUSATIVE if all(_holds_its_subject(verb) for verb in verbs) else NOMINATIVE
    is_construct = any(form.state is State.CONSTRUCT for form in likely) and not any(map(_has_pronoun, likely))
    return GENITIVE if is_construct and kinds <= {*NOMINALS} else NOMINATIVE


def _holds_its_subject(verb: Form) -> bool:
    is_speaker = verb.kind is Kind.IMPERFECT and re.match("(وَ|فَ)?(سَ)?[أن]", verb.text) is not None
    return is_speaker or verb.kind is Kind.IMPERATIVE or re.search("([ْي](تُ|تَ|تِ|نَا|تُمْ)|وْ?ا|ونَ)$", verb.text) is not None


def thing_counted(word: str) -> Thing | None:
    """The word as a noun that a number before it could count."""
    if not ARABIC_WORD.fullmatch(word) or len(skeleton(word)) < 2 or word.endswith(SUKUN):
        return None
    forms = forms_of(word) or forms_of(skeleton(word))
    if not forms:
        letters = skeleton(word)
        return None if letters.startswith(("ال", "و", "بال", "لل")) else Thing(_looks_feminine(letters))
    nouns = [form for form in forms if form.kind in NOMINALS and form.prefix == NO_PREFIX and not _has_pronoun(form)]
    if not nouns and word.endswith("ه") and forms_of(word[:-1] + "ة"):  # دقيقه
        return thing_counted(word[:-1] + "ة")
    if not nouns or nouns[0].cost > forms[0].cost + _LIKELY_MARGIN or forms[0] in function_forms_of(word):
        return None
    return _thing(nouns)


def thing_defined(word: str) -> Thing | None:
    """The word as a noun with the article."""
    letters = skeleton(word)
    nouns = [form for form in _forms(word) if form.kind in NOMINALS and form.state is State.DEFINITE]
    if nouns:
        return _thing(nouns)
    rests = [rest for prefix, rest in prefixes_of(letters) if prefix.article]
    return Thing(_looks_feminine(rests[0])) if rests and not _forms(word) else None


def plural_gender(word: str) -> bool | None:
    """Whether the singular is feminine, if the word can be a plural."""
    plurals = [form for form in _forms(word) if form.number is Number.PLURAL and form.prefix == NO_PREFIX]
    if plurals and not _has_pronoun(plurals[0]):
        return plurals[0].feminine
    singular = re.sub("(?<=^م.)ا(?=..$)", "", skeleton(word))  # غُرَف and مَدَارِس lose a ة.
    is_feminine = any(form.kind is Kind.NOUN and form.prefix == NO_PREFIX for form in _forms(singular + "ة"))
    return True if is_feminine and not _forms(singular) else None


def _has_pronoun(form: Form) -> bool:
    return form.state is State.WITH_PRONOUN


def _thing(nouns: list[Form]) -> Thing:
    noun = nouns[0]
    lemma = noun.lemma + "َة" if noun.feminine and noun.kind is Kind.ADJECTIVE else noun.lemma
    is_listed = noun.number is Number.SINGULAR and skeleton(noun.text).startswith(skeleton(lemma))
    return Thing(noun.feminine, noun.number, lemma if is_listed else "")


def _looks_feminine(letters: str) -> bool:
    if letters.endswith("ات"):
        return not _DERIVED_MASCULINE.fullmatch(letters)
    is_plural_in_ta = re.fullmatch("أ...ة|..ا..ة", letters) is not None and letters[1] != "ا"
    return (letters.endswith(("ة", "تان", "تين")) and not is_plural_in_ta) or bool(_LIKE_RASAIL.fullmatch(letters))
