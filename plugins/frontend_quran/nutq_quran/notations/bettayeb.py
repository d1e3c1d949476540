"""Bettayeb and Guerti's keyboard code (Table 1 of "Study to Build a Holy Quran Text-To-Speech System")."""

from collections.abc import Sequence

from nutq import Phone, Word
from nutq.phonology import PAUSE
from nutq_quran.reading.word import Ending
from nutq_quran.recite import ending_of, sounds_of
from nutq_quran.tajweed.idgham import MERGED_INTO

SILENCE = "#"
# fmt: off
_CODES = {
    "ʔ": "!", "θ": "8", "dʒ": "5", "ħ": "7", "ð": "4", "ʃ": "c", "sˤ": "$", "dˤ": "£", "tˤ": "6", "ðˤ": "%", "ʕ": "3",
    "ɣ": "g", "aː": "aa", "iː": "ii", "uː": "uu", "eː": "ee", "oː": "oo", "g": "G", "tʃ": "C", PAUSE: SILENCE,
}
# fmt: on
_SUFFIXES = {"ikhfa": "~", "ikhfa_shafawi": "~", "iqlab": "'", "idghaam_naqis": "-"}


def write_first_pass(words: Sequence[Word]) -> str:
    """Word by word, before any rule of Tajweed. The paper counts the forms at a stop among those."""
    written, starts = [], True
    for word, following in zip(words, [*words[1:], None], strict=False):
        ending = ending_of(word, following)
        pauses = ending is Ending.STOPPED
        sounds = sounds_of(word, starts, Ending.JOINED if pauses else ending)
        written.append("".join([_code(sound.symbol) for sound in sounds]) + (SILENCE if pauses else " "))
        starts = pauses
    return SILENCE + "".join(written) if written else ""


def write_second_pass(phones: Sequence[Phone]) -> str:
    written = [_with_rules(phone, following) for phone, following in zip(phones, [*phones[1:], None], strict=False)]
    return SILENCE + "".join(written) if written else ""


def _code(symbol: str) -> str:
    return _CODES.get(symbol, symbol)


def _with_rules(phone: Phone, following: Phone | None) -> str:
    code = _code(phone.symbol)
    if phone.counts and phone.counts > 2:
        return code + ("+" if phone.counts < 6 else "++" if len(code) == 1 else code[0])
    for rule in phone.rules:
        if rule.startswith("qalqalah"):
            return f"{code}_{code}"
        if rule in _SUFFIXES:
            return code + _SUFFIXES[rule]
        if rule.startswith("idghaam") and following and following.symbol == phone.symbol:
            return _code(_merged_letter(phone.symbol, rule)) + "-"
    return code


def _merged_letter(symbol: str, rule: str) -> str:
    if rule in ("idghaam_ghunnah", "idghaam_no_ghunnah"):
        return "n"
    return MERGED_INTO[symbol] if rule in ("idghaam_mutajanisayn", "idghaam_mutaqaribayn") else symbol
