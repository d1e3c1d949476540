"""Dividing a pasted line into passages of the mushaf, formulas, and other text."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple

from nutq_quran import formulas
from nutq_quran.mushaf.agreement import compare
from nutq_quran.mushaf.choice import AmbiguityError, choose, locate
from nutq_quran.mushaf.nearest import nearest
from nutq_quran.mushaf.search import Match, first_position, fragments, is_whole, opening_verse, printed_words
from nutq_quran.mushaf.text import mushaf
from nutq_quran.reading.vowelling import is_vowelled
from nutq_quran.script.plain import plain
from nutq_quran.script.south_asian import is_south_asian
from nutq_quran.script.tokens import Token, text_of

_UTHMANI_SIGN = re.compile("[ٱ\u0656\u0657\u065e\u06df-\u06e8\u06ea-\u06ed\u08f0-\u08f2]")
_LONGEST_VERSE_WORDS = 140
# A shorter verse at the head of other text, such as الرَّحْمَٰنُ, may be there by chance.
_FEWEST_WORDS_OF_A_LEADING_VERSE = 4
# How many words must match for text to be nearly part of a verse. Prayers and drills share phrases with the Quran, so
# it takes more if the text can be read from its own everyday marks.
_FEWEST_MATCHES, _FEWEST_VOWELLED_MATCHES = 3, 5
_LEAST_LIKENESS = 0.7
_COMMON_OCCURRENCES = 50
_PARTICLE_LETTERS = 2


class Passage(NamedTuple):
    """Typed words, and either the places of the mushaf that they match or nearly match, or the `formula` they are."""

    tokens: Sequence[Token]
    matches: Sequence[Match] = ()
    formula: str | None = None
    follows_verse: bool = False
    """Other text that runs on from a verse with nothing to mark it off."""

    @property
    def place(self) -> str:
        return mushaf().cite(first_position(self.matches[0]))


def passages(tokens: Sequence[Token]) -> list[Passage]:
    if len(tokens) > formulas.LONGEST_WORDS and (matches := locate(tokens)):
        return [Passage(tokens, matches)]
    found: list[Passage] = []
    for passage in _at_formulas(tokens):
        found += [passage] if passage.formula else _found(passage.tokens)
    return found


def is_uthmani(tokens: Sequence[Token]) -> bool:
    return any(_UTHMANI_SIGN.search(token.text) for token in tokens)


def _at_formulas(tokens: Sequence[Token]) -> Iterator[Passage]:
    words = [plain(token.text) for token in tokens]
    start = at = 0
    while at < len(tokens):
        formula = formulas.formula_at(words, at)
        end = at + len(formula.split()) if formula else at + 1
        if formula and _is_formula(formula, tokens, at, end):
            if start < at:
                yield Passage(tokens[start:at])
            yield Passage(tokens[at:end], formula=formula)
            start = at = end
        else:
            at += 1
    if start < len(tokens):
        yield Passage(tokens[start:])


def _is_formula(formula: str, tokens: Sequence[Token], start: int, end: int) -> bool:
    """Whether words with a formula's letters are that formula.

    They may have other marks, or be part of a verse, as in رَسُولٌ أَمِينٌ and وَلَذِكْرُ ٱللَّهِ أَكْبَرُ.
    """
    words = [token.text for token in tokens]
    agreements = [compare(typed, word) for typed, word in zip(words[start:end], formula.split(), strict=True)]
    if formula == formulas.AMIN:
        if start and plain(words[start - 1]) == "الضالين":
            return True
        if not words[start].startswith(("آ", "ا\u0653", "ا\u0670")):
            return False
    if not all(agreement and (agreement.pausal or not agreement.contradictions) for agreement in agreements):
        return False
    if formula not in (formulas.AMIN, formulas.TAKBIR):
        return True
    goes_on = start > 0 and not tokens[start - 1].may_end_passage and fragments(words[start - 1 : end])
    leads_on = end < len(tokens) and not tokens[end - 1].may_end_passage and fragments(words[start : end + 1])
    return not (goes_on or leads_on)


def _found(tokens: Sequence[Token]) -> list[Passage]:
    """The words as one passage, or else the parts between their verse ends and punctuation."""
    # Alone, ياسين means the opening of sura 36, not the name in 37:130.
    if text_of(tokens) != "ياسين" and (matches := locate(tokens)):
        return [Passage(tokens, matches)]
    ends = [end for end, token in enumerate(tokens[:-1], 1) if token.may_end_passage]
    if not ends:
        return _undivided(tokens)
    parts = [tokens[start:end] for start, end in pairwise([0, *ends, len(tokens)])]
    if not all(map(_is_in_mushaf, parts)):
        matches = _near_matches(tokens)
        if matches and not _leaps(matches[0], [0, *ends, len(tokens)]):
            return [Passage(tokens, matches)]
    return [passage for part in parts for passage in _found(part)]


def _is_in_mushaf(tokens: Sequence[Token]) -> bool:
    try:
        return bool(locate(tokens))
    except AmbiguityError:
        return False


def _leaps(match: Match, bounds: Sequence[int]) -> bool:
    """Whether a whole part differs, or words are left out or added where two parts meet, as at an ellipsis."""
    for pairing in match:
        typed, printed = pairing.typed, pairing.printed
        if pairing.is_wrong:
            touched = sum(typed.start <= bound <= typed.stop for bound in bounds)
            touches_inner = any(typed.start <= bound <= typed.stop for bound in bounds[1:-1])
            if touched > 1 or (touches_inner and typed.stop - typed.start != len(printed)):
                return True
    return False


def _undivided(tokens: Sequence[Token]) -> list[Passage]:
    """The passages of a text with no verse ends. They need not be neighbours: the basmala, then a sura's first."""
    verses: list[Passage] = []
    start = 0
    while length := opening_verse([token.text for token in tokens[start : start + _LONGEST_VERSE_WORDS]]):
        verse = tokens[start : start + length]
        verses.append(Passage(verse, locate(verse)))
        start += length
    rest = tokens[start:]
    matches = locate(rest) if rest and start else []
    # One word is in the mushaf somewhere, but is more likely a fault in the verse.
    if rest and (not matches or len(rest) == 1):
        matches = _near_matches(rest) if start >= _FEWEST_WORDS_OF_A_LEADING_VERSE and len(rest) > 1 else []
        if not matches and (whole := _near_matches(tokens)):
            return [Passage(tokens, whole)]
        if not matches and start < _FEWEST_WORDS_OF_A_LEADING_VERSE:
            return [Passage(tokens)]
    found = [*verses, Passage(rest, matches, follows_verse=True)] if rest else verses
    for passage in found[:-1]:
        passage.tokens[-1].ends_verse = True
    return found


