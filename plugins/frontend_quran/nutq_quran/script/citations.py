"""The sources that stand beside a verse, such as [البقرة: 255], which are never recited."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from nutq_quran.references.sura_names import arabic_names, find_sura
from nutq_quran.script.plain import Plain, plain

_OPENERS, _CLOSERS = '[({«﴿﴾<"“\ufd5f\ufd5e', '])}»﴾﴿>"”\ufd5e\ufd5f'
_DIVIDERS = _CLOSERS + "-–—.،,؛|*\u06dd"
_NUMBERS = r"\d{1,3}(?!\d)(?:\s*(?:[-–—،,:/و]|الي)\s*\d{1,3}(?!\d))*"
_AYA = r"(?:(?:من|جزء من|بعض)\s+)?(?:ال)?اي(?:ه|ات|تان|تين|ت)(?:\s+رقم)?[\s:]*(?:من\s+)?"
_SURA_NUMBER = r"\(\d{1,3}\)[\s:،,]*"
_MAYBE_BRACKETED = rf"(?:\(\s*{_NUMBERS}\s*\)|\[\s*{_NUMBERS}\s*\]|{_NUMBERS})"
_VERSES = rf"(?:(?:{_SURA_NUMBER})?{_AYA})?{_MAYBE_BRACKETED}(?:\s+الي\s+{_AYA}{_NUMBERS})?"
_BETWEEN = r"[\s:،,/\-–—]*"
_SURA_AND_VERSE = r"(?<![\d:])\d{1,3}\s?:\s?\d{1,3}(?:\s?[-–,]\s?\d{1,3})*(?![\d:])"
_LATIN = re.compile(
    rf"(?P<title>\b(?:Q\.?S?\.?|(?:al-|the |holy )?qur'?[aā]n|s[ou]+ra[ht]?)(?![a-z])[\s.,:]*)*"
    rf"(?P<name>[a-z][a-z'‘’`āīūḥṣḍṭẓ -]{{0,30}}?)?"
    rf"(?:[\s:,/(\[]|\b(?:ayah?t?|verses?)\b)*(?P<numbers>{_NUMBERS}[)\]]?(?:\s?:\s?{_NUMBERS})?)",
    re.IGNORECASE,
)
_HINT = re.compile(r"الكرسي|[.…\d\[(\-–—}﴾﴿»\"”\ufd5e]|س\W*و\W*ر\W*[ةهتۃ]")
_NUMERIC_AT_START = re.compile(rf"\W*[A-Za-z .'-]{{0,30}}{_SURA_AND_VERSE}")
_MAY_OPEN_WITH_SOURCE = re.compile(r"سور|من سور|[^\d.؟!]{1,25}\d{1,3}(?!\d)|[\w ]{1,12}(?:[\])]|\W*$)")
# "The rest of the verse", after a quotation that breaks off, and the one verse that is cited by a name of its own.
_WITHOUT_SURA = re.compile(r"(?<=[.…}﴾)])\s*الاي(?:ه|ات)(?=[\s.}﴾)»\"]*$)|(?<!\w)ايه الكرسي(?!\w)")
# Each of these names is also a whole verse, or opens one.
_ALSO_VERSES = frozenset(("الرحمن", "الحاقه", "القارعه", "طه", "يس", "ص", "ق"))


class Citation(NamedTuple):
    """Where a source stands in a line, and the sura and first verse that it names."""

    start: int
    end: int
    sura: int | None
    verse: int | None


def citations(line: str) -> list[Citation]:
    if not _HINT.search(line):
        return []
    folded = plain(line)
    found = sorted([*_arabic(folded), *_latin(folded), *_unnamed(folded)], key=lambda citation: citation[:2])
    if not found:
        return []
    places = Plain(line)
    return [Citation(*places.span(start, end), sura, verse) for start, end, sura, verse in found]


def source_at_start(text: str) -> Citation | None:
    """The source that the text after a quotation opens with. It needs no mushaf. Its place is in `plain(text)`."""
    folded = plain(text)
    if numeric := _NUMERIC_AT_START.match(folded):
        return _citation(numeric, None)
    start = len(folded) - len(folded.lstrip(_OPENERS + _DIVIDERS + " :"))
    match = _pattern().match(folded, start) if _MAY_OPEN_WITH_SOURCE.match(folded, start) else None
    if match is None or not match["name"]:
        return None
    opener = folded[:start].rstrip()[-1:]
    is_page_number = match["name"] == "ص" and not match["title"] and opener != "["
    before = "}" + opener if opener in _OPENERS else "}"
    if is_page_number or not _is_source(match, before, folded[match.end() :].lstrip()):
        return None
    return _citation(match, _numbers_by_name()[match["name"]])


@cache
def _numbers_by_name() -> dict[str, int]:
    return {plain(name): number for name, number in arabic_names().items()}


@cache
def _pattern() -> re.Pattern[str]:
    names = "|".join(sorted(_numbers_by_name(), key=len, reverse=True))
    verse_first = rf"(?P<verse_first>{_AYA}\(?{_NUMBERS}\)?{_BETWEEN})?"
    sura = rf"(?P<title>(?:من\s+)?سور[هت][\s:]+)?(?P<name>{names})(?![^\W\d])"
    return re.compile(
        rf"(?<![^\W\d])(?:{verse_first}{sura}(?:(?P<between>{_BETWEEN})(?P<verses>{_VERSES}))?|{_AYA}{_NUMBERS})"
    )


def _arabic(line: str) -> Iterator[Citation]:
    for match in _pattern().finditer(line):
        before, after = line[: match.start()].rstrip(), line[match.end() :].lstrip()
        if _is_source(match, before, after):
            yield _citation(match, _numbers_by_name().get(match["name"]))


def _is_source(match: re.Match[str], before: str, after: str) -> bool:
    """A sura's name may be a word of the verse, as in قل أعوذ برب الناس (1), so it takes more to make it a source."""
    opener = before[-1] if before and after and (before[-1], after[0]) in zip(_OPENERS, _CLOSERS, strict=True) else ""
    if not match["name"]:
        return bool(opener)
    verses = match["verses"] or ""
    if match["title"] or match["verse_first"] or "اي" in verses or opener == "[":
        return True
    before = before.removesuffix(opener).rstrip()
    has_colon = bool(verses) and bool(match["between"].strip())
    if match["name"] in _ALSO_VERSES and not has_colon and [int(n) for n in re.findall(r"\d+", verses)] in ([], [1]):
        return opener == "(" and before.endswith(tuple(_CLOSERS)) and not before.endswith(")")
    if opener and verses:
        return True
    is_last = not after.strip(_DIVIDERS + " ")
    if not verses and not (is_last and before and (opener == "(" or (not opener and before[-1] in _DIVIDERS))):
        return False
    if not before or before[-1] in _DIVIDERS + _OPENERS or before[-1].isdigit():
        return has_colon or (bool(before) and (is_last or before[-1] in "}﴾﴿»\ufd5e"))
    return _stands_apart(before.split()[-2:], match["name"], is_marked=has_colon or bool(opener))


