"""The echo of the letters of قطب جد."""

from nutq.phonology import VOWELS
from nutq_quran.sound import STOP, Sound

LETTERS = frozenset(("q", "tˤ", "b", "dʒ", "d"))


def qalqalah(sound: Sound) -> None:
    """Least within a breath (يَقْطَعُونَ), more at a stop (ٱلْفَلَقِ), and most at a stop on a shadda (ٱلْحَقُّ)."""
    if sound.next.symbol in VOWELS or sound.next.symbol == sound.symbol or "idghaam_naqis" in sound.rules:
        return
    if sound.next.symbol != STOP:
        sound.mark("qalqalah_sughra")
    else:
        sound.mark("qalqalah_kubra" if sound.previous.symbol == sound.symbol else "qalqalah_wusta")
