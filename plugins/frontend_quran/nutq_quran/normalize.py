"""From a pasted line to the words that are recited, and the stops between them."""

from collections.abc import Sequence

from nutq import Context, Pause, Word
from nutq_quran.passages import consult_mushaf
from nutq_quran.script import signs
from nutq_quran.script.citations import without_citations
from nutq_quran.script.tokens import Token, tokenize
from nutq_quran.settings import STOPS

_CALL_FOR_A_STOP = frozenset((signs.MUST_STOP, signs.BETTER_STOPPED, signs.MAY_STOP, signs.COMMA))


def normalize(typed: Sequence[Word], context: Context) -> list[Word]:
    tokens = tokenize(without_citations(typed), context)
    if not tokens:
        return []
    tokens = consult_mushaf(tokens, context)
    stops = context.setting(STOPS)
    words = []
    in_pair = False
    for token in tokens:
        is_last = token is tokens[-1]
        if token.marks or token.ends_verse or is_last or stops == "word":
            closes_pair = in_pair and signs.STOP_AT_ONE in token.marks
            in_pair = (in_pair != (signs.STOP_AT_ONE in token.marks)) and not token.ends_verse
            pause = Pause.STOP if is_last else _pause(token, stops, closes_pair)
            words.append(Word(token.text, token.span, pause, _punctuation(token, is_last), tags=token.tags))
        else:
            words.append(Word(token.text, token.span, tags=token.tags))
    return words


def _pause(token: Token, stops: str, closes_pair: bool) -> Pause:
    """Of two marks ۛ that allow a stop at only one of them, the second is taken."""
    if stops != "none" and (token.ends_verse or signs.FULL_STOP in token.marks):
        return Pause.STOP
    if stops == "word" or (stops == "marks" and (closes_pair or not _CALL_FOR_A_STOP.isdisjoint(token.marks))):
        return Pause.COMMA
    return Pause.SAKT if signs.SAKT in token.marks else Pause.NONE


def _punctuation(token: Token, is_last: bool) -> str:
    marks = "".join([mark if mark in (signs.COMMA, signs.FULL_STOP) else " " + mark for mark in token.marks])
    return marks + signs.verse_end(token.number) * (token.ends_verse and (bool(token.number) or not is_last))
