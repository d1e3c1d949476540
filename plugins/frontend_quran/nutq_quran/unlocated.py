"""Text that was not found in the mushaf is read from its own marks, so it must have them."""

from collections.abc import Sequence
from itertools import groupby

from nutq import Context, InputError, Word
from nutq.script import split_letters
from nutq_quran.mushaf.departure import departure
from nutq_quran.reading.vowelling import unmarked_letters
from nutq_quran.tags import EVERYDAY, UNLOCATED

_REMEDY = "check the spelling, add the marks, or use --ref"
# How many words must agree with the mushaf. It takes more to doubt text that can be read, such as أعوذ بالله….
_HINT_AFTER = 3
_WARN_AFTER = 5


def check_unlocated(words: Sequence[Word], context: Context) -> None:
    for is_unlocated, run in groupby(words, key=lambda word: UNLOCATED in word.tags):
        if is_unlocated:
            _check(list(run), context)


def _check(words: Sequence[Word], context: Context) -> None:
    unreadable = next((word for word in words if word.entry is None and unmarked_letters(word.text) is None), None)
    if misquoted := departure([word.text for word in words], _HINT_AFTER if unreadable else _WARN_AFTER):
        at, difference = misquoted
        if unreadable:
            raise InputError(f"{difference}; {_REMEDY}", words[at].span)
        context.warn(f"{difference}; the passage is read as typed", words[at].span)
    if unreadable:
        cause = f"this passage is not in the mushaf, and {unreadable.text!r} lacks the marks to read it"
        raise InputError(f"{cause}; {_REMEDY}", unreadable.span)
    for word, following in zip(words, [*words[1:], None], strict=True):
        if EVERYDAY in word.tags and word.entry is None and _has_doubtful_letter(word, following):
            context.warn(f"{word.text!r} is read with a sukun on each unmarked letter", word.span)


def _has_doubtful_letter(word: Word, following: Word | None) -> bool:
    """A last letter needs no mark at a stop, nor where it merges into the next word: قُل رَّبِّ."""
    merges = following is not None and split_letters(following.text)[0].shadda
    is_excused = word.text[-1].isalpha() and (word.pause.ends_phrase or merges)
    return (unmarked_letters(word.text) or 0) > is_excused
