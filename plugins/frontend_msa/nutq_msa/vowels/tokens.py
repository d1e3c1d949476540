"""A sentence as the tokens whose readings are chosen: its words, the halves of joined words, and punctuation."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from nutq import Pause, Word
from nutq.script import split_letters
from nutq_msa.lexicon.analysis import forms_of, joined_forms_of
from nutq_msa.lexicon.grammar import CASE_TAGS, FUNCTION_WORDS, Form, Kind, Role, Slip
from nutq_msa.lexicon.spelling import with_last_hamza_mended
from nutq_msa.script.marks import ARABIC_WORD, join_letters, skeleton, without_ending
from nutq_msa.script.shape import shape_of
from nutq_msa.script.typed import Lack, lack_of
from nutq_msa.vowels.markings import Costs, plain_costs

_SENTENCE_ENDS = {Pause.STOP: ".", Pause.QUESTION: "?", Pause.EXCLAMATION: "."}


class Token(NamedTuple):
    """`word` is the number of the word that it is, or is half of; punctuation has none.

    `case` is the one that a number has given it, and `is_last` says that a pause follows.
    """

    text: str
    word: int | None = None
    lack: Lack = Lack.NOTHING
    case: str = ""
    is_last: bool = False
    is_beside_foreign: bool = False

    @property
    def letters(self) -> str:
        return skeleton(self.text)


def tokens_of(words: Sequence[Word]) -> list[Token]:
    tokens: list[Token] = []
    for number, word in enumerate(words):
        tokens += _word_tokens(word, number)
        if word.pause.ends_sentence or number == len(words) - 1:
            tokens.append(Token(_SENTENCE_ENDS.get(word.pause, ".")))
        elif word.punctuation:
            tokens.append(Token(":" if ":" in word.punctuation else ","))
    foreign = [False, *(token.word is not None and _is_foreign(token.text) for token in tokens), False]
    return [
        token._replace(is_beside_foreign=True) if foreign[at] or foreign[at + 2] else token
        for at, token in enumerate(tokens)
    ]


def _word_tokens(word: Word, number: int) -> Iterator[Token]:
    case = next((case for case, tag in CASE_TAGS.items() if tag in word.tags), "") if word.tags else ""
    is_given = word.entry and (word.entry.phones or word.entry.respelling)
    if is_given or not ARABIC_WORD.fullmatch(word.text):
        yield Token(word.text, number, Lack.NOTHING, case, word.pause.ends_phrase)
        return
    if halves := _halves(word.text):
        first, second = halves
        yield Token(first, number, _lack(first) or Lack.LITTLE, case)
        yield Token(second, number, _lack(second) or Lack.LITTLE, "", word.pause.ends_phrase)
    else:
        is_bare_with_hamza = word.text.endswith(("ء", "ئ")) and word.text == skeleton(word.text)
        text = with_last_hamza_mended(word.text, forms_of) if is_bare_with_hamza else word.text
        yield Token(text, number, _lack(text), case, word.pause.ends_phrase)


@lru_cache(maxsize=16384)
def _halves(text: str) -> tuple[str, str] | None:
    """Two words that were typed as one, such as لايمكن, unless the letters also make a listed word."""
    if lack_of(text) is not Lack.VOWELS or not (joined := joined_forms_of(text)):
        return None
    if any(form.slip is Slip.NONE and form.cost < joined[0].cost for form in forms_of(text)):
        return None
    letters, cut = split_letters(text), len(skeleton(joined[0].text.split()[0]))
    return join_letters(letters[:cut]), join_letters(letters[cut:])


@lru_cache(maxsize=16384)
def _lack(text: str) -> Lack:
    """The networks are not worth loading for a word that the lexicon reads in one way, or for a particle."""
    lack = lack_of(text)
    if lack is Lack.VOWELS and (forms := forms_of(text)):
        is_settled = len({_spelling(form) for form in forms}) == 1 or shape_of(text).names_god
        return Lack.LITTLE if is_settled or forms[0].kind in FUNCTION_WORDS else lack
    return lack


@lru_cache(maxsize=16384)
def _is_foreign(text: str) -> bool:
    """Whether a bare word is a foreign name or in no list."""
    if not ARABIC_WORD.fullmatch(text) or lack_of(text) is not Lack.VOWELS:
        return False
    return all(form.role is Role.FOREIGN for form in forms_of(text)[:1])


def _spelling(form: Form) -> str:
    return without_ending(form.text) if form.kind is Kind.NAME else form.text


def is_bare(tokens: Sequence[Token]) -> bool:
    return any(token.lack is Lack.VOWELS for token in tokens)


def letter_costs(tokens: Sequence[Token]) -> list[Costs]:
    """What each marking of each token's letters costs, as the letter networks judge if the sentence is bare."""
    if not is_bare(tokens):
        return [plain_costs(len(token.letters)) for token in tokens]
    from nutq_msa.vowels.networks import predict

    text, spans = "", []
    for token in tokens[:-1]:
        letters = token.text.replace(",", "،") if token.word is None else _letters_meant(token.text)
        text += " " * (bool(text) and token.word is not None) + letters
        spans.append(slice(len(text) - len(letters), len(text)))
    rows: list[list[float]] = predict(text).tolist()
    return [*(rows[span] for span in spans), plain_costs(1)]


def _letters_meant(text: str) -> str:
    """The networks do better with المدرسة than with المدرسه, and with الاستخدام than with الإستخدام."""
    letters = skeleton(text)
    if not (letters.endswith(("ه", "ى", "ي")) or "إ" in letters) or not (forms := forms_of(text)):
        return letters
    meant = skeleton(forms[0].text)
    return meant if "إ" in letters else letters[:-1] + meant[-1]
