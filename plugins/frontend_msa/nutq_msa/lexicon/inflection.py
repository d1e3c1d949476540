"""Which prefixes, endings and pronouns go together on a stem, and what each costs."""

from collections.abc import Iterator, Sequence

from nutq.script import KASRA, SHADDA
from nutq_msa.lexicon.grammar import (
    ANY_CASE,
    GENITIVE,
    INDICATIVE,
    JUSSIVE,
    NOMINALS,
    NOMINATIVE,
    SUBJUNCTIVE,
    VERBS,
    Form,
    Kind,
    Number,
    Role,
    State,
)
from nutq_msa.lexicon.stems import PERSON_LETTER, Ending, Stem
from nutq_msa.script.affixes import COMMAND, EMPHASIS, FUTURE, Prefix, with_pronoun
from nutq_msa.script.hamza import seated

_PRONOUN_COSTS = {"": 0.0, "كَ": 1.5, "كِ": 4.0, "ي": 1.0, "كُمَا": 2.5, "هُنَّ": 2.0, "كُنَّ": 5.0}
_PRONOUN_COST = 0.7
_ADJECTIVE_WITH_PRONOUN_COST = 1.0
_PREFIX_COSTS = {"": 0.0, "وَ": 0.5, "فَ": 2.0, "بِ": 1.0, "لِ": 1.0, "كَ": 3.0, FUTURE: 0.5, EMPHASIS: 4.5, COMMAND: 1.0}
_QUESTION_COST = 5.0
_QUESTION_BEFORE_NEGATIVE_COST = 1.0
_COMMAND_WITH_KASRA_COST = 3.0
_EMPHASIS_ELSEWHERE_COST = 2.0

_MOODS_AFTER = {FUTURE: INDICATIVE, "لِ": SUBJUNCTIVE + JUSSIVE, COMMAND: JUSSIVE, EMPHASIS: INDICATIVE}
_TAKE_PREPOSITIONS = (*NOMINALS, Kind.NAME, Kind.PRONOUN)


def whole_word(prefixes: Sequence[Prefix], stem: Stem) -> Iterator[Form]:
    """The forms of a word that takes no ending and no article."""
    for prefix in prefixes:
        if not prefix.article and (cases := _cases_after(prefix, stem.form, stem.form.cases)):
            cost = stem.form.cost + _cost_of(prefix, stem.form, cases)
            yield stem.form._replace(text=prefix.attach(stem.text), cases=cases, prefix=prefix, cost=cost)


def inflected(prefixes: Sequence[Prefix], stem: Stem, ending: Ending, pronoun: str) -> Iterator[Form]:
    """The forms of a stem with an ending and, if one is given, a pronoun."""
    states = [state for state in ending.states if (state is State.WITH_PRONOUN) == bool(pronoun)]
    if not states:
        return
    form = stem.form._replace(**ending.features) if ending.features else stem.form
    text = stem.text.replace(PERSON_LETTER, ending.opening) + ending.text
    if not _has_subject(form) or (pronoun and not _takes_pronoun(form, text, pronoun)):
        return
    cost = form.cost + ending.cost + _pronoun_cost(form, pronoun)
    all_cases = ANY_CASE if pronoun == "ي" and form.number is not Number.DUAL else ending.cases
    if pronoun:
        text = with_pronoun(text, pronoun)
    elif form.pronoun:  # The ending holds it: أَبِي, يَدَيَّ.
        states, pronoun = [State.WITH_PRONOUN], form.pronoun
    text = seated(text)
    for prefix in prefixes:
        if cases := _cases_after(prefix, form, all_cases):
            total = cost + _cost_of(prefix, form, cases)
            for state in states:
                if (state is State.DEFINITE) == prefix.article:
                    written = prefix.attach(text)
                    yield form._replace(
                        text=written, cases=cases, state=state, prefix=prefix, pronoun=pronoun, cost=total
                    )


def _has_subject(form: Form) -> bool:
    """The passive of a verb with no object is impersonal: يُعْتَمَدُ عَلَيْهَا."""
    if not form.passive or form.valency.objects:
        return True
    return form.person == 3 and form.number is Number.SINGULAR and not form.feminine


def _takes_pronoun(form: Form, text: str, pronoun: str) -> bool:
    if form.kind in VERBS:
        is_reflexive = form.person == 2 and pronoun.startswith("ك") and form.valency.objects < 2
        return pronoun != "ي" and form.valency.objects > form.passive and not is_reflexive
    if pronoun == "ي":
        return text.rstrip(SHADDA).endswith((KASRA, "ا"))
    return pronoun != "نِي"


def _pronoun_cost(form: Form, pronoun: str) -> float:
    cost = _PRONOUN_COSTS.get(pronoun, _PRONOUN_COST)
    if pronoun and form.kind is Kind.ADJECTIVE and form.role is not Role.ELATIVE:
        return cost + _ADJECTIVE_WITH_PRONOUN_COST
    return cost


def _cases_after(prefix: Prefix, form: Form, cases: str) -> str:
    """Those of the cases or moods that a prefix leaves open."""
    if prefix.question and form.kind is Kind.IMPERATIVE:
        return ""
    if not prefix.particle:
        return cases
    if form.kind is Kind.IMPERFECT:
        allowed = _MOODS_AFTER.get(prefix.particle, "")
    elif prefix.particle == EMPHASIS and form.kind is Kind.PERFECT:
        allowed = cases
    elif prefix.particle == EMPHASIS:
        allowed = NOMINATIVE if form.kind in (*NOMINALS, Kind.PRONOUN) else ""
    elif prefix.particle in (FUTURE, COMMAND):
        allowed = ""
    else:
        is_adverbial = form.kind is Kind.PREPOSITION and cases == GENITIVE  # لِبَعْدِ
        allowed = GENITIVE if form.kind in _TAKE_PREPOSITIONS or is_adverbial else ""
    return "".join([case for case in cases if case in allowed])


def _cost_of(prefix: Prefix, form: Form, cases: str) -> float:
    cost = _PREFIX_COSTS[prefix.conjunction] + _PREFIX_COSTS[prefix.particle]
    if prefix.particle == "لِ" and cases == JUSSIVE:
        cost += _COMMAND_WITH_KASRA_COST
    if prefix.particle == EMPHASIS and form.kind is not Kind.PERFECT:
        cost += _EMPHASIS_ELSEWHERE_COST
    if prefix.question:
        cost += _QUESTION_BEFORE_NEGATIVE_COST if form.role is Role.NEGATIVE else _QUESTION_COST
    return cost
