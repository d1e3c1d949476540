"""Stopping at a word. No breath ends in a short vowel."""

from nutq.phonology import SHORT_VOWELS
from nutq_quran.sound import Origin, Sound

# Their last yaa is dropped from the mushaf, and the raa stays light at a stop to show it.
_LOST_YAA = frozenset(("j a s r i", "ʔ a s r i", "f a ʔ a s r i", "w a n u ð u r i"))


def stop(sounds: list[Sound]) -> None:
    if _is_one_letter(sounds):
        return
    lost_yaa(sounds)
    tanween_at_stop(sounds)
    last_vowel(sounds)
    taa_marbuta(sounds)
    last_glide(sounds)


def _is_one_letter(sounds: list[Sound]) -> bool:
    """A drill's بَ or بٌ would be nothing without its vowel."""
    return sounds[0].place // 2 == sounds[-1].place // 2


def lost_yaa(sounds: list[Sound]) -> None:
    """وَٱلَّيْلِ إِذَا يَسْرِ stands for يَسْرِى."""
    if " ".join([sound.symbol for sound in sounds]) in _LOST_YAA:
        sounds[-2].origin = Origin.LOST_YAA


def tanween_at_stop(sounds: list[Sound]) -> None:
    """The noon is dropped, and an alif makes up for it after a fatha: عَلِيمًا is ʕaliːmaː."""
    if sounds[-1].origin is Origin.TANWEEN:
        sounds.pop()
        if sounds[-1].symbol == "a" and sounds[-2].origin is not Origin.TAA_MARBUTA:
            sounds[-1].symbol, sounds[-1].origin = "aː", Origin.IWAD


def last_vowel(sounds: list[Sound]) -> None:
    """A short vowel is dropped, and so is a silah: نَسْتَعِينُ, لَهُۥ."""
    if (sounds[-1].symbol in SHORT_VOWELS or sounds[-1].origin is Origin.SILAH) and len(sounds) > 2:
        vowel = sounds.pop()
        if vowel.symbol == "i" and sounds[-1].origin is Origin.LETTER:
            sounds[-1].origin = Origin.LOST_KASRA


def taa_marbuta(sounds: list[Sound]) -> None:
    """رَحْمَةٌ ends in a haa."""
    if sounds[-1].origin is Origin.TAA_MARBUTA:
        sounds[-1].symbol = "h"


def last_glide(sounds: list[Sound]) -> None:
    """A waw left with sukun after a damma, or a yaa after a kasra, is a letter of madd: هُوَ, هِىَ."""
    if len(sounds) > 1 and sounds[-2].symbol + sounds[-1].symbol in ("uw", "ij"):
        sounds[-2:] = [Sound(sounds[-2].symbol + "ː", sounds[-1].place)]
