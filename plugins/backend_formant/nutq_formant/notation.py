"""A reading, written in MULTIVOX's 36 phone codes."""

from collections.abc import Iterator
from itertools import groupby

from nutq import Context, Utterance
from nutq.phonology import LONG_VOWELS, PAUSE, SILENCE, VOWELS
from nutq_formant.codes import ADDED_PHONES, CODES, spoken_segments


def write_codes(utterance: Utterance, context: Context) -> str:
    """Code 1 stands before each word and after the last."""
    phones = [phone for word in _words(utterance, context.mode) for phone in (SILENCE, *word)]
    return " ".join(str(CODES[phone]) for phone in [*phones, SILENCE]) if phones else ""


def _words(utterance: Utterance, mode: str) -> Iterator[list[str]]:
    segments = spoken_segments(utterance.phones, [1.0] * len(utterance.phones), mode)
    qualities = {segment.start: segment.phone for segment in segments if segment.phone != SILENCE}
    spoken = [(at, phone) for at, phone in enumerate(utterance.phones) if phone.symbol != PAUSE]
    for _, phones in groupby(spoken, lambda item: item[1].word):
        word = []
        for at, phone in phones:
            name = qualities[at] if phone.symbol in VOWELS else phone.symbol
            word += [ADDED_PHONES.get(name, name)] * (2 if phone.symbol in LONG_VOWELS else 1)
        # The paper lets the dark fatha's own onset stand for a hamza that opens a word.
        yield word[1:] if word[:2] == ["ʔ", "ɑ"] else word
