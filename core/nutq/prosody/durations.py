"""How long each phone lasts: its own length, scaled by its place in the syllable, word and phrase."""

from nutq.model import Pause, Phone, Utterance
from nutq.phonology import LONG_VOWELS, PAUSE, SHORT_VOWELS, VOWELS

MILLISECONDS = {
    symbol: milliseconds
    for symbols, milliseconds in {
        "a i u": 68,
        "aː iː uː eː oː": 175,
        "t tˤ k q p tʃ f θ": 114,
        "b d dˤ g ʔ": 87,
        "dʒ": 103,
        "s sˤ ʃ ħ x": 128,
        "z ð ðˤ ɣ v ʕ h": 94,
        "m n w j": 84,
        "l r": 73,
    }.items()
    for symbol in symbols.split()
}
PAUSE_MILLISECONDS = {
    Pause.SAKT: 160,
    Pause.PHRASE: 160,
    Pause.COMMA: 280,
    Pause.STOP: 440,
    Pause.QUESTION: 480,
    Pause.EXCLAMATION: 440,
}
STRESSED_VOWEL = 1.05
WORD_FINAL_LONG_VOWEL = 0.9
CODA = 1.08
PHRASE_END = 1.45
# Drawn out any further, a short vowel would be heard as a long one.
PHRASE_END_SHORT_VOWEL = 1.1


def speech_durations(utterance: Utterance) -> tuple[float, ...]:
    """The seconds that each phone lasts."""
    phones, words = utterance.phones, utterance.words
    lengths: list[float] = [
        PAUSE_MILLISECONDS[words[phone.word].pause] if phone.symbol == PAUSE else MILLISECONDS[phone.symbol]
        for phone in phones
    ]
    for syllables, _ in utterance.phrases():
        for syllable in syllables:
            for at in range(syllable.start, syllable.end):
                lengths[at] *= _context_factor(phones[at], phones[min(at + 1, len(phones) - 1)], syllable.stressed)
        for at in range(syllables[-1].start + 1, syllables[-1].end):
            lengths[at] *= PHRASE_END_SHORT_VOWEL if phones[at].symbol in SHORT_VOWELS else PHRASE_END
    return tuple([length / 1000 for length in lengths])


def _context_factor(phone: Phone, following: Phone, stressed: bool) -> float:
    if phone.symbol not in VOWELS:
        return 1.0 if following.symbol in VOWELS else CODA
    if phone.symbol in LONG_VOWELS and following.word != phone.word:
        return WORD_FINAL_LONG_VOWEL
    return STRESSED_VOWEL if stressed else 1.0
