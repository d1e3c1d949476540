"""Vowelled text as bare sentences, each word with the marks that the text gives it."""

import random
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from nutq import Context, Engine, NutqError, Word, hookimpl
from nutq.script import DAGGER_ALIF, FATHATAN, Letter, split_letters
from nutq_msa.script.marks import ARABIC_WORD, MARKS, join_letters, skeleton, without_ending
from nutq_msa.script.typed import agrees
from nutq_msa.vowels.tokens import Token, tokens_of

_REPEATED_MARK = re.compile(f"([{MARKS}])\\1+")
_LONG_VOWELS = (("u", "و"), ("i", "ي"))
_TA_MARBUTA = re.compile(f"ة(?=[{MARKS}]*(?![ء-ي{MARKS}]))")
_HAMZA_ON_ALIF = re.compile("(?<![ء-ي\u064b-\u0652])((?:وَ|بِ|لِ|سَ|الْ)?)[أإ]")


class Example(NamedTuple):
    """A sentence's tokens, and the vowelled word for each, if there is one."""

    tokens: list[Token]
    answers: list[str]


class _Listener:
    """A plugin that takes each sentence away before its vowels are restored."""

    def __init__(self) -> None:
        self.sentences: list[Sequence[Word]] = []

    @hookimpl
    def nutq_restore_vowels(self, words: Sequence[Word], context: Context) -> list[Word]:
        self.sentences.append(words)
        return []


def lines_of(path: Path) -> list[str]:
    text = _REPEATED_MARK.sub(r"\1", unicodedata.normalize("NFC", path.read_text(encoding="utf-8")))
    return [line.replace(DAGGER_ALIF, "") for line in text.splitlines() if line.strip() and not line.startswith("#")]


def with_slips(line: str, chance: random.Random) -> str:
    """The line as a careless typist has it: with ه for ة, with no hamza on alif, or with both."""
    habit = chance.random()
    if habit < 0.7:
        line = _TA_MARBUTA.sub(lambda match: "ه" if chance.random() < 0.8 else match[0], line)
    return _HAMZA_ON_ALIF.sub(r"\1ا", line) if habit > 0.4 else line


def examples_of(lines: Iterable[str]) -> Iterator[Example]:
    listener = _Listener()
    engine = Engine([listener], on_warning=lambda warning: None)
    for line in lines:
        listener.sentences.clear()
        bare = skeleton(line)
        with suppress(NutqError):  # No word is left to read.
            engine.normalize(bare)
        places = zip(ARABIC_WORD.finditer(bare), ARABIC_WORD.findall(line), strict=False)
        answers = {match.span(): answer for match, answer in places}
        for words in listener.sentences:
            tokens = tokens_of(words)
            found = ["" if token.word is None else answers.get(words[token.word].span, "") for token in tokens]
            pairs = zip(tokens, found, strict=True)
            yield Example(
                tokens, [answer if token.lack and skeleton(answer) == token.letters else "" for token, answer in pairs]
            )


@lru_cache(maxsize=1 << 18)
def has_stem(answer: str, text: str) -> bool:
    """Whether a form has the marks of a vowelled word, which may lack some, on every letter but the last."""
    theirs, ours = split_letters(answer), split_letters(text)
    if len(theirs) != len(ours) or (theirs[-1].base == "ا" and FATHATAN in answer and FATHATAN not in text):
        return False
    if any(_is_long_vowel(theirs, at) and (ours[at].vowel or ours[at].shadda) for at in range(1, len(ours) - 1)):
        return False
    if _is_eased_cluster(ours[0], theirs[0]) or _is_eased_cluster(theirs[0], ours[0]):
        theirs = (ours[0], *theirs[1:])
    return agrees(join_letters(theirs), text, any_ending=True)


def _is_eased_cluster(plain: Letter, eased: Letter) -> bool:
    """Of the first letters of two spellings of one name: كْرِيسْتُوف and كِرِيسْتُوف, or سْوِيسْرَا and سُوِيسْرَا."""
    return plain.sukun and eased.vowel in ("i", "u")


def _is_long_vowel(letters: Sequence[Letter], at: int) -> bool:
    is_before_alif = at + 1 < len(letters) and letters[at + 1].base in "اة"
    return not (letters[at].marks or is_before_alif) and (letters[at - 1].vowel, letters[at].base) in _LONG_VOWELS


def has_ending(answer: str, text: str, following: Token) -> bool:
    """A sukun before a pause says nothing of the ending, and one before hamzat al-wasl may be written as a vowel."""
    ours, theirs = split_letters(text)[-1], split_letters(answer)[-1]
    if len(answer) > 2 and _is_long_vowel(split_letters(answer), len(split_letters(answer)) - 1):
        return not ours.marks
    if theirs.shadda and not ours.shadda:
        return False
    if answer == without_ending(answer) or theirs.base in "اى" or (theirs.sukun and following.word is None):
        return True
    if ours.sukun and following.text.startswith("ا") and not theirs.tanween:
        return True
    return (ours.vowel, ours.tanween) == (theirs.vowel, theirs.tanween)
