"""The forms that a token may be, each with where it came from."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from nutq.script import FATHATAN
from nutq_msa.lexicon.analysis import forms_of, patterned_forms_of
from nutq_msa.lexicon.grammar import FUNCTION_WORDS, NOMINALS, Form, Kind, Role, Slip, Source, State
from nutq_msa.script.marks import ARABIC_WORD
from nutq_msa.script.typed import Lack, lack_of
from nutq_msa.vowels.guessing import guessed_forms, loan_forms, surface_forms
from nutq_msa.vowels.markings import Costs, stem_cost
from nutq_msa.vowels.tokens import Token

Lexicon = Callable[[str], Sequence[Form]]

LISTED, DERIVED, PATTERN, GUESS, LOAN = "listed", "derived", "pattern", "guess", "loan"

# A listed reading whose own cost and whose marks' come to more than this has guesses as rivals.
_DOUBTFUL_COST = 4.0
# The log odds of being foreign above which a word may be a loan: as a rule, and if its listed readings are
# doubtful or its neighbour is foreign.
_FOREIGN_IF_LISTED, _FOREIGN_IF_DOUBTFUL = 0.0, -3.5
_MOST_PATTERNS = 16


class Offer(NamedTuple):
    form: Form
    origin: str


def offers_for(token: Token, costs: Costs | None, lexicon: Lexicon = forms_of) -> list[Offer]:
    """With no `costs`, nothing is guessed, and a word that no list has is offered as it was typed."""
    if not ARABIC_WORD.fullmatch(token.text):
        return [Offer(Form(token.text, Kind.NAME, role=Role.FOREIGN), LISTED)]
    forms = lexicon(token.text)
    if not token.lack or (costs is None and not forms):
        return [Offer(form, LISTED) for form in forms or surface_forms(token.text)]
    forms = [*forms, *_counted_without_alif(token)]
    offers = [Offer(form, LISTED if form.source is Source.LISTED else DERIVED) for form in forms]
    is_function_word = forms and forms[0].kind in FUNCTION_WORDS and forms[0].slip is Slip.NONE
    if costs is not None and not is_function_word:
        offers += _guesses(token, costs, min([_cost(form, costs) for form in forms], default=math.inf))
    return _counted(offers, token.case) if token.case else offers


def _cost(form: Form, costs: Costs) -> float:
    return form.cost + stem_cost(form.text, costs)


def _guesses(token: Token, costs: Costs, listed_cost: float) -> list[Offer]:
    offers = []
    least_foreignness = _FOREIGN_IF_LISTED
    if listed_cost > _DOUBTFUL_COST:
        patterned = sorted(patterned_forms_of(token.text), key=lambda form: _cost(form, costs))
        offers += [Offer(form, PATTERN) for form in patterned[:_MOST_PATTERNS]]
        offers += [Offer(form, GUESS) for form in guessed_forms(token.text, costs)]
        least_foreignness = _FOREIGN_IF_DOUBTFUL if listed_cost < math.inf else -math.inf
    if token.is_beside_foreign and not token.letters.startswith("ال"):
        least_foreignness = min(least_foreignness, _FOREIGN_IF_DOUBTFUL)
    if token.lack is Lack.VOWELS or (lack_of(token.text) is Lack.VOWELS and listed_cost > _DOUBTFUL_COST):
        offers += [Offer(form, LOAN) for form in loan_forms(token.text, least_foreignness)]
    return offers


def _counted_without_alif(token: Token) -> list[Form]:
    """A counted noun is often typed as it is said: 50 ريال for ريالا."""
    if not token.case or token.text != token.letters:
        return []
    with_alif = [form for form in forms_of(token.text + "ا") if form.text.endswith(FATHATAN + "ا")]
    return [form._replace(text=form.text[:-1]) for form in with_alif]


def _counted(offers: list[Offer], case: str) -> list[Offer]:
    """A counted noun is indefinite, and has the case that its number gives it. Only an unlisted one may be a loan."""
    fitting = [
        offer
        for offer in offers
        if case in offer.form.cases and offer.form.state in (State.INDEFINITE, State.CONSTRUCT)
    ]
    nouns = [offer for offer in fitting if offer.form.kind in NOMINALS]
    listed = [offer for offer in nouns if offer.origin in (LISTED, DERIVED)]
    return listed or [*nouns, *(offer for offer in fitting if offer.origin == LOAN)] or offers
