"""One network of `nutq_msa.vowels.tagger` in PyTorch, and its arrays as the tagger stores them."""

from collections.abc import Iterator

import torch
from batches import Batch, Vocabulary
from torch import Tensor, nn

from nutq_msa.vowels.evidence import Measures
from nutq_msa.vowels.tagger import AFFINITY_WEIGHT, LAYERS

_EMBEDDING_SIZE, _STATE_SIZE = 64, 96
_DROPOUT = 0.3
_GRAMMAR_SPREAD, _WORD_SPREAD = 0.08, 0.008
_RULED_OUT = -1e4
_FIRST_WEIGHTS = Measures(-2.0, 2.0, 0.0, 0.0, 0.0, excess_stem_cost=-1.5, ending_cost=-0.8)


class _Layer(nn.Module):
    def __init__(self, input_size: int) -> None:
        super().__init__()
        self.lstm = nn.LSTM(input_size + _EMBEDDING_SIZE, _STATE_SIZE, bidirectional=True, batch_first=True)
        self.context = nn.Linear(4 * _STATE_SIZE + 2 * _EMBEDDING_SIZE, 2 * _EMBEDDING_SIZE)
        self.judge = nn.Linear(_EMBEDDING_SIZE, 1)

    def states(self, rows: Tensor, batch: Batch) -> Tensor:
        states: Tensor = self.lstm(_dropped(rows).unflatten(0, (-1, batch.length)))[0]
        return states.flatten(0, 1)

    def scores(self, states: Tensor, means: Tensor, offers: Tensor, batch: Batch) -> Tensor:
        context = self.context(_dropped(_with_neighbours(states, means, batch.length)))
        wanted, shift = map(batch.spread, context.chunk(2, dim=1))
        scores: Tensor = AFFINITY_WEIGHT * (offers * wanted).sum(dim=1) + self.judge((offers + shift).relu())[:, 0]
        return scores


class Network(nn.Module):
    """It is only ever trained, so its dropout is always on."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        super().__init__()
        spreads = torch.where(vocabulary.is_word, _WORD_SPREAD, _GRAMMAR_SPREAD)
        embeddings = spreads[:, None] * torch.randn(len(spreads), _EMBEDDING_SIZE)
        self.embeddings = nn.Parameter(embeddings)
        self.feature_dropout = vocabulary.dropout
        self.projection = nn.Linear(len(Measures._fields), _EMBEDDING_SIZE)
        self.by_measures = nn.Linear(len(Measures._fields), 1)
        self.by_measures.weight.data[0] = torch.tensor(_FIRST_WEIGHTS)
        self.by_features = nn.Linear(_EMBEDDING_SIZE, 1)
        self.layers = nn.ModuleList(_Layer(2 * _STATE_SIZE if number else _EMBEDDING_SIZE) for number in range(LAYERS))

    def forward(self, batch: Batch) -> list[Tensor]:
        """The offers' probabilities: alone, and then after each layer."""
        embeddings = nn.functional.embedding(batch.features, self.embeddings, sparse=True)
        is_kept = torch.rand(len(embeddings)) > self.feature_dropout[batch.features]
        bags = nn.functional.embedding_bag(batch.places, embeddings * is_kept[:, None], batch.starts, mode="sum")
        states, offers = bags[: batch.tokens], bags[batch.tokens :] + self.projection(batch.measures)
        own_scores = (self.by_measures(batch.measures) + self.by_features(offers.relu()))[:, 0]
        own_scores = own_scores + _RULED_OUT * ~batch.is_allowed
        stages = [_softmax(own_scores, batch)]
        for layer in self.layers:
            means = batch.sums(offers * stages[-1][:, None])
            states = layer.states(torch.cat([states, means], dim=1), batch)
            stages.append(_softmax(own_scores + layer.scores(states, means, offers, batch), batch))
        return stages

    def arrays(self) -> Iterator[tuple[str, Tensor]]:
        """Matrices are turned so that they multiply rows."""
        yield "embeddings", self.embeddings
        for name, part in self.named_modules():
            if isinstance(part, nn.Linear):
                yield f"{name}.weight", part.weight.T
                yield f"{name}.bias", part.bias
            elif isinstance(part, nn.LSTM):
                inputs, recurrent, *biases = map(torch.stack, zip(*part.all_weights, strict=True))
                yield f"{name}.weight", inputs.mT
                yield f"{name}.recurrent", recurrent.mT
                yield f"{name}.bias", biases[0] + biases[1]


def _with_neighbours(states: Tensor, means: Tensor, length: int) -> Tensor:
    before, after = (torch.cat([half, means], dim=1).unflatten(0, (-1, length)) for half in states.chunk(2, dim=1))
    edge = torch.zeros_like(before[:, :1])
    neighbours = torch.cat([torch.hstack([edge, before[:, :-1]]), torch.hstack([after[:, 1:], edge])], dim=2)
    return torch.cat([states, neighbours.flatten(0, 1)], dim=1)


def _softmax(scores: Tensor, batch: Batch) -> Tensor:
    best = scores.new_zeros(batch.tokens).scatter_reduce(0, batch.owners, scores.detach(), "amax", include_self=False)
    odds = (scores - batch.spread(best)).exp()
    return odds / batch.spread(batch.sums(odds))


def _dropped(rows: Tensor) -> Tensor:
    """Dropout, which is quicker on a CPU this way than by PyTorch's own."""
    return rows * ((torch.rand(rows.shape) > _DROPOUT) / (1 - _DROPOUT))
