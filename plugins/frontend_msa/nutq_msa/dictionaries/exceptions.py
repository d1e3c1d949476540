"""ARPHON's exception words, which are not said as they are spelled. They are found by their letters alone."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from nutq.script import DAGGER_ALIF, DAMMA, FATHA, KASRA, SHADDA, SUKUN, Letter, split_letters
from nutq_msa.script.affixes import FUTURE, prefixes_of
from nutq_msa.script.marks import allows, join_letters, make_letter, skeleton

# A dagger alif is a long vowel that is not written, a letter in brackets is not said, and - stands for any suffix.
_EXCEPTIONS = """
    هٰذَا هٰذِه هٰذِي هٰذَان هٰذَيْن هٰؤُلَاء هٰكَذَا هٰهُنَا أَهٰذَا أَهٰذِه أَهٰكَذَا ذٰلِك- أَذٰلِك لٰكِن-
    أُ(و)لٰئِك- أُ(و)لَاء أُ(و)لُو أُ(و)لِي أُ(و)لَات إِلٰه- رَحْمٰن سَمٰوَات سَمٰوٰت طٰهٰ إِسْحٰق إِسْمٰعِيل هٰرُون
    عَمْر(و) أُورُ(و)بَّا
"""
_TAKE_THE_ARTICLE = ("إله", "رحمن", "سموات", "سموت")
# The damma of بَنَوُا only joins it to the next word, and the rules of reading put it back there.
_HELPING_DAMMA = re.compile(f"({FATHA}{SHADDA}?و){DAMMA}(?=ا$)")
_HUNDRED = re.compile(f"م{FATHA}?ا(?=ئ{FATHA}?(ة|ت{FATHA}?[اي]))")


class _Exception(NamedTuple):
    letters: tuple[Letter, ...]
    silent: int
    takes_suffix: bool


@lru_cache(maxsize=16384)
def respelled(text: str) -> str:
    """A vowelled word, written as it is said."""
    letters = skeleton(text)
    for prefix, rest in prefixes_of(letters):
        if prefix.particle == FUTURE or (prefix.article and not rest.startswith(_TAKE_THE_ARTICLE)):
            continue
        for word, exception in _exceptions().get(rest[1:2], ()):
            is_whole = exception.takes_suffix or len(rest) == len(word)
            if is_whole and re.sub("^ا(?=و)", "أ", rest).startswith(word):
                typed = split_letters(text)
                start = len(letters) - len(rest)
                if len(typed) == len(letters) and _fits(typed[start:], exception):
                    return join_letters(typed[:start]) + _as_said(typed[start:], exception)
    return _HUNDRED.sub("م" + KASRA, _HELPING_DAMMA.sub(rf"\1{SUKUN}", text))


@cache
def _exceptions() -> dict[str, list[tuple[str, _Exception]]]:
    """The exceptions with their bare letters, by their second letter."""
    table: dict[str, list[tuple[str, _Exception]]] = {}
    for notation in _EXCEPTIONS.split():
        word = re.sub("[()-]", "", notation)
        exception = _Exception(split_letters(word), skeleton(notation).find("("), notation.endswith("-"))
        table.setdefault(skeleton(word)[1], []).append((skeleton(word), exception))
    return table


def _fits(typed: tuple[Letter, ...], exception: _Exception) -> bool:
    """Whether the typed marks allow the exception. They tell لَكُنَّ from لَكِنَّ, and عُمَر from عَمْرو."""
    return all(
        allows(ours, make_letter(known.base, known.marks.replace(DAGGER_ALIF, FATHA)), True)
        for at, (ours, known) in enumerate(zip(typed, exception.letters, strict=False))
        if known.marks and not (at == 0 and ours.shadda)
    )


def _as_said(typed: tuple[Letter, ...], exception: _Exception) -> str:
    said = [letter.base + letter.marks for letter in typed]
    for at, known in enumerate(exception.letters):
        if DAGGER_ALIF in known.marks:
            said[at] = typed[at].base + FATHA + (SHADDA if typed[at].shadda else "") + "ا"
        elif at == exception.silent:
            said[at] = ""
    return "".join(said)
