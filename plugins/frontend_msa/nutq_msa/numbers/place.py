"""The words around a number."""

from collections.abc import Collection, Sequence

from attrs import frozen

from nutq.script import split_letters
from nutq_msa.lexicon.grammar import ACCUSATIVE, GENITIVE, NOMINATIVE, Kind
from nutq_msa.numbers.cases import case_after, is_adverbial
from nutq_msa.numbers.cues import LABELLED, NUMBERED, SPANS_OF_TIME
from nutq_msa.numbers.nouns import all_forms
from nutq_msa.script.affixes import NO_PREFIX, PREPOSITIONS, Prefix, prefixes_of
from nutq_msa.script.marks import skeleton

_NAMED_BY_NUMBERS = LABELLED | NUMBERED | {"رقم", "عام", "سنة", "ساعة"}


def is_among(word: str, words: Collection[str]) -> bool:
    """Whether a word is one of these, with any particle or article."""
    return any(rest in words for _, rest in prefixes_of(skeleton(word).lower()))


@frozen
class Place:
    """The words `before` and `after` a number, as far as a pause, and the particle attached to it.

    A number that is joined to an earlier one by و or أو has the same case, which is `carried`. `earlier` holds the
    sentence's last words, whatever their pauses.
    """

    before: Sequence[str]
    after: Sequence[str]
    prefix: Prefix = NO_PREFIX
    carried: str = NOMINATIVE
    earlier: Sequence[str] = ()
    is_roman: bool = False
    follows_colon: bool = False

    @property
    def previous(self) -> str:
        return self.before[-1] if self.before and not (self.prefix.conjunction or self.prefix.particle) else ""

    def following(self, at: int = 0) -> str:
        """The bare letters of a word after the number."""
        return skeleton(self.after[at]) if at < len(self.after) else ""

    def follows(self, words: Collection[str]) -> bool:
        """Whether the word before is one of these, with any particle or article."""
        return is_among(self.previous, words)

    @property
    def follows_name(self) -> bool:
        """Whether the word before is a name, or is in no list."""
        return bool(self.previous) and all(form.kind is Kind.NAME for form in all_forms(self.previous)[:1])

    @property
    def may_be_named(self) -> bool:
        """Whether the number may belong to the word before it: الغرفة 15, Galaxy 9."""
        return self.follows_name or self.follows(_NAMED_BY_NUMBERS)

    @property
    def case(self) -> str:
        if self.prefix.particle in PREPOSITIONS:
            return GENITIVE
        if self.prefix.conjunction or self.previous in ("أو", "أَوْ", "او"):
            return self.carried
        clause = self.before if self.previous and not self.follows_colon else ()
        case = case_after(clause)
        if case == NOMINATIVE and self.following() in SPANS_OF_TIME and is_adverbial(clause):
            return ACCUSATIVE
        return case

    @property
    def case_of_previous(self) -> str:
        """For an ordinal, which agrees with the noun before it."""
        last = split_letters(self.previous)[-1:]
        if last and last[0].vowel:
            return last[0].vowel
        if any(form.prefix.particle for form in all_forms(self.previous)[:1]):
            return GENITIVE
        name_length = 2 if self.before[-2:-1] == ["عبد"] else 1
        return case_after(self.before[:-name_length])
