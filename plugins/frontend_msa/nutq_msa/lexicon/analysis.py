"""The ways to read a written word as a prefix, a stem, an ending and a pronoun."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache

from nutq.script import KASRA, SHADDA
from nutq_msa.lexicon.endings import Ending, endings_of
from nutq_msa.lexicon.grammar import (
    ANY_CASE,
    FUNCTION_WORDS,
    GENITIVE,
    INDICATIVE,
    NOMINALS,
    SUBJUNCTIVE,
    VERBS,
    Form,
    Kind,
    State,
)
from nutq_msa.lexicon.stems import Stem, key_of, word_list
from nutq_msa.script.affixes import FUTURE, PRONOUNS, Prefix, prefixes_of, with_pronoun
from nutq_msa.script.marks import skeleton
from nutq_msa.script.typed import agrees

StemFinder = Callable[[str], Iterable[Stem]]

_LONGEST_WORD = 18
_LONGEST_ENDING = 5
_PRONOUNS = [("", ""), *((skeleton(pronoun), pronoun) for pronoun in PRONOUNS)]
_PRONOUN_COSTS = {"": 0.0, "كَ": 1.5, "كِ": 4.0, "ي": 1.0, "كُمَا": 2.0, "هُنَّ": 2.0}
_PRONOUN_COST = 0.7
_PARTICLE_COSTS = {"": 0.0, "وَ": 0.5, "فَ": 2.0, "بِ": 1.0, "لِ": 1.0, "كَ": 3.0, FUTURE: 0.5}
_PERSON_COSTS = {"ي": 0.0, "ت": 0.0, "ن": 1.5, "أ": 1.5}

# What people type for what: (typed, meant).
_HAMZA_SLIPS = {("ا", "أ"), ("ا", "إ"), ("ا", "آ"), ("إ", "ا")}
_LAST_LETTER_SLIPS = {"ى": "ي", "ه": "ة", "ي": "ى"}
_SLIP_COST = 2.0

_ROOT_LETTERS = "فعل"
_GLIDE_AS_VOWEL = re.compile("(?<=ُو|ِي)ْ")
_GLIDE_AGAINST_VOWEL = re.compile("ُيْ|ِوْ|[َُِ][وي][َُِ].(?!ا)$")


def forms_of(text: str) -> tuple[Form, ...]:
    """The listed words that a clean word may be, given the marks typed on it. The likeliest is first."""
    return _agreeing(text, _listed_forms(skeleton(text)))


def patterned_forms_of(text: str) -> tuple[Form, ...]:
    """As `forms_of`, from the patterns on which Arabic builds its words, whatever the root."""
    return _agreeing(text, _patterned_forms(skeleton(text)))


@lru_cache(maxsize=8192)
def function_forms_of(text: str) -> tuple[Form, ...]:
    """As `forms_of`, among particles and pronouns alone, which are quick to load."""
    return _agreeing(text, _forms(skeleton(text), word_list("function_words.txt").find))


def _agreeing(text: str, forms: tuple[Form, ...]) -> tuple[Form, ...]:
    return forms if text == skeleton(text) else tuple([form for form in forms if agrees(text, form.text)])


@lru_cache(maxsize=8192)
def _listed_forms(letters: str) -> tuple[Form, ...]:
    words = word_list("function_words.txt", "nouns.txt", "verbs.txt", "names.txt")
    forms = _forms(letters, words.find)
    if forms or letters[-1:] not in _LAST_LETTER_SLIPS:
        return forms
    meant = _forms(letters[:-1] + _LAST_LETTER_SLIPS[letters[-1]], words.find)
    return tuple([form._replace(cost=form.cost + _SLIP_COST) for form in meant])


@lru_cache(maxsize=1024)
def _patterned_forms(letters: str) -> tuple[Form, ...]:
    forms = _forms(letters, _patterned_stems)
    return tuple([form for form in forms if not form.prefix.particle or skeleton(form.text) == letters])


def _patterned_stems(key: str) -> Iterator[Stem]:
    for pattern, stems in _patterns().get(len(key), ()):
        if match := pattern.fullmatch(key):
            for stem in stems:
                root = iter(match.groups())
                text = "".join([next(root) if part in _ROOT_LETTERS else part for part in stem.text])
                if not _GLIDE_AGAINST_VOWEL.search(text):
                    yield stem._replace(text=_GLIDE_AS_VOWEL.sub("", text))


@cache
def _patterns() -> dict[int, list[tuple[re.Pattern[str], list[Stem]]]]:
    by_length: dict[int, list[tuple[re.Pattern[str], list[Stem]]]] = {}
    for key, stems in word_list("patterns.txt").items():
        pattern = re.compile(re.sub(f"[{_ROOT_LETTERS}]", "([^اىة])", key))
        by_length.setdefault(len(key), []).append((pattern, stems))
    return by_length


def _forms(letters: str, find: StemFinder) -> tuple[Form, ...]:
    if len(letters) > _LONGEST_WORD:
        return ()
    forms: list[Form] = []
    for prefix, rest in _parted(letters):
        for pronoun_letters, pronoun in _PRONOUNS[: 1 if prefix.article else None]:
            if rest.endswith(pronoun_letters):
                for stem, ending in _stems_and_endings(rest.removesuffix(pronoun_letters), find):
                    forms += _inflected(prefix, stem, ending, pronoun)
    spelled = [form for form in (_as_spelled(form, letters) for form in forms) if form]
    return tuple(sorted(spelled, key=lambda form: form.cost))


def _parted(letters: str) -> Iterator[tuple[Prefix, str]]:
    """After لِ, an article may also be part of the listed word, as in لِلَّذِي or لِلَّهِ."""
    for prefix, rest in prefixes_of(letters):
        yield prefix, rest
        if prefix.article and prefix.particle == "لِ":
            yield prefix._replace(article=False), "ال" + rest
            if rest.startswith("ل"):
                yield prefix._replace(article=False), "ا" + rest


def _stems_and_endings(letters: str, find: StemFinder) -> Iterator[tuple[Stem, Ending]]:
    key = key_of(letters)
    person = key[:1].replace("ا", "أ")
    for cut in range(max(1, len(key) - _LONGEST_ENDING), len(key) + 1):
        stems = [stem for stem in find(key[:cut]) if stem.kind is not Kind.IMPERFECT]
        if person in _PERSON_COSTS:
            stems += [
                stem._replace(text=person + stem.text[1:], cost=stem.cost + _PERSON_COSTS[person])
                for stem in find("ي" + key[1:cut])
                if stem.kind is Kind.IMPERFECT
            ]
        for stem in stems:
            for ending in endings_of(stem.paradigm).get(letters[cut:], ()):
                if stem.kind is not Kind.IMPERFECT or person in ending.persons:
                    yield stem, ending


def _inflected(prefix: Prefix, stem: Stem, ending: Ending, pronoun: str) -> Iterator[Form]:
    kind = ending.kind or stem.kind
    text = stem.text + ending.text
    cases = ANY_CASE if pronoun == "ي" else ending.cases
    cases = "".join([case for case in cases if case in _cases_after(prefix, kind)])
    if not cases or not _takes_pronoun(kind, text, pronoun):
        return
    cost = stem.cost + ending.cost + _PRONOUN_COSTS.get(pronoun, _PRONOUN_COST)
    cost += _PARTICLE_COSTS[prefix.conjunction] + _PARTICLE_COSTS[prefix.particle]
    for state in ending.states:
        if (state is State.WITH_PRONOUN) == bool(pronoun) and (state is State.DEFINITE) == prefix.article:
            yield Form(
                prefix.attach(with_pronoun(text, pronoun)),
                Kind.PARTICLE if pronoun and kind in FUNCTION_WORDS else kind,
                cases,
                state,
                prefix,
                stem.lemma,
                ending.number or stem.number,
                stem.feminine if ending.feminine is None else ending.feminine,
                cost,
            )


def _cases_after(prefix: Prefix, kind: Kind) -> str:
    """The cases or moods that an attached particle leaves open to a kind of word."""
    if not prefix.particle:
        return "uaio"
    if kind is Kind.IMPERFECT:
        return {FUTURE: INDICATIVE, "لِ": SUBJUNCTIVE}.get(prefix.particle, "")
    return GENITIVE if prefix.particle != FUTURE and kind in (*NOMINALS, Kind.NAME, Kind.PRONOUN) else ""


def _takes_pronoun(kind: Kind, text: str, pronoun: str) -> bool:
    if pronoun == "ي":
        return kind in NOMINALS and text.rstrip(SHADDA).endswith(KASRA)
    return pronoun != "نِي" or kind in VERBS or kind is Kind.BEFORE_ACCUSATIVE


def _as_spelled(form: Form, letters: str) -> Form | None:
    """The form, if its hamzas are those that were typed or differ by a common slip."""
    meant = skeleton(form.text)
    if meant == letters:
        return form
    slips = {pair for pair in zip(letters, meant, strict=False) if pair[0] != pair[1]}
    is_slip = len(meant) == len(letters) and slips <= _HAMZA_SLIPS
    return form._replace(cost=form.cost + _SLIP_COST) if is_slip else None
