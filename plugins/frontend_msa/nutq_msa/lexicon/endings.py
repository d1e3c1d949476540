"""The endings that each class of stem takes."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import NamedTuple

from nutq_msa.lexicon.grammar import ANY_CASE, Kind, Number, State
from nutq_msa.script.marks import MARK_OF, TANWEEN_OF, skeleton

INDEFINITE, DEFINITE, CONSTRUCT, WITH_PRONOUN = EVERY_STATE = tuple(State)
_BOUND = (DEFINITE, CONSTRUCT, WITH_PRONOUN)
_ANNEXED = (CONSTRUCT, WITH_PRONOUN)
_FREE = (INDEFINITE, DEFINITE)
_ALONE = (INDEFINITE,)
_WITH_OBJECT = (WITH_PRONOUN,)


class Ending(NamedTuple):
    """`kind`, `number` and `feminine` replace those of the stem. `persons` are an imperfect's first letters."""

    text: str
    cases: str = ANY_CASE
    states: tuple[State, ...] = (INDEFINITE, WITH_PRONOUN)
    cost: float = 0.0
    kind: Kind | None = None
    number: Number | None = None
    feminine: bool | None = None
    persons: str = "يتنأ"


def _rarer(cost: float, endings: Iterable[Ending]) -> list[Ending]:
    return [ending._replace(cost=ending.cost + cost) for ending in endings]


def _declined(infix: str = "", bound: tuple[State, ...] = _BOUND, alif: str = "ا") -> Iterator[Ending]:
    for case in ANY_CASE:
        yield Ending(infix + MARK_OF[case], case, bound)
        yield Ending(infix + TANWEEN_OF[case] + alif * (case == "a"), case, _ALONE)


def _diptote(infix: str = "") -> list[Ending]:
    return [Ending(infix + "ُ", "u", _ALONE), Ending(infix + "َ", "ai", _ALONE)]


def _before_pronoun(infix: str) -> list[Ending]:
    return [Ending(infix + MARK_OF[case], case, _WITH_OBJECT) for case in ANY_CASE]


def _ta_marbuta(infix: str = "َ") -> list[Ending]:
    return [*_declined(infix + "ة", (DEFINITE, CONSTRUCT), alif=""), *_before_pronoun(infix + "ت")]


def _dual(infix: str = "") -> list[Ending]:
    forms = (("َانِ", "u", _FREE, 3), ("َيْنِ", "ai", _FREE, 1.5), ("َا", "u", _ANNEXED, 5), ("َيْ", "ai", _ANNEXED, 4))
    return [Ending(infix + text, cases, states, cost, number=Number.DUAL) for text, cases, states, cost in forms]


def _masculine_plural(infix: str = "") -> list[Ending]:
    forms = (("ُونَ", "u", _FREE, 0), ("ِينَ", "ai", _FREE, 0), ("ُو", "u", _ANNEXED, 2), ("ِي", "ai", _ANNEXED, 2))
    return [Ending(infix + text, cases, states, cost, number=Number.PLURAL) for text, cases, states, cost in forms]


def _plural_in_at(infix: str = "") -> list[Ending]:
    forms = (("ُ", "u", _BOUND), ("ِ", "ai", _BOUND), ("ٌ", "u", _ALONE), ("ٍ", "ai", _ALONE))
    return [Ending(f"{infix}َات{text}", cases, states, number=Number.PLURAL) for text, cases, states in forms]


def _feminine(infix: str = "") -> list[Ending]:
    endings = [*_ta_marbuta(infix + "َ"), *_dual(infix + "َت"), *_plural_in_at(infix)]
    return [ending._replace(feminine=True) for ending in endings]


def _adjective(infix: str = "") -> list[Ending]:
    return [*_declined(infix), *_dual(infix), *_masculine_plural(infix), *_rarer(0.5, _feminine(infix))]


def _nisba(infix: str = "", cost: float = 2.0) -> list[Ending]:
    endings = _adjective(infix + "ِيّ")
    return _rarer(cost, [e._replace(kind=Kind.ADJECTIVE, feminine=bool(e.feminine)) for e in endings])


def _hamza(indefinite: Iterable[Ending]) -> list[Ending]:
    """Before a pronoun the hamza of سَمَاء sits on the letter of its vowel."""
    seats = zip(("ؤُ", "ءَ", "ئِ"), ANY_CASE, strict=True)
    bound = [Ending("ء" + MARK_OF[case], case, (DEFINITE, CONSTRUCT)) for case in ANY_CASE]
    return [*indefinite, *bound, *(Ending(text, case, _WITH_OBJECT) for text, case in seats)]


def _in_alif() -> list[Ending]:
    unchanged = Ending("َى", states=(INDEFINITE, DEFINITE, CONSTRUCT))
    return [unchanged, Ending("ًى", states=_ALONE, cost=2), Ending("َا", states=_WITH_OBJECT)]


def _in_ya() -> list[Ending]:
    indefinite = [Ending("ٍ", "ui", _ALONE, 3), Ending("ِيًا", "a", _ALONE), Ending("ِي", "ui", _ALONE, 2)]
    return [Ending("ِي", "ui", _BOUND), Ending("ِيَ", "a", _BOUND), *indefinite]


def _only(states: tuple[State, ...], endings: Iterable[Ending]) -> list[Ending]:
    return [ending for ending in endings if ending.states == states]


