"""A phone while its word is still being read, and the names of the rules that shape it."""

from typing import NamedTuple

from nutq import Rule

LONG = {"a": "aː", "i": "iː", "u": "uː"}
SHORT = {long: short for short, long in LONG.items()}


class Sound(NamedTuple):
    """`letter` indexes the letters of the word. A vowel is placed `on_marks` of that letter."""

    symbol: str
    letter: int
    on_marks: bool = False
    rules: tuple[str, ...] = ()
    clitic: bool = False

    def by(self, rule: Rule, symbol: str | None = None) -> "Sound":
        """This sound as `rule` leaves it."""
        return self._replace(symbol=symbol or self.symbol, rules=(*self.rules, rule.name))


SUN_LETTER = Rule("sun_letter", "اللام الشمسية", "the article's lam doubles a sun letter", "article")
MOON_LETTER = Rule("moon_letter", "اللام القمرية", "the article's lam is heard before a moon letter", "article")
NAME_OF_GOD = Rule("name_of_god", "لام لفظ الجلالة", "the lam of the name of God, heavy unless after i", "article")
WASL = Rule("hamzat_wasl", "همزة الوصل", "a hamza that is heard only after a pause", "liaison")
HELPING_VOWEL = Rule("helping_vowel", "التقاء الساكنين", "a vowel that parts two vowelless consonants", "liaison")
SHORTENED = Rule("shortened_vowel", "حذف حرف المد وصلا", "a long vowel is short before hamzat al-wasl", "liaison")
TANWEEN = Rule("tanween", "التنوين", "a doubled vowel mark is read with n", "ending")
TA_MARBUTA = Rule("ta_marbuta", "التاء المربوطة", "t before an ending, h before a pause", "ending")
PAUSAL = Rule("pausal_form", "الوقف", "a word loses its ending before a pause", "ending")

RULES = (SUN_LETTER, MOON_LETTER, NAME_OF_GOD, WASL, HELPING_VOWEL, SHORTENED, TANWEEN, TA_MARBUTA, PAUSAL)
