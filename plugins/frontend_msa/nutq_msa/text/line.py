"""A line's words, with the pauses that its punctuation asks for."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from nutq import Context, InputError, Pause, Span, Word
from nutq_msa.dictionaries.user import user_entry, with_phrases_joined
from nutq_msa.numbers.cues import SPANS_OF_TIME, UNIT_NAMES, UNITS_ONLY
from nutq_msa.numbers.measures import MEASURES
from nutq_msa.numbers.nouns import countable_noun
from nutq_msa.script.affixes import PREFIXES
from nutq_msa.script.marks import MARKS, in_order, skeleton
from nutq_msa.text.abbreviations import expansion
from nutq_msa.text.amount_signs import is_decimal_comma
from nutq_msa.text.checking import findings_in
from nutq_msa.text.codes import keypad_name, serial_name
from nutq_msa.text.computing import technical_name
from nutq_msa.text.letters import add_written_out, letter_name
from nutq_msa.text.phrasing import phrased
from nutq_msa.text.pieces import Piece, PieceKind, Window, pieces_of
from nutq_msa.text.roman import ROMAN_TAG, roman_value
from nutq_msa.text.settings import PUNCTUATION
from nutq_msa.text.signs import address_words, sign_names, symbol_names

# The strongest first, with the sign that is printed for each.
_PAUSES = (
    ("؟?", Pause.QUESTION, "؟"),
    ("!", Pause.EXCLAMATION, "!"),
    (".", Pause.STOP, "."),
    ("؛;", Pause.COMMA, "؛"),
    (":", Pause.COMMA, ":"),
    ("،,", Pause.COMMA, "،"),
    ("()[]{}|•·●○▪■◦-", Pause.PHRASE, ""),
)
_WEAKEST_FIRST = [Pause.NONE, Pause.SAKT, Pause.PHRASE, Pause.COMMA, Pause.STOP, Pause.EXCLAMATION, Pause.QUESTION]
_CLOSING_QUOTES = ('"', "»", "”")
_SILENT_SYMBOLS = ("<", ">")
_ENDS_OF_AMOUNTS = ("%", "ص", "م", "صباحا", "مساء", "am", "pm", "AM", "PM")
_SCALES = ("K", "k", "M", "B", "bn")


def normalize(tokens: Sequence[Word], context: Context) -> list[Word]:
    """Turn a line that is split only at spaces into clean words, with abbreviations in full."""
    _warn_of_errors(tokens, context)
    by_token = [list(_located_pieces(token, context.text)) for token in tokens]
    pieces = [piece for own in by_token for piece in own]
    words: list[Word] = []
    at = end = 0
    for token, own in zip(tokens, by_token, strict=True):
        first_word = len(words)
        end += len(own)
        while at < end:
            at += _read_piece(Window(pieces, at), words, context)
        _inherit(words, first_word, token)
    return phrased(with_phrases_joined(words, context))


def _warn_of_errors(tokens: Sequence[Word], context: Context) -> None:
    """Warn of typing errors. An unknown character gets its warning when it is skipped."""
    for finding in findings_in(tokens, context.text):
        if finding.kind != "unknown_character":
            context.warn(f"{finding.message}; {finding.suggestion}", finding.span)


def _located_pieces(token: Word, text: str) -> Iterator[Piece]:
    """A token's pieces, with their places in the whole input."""
    start, end = token.span
    is_as_typed = token.text == text[start:end]
    try:
        pieces = pieces_of(token.text)
    except InputError as error:
        span = (start + error.span[0], start + error.span[1]) if is_as_typed and error.span else token.span
        raise InputError(str(error), span) from None
    for piece in pieces:
        place = (start + piece.start, start + piece.end) if is_as_typed else token.span
        yield Piece(piece.kind, piece.text, *place)


def _read_piece(window: Window, words: list[Word], context: Context) -> int:
    """Add what a piece says to `words`, and return how many pieces were read."""
    piece = window[0]
    span = Span(piece.start, piece.end)
    if is_decimal_comma(window):
        words.append(_decimal(window, context))
        return 2
    name = technical_name(window) or keypad_name(window) or serial_name(window)
    full, takes_next = (name, False) if name else expansion(window)
    if not full and (letter := letter_name(window)) and not user_entry(piece.text, context):
        full = letter
    if full:
        add_written_out(words, in_order(full).split(), span)
        return 2 if takes_next else 1
    if piece.kind is PieceKind.PUNCTUATION or piece.text in _SILENT_SYMBOLS:
        _read_signs(window, words, context)
    elif piece.kind is PieceKind.ADDRESS:
        words += [Word(text, span) for text in address_words(piece, context)]
    elif piece.kind in (PieceKind.EMOJI, PieceKind.UNKNOWN):
        _add_names(words, symbol_names(piece, context), span)
    elif piece.kind is PieceKind.LATIN and (value := _numeral(window, context)):
        words.append(Word(str(value), span, tags=frozenset({ROMAN_TAG})))
    else:
        words.append(Word(piece.text, span))
    return 1


