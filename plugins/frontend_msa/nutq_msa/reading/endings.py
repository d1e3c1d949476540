"""How a word ends: before a pause, and before hamzat al-wasl."""

import re

from nutq.phonology import SHORT_VOWELS, VOWELS
from nutq_msa.reading.sounds import HELPING_VOWEL, PAUSAL, SHORT, SHORTENED, TA_MARBUTA, TANWEEN, Sound

_GLIDE_AS_VOWEL = {("u", "w"): "uː", ("i", "j"): "iː"}
_KEEPS_ITS_VOWEL = re.compile("([wf]a)?(la)?(huwa|hija|hwa|hja)")
_TAKES_FATHA = re.compile("([wf]a)?(la)?maʕ")
_MIN = re.compile("(ʔa)?([wf]a)?(la)?min")
_TAKES_DAMMA = re.compile(".*(hum|kum|tum|(i|iː|j)him)|([wf]a)?muð")
_JUSSIVES_LIKE_PRONOUNS = re.compile("([wf]a)?(ʔu|[ʔjtn]a)(ħkum|ktum|ʃtum)")


def pausal_form(sounds: list[Sound]) -> list[Sound]:
    """The last short vowel and tanween are dropped, but كِتَابًا ends in aː."""
    if sum(sound.symbol in VOWELS for sound in sounds) < 2 or _KEEPS_ITS_VOWEL.fullmatch(_spoken(sounds)):
        return as_typed(sounds)
    stem = sounds
    if TANWEEN.name in stem[-1].rules:
        stem = stem[:-1]
        if stem[-1].symbol == "a" and TA_MARBUTA.name not in stem[-2].rules:
            return [*stem[:-1], stem[-1].by(PAUSAL, "aː")]
    if stem[-1].symbol not in SHORT_VOWELS:
        return as_typed(stem)
    before, last = stem[-3:-1]
    if long_vowel := _GLIDE_AS_VOWEL.get((before.symbol, last.symbol)):  # يَنْمُوَ
        return [*stem[:-3], before.by(PAUSAL, long_vowel)]
    return [*stem[:-2], _silenced(last).by(PAUSAL)]


def as_typed(sounds: list[Sound]) -> list[Sound]:
    """Before a pause that keeps typed endings, only a ة that has none changes."""
    return [*sounds[:-1], _silenced(sounds[-1])]


def _silenced(sound: Sound) -> Sound:
    return sound._replace(symbol="h") if TA_MARBUTA.name in sound.rules else sound


def without_bare_ta(sounds: list[Sound]) -> list[Sound]:
    """Outside a construct, a ة with no ending is not heard: مَدْرَسَة كَبِيرَة."""
    is_bare_ta = len(sounds) > 2 and TA_MARBUTA.name in sounds[-1].rules and sounds[-2].symbol == "a"
    return sounds[:-1] if is_bare_ta else sounds


def before_wasl(sounds: list[Sound], ends_in_plural_waw: bool, before_article: bool) -> list[Sound]:
    """Two vowelless letters may not meet: a long vowel is shortened, and a consonant takes a helping vowel."""
    last = sounds[-1]
    if last.symbol in SHORT:
        return [*sounds[:-1], last.by(SHORTENED, SHORT[last.symbol])]
    if last.symbol in VOWELS:
        return sounds
    vowel = "u" if ends_in_plural_waw else _helping_vowel(_spoken(sounds), before_article)
    return [*sounds, Sound(vowel, last.letter, True, clitic=True).by(HELPING_VOWEL)]


def _helping_vowel(word: str, before_article: bool) -> str:
    if _TAKES_FATHA.fullmatch(word) or (before_article and _MIN.fullmatch(word)):
        return "a"
    return "u" if _TAKES_DAMMA.fullmatch(word) and not _JUSSIVES_LIKE_PRONOUNS.fullmatch(word) else "i"


def _spoken(sounds: list[Sound]) -> str:
    return "".join([sound.symbol for sound in sounds])
