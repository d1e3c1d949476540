"""Two words typed with no space between them: لايمكن, يارب, عبدالله, أبوبكر, ديرالزور."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import product

from nutq_msa.lexicon.grammar import GENITIVE, NOMINALS, VERBS, Form, Kind, Role, Slip, State
from nutq_msa.lexicon.spelling import with_slip
from nutq_msa.script.affixes import NO_PREFIX, Prefix, prefixes_of
from nutq_msa.script.marks import skeleton

_PARTICLES = {"لا": "لَا", "ما": "مَا", "يا": "يَا"}
_NAME_OPENINGS = {
    "عبد": {"u": "عَبْدُ", "a": "عَبْدَ", "i": "عَبْدِ"},
    "أبو": {"uai": "أَبُو"},
    "ابو": {"uai": "أَبُو"},
}
_JOINED = re.compile(f"({'|'.join([*_PARTICLES, *_NAME_OPENINGS])})(..+)")
# A missing space hardly shows after a letter that does not join the next.
_RUN_ON = re.compile("(..+?)(ا?لله|الدين|(?<=[دذرزة])ال.{3,})")
_RUN_ON_COST = 4.0
_MOST_COST_OF_HALF = 3.5
_PARTICLE_COST = 2.5
_NAME_COST = 1.0
_NOUN_AFTER_NEGATIVE_COST = 2.0


def joined_forms(letters: str, forms_of: Callable[[str], Sequence[Form]]) -> Iterator[Form]:
    for prefix, rest in prefixes_of(letters):
        if prefix.article or not (match := _JOINED.fullmatch(rest)):
            continue
        first, second = match.groups()
        if first in _NAME_OPENINGS:
            yield from _names(prefix, first, forms_of(second))
        elif not prefix.particle or (prefix.particle, first) in (("بِ", "لا"), ("بِ", "ما"), ("كَ", "ما")):
            yield from _after_particle(prefix, _PARTICLES[first], forms_of(second))
    if (match := _RUN_ON.fullmatch(letters)) and not forms_of(letters):
        yield from _run_on(forms_of(match[1]), forms_of(match[2]))


def _run_on(firsts: Sequence[Form], seconds: Sequence[Form]) -> Iterator[Form]:
    """نصرالله, الحمدلله. Both words must be common ones, since a foreign name may also hold these letters."""
    for first, second in product(filter(_is_common, firsts), filter(_is_common, seconds)):
        if first.kind in NOMINALS and first.state in (State.CONSTRUCT, State.DEFINITE) and GENITIVE in second.cases:
            form = second._replace(text=f"{first.text} {second.text}", joined=first.text)
            yield with_slip(form, Slip.SPACE, first.cost + _RUN_ON_COST)


def _is_common(form: Form) -> bool:
    return form.slip is Slip.NONE and form.cost <= _MOST_COST_OF_HALF


def _after_particle(prefix: Prefix, particle: str, forms: Sequence[Form]) -> Iterator[Form]:
    """The form has the features of the second word."""
    for form in forms:
        if form.prefix.conjunction or form.prefix.question or form.kind is Kind.IMPERATIVE:
            continue
        is_noun = form.kind in (*NOMINALS, Kind.NAME)
        if particle == "يَا" and (form.kind in VERBS or form.prefix.particle):
            continue
        cost = _PARTICLE_COST + (_NOUN_AFTER_NEGATIVE_COST if is_noun and particle != "يَا" else 0.0)
        text = f"{prefix.attach(particle)} {form.text}"
        yield with_slip(form._replace(text=text, joined=particle), Slip.SPACE, cost)


def _names(prefix: Prefix, opening: str, forms: Sequence[Form]) -> Iterator[Form]:
    """The form is a name, in the case of its first word."""
    wanted = Prefix(article=opening == "عبد")
    for form in forms:
        is_god = form.lemma == "اللَّه" and form.prefix == NO_PREFIX
        is_complement = form.kind in (*NOMINALS, Kind.NAME) and GENITIVE in form.cases and not form.pronoun
        if not is_complement or form.state is State.CONSTRUCT or not (is_god or form.prefix == wanted):
            continue
        for cases, first in _NAME_OPENINGS[opening].items():
            if prefix.particle and GENITIVE not in cases:
                continue
            name = f"{skeleton(first)} {form.lemma}"
            text = f"{prefix.attach(first)} {form.text}"
            person = Form(text, Kind.NAME, cases, prefix=prefix, lemma=name, stem=name, role=Role.PERSON, human=True)
            yield with_slip(person._replace(joined=first), Slip.SPACE, form.cost + _NAME_COST)
