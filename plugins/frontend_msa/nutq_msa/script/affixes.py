"""The particles that attach to the front of a word, and the pronouns that attach to its end."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from nutq.script import KASRA, SHADDA, SUKUN, SUN_LETTERS
from nutq_msa.script.marks import in_order, skeleton

_WITH_ARTICLE = re.compile("ال(?!ْت)")


class Prefix(NamedTuple):
    """`particle` is a preposition, or the سَ or لِ of a verb."""

    conjunction: str = ""
    particle: str = ""
    article: bool = False

    def attach(self, word: str) -> str:
        if self.article:
            word = with_article(word)
        if self.particle == "لِ" and _WITH_ARTICLE.match(word):  # لِلْبَيْتِ, لِلَّيْلِ
            word = word[2:] if word.startswith("الل") else word[1:]
        return in_order(self.conjunction + self.particle + word)


def with_article(word: str) -> str:
    if word[0] in SUN_LETTERS:
        return in_order(f"ال{word[0]}{SHADDA}{word[1:]}")
    return f"الِا{word[1:].removeprefix(KASRA)}" if word[0] == "ا" else f"الْ{word}"


NO_PREFIX = Prefix()
PREPOSITIONS = ("بِ", "لِ", "كَ")
FUTURE = "سَ"

PREFIXES = {
    skeleton(prefix.attach("ب"))[:-1]: prefix
    for prefix in (
        Prefix(conjunction, particle, article)
        for conjunction in ("", "وَ", "فَ")
        for particle in ("", *PREPOSITIONS, FUTURE)
        for article in (False, True)
        if not (article and particle == FUTURE)
    )
}
"""By their letters."""

_LONGEST_PREFIX = max(map(len, PREFIXES))
_ENDS_IN_I = re.compile(f"({KASRA}{SHADDA}?|{KASRA}{SHADDA}?ي|ي{SUKUN})$")
_AFTER_I = {"هُ": "هِ", "هُمْ": "هِمْ", "هُمَا": "هِمَا", "هُنَّ": "هِنَّ"}

PRONOUNS = ("هُ", "هَا", "هُمْ", "هُمَا", "هُنَّ", "كَ", "كِ", "كُمْ", "كُمَا", "نَا", "نِي", "ي")


def prefixes_of(letters: str) -> Iterator[tuple[Prefix, str]]:
    """Each way to part a word's letters into a prefix and the rest, the shortest prefix first."""
    for length in range(min(len(letters), _LONGEST_PREFIX + 1)):
        if (prefix := PREFIXES.get(letters[:length])) is None:
            continue
        rest = letters[length:]
        if not (prefix.article and prefix.particle == "لِ"):
            yield prefix, rest
            continue
        if not rest.startswith("ل"):
            yield prefix, rest
        yield prefix, "ل" + rest  # لِلُّغَة


def with_pronoun(word: str, pronoun: str) -> str:
    """The u of هُ turns to i after i or ي: فِيهِ."""
    return word + (_AFTER_I.get(pronoun, pronoun) if _ENDS_IN_I.search(word) else pronoun)
