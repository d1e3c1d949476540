"""For learning by heart: the istiʿadha, each verse said again, and a silence in which to say it back."""

import re
from collections.abc import Sequence

from attrs import evolve

from nutq import Context, Pause, Span, Utterance, Word
from nutq.phonology import PAUSE
from nutq_quran import settings
from nutq_quran.formulas import ISTIADHA
from nutq_quran.script.citations import citations
from nutq_quran.script.plain import plain
from nutq_quran.script.signs import CONTINUES, FULL_STOP
from nutq_quran.script.tokens import Token, text_of
from nutq_quran.tags import EVERYDAY, FORMULA

_BASMALA = "بسم الله الرحمن الرحيم"
_BASMALA_WORDS = 4
_LONGEST_HEADING_CHARACTERS = 80
_TEXT_BEFORE = re.compile(f"[ء-ي\u0671{CONTINUES}]")
_TEXT_AFTER = re.compile("[ء-ي\u0671\u06dd]")


def mark_opening_basmala(tokens: Sequence[Token], context: Context) -> None:
    """A basmala is a verse to be learned if it has its number or is the whole text. Any other only opens a sura."""
    if context.setting(settings.REPEAT) == 1 and not context.setting(settings.GAP):
        return
    for start in range(len(tokens) - _BASMALA_WORDS + 1):
        words = tokens[start : start + _BASMALA_WORDS]
        is_basmala = plain(text_of(words)) == _BASMALA and not words[-1].number
        if is_basmala and _TEXT_AFTER.search(context.text, words[-1].span.end):
            for token in words:
                token.tags |= {FORMULA}


def for_memorizing(words: list[Word], context: Context) -> list[Word]:
    if context.setting(settings.ISTIADHA) and _opens_recitation(words, context.text):
        words = [*_istiadha(words[0].span.start), *words]
    times = context.setting(settings.REPEAT)
    if times == 1:
        return words
    repeated: list[Word] = []
    start = 0
    for end, word in enumerate(words, 1):
        if word.pause.ends_sentence:
            verse = words[start:end]
            closed = [*verse[:-1], evolve(word, punctuation=word.punctuation or FULL_STOP)]
            repeated += verse if _is_formula(verse) else closed * (times - 1) + verse
            start = end
    return repeated


def gap_seconds(utterance: Utterance, durations: Sequence[float], context: Context) -> float:
    """The silence to leave after a verse, beyond its usual pause."""
    multiple = context.setting(settings.GAP)
    if not multiple or _is_formula(utterance.words):
        return 0.0
    recited = durations[:-1] if utterance.phones[-1].symbol == PAUSE else durations
    return multiple * sum(recited)


def _is_formula(words: Sequence[Word]) -> bool:
    return all(FORMULA in word.tags for word in words)


def _opens_recitation(words: Sequence[Word], text: str) -> bool:
    """Whether the words are the first of the text, but for a heading that names the sura, and lack the istiʿadha."""
    if FORMULA in words[0].tags and plain(words[0].text) in ("اعوذ", "استعيذ"):
        return False
    start = words[0].span.start
    headings = citations(text[:start]) if start <= _LONGEST_HEADING_CHARACTERS else []
    after_heading = headings[0].end if headings and headings[0].start <= 1 else 0
    return not _TEXT_BEFORE.search(text, after_heading, start)


def _istiadha(place: int) -> list[Word]:
    """It is not in the input, so its spans are empty."""
    words = [Word(text, Span(place, place), tags=frozenset((FORMULA, EVERYDAY))) for text in ISTIADHA.split()]
    return [*words[:-1], evolve(words[-1], pause=Pause.STOP, punctuation=FULL_STOP)]
