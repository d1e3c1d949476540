"""What the tagger is told of a sentence: the features of each token and each offer, and each offer's measures."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from nutq_msa.lexicon.grammar import VERBS, Form, Kind, Number, Slip
from nutq_msa.script.marks import ARABIC_WORD, skeleton
from nutq_msa.vowels.loans import foreignness
from nutq_msa.vowels.markings import Costs, ending_cost, markings_of, stem_cost
from nutq_msa.vowels.offers import DERIVED, LISTED, LOAN, Offer
from nutq_msa.vowels.tokens import Token
from nutq_msa.vowels.weights import fitted

_PREPOSITION_REACH_TOKENS = 4
_LONG_WORD_LETTERS = 9
_GREATEST_COST = 12.0
_GREATEST_LOG_ODDS = 6.0
_TYPICAL_SIZE = 4.0
"""Costs and log odds are divided by this, so that every measure is of the order of 1."""


class Measures(NamedTuple):
    """The evidence for an offer that has a size. Those of the letter networks are zero if they were not asked."""

    lexicon_cost: float
    stem_count: float
    foreignness: float
    has_preposition_next: float
    has_preposition_ahead: float
    has_opinion: float = 0.0
    stem_cost: float = 0.0
    excess_stem_cost: float = 0.0
    root_of_excess: float = 0.0
    ending_cost: float = 0.0
    root_of_ending_cost: float = 0.0


class Evidence(NamedTuple):
    """A token's features, and the features and measures of each of its offers."""

    features: tuple[str, ...]
    offers: list[tuple[str, ...]]
    measures: list[Measures]


def evidence_of(
    tokens: Sequence[Token], offers: Sequence[Sequence[Offer]], costs: Sequence[Costs] | None
) -> list[Evidence]:
    """`costs` are the letter networks', if they were asked."""
    return [
        Evidence(
            tuple(token_features(token)),
            [offer_features(offer) for offer in offers[at]],
            measures_of(offers[at], tokens, at, costs[at] if costs and token.lack else None),
        )
        for at, token in enumerate(tokens)
    ]


def token_features(token: Token) -> list[str]:
    letters = token.letters
    features = [f"token {bool(token.lack)} {token.is_last} {token.case}"]
    if token.word is None:
        return [*features, f"punctuation {letters}"]
    if not ARABIC_WORD.fullmatch(letters):
        return [*features, "latin"]
    length = min(len(letters), _LONG_WORD_LETTERS)
    return [*features, f"word {letters}", f"opens {letters[:2]}", f"closes {letters[-2:]}", f"length {length}"]


@lru_cache(maxsize=16384)
def offer_features(offer: Offer) -> tuple[str, ...]:
    form, origin = offer
    kind, prefix = form.kind.name, form.prefix
    features = [
        f"origin {origin} {kind}",
        f"role {kind} {form.role.name}",
        f"case {form.cases} {form.kind in VERBS}",
        f"case {form.cases} {kind} {form.state.name}",
        f"state {form.state.name} {prefix.article}",
        f"concord {_concord(form)}",
        f"concord {_concord(form)} {kind}",
        f"prefix {prefix.conjunction} {prefix.particle} {prefix.question}",
        f"ending {markings_of(form.text)[-1]}",
        *_particular_features(form),
    ]
    if origin in (LISTED, DERIVED) and form.lemma:
        features += [f"stem {stem_name(form)}", f"lemma {form.lemma}"]
    return tuple(features)


def names_a_word(feature: str) -> bool:
    return feature.startswith(("word ", "stem ", "lemma "))


def stem_name(form: Form) -> str:
    """The name under which a stem's count and embedding are filed."""
    return f"{form.stem or form.lemma}{'+' * (form.kind in VERBS)}{'!' * (form.kind is Kind.IMPERATIVE)}"


def _concord(form: Form) -> str:
    """Person, gender and number. A plural of things agrees as a feminine singular does."""
    if form.kind is Kind.NOUN and form.number is Number.PLURAL and not form.human:
        return "3 True SINGULAR"
    return f"{form.person} {form.feminine} {form.number.name}"


def _particular_features(form: Form) -> Iterator[str]:
    """Those that only some words have."""
    if form.pronoun:
        yield f"pronoun {form.pronoun}"
    if form.slip is not Slip.NONE:
        yield f"slip {form.slip.name}"
    if form.kind not in VERBS:
        yield f"noun {form.number.name} {form.broken} {form.human} {form.diptote}"
    if form.verb_form:
        valency, is_verb = form.valency, form.kind in VERBS
        yield f"form {form.verb_form} {form.kind.name} {form.passive}"
        yield f"objects {valency.objects} {valency.intransitive} {valency.like_kana} {is_verb} {form.passive}"
        yield f"clauses {valency.takes_anna} {valency.takes_an} {bool(valency.prepositions)} {form.passive}"


def measures_of(offers: Sequence[Offer], tokens: Sequence[Token], at: int, costs: Costs | None) -> list[Measures]:
    """Of the offers for the token `at`. `costs` are the letter networks', if they were asked."""
    ahead = [token.letters for token in tokens[at + 1 : at + 1 + _PREPOSITION_REACH_TOKENS]]
    measures = [_own_measures(offer, tokens[at], ahead) for offer in offers]
    if costs is None:
        return [Measures(*own) for own in measures]
    stem_costs = [stem_cost(offer.form.text, costs) for offer in offers]
    least = min(stem_costs)
    opinions = [
        _opinion(cost, least, ending_cost(offer.form.text, costs))
        for offer, cost in zip(offers, stem_costs, strict=True)
    ]
    return [Measures(*own, *opinion) for own, opinion in zip(measures, opinions, strict=True)]


def _own_measures(offer: Offer, token: Token, ahead: Sequence[str]) -> tuple[float, ...]:
    form, origin = offer
    count = odds = 0.0
    if origin in (LISTED, DERIVED):
        count = fitted("counts")[stem_name(form)]
    else:
        odds = foreignness(skeleton(form.stem) if origin == LOAN else token.letters)
        odds = max(-_GREATEST_LOG_ODDS, min(odds, _GREATEST_LOG_ODDS))
    prepositions = form.valency.prepositions
    governed = [_is_among(word, prepositions) for word in ahead] if prepositions else []
    return _scaled(form.cost), count / _TYPICAL_SIZE, odds / _TYPICAL_SIZE, any(governed[:1]), any(governed)


@lru_cache(maxsize=16384)
def _is_among(letters: str, prepositions: tuple[str, ...]) -> bool:
    """Whether a word may be one of the prepositions: alone, with a pronoun, or as its first letter."""
    parts = (letters, letters[:1], letters[:-1], letters[:-2])
    spellings = [skeleton(preposition) for preposition in prepositions]
    return any(spelling in parts or spelling.replace("ى", "ي") in parts[2:] for spelling in spellings)


def _opinion(of_stem: float, least: float, of_ending: float) -> tuple[float, ...]:
    excess, ending = _scaled(of_stem - least), _scaled(of_ending)
    return 1.0, _scaled(of_stem), excess, excess**0.5, ending, ending**0.5


def _scaled(cost: float) -> float:
    return max(0.0, min(cost, _GREATEST_COST)) / _TYPICAL_SIZE
