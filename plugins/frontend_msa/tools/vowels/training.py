"""Fitting the tagger's networks, and storing them."""

import random
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import torch
from batches import Batch, Vocabulary, batch_of, grouped
from encoding import Sentence
from network import Network
from numpy.typing import NDArray

Arrays = dict[str, NDArray[Any]]


class Phase(NamedTuple):
    """`seen_share` is how much of the text that the letter networks know is drawn for each epoch."""

    epochs: int
    seen_share: float
    rate: float
    embedding_rate: float


_PHASES = (
    Phase(epochs=2, seen_share=1.0, rate=3e-3, embedding_rate=6e-3),
    Phase(epochs=4, seen_share=0.12, rate=2e-3, embedding_rate=4e-3),
)
_BATCH_TOKENS = 600
_WARM_UP_SHARE = 0.03
_WEIGHT_DECAY = 0.08
_GREATEST_GRADIENT = 1.0
_STAGE_WEIGHTS = (0.1, 0.3, 1.0)
_STEM_WEIGHT = 0.5
_LEAST_PROBABILITY = 1e-7
_GREATEST_BYTE = 127
_STORED_FEATURES = 40_000


def fit_network(sentences: Sequence[Sentence], vocabulary: Vocabulary, seed: int) -> Arrays:
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    torch.manual_seed(seed)
    chance = random.Random(seed)
    network = Network(vocabulary)
    for phase in _PHASES:
        groups = [group for _ in range(phase.epochs) for group in _epoch(sentences, phase, chance)]
        batches = (batch_of(group, vocabulary, chance) for group in groups)
        _descend(network, batches, len(groups), phase)
    return {name: tensor.detach().numpy() for name, tensor in network.arrays()}


def _epoch(sentences: Sequence[Sentence], phase: Phase, chance: random.Random) -> list[list[Sentence]]:
    drawn = [each for each in sentences if not each.is_seen or chance.random() < phase.seen_share]
    return grouped(drawn, _BATCH_TOKENS, chance)


def _descend(network: Network, batches: Iterator[Batch], steps: int, phase: Phase) -> None:
    """The rates rise briefly, and then fall evenly to nothing."""
    dense = [parameter for parameter in network.parameters() if parameter is not network.embeddings]
    optimizers = [
        torch.optim.AdamW(dense, betas=(0.9, 0.98), weight_decay=_WEIGHT_DECAY, fused=True),
        torch.optim.SparseAdam([network.embeddings], betas=(0.8, 0.99), eps=1e-5),
    ]
    for step, batch in enumerate(batches):
        progress = (step + 0.5) / steps
        network.zero_grad()
        _loss(network(batch), batch).backward()
        torch.nn.utils.clip_grad_norm_(dense, _GREATEST_GRADIENT)
        for optimizer, rate in zip(optimizers, (phase.rate, phase.embedding_rate), strict=True):
            optimizer.param_groups[0]["lr"] = rate * min(progress / _WARM_UP_SHARE, 1 - progress)
            optimizer.step()


def _loss(stages: Sequence[torch.Tensor], batch: Batch) -> torch.Tensor:
    loss = _STEM_WEIGHT * _surprise(stages[-1], batch.has_stem, batch)
    for weight, shares in zip(_STAGE_WEIGHTS, stages, strict=True):
        loss = loss + weight * _surprise(shares, batch.has_word, batch)
    return loss / _BATCH_TOKENS


def _surprise(shares: torch.Tensor, is_right: torch.Tensor, batch: Batch) -> torch.Tensor:
    """The negative log probability of the right offers, summed over the tokens that have any."""
    has_answer = batch.sums(is_right.float()) > 0
    right_shares = batch.sums(shares * is_right) + _LEAST_PROBABILITY
    return -(right_shares.log() * has_answer * batch.importance).sum()


def stored(networks: Sequence[Mapping[str, NDArray[Any]]], vocabulary: Vocabulary) -> Arrays:
    """What `Tagger` is made from. A feature's embeddings are bytes with one scale, and all else is half precision."""
    arrays: Arrays = {name: np.stack([each[name] for each in networks]).astype(np.float16) for name in networks[0]}
    embeddings = np.stack([each["embeddings"] for each in networks], axis=1)
    arrays["scales"] = np.abs(embeddings).max(axis=(1, 2)) / _GREATEST_BYTE
    arrays["embeddings"] = np.round(embeddings / arrays["scales"][:, None, None]).astype(np.int8)
    arrays["features"] = np.frombuffer("\n".join(vocabulary.features).encode(), np.uint8)
    return pruned(arrays)


def pruned(arrays: Arrays, count: int = _STORED_FEATURES) -> Arrays:
    """With only the features that have the largest embeddings. The rest are rare words, of which little was learned."""
    sizes = arrays["scales"] * np.linalg.norm(arrays["embeddings"].astype(np.float32), axis=(1, 2))
    kept = np.sort(np.argsort(-sizes)[:count])
    features = arrays["features"].tobytes().split(b"\n")
    names = np.frombuffer(b"\n".join(features[row] for row in kept), np.uint8)
    return {**arrays, "features": names, "embeddings": arrays["embeddings"][kept], "scales": arrays["scales"][kept]}
