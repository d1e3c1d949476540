"""How many counts a long vowel lasts."""

from nutq_quran.settings import MaddLengths
from nutq_quran.sound import STOP, Origin, Sound

LEEN_LETTERS = frozenset("wj")
NATURAL = 2
LAZIM = 6

Madd = tuple[str, int] | None


def madd(vowel: Sound, lengths: MaddLengths) -> None:
    """Where two causes meet, the stronger wins, and these are in order of strength."""
    rule, vowel.counts = (
        lazim(vowel) or muttasil(vowel, lengths) or aarid(vowel, lengths) or munfasil(vowel, lengths) or natural(vowel)
    )
    vowel.mark(rule)


def lazim(vowel: Sound) -> Madd:
    """Before a sukun that is always there: ٱلضَّآلِّينَ, ءَآلْـَٰٔنَ, قٓ."""
    following = vowel.next
    if following.word != vowel.word:
        return None
    if vowel.origin is Origin.LETTER_NAME:
        is_lazim = following.place == vowel.place
    else:
        is_lazim = following.is_sakin and following.next.symbol != STOP
    return ("madd_lazim", LAZIM) if is_lazim else None


def muttasil(vowel: Sound, lengths: MaddLengths) -> Madd:
    """Before a hamza in its own word: جَآءَ. A stop on that hamza can only lengthen it."""
    hamza = vowel.next
    if hamza.symbol != "ʔ" or vowel.ends_word or vowel.origin is Origin.PARTICLE:
        return None
    return "madd_muttasil", max(lengths.muttasil, lengths.aarid if hamza.next.symbol == STOP else 0)


def aarid(vowel: Sound, lengths: MaddLengths) -> Madd:
    """Before the sukun that a stop brings: نَسْتَعِينُ."""
    return ("madd_aarid", lengths.aarid) if _before_last_letter(vowel) else None


def munfasil(vowel: Sound, lengths: MaddLengths) -> Madd:
    """Before the hamza of the next word: بِمَآ أُنزِلَ, يَٰٓأَيُّهَا. The silah of مَالَهُۥٓ أَخْلَدَهُ is as long."""
    if vowel.next.symbol != "ʔ":
        return None
    return "madd_silah_kubra" if vowel.origin is Origin.SILAH else "madd_munfasil", lengths.munfasil


def natural(vowel: Sound) -> tuple[str, int]:
    """Two counts: the silah of لَهُۥ, the iwad of a stop on عَلِيمًا, the badal of ءَامَنَ, and قَالَ."""
    if vowel.origin is Origin.SILAH:
        return "madd_silah_sughra", NATURAL
    if vowel.origin is Origin.IWAD:
        return "madd_iwad", NATURAL
    return "madd_badal" if vowel.previous.symbol == "ʔ" else "madd_tabii", NATURAL


def leen(glide: Sound, lengths: MaddLengths) -> None:
    """A waw or yaa with sukun after a fatha, before a stop (خَوْفٍ) or in the name of the letter ʿayn."""
    if glide.previous.symbol != "a" or not glide.next.is_consonant or glide.next.symbol == glide.symbol:
        return
    if glide.origin is Origin.LETTER_NAME or _before_last_letter(glide):
        glide.counts = LAZIM if glide.origin is Origin.LETTER_NAME else lengths.aarid
        glide.mark("madd_leen")


def _before_last_letter(sound: Sound) -> bool:
    return sound.next.is_consonant and sound.next.next.symbol == STOP
