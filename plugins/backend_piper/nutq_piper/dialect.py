"""Nutq's phones in the dialect of IPA that Piper's Arabic voices were trained on.

That dialect is what eSpeak NG prints. It was learned from the printed output alone, and `benchmarks/piper_dialect.py`
measures how well the two agree. Its stress is not that of Arabic, but it is what the voices expect.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from attrs import define, evolve, frozen

from nutq import Pause, Phone, Utterance, Word
from nutq.phonology import EMPHATICS, LENGTH_MARK, PAUSE, VOWELS
from nutq.script import strip_marks
from nutq_piper.stress import stress_marks

# It follows a vowel that an emphatic consonant darkens.
DARK = "."
_LETTERS = {"sˤ": "s̪", "tˤ": "t̪", "ðˤ": "ð", "x": "χ", "g": "ɡ"}
_VOWEL_OF_GLIDE = {"w": "u", "j": "i"}
_DIPHTHONGS = frozenset({("a", "w"), ("a", "j"), ("u", "j")})
# These are doubled with a length mark, and the rest by writing them twice.
_LENGTHENED = frozenset({"b", "t", "d", "k", "q", "ʔ", "dʒ", "sˤ", "tˤ", "p", "g", "tʃ"})
# After the article, these are written no more often than any other doubled letter.
_NEVER_TRIPLED = frozenset({"ʃ", "tˤ"})
_PUNCTUATION = {Pause.STOP: ".", Pause.QUESTION: "?", Pause.EXCLAMATION: "!"}
_ECHO = "a"
_TANWEEN = re.compile("[\u064b-\u064d]")


@frozen
class Token:
    """Some symbols, and the index of the phone that they sound.

    A `silent` token is one that the voices always saw written but that is not said, such as the vowel of the article
    in the middle of a phrase. An `echo` is the short vowel after a stop.
    """

    text: str
    phone: int
    silent: bool = False
    echo: bool = False


@define
class _Letter:
    """A token while its word is being spelled. Each `vowel` counts as a syllable."""

    text: str
    phone: int
    vowel: bool = False
    silent: bool = False


def tokens_of(utterance: Utterance) -> list[Token]:
    """The symbols of an utterance, in order. A phone that has none is heard in those of its neighbour."""
    phones = utterance.phones
    tokens: list[Token] = []
    owners = [(phone.word, phone.symbol == PAUSE) for phone in phones]
    for (word, is_pause), group in groupby(range(len(phones)), lambda at: owners[at]):
        places = list(group)
        if is_pause:
            tokens += [Token(_PUNCTUATION.get(utterance.words[word].pause, ","), at) for at in places]
            continue
        if tokens:
            after_pause = phones[places[0] - 1].symbol == PAUSE
            tokens.append(Token(" ", places[0] - 1 if after_pause else places[0]))
        tokens += _word_tokens(utterance.words[word], phones, places)
    return tokens


def without_dots(tokens: Sequence[Token]) -> list[Token]:
    """For a voice of another language, which would take the dot of a dark vowel for a full stop."""
    return [evolve(token, text=token.text.replace(DARK, "") or token.text) for token in tokens]


def without_full_stops(tokens: Sequence[Token]) -> list[Token]:
    """For recitation: a voice fades before a full stop, and holds a last madd better before a comma."""
    return [evolve(token, text=",") if token.text == "." else token for token in tokens]


def _word_tokens(word: Word, phones: Sequence[Phone], places: Sequence[int]) -> Iterator[Token]:
    symbols = [phones[at].symbol for at in places]
    spelling = _spelling(word, symbols)
    tanween = len(symbols) > 2 and symbols[-1] == "n" and _TANWEEN.search(word.text) is not None
    letters = list(_letters(symbols, places[0]))
    # The vowel of a tanween is never marked as dark, except a fatha after a single consonant.
    if tanween and (symbols[-2] != "a" or symbols[-4:-3] == symbols[-3:-2]):
        letters[-2].text = letters[-2].text.replace(DARK, "")
    letters = _with_wasl(letters, symbols, spelling)
    marks = iter(stress_marks(sum(letter.vowel for letter in letters), symbols, spelling, tanween))
    for letter in letters:
        yield Token(next(marks) + letter.text if letter.vowel else letter.text, letter.phone, letter.silent)
        if phones[letter.phone].echo and not letter.silent:
            yield Token(_ECHO, letter.phone, echo=True)


def _spelling(word: Word, symbols: Sequence[str]) -> str:
    """The bare letters. In الم and الر, which are read as letters' names, the alif is a hamza and not the article's."""
    spelling = strip_marks(word.text).replace("ٱ", "ا")
    return f"أ{spelling[1:]}" if symbols[:5] == ["ʔ", "a", "l", "i", "f"] and spelling[2:3] != "ا" else spelling


def _letters(symbols: Sequence[str], first: int) -> Iterator[_Letter]:
    """The letters of a word's phones, the first of which has the index `first`."""
    text = darkness = ""
    with_neighbours = zip(["", *symbols], symbols, [*symbols[1:], ""], strict=False)
    for at, (before, symbol, after) in enumerate(with_neighbours, first):
        if symbol in VOWELS:
            darkness = DARK if before in EMPHATICS else ""
            if text == "j" and symbol in ("i", "iː"):
                # After j a short i is written as iː, and a long one as iːi.
                yield _Letter("iː", at, vowel=True)
                if symbol == "iː":
                    yield _Letter("i", at, vowel=True)
                text = "iː"
                continue
            text = symbol[0] + darkness + symbol[1:]
            yield _Letter(text, at, vowel=True)
        elif (before, symbol) in _DIPHTHONGS:
            text = _VOWEL_OF_GLIDE[symbol] + darkness
            yield _Letter(text, at, vowel=True)
        elif not (symbol in _VOWEL_OF_GLIDE and symbol == before and text == LENGTH_MARK):
            text = _consonant(before, symbol, after, text)
            yield _Letter(text, at)


def _consonant(before: str, symbol: str, after: str, written_before: str) -> str:
    """A glide after its own short vowel only lengthens that vowel."""
    if symbol in _VOWEL_OF_GLIDE and written_before.removesuffix(DARK) == _VOWEL_OF_GLIDE[symbol]:
        return LENGTH_MARK
    if symbol == before and symbol in _LENGTHENED:
        return LENGTH_MARK
    if (symbol, after) == ("n", "b"):
        return "m"
    return _LETTERS.get(symbol, symbol)


def _with_wasl(letters: list[_Letter], symbols: Sequence[str], spelling: str) -> list[_Letter]:
    """A word's opening alif is written `a` wherever it stands, and `ʔa` in the article before a sun letter."""
    if not spelling.startswith("ا") or len(symbols) < 2:
        return letters
    first = letters[0].phone
    is_said = symbols[0] == "ʔ"
    if is_said and (symbols[1] != "a" or not spelling.startswith("ال")):
        return letters
    if is_said:
        hamza, vowel, *rest = letters
    else:
        hamza, vowel, rest = _Letter("ʔ", first, silent=True), _Letter("a", first, vowel=True, silent=True), letters
    stem = symbols[2:] if is_said else symbols
    is_sun = spelling.startswith("ال") and len(stem) > 1 and stem[0] == stem[1]
    if not is_sun or (stem[0] == "l" and not spelling.startswith("الل")):
        return [vowel, *rest]
    third = [] if stem[0] in _NEVER_TRIPLED else [_Letter(rest[0].text, rest[0].phone)]
    return [hamza, vowel, *third, *rest]
