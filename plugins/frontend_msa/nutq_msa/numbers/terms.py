"""Words that decline, and the nouns that are made of them."""

from enum import Enum, auto
from typing import NamedTuple

from nutq_msa.lexicon.grammar import ACCUSATIVE, GENITIVE, NOMINATIVE
from nutq_msa.script.affixes import Prefix, with_article
from nutq_msa.script.marks import MARK_OF, MARKS, TANWEEN_OF, in_order

AND = Prefix(conjunction="وَ")


class Declension(Enum):
    FULL = auto()
    DIPTOTE = auto()
    DUAL = auto()
    MASCULINE_PLURAL = auto()
    HUNDREDS = auto()


class Term(NamedTuple):
    """A word that declines. A stem in ات or ي takes the endings of its kind, and one with a last mark takes none."""

    stem: str
    declension: Declension = Declension.FULL

    def say(self, case: str, bound: bool = False, definite: bool = False) -> str:
        """The word in a case. A `bound` word is in construct with the next."""
        word = self._declined(case, bound, is_bare=bound or definite)
        return with_article(word) if definite else in_order(word)

    def _declined(self, case: str, bound: bool, is_bare: bool) -> str:
        stem, is_nominative = self.stem, case == NOMINATIVE
        match self.declension:
            case Declension.DUAL:
                return stem + ("َا" if is_nominative else "َيْ") + ("" if bound else "نِ")
            case Declension.MASCULINE_PLURAL:
                return stem + ("ُونَ" if is_nominative else "ِينَ")
            case Declension.HUNDREDS:
                return stem + ("" if stem[-1] in MARKS[:3] else MARK_OF[case]) + Term("مِئَة").say(GENITIVE, is_bare)
            case Declension.DIPTOTE if not is_bare:
                return stem + MARK_OF[NOMINATIVE if is_nominative else ACCUSATIVE]
        if stem.endswith(("ا", "ى", "ُو", "َ", "ْ")):
            return stem
        if stem.endswith("ِي") and case != ACCUSATIVE:
            return stem if is_bare else stem[:-2] + TANWEEN_OF[GENITIVE]
        if stem.endswith("َات") and case == ACCUSATIVE and len(stem) > len("وَات"):
            case = GENITIVE
        if is_bare:
            return stem + MARK_OF[case]
        takes_alif = case == ACCUSATIVE and not stem.endswith(("ة", "اء"))
        return stem + TANWEEN_OF[case] + ("ا" if takes_alif else "")

    def in_gender(self, feminine: bool) -> "Term":
        """This adjective, with ة if it is to be feminine."""
        return Term(self.stem + "َة") if feminine else self

    @property
    def dual(self) -> "Term":
        if self.stem.endswith(("ا", "ُو", "ْ")):
            return self
        return Term(self.stem.replace("ة", "ت").replace("ى", "ي").removesuffix("َ"), Declension.DUAL)


class Noun(NamedTuple):
    """A unit or other noun. Its `adjective` agrees with it. Its `complement` is fixed, in construct if it `binds`."""

    singular: Term
    plural: Term
    feminine: bool = False
    adjective: str = ""
    complement: str = ""
    binds: bool = False


def joined(parts: list[list[str]]) -> list[str]:
    """With وَ before each part but the first."""
    words = list(parts[0]) if parts else []
    for first, *rest in parts[1:]:
        words += [AND.attach(first), *rest]
    return words
