"""The rules between words, and each phone's place in the input."""

from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache

from nutq import Pause, Phone, Span, Word
from nutq.phonology import VOWELS
from nutq.script import locate_letters
from nutq_msa.reading import endings
from nutq_msa.reading.heaviness import heaviness
from nutq_msa.reading.sounds import WASL, Sound
from nutq_msa.reading.word import read_word
from nutq_msa.spelling import Shape, shape_of


class _Before(Enum):
    """What comes after a word."""

    PAUSE = auto()
    PAUSE_WITH_ENDINGS = auto()
    ARTICLE = auto()
    OTHER_WASL = auto()
    CONSONANT = auto()


def read_sentence(words: Sequence[Word], text: str, pausal: bool) -> list[Phone]:
    phones: list[Phone] = []
    for index, word in enumerate(words):
        previous = words[index - 1] if index else None
        following = words[index + 1] if index + 1 < len(words) else None
        is_joined = previous is not None and previous.pause is Pause.NONE and bool(phones)
        vowel_before = phones[-1].symbol if is_joined and phones[-1].symbol in VOWELS else ""
        given = word.entry.phones if word.entry else ()
        reading = _read(_written(word), given, vowel_before, _what_follows(word, following, pausal))
        shares_span = any(other and _overlap(other.span, word.span) for other in (previous, following))
        places = [] if given or shares_span else _places(word, text)
        for sound, heavy in reading:
            span = places[sound.letter][sound.on_marks] if places else word.span
            if phones and span[0] < phones[-1].span[0]:
                span = phones[-1].span
            phones.append(Phone(sound.symbol, index, span, heavy, None, sound.rules, sound.clitic))
    return phones


def _written(word: Word) -> str:
    return word.entry.respelling if word.entry and word.entry.respelling else word.text


def _overlap(one: Span, other: Span) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _places(word: Word, text: str) -> list[tuple[Span, Span]]:
    return locate_letters([letter.base for letter in shape_of(_written(word)).letters], text, word.span)


def _what_follows(word: Word, following: Word | None, pausal: bool) -> _Before:
    if word.pause.ends_phrase:
        return _Before.PAUSE if pausal else _Before.PAUSE_WITH_ENDINGS
    if following is None or word.pause is Pause.SAKT or (following.entry and following.entry.phones):
        return _Before.CONSONANT
    shape = shape_of(_written(following))
    if shape.wasl != 0:
        return _Before.CONSONANT
    return _Before.ARTICLE if shape.article else _Before.OTHER_WASL


@lru_cache(maxsize=32768)
def _read(written: str, given: tuple[str, ...], vowel_before: str, before: _Before) -> tuple[tuple[Sound, bool], ...]:
    shape = shape_of(written)
    sounds = [Sound(symbol, 0) for symbol in given] or read_word(shape)
    if vowel_before and len(sounds) > 2 and WASL.name in sounds[0].rules:
        sounds = sounds[2:]
    if not sounds:
        return ()
    if not given or before in (_Before.ARTICLE, _Before.OTHER_WASL):
        sounds = _ended(sounds, shape, before)
    return tuple(zip(sounds, heaviness(sounds, vowel_before), strict=True))


def _ended(sounds: list[Sound], shape: Shape, before: _Before) -> list[Sound]:
    if before is _Before.PAUSE:
        return endings.pausal_form(sounds)
    if before is _Before.PAUSE_WITH_ENDINGS:
        return endings.as_typed(sounds)
    is_construct = before is not _Before.CONSONANT and shape.article is None
    if not is_construct:
        sounds = endings.without_bare_ta(sounds)
    if before is _Before.CONSONANT:
        return sounds
    ends_in_plural_waw = sounds[-1].symbol == "w" and shape.letters[-1].base == "ا"
    return endings.before_wasl(sounds, ends_in_plural_waw, before is _Before.ARTICLE)
