"""Whether words that nothing announces show by themselves that they are a verse, or nearly one."""

from collections.abc import Sequence
from difflib import SequenceMatcher

from nutq_quran.mushaf.choice import is_slack
from nutq_quran.mushaf.index import positions_by_skeleton
from nutq_quran.mushaf.search import Fault, Match, Pairing, is_whole, last_position
from nutq_quran.mushaf.text import mushaf
from nutq_quran.passages import Passage
from nutq_quran.prose.brackets import Strength
from nutq_quran.prose.stock_phrases import is_common_word, is_stock_phrase
from nutq_quran.script.plain import plain
from nutq_quran.script.skeleton import skeleton

# Fewer words than this may be part of a verse by chance.
FEWEST_WORDS_OF_A_PART = 3

_MATCHES_FOR_EACH_FAULT = 3
_FEWEST_MATCHES_IN_A_PART = 5
# Of the words that match in a short misquotation, so many must not be among the commonest in Arabic.
_FEWEST_UNCOMMON_WORDS = 2
_MOST_USES_OF_A_RARE_WORD = 10
_LEAST_LIKENESS = 0.6


def is_convincing(found: Sequence[Passage], strength: Strength) -> bool:
    """Braces seldom hold anything but a verse, so they need less."""
    in_braces = strength is Strength.BRACES
    if len(found) == 1 and found[0].matches:
        passage = found[0]
        if len(passage.tokens) < FEWEST_WORDS_OF_A_PART:
            return in_braces and _is_two_word_verse(passage)
        if _is_short_misquotation(passage):
            return True
    right, wrong = _count_words(found, counts_slips=not in_braces)
    if not wrong:
        return right > 0
    located = [passage for passage in found if passage.matches]
    has_whole_verse = any(is_whole(passage.matches[0]) for passage in located)
    if in_braces:
        matching = [word for passage in located for word in _matching_words(passage.matches[0], _words_of(passage))]
        return right > wrong and (has_whole_verse or bool(_uncommon(matching)))
    return right >= _MATCHES_FOR_EACH_FAULT * wrong and (has_whole_verse or right >= _FEWEST_MATCHES_IN_A_PART)


def may_be_chance(passage: Passage, match: Match) -> bool:
    """Whether the match is of a word or two that are no whole verse."""
    return len(passage.tokens) < FEWEST_WORDS_OF_A_PART and not is_whole(match)


def _count_words(found: Sequence[Passage], counts_slips: bool) -> tuple[int, int]:
    """How many words agree with the mushaf, and how many do not."""
    right = wrong = 0
    for passage in found:
        words = _words_of(passage)
        if not passage.matches:
            wrong += 0 if passage.formula else len(words)
        elif not may_be_chance(passage, passage.matches[0]):
            for pairing in passage.matches[0]:
                if pairing.is_wrong or (counts_slips and _is_slip(pairing, words)):
                    wrong += max(len(words[pairing.typed]), 1)
                else:
                    right += len(words[pairing.typed])
    return right, wrong


def _is_two_word_verse(passage: Passage) -> bool:
    """A whole verse, in which a word may be changed if the other is rare or the change is slight."""
    match, words = passage.matches[0], _words_of(passage)
    faults = [pairing for pairing in match if pairing.is_wrong]
    if not is_whole(match):
        return False
    if not faults or _resembles(faults[0], words):
        return True
    return any(map(_is_rare, _matching_words(match, words)))


def _is_short_misquotation(passage: Passage) -> bool:
    """One word differs, and the others are too like the Quran to be there by chance."""
    match, words = passage.matches[0], _words_of(passage)
    faults = [pairing for pairing in match if pairing.is_wrong or _is_slip(pairing, words)]
    if len(faults) != 1 or len(words[faults[0].typed]) > 1 or len(faults[0].printed) > 1:
        return False
    fault = faults[0]
    matching = _matching_words(match, words)
    uncommon = len(_uncommon(matching)) + (fault.is_wrong and _resembles(fault, words))
    if is_whole(match):
        return uncommon >= (1 if len(matching) >= FEWEST_WORDS_OF_A_PART else _FEWEST_UNCOMMON_WORDS)
    if uncommon < _FEWEST_UNCOMMON_WORDS or is_stock_phrase(" ".join(matching)):
        return False
    # Writers borrow a phrase of the Quran and go on in their own words: في سبيل الله والوطن.
    is_at_an_end = fault is match[0] or fault is match[-1]
    closes_verse = fault is match[0] and last_position(match) in mushaf().verse_ends
    return not is_at_an_end or closes_verse or _resembles(fault, words)


def _is_slip(pairing: Pairing, words: Sequence[str]) -> bool:
    """The right word, but misspelled or with a wrong mark."""
    has_wrong_mark = bool(pairing.agreement.contradictions) and not pairing.agreement.pausal
    return pairing.fault is Fault.SLIP or has_wrong_mark or is_slack(pairing, words)


def _resembles(pairing: Pairing, words: Sequence[str]) -> bool:
    typed = "".join(words[pairing.typed])
    printed = "".join([mushaf().everyday[position] for position in pairing.printed])
    return SequenceMatcher(None, plain(typed), plain(printed)).ratio() >= _LEAST_LIKENESS


def _words_of(passage: Passage) -> list[str]:
    return [token.text for token in passage.tokens]


def _matching_words(match: Match, words: Sequence[str]) -> list[str]:
    return [word for pairing in match if not pairing.is_wrong for word in words[pairing.typed]]


def _is_rare(word: str) -> bool:
    """Whether the mushaf has the word so seldom that it points to its verse."""
    places = positions_by_skeleton().get(skeleton(word), [])
    uses = sum(plain(mushaf().everyday[place]) == plain(word) for place in places)
    return uses <= _MOST_USES_OF_A_RARE_WORD and not is_common_word(word)


def _uncommon(words: Sequence[str]) -> list[str]:
    return [word for word in words if not is_common_word(word)]
