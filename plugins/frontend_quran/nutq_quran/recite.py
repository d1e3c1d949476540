"""From words to phones, in Bettayeb and Guerti's two passes: the rules of reading, then those of Tajweed."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import chain, groupby, pairwise
from operator import attrgetter

from attrs import evolve

from nutq import Context, Pause, Phone, Span, Word
from nutq.phonology import CONSONANT_PHONES
from nutq.script import locate_letters, split_letters
from nutq_quran.allophones import heard_as
from nutq_quran.reading.word import Ending, FrozenSound, Reading, Written, read_word
from nutq_quran.settings import madd_lengths
from nutq_quran.sound import EDGE, STOP, Sound
from nutq_quran.tags import EVERYDAY
from nutq_quran.tajweed import apply_tajweed, misbah

_OPENS_WITH_VOWEL = re.compile("[ء-ؤئب-غف-هوي]\u0651?[\u064e-\u0650]")


def recite(words: Sequence[Word], context: Context) -> list[Phone]:
    lengths = madd_lengths(context)
    is_misbah = lengths.munfasil == misbah.MUNFASIL_COUNTS
    if is_misbah:
        words = [evolve(word, text=misbah.respelled(word.text, word.pause is not Pause.NONE)) for word in words]
    sounds: list[Sound] = []
    for breath in _first_pass(words):
        apply_tajweed(breath, lengths)
        if is_misbah:
            misbah.revise(breath)
        sounds += breath
    # Unlinked, they are freed at once instead of waiting for the cycle collector.
    for sound in sounds:
        del sound.previous, sound.next
    return _to_phones(sounds, words, context.text)


def _first_pass(words: Sequence[Word]) -> Iterator[list[Sound]]:
    """The sounds between one pause or sakt and the next, linked to their neighbours."""
    sounds: list[Sound] = []
    for index, (word, following) in enumerate(zip(words, [*words[1:], None], strict=True)):
        reading = sounds_of(word, not sounds, ending_of(word, following))
        sounds += [
            Sound(symbol, place, origin, rules, clitic, index) for symbol, place, origin, rules, clitic in reading
        ]
        if word.pause is not Pause.NONE or following is None:
            yield _linked(sounds, EDGE if word.pause is Pause.NONE else STOP)
            sounds = []


def ending_of(word: Word, following: Word | None) -> Ending:
    if word.pause is not Pause.NONE:
        return Ending.STOPPED
    if following is None or (following.entry is None and _OPENS_WITH_VOWEL.match(following.text)):
        return Ending.JOINED
    opening = sounds_of(following, False, Ending.JOINED)
    opens_with_sukun = len(opening) > 1 and opening[1].symbol in CONSONANT_PHONES
    return Ending.BEFORE_SUKUN if opens_with_sukun else Ending.JOINED


def sounds_of(word: Word, starts: bool, ending: Ending) -> Reading:
    if word.entry and word.entry.phones:
        return tuple([FrozenSound(symbol) for symbol in word.entry.phones])
    return read_word(Written(_text_to_read(word), word.entry is not None or EVERYDAY in word.tags), starts, ending)


def _text_to_read(word: Word) -> str:
    return (word.entry.respelling if word.entry else "") or word.text


def _linked(sounds: list[Sound], end: str) -> list[Sound]:
    before, after = Sound(EDGE), Sound(end)
    before.previous, after.next = before, after
    for sound, following in pairwise([before, *sounds, after]):
        sound.next, following.previous = following, sound
    return sounds


def _to_phones(sounds: Sequence[Sound], words: Sequence[Word], text: str) -> list[Phone]:
    phones = []
    span = Span(0, 0)
    for index, own_sounds in groupby(sounds, attrgetter("word")):
        word = words[index]
        origin, end = word.span
        starts, stops = _places_in(word, text[origin:end])
        for sound in own_sounds:
            # Spans stay in order even where the marks were typed out of it.
            if (start := origin + starts[sound.place]) >= span[0]:
                span = Span(start, origin + stops[sound.place])
            symbol, rules = sound.symbol, sound.rules
            allophone, echo = heard_as(symbol, rules) if rules else ("", 0.0)
            phones.append(Phone(symbol, index, span, sound.heavy, sound.counts, rules, sound.clitic, allophone, echo))
    return phones


def _places_in(word: Word, typed: str) -> tuple[tuple[int, ...], ...]:
    if word.entry and word.entry.phones:
        # Phones from a dictionary have no letters of their own, so each spans the word.
        return (0, 0), (len(typed), len(typed))
    return _places(_text_to_read(word), typed)


@lru_cache(maxsize=65536)
def _places(read: str, typed: str) -> tuple[tuple[int, ...], ...]:
    """Where each letter that is read, and then its marks, start in the word as typed, and where they stop."""
    if read == typed:
        return _own_places(read)
    bases = [letter.base for letter in split_letters(read)]
    return tuple(zip(*chain.from_iterable(locate_letters(bases, typed, Span(0, len(typed)))), strict=True))


def _own_places(word: str) -> tuple[tuple[int, ...], ...]:
    """The same for a word that is read as typed. A letter with no marks gives its own place twice."""
    starts: list[int] = []
    stops: list[int] = []
    at = 0
    for letter in split_letters(word):
        end = at + 1 + len(letter.marks)
        starts += (at, at + 1 if letter.marks else at)
        stops += (at + 1, end)
        at = end
    return tuple(starts), tuple(stops)
