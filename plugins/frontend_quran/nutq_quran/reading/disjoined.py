"""The disjoined letters that open 29 suras, which are read by their names."""

from nutq_quran.script.letters import Spelling
from nutq_quran.sound import Origin, Sound

_OPENINGS = frozenset(
    ("الم", "المص", "الر", "المر", "كهيعص", "طه", "طسم", "طس", "يس", "ص", "حم", "عسق", "حمعسق", "ق", "ن")
)
# fmt: off
_NAMES = {
    "ا": "ʔ a l i f", "ح": "ħ aː", "ر": "r aː", "س": "s iː n", "ص": "sˤ aː d", "ط": "tˤ aː", "ع": "ʕ a j n",
    "ق": "q aː f", "ك": "k aː f", "ل": "l aː m", "م": "m iː m", "ن": "n uː n", "ه": "h aː", "ي": "j aː",
}
# fmt: on


def are_disjoined(spelling: Spelling) -> bool:
    letters = spelling.letters
    return not any(letter.vowel for letter in letters) and "".join([letter.base for letter in letters]) in _OPENINGS


def letter_names(spelling: Spelling) -> list[Sound]:
    """الٓمٓ is alif laam meem."""
    return [
        Sound(symbol, place, Origin.LETTER_NAME)
        for letter, place in zip(*spelling, strict=True)
        for symbol in _NAMES[letter.base].split()
    ]
