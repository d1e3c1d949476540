"""A chosen reading as the word that is said. Typed marks are never changed."""

import re
from collections.abc import Sequence

from attrs import evolve

from nutq import Entry, Word
from nutq.script import SUKUN
from nutq_msa.dictionaries.exceptions import respelled
from nutq_msa.lexicon.grammar import FUNCTION_WORDS, NOMINALS, Form, Kind, Number, State
from nutq_msa.script.marks import MARKS, skeleton, without_ending
from nutq_msa.script.typed import completed, lack_of

_UNMARKED_CONSONANT = re.compile(f"[^اآى{MARKS}](?=[^{MARKS}])")
_FIXED_NUN = re.compile("(?:ُّ?و|ِّ?ي)نَ$|(?:َّ?ا|َّ?يْ)نِ$")


def without_last_vowel(form: Form) -> str:
    """A particle keeps its last vowel, and a word the only mark that it has."""
    bare = without_ending(form.text)
    return form.text if form.kind in FUNCTION_WORDS or bare == skeleton(bare) else bare


def has_case_ending(form: Form) -> bool:
    """Whether the last vowel shows a case or mood. That of كَتَبَ, بَيْتِهِ or مُعَلِّمُونَ belongs to the word."""
    is_inflected = form.kind in (*NOMINALS, Kind.NAME, Kind.IMPERFECT, Kind.UNKNOWN)
    ends_in_nun = form.number is not Number.SINGULAR and not form.broken and _FIXED_NUN.search(form.text)
    return is_inflected and form.state is not State.WITH_PRONOUN and not ends_in_nun


def with_marks(word: Word, typed: Sequence[str], marked: Sequence[str]) -> Word:
    """Give a word the marks of its reading. Both come in two parts if two words were typed as one."""
    text = "".join([completed(*part) for part in zip(typed, marked, strict=True)])
    if len(typed) == 1 and lack_of(text) and word.text != skeleton(word.text):  # Its typed marks allow no reading.
        return evolve(word, text=_UNMARKED_CONSONANT.sub(rf"\g<0>{SUKUN}", text))
    meant = " ".join([respelled(part) for part in marked])
    is_misspelled = len(typed) > 1 or skeleton(marked[0]) != skeleton(typed[0])
    return evolve(word, text=text, entry=Entry(text, meant) if is_misspelled else word.entry)


def with_bare_ta(word: Word, form: Form) -> Word:
    """A ة with no ending is heard as ت in construct, and else not at all."""
    said = word.entry.respelling if word.entry and word.entry.respelling else respelled(word.text)
    if not said.endswith("ة") or word.pause.ends_phrase:
        return word
    last = "ت" if form.state is State.CONSTRUCT else "ة"
    return evolve(word, entry=Entry(word.text, said[:-1] + last + SUKUN))
