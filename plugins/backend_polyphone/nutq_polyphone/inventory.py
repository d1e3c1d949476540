"""Which stretches of speech are single units.

With V a vowel, T a transient consonant, C any other consonant and # silence, cutting everywhere but in a T gives
ARPHON's Table 2 (CC, #C, C#, V#, VC, CV, VTV, VTC, CTV, VTTV, #TV, VT#) and the CT# and VTT# that it lacks.
"""

from collections.abc import Sequence

from nutq.phonology import phone_of

TRANSIENTS = frozenset({"l", "r", "w", "j", "ʕ", "ɣ"})
# Bettayeb and Guerti keep hamza whole too: it is too short to have a middle.
UNCUT = TRANSIENTS | {"ʔ"}
# These are never split: a voice that lacks them constructs them whole.
NAME_OF_GOD = frozenset({("a", "ɫː", "ɑː"), ("u", "ɫː", "ɑː")})


def cut(sounds: Sequence[str]) -> list[int]:
    ends = (0, len(sounds) - 1)
    return [at for at, sound in enumerate(sounds) if at in ends or phone_of(sound) not in UNCUT]
