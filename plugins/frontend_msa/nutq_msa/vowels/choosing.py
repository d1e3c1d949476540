"""The readings of each token of a sentence, with their probabilities."""

from collections.abc import Sequence
from typing import NamedTuple

from nutq_msa.lexicon.grammar import Form
from nutq_msa.vowels.markings import Costs, markings_of, stem_cost
from nutq_msa.vowels.offers import Offer, offers_for
from nutq_msa.vowels.tokens import Token, is_bare, letter_costs

_LEAST_PROBABILITY = 1e-12


class Reading(NamedTuple):
    """A form, the probability of its stem, and that of its ending if the stem is right.

    `objection` is what the stem's marks cost in the letter networks' opinion.
    """

    form: Form
    origin: str
    stem_probability: float = 1.0
    ending_probability: float = 1.0
    objection: float = 0.0


def read_tokens(tokens: Sequence[Token]) -> list[list[Reading]]:
    """As `readings_of`. The tagger is not loaded for a sentence that leaves nothing to choose."""
    costs = letter_costs(tokens)
    offers = [offers_for(token, rows) if token.lack else [] for token, rows in zip(tokens, costs, strict=True)]
    if all(offer.form.text == each[0].form.text for each in offers for offer in each):
        return [_ranked(each[:1], [1.0], rows) if each else [] for each, rows in zip(offers, costs, strict=True)]
    offers = [each or offers_for(token, rows) for each, token, rows in zip(offers, tokens, costs, strict=True)]
    return readings_of(tokens, offers, costs)


def readings_of(
    tokens: Sequence[Token], offers: Sequence[Sequence[Offer]], costs: Sequence[Costs]
) -> list[list[Reading]]:
    """For each token that lacks marks, the chosen reading and then its rivals."""
    from nutq_msa.vowels.evidence import evidence_of
    from nutq_msa.vowels.tagger import fitted_tagger

    shares = fitted_tagger().probabilities(evidence_of(tokens, offers, costs if is_bare(tokens) else None))
    return [_ranked(offers[at], shares[at], costs[at]) if token.lack else [] for at, token in enumerate(tokens)]


def _ranked(offers: Sequence[Offer], shares: Sequence[float], costs: Costs) -> list[Reading]:
    """By stem, and then by ending. Offers that have the same marks pool their shares under the likeliest of them."""
    likeliest: dict[tuple[int, ...], Offer] = {}
    word_shares: dict[tuple[int, ...], float] = {}
    stem_shares: dict[tuple[int, ...], float] = {}
    for offer, share in sorted(zip(offers, shares, strict=True), key=lambda pair: pair[1], reverse=True):
        marks = markings_of(offer.form.text)
        likeliest.setdefault(marks, offer)
        word_shares[marks] = word_shares.get(marks, 0.0) + share
        stem_shares[marks[:-1]] = stem_shares.get(marks[:-1], _LEAST_PROBABILITY) + share
    readings = []
    for marks, (form, origin) in likeliest.items():
        stem_share = stem_shares[marks[:-1]]
        readings.append(Reading(form, origin, stem_share, word_shares[marks] / stem_share, stem_cost(form.text, costs)))
    return sorted(readings, key=lambda reading: (reading.stem_probability, reading.ending_probability), reverse=True)
