"""Vowelled text as arrays that the tagger can be fitted on."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from vowelled_text import Example, examples_of, has_ending, has_stem

from nutq_msa.lexicon.analysis import forms_of
from nutq_msa.lexicon.grammar import FUNCTION_WORDS, Form, Kind, Role
from nutq_msa.vowels.evidence import Evidence, evidence_of
from nutq_msa.vowels.markings import Costs
from nutq_msa.vowels.offers import Offer, offers_for
from nutq_msa.vowels.tokens import Token, is_bare, letter_costs

Bag = tuple[str, ...]
"""The features of one token or offer."""

_LONGEST_PIECE_TOKENS = 56
# The shares of foreign names and of other words that are hidden from a sentence, to show what unlisted words are like.
_HIDDEN_FOREIGN, _HIDDEN_OTHER = 0.3, 0.01


class Corpus(NamedTuple):
    """The letter networks are not asked about a corpus that they were trained on, since they know its answers.

    A `source` becomes a feature of every token, which takes up the habits of that corpus alone.
    """

    lines: Sequence[str]
    importance: float = 1.0
    source: str = ""
    is_seen: bool = False


class Sentence(NamedTuple):
    """`tokens` and `offers` are numbers of bags. All the other arrays have a row for each offer."""

    tokens: NDArray[np.int32]
    offers: NDArray[np.int32]
    owners: NDArray[np.int32]
    measures: NDArray[np.float16]
    has_stem: NDArray[np.bool_]
    has_word: NDArray[np.bool_]
    importance: float
    is_seen: bool


class Encoded(NamedTuple):
    bags: list[Bag]
    sentences: list[Sentence]


def encode(corpus: Corpus) -> Encoded:
    numbers: dict[Bag, int] = {}
    sentences = [
        piece
        for example in examples_of(corpus.lines)
        for piece in _pieces(_sentence(example, corpus, numbers))
        if piece.has_stem.any()
    ]
    return Encoded(list(numbers), sentences)


def merge(parts: Iterable[Encoded]) -> Encoded:
    numbers: dict[Bag, int] = {}
    sentences = []
    for part in parts:
        renumbered = _numbered(part.bags, numbers)
        sentences += [
            each._replace(tokens=renumbered[each.tokens], offers=renumbered[each.offers]) for each in part.sentences
        ]
    return Encoded(list(numbers), sentences)


def thinned_offers(tokens: Sequence[Token], costs: Sequence[Costs]) -> list[list[Offer]]:
    """The offers of a lexicon that lacks some words, which are others in each sentence."""
    lexicon = partial(_thinned_lexicon, "".join(token.text for token in tokens))
    pairs = zip(tokens, costs, strict=True)
    return [offers_for(token, rows, lexicon if token.lack else forms_of) for token, rows in pairs]


def _thinned_lexicon(sentence: str, text: str) -> list[Form]:
    def is_hidden(form: Form) -> bool:
        share = _HIDDEN_FOREIGN if form.kind is Kind.NAME and form.role is Role.FOREIGN else _HIDDEN_OTHER
        return form.kind not in FUNCTION_WORDS and zlib.crc32(f"{form.lemma}{sentence}".encode()) < share * 2**32

    return [form for form in forms_of(text) if not is_hidden(form)]


def _offers_and_evidence(tokens: Sequence[Token], is_seen: bool) -> tuple[list[list[Offer]], list[Evidence]]:
    if is_seen:
        offers = [offers_for(token, None) for token in tokens]
        return offers, evidence_of(tokens, offers, None)
    costs = letter_costs(tokens)
    offers = thinned_offers(tokens, costs)
    return offers, evidence_of(tokens, offers, costs if is_bare(tokens) else None)


def _sentence(example: Example, corpus: Corpus, numbers: dict[Bag, int]) -> Sentence:
    tokens, answers = example
    offers, evidence = _offers_and_evidence(tokens, corpus.is_seen)
    source = (f"source {corpus.source}",) if corpus.source else ()
    texts = [(at, offer.form.text) for at, each in enumerate(offers) for offer in each]
    stems = [bool(answers[at]) and has_stem(answers[at], text) for at, text in texts]
    words = [
        is_right and has_ending(answers[at], text, tokens[at + 1])
        for is_right, (at, text) in zip(stems, texts, strict=True)
    ]
    return Sentence(
        tokens=_numbered([token.features + source for token in evidence], numbers),
        offers=_numbered([offer for token in evidence for offer in token.offers], numbers),
        owners=np.array([at for at, _ in texts], np.int32),
        measures=np.array([row for token in evidence for row in token.measures], np.float16),
        has_stem=np.array(stems),
        has_word=np.array(words),
        importance=corpus.importance,
        is_seen=corpus.is_seen,
    )


def _numbered(bags: Iterable[Bag], numbers: dict[Bag, int]) -> NDArray[np.int32]:
    return np.array([numbers.setdefault(bag, len(numbers)) for bag in bags], np.int32)


def _pieces(sentence: Sentence) -> Iterator[Sentence]:
    """A batch holds sentences of one length, so those that are too long to have company are cut."""
    length = len(sentence.tokens)
    count = 1 + (length - 1) // _LONGEST_PIECE_TOKENS
    for start, end in pairwise(length * number // count for number in range(count + 1)):
        inside = slice(*np.searchsorted(sentence.owners, [start, end]))
        yield sentence._replace(
            tokens=sentence.tokens[start:end],
            offers=sentence.offers[inside],
            owners=sentence.owners[inside] - start,
            measures=sentence.measures[inside],
            has_stem=sentence.has_stem[inside],
            has_word=sentence.has_word[inside],
        )
