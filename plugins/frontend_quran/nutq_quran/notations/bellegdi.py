"""Syllables in Arabic script with marks for Tajweed, in the style of Bellegdi and Al-Muhtaseb's Table 3."""

from collections.abc import Sequence

from nutq import Phone, Utterance
from nutq.phonology import PAUSE, VOWELS
from nutq.script import CONSONANTS, DAMMA, FATHA, KASRA, SUKUN
from nutq_quran.reading.disjoined import are_disjoined
from nutq_quran.script.letters import spell

_LETTERS = {symbol: letter for letter, symbol in reversed(CONSONANTS.items())} | {
    "a": FATHA,
    "i": KASRA,
    "u": DAMMA,
    "aː": FATHA + "ا",
    "iː": KASRA + "يي",
    "uː": DAMMA + "وو",
    "eː": KASRA + "ا",
    "oː": DAMMA + "ا",
}
_MARKS = {
    "ikhfa": "*2",
    "iqlab": "*3",
    "ikhfa_shafawi": "*3",
    "qalqalah_kubra": "$1",
    "qalqalah_wusta": "$2",
    "qalqalah_sughra": "$3",
    "madd_munfasil": "~1",
    "madd_silah_kubra": "~1",
    "madd_muttasil": "~2",
    "madd_aarid": "~7",
    "madd_leen": "~8",
    "ishmam": "°",
}
_HUMS = frozenset(("ghunnah", "idghaam_ghunnah", "idghaam_shafawi"))
_HUM_MARKS = {"w": "*1", "j": "*1", "n": "*5", "m": "*6"}
_HEAVY = "^"
_SOFTENED = "?"


def write(utterance: Utterance) -> str:
    written = []
    for syllables, _ in utterance.phrases():
        written += ["".join([_phone(utterance, at) for at in range(s.start, s.end)]) for s in syllables]
        written.append(PAUSE)
    return " ".join(written)


def _phone(utterance: Utterance, at: int) -> str:
    """A mark of Tajweed stands in place of a sukun, and after a vowel."""
    phones = utterance.phones
    phone, following = phones[at], phones[at + 1 : at + 3]
    letter, marks = _LETTERS[phone.symbol], "".join([_MARKS.get(rule, "") for rule in phone.rules])
    if phone.symbol in VOWELS:
        onset = phones[max(at - 1, 0)]
        marks += _lazim(utterance.words[phone.word].text, following) if "madd_lazim" in phone.rules else ""
        return letter + _HEAVY * _is_made_heavy(onset) + _SOFTENED * ("tashil" in onset.rules) + marks
    if following and following[0].symbol in VOWELS:
        return letter
    if _HUMS.intersection(phone.rules):
        marks += _HUM_MARKS.get(phone.symbol, "")
    return letter + SUKUN * (not marks and "idghaam_naqis" not in phone.rules) + _HEAVY * _is_made_heavy(phone) + marks


def _is_made_heavy(phone: Phone) -> bool:
    return phone.heavy and phone.symbol in ("r", "l")


def _lazim(word: str, following: Sequence[Phone]) -> str:
    before_shadda = len(following) == 2 and following[0].symbol == following[1].symbol
    if are_disjoined(spell(word)):
        return "~3" if before_shadda else "~4"
    return "~5" if before_shadda else "~6"
