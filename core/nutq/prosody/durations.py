"""How long each phone lasts: its own length, scaled by its place in the syllable, word and phrase.

`tools/measure_prosody.py` measures these figures on recordings.
"""

import re
from collections.abc import Sequence
from enum import IntEnum, auto

from nutq.model import Pause, Phone, Syllable, Utterance
from nutq.phonology import LONG_VOWELS, PAUSE, VOWELS
from nutq.prosody.grouping import Accent, Ending, Phrase, phrases_of

MILLISECONDS = {
    symbol: milliseconds
    for symbols, milliseconds in {
        "a i u": 68,
        "aː iː uː eː oː": 175,
        "t tˤ k q p tʃ f θ": 114,
        "b d dˤ g": 94,
        "dʒ": 110,
        "s sˤ ʃ ħ x": 128,
        "z ð ðˤ ɣ v ʕ": 100,
        "m n w j": 84,
        "ʔ h": 80,
        "l r": 73,
    }.items()
    for symbol in symbols.split()
}
PAUSE_MILLISECONDS = {
    Pause.SAKT: 160,
    Pause.PHRASE: 200,
    Pause.COMMA: 300,
    Pause.STOP: 480,
    Pause.QUESTION: 520,
    Pause.EXCLAMATION: 480,
}
LIST_PAUSE_MILLISECONDS = 200
PARAGRAPH_SILENCE_SECONDS = 0.6

# What is left of a line, a blank line, and then more to read.
_PARAGRAPH_BREAK = re.compile(r"[^\w\n]{0,40}(\n[^\S\n]*\n|\u2029)\W{0,200}\w")


class Position(IntEnum):
    """A place in which a phone is longer or shorter than usual."""

    WORD_ONSET = auto()
    ACCENTED_ONSET = auto()
    ACCENTED_VOWEL = auto()
    CLOSED_VOWEL = auto()
    CODA = auto()
    GEMINATE = auto()
    WORD_FINAL_LONG_VOWEL = auto()
    GROUP_FINAL_VOWEL = auto()
    CLAUSE_FINAL_VOWEL = auto()
    LAST_SHORT_VOWEL = auto()
    LAST_LONG_VOWEL = auto()
    LAST_CODA = auto()


FACTORS = {
    Position.WORD_ONSET: 1.12,
    Position.ACCENTED_ONSET: 1.12,
    Position.ACCENTED_VOWEL: 1.03,
    Position.CLOSED_VOWEL: 0.93,
    Position.CODA: 1.15,
    Position.GEMINATE: 1.1,
    Position.WORD_FINAL_LONG_VOWEL: 0.9,
    Position.GROUP_FINAL_VOWEL: 1.08,
    Position.CLAUSE_FINAL_VOWEL: 1.25,
    # Drawn out any further, a short vowel would be heard as a long one.
    Position.LAST_SHORT_VOWEL: 1.1,
    Position.LAST_LONG_VOWEL: 1.35,
    Position.LAST_CODA: 1.25,
}


def speech_durations(utterance: Utterance) -> tuple[float, ...]:
    """The seconds that each phone lasts."""
    phones, words, phrases = utterance.phones, utterance.words, phrases_of(utterance)
    lengths: list[float] = [
        PAUSE_MILLISECONDS[words[phone.word].pause] if phone.symbol == PAUSE else MILLISECONDS[phone.symbol]
        for phone in phones
    ]
    for phrase in phrases:
        for at, position in positions_in(phrase, phones):
            lengths[at] *= FACTORS[position]
        if phrase.ending is Ending.LIST_ITEM:
            lengths[phrase.syllables[-1].end] = LIST_PAUSE_MILLISECONDS
    return tuple([length / 1000 for length in lengths])


def paragraph_silence(utterance: Utterance, text: str) -> float:
    """The seconds to add to a sentence's last pause, if a blank line parts it from the rest of the text."""
    return PARAGRAPH_SILENCE_SECONDS if _PARAGRAPH_BREAK.match(text, utterance.span.end) else 0.0


def positions_in(phrase: Phrase, phones: Sequence[Phone]) -> list[tuple[int, Position]]:
    """Pairs of a phone's index and a position that it is in. A phone may be in several, or in none."""
    positions: list[tuple[int, Position]] = []
    for syllable, following in zip(phrase.syllables, (*phrase.syllables[1:], None), strict=True):
        vowel = vowel_of(syllable, phones)
        if phrase.is_accented(syllable):
            positions += [(at, Position.ACCENTED_ONSET) for at in range(syllable.start, vowel)]
            positions.append((vowel, Position.ACCENTED_VOWEL))
        is_long = phones[vowel].symbol in LONG_VOWELS
        if following is None:
            positions.append((vowel, Position.LAST_LONG_VOWEL if is_long else Position.LAST_SHORT_VOWEL))
            positions += [(at, Position.LAST_CODA) for at in range(vowel + 1, syllable.end)]
            break
        last, next_onset = syllable.end - 1, following.start
        if last > vowel:
            positions.append((vowel, Position.CLOSED_VOWEL))
            if phones[last].symbol == phones[next_onset].symbol:
                positions += [(last, Position.GEMINATE), (next_onset, Position.GEMINATE)]
            else:
                positions.append((last, Position.CODA))
        if following.word != syllable.word:
            positions.append((next_onset, Position.WORD_ONSET))
            if is_long:
                positions.append((vowel, Position.WORD_FINAL_LONG_VOWEL))
            if boundary := _boundary_after(syllable.word, phrase):
                positions.append((vowel, boundary))
    return positions


def vowel_of(syllable: Syllable, phones: Sequence[Phone]) -> int:
    """The index of the syllable's vowel, or of its first phone if it has none."""
    for at in range(syllable.start, syllable.end):
        if phones[at].symbol in VOWELS:
            return at
    return syllable.start


def _boundary_after(word: int, phrase: Phrase) -> Position | None:
    """A function word leans on the next word, so the boundary comes before it."""
    if phrase.accents[word] is Accent.NONE:
        return None
    following = word + 1
    while phrase.accents[following] is Accent.NONE:
        following += 1
    if phrase.accents[following] is Accent.JOINED:
        return None
    return Position.CLAUSE_FINAL_VOWEL if phrase.accents[following] is Accent.RESET else Position.GROUP_FINAL_VOWEL
