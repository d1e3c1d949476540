"""Words that were not found in the mushaf are read from their own marks, so they must have them."""

from collections.abc import Sequence
from itertools import groupby

from nutq import Context, InputError, Word
from nutq.script import split_letters
from nutq_quran.reading.vowelling import unmarked_letters
from nutq_quran.tags import DEPARTS, EVERYDAY, UNLOCATED

REMEDY = "check the spelling, add the marks, or use --ref"


def check_unlocated(words: Sequence[Word], context: Context) -> None:
    """Refuse those that lack marks, and warn of the doubtful. A word from a dictionary needs no marks."""
    runs = [list(run) for is_unlocated, run in groupby(words, key=lambda word: UNLOCATED in word.tags) if is_unlocated]
    for run in runs:
        _refuse_if_unreadable(run)
    for run in runs:
        _warn(run, context)


def _departure(word: Word) -> str | None:
    return next((tag.removeprefix(DEPARTS) for tag in word.tags if tag.startswith(DEPARTS)), None)


def _refuse_if_unreadable(words: Sequence[Word]) -> None:
    unreadable = next((word for word in words if word.entry is None and unmarked_letters(word.text) is None), None)
    if unreadable is None:
        return
    if departure := _departure(words[0]):
        raise InputError(f"{departure}; {REMEDY}", words[0].span)
    cause = f"this passage is not in the mushaf, and {unreadable.text!r} lacks the marks to read it"
    raise InputError(f"{cause}; {REMEDY}", unreadable.span)


def _warn(words: Sequence[Word], context: Context) -> None:
    for word, following in zip(words, [*words[1:], None], strict=True):
        if departure := _departure(word):
            context.warn(f"{departure}; it is read as typed", word.span)
        if EVERYDAY in word.tags and word.entry is None and _has_doubtful_letter(word, following):
            context.warn(f"{word.text!r} is read with a sukun on each unmarked letter", word.span)


def _has_doubtful_letter(word: Word, following: Word | None) -> bool:
    """A last letter needs no mark at a stop, nor where it merges into the next word: قُل رَّبِّ."""
    merges = following is not None and split_letters(following.text)[0].shadda
    allowed = 1 if word.text[-1].isalpha() and (word.pause.ends_phrase or merges) else 0
    return (unmarked_letters(word.text) or 0) > allowed
