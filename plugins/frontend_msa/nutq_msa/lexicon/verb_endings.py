"""The endings of the perfect, the imperfect and the imperative, for each class of stem."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from nutq.script import FATHA
from nutq_msa.lexicon.grammar import ANY_CASE, ANY_MOOD, INDICATIVE, JUSSIVE, SUBJUNCTIVE, Number, Slip, State
from nutq_msa.lexicon.stems import Ending, Paradigm

_SINGULAR, _DUAL, _PLURAL = Number


class _Subject(NamedTuple):
    person: int
    number: Number
    feminine: bool
    cost: float


_HE = _Subject(3, _SINGULAR, False, 0.0)
_SHE = _Subject(3, _SINGULAR, True, 0.0)
_TWO_MEN = _Subject(3, _DUAL, False, 2.5)
_TWO_WOMEN = _Subject(3, _DUAL, True, 3.0)
_MEN = _Subject(3, _PLURAL, False, 0.0)
_WOMEN = _Subject(3, _PLURAL, True, 4.0)
_YOU_MAN = _Subject(2, _SINGULAR, False, 2.0)
_YOU_WOMAN = _Subject(2, _SINGULAR, True, 3.5)
_YOU_TWO = _Subject(2, _DUAL, False, 5.0)
_YOU_MEN = _Subject(2, _PLURAL, False, 1.0)
_YOU_WOMEN = _Subject(2, _PLURAL, True, 6.0)
_I = _Subject(1, _SINGULAR, False, 1.2)
_WE = _Subject(1, _PLURAL, False, 1.0)

_CONSONANT_SUFFIXES = {
    _I: "تُ",
    _WE: "نَا",
    _YOU_MAN: "تَ",
    _YOU_WOMAN: "تِ",
    _YOU_TWO: "تُمَا",
    _YOU_MEN: "تُمْ",
    _YOU_WOMEN: "تُنَّ",
    _WOMEN: "نَ",
}
_SILENT_ALIF_COST = 5.0
_ENERGETIC_COST = 8.0
_BEFORE_OBJECT = {"ى": "ا", "ُوا": "ُو", "وْا": "وْ", "تُمْ": "تُمُو"}


class _Imperfect(NamedTuple):
    """The singular's ending in each mood, and what comes before the suffix of each other subject.

    A hollow or doubled verb has two stems, and each lacks some of these.
    """

    indicative: str | None = None
    subjunctive: str | None = None
    jussive: str | None = None
    dual: str | None = None
    men: str = "ُو"
    woman: str = "ِي"
    women: str | None = None


def _endings(text: str, subject: _Subject, moods: str = ANY_CASE, opening: str = "") -> Iterator[Ending]:
    """The ending alone, as it is written before an object, and as it is mistyped."""
    features = {"person": subject.person, "number": subject.number, "feminine": subject.feminine}
    joined = next((text.removesuffix(old) + new for old, new in _BEFORE_OBJECT.items() if text.endswith(old)), text)
    yield Ending(text, moods, (State.INDEFINITE,), subject.cost, features, opening)
    yield Ending(joined, moods, (State.WITH_PRONOUN,), subject.cost, features, opening)
    if text.endswith(("ُوا", "ُو")):
        mistyped = text[:-1] if text.endswith("ا") else text + "ا"
        slip = {**features, "slip": Slip.SILENT_ALIF}
        yield Ending(mistyped, moods, (State.INDEFINITE,), subject.cost + _SILENT_ALIF_COST, slip, opening)


def _perfect(third_person: str, before_consonant: str | None) -> Iterator[Ending]:
    for subject, text in zip((_HE, _SHE, _TWO_MEN, _TWO_WOMEN, _MEN), third_person.split(), strict=False):
        yield from _endings(text, subject)
    if before_consonant is not None:
        for subject, suffix in _CONSONANT_SUFFIXES.items():
            yield from _endings(before_consonant + suffix, subject)


def _imperfect(parts: _Imperfect) -> Iterator[Ending]:
    singular: dict[str, str] = {}
    for mood, text in ((INDICATIVE, parts.indicative), (SUBJUNCTIVE, parts.subjunctive), (JUSSIVE, parts.jussive)):
        if text is not None:
            singular[text] = singular.get(text, "") + mood
    for subject, opening in ((_HE, "ي"), (_SHE, "ت"), (_YOU_MAN, "ت"), (_I, "أ"), (_WE, "ن")):
        for text, moods in singular.items():
            yield from _endings(text, subject, moods, opening)
        if parts.subjunctive and parts.subjunctive.endswith(FATHA):  # The energetic: لَأَفْعَلَنَّ.
            emphatic = subject._replace(cost=subject.cost + _ENERGETIC_COST)
            yield from _endings(parts.subjunctive + "نَّ", emphatic, INDICATIVE, opening)
    if parts.dual is not None:
        for subject, opening, text, nun, alif in (
            (_MEN, "ي", parts.men, "نَ", "ا"),
            (_YOU_MEN, "ت", parts.men, "نَ", "ا"),
            (_YOU_WOMAN, "ت", parts.woman, "نَ", ""),
            (_TWO_MEN, "ي", parts.dual + "َا", "نِ", ""),
            (_TWO_WOMEN, "ت", parts.dual + "َا", "نِ", ""),
            (_YOU_TWO, "ت", parts.dual + "َا", "نِ", ""),
        ):
            yield from _endings(text + nun, subject, INDICATIVE, opening)
            yield from _endings(text + alif, subject, SUBJUNCTIVE + JUSSIVE, opening)
    if parts.women is not None:
        for subject, opening in ((_WOMEN, "ي"), (_YOU_WOMEN, "ت")):
            yield from _endings(parts.women + "نَ", subject, ANY_MOOD, opening)


def _imperative(parts: _Imperfect) -> Iterator[Ending]:
    """The second persons of the jussive."""
    for ending in _imperfect(parts):
        if ending.features["person"] == _YOU_MAN.person and JUSSIVE in ending.cases:
            yield ending._replace(cases=ANY_CASE, opening="", cost=max(0.0, ending.cost - _YOU_MAN.cost))


# A class is named for the stem (كَتَب, قَال, قُل, مَدّ, مَدَد) or for the letter that ends a defective verb.
_THIRD_PERSON = "َ َتْ َا َتَا ُوا"
PERFECT: dict[str, Paradigm] = {
    "sound": partial(_perfect, _THIRD_PERSON, "ْ"),
    "long": partial(_perfect, _THIRD_PERSON, None),
    "doubled": partial(_perfect, _THIRD_PERSON, None),
    "short": partial(_perfect, "", "ْ"),
    "ى": partial(_perfect, "َى َتْ َيَا َتَا َوْا", "َيْ"),
    "يا": partial(_perfect, "َا َتْ َيَا َتَا َوْا", "َيْ"),
    "ا": partial(_perfect, "َا َتْ َوَا َتَا َوْا", "َوْ"),
    "ي": partial(_perfect, "ِيَ ِيَتْ ِيَا ِيَتَا ُوا", "ِي"),
    "و": partial(_perfect, "ُوَ ُوَتْ ُوَا ُوَتَا ُوا", "ُو"),
}
_IMPERFECTS = {
    "sound": _Imperfect("ُ", "َ", "ْ", "", women="ْ"),
    "long": _Imperfect("ُ", "َ", None, ""),
    "doubled": _Imperfect("ُ", "َ", "َ", ""),
    "short": _Imperfect(jussive="ْ", women="ْ"),
    "ى": _Imperfect("َى", "َى", "َ", "َي", "َوْ", "َيْ", "َيْ"),
    "يا": _Imperfect("َا", "َا", "َ", "َي", "َوْ", "َيْ", "َيْ"),
    "و": _Imperfect("ُو", "ُوَ", "ُ", "ُو", women="ُو"),
    "ي": _Imperfect("ِي", "ِيَ", "ِ", "ِي", women="ِي"),
}
IMPERFECT: dict[str, Paradigm] = {name: partial(_imperfect, parts) for name, parts in _IMPERFECTS.items()}
IMPERATIVE: dict[str, Paradigm] = {name: partial(_imperative, parts) for name, parts in _IMPERFECTS.items()}
