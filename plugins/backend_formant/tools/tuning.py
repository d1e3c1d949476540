"""Everything in the unit table that is chosen rather than measured."""

import re
from functools import cache

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq_formant.rules import CLASSES, COLOURS

SHARPENING = 1.3
# Decibels by hertz. The recordings' strong bass would take the loudness that the formants need.
EQUALIZER = {120: -1.0, 400: 0.0}
# Averaging and the analysis window both widen formants, so those of oral sounds with no noise are narrowed again.
NARROWING = 0.5
# Aspiration, in decibels. Dead silence next to speech sounds like a dropout.
FAINT_BREATH = {"closure": 15, "breath": 12}


@frozen
class Kind:
    """How the units whose names match `pattern` are measured, timed and sounded.

    `points` are those of the six in half of a sound that are averaged, 0 being next to the neighbour. `sources` are
    any of voice, asp and noise. `closeness` is how far the formants are expected to have moved from the vowel's
    towards the consonant's. `gain` and `noise_gain` change the fitted levels and `murmur` adds voice to aspiration,
    all in decibels. A unit that is not `shaped` keeps only its levels.
    """

    title: str
    pattern: str
    points: tuple[int, ...]
    sources: str
    ms: int
    closeness: float = 1.0
    gain: float = 0.0
    noise_gain: float = 0.0
    murmur: float | None = None
    nasal: bool = False
    attack: int | None = None
    shaped: bool = True


_COLOUR = r"(\.[aiu])?"
KINDS = (
    Kind("Silence", "silence", (5,), "", 120, shaped=False),
    Kind("The edge of a pause", "breath", (5,), "", 40, shaped=False),
    Kind("The closure of a voiceless stop or a hamza", "closure", (5,), "", 16, shaped=False),
    Kind("The voice dying away into a closure", "fade", (0, 1), "voice", 14, gain=-3, shaped=False),
    Kind("The echo of qalqalah", "[əʌ]", (4, 5), "voice", 24, closeness=0, gain=-3),
    Kind("Vowels", "[aɐɑiɪuʊeo]", (4, 5), "voice", 36, closeness=0),
    Kind("The middles of long vowels", ".ː", (4, 5), "voice", 40, closeness=0),
    Kind("Vowels before a pause", ".[>~]pause", (2, 3), "voice", 30, closeness=0),
    Kind("Vowels after (<), before (>) or beside (~) a consonant", ".[<>~].*", (0, 1, 2), "voice", 18, closeness=0.5),
    Kind("Nasals", f"[mn]{_COLOUR}", (3, 4, 5), "voice", 18, gain=-1, nasal=True),
    Kind("The hidden noon, and glides with ghunnah", "n̞|[ɱɲŋɴ]|w̃|j̃", (3, 4, 5), "voice", 40, nasal=True),
    Kind("Laterals", f"[lɫ]{_COLOUR}", (2, 3, 4, 5), "voice", 30),
    Kind("Glides and ʕ", f"[wjʕ]{_COLOUR}", (3, 4, 5), "voice", 56),
    Kind("The tongue's contact in r", r"rˤ?\.tap", (4, 5), "voice", 24, gain=-24, shaped=False),
    Kind("r on each side of its contact", f"rˤ?{_COLOUR}", (1, 2, 3), "voice", 18),
    Kind("Hamza on each side of its catch", f"ʔ{_COLOUR}", (1, 2), "voice", 22, gain=-2),
    Kind("h beside a vowel", r"h\.[aiu]", (2, 3, 4, 5), "asp", 44, gain=-5, murmur=7),
    Kind("h in the shape of its neighbours", "h", (2, 3, 4, 5), "asp", 44, gain=-2, murmur=4, shaped=False),
    Kind("ħ", f"ħ{_COLOUR}", (2, 3, 4, 5), "asp", 36),
    Kind("Voiceless fricatives", f"([fθsʃx]|sˤ){_COLOUR}", (3, 4, 5), "noise", 40),
    Kind("Voiced fricatives", f"([vðzɣ]|ðˤ){_COLOUR}", (3, 4, 5), "voice noise", 36, gain=-2, noise_gain=2),
    Kind("The closures of voiced stops", r".*\.closure", (3, 4, 5), "voice", 20, gain=-5),
    Kind("Voiced bursts", rf"(b|d|dˤ)\.burst{_COLOUR}", (3, 2, 1), "voice noise", 12, noise_gain=5, attack=4),
    Kind("The burst of p, made from that of b", r"p\.burst", (4, 3), "noise", 10, gain=12, attack=3),
    Kind("The burst of q", rf"q\.burst{_COLOUR}", (4, 3), "noise", 12, gain=5, attack=3),
    Kind("Other voiceless bursts", rf".*\.burst{_COLOUR}", (4, 3), "noise", 10, attack=3),
    Kind("The release of dʒ", rf"dʒ\.release{_COLOUR}", (4, 3, 2), "voice noise", 36, noise_gain=4),
    Kind("The noise after a voiceless burst", rf"[tk]\.release{_COLOUR}", (2, 1), "noise", 32),
    Kind("The shorter noise after a heavy one", rf".*\.release{_COLOUR}", (2, 1), "noise", 16),
)

# Where the search for F1, F2 and F3 starts, in hertz. It keeps each formant's identity from one unit to the next.
_VOWEL_FORMANTS = {
    "a": (660, 1650, 2650),
    "ɐ": (660, 1400, 2650),
    "ɑ": (650, 1100, 2750),
    "ə": (520, 1450, 2650),
    "ʌ": (520, 1050, 2750),
    "i": (380, 2200, 2800),
    "ɪ": (420, 2000, 2750),
    "e": (500, 2000, 2700),
    "u": (400, 900, 2550),
    "ʊ": (420, 850, 2600),
    "o": (520, 950, 2600),
}
# A consonant's own formants, and how far it holds to them against a vowel beside it.
_LOCI = {
    "labial": ((280, 1050, 2450), 0.5),
    "dental": ((300, 1700, 2750), 0.7),
    "palatal": ((290, 2050, 2800), 0.75),
    "velar": ((300, 1900, 2550), 0.35),
    "emphatic": ((400, 1050, 2800), 0.8),
    "uvular": ((500, 1200, 2700), 0.6),
    "pharyngeal": ((800, 1450, 2450), 0.55),
    "glottal": ((600, 1500, 2650), 0.1),
    "m": ((280, 1100, 2450), 0.7),
    "n": ((280, 1550, 2650), 0.7),
    "l": ((330, 1750, 2750), 0.75),
    "r": ((420, 1650, 2550), 0.65),
    "rˤ": ((500, 1150, 2600), 0.8),
    "w": ((350, 750, 2550), 0.95),
    "j": ((300, 2250, 3000), 0.95),
    "pause": ((500, 1500, 2650), 0.0),
}


@cache
def kind_of(name: str) -> Kind:
    return next(kind for kind in KINDS if re.fullmatch(kind.pattern, name))


def expected_formants(kind: Kind, phone: str, neighbour: str) -> NDArray[np.float64]:
    vowel, consonant = (phone, neighbour) if phone in COLOURS else (neighbour, phone)
    locus, hold = _LOCI[CLASSES.get(consonant, "pause")]
    open_tract = np.array(_VOWEL_FORMANTS.get(vowel, locus))
    pull = kind.closeness * np.array([hold**0.3, hold, hold])
    formants: NDArray[np.float64] = open_tract + pull * (locus - open_tract)
    return formants
