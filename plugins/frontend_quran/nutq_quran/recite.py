"""From words to phones, in Bettayeb and Guerti's two passes: the rules of reading, then those of Tajweed."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise

from nutq import Context, Pause, Phone, Span, Word
from nutq.phonology import CONSONANT_PHONES
from nutq.script import locate_letters, split_letters
from nutq_quran.reading.word import Ending, Reading, Written, read_word
from nutq_quran.settings import madd_lengths
from nutq_quran.sound import EDGE, SAKT, STOP, Origin, Sound
from nutq_quran.tags import EVERYDAY
from nutq_quran.tajweed import apply_tajweed


def recite(words: Sequence[Word], context: Context) -> list[Phone]:
    lengths = madd_lengths(context)
    sounds: list[Sound] = []
    for breath in _first_pass(words):
        apply_tajweed(breath, lengths)
        sounds += breath
    return _to_phones(sounds, words, context.text)


def _first_pass(words: Sequence[Word]) -> Iterator[list[Sound]]:
    """The sounds between one pause or sakt and the next, linked to their neighbours."""
    sounds: list[Sound] = []
    for index, word in enumerate(words):
        following = words[index + 1] if index + 1 < len(words) else None
        sounds += [Sound(*sound, index) for sound in sounds_of(word, not sounds, ending_of(word, following))]
        if word.pause is not Pause.NONE or following is None:
            yield _linked(sounds, STOP if word.pause.ends_phrase else SAKT if word.pause is Pause.SAKT else EDGE)
            sounds = []


def ending_of(word: Word, following: Word | None) -> Ending:
    if word.pause is not Pause.NONE:
        return Ending.SAKT if word.pause is Pause.SAKT else Ending.STOPPED
    opening = sounds_of(following, False, Ending.JOINED) if following else ()
    opens_with_sukun = len(opening) > 1 and opening[0][0] in CONSONANT_PHONES and opening[1][0] in CONSONANT_PHONES
    return Ending.BEFORE_SUKUN if opens_with_sukun else Ending.JOINED


def sounds_of(word: Word, starts: bool, ending: Ending) -> Reading:
    if word.entry and word.entry.phones:
        return tuple([(symbol, 0, Origin.LETTER, (), False) for symbol in word.entry.phones])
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
    spans = [_spans(word, text) for word in words]
    span = Span(0, 0)
    for sound in sounds:
        # Spans stay in order even where the marks were typed out of it.
        if (own := spans[sound.word][sound.place])[0] >= span[0]:
            span = own
        phones.append(Phone(sound.symbol, sound.word, span, sound.heavy, sound.counts, sound.rules, sound.clitic))
    return phones


def _spans(word: Word, text: str) -> list[Span]:
    """The span of each of the word's places."""
    if word.entry and word.entry.phones:
        return [word.span] * 2
    origin, end = word.span
    return [Span(origin + start, origin + stop) for start, stop in _places(_text_to_read(word), text[origin:end])]


@lru_cache(maxsize=65536)
def _places(read: str, typed: str) -> tuple[tuple[int, int], ...]:
    """Where in the word as typed each letter that is read stands, and then its marks."""
    bases = [letter.base for letter in split_letters(read)]
    return tuple([span for spans in locate_letters(bases, typed, Span(0, len(typed))) for span in spans])
