"""A line's words and pauses."""

import re
from collections.abc import Sequence

from attrs import evolve

from nutq import Pause, Span, Word

_PAUSES = {"،": Pause.COMMA, ",": Pause.COMMA, ".": Pause.STOP, "؟": Pause.QUESTION, "!": Pause.EXCLAMATION}


def normalize(tokens: Sequence[Word]) -> list[Word]:
    words: list[Word] = []
    for token in tokens:
        for match in re.finditer("[ء-ْٰٱپڤگچ]+|[،,.؟!]", token.text):
            if match[0] not in _PAUSES:
                words.append(Word(match[0], Span(token.span[0] + match.start(), token.span[0] + match.end())))
            elif words:
                words[-1] = evolve(words[-1], pause=_PAUSES[match[0]], punctuation=match[0])
    return words
