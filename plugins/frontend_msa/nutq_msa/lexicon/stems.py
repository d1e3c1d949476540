"""The word lists in `data/`, as stems that take endings."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from nutq.script import DAMMA, FATHA, KASRA, SHADDA, SUKUN
from nutq_msa.lexicon.grammar import Kind, Number
from nutq_msa.script.marks import MARKS, in_order, skeleton, without_ending

_DATA = Path(__file__).with_name("data")
_RARE_MARK, _RARE_COST = "*", 3.0
_NAME_COST = 1.0
_PASSIVE_COST = 2.0
_PARTICIPLE_COST = 2.5
_IMPERATIVE_COST = 3.0

_PLURAL_OF_PLURALS = re.compile("(..|آ)(.َّ?ا|آ).ِّ?ي?[^ة]ّ?|.َ.َا.ّ")  # مَدَارِس, مَفَاتِيح, مَوَادّ
_DIPTOTE_IN_HAMZA = re.compile(".ُ.َ.َاء|أَ.ْ.ِ.َاء|أَ.ِ.َّاء|أَشْيَاء")  # وُزَرَاء, أَصْدِقَاء
_HOLLOW = re.compile("(.*?)(َا|ُو|ِي)(.)")
_ONLY_STRONG_LETTERS = str.maketrans("\n", " ", "اأإآءؤئويىة" + MARKS + _RARE_MARK)
_HAMZAS_AS_ALIF = str.maketrans("أإآ", "ااا")


class Stem(NamedTuple):
    """`text` is what stands before the endings of its `paradigm`."""

    text: str
    paradigm: str
    kind: Kind
    lemma: str
    number: Number = Number.SINGULAR
    feminine: bool = False
    cost: float = 0.0


def key_of(letters: str) -> str:
    """Hamza on alif is so often left out that words are filed without it."""
    return letters.translate(_HAMZAS_AS_ALIF)


class WordList:
    """Words are filed by their strong letters, which all their stems share, and become stems when first asked for."""

    def __init__(self, *files: str) -> None:
        self._words: dict[str, list[tuple[str, str]]] = {}
        for file in files:
            text = (_DATA / file).read_text(encoding="utf-8")
            for section, words in re.findall(r"^\[(.*)\]$([^[]*)", text, re.MULTILINE):
                roots = re.sub(r"(?<!\S)/|/\S*", "", words).translate(_ONLY_STRONG_LETTERS).split(" ")
                for root, word in zip(roots, words.replace("\n", " ").split(" "), strict=True):
                    if word:
                        self._words.setdefault(root, []).append((section, word))
        self._stems = cache(self._stems_of)

    def find(self, key: str) -> Sequence[Stem]:
        """A participle is filed with its verb, which lacks its م."""
        root = key.translate(_ONLY_STRONG_LETTERS)
        roots = (root, root[1:]) if key.startswith("م") else (root,)
        return [stem for root in roots if root in self._words for stem in self._stems(root).get(key, ())]

    def items(self) -> Iterator[tuple[str, list[Stem]]]:
        for root in self._words:
            yield from self._stems(root).items()

    def _stems_of(self, root: str) -> dict[str, list[Stem]]:
        stems: dict[str, list[Stem]] = {}
        for section, word in self._words[root]:
            for stem in _SECTIONS[section](word.removesuffix(_RARE_MARK)):
                filed = stem._replace(cost=stem.cost + _RARE_COST) if word.endswith(_RARE_MARK) else stem
                stems.setdefault(key_of(skeleton(stem.text)), []).append(filed)
        return stems


word_list = cache(WordList)


def _unchanging(kind: Kind, paradigm: str, word: str) -> Iterator[Stem]:
    yield Stem(word, paradigm, kind, word)


def _takes_pronouns(kind: Kind, word: str) -> Iterator[Stem]:
    """إِلَى and عَلَى have a ي before a pronoun."""
    yield Stem(word, "alone" if word.endswith("ى") else "particle", kind, word)
    if word.endswith("لَى") or word == "لَدَى":
        yield Stem(word[:-1] + "يْ", "only with pronoun", kind, word)


def _nominal(kind: Kind, number: Number, feminine: bool, word: str) -> Iterator[Stem]:
    text, paradigm = _declension(word, "plural" if number is Number.PLURAL else kind.name.lower())
    yield Stem(text, paradigm, kind, word, number, feminine or (number is Number.SINGULAR and word.endswith("ة")))


def _declension(word: str, family: str) -> tuple[str, str]:
    is_plural = family == "plural"
    if word.endswith("اة"):
        return word[:-1], "noun اة"
    if word.endswith("ة"):
        return without_ending(word[:-1]), "plural ة" if is_plural else "noun ة"
    if word.endswith("اء"):
        return word[:-1], "diptote ء" if _DIPTOTE_IN_HAMZA.fullmatch(word) else "plural ء" if is_plural else "noun ء"
    if word.endswith("ى"):
        return without_ending(word[:-1]), "noun ى"
    if word.endswith((KASRA + "ي", KASRA + SHADDA + "ي")):
        return without_ending(word[:-1]), "adjective ي" if family == "adjective" else "noun ي"
    if word.endswith(("ا", DAMMA + "و", SUKUN)):
        return word, "fixed"
    return word, "diptote" if is_plural and _PLURAL_OF_PLURALS.fullmatch(word) else family


def _diptote(word: str) -> Iterator[Stem]:
    in_hamza = word.endswith("اء")
    yield Stem(word[:-1] if in_hamza else word, "diptote ء" if in_hamza else "diptote", Kind.ADJECTIVE, word)


def _place(word: str) -> Iterator[Stem]:
    """A place gives its name to an adjective: لُبْنَان, لُبْنَانِيّ."""
    yield from _name(word)
    stem = re.sub("ِيَا$|َا$|َة$", "", word.removesuffix(SUKUN))
    if not stem.endswith(("ا", "ى", "و", "ي")):
        yield Stem(without_ending(stem) + "ِيّ", "adjective", Kind.ADJECTIVE, word, cost=0.5)


def _name(word: str) -> Iterator[Stem]:
    """Names are said with no case ending, and a sukun keeps their ة out of construct."""
    yield Stem(word + SUKUN * word.endswith("ة"), "alone", Kind.NAME, word, cost=_NAME_COST)


def _verb(pair: str) -> Iterator[Stem]:
    perfect, imperfect = pair.split("/")
    if perfect:
        yield from _perfect(perfect, imperfect)
    if imperfect:
        yield from _imperfect(imperfect, perfect or imperfect)
    if len(skeleton(perfect)) + perfect.count(SHADDA) > 3 and imperfect and DAMMA not in perfect:
        yield from _participles(without_ending(imperfect))


def _participles(imperfect: str) -> Iterator[Stem]:
    """Of a derived verb: يُعَلِّم gives مُعَلِّم and مُعَلَّم."""
    body = imperfect[2:]
    last_vowel = max(body.rfind(FATHA), body.rfind(KASRA))
    if body.endswith("ى"):
        words = [body[:last_vowel] + KASRA + body[last_vowel + 1 : -1] + "ي"]
    elif _HOLLOW.fullmatch(body) or body.endswith("ي"):
        words = [body]
    else:
        words = [body[:last_vowel] + vowel + body[last_vowel + 1 :] for vowel in (KASRA, FATHA)]
    for rank, word in enumerate(words):
        for stem in _nominal(Kind.ADJECTIVE, Number.SINGULAR, False, "مُ" + word):
            yield stem._replace(cost=_PARTICIPLE_COST + rank)


def _perfect(lemma: str, imperfect: str) -> Iterator[Stem]:
    stem = partial(Stem, kind=Kind.PERFECT, lemma=lemma)
    text = without_ending(lemma)
    if text[-1] in "ىاي":
        yield stem(without_ending(text[:-1]), f"perfect {text[-1]}")
    elif hollow := _HOLLOW.fullmatch(text):
        start, _, last = hollow.groups()
        vowel = FATHA if len(start) > 1 else DAMMA if "ُو" in imperfect else KASRA
        yield stem(text, "perfect long")
        yield stem(start + vowel + last, "perfect short")  # قُلْتُ
    else:
        paradigm = "perfect long" if text.endswith(SHADDA) else "perfect"
        yield stem(text, paradigm)
        if "ا" not in text[1:] and DAMMA not in text:
            yield stem(_passive_perfect(text), paradigm, cost=_PASSIVE_COST)


def _passive_perfect(text: str) -> str:
    start, _, end = text.replace(KASRA, FATHA).rpartition(FATHA)
    return start.replace(FATHA, DAMMA) + (KASRA if FATHA in start else DAMMA) + end


def _imperfect(word: str, lemma: str) -> Iterator[Stem]:
    stem = partial(Stem, kind=Kind.IMPERFECT, lemma=lemma)
    text = without_ending(word)
    if text[-1] in "ىوي":
        yield stem(without_ending(text[:-1]), f"imperfect {text[-1]}")
    elif hollow := _HOLLOW.fullmatch(text):
        start, long_vowel, last = hollow.groups()
        yield stem(text, "imperfect long")
        yield stem(start + long_vowel[0] + last, "imperfect short")  # يَقُلْ
        if text[1] == FATHA and len(start) == len("يَق"):
            yield Stem(text[2:], "imperative long", Kind.IMPERATIVE, lemma, cost=_IMPERATIVE_COST)
    else:
        paradigm = "imperfect long" if text.endswith(SHADDA) else "imperfect"
        yield stem(text, paradigm)
        passive = "يُ" + text[2:].replace(KASRA, FATHA).replace(DAMMA, FATHA)
        if passive != text:
            yield stem(in_order(passive), paradigm, cost=_PASSIVE_COST)
        if paradigm == "imperfect" and lemma != word:
            support = "" if text[3] != SUKUN and SHADDA not in text[3:5] else "أَ" if text[1] == DAMMA else "ا"
            yield Stem(support + text[2:], "imperative", Kind.IMPERATIVE, lemma, cost=_IMPERATIVE_COST)


_SECTIONS: dict[str, Callable[[str], Iterator[Stem]]] = {
    "prepositions": partial(_takes_pronouns, Kind.PREPOSITION),
    "prepositions that take no pronoun": partial(_unchanging, Kind.PREPOSITION, "alone"),
    "before an accusative": partial(_takes_pronouns, Kind.BEFORE_ACCUSATIVE),
    "before a subjunctive": partial(_unchanging, Kind.BEFORE_SUBJUNCTIVE, "alone"),
    "before a jussive": partial(_unchanging, Kind.BEFORE_JUSSIVE, "alone"),
    "before a verb": partial(_unchanging, Kind.BEFORE_VERB, "alone"),
    "particles": partial(_unchanging, Kind.PARTICLE, "alone"),
    "personal pronouns": partial(_unchanging, Kind.PRONOUN, "nominative"),
    "pronouns": partial(_unchanging, Kind.PRONOUN, "alone"),
    "nouns": partial(_nominal, Kind.NOUN, Number.SINGULAR, False),
    "feminine nouns": partial(_nominal, Kind.NOUN, Number.SINGULAR, True),
    "plurals of masculine nouns": partial(_nominal, Kind.NOUN, Number.PLURAL, False),
    "plurals of feminine nouns": partial(_nominal, Kind.NOUN, Number.PLURAL, True),
    "adjectives and persons": partial(_nominal, Kind.ADJECTIVE, Number.SINGULAR, False),
    "diptotes": _diptote,
    "names": _name,
    "declined names": partial(_unchanging, Kind.NAME, "declined"),
    "places": _place,
    "verbs": _verb,
}
