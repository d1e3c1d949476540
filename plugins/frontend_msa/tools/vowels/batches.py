"""The features that are common enough to be fitted, and batches of sentences as tensors."""

import random
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import torch
from encoding import Encoded, Sentence

from nutq_msa.vowels.evidence import Measures, names_a_word

_LEAST_WORD_COUNT = 2.0
_COUNT_IF_SEEN = 0.4
"""What a sentence adds to its words' counts if it is from a corpus that the letter networks know. Others add 1."""
_WORD_DROPOUT = 0.1
_OPINION = slice(Measures._fields.index("has_opinion"), None)
_OPINION_DROPOUT = 0.15
_SHARE_WITH_TYPED_MARKS = 0.03


class Vocabulary:
    """`table` has the numbers of each bag's features, padded with -1. The rarer a word, the greater its `dropout`."""

    def __init__(self, encoded: Encoded) -> None:
        counts = _feature_counts(encoded)
        self.features = sorted(name for name in counts if counts[name] >= _LEAST_WORD_COUNT or not names_a_word(name))
        self.is_word = torch.tensor([names_a_word(name) for name in self.features])
        rarity = 1 / (1 + torch.tensor([counts[name] for name in self.features]))
        self.dropout = self.is_word * (_WORD_DROPOUT + (1 - _WORD_DROPOUT) * rarity)
        numbers = {name: number for number, name in enumerate(self.features)}
        self.table = np.full((len(encoded.bags), max(map(len, encoded.bags))), -1, np.int32)
        for row, bag in zip(self.table, encoded.bags, strict=True):
            row[: len(bag)] = [numbers.get(name, -1) for name in bag]


def _feature_counts(encoded: Encoded) -> dict[str, float]:
    """A sentence counts once, however many of its offers have the feature."""
    counts: dict[str, float] = defaultdict(float)
    for sentence in encoded.sentences:
        bags = [*sentence.tokens.tolist(), *sentence.offers.tolist()]
        for name in {name for bag in bags for name in encoded.bags[bag]}:
            counts[name] += _COUNT_IF_SEEN if sentence.is_seen else 1.0
    return counts


class Batch(NamedTuple):
    """Sentences of one `length`, end to end.

    The bags of the tokens, and then of the offers, begin at `starts` in `places`, which points into `features`.
    `is_allowed` rules out the wrong stems of a few tokens, as typed marks would.
    """

    length: int
    features: torch.Tensor
    places: torch.Tensor
    starts: torch.Tensor
    importance: torch.Tensor
    owners: torch.Tensor
    measures: torch.Tensor
    is_allowed: torch.Tensor
    has_stem: torch.Tensor
    has_word: torch.Tensor

    @property
    def tokens(self) -> int:
        return len(self.importance)

    def sums(self, values: torch.Tensor) -> torch.Tensor:
        """Over each token's offers."""
        return values.new_zeros(self.tokens, *values.shape[1:]).index_add(0, self.owners, values)

    def spread(self, values: torch.Tensor) -> torch.Tensor:
        """Each token's value for each of its offers."""
        return values.index_select(0, self.owners)


def grouped(sentences: Iterable[Sentence], tokens: int, chance: random.Random) -> list[list[Sentence]]:
    """Groups of about so many tokens, each of sentences of one length, in a random order."""
    by_length: dict[int, list[Sentence]] = {}
    for sentence in sentences:
        by_length.setdefault(len(sentence.tokens), []).append(sentence)
    groups = []
    for length, alike in by_length.items():
        chance.shuffle(alike)
        count = max(1, round(len(alike) * length / tokens))
        groups += [alike[first::count] for first in range(count)]
    chance.shuffle(groups)
    return groups


def batch_of(sentences: Sequence[Sentence], vocabulary: Vocabulary, chance: random.Random) -> Batch:
    length = len(sentences[0].tokens)
    bags = vocabulary.table[np.concatenate([each.tokens for each in sentences] + [each.offers for each in sentences])]
    features, places = np.unique(bags[bags >= 0], return_inverse=True)
    sizes = (bags >= 0).sum(axis=1)
    owners = np.concatenate([each.owners + number * length for number, each in enumerate(sentences)])
    has_stem = np.concatenate([each.has_stem for each in sentences])
    is_typed = np.array([chance.random() < _SHARE_WITH_TYPED_MARKS for _ in range(length * len(sentences))])
    is_typed &= np.bincount(owners, has_stem) > 0
    return Batch(
        length=length,
        features=torch.tensor(features, dtype=torch.long),
        places=torch.tensor(places),
        starts=torch.tensor(sizes.cumsum() - sizes),
        importance=torch.tensor([each.importance for each in sentences]).repeat_interleave(length),
        owners=torch.tensor(owners, dtype=torch.long),
        measures=torch.cat([_measures(each, chance) for each in sentences]),
        is_allowed=torch.tensor(has_stem | ~is_typed[owners]),
        has_stem=torch.tensor(has_stem),
        has_word=torch.tensor(np.concatenate([each.has_word for each in sentences])),
    )


def _measures(sentence: Sentence, chance: random.Random) -> torch.Tensor:
    """At times without the letter networks' opinion, which nearly vowelled text does not have."""
    measures = torch.tensor(sentence.measures, dtype=torch.float)
    if chance.random() < _OPINION_DROPOUT:
        measures[:, _OPINION] = 0
    return measures
