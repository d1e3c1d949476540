"""The dictionaries, in their order of authority."""

from functools import lru_cache

from nutq import Context, Entry, Word
from nutq_msa.dictionaries.exceptions import respelled
from nutq_msa.dictionaries.latin import LATIN_WORD, read_latin
from nutq_msa.dictionaries.letter_names import spelled_out
from nutq_msa.dictionaries.user import user_entry
from nutq_msa.lexicon.analysis import forms_of, function_forms_of
from nutq_msa.script.marks import ARABIC_WORD, skeleton
from nutq_msa.script.typed import completed, lack_of

_RIVAL_MARGIN = 4.0


def look_up(word: Word, context: Context) -> Entry | None:
    if entry := user_entry(word.text, context):
        return entry
    if not LATIN_WORD.fullmatch(word.text):
        return _arabic_entry(word.text)
    reading = read_latin(word.text)
    if reading.is_guess:
        context.warn(f"the Latin word {word.text!r} is read roughly, as {reading.spelling}", word.span)
    return Entry(reading.spelling, phones=reading.phones)


@lru_cache(maxsize=16384)
def _arabic_entry(text: str) -> Entry | None:
    if text != "و" and (names := spelled_out(text)):
        return Entry(names)
    if not ARABIC_WORD.fullmatch(text):
        return None
    if invariant := lack_of(text) and _invariant(text):
        return _entry(completed(text, invariant), invariant)
    said = respelled(text)
    return Entry(text, said) if said != text and not lack_of(said) and text != skeleton(text) else None


def _entry(spelling: str, meant: str) -> Entry:
    said = respelled(spelling if skeleton(spelling) == skeleton(meant) else meant)
    return Entry(spelling, "" if said == spelling else said)


def _invariant(text: str) -> str:
    """The vowelled form of a particle or pronoun that can be read in only one way. Nothing for any other word."""
    if not function_forms_of(text):
        return ""
    likeliest, *others = forms_of(text)
    has_rival = any(form.text != likeliest.text and form.cost < likeliest.cost + _RIVAL_MARGIN for form in others)
    return likeliest.text if likeliest in function_forms_of(text) and not has_rival else ""