def _decimal(window: Window, context: Context) -> Word:
    """A number that opens with its decimal comma."""
    word = Word(f"0.{window[1].text}", Span(window[0].start, window[1].end))
    if window[-1].kind in (PieceKind.ARABIC, PieceKind.LATIN):
        advice = "if the comma is a pause, put a space after it"
        context.warn(f"',{window[1].text}' is read as {word.text}; {advice}", word.span)
    return word


def _numeral(window: Window, context: Context) -> int | None:
    value = roman_value(window[0].text, window[-1].text)
    return value if value and not user_entry(window[0].text, context) else None


def _read_signs(window: Window, words: list[Word], context: Context) -> None:
    piece = window[0]
    span = Span(piece.start, piece.end)
    if _is_range_dash(window):
        words.append(Word("-", span))
        return
    if piece.text[0] not in MARKS:
        _add_names(words, sign_names(piece.text, context.setting(PUNCTUATION)), span)
    if _is_inside_phrase(window):
        return
    if _closes_numbered_name(window):
        _strengthen(words, Pause.PHRASE)
    for signs, pause, printed in _PAUSES:
        if any(sign in piece.text for sign in signs):
            _strengthen(words, pause, printed)
            return


def _add_names(words: list[Word], names: list[str], span: Span) -> None:
    """Add the names of signs to `words`, each set off by pauses."""
    for name in names:
        _strengthen(words, Pause.PHRASE)
        words += [Word(text, span) for text in in_order(name).split()]
        _strengthen(words, Pause.PHRASE)


def _is_range_dash(window: Window) -> bool:
    """5 - 7, 5% - 7%, $5K-$7K, 5 كم - 7 كم, or 8 ص - 4 م."""
    at = 2 if window[1].text in ("$", "€", "£") else 1
    if window[0].text != "-" or window[at].kind is not PieceKind.NUMBER:
        return False
    unit, next_unit = window[-1].text, window[at + 1].text
    is_repeated = (unit == next_unit and (unit in MEASURES or unit in UNIT_NAMES or unit == "s")) or (
        unit in _SCALES and next_unit in _SCALES
    )
    has_unit = (unit in _ENDS_OF_AMOUNTS or is_repeated) and window[-2].kind is PieceKind.NUMBER
    return has_unit or window[-1].kind is PieceKind.NUMBER


def _is_inside_phrase(window: Window) -> bool:
    """A hyphen, or a bracket of المادة (5)."""
    sign, neighbours = window[0].text, (window[-1].kind, window[1].kind)
    if sign == "-":
        return window.touches(-1) and window.touches(0) and window[1].text != "-"
    if sign == "(":
        return neighbours == (PieceKind.ARABIC, PieceKind.NUMBER)
    return sign == ")" and neighbours == (PieceKind.NUMBER, PieceKind.ARABIC) and not _closes_marker(window)


def _closes_marker(window: Window) -> bool:
    """Whether the number before this bracket marks a footnote or an item, and does not count as in خلال (30) يوما."""
    if skeleton(window[1].text) in UNITS_ONLY | SPANS_OF_TIME and window[-2].text == "(":
        return False
    if window[-2].text != "(" or window[-3].kind is not PieceKind.ARABIC:
        return True
    return window.touches(-3) and skeleton(window[-3].text) not in PREFIXES


def _closes_numbered_name(window: Window) -> bool:
    """The quotation mark of «ميت 9» واجهة, which keeps the number from counting the noun."""
    is_closing = window[0].text in _CLOSING_QUOTES and window.touches(-1) and not window.touches(0)
    ends_name = window[-1].kind is PieceKind.NUMBER and window[-2].kind in (PieceKind.ARABIC, PieceKind.LATIN)
    return is_closing and ends_name and countable_noun(window[1].text) is not None


def _strengthen(words: list[Word], pause: Pause, punctuation: str = "") -> None:
    """Give the last word this pause, unless it has a stronger one."""
    if words and _WEAKEST_FIRST.index(pause) > _WEAKEST_FIRST.index(words[-1].pause):
        words[-1] = evolve(words[-1], pause=pause, punctuation=punctuation)


def _inherit(words: list[Word], first: int, token: Word) -> None:
    """Keep what an earlier plugin set on a token: its tags on all of its words, and the rest on the last."""
    _strengthen(words, token.pause, token.punctuation)
    if token.tags:
        words[first:] = [evolve(word, tags=word.tags | token.tags) for word in words[first:]]
    if len(words) > first and (token.entry or token.punctuation):
        words[-1] = evolve(words[-1], entry=token.entry, punctuation=words[-1].punctuation or token.punctuation)
