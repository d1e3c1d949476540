"""The Quran, recited by the rules of Hafs."""

from collections.abc import Sequence
from typing import Any

from nutq import Context, Mode, Passage, Pause, Phone, Setting, Word, hookimpl
from nutq_quran import settings

__all__: list[str] = []


@hookimpl
def nutq_modes() -> list[Mode]:
    notice = "The recitation is synthetic; no qualified reciter has reviewed it."
    return [Mode(settings.MODE, "the Quran, by the rules of Hafs", "﴿﴾", notice)]


@hookimpl
def nutq_settings() -> list[Setting[Any]]:
    return [settings.STOPS, settings.MUNFASIL, settings.MUTTASIL, settings.AARID, settings.COUNT_MS]


@hookimpl
def nutq_reference(reference: str, context: Context) -> Passage | None:
    import re

    from quran_text import Mushaf

    match = re.fullmatch(r"(\d+)(?::(\d+)(?:-(\d+))?)?", reference)
    if not match:
        return None
    sura = Mushaf.hafs().surah(int(match[1]))
    first, last = int(match[2] or 1), int(match[3] or match[2] or len(sura.ayahs))
    verses = range(first, last + 1)
    text = "\n".join(sura.ayah(n).render(marks=True) for n in verses)
    return Passage(text, settings.MODE, tuple(f"{int(match[1]):03}{n:03}" for n in verses))


@hookimpl
def nutq_normalize(words: Sequence[Word], context: Context) -> Sequence[Word] | None:
    if context.mode != settings.MODE:
        return None
    return [Word(w.text, w.span, Pause.NONE) for w in words if any(c.isalpha() for c in w.text)]


@hookimpl
def nutq_g2p(words: Sequence[Word], context: Context) -> Sequence[Phone] | None:
    if context.mode != settings.MODE:
        return None
    from nutq_quran.recite import recite

    return recite(words, context)
