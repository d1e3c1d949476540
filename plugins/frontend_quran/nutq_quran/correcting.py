"""The words to recite for a passage: the mushaf's wherever the typed ones match it, with its verse ends and marks."""

from collections.abc import Sequence
from functools import lru_cache

from attrs import evolve

from nutq import Context, InputError, Span
from nutq.script import FATHA
from nutq_quran import tags
from nutq_quran.departures import MISSING_WORD, MISSPELLING, WRONG_MARK, Departure, departure
from nutq_quran.mushaf.agreement import IDENTICAL, with_typed_marks
from nutq_quran.mushaf.choice import contradicts
from nutq_quran.mushaf.search import Match, Pairing, first_position, is_whole, last_position, printed_words
from nutq_quran.mushaf.text import mushaf
from nutq_quran.passages import Passage, is_uthmani
from nutq_quran.reading.disjoined import unmarked_opening
from nutq_quran.reading.vowelling import is_vowelled, unmarked_letters
from nutq_quran.reading.word import Ending, Written, read_word
from nutq_quran.script import signs
from nutq_quran.script.south_asian import in_madinah_spelling, is_south_asian
from nutq_quran.script.tokens import Token, span_of, text_of
from nutq_quran.unlocated import REMEDY


def corrected(passage: Passage, context: Context, is_another_reading: bool) -> list[Token]:
    """The passage's words as they are to be recited.

    Text in another reading is recited as Hafs has it. Any other text keeps the words and marks that differ.
    """
    tokens = passage.tokens
    if passage.formula:
        return _formula(tokens, passage.formula)
    if not passage.matches:
        typed = _as_typed(tokens, tokens)
        if passage.follows_verse:
            typed[0].tags |= {f"{tags.DEPARTS}the mushaf does not have {text_of(tokens)!r} after this verse"}
        return typed
    match = passage.matches[0]
    is_as_printed = all(pairing.agreement is IDENTICAL and len(pairing.printed) == 1 for pairing in match)
    if is_as_printed and len(match) == len(tokens):
        by_position = {pairing.printed[-1]: token for pairing, token in zip(match, tokens, strict=True)}
        _add_signs(by_position, passage.matches, _takes_marks(tokens, match))
        return list(tokens)
    keeps_edition = not is_another_reading and all(_keeps_spelling(pairing, tokens) for pairing in match)
    read: list[Token] = []
    last_words: dict[int, Token] = {}
    for pairing in match:
        if found := departure(pairing, tokens):
            read += _departing(found, pairing, tokens, context, is_another_reading)
        else:
            read += tokens[pairing.typed] if keeps_edition else _printed(pairing, tokens[pairing.typed])
        if pairing.printed and tokens[pairing.typed]:
            last_words[pairing.printed[-1]] = read[-1]
    _add_signs(last_words, passage.matches, _takes_marks(tokens, match))
    return read


def _formula(tokens: Sequence[Token], formula: str) -> list[Token]:
    words = [token.rewritten(word, token.span) for token, word in zip(tokens, formula.split(), strict=True)]
    for word in words:
        word.tags |= {tags.FORMULA, tags.EVERYDAY}
    return words


def _as_typed(typed: Sequence[Token], passage: Sequence[Token]) -> list[Token]:
    """Words that are read from their own marks, in the spelling that their passage has."""
    if is_south_asian(text_of(passage)):
        typed = [evolve(token, text=unmarked_opening(token.text) or in_madinah_spelling(token.text)) for token in typed]
    own = {tags.UNLOCATED} if is_uthmani(passage) else {tags.UNLOCATED, tags.EVERYDAY}
    return [evolve(token, tags=token.tags | own) for token in typed]


def _departing(
    found: Departure, pairing: Pairing, tokens: Sequence[Token], context: Context, is_another_reading: bool
) -> list[Token]:
    typed = tokens[pairing.typed]
    if found.kind == MISSPELLING or (is_another_reading and typed and pairing.printed):
        context.warn(found.correction, found.span)
        return _printed(pairing, typed)
    if found.kind == WRONG_MARK:
        message = f"{found.typed!r} is read as typed, but the mushaf has {found.printed!r} at {found.place}"
        context.warn(message, found.span)
        return [_with_typed_marks(pairing, typed)]
    if found.kind == MISSING_WORD:
        if sum(unmarked_letters(token.text) is None for token in tokens) > len(tokens) / 2:
            raise InputError(f"{found.description}; {REMEDY}", found.span)
        context.warn(f"{found.description}; the passage is read as typed", found.span)
        return []
    words = _as_typed(typed, tokens)
    words[0].tags |= {tags.DEPARTS + found.description}
    return words


