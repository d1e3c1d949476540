"""The Modern Standard Arabic front end: one hook for each stage, in the order in which they run."""

from collections.abc import Iterable, Sequence
from typing import Any

from nutq import Context, Doubt, Entry, Finding, Mode, Notation, Phone, Setting, Word, hookimpl
from nutq_msa.reading.arphon import ARPHON
from nutq_msa.reading.sounds import RULES
from nutq_msa.text.settings import TEXT_SETTINGS

__all__: list[str] = []

_MODE = Mode("msa", "Modern Standard Arabic, with or without vowel marks", rules=RULES)
_PAUSAL = Setting("msa.pausal", True, "drop a word's ending before a pause")
_ENDINGS = Setting("msa.endings", "full", "which case endings to add to bare text", choices=("full", "sure", "none"))


@hookimpl
def nutq_modes() -> list[Mode]:
    return [_MODE]


@hookimpl
def nutq_serves() -> list[str]:
    return [_MODE.name]


@hookimpl
def nutq_settings() -> list[Setting[Any]]:
    return [_PAUSAL, _ENDINGS, *TEXT_SETTINGS]


@hookimpl
def nutq_notations() -> list[Notation]:
    return [ARPHON]


# Each stage is imported when it is first needed, so that other modes do not wait for it.


@hookimpl
def nutq_normalize(words: Sequence[Word], context: Context) -> Sequence[Word]:
    from nutq_msa.text.line import normalize

    return normalize(words, context)


@hookimpl
def nutq_spell_numbers(words: Sequence[Word], context: Context) -> Sequence[Word]:
    from nutq_msa.script.marks import skeleton

    if all(skeleton(word.text).isalpha() for word in words):
        return words
    from nutq_msa.numbers.sentence import spell_numbers

    return spell_numbers(words, context)


@hookimpl
def nutq_lookup(word: Word, context: Context) -> Entry | None:
    from nutq_msa.dictionaries.lookup import look_up

    return look_up(word, context)


@hookimpl
def nutq_restore_vowels(words: Sequence[Word], context: Context) -> Sequence[Word]:
    from nutq_msa.vowels.restoring import restore_vowels

    return restore_vowels(words, context.setting(_PAUSAL), context.setting(_ENDINGS))


@hookimpl
def nutq_g2p(words: Sequence[Word], context: Context) -> Sequence[Phone]:
    from nutq_msa.reading.sentence import read_sentence

    return read_sentence(words, context.text, context.setting(_PAUSAL))


@hookimpl
def nutq_check(words: Sequence[Word], context: Context) -> Iterable[Finding]:
    from nutq_msa.text.checking import findings_in

    return list(findings_in(words, context.text))


@hookimpl
def nutq_doubts(words: Sequence[Word], context: Context) -> Iterable[Doubt]:
    from nutq_msa.vowels.doubts import doubts_in

    return list(doubts_in(words))
