"""The lists of nouns, adjectives and names in `data/nominals`, whose format is in docs/lexicon.md."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache, partial

from nutq_msa.lexicon import declension, noun_endings
from nutq_msa.lexicon.declension import UNLISTED_PLURAL_COST
from nutq_msa.lexicon.grammar import Form, Kind, Role
from nutq_msa.lexicon.stems import DATA, RARE_COST, RARE_MARK, Stem, by_key, key_of, sections_of, stem_key
from nutq_msa.script.marks import MARKS, in_order

_DIPTOTE_MARK = "!"
_AT, _UN = "ات", "ون"
_DROPPED_SUFFIXES = ("ا", "ى", "و", "ي", "ة", "ت", "اة", "ية", "يا", _AT, _UN)
_ADDED_LETTERS = ("و", "ي", "ه")  # قَنَوَات, مُبَارَيَات, فِيدْيُوهَات
_NAME_COST = 1.0
_FEMININE_COST = 0.3
_WOMAN_COST = 1.5
_SECOND_PLURAL_COST = 1.0
_USUAL_PLURAL_COST = 0.5
_NISBA_OF_EPITHET_COST = 1.0

# The index is made of bytes, one to a letter, which are many times quicker to strip than a string's characters.
_ENCODING = "cp1256"
_WEAK_LETTERS = "اأإآءؤئويىة".encode(_ENCODING)
_NOT_INDEXED = _WEAK_LETTERS + (MARKS + RARE_MARK + _DIPTOTE_MARK).encode(_ENCODING, "ignore")
_LISTED_SOUND_PLURALS = (f"/{_AT}", f"/{_UN}")
_SOUND_PLURAL_LETTERS = ("ت".encode(_ENCODING), "ن".encode(_ENCODING))
_ARTICLE = re.compile("ال[ِْ]?")


def find(key: str) -> Sequence[Stem]:
    """Entries are filed by their strong letters, and become stems when first asked for."""
    strong = key.encode(_ENCODING, "replace").translate(None, _WEAK_LETTERS)
    entries = _by_opening(strong).get(key, [])
    if key.endswith(_ADDED_LETTERS):
        entries = entries + _by_opening(strong[:-1] if key.endswith("ه") else strong).get(key[:-1], [])
    return [stem for entry in dict.fromkeys(entries) for stem in _stems(*entry).get(key, ())]


def stems_of(section: str, entry: str) -> Iterator[Stem]:
    """Those of an entry's singular, and of each plural that it lists in full."""
    word, *others = entry.split("/")
    features, build = _SECTIONS[section]
    head = _marked(word or others[0], features)
    head = head._replace(lemma=head.stem)
    if word:
        yield from build(head, others)
    is_feminine = head.feminine or (head.stem.endswith("ة") and bool(word) and not head.human)
    lists_feminine = bool(word) and head.role in (Role.ELATIVE, Role.COLOUR)
    for other in others[1:] if lists_feminine else others:
        if other.rstrip(RARE_MARK) not in (_AT, _UN):
            plural = features._replace(lemma=head.lemma, feminine=is_feminine, diptote=False)
            yield from declension.plural(_marked(other, plural))


@lru_cache(maxsize=8192)
def _stems(section: str, entry: str) -> dict[str, list[Stem]]:
    return by_key(stems_of(section, entry))


@lru_cache(maxsize=4096)
def _by_opening(strong: bytes) -> dict[str, list[tuple[str, str]]]:
    """The entries with these strong letters, by each of their words, with and without a last letter or suffix."""
    table: dict[str, list[tuple[str, str]]] = {}
    for section, entry in _index().get(strong, ()):
        words = [stem_key(word).rstrip(RARE_MARK + _DIPTOTE_MARK) for word in key_of(entry).split("/")]
        if entry.startswith("ال"):
            words.append(words[0].removeprefix("ال"))
        for word in words:
            openings = [word, *(word.removesuffix(suffix) for suffix in _DROPPED_SUFFIXES if word.endswith(suffix))]
            for opening in openings:
                table.setdefault(opening, []).append((section, entry))
    return table


