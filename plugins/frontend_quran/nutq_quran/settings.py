"""The reciter's choices."""

from attrs import frozen

from nutq import Context, Setting

MODE = "quran"

STOPS = Setting("quran.stops", "marks", "where to stop", choices=("marks", "verse", "word", "none"))
MUNFASIL = Setting("quran.munfasil", 4, "counts of a madd before the hamza of the next word", limits=(2, 5))
MUTTASIL = Setting("quran.muttasil", 4, "counts of a madd before a hamza in its own word", limits=(4, 6))
AARID = Setting("quran.aarid", 4, "counts of a madd or leen before a stop", choices=(2, 4, 6))
COUNT_MS = Setting("quran.count_ms", 200, "milliseconds in one count, which sets the tempo", limits=(80, 1000))


@frozen
class MaddLengths:
    """The counts of the madds that the reciter may choose."""

    munfasil: int
    muttasil: int
    aarid: int


def madd_lengths(context: Context) -> MaddLengths:
    lengths = MaddLengths(context.setting(MUNFASIL), context.setting(MUTTASIL), context.setting(AARID))
    # The ways of Hafs pair the munfasil with a muttasil of 6, or of 4 with 2 and 4, or of 5 with 5.
    if lengths.munfasil > lengths.muttasil or (lengths.muttasil == 5 and lengths.munfasil != 5):
        context.warn(
            f"no way of Hafs joins quran.munfasil={lengths.munfasil} with quran.muttasil={lengths.muttasil}; "
            "it is read as asked"
        )
    return lengths
