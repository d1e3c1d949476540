"""The endings that each class of noun, adjective and name takes."""

from collections.abc import Iterable
from functools import cache

from nutq.script import SUKUN
from nutq_msa.lexicon.grammar import ANY_CASE, Kind, Number, Role, Slip, Source, State
from nutq_msa.lexicon.stems import Ending, Paradigm, adjusted
from nutq_msa.script.marks import MARK_OF, TANWEEN_OF

INDEFINITE, DEFINITE, CONSTRUCT, WITH_PRONOUN = _EVERY_STATE = tuple(State)
_BOUND = (DEFINITE, CONSTRUCT, WITH_PRONOUN)
_ANNEXED = (CONSTRUCT, WITH_PRONOUN)
_FREE = (INDEFINITE, DEFINITE)
_UNSUFFIXED = (INDEFINITE, DEFINITE, CONSTRUCT)
_ALONE = (INDEFINITE,)
_SUFFIXED = (WITH_PRONOUN,)
_NO_ENDING_COST = 1.0


@cache
def joined(*parts: tuple[Paradigm, float]) -> Paradigm:
    """One paradigm of several, each at a cost."""
    return lambda: [ending for paradigm, cost in parts for ending in adjusted(paradigm(), cost)]


@cache
def after(infix: str, paradigm: Paradigm) -> Paradigm:
    """A paradigm whose endings all begin with `infix`."""
    return lambda: [ending._replace(text=infix + ending.text) for ending in paradigm()]


def _short_vowels(states: tuple[State, ...], infix: str = "") -> list[Ending]:
    return [Ending(infix + MARK_OF[case], case, states) for case in ANY_CASE]


def _tanween(infix: str = "", alif: str = "ا") -> list[Ending]:
    return [Ending(infix + TANWEEN_OF[case] + (alif if case == "a" else ""), case, _ALONE) for case in ANY_CASE]


def _without_tanween(infix: str = "") -> list[Ending]:
    return [Ending(infix + "ُ", "u", _ALONE), Ending(infix + "َ", "ai", _ALONE)]


def triptote() -> list[Ending]:
    return [*_short_vowels(_BOUND), *_tanween()]


def diptote() -> list[Ending]:
    return adjusted([*_short_vowels(_BOUND), *_without_tanween()], diptote=True)


def ta_marbuta() -> list[Ending]:
    """These follow the fatha of مَدْرَسَة or the alif of حَيَاة."""
    return [*_short_vowels((DEFINITE, CONSTRUCT), "ة"), *_tanween("ة", alif=""), *_short_vowels(_SUFFIXED, "ت")]


def shortened_diptote() -> list[Ending]:
    """ذِكْرَى."""
    return [Ending("َى", ANY_CASE, _UNSUFFIXED), Ending("َا", ANY_CASE, _SUFFIXED)]


def shortened() -> list[Ending]:
    """مُسْتَشْفًى, whose tanween is often left out."""
    bound = [Ending("َى", ANY_CASE, (DEFINITE, CONSTRUCT)), Ending("َا", ANY_CASE, _SUFFIXED)]
    return [*bound, Ending("ًى", ANY_CASE, _ALONE), Ending("َى", ANY_CASE, _ALONE, 1.0)]


def shortened_in_alif() -> list[Ending]:
    """عَصًا, الْعَصَا."""
    return [ending._replace(text=ending.text.replace("ى", "ا")) for ending in shortened()]


def _defective(accusative: str) -> list[Ending]:
    indefinite = [Ending("ٍ", "ui", _ALONE, 2.5), Ending(accusative, "a", _ALONE), Ending("ِي", "ui", _ALONE, 2.0)]
    return [Ending("ِي", "ui", _BOUND), Ending("ِيَ", "a", _BOUND), *indefinite]


def defective() -> list[Ending]:
    """قَاضٍ, الْقَاضِي, قَاضِيًا."""
    return _defective("ِيًا")


def defective_diptote() -> list[Ending]:
    """مَبَانٍ, الْمَبَانِي, مَبَانِيَ."""
    return adjusted(_defective("ِيَ"), diptote=True)


def five_nouns() -> list[Ending]:
    """أَبٌ, أَبُوهُ, أَبَاهُ, أَبِيهِ."""
    long_vowels = [Ending("ُو", "u", _ANNEXED), Ending("َا", "a", _ANNEXED), Ending("ِي", "i", _ANNEXED)]
    mine = Ending("ِي", ANY_CASE, _ALONE, features={"pronoun": "ي"})
    return [*_short_vowels((DEFINITE,)), *_tanween(), *long_vowels, mine]


