"""The rules between words, and each phone's place in the input."""

from collections.abc import Iterator, Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from nutq import Pause, Phone, Span, Word
from nutq.phonology import VOWELS
from nutq.script import locate_letters
from nutq_msa.dictionaries.exceptions import respelled
from nutq_msa.lexicon.analysis import function_forms_of
from nutq_msa.reading import endings
from nutq_msa.reading.construct import with_construct_ending
from nutq_msa.reading.heaviness import heaviness
from nutq_msa.reading.sounds import WASL, Sound
from nutq_msa.reading.word import read_word
from nutq_msa.script.shape import Shape, shape_of

_ARTICLE_HAMZA = ("ʔ", "a")


class _Before(Enum):
    """What comes after a word."""

    PAUSE = auto()
    PAUSE_WITH_ENDINGS = auto()
    ARTICLE = auto()
    OTHER_WASL = auto()
    CONSONANT = auto()


class _Part(NamedTuple):
    """A word as it is said, or one of several that a dictionary has put in the place of `words[word]`."""

    written: str
    given: tuple[str, ...]
    word: int
    span: Span
    pause: Pause


def read_sentence(words: Sequence[Word], text: str, pausal: bool) -> list[Phone]:
    """The phones of vowelled words, with their spans in `text`. `pausal` is the setting `msa.pausal`."""
    parts = [part for index, word in enumerate(words) for part in _parts(word, index)]
    phones: list[Phone] = []
    for previous, part, following in zip([None, *parts], parts, [*parts[1:], None], strict=False):
        joined = previous.written if previous and previous.pause is Pause.NONE else ""
        vowel_before = phones[-1].symbol if joined and phones and phones[-1].symbol in VOWELS else ""
        written = part.written
        if following and part.pause is Pause.NONE and written.endswith("ة"):
            written = with_construct_ending(joined, written, following.written)
        shares_span = _overlap(previous, part) or _overlap(part, following)
        places = [] if part.given or shares_span else _places(part, text)
        for sound, heavy in _read(written, part.given, vowel_before, _what_follows(part, following, pausal)):
            letter, marks = places[sound.letter] if places else (part.span, part.span)
            span = marks if sound.on_marks else letter
            if phones and span[0] < phones[-1].span[0]:
                span = phones[-1].span
            phones.append(Phone(sound.symbol, part.word, span, heavy, None, sound.rules, sound.clitic))
    return phones


def _parts(word: Word, index: int) -> Iterator[_Part]:
    """A word as the parts that are said. An exception word that was vowelled after its look-up is respelled here."""
    if word.entry and word.entry.phones:
        yield _Part(word.text, word.entry.phones, index, word.span, word.pause)
        return
    respelling = word.entry.respelling.split() if word.entry else []
    spellings = respelling or [respelled(spelling) for spelling in word.text.split()]
    for count, spelling in enumerate(spellings, 1):
        yield _Part(spelling, (), index, word.span, word.pause if count == len(spellings) else Pause.NONE)


def _overlap(earlier: _Part | None, later: _Part | None) -> bool:
    return earlier is not None and later is not None and later.span[0] < earlier.span[1]


def _places(part: _Part, text: str) -> list[tuple[Span, Span]]:
    return locate_letters([letter.base for letter in shape_of(part.written).letters], text, part.span)


def _what_follows(part: _Part, following: _Part | None, pausal: bool) -> _Before:
    if part.pause.ends_phrase:
        return _Before.PAUSE if pausal else _Before.PAUSE_WITH_ENDINGS
    if following is None or part.pause is Pause.SAKT:
        return _Before.CONSONANT
    shape = shape_of(following.written)
    if not _opens_with_wasl(shape, following.given):
        return _Before.CONSONANT
    return _Before.ARTICLE if shape.article else _Before.OTHER_WASL


def _opens_with_wasl(shape: Shape, given: tuple[str, ...]) -> bool:
    """Whether a word opens with hamzat al-wasl. Given phones do so only if they begin with the article's."""
    if shape.wasl != 0:
        return False
    opens_like_the_article = given[:2] == _ARTICLE_HAMZA and len(given) > len(_ARTICLE_HAMZA)
    return not given or (shape.article is not None and opens_like_the_article)


def _opens_with_conjunction(written: str) -> bool:
    """Whether a word is وَ or فَ with a particle or pronoun, as وَلَمْ is."""
    return written.startswith(("وَ", "فَ")) and any(form.prefix.conjunction for form in function_forms_of(written)[:1])


@lru_cache(maxsize=32768)
def _read(written: str, given: tuple[str, ...], vowel_before: str, before: _Before) -> tuple[tuple[Sound, bool], ...]:
    shape = shape_of(written)
    sounds = [Sound(symbol, 0) for symbol in given] or read_word(shape)
    if _opens_with_wasl(shape, given):
        hamza = [sound._replace(rules=(WASL.name,), clitic=True) for sound in sounds[:2]]
        sounds = sounds[2:] if vowel_before else hamza + sounds[2:]
    if not sounds:
        return ()
    if not given and _opens_with_conjunction(written):
        sounds[:2] = [sound._replace(clitic=True) for sound in sounds[:2]]
    if not given or before in (_Before.ARTICLE, _Before.OTHER_WASL):
        sounds = _ended(sounds, before)
    return tuple(zip(sounds, heaviness(sounds, vowel_before), strict=True))


def _ended(sounds: list[Sound], before: _Before) -> list[Sound]:
    if before is _Before.PAUSE:
        return endings.before_pause(sounds)
    if before is _Before.PAUSE_WITH_ENDINGS:
        return endings.as_typed(sounds)
    sounds = endings.without_bare_ta(sounds)
    if before is _Before.CONSONANT:
        return sounds
    return endings.before_wasl(sounds, before is _Before.ARTICLE)
