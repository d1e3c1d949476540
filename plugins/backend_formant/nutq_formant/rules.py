"""The rule matrix: for each pair of phones, the units that lead from the middle of one to the middle of the other."""

from functools import cache

from attrs import frozen

from nutq.phonology import SILENCE
from nutq_formant.codes import ADDED_PHONES, ECHOES, HEAVY, PHONES

Names = tuple[str, ...]

# The vowel whose colour each vowel gives to a consonant beside it.
COLOURS = {vowel: colour for colour, vowels in {"a": "aɐɑəʌ", "i": "iɪe", "u": "uʊo"}.items() for vowel in vowels}
# The consonants of a class bend a vowel's formants alike.
CLASSES = {
    phone: name
    for name, phones in {
        "labial": "b f p v",
        "dental": "t d s z θ ð",
        "palatal": "ʃ dʒ tʃ",
        "velar": "k g",
        "emphatic": "tˤ dˤ sˤ ðˤ",
        "uvular": "q x ɣ",
        "pharyngeal": "ħ ʕ",
        "glottal": "h ʔ",
        "m": "m ɱ",
        "n": "n n̞ ɲ ŋ ɴ",
        "l": "l",
        "r": "r",
        "rˤ": "rˤ ɫ",
        "w": "w w̃",
        "j": "j j̃",
        "pause": SILENCE,
    }.items()
    for phone in phones.split()
}

# What a consonant opens with and what it closes with. `*` is the colour of the vowel on that side, if there is one.
_SHAPES = {
    phone: (opening.replace("C", phone), closing.replace("C", phone))
    for phones, (opening, closing) in {
        "f θ s sˤ ʃ x ħ h ð ðˤ z ɣ ʕ m n l w j": ("C*", "C*"),
        "v ɫ w̃ j̃ n̞ ɱ ɲ ŋ ɴ": ("C", "C"),
        "t tˤ k q": ("fade closure", "closure C.burst* C.release*"),
        "b d dˤ": ("C.closure", "C.closure C.burst*"),
        "dʒ": ("C.closure", "C.closure C.release*"),
        "p": ("fade closure", "closure p.burst h*"),
        "g": ("d.closure", "d.closure k.burst*"),
        "tʃ": ("fade closure", "closure t.burst ʃ*"),
        "r rˤ": ("C*", "C.tap C*"),
        "ʔ": ("C* closure", "closure C*"),
        SILENCE: ("breath silence", "silence breath"),
    }.items()
    for phone in phones.split()
}


@frozen
class Rule:
    """The units that end the first phone, and those that begin the second."""

    leaving: Names
    entering: Names

    @property
    def units(self) -> Names:
        return self.leaving + self.entering


def _parse(text: str) -> Rule:
    leaving, entering = text.split("|")
    return Rule(tuple(leaving.split()), tuple(entering.split()))


# These vowels have one unit, whatever their length.
_ONE_LENGTH = ("ɐ", "e", "o", *ECHOES)
_TRILLS = {"r": "r.tap r | r", "rˤ": "rˤ.tap rˤ | rˤ"}
_OVERRIDES = {
    # A stop is not released into another made in the same place, as in بَسَطتَ.
    ("tˤ", "t"): "closure | closure",
    ("t", "tˤ"): "closure | closure",
    ("d", "t"): "d.closure | closure",
    ("dˤ", "t"): "dˤ.closure | closure",
    ("dˤ", "tˤ"): "dˤ.closure | closure",
    # A hamza after a pause is heard only as a sudden onset, and before one only by its release.
    (SILENCE, "ʔ"): "silence | silence",
    ("ʔ", SILENCE): "closure h | breath silence",
}


@cache
def rule(first: str, second: str) -> Rule:
    """The rule for a phone and itself gives the middle of a long vowel or a geminate."""
    if first != second:
        return joining_rule(first, second)
    if first in _TRILLS:
        return _parse(_TRILLS[first])
    if first in COLOURS:
        middle = first if first in _ONE_LENGTH else f"{first}ː"
        return Rule((middle,), (middle,))
    return Rule(_entering(first, SILENCE)[-1:], ())


@cache
def joining_rule(first: str, second: str) -> Rule:
    """The rule for two phones that are spoken one after the other, even if they are alike."""
    if (first, second) in _OVERRIDES:
        return _parse(_OVERRIDES[first, second])
    return Rule(_leaving(first, second), _entering(second, first))


def matrix() -> list[list[Names]]:
    """MULTIVOX's 36 × 36 matrix. The rule for codes x and y is `matrix()[x - 1][y - 1]`."""
    return [[rule(first, second).units for second in PHONES] for first in PHONES]


@cache
def unit_names() -> Names:
    """Every unit that some rule uses."""
    phones = [*PHONES, *ADDED_PHONES]
    return tuple(sorted({name for first in phones for second in phones for name in rule(first, second).units}))


def _leaving(phone: str, following: str) -> Names:
    if phone in COLOURS:
        return (phone, *_edge(phone, following, ">"))
    return _coloured(_SHAPES[phone][1], following)


def _entering(phone: str, previous: str) -> Names:
    if phone in COLOURS:
        return (*_edge(phone, previous, "<"), phone)
    opening = _coloured(_SHAPES[phone][0], previous)
    return tuple(name for name in opening if name != "fade" or previous in COLOURS)


def _coloured(shape: str, neighbour: str) -> Names:
    if neighbour in COLOURS:
        return tuple(shape.replace("*", f".{COLOURS[neighbour]}").split())
    return tuple(name for name in shape.replace("*", "").split() if name != "ʔ")


def _edge(vowel: str, neighbour: str, side: str) -> Names:
    """Where a vowel meets a consonant. Fatha, the commonest, has a unit for each side; the others share one."""
    if neighbour in COLOURS or vowel in ECHOES or (neighbour, side) == (SILENCE, "<"):
        return ()
    if COLOURS[vowel] != "a":
        return () if vowel in ("e", "o") else (f"{COLOURS[vowel]}~{CLASSES[neighbour]}",)
    if vowel == "ɑ" and neighbour not in HEAVY:
        side = ">"  # Only spread emphasis puts it after a light letter, and the recordings have none.
    dark = neighbour in HEAVY if side == "<" else vowel == "ɑ"
    return (f"{'ɑ' if dark else 'a'}{side}{CLASSES[neighbour]}",)
