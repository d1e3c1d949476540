"""Lengths of time as timers write them, with a letter for each unit: 1h 30m, 2m15s, 45s."""

from attrs import evolve

from nutq_msa.numbers.amounts import read_amount
from nutq_msa.numbers.cues import PRODUCTS
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place, is_among
from nutq_msa.numbers.terms import joined
from nutq_msa.script.marks import skeleton

# The largest unit first. The first symbol of each is the one that has no other meaning.
_UNITS = ("wk w", "days d day ي", "hr h hrs س", "min m mins د", "sec s secs ث", "ms")
_SYMBOLS = [symbols.split()[0] for symbols in _UNITS]
_RANKS = {symbol: rank for rank, symbols in enumerate(_UNITS) for symbol in symbols.split()}
_BEFORE_TIMERS = ("مدة", "مدته", "مدتها", "استغرق", "استغرقت", "يستغرق", "تستغرق", "متبقي", "وقت", "مهلة")
_MINUTES_IN_HOUR = 60
_HIGHEST_MODEL = 20


def read_timer(text: str, place: Place) -> Phrase | None:
    parts = _falling_parts([text, *map(skeleton, place.after)])
    if not parts or not _is_time(parts, place):
        return None
    said = [(number, unit) for number, unit in parts if number != "0"] or parts[-1:]
    readings = [read_amount(number, evolve(place, after=[_SYMBOLS[_RANKS[unit]]])) for number, unit in said]
    words = [reading.words for reading in readings if reading]
    return Phrase(joined(words), 2 * len(parts) - 1) if len(words) == len(said) else None


def _falling_parts(words: list[str]) -> list[tuple[str, str]]:
    """The numbers and units that open these words, for as long as each unit is smaller than the last."""
    parts: list[tuple[str, str]] = []
    for number, unit in zip(words[::2], words[1::2], strict=False):
        if unit not in _RANKS or not number.replace(".", "", 1).isdecimal():
            break
        if parts and _RANKS[unit] <= _RANKS[parts[-1][1]]:
            break
        parts.append((str(int(number)) if number.isdecimal() else number, unit))
    return parts


def _is_time(parts: list[tuple[str, str]], place: Place) -> bool:
    """Alone, m is metres unless the words before it speak of time. Nor are 100m 10s and iPhone 6s times."""
    number, unit = parts[0]
    if place.follows(("منذ", "خلال")) or any(is_among(word, _BEFORE_TIMERS) for word in place.before[-2:]):
        return True
    if len(parts) > 1:
        return unit != "m" or float(number) < _MINUTES_IN_HOUR
    follows_brand = place.follows(PRODUCTS) or (place.previous.isascii() and place.previous != place.previous.lower())
    return unit == "s" and not (follows_brand and float(number) <= _HIGHEST_MODEL)
