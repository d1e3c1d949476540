"""How long each phone lasts: its own length, scaled by its place in the syllable, word and phrase."""

from nutq.model import Pause, Phone, Utterance
from nutq.phonology import LONG_VOWELS, PAUSE, VOWELS

_MILLISECONDS = {
    symbol: milliseconds
    for symbols, milliseconds in {
        "a i u": 78,
        "aː iː uː eː oː": 160,
        "t tˤ k q p tʃ": 100,
        "b d dˤ g ʔ": 76,
        "dʒ": 90,
        "s sˤ ʃ ħ x": 112,
        "f θ": 100,
        "z ð ðˤ ɣ v ʕ h": 82,
        "m n": 74,
        "l r": 62,
        "w j": 72,
    }.items()
    for symbol in symbols.split()
}
_PAUSE_MILLISECONDS = {
    Pause.SAKT: 160,
    Pause.PHRASE: 140,
    Pause.COMMA: 260,
    Pause.STOP: 420,
    Pause.QUESTION: 460,
    Pause.EXCLAMATION: 420,
}
SV = 66
LV = 170
RR = 62
CS = 1.0
END_SHORT = 1.1
STRESSED_VOWEL = 1.1
FINAL_LONG_VOWEL = 0.9
GEMINATE = 1.0
CODA = 1.0
PHRASE_END = 1.35


def speech_durations(utterance: Utterance) -> tuple[float, ...]:
    """The seconds that each phone lasts."""
    phones = utterance.phones
    lengths: list[float] = [
        _PAUSE_MILLISECONDS[utterance.words[phone.word].pause]
        if phone.symbol == PAUSE
        else (
            LV
            if phone.symbol in LONG_VOWELS
            else SV
            if phone.symbol in VOWELS
            else RR
            if phone.symbol == "r"
            else CS * _MILLISECONDS[phone.symbol]
        )
        for phone in phones
    ]
    for syllables, _ in utterance.phrases():
        for syllable in syllables:
            for at in range(syllable.start, syllable.end):
                lengths[at] *= _context_factor(phones, at, syllable.stressed)
        for at in range(syllables[-1].start + 1, syllables[-1].end):
            lengths[at] *= END_SHORT if phones[at].symbol in "aiu" else PHRASE_END
    return tuple([length / 1000 for length in lengths])


def _context_factor(phones: tuple[Phone, ...], at: int, stressed: bool) -> float:
    phone, following = phones[at], phones[min(at + 1, len(phones) - 1)]
    if phone.symbol in VOWELS:
        if phone.symbol in LONG_VOWELS and following.word != phone.word:
            return FINAL_LONG_VOWEL
        return STRESSED_VOWEL if stressed else 1.0
    if phone.symbol == following.symbol or (at > 0 and phone.symbol == phones[at - 1].symbol):
        return GEMINATE
    return 1.0 if following.symbol in VOWELS else CODA
