"""The transcriptions of the papers, each loaded when it is first used."""

from nutq import Context, Notation, Utterance


def _bettayeb(utterance: Utterance, context: Context) -> str:
    from nutq_quran.notations.bettayeb import write_second_pass

    return write_second_pass(utterance.phones)


def _bettayeb_reading(utterance: Utterance, context: Context) -> str:
    from nutq_quran.notations.bettayeb import write_first_pass

    return write_first_pass(utterance.words)


def _bellegdi(utterance: Utterance, context: Context) -> str:
    from nutq_quran.notations.bellegdi import write

    return write(utterance)


NOTATIONS = (
    Notation("bettayeb", "Bettayeb and Guerti's keyboard code, with Tajweed", _bettayeb),
    Notation("bettayeb-reading", "that code after the rules of reading alone", _bettayeb_reading),
    Notation("bellegdi", "Bellegdi's syllables in Arabic script, with marks of Tajweed", _bellegdi),
)