def _third_person(*texts: str) -> list[Ending]:
    """He, she, the two (twice) and they."""
    he, she, two, two_feminine, they = texts
    rare = _rarer(3, [Ending(two), Ending(two_feminine)])
    return [*_with_object(he), Ending(she), *rare, *_with_object(they)]


def _other_persons(infix: str) -> list[Ending]:
    costs = {"تُ": 1.0, "نَا": 0.5, "تَ": 2.5, "تِ": 4.0, "تُمْ": 1.0, "نَ": 4.0}
    return [Ending(infix + text, cost=cost) for text, cost in costs.items()]


def _with_object(text: str, cases: str = ANY_CASE, persons: str = "يتنأ") -> list[Ending]:
    """Before an object, ى is written ا and the plural's silent alif goes."""
    joined = text.replace("ى", "ا").replace("وا", "و").replace("وْا", "وْ")
    return [Ending(text, cases, _ALONE, persons=persons), Ending(joined, cases, _WITH_OBJECT, persons=persons)]


def _imperfect(singular: dict[str, str], dual: str, plural: str) -> Iterator[Ending]:
    for text, moods in singular.items():
        yield from _with_object(text, moods)
    yield Ending(plural + "نَ", "u", persons="يت")
    yield from _with_object(plural + "ا", "ao", "يت")
    yield Ending(dual + "َانِ", "u", cost=2, persons="يت")
    yield Ending(dual + "َا", "ao", cost=4, persons="يت")


_PARADIGMS: dict[str, Callable[[], list[Ending]]] = {
    "fixed": lambda: [Ending("", states=EVERY_STATE[:3])],
    "particle": lambda: [Ending("")],
    "alone": lambda: [Ending("", states=_ALONE)],
    "nominative": lambda: [Ending("", "u", _ALONE)],
    "declined": lambda: [Ending(MARK_OF[case], case, _ALONE) for case in ANY_CASE],
    "only with pronoun": lambda: [Ending("", states=_WITH_OBJECT)],
    "noun": lambda: [*_declined(), *_dual(), *_rarer(1, _plural_in_at()), *_nisba()],
    "noun ة": lambda: [*_feminine(), *_nisba()],
    "noun اة": lambda: [*_ta_marbuta(""), *_dual("ت")],
    "noun ء": lambda: [*_hamza(_only(_ALONE, _declined("ء", alif=""))), *_dual("ء"), *_plural_in_at("ء"), *_nisba("ئ")],
    "noun ى": lambda: [*_in_alif(), *_dual("َي"), *_plural_in_at("َي")],
    "noun ي": lambda: [*_in_ya(), *_dual("ِي"), *_plural_in_at("ِي")],
    "adjective": lambda: [*_adjective(), *_nisba(cost=3)],
    "adjective ي": lambda: [*_in_ya(), *_dual("ِي"), *_masculine_plural(), *_feminine("ِي")],
    "plural": lambda: list(_declined()),
    "plural ة": _ta_marbuta,
    "plural ء": lambda: _hamza(_only(_ALONE, _declined("ء", alif=""))),
    "diptote": lambda: [*_only(_BOUND, _declined()), *_diptote()],
    "diptote ء": lambda: _hamza(_diptote("ء")),
    "perfect": lambda: [*_third_person("َ", "َتْ", "َا", "َتَا", "ُوا"), *_other_persons("ْ")],
    "perfect long": lambda: _third_person("َ", "َتْ", "َا", "َتَا", "ُوا"),
    "perfect short": lambda: _other_persons("ْ"),
    "perfect ى": lambda: [*_third_person("َى", "َتْ", "َيَا", "َتَا", "َوْا"), *_other_persons("َيْ")],
    "perfect ا": lambda: [*_third_person("َا", "َتْ", "َوَا", "َتَا", "َوْا"), *_other_persons("َوْ")],
    "perfect ي": lambda: [*_third_person("ِيَ", "ِيَتْ", "ِيَا", "ِيَتَا", "ُوا"), *_other_persons("ِي")],
    "imperfect": lambda: [
        *_imperfect({"ُ": "u", "َ": "a", "ْ": "o"}, "", "ُو"),
        Ending("ِينَ", "u", cost=3, persons="ت"),
        Ending("ْنَ", cost=4, persons="يت"),
    ],
    "imperfect long": lambda: [*_imperfect({"ُ": "u", "َ": "ao"}, "", "ُو"), Ending("ِينَ", "u", cost=3, persons="ت")],
    "imperfect short": lambda: [Ending("ْ", "o")],
    "imperfect ى": lambda: list(_imperfect({"َى": "ua", "َ": "o"}, "َي", "َوْ")),
    "imperfect و": lambda: list(_imperfect({"ُو": "u", "ُوَ": "a", "ُ": "o"}, "ُو", "ُو")),
    "imperfect ي": lambda: list(_imperfect({"ِي": "u", "ِيَ": "a", "ِ": "o"}, "ِي", "ُو")),
    "imperative": lambda: [Ending("ْ"), Ending("ِي", cost=2), *_with_object("ُوا")],
    "imperative long": lambda: _with_object("ُوا"),
}


@cache
def endings_of(paradigm: str) -> dict[str, list[Ending]]:
    """By their letters."""
    table: dict[str, list[Ending]] = {}
    for ending in _PARADIGMS[paradigm]():
        table.setdefault(skeleton(ending.text), []).append(ending)
    return table