def _near_matches(tokens: Sequence[Token]) -> list[Match]:
    """The places that the words nearly match, if any is close enough to be what was meant."""
    matches = [match for match in nearest([token.text for token in tokens]) if _is_close(match, tokens)]
    if not any(pairing.is_wrong for match in matches for pairing in match):
        return choose(matches, tokens)
    return matches[:1]


def _is_close(match: Match, tokens: Sequence[Token]) -> bool:
    faults = [pairing for pairing in match if pairing.is_wrong]
    wrong = sum(max(pairing.typed.stop - pairing.typed.start, len(pairing.printed)) for pairing in faults)
    right = len(match) - len(faults)
    if is_whole(match):
        if right == wrong == 1:
            is_quranic = is_uthmani(tokens) or is_south_asian(text_of(tokens))
            return is_quranic or _is_alike(match, tokens) or not _is_any_sentence(match, tokens)
        return right >= wrong or (len(tokens) == 1 and _is_alike(match, tokens))
    if wrong and all(is_vowelled(token.text) for token in tokens):
        fewest = _FEWEST_MATCHES if is_uthmani(tokens) else _FEWEST_VOWELLED_MATCHES
        return right >= max(fewest, 2 * wrong)
    return right >= max(_FEWEST_MATCHES, wrong)


def _is_alike(match: Match, tokens: Sequence[Token]) -> bool:
    printed = " ".join(printed_words(match))
    return SequenceMatcher(None, plain(text_of(tokens)), plain(printed)).ratio() >= _LEAST_LIKENESS


def _is_any_sentence(match: Match, tokens: Sequence[Token]) -> bool:
    """Whether two words are a particle and any word (ثُمَّ عَادَ), or a common word and one that the mushaf lacks."""
    everyday = mushaf().everyday
    shared = next(everyday[pairing.printed[0]] for pairing in match if not pairing.is_wrong)
    if everyday.count(shared) < _COMMON_OCCURRENCES:
        return False
    return len(shared) <= _PARTICLE_LETTERS or not all(fragments([token.text]) for token in tokens)