def _keeps_spelling(pairing: Pairing, tokens: Sequence[Token]) -> bool:
    """Whether the typed word can be left in its own edition's spelling."""
    agreement = pairing.agreement
    if agreement.identical or pairing.fault:
        return len(tokens[pairing.typed]) == len(pairing.printed) or bool(pairing.fault)
    if agreement.south_asian or len(tokens[pairing.typed]) != 1 or len(pairing.printed) != 1:
        return False
    typed, printed = tokens[pairing.typed.start].text, mushaf().words[pairing.printed[0]]
    return _read_alike(typed, printed) or contradicts(pairing, tokens)


@lru_cache(maxsize=32768)
def _read_alike(typed: str, printed: str) -> bool:
    """Whether they sound alike, both joined and alone. The small letters that the ways of Hafs differ on count."""
    if any(sign in printed and sign not in typed for sign in (signs.HIGH_SEEN, signs.SMALL_YAA + FATHA)):
        return False
    return all(
        _sounds(typed, starts, ending) == _sounds(printed, starts, ending)
        for starts, ending in ((False, Ending.JOINED), (True, Ending.STOPPED))
    )


def _sounds(word: str, starts: bool, ending: Ending) -> list[tuple[object, ...]]:
    reading = read_word(Written(word), starts, ending)
    return [(sound.symbol, sound.origin, sound.rules, sound.clitic) for sound in reading]


def _printed(pairing: Pairing, typed: Sequence[Token]) -> list[Token]:
    """The printed words in place of the typed. Several that were typed as one share its span by their lengths."""
    words = printed_words([pairing])
    start, end = span_of(typed)
    own_tags = frozenset[str]().union(*[token.tags for token in typed]) if len(typed) > 1 else typed[0].tags
    tokens = []
    for at, word in enumerate(words[:-1]):
        middle = start + round((end - start) * len(word) / len("".join(words[at:])))
        tokens.append(Token(word, Span(start, middle), tags=own_tags))
        start = middle
    tokens.append(typed[-1].rewritten(words[-1], Span(start, end)))
    tokens[-1].tags = own_tags
    return tokens


def _with_typed_marks(pairing: Pairing, typed: Sequence[Token]) -> Token:
    agreement, token = pairing.agreement, typed[0]
    is_plainly_spelled = not (agreement.loose or agreement.south_asian or is_south_asian(token.text))
    if len(typed) == 1 and is_vowelled(token.text) and is_plainly_spelled:
        return token if is_uthmani(typed) else evolve(token, tags=token.tags | {tags.EVERYDAY})
    return typed[-1].rewritten(with_typed_marks("".join(printed_words([pairing])), agreement), span_of(typed))


def _takes_marks(tokens: Sequence[Token], match: Match) -> bool:
    """Whether to add the mushaf's pause marks: not if any are typed, nor to part of a verse in Uthmani spelling."""
    if any(mark in signs.PAUSE_MARKS for mark in "".join([token.marks for token in tokens])):
        return False
    return is_whole(match) or not is_uthmani(tokens)


def _add_signs(tokens: dict[int, Token], matches: Sequence[Match], takes_marks: bool) -> None:
    """Add the verse ends, sakts and pause marks that every match has before its last word, and drop footnotes."""
    book, last = mushaf(), last_position(matches[0])
    shifts = [first_position(match) - first_position(matches[0]) for match in matches]
    for position, token in tokens.items():
        if position == last:
            break
        if position in book.verse_ends and all(position + shift in book.verse_ends for shift in shifts):
            token.ends_verse = True
        elif token.number is not None and not token.ends_verse:
            is_footnote = not any(position + shift in book.verse_ends for shift in shifts)
            token.number = None if is_footnote else token.number
        for mark in reversed(book.marks.get(position, "")):
            is_wanted = mark not in token.marks and (takes_marks or mark == signs.SAKT)
            if is_wanted and all(mark in book.marks.get(position + shift, "") for shift in shifts):
                token.marks = mark + token.marks
