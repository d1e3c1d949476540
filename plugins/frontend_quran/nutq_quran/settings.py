"""The reciter's choices."""

from attrs import frozen

from nutq import Context, Setting

MODE = "quran"

STOPS = Setting("quran.stops", "marks", "where to stop", choices=("marks", "verse", "word", "none"))
MUNFASIL = Setting("quran.munfasil", 4, "counts of a madd before the hamza of the next word", limits=(2, 5))
MUTTASIL = Setting("quran.muttasil", 4, "counts of a madd before a hamza in its own word", limits=(4, 6))
AARID = Setting("quran.aarid", 4, "counts of a madd or leen before a stop", choices=(2, 4, 6))
COUNT_MS = Setting("quran.count_ms", 200, "milliseconds in one count, which sets the tempo", limits=(80, 1000))

_MUTTASIL_BY_MUNFASIL = {2: (4, 6), 3: (6,), 4: (4, 5, 6), 5: (5, 6)}


@frozen
class MaddLengths:
    """The counts of the madds that the reciter may choose."""

    munfasil: int
    muttasil: int
    aarid: int


def madd_lengths(context: Context) -> MaddLengths:
    lengths = MaddLengths(context.setting(MUNFASIL), context.setting(MUTTASIL), context.setting(AARID))
    if lengths.muttasil not in _MUTTASIL_BY_MUNFASIL[lengths.munfasil]:
        allowed = " or ".join(map(str, _MUTTASIL_BY_MUNFASIL[lengths.munfasil]))
        context.warn(
            f"quran.munfasil={lengths.munfasil} with quran.muttasil={lengths.muttasil} is not a way of Hafs, "
            f"whose muttasil is then {allowed}; it is read as asked"
        )
    return lengths
