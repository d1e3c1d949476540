"""From a pasted line to the words that are recited, and the stops between them."""

from collections.abc import Sequence

from nutq import Context, Pause, Word
from nutq_quran.correcting import corrected
from nutq_quran.memorizing import for_memorizing, mark_opening_basmala
from nutq_quran.passages import passages
from nutq_quran.pasted import read_pasted
from nutq_quran.script import signs
from nutq_quran.script.tokens import Token, span_of
from nutq_quran.settings import STOPS
from nutq_quran.tags import FORMULA

_CALL_FOR_A_STOP = frozenset(
    (signs.MUST_STOP, signs.BETTER_STOPPED, signs.MAY_STOP, signs.ABSOLUTE_STOP, signs.STOP_HERE, signs.COMMA)
)


def normalize(typed: Sequence[Word], context: Context) -> list[Word]:
    pasted = read_pasted(typed, context.text, context.warn)
    if not pasted.tokens:
        return []
    if pasted.reading:
        context.warn(pasted.reading_notice, span_of(pasted.tokens))
    tokens: list[Token] = []
    for passage in passages(pasted.tokens):
        words = corrected(passage, context, is_another_reading=bool(pasted.reading))
        if passage.formula:
            # A formula is never joined to the Quran.
            for last in (*tokens[-1:], words[-1]):
                last.pause = Pause.STOP
        tokens += words
    mark_opening_basmala(tokens, context)
    return for_memorizing(_with_pauses(tokens, context.setting(STOPS)), context)


def _with_pauses(tokens: Sequence[Token], stops: str) -> list[Word]:
    words = []
    in_pair = False
    for token in tokens:
        is_last = token is tokens[-1]
        pause, punctuation = token.pause, ""
        if token.marks or _ends_verse(token) or is_last or stops == "word":
            has_paired_mark = signs.STOP_AT_ONE in token.marks
            closes_pair = in_pair and has_paired_mark
            in_pair = (in_pair or has_paired_mark) and not (closes_pair or token.ends_verse)
            own = Pause.STOP if is_last else _pause(token, stops, closes_pair)
            pause, punctuation = max(pause, own, key=_strength), _punctuation(token, is_last)
        words.append(Word(token.text, token.span, pause, punctuation, token.entry, token.tags))
    return words


def _strength(pause: Pause) -> tuple[bool, bool, bool]:
    return pause.ends_sentence, pause.ends_phrase, pause is not Pause.NONE


def _ends_verse(token: Token) -> bool:
    """A number that is left after the mushaf was consulted is no footnote's."""
    return token.ends_verse or token.number is not None


def _pause(token: Token, stops: str, closes_pair: bool) -> Pause:
    if stops != "none" and (_ends_verse(token) or signs.FULL_STOP in token.marks):
        return Pause.STOP
    if stops == "word" or (stops == "marks" and _calls_for_a_stop(token.marks, closes_pair)):
        return Pause.COMMA
    is_held = stops == "marks" and any(mark in token.marks for mark in signs.HOLDS)
    return Pause.SAKT if is_held or signs.SAKT in token.marks else Pause.NONE


def _calls_for_a_stop(marks: str, closes_pair: bool) -> bool:
    """Of two marks ۛ that allow a stop at only one of them, the second is taken, whatever marks stand with them."""
    if signs.STOP_AT_ONE in marks and signs.COMMA not in marks:
        return closes_pair
    return not _CALL_FOR_A_STOP.isdisjoint(marks)


def _punctuation(token: Token, is_last: bool) -> str:
    marks = "".join([mark if mark in (signs.COMMA, signs.FULL_STOP) else " " + mark for mark in token.marks])
    number = token.number if token.sura is None else None
    if _ends_verse(token) and (number or not is_last):
        return marks + signs.verse_end(number)
    return marks or (signs.FULL_STOP if FORMULA in token.tags and not is_last else "")
