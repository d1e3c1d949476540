"""The Modern Standard Arabic front end."""

from collections.abc import Sequence

from nutq import Context, Mode, Phone, Setting, Word, hookimpl
from nutq_msa.reading.sentence import read_sentence
from nutq_msa.reading.sounds import RULES
from nutq_msa.text.line import normalize

__all__: list[str] = []

_MODE = Mode("msa", "Modern Standard Arabic, with or without vowel marks", rules=RULES)
_PAUSAL = Setting("msa.pausal", True, "drop a word's ending before a pause")


@hookimpl
def nutq_modes() -> list[Mode]:
    return [_MODE]


@hookimpl
def nutq_settings() -> list[Setting[bool]]:
    return [_PAUSAL]


@hookimpl
def nutq_normalize(words: Sequence[Word], context: Context) -> Sequence[Word] | None:
    return normalize(words) if context.mode == _MODE.name else None


@hookimpl
def nutq_g2p(words: Sequence[Word], context: Context) -> Sequence[Phone] | None:
    return read_sentence(words, context.text, context.setting(_PAUSAL)) if context.mode == _MODE.name else None
