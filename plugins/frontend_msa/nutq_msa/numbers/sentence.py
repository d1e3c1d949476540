"""Finding a sentence's numbers, with their particles and symbols, and putting words in their place."""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, takewhile

from attrs import evolve

from nutq import Context, Pause, Span, Word
from nutq_msa.dictionaries.user import user_entry
from nutq_msa.lexicon.grammar import CASE_TAGS, GENITIVE, NOMINATIVE
from nutq_msa.numbers.amounts import read_amount, read_range
from nutq_msa.numbers.calendar import read_date, read_day, read_decade, read_law, read_year
from nutq_msa.numbers.clock import read_duration, read_time
from nutq_msa.numbers.codes import read_code, read_groups, read_telephone
from nutq_msa.numbers.fractions import read_exponent
from nutq_msa.numbers.grammar import named
from nutq_msa.numbers.labels import read_label, read_ordinal, read_out_of, read_roman, read_verse
from nutq_msa.numbers.measures import CURRENCIES, MEASURES, RATES
from nutq_msa.numbers.money import is_currency
from nutq_msa.numbers.nouns import countable_noun
from nutq_msa.numbers.phrase import BREATH, Phrase
from nutq_msa.numbers.place import Place
from nutq_msa.numbers.quantities import SCALE_WORDS, SCALES_OF_MONEY
from nutq_msa.numbers.scores import read_score
from nutq_msa.numbers.terms import AND
from nutq_msa.numbers.timers import read_timer
from nutq_msa.numbers.vocabulary import MINUS, NEGATIVE, PLUS, TO
from nutq_msa.script.affixes import FUTURE, NO_PREFIX, PREFIXES, Prefix
from nutq_msa.script.marks import in_order, skeleton
from nutq_msa.text.characters import FRACTIONS
from nutq_msa.text.roman import ROMAN_TAG

# The first to answer decides what kind of number it is.
_READERS = (
    read_roman,
    read_decade,
    read_timer,
    read_law,
    read_date,
    read_day,
    read_verse,
    read_score,
    read_duration,
    read_time,
    read_telephone,
    read_code,
    read_out_of,
    read_ordinal,
    read_label,
    read_year,
    read_amount,
    read_range,
)
_NUMBER = re.compile(rf"[-+]?[0-9]+([-.,:/ ][0-9]+)*[{FRACTIONS}]?|[{FRACTIONS}]")
_COMPARATIVES = ("أكبر", "أصغر", "أكثر", "أقل", "أعلى", "أدنى", "أفضل", "أحسن", "أسوأ", "أطول", "أقصر", "أسرع")
_WORDS_AHEAD = 5
_WORDS_BEHIND = 8

# Numbers that are typed with spaces in them, each with the way to write it without.
_SPACED = (
    (re.compile(r"(\+\d{1,4}|0\d{1,4})( \d{1,8}(-\d+)*){1,5}(?<=\d\d)(?= |$)"), " "),
    (re.compile(r"[1-9]\d{0,2}( \d{3})*( 0\d\d)( \d{3})*(?= |$)|[1-9]\d?( \d{3})+(?= |$)"), ","),
    (re.compile(r"(?!19|20)\d{4}( \d{4}){2,5}(?= |$)"), " "),
    (re.compile(r"\d+ [1-9]/([2-9]|10)(?= |$)"), " "),
    (re.compile(r"[\d.,:]+ - [\d.,:]+(?= |$)(?! يُسَاوِي)"), ""),
)
_LONGEST_SPACED = 7


def spell_numbers(words: Sequence[Word], context: Context) -> Sequence[Word]:
    """The sentence with words in place of its numbers and their symbols."""
    dash = MINUS if any(word.text == "يُسَاوِي" for word in words) else TO
    pending = deque(evolve(word, text=dash) if word.text == "-" else word for word in _without_inner_spaces(words))
    spelled: list[Word] = []
    case = NOMINATIVE
    while pending:
        if _NUMBER.fullmatch(pending[0].text):
            case = _spell_next(pending, spelled, case, context)
        else:
            spelled.append(pending.popleft())
    return [name for word in spelled for name in _symbol_named(word)]


def _without_inner_spaces(words: Sequence[Word]) -> Iterator[Word]:
    at = 0
    while at < len(words):
        word, length = words[at], 1
        if _NUMBER.fullmatch(word.text):
            ahead = " ".join([each.text for each in _until_pause(words[at : at + _LONGEST_SPACED])])
            for pattern, joiner in _SPACED:
                if match := pattern.match(ahead):
                    length = max(1, match[0].count(" ") + 1 - word.text.count(" "))
                    last = words[at + length - 1]
                    word = evolve(last, text=match[0].replace(" ", joiner), span=Span(word.span[0], last.span[1]))
                    break
        yield word
        at += length


def _until_pause(words: Sequence[Word]) -> Sequence[Word]:
    return words[: next((at + 1 for at, word in enumerate(words) if word.pause is not Pause.NONE), len(words))]


def _until_comparison(texts: list[str]) -> list[str]:
    """A number does not count the أكبر of 6 أكبر من 2."""
    for at, (word, following) in enumerate(pairwise(map(skeleton, texts))):
        if word in _COMPARATIVES and following == "من":
            return texts[:at]
    return texts


