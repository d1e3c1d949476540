"""Standard Arabic with an Egyptian accent, and phones in the Arabic chat alphabet.

nutq say "جَمِيلٌ جِدًّا" --set egyptian.accent=formal
nutq phonemize "صَبَاحُ الْخَيْرِ" --format arabizi
"""

from collections.abc import Sequence
from itertools import groupby

from attrs import evolve

from nutq import Context, Notation, Phone, Setting, Utterance, hookimpl
from nutq.phonology import PAUSE

ACCENT = Setting(
    "egyptian.accent", "none", "formal reads ج as g; cairo also ث ذ ق as s z ʔ", ("none", "formal", "cairo")
)

SHIFTS = {"none": {}, "formal": {"dʒ": "g"}, "cairo": {"dʒ": "g", "θ": "s", "ð": "z", "q": "ʔ"}}

# fmt: off
ARABIZI = {
    "ʔ": "2", "θ": "th", "dʒ": "j", "ħ": "7", "x": "5", "ð": "dh", "ʃ": "sh", "sˤ": "9", "dˤ": "9'", "tˤ": "6",
    "ðˤ": "6'", "ʕ": "3", "ɣ": "gh", "j": "y", "tʃ": "ch", "aː": "aa", "iː": "ii", "uː": "uu", "eː": "ee", "oː": "oo",
    PAUSE: "",
}
# fmt: on


@hookimpl
def nutq_settings() -> list[Setting[str]]:
    return [ACCENT]


@hookimpl
def nutq_revise_phones(phones: Sequence[Phone], context: Context) -> list[Phone] | None:
    """Shift the sounds of MSA. A quotation from the Quran is read in its own mode, and keeps its own."""
    shifts = SHIFTS[context.setting(ACCENT)]
    if context.mode != "msa" or not shifts:
        return None
    return [evolve(phone, symbol=shifts.get(phone.symbol, phone.symbol)) for phone in phones]


@hookimpl
def nutq_notations() -> list[Notation]:
    return [Notation("arabizi", "the Arabic chat alphabet, with digits for letters", write_arabizi)]


def write_arabizi(utterance: Utterance, context: Context) -> str:
    words = groupby(utterance.phones, key=lambda phone: phone.word)
    return " ".join("".join(ARABIZI.get(phone.symbol, phone.symbol) for phone in phones) for _, phones in words)
