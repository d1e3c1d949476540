"""An unmarked ة, which is heard only in construct: مَدْرَسَة الْبَنَاتِ, but not مَدْرَسَة كَبِيرَة."""

import re

from nutq.script import DAMMA, KASRA
from nutq_msa.lexicon.analysis import function_forms_of
from nutq_msa.lexicon.grammar import Kind
from nutq_msa.script.shape import shape_of

_AFTER_PARTICLE = re.compile("(وَ|فَ)?(بِ|لِ)(?=.[َُِ]|.ا)")
_NO_COMPLEMENT = re.compile("(وَ|فَ|بِ|لِ|يَ|يُ|تَ|تُ).{4,}|.*(ة.?|ى|اء[َُ]?|َتْ?|ًا|اً|[ٌُ])")
"""A word with a particle, a verb, a feminine adjective, or a noun that is not genitive."""


def with_construct_ending(previous: str, word: str, following: str) -> str:
    """The word with a case ending if it is in construct. It is genitive after a preposition, and else nominative."""
    if shape_of(word).article is not None or not _is_complement(following):
        return word
    follows_preposition = any(form.kind is Kind.PREPOSITION for form in function_forms_of(previous))
    return word + (KASRA if follows_preposition or _AFTER_PARTICLE.match(word) else DAMMA)


def _is_complement(word: str) -> bool:
    if function_forms_of(word):
        return False
    shape = shape_of(word)
    if shape.article is not None:
        return shape.particles == 0
    return word.endswith("ةِ") or not _NO_COMPLEMENT.fullmatch(word)
