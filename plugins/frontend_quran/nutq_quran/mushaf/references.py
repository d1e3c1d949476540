"""References: `112`, `2:255`, `2:1-5`, `2:285-3:2`, `2:255:8-12`, `Al-Fatiha`, `الكهف 1-10`, and lists of them."""

import re
from collections.abc import Iterator

from nutq import OptionError, Passage
from nutq.script import strip_marks
from nutq_quran.mushaf.sura_names import find_sura, nearest_sura
from nutq_quran.mushaf.text import BASMALA, Sura, mushaf
from nutq_quran.script.signs import verse_end
from nutq_quran.settings import MODE

_NUMBERS = r"\d{1,9}(?::\d{1,9}){0,2}"
_REFERENCE = re.compile(rf"(?:(?P<name>[-'‘’`]?[^\W\d][^\d:]*):?)?(?P<first>{_NUMBERS})?(?:-(?P<last>{_NUMBERS}))?")
_TITLE = re.compile(r"^(?:سور[ةه]|s[ou]+ra[ht]?|chapter|qur'?an|q(?= ?\d))(?:[\s:]+|(?=\d))", re.IGNORECASE)
_THRONE_VERSE = re.compile(r"^(?:[آا]ي[ةه] الكرسي|aya[th]?[ -]?(?:[au]l)?[ -]?kursi)$", re.IGNORECASE)
_PUNCTUATION = str.maketrans("–—−،؛;：", "---,,,:")
_WITHOUT_BASMALA = (1, 9)
_LONGEST = 2000
_FORMS = "write a sura, a verse or a range, such as 112, 2:255, 2:1-5 or 2:255:1-7"

Place = tuple[int, ...]
"""A sura, and then perhaps a verse, and then perhaps a word."""


def passage(reference: str, join_verses: bool) -> Passage | None:
    tidy = re.sub(r" ?([:,-]) ?", r"\1", " ".join(strip_marks(reference).translate(_PUNCTUATION).split()))
    if len(tidy) > _LONGEST or not _is_quranic(tidy):
        return None
    lines = [line for first, last in _ranges(tidy) for line in _lines(first, last)]
    if join_verses:
        return Passage(" ".join([text + ending for _, text, ending in lines]), MODE, (lines[0][0],))
    return Passage("\n".join([text for _, text, _ in lines]), MODE, tuple([label for label, _, _ in lines]))


def _is_quranic(reference: str) -> bool:
    name = re.split(r"[\d:,]", reference)[0]
    if not any(map(str.isalpha, name)):
        return any(map(str.isdecimal, reference))
    return bool(_TITLE.match(reference) or _THRONE_VERSE.match(name) or find_sura(name) or nearest_sura(name, 0.8))


def _ranges(references: str) -> Iterator[tuple[Place, Place]]:
    """After a verse, a plain number is another verse of the same sura: 2:1,5."""
    sura: Place = ()
    for reference in re.sub(r"(?<=[^\W\d]),(?=\d)", ":", references).split(","):
        first, last = _ends(_TITLE.sub("", _THRONE_VERSE.sub("2:255", reference)), sura)
        sura = first[:1] if len(first) > 1 else ()
        yield first, last


def _ends(reference: str, sura: Place) -> tuple[Place, Place]:
    unreadable = OptionError(f"cannot read the reference {reference!r}: {_FORMS}")
    match = _REFERENCE.fullmatch(reference)
    if not match:
        raise unreadable
    first, last = (tuple(map(int, match[end].split(":"))) if match[end] else () for end in ("first", "last"))
    if match["name"]:
        first = (_sura_named(match["name"].strip()).number, *first)
    elif len(first) == 1:
        first = sura + first
    if not 1 <= len(first) <= 3:
        raise unreadable
    last = first[: max(len(first) - len(last), 0)] + last
    if _words(first).start >= _words(last).stop:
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
