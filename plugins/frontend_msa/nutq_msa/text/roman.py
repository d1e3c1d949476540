"""Roman numerals, which are told from acronyms by the word before them."""

import re

from nutq_msa.numbers.cues import RANKED
from nutq_msa.numbers.place import is_among

ROMAN_TAG = "msa.roman"
"""In `Word.tags`: these digits were typed as a Roman numeral."""

_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_NUMERAL = re.compile("M{0,3}(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})")
_UNMISTAKABLE = re.compile("(?!X+$)[IVX]{2,}")
_AFTER_RANKED = re.compile("[IVX]|(?!XL$|CV$|CC$)[IVXLC]{2,}|[ivx]{2,}")
_RULERS = ("لويس", "هنري", "جورج", "تشارلز", "شارل", "إدوارد", "فيليب", "إليزابيث", "نابليون", "رمسيس", "محمد", "بولس")
_NAMED_BY_LETTERS = ("جيل", "نسخة", "إصدار", "وحدة", "مادة", "درجة", "عدد")


def roman_value(text: str, word_before: str) -> int | None:
    """XIV is a numeral anywhere, V after a word such as الفصل, and MMXX after عام."""
    if not _NUMERAL.fullmatch(text.upper()):
        return None
    is_ranked = is_among(word_before, (*RANKED, *_RULERS, "عالمية")) and not is_among(word_before, _NAMED_BY_LETTERS)
    is_year = text.isupper() and len(text) > 2 and is_among(word_before, ("عام", "سنة"))
    if not (_UNMISTAKABLE.fullmatch(text) or (is_ranked and _AFTER_RANKED.fullmatch(text)) or is_year):
        return None
    values = [_VALUES[letter] for letter in text.upper()]
    return sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))
