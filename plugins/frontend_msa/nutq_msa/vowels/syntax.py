"""How well the reading of one word suits that of the word before it."""

from collections.abc import Sequence
from typing import NamedTuple

from nutq.script import FATHA
from nutq_msa.lexicon.grammar import (
    ACCUSATIVE,
    GENITIVE,
    INDICATIVE,
    JUSSIVE,
    NOMINALS,
    NOMINATIVE,
    SUBJUNCTIVE,
    VERBS,
    Form,
    Kind,
    State,
)
from nutq_msa.script.affixes import NO_PREFIX

Choices = Sequence[tuple[float, Form]]

_WRONG = 8.0
_UNLIKELY = 3.0
_UNUSUAL = 1.0

_CAN_BE_GOVERNED = (*NOMINALS, Kind.NAME, Kind.PRONOUN, Kind.UNKNOWN)
_OPENS_CLAUSE = (Kind.BEFORE_ACCUSATIVE, Kind.BEFORE_SUBJUNCTIVE)
_MOOD_AFTER = {Kind.BEFORE_SUBJUNCTIVE: SUBJUNCTIVE, Kind.BEFORE_JUSSIVE: JUSSIVE, Kind.BEFORE_VERB: INDICATIVE}
_TEENS = ("عَشَرَ", "عَشْرَةَ")
_OPENING = Form("", Kind.PARTICLE)


class _Path(NamedTuple):
    cost: float
    form: Form
    earlier: "_Path | None"


def best_forms(choices: Sequence[Choices], breaks: Sequence[bool]) -> list[Form]:
    """The cheapest choice of a form for each word. `breaks` says which words have punctuation after them."""
    paths = [_Path(0.0, _OPENING, None)]
    for forms, follows_break, is_break in zip(choices, [True, *breaks], breaks, strict=False):
        extended = []
        for cost, form in forms:
            totals = [path.cost + _penalty(_OPENING if follows_break else path.form, form) for path in paths]
            least = min(totals)
            dangles = is_break and form.state is State.CONSTRUCT
            extended.append(_Path(least + cost + _UNLIKELY * dangles, form, paths[totals.index(least)]))
        paths = extended
    path, chosen = min(paths, key=lambda path: path.cost), []
    while path.earlier:
        chosen.append(path.form)
        path = path.earlier
    return chosen[::-1]


def _penalty(before: Form, form: Form) -> float:
    if form.lemma in _TEENS and before.kind in NOMINALS:  # ثَلَاثَةَ عَشَرَ
        return 0.0 if before.cases == ACCUSATIVE and before.state is not State.INDEFINITE else _WRONG + _UNLIKELY
    if before.kind is Kind.PREPOSITION or before.state is State.CONSTRUCT:
        return _as_governed(form, GENITIVE)
    if before.kind is Kind.BEFORE_ACCUSATIVE:
        return _UNUSUAL if form.kind in (Kind.PREPOSITION, Kind.PARTICLE) else _as_governed(form, ACCUSATIVE)
    if before.kind in _MOOD_AFTER:
        return _as_verb_after(before.kind, form)
    if form.kind is Kind.NAME and before.kind in VERBS and form.prefix == NO_PREFIX:
        return _as_name_after(before, form)
    if form.kind is Kind.IMPERFECT:
        return _as_free_imperfect(before, form)
    if form.kind in NOMINALS and not form.prefix.particle:
        return _as_free_noun(before, form)
    return _UNLIKELY if before.kind in VERBS and form.kind is Kind.PERFECT and not form.prefix.conjunction else 0.0


def _as_governed(form: Form, case: str) -> float:
    if form.prefix.conjunction or form.prefix.particle:
        return _WRONG if form.kind is not Kind.UNKNOWN else _UNLIKELY
    if form.kind in _CAN_BE_GOVERNED:
        return 0.0 if case in form.cases else _WRONG
    if form.kind in _OPENS_CLAUSE and case == GENITIVE:
        return 0.0
    return _WRONG if form.kind in VERBS else _UNLIKELY


def _as_verb_after(particle: Kind, form: Form) -> float:
    if form.prefix.conjunction or form.prefix.particle:
        return _WRONG
    if form.kind is Kind.IMPERFECT:
        return 0.0 if _MOOD_AFTER[particle] in form.cases else _WRONG
    if form.kind is Kind.PERFECT:
        return {Kind.BEFORE_VERB: 0.0, Kind.BEFORE_SUBJUNCTIVE: _UNUSUAL}.get(particle, _WRONG)
    return _UNLIKELY if form.kind in (Kind.UNKNOWN, Kind.PARTICLE) else _WRONG


def _as_name_after(verb: Form, name: Form) -> float:
    """A declined name is the likely subject of a perfect that shows none: رَضِيَ اللَّهُ, رَحِمَهُ اللَّهُ."""
    if name.cases == GENITIVE:
        return _WRONG
    is_third_person = verb.text.endswith((FATHA, "ى")) or verb.state is State.WITH_PRONOUN
    return _UNLIKELY * (verb.kind is Kind.PERFECT and is_third_person and NOMINATIVE not in name.cases)


def _as_free_imperfect(before: Form, form: Form) -> float:
    """Another mood than the indicative needs a cause, such as the لَا of a prohibition."""
    if INDICATIVE in form.cases or form.prefix.particle:
        return 0.0
    return _UNUSUAL if before.lemma in ("لَا", "إِنْ", "حَتَّى", "أَلَّا") else _UNLIKELY


def _as_free_noun(before: Form, form: Form) -> float:
    if before.kind in NOMINALS:
        agrees = any(case in before.cases for case in form.cases)
        is_alike = (before.state is State.INDEFINITE) == (form.state is State.INDEFINITE)
        if form.prefix.conjunction:
            return 0.0 if agrees else _UNUSUAL
        if form.kind is Kind.ADJECTIVE and is_alike and form.state is not State.CONSTRUCT:
            return 0.0 if agrees else _UNLIKELY
        is_second_term = form.kind is Kind.NOUN and before.state is State.INDEFINITE
        return _UNLIKELY if is_second_term or (form.cases == GENITIVE and not is_alike) else _UNUSUAL
    if before is _OPENING:
        return _UNUSUAL * ((NOMINATIVE not in form.cases) + (form.state is not State.DEFINITE))
    return _WRONG if before.kind in VERBS and form.cases == GENITIVE else 0.0
