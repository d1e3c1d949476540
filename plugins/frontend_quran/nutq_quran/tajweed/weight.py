"""Heavy and light letters: tafkhim and tarqiq."""

from nutq.phonology import EMPHATICS, VOWELS
from nutq_quran.sound import Origin, Sound

RAISED = EMPHATICS | {"x", "ɣ", "q"}
_FRONT = frozenset(("i", "iː", "eː"))


def raised_letter(sound: Sound) -> None:
    """The letters of خص ضغط قظ are always heavy: قَالَ."""
    if sound.symbol in RAISED:
        sound.mark("istila")
        _make_heavy(sound)


def lam_of_the_name(lam: Sound) -> None:
    """Heavy after fatha or damma (قَالَ ٱللَّهُ), and light after kasra (بِسْمِ ٱللَّهِ)."""
    if lam.origin is Origin.NAME_OF_GOD and lam.previous.symbol == "l" and lam.previous.previous.symbol not in _FRONT:
        lam.mark("lam_jalalah")
        _make_heavy(lam)


def raa(sound: Sound) -> None:
    """A doubled raa goes by its second half."""
    if sound.next.symbol in VOWELS:
        is_heavy = vowelled_raa(sound)
    elif sound.next.symbol == "r":
        return
    else:
        first = sound.previous if sound.previous.symbol == "r" else sound
        is_heavy = raa_after_sukun(sound) if first.previous.is_consonant else raa_after_vowel(first)
    sound.mark("raa_tafkhim" if is_heavy else "raa_tarqiq")
    if is_heavy:
        _make_heavy(sound)


def vowelled_raa(raa: Sound) -> bool:
    """Heavy with fatha or damma (رَبِّ), and light with kasra or imala (رِزْقًا)."""
    return raa.next.symbol not in _FRONT


def raa_after_vowel(raa: Sound) -> bool:
    """With sukun it is light after kasra (فِرْعَوْنَ), but for a passing kasra or a raised letter after it."""
    if raa.previous.symbol not in _FRONT:
        return raa.origin is not Origin.LOST_YAA
    return _after_passing_kasra(raa) or _before_raised_letter(raa)


def _after_passing_kasra(raa: Sound) -> bool:
    """ٱرْجِعِىٓ, أَمِ ٱرْتَابُوٓا۟."""
    return raa.previous.origin is Origin.WASL or raa.previous.word != raa.word


def _before_raised_letter(raa: Sound) -> bool:
    """قِرْطَاسٍ, but not فِرْقٍ, whose qaf is weakened by its own kasra."""
    return not raa.ends_word and raa.next.symbol in RAISED and raa.next.next.symbol not in _FRONT


def raa_after_sukun(raa: Sound) -> bool:
    """At a stop it is light after yaa (خَيْرٌ), and else goes by the vowel before the sukun (ٱلْفَجْرِ, ٱلذِّكْرَ).

    A raised letter after that kasra allows both, and the raa is read as it is when joined: مِصْرَ, ٱلْقِطْرِ.
    """
    between = raa.previous
    if between.symbol == "j" or raa.origin is Origin.LOST_YAA:
        return False
    if between.previous.symbol not in _FRONT:
        return True
    return between.symbol in RAISED and raa.origin is not Origin.LOST_KASRA


def _make_heavy(sound: Sound) -> None:
    """With it, the first half of its shadda and the vowel that it carries."""
    sound.heavy = True
    if sound.previous.symbol == sound.symbol:
        sound.previous.heavy = True
    if sound.next.symbol in VOWELS:
        sound.next.heavy = True
