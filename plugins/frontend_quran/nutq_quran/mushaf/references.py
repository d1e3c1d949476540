"""References: `112`, `2:255`, `2:1-5`, `2:285-3:2`, `2:255:8-12`, `Al-Fatiha`, `الكهف 1-10`, and lists of them."""

import re
from collections.abc import Iterator

from nutq import OptionError, Passage
from nutq_quran.mushaf.sura_names import find_sura, has_title, nearest_sura
from nutq_quran.mushaf.text import BASMALA, Sura, mushaf
from nutq_quran.script.signs import verse_end
from nutq_quran.settings import MODE

_NUMBERS = r"\d{1,9}(?::\d{1,9}){0,2}"
_REFERENCE = re.compile(rf"(?:(?P<name>[^\d:]+):?)?(?P<first>{_NUMBERS})?(?:-(?P<last>{_NUMBERS}))?")
_PUNCTUATION = str.maketrans("–—−،؛;：", "---,,,:")
_WITHOUT_BASMALA = (1, 9)
_LONGEST = 2000
_FORMS = "write a sura, a verse or a range, such as 112, 2:255, 2:1-5 or 2:255:1-7"

Place = tuple[int, ...]
"""A sura, and then perhaps a verse, and then perhaps a word."""


def passage(reference: str, join_verses: bool) -> Passage | None:
    tidy = re.sub(r" ?([:,-]) ?", r"\1", " ".join(reference.translate(_PUNCTUATION).split()))
    parts = tidy.split(",")
    if len(tidy) > _LONGEST or not _is_quranic(parts[0]):
        return None
    lines = [line for part in parts for line in _lines(*_ends(part))]
    if join_verses:
        return Passage(" ".join([text + ending for _, text, ending in lines]), MODE, (lines[0][0],))
    return Passage("\n".join([text for _, text, _ in lines]), MODE, tuple([label for label, _, _ in lines]))


def _is_quranic(reference: str) -> bool:
    name = re.split(r"[\d:]", reference)[0]
    if not any(character.isalpha() for character in name):
        return any(character.isdecimal() for character in reference)
    return bool(has_title(name) or find_sura(name) or nearest_sura(name, 0.7))


def _ends(reference: str) -> tuple[Place, Place]:
    match = _REFERENCE.fullmatch(reference)
    name = (match["name"] or "").strip() if match else ""
    if not match or not (name or match["first"]) or (name and not any(map(str.isalpha, name))):
        raise OptionError(f"cannot read the reference {reference!r}: {_FORMS}")
    first, last = (tuple(map(int, match[end].split(":"))) if match[end] else () for end in ("first", "last"))
    if name and not has_title(name + " ") or has_title(name):
        first = (_sura_named(name).number, *first)
    if not 1 <= len(first) <= 3:
        raise OptionError(f"cannot read the reference {reference!r}: {_FORMS}")
    last = first[: max(len(first) - len(last), 0)] + last
    if _words(last).stop <= _words(first).start:
        raise OptionError(f"the reference {reference!r} runs backwards; did you mean '{_show(last)}-{_show(first)}'?")
    return first, last


def _sura_named(name: str) -> Sura:
    if sura := find_sura(name):
        return sura
    nearest = nearest_sura(name, 0.4)
    hint = f"did you mean {nearest.english!r} ({nearest.number})?" if nearest else "give its number, from 1 to 114"
    raise OptionError(f"unknown sura {name!r}; {hint}")


def _words(place: Place) -> range:
    suras = mushaf().suras
    verses = suras[_index(place, 0, len(suras), "the Quran has {} suras")].verses
    if len(place) == 1:
        return range(verses[0].start, verses[-1].stop)
    verse = verses[_index(place, 1, len(verses), f"sura {place[0]} has {{}} verses")]
    if len(place) == 2:
        return verse
    word = _index(place, 2, len(verse), f"verse {_show(place[:2])} has {{}} words")
    return verse[word : word + 1]


def _index(place: Place, depth: int, count: int, extent: str) -> int:
    if not 1 <= place[depth] <= count:
        nearest = _show((*place[:depth], min(max(place[depth], 1), count)))
        raise OptionError(f"there is no {_show(place[: depth + 1])}: {extent.format(count)}; the nearest is {nearest}")
    return place[depth] - 1


def _show(place: Place) -> str:
    return ":".join(map(str, place))


def _lines(first: Place, last: Place) -> Iterator[tuple[str, str, str]]:
    """The label, text and closing sign of each verse."""
    start, stop = _words(first).start, _words(last).stop
    for sura in mushaf().suras[first[0] - 1 : last[0]]:
        opens_sura = len(first) == 1 or sura.number > first[0]
        if opens_sura and sura.number not in _WITHOUT_BASMALA:
            yield f"{sura.number:03}000", _text(BASMALA), verse_end(None)
        for number, verse in enumerate(sura.verses, 1):
            if words := range(max(verse.start, start), min(verse.stop, stop)):
                yield f"{sura.number:03}{number:03}", _text(words), verse_end(number if verse[-1] in words else None)


def _text(positions: range) -> str:
    book = mushaf()
    return " ".join([book.words[position] + book.marks.get(position, "") for position in positions])
