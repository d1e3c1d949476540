"""Prices, in a currency and its small change: 125.50 جنيه, $5.50, 1.250 د.ك."""

import re
from typing import NamedTuple

from nutq_msa.numbers.grammar import quantity
from nutq_msa.numbers.measures import CURRENCIES, unit_noun
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place
from nutq_msa.numbers.terms import Noun, joined
from nutq_msa.script.marks import skeleton


class _Change(NamedTuple):
    """A currency's small unit, and the decimal places that it takes."""

    noun: Noun
    places: int = 2


_CENT, _PIASTRE, _FILS = unit_noun("سِنْت"), unit_noun("قِرْش", "قُرُوش"), unit_noun("فِلْس", "فُلُوس")
_CENTIME, _DIRHAM = unit_noun("سَنْتِيم"), unit_noun("دِرْهَم", "دَرَاهِم")
# By a currency's name, and by its name and adjective where a country differs.
_CHANGE = {
    "دولار": _Change(_CENT),
    "يورو": _Change(_CENT),
    "جنيه": _Change(_PIASTRE),
    "جنيه إسترليني": _Change(unit_noun("بِنْس")),
    "ليرة": _Change(_PIASTRE),
    "ريال": _Change(unit_noun("هَلَلَة")),
    "ريال قطري": _Change(_DIRHAM),
    "ريال يمني": _Change(_FILS),
    "ريال عماني": _Change(unit_noun("بَيْسَة"), 3),
    "درهم": _Change(_FILS),
    "درهم مغربي": _Change(_CENTIME),
    "دينار": _Change(_FILS, 3),
    "دينار جزائري": _Change(_CENTIME),
    "دينار تونسي": _Change(unit_noun("مِلِّيم"), 3),
    "دينار ليبي": _Change(_DIRHAM, 3),
}
_PRICE = re.compile(r"(0|[1-9]\d{0,11}|[1-9]\d{0,2}(?:,\d{3}){1,3})(?:\.(\d{1,3})|,(\d\d))")
_NATIONALITY = re.compile("[^و].{2,}ي[اة]?")
_NO_NATIONALITIES = ("شهريا", "سنويا", "يوميا", "أسبوعيا", "حاليا", "إضافية")


def _name(noun: Noun) -> str:
    return skeleton(f"{noun.singular.stem} {noun.adjective}").strip()


def _spellings(noun: Noun) -> set[str]:
    singular = skeleton(noun.singular.stem)
    return {singular, singular + "ا", skeleton(noun.plural.stem)}


_BY_WORD = {word: noun._replace(adjective="") for noun in CURRENCIES.values() for word in _spellings(noun)}
_BY_WORD["ج"] = _BY_WORD["جنيه"]
_BY_NAME = {_name(noun).replace("إ", "ا"): noun for noun in CURRENCIES.values()}


def is_currency(word: str) -> bool:
    return skeleton(word) in CURRENCIES or skeleton(word) in _BY_WORD


def read_price(text: str, place: Place) -> Phrase | None:
    """A price with its small change. $5.5 is one, but 5.5 دولار is left as a decimal, as in a rate of exchange."""
    match = _PRICE.fullmatch(text)
    currency, taken = _currency(place) if match else (None, 0)
    if match is None or currency is None:
        return None
    change = _CHANGE.get(_name(currency)) or _CHANGE.get(skeleton(currency.singular.stem))
    decimals, is_symbol = match[2] or match[3], place.following() in CURRENCIES
    if change is None or len(decimals) > change.places:
        return None
    if not is_symbol and (len(decimals) == 1 or (decimals == "000" and not currency.adjective)):
        return None
    whole, small = int(match[1].replace(",", "")), int(decimals.ljust(change.places, "0"))
    parts = [quantity(whole, currency, place.case)] if whole or not small else []
    if small:
        parts.append(quantity(small, change.noun, place.case))
    return Phrase(joined(parts), taken)


def _currency(place: Place) -> tuple[Noun | None, int]:
    """The currency after the number, and how many words name it. That of an unlisted country has unknown change."""
    if place.following() in CURRENCIES:
        return CURRENCIES[place.following()], 1
    noun = _BY_WORD.get(place.following())
    if noun is None:
        return None, 0
    adjective = re.sub("[اة]$", "", place.following(1)).replace("إ", "ا").replace("أمير", "أمر")
    if national := _BY_NAME.get(f"{_name(noun)} {adjective}"):
        return national, 2
    is_foreign = _NATIONALITY.fullmatch(place.following(1)) and place.following(1) not in _NO_NATIONALITIES
    return (None, 0) if is_foreign else (noun, 1)