def _spell_next(pending: deque[Word], spelled: list[Word], carried: str, context: Context) -> str:
    """Move the next word, a number, from `pending` to `spelled`, and return its case."""
    number, *after = _until_pause(list(islice(pending, 1 + _WORDS_AHEAD)))
    symbol = spelled.pop() if _ends_with(spelled, (*CURRENCIES, *RATES)) else None
    texts = _with_symbol(_until_comparison([word.text for word in after]), symbol.text if symbol else "")
    prefix, start = _take_prefix(spelled, (symbol or number).span[0])
    place = _place_of(number, spelled[-_WORDS_BEHIND:], texts, prefix, carried)
    phrase = _read(number.text, place)
    if symbol and symbol.text not in texts[: phrase.taken]:
        phrase = Phrase([*phrase.words, symbol.text], phrase.taken + 1)
    taken = phrase.taken - 1 if symbol else phrase.taken  # The symbol has already left `spelled`.
    read = [pending.popleft() for _ in range(1 + taken)]
    last, tags = read[-1], frozenset[str]().union(*[word.tags for word in read])
    words = _as_words(phrase.words, prefix, Span(start, last.span[1]))
    spelled += [evolve(word, tags=tags) for word in words] if tags else words
    spelled[-1] = evolve(spelled[-1], pause=last.pause, punctuation=last.punctuation)
    if phrase.governs and pending:
        _govern(pending, phrase, context)
    return GENITIVE if place.follows(("عام", "عامي", "سنة", "يومي")) else place.case


def _place_of(number: Word, earlier: list[Word], after: list[str], prefix: Prefix, carried: str) -> Place:
    clause = list(takewhile(_leads_on, reversed(earlier)))
    return Place(
        before=[word.text for word in reversed(clause)],
        after=after,
        prefix=prefix,
        carried=carried,
        earlier=[word.text for word in earlier],
        is_roman=ROMAN_TAG in number.tags,
        follows_colon=bool(earlier) and earlier[-1].punctuation == ":",
    )


def _govern(pending: deque[Word], phrase: Phrase, context: Context) -> None:
    """Give the counted noun its case, and its agreeing form unless the user's dictionary has the word as typed."""
    pending[0] = evolve(pending[0], tags=pending[0].tags | {CASE_TAGS[phrase.governs]})
    for ahead, text in enumerate(phrase.agreeing):
        word = pending[ahead]
        if word.entry or user_entry(word.text, context):
            return
        pending[ahead] = evolve(word, text=text)


def _with_symbol(after: list[str], symbol: str) -> list[str]:
    """The words after a number, with a symbol from before it in its spoken place: $3B is read as 3 مليار $."""
    first = skeleton(after[0]) if after else ""
    is_money = symbol in CURRENCIES or (len(after) > 1 and is_currency(after[1]))
    counts_billions = first == "B" and len(after) > 1 and countable_noun(after[1]) is not None
    if (is_money or counts_billions) and first.lower() in SCALES_OF_MONEY:
        first = SCALES_OF_MONEY[first.lower()]
        after = [first, *after[1:]]
    at = 1 if first in SCALE_WORDS else 0
    return [*after[:at], symbol, *after[at:]] if symbol else after


def _leads_on(word: Word) -> bool:
    return word.pause is Pause.NONE or word.punctuation == ":"


def _ends_with(words: Sequence[Word], texts: Sequence[str]) -> bool:
    return bool(words) and words[-1].pause is Pause.NONE and skeleton(words[-1].text) in texts


def _take_prefix(spelled: list[Word], start: int) -> tuple[Prefix, int]:
    """The particles of بـ40 or الـ21, and where they begin."""
    if not _ends_with(spelled, [letters for letters, prefix in PREFIXES.items() if prefix.particle != FUTURE]):
        return NO_PREFIX, start
    particle = spelled.pop()
    prefix = PREFIXES[skeleton(particle.text)]
    if not prefix.conjunction and _ends_with(spelled, ["و"]):
        return prefix._replace(conjunction=AND.conjunction), spelled.pop().span[0]
    return prefix, particle.span[0]


def _read(text: str, place: Place) -> Phrase:
    if exponent := read_exponent(text, place):
        return exponent
    if text[0] in "+-":
        if text[0] == "+" and (telephone := read_telephone(text, place)):
            return telephone
        unsigned = Place((), place.after)
        phrase = read_amount(text[1:], unsigned) or _read(text[1:], unsigned)
        return phrase._replace(words=[PLUS if text[0] == "+" else NEGATIVE, *phrase.words])
    phrases = (reader(text, place) for reader in _READERS)
    return next(filter(None, phrases), None) or read_groups(text, place)


def _as_words(texts: list[str], prefix: Prefix, span: Span) -> list[Word]:
    first, *rest = texts
    words = [Word(prefix._replace(article=prefix.article and not first.startswith("ال")).attach(first), span)]
    for text in rest:
        if text == BREATH:
            words[-1] = evolve(words[-1], pause=Pause.PHRASE)
        else:
            words.append(Word(in_order(text), span))
    return words


def _symbol_named(word: Word) -> list[Word]:
    """A symbol that has no number of its own, or whose number another plugin has spelled."""
    if word.text in RATES:
        texts = in_order(RATES[word.text]).split()
    elif word.text in MEASURES and (not word.text.isalpha() or word.text.startswith("μ")):
        texts = named(MEASURES[word.text], GENITIVE)
    else:
        return [word]
    return [*(Word(text, word.span) for text in texts[:-1]), evolve(word, text=texts[-1])]