@cache
def _index() -> dict[bytes, list[tuple[str, str]]]:
    """Each entry under the strong letters of each of its words."""
    index: dict[bytes, list[tuple[str, str]]] = defaultdict(list)
    for path in [DATA / "grammatical_nouns.txt", *sorted((DATA / "nominals").glob("*.txt"))]:
        for section, text in sections_of(path):
            entries = text.split()
            for entry, letters in zip(entries, _strong_letters(" ".join(entries)).split(b" "), strict=False):
                if "/" in entry or entry.startswith("ال"):
                    for key in _keys_of(entry, letters):
                        index[key].append((section, entry))
                else:
                    index[letters].append((section, entry))
    return index


def _keys_of(entry: str, letters: bytes) -> list[bytes]:
    """Of an entry that has plurals or the article. `letters` are its strong ones."""
    singular, *others = letters.split(b"/")
    if entry.endswith(_LISTED_SOUND_PLURALS):
        others.pop()
    if entry.startswith("ال"):
        others.append(_strong_letters(_ARTICLE.sub("", entry.partition("/")[0], count=1)))
    without_suffix = [key[:-1] for key in others if key.endswith(_SOUND_PLURAL_LETTERS)]  # The stem of أَخَوَات has no ت.
    return [singular, *others, *without_suffix]


def _strong_letters(text: str) -> bytes:
    return text.encode(_ENCODING, "replace").translate(None, _NOT_INDEXED)


def _marked(word: str, form: Form) -> Form:
    """The form of a word, given the marks after it."""
    cost = form.cost + (RARE_COST if RARE_MARK in word else 0.0)
    stem = word.rstrip(RARE_MARK + _DIPTOTE_MARK)
    return form._replace(stem=stem, cost=cost, diptote=form.diptote or _DIPTOTE_MARK in word)


def _cost_of(plural: str, others: Sequence[str], unlisted: float | None) -> float | None:
    """The cost of a sound plural, given those that are listed. `None` means that the word lacks it."""
    if plural + RARE_MARK in others:
        return RARE_COST
    return 0.0 if plural in others else unlisted


def _noun(form: Form, others: Sequence[str]) -> Iterator[Stem]:
    """A noun with no plural listed may still take ات."""
    in_ta = form.stem.endswith("ة")
    if in_ta:
        at_cost = _cost_of(_AT, others, _SECOND_PLURAL_COST if others else 0.0)
    else:
        at_cost = _cost_of(_AT, others, None if others or form.human else UNLISTED_PLURAL_COST)
    form = form._replace(feminine=form.feminine or (in_ta and not form.human))
    yield from declension.singular(form, at_cost, _cost_of(_UN, others, None))
    yield from declension.nisba_of(form)


def _person(form: Form, others: Sequence[str]) -> Iterator[Stem]:
    yield from declension.singular(form, un_cost=_un_cost(others))
    yield from declension.nisba_of(form._replace(cost=form.cost + _NISBA_OF_EPITHET_COST))
    for stem in declension.feminine_of(form):
        woman = in_order(form.stem.replace("ى", "ا") + ("ة" if form.stem.endswith(("ى", "ا")) else "َة"))
        yield stem._replace(form=form._replace(lemma=woman, cost=form.cost + _WOMAN_COST))


def _adjective(form: Form, others: Sequence[str]) -> Iterator[Stem]:
    if form.stem.endswith("ِيّ") and len(form.stem) > len("قَوِيّ"):
        form = form._replace(role=Role.NISBA)
    yield from declension.singular(form._replace(feminine=form.stem.endswith("ة")), un_cost=_un_cost(others))
    yield from declension.feminine_of(form._replace(cost=form.cost + _FEMININE_COST))
    yield from declension.nisba_of(form._replace(cost=form.cost + _NISBA_OF_EPITHET_COST))


