"""The phone code of ARPHON's Table 1."""

from nutq import Context, Notation, Phone, Utterance
from nutq.phonology import PAUSE

# The paper has no code for the sounds of loans, which keep their own letters.
# fmt: off
_CODES = {
    "ʔ": "?", "θ": "ϕ", "dʒ": "G", "ħ": "H", "x": "K", "ð": "D", "s": "S", "ʃ": "c", "sˤ": "$", "dˤ": "μ", "tˤ": "T",
    "ðˤ": "£", "ʕ": "§", "ɣ": "E", "j": "y", "aː": "A", "uː": "U", "iː": "I", "tʃ": "tc", "eː": "e", "oː": "o",
}
# fmt: on


def _write(utterance: Utterance, context: Context) -> str:
    codes = "".join([_code(phone, utterance) for phone in utterance.phones])
    return f"#{codes}" if codes else ""


def _code(phone: Phone, utterance: Utterance) -> str:
    if phone.symbol == PAUSE:
        word = utterance.words[phone.word]
        return "##" if word.punctuation and word.pause.ends_sentence else "#"
    return "L" if phone.symbol == "l" and phone.heavy else _CODES.get(phone.symbol, phone.symbol)


ARPHON = Notation("arphon", "the phone code of Benbellil and others' ARPHON", _write)