def _stands_apart(last_words: list[str], name: str, is_marked: bool) -> bool:
    """Whether a name does not go on from the words before it. If nothing marks it, they must also end a verse."""
    from nutq_quran.mushaf.index import occurs
    from nutq_quran.mushaf.search import fragments, last_position
    from nutq_quran.mushaf.text import mushaf

    if occurs([*last_words, *name.split()]):
        return False
    return is_marked or any(last_position(match) in mushaf().verse_ends for match in fragments(last_words))


def _latin(line: str) -> Iterator[Citation]:
    """Such as (Al-Baqarah 2:255), Quran 2:255 and QS. Al-Baqarah: 255."""
    if not re.search("[A-Za-z]", line):
        return
    for match in _LATIN.finditer(line):
        sura = find_sura(match["name"]) if match["name"] else None
        if sura or match["title"]:
            yield _citation(match, sura.number if sura else None)


def _unnamed(line: str) -> Iterator[Citation]:
    for match in (*re.finditer(_SURA_AND_VERSE, line), *_WITHOUT_SURA.finditer(line)):
        yield _citation(match, None)


def _citation(match: re.Match[str], sura: int | None) -> Citation:
    if pair := re.search(r"(\d+)[)\]]?\s?:\s?(\d+)", match[0]):
        return Citation(*match.span(), sura or int(pair[1]), int(pair[2]))
    verse = re.search(r"\d++(?!\)\W*(?:ال)?اي)", match[0])
    return Citation(*match.span(), sura, int(verse[0]) if verse else None)