def unchanging() -> list[Ending]:
    return [Ending("", ANY_CASE, _EVERY_STATE)]


def loan() -> list[Ending]:
    return [Ending("", ANY_CASE, _UNSUFFIXED)]


def dual() -> list[Ending]:
    free = [Ending("َانِ", "u", _FREE, 2.5), Ending("َيْنِ", "ai", _FREE, 1.5)]
    annexed = [Ending("َا", "u", _ANNEXED, 4.5), Ending("َيْ", "ai", _ANNEXED, 3.5)]
    mine = Ending("َيَّ", "ai", _ALONE, 4.5, {"pronoun": "ي"})
    return adjusted([*free, *annexed, mine], number=Number.DUAL)


def definite_dual() -> list[Ending]:
    return adjusted([Ending("َانِ", "u", (DEFINITE,)), Ending("َيْنِ", "ai", (DEFINITE,))], number=Number.DUAL)


def _masculine_plural(nominative: str, oblique: str) -> list[Ending]:
    free = [Ending(nominative + "نَ", "u", _FREE), Ending(oblique + "نَ", "ai", _FREE)]
    annexed = [Ending(nominative, "u", _ANNEXED, 2.0), Ending(oblique, "ai", _ANNEXED, 2.0)]
    with_silent_alif = Ending(nominative + "ا", "u", (CONSTRUCT,), 6.0, {"slip": Slip.SILENT_ALIF})
    return adjusted([*free, *annexed, with_silent_alif], number=Number.PLURAL, human=True)


def masculine_plural() -> list[Ending]:
    return _masculine_plural("ُو", "ِي")


def shortened_masculine_plural() -> list[Ending]:
    return _masculine_plural("َوْ", "َيْ")


def plural_in_at() -> list[Ending]:
    forms = (("َاتُ", "u", _BOUND), ("َاتِ", "ai", _BOUND), ("َاتٌ", "u", _ALONE), ("َاتٍ", "ai", _ALONE))
    return adjusted([Ending(*form) for form in forms], number=Number.PLURAL)


def feminine() -> list[Ending]:
    """An adjective's singular, dual and plural in ة."""
    return adjusted([*after("َ", ta_marbuta)(), *after("َت", dual)(), *plural_in_at()], feminine=True)


def shortened_feminine() -> list[Ending]:
    """مُشْتَرَاة, مُشْتَرَيَات."""
    return adjusted([*after("َا", ta_marbuta)(), *after("َات", dual)(), *after("َي", plural_in_at)()], feminine=True)


def nisba() -> list[Ending]:
    masculine = adjusted([*triptote(), *dual(), *adjusted(masculine_plural(), 0.5)], feminine=False)
    endings = [ending._replace(text="ِيّ" + ending.text) for ending in (*masculine, *feminine())]
    cleared = {"number": Number.SINGULAR, "human": False, "broken": False}
    return adjusted(endings, 0.0, kind=Kind.ADJECTIVE, role=Role.NISBA, source=Source.DERIVED, **cleared)


def _name(declined: Iterable[Ending], without_ending: str = "") -> list[Ending]:
    """Newsreaders often leave a name without its ending."""
    return [*declined, Ending(without_ending, ANY_CASE, _ALONE, _NO_ENDING_COST)]


def name() -> list[Ending]:
    """It loses its tanween before بْن."""
    return _name([*_tanween(), *adjusted(_short_vowels((CONSTRUCT,)), 1.0)])


def name_with_silent_waw() -> list[Ending]:
    """عَمْرٌو, عَمْرًا."""
    return [
        ending if ending.text.endswith("ا") else ending._replace(text=(ending.text or SUKUN) + "و") for ending in name()
    ]


def diptote_name() -> list[Ending]:
    return _name(adjusted(_without_tanween(), diptote=True))


def name_in_ta() -> list[Ending]:
    """A sukun keeps its ة out of construct."""
    return _name(adjusted(_without_tanween(), diptote=True), SUKUN)


def name_with_article() -> list[Ending]:
    return _short_vowels((DEFINITE,))


def unchanging_with_article() -> list[Ending]:
    return [Ending("", ANY_CASE, (DEFINITE,))]


def name_of_god() -> list[Ending]:
    return _short_vowels(_ALONE)
