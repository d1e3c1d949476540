"""Runs of the mushaf's words in prose that no brackets mark."""

from collections.abc import Iterator, Sequence

from nutq import InputError, Span
from nutq_quran.mushaf.choice import choose
from nutq_quran.mushaf.index import positions_of
from nutq_quran.mushaf.search import Match, match_from
from nutq_quran.passages import Passage
from nutq_quran.prose import sieve
from nutq_quran.prose.brackets import is_announced
from nutq_quran.prose.verdicts import words_in
from nutq_quran.script.skeleton import skeleton
from nutq_quran.script.tokens import Token, tokenize

_SEED_WORDS = 3
# Enough words to hold three with consonants.
_SIEVED_WORDS = 5


def unbracketed_runs(text: str, span: Span, least_words: int) -> Iterator[Passage]:
    """The runs of at least `least_words`, or of three after a formula such as قال تعالى."""
    for tokens in _arabic_stretches(text, span):
        words = [token.text for token in tokens]
        start = 0
        while start + _SEED_WORDS <= len(words):
            matches = _longest_matches(words, start)
            length = matches[0][-1].typed.stop if matches else 0
            run = tokens[start : start + length]
            is_long = length >= least_words or (length >= _SEED_WORDS and is_announced(text, run[0].span.start))
            if is_long and (chosen := _chosen(matches, run)):
                yield Passage(run, chosen)
                start += length
            else:
                start += 1


def _arabic_stretches(text: str, span: Span) -> Iterator[list[Token]]:
    """The stretches between words in other scripts."""
    stretch: list[Token] = []
    for word in words_in(text, span):
        foreign: list[Span] = []
        try:
            tokens = tokenize([word], lambda _, place: foreign.append(place))  # noqa: B023
        except InputError:
            tokens, foreign = [], [word.span]
        stretch += tokens
        if foreign:
            yield stretch
            stretch = []
    yield stretch


def _longest_matches(words: Sequence[str], start: int) -> list[Match]:
    """The places that agree with the most words from `start` on. Their typed words are counted from there."""
    keys = sieve.keys_of(" ".join(words[start : start + _SIEVED_WORDS]))
    if len(keys) >= _SEED_WORDS and not sieve.may_be_in_mushaf(keys):
        return []
    rest = words[start:]
    seed = b"".join(map(skeleton, rest[:_SEED_WORDS]))
    matches = [match for position in positions_of(seed) if (match := match_from(rest, position))]
    longest = max([match[-1].typed.stop for match in matches], default=0)
    return [match for match in matches if match[-1].typed.stop == longest]


def _chosen(matches: list[Match], run: Sequence[Token]) -> list[Match]:
    """The matches to read by, or none if the mushaf has the words with several sets of vowels."""
    try:
        return choose(matches, run)
    except InputError:
        return []