def _un_cost(others: Sequence[str]) -> float | None:
    return _cost_of(_UN, others, UNLISTED_PLURAL_COST if others else _USUAL_PLURAL_COST)


def _elative(form: Form, others: Sequence[str]) -> Iterator[Stem]:
    """Also a colour, whose feminine is likewise a word of its own."""
    yield from declension.singular(form, un_cost=_cost_of(_UN, others, UNLISTED_PLURAL_COST))
    if others and others[0] not in ("", _UN):
        yield from declension.singular(_marked(others[0], form._replace(feminine=True)), at_cost=_SECOND_PLURAL_COST)


def _definite_dual(form: Form, _: Sequence[str]) -> Iterator[Stem]:
    yield Stem(form.stem, noun_endings.definite_dual, form)


def _adverb(form: Form, _: Sequence[str]) -> Iterator[Stem]:
    yield Stem(form.stem, None, form)


def _loan(form: Form, others: Sequence[str]) -> Iterator[Stem]:
    yield from declension.loan(form, 0.0 if _AT in others else _SECOND_PLURAL_COST)
    yield from declension.nisba_of(form)


def _name(declines: bool, form: Form, _: Sequence[str]) -> Iterator[Stem]:
    if form.stem == "اللَّه":
        yield Stem(form.stem, noun_endings.name_of_god, form._replace(diptote=False))
        return
    has_article = form.stem.startswith("ال")
    is_feminine = form.feminine or (form.role is Role.PLACE and (not has_article or form.stem.endswith("ة")))
    form = form._replace(feminine=is_feminine, diptote=form.diptote and not has_article)
    yield from declension.name(form._replace(cost=form.cost + _NAME_COST), declines)
    yield from declension.nisba_of(form)


def _features(kind: Kind, role: Role = Role.NONE, *, human: bool = False, feminine: bool = False) -> Form:
    return Form("", kind, role=role, human=human, feminine=feminine)


_MAN = _features(Kind.NAME, Role.PERSON, human=True)
_SECTIONS: dict[str, tuple[Form, Callable[[Form, Sequence[str]], Iterator[Stem]]]] = {
    "nouns": (_features(Kind.NOUN), _noun),
    "feminine nouns": (_features(Kind.NOUN, feminine=True), _noun),
    "persons": (_features(Kind.NOUN, human=True), _person),
    "men": (_features(Kind.NOUN, human=True), _noun),
    "women": (_features(Kind.NOUN, human=True, feminine=True), _noun),
    "quantifiers": (_features(Kind.NOUN, Role.QUANTIFIER), _noun),
    "cardinals": (_features(Kind.NOUN, Role.CARDINAL), _noun),
    "definite duals": (_features(Kind.NOUN, Role.CARDINAL), _definite_dual),
    "adjectives": (_features(Kind.ADJECTIVE), _adjective),
    "elatives": (_features(Kind.ADJECTIVE, Role.ELATIVE)._replace(diptote=True), _elative),
    "colours": (_features(Kind.ADJECTIVE, Role.COLOUR)._replace(diptote=True), _elative),
    "adverbs": (_features(Kind.PARTICLE, Role.ADVERB), _adverb),
    "loans": (_features(Kind.NOUN, Role.LOAN), _loan),
    "male names": (_MAN, partial(_name, True)),
    "male diptote names": (_MAN._replace(diptote=True), partial(_name, True)),
    "female names": (_MAN._replace(diptote=True, feminine=True), partial(_name, True)),
    "places": (_features(Kind.NAME, Role.PLACE)._replace(diptote=True), partial(_name, True)),
    "foreign names": (_features(Kind.NAME, Role.FOREIGN), partial(_name, False)),
    "foreign female names": (_features(Kind.NAME, Role.FOREIGN, feminine=True), partial(_name, False)),
}
