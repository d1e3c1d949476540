"""A line's words, with the pauses that its punctuation asks for."""

from collections.abc import Iterator, Sequence

from attrs import evolve

from nutq import Context, InputError, Pause, Span, Word
from nutq_msa.script.marks import in_order
from nutq_msa.text.abbreviations import NOTHING, expansion
from nutq_msa.text.characters import VERSE_BRACKETS
from nutq_msa.text.checking import findings_in
from nutq_msa.text.phrasing import phrased
from nutq_msa.text.pieces import Piece, PieceKind, pieces_of

# The strongest first, with the sign that is printed for each.
_PUNCTUATION = (
    ("؟?", Pause.QUESTION, "؟"),
    ("!", Pause.EXCLAMATION, "!"),
    (".", Pause.STOP, "."),
    ("؛;", Pause.COMMA, "؛"),
    (":", Pause.COMMA, ":"),
    ("،,", Pause.COMMA, "،"),
    ("()[]{}|•·●○▪■◦-", Pause.PHRASE, ""),
)
_WEAKEST_FIRST = [Pause.NONE, Pause.SAKT, Pause.PHRASE, Pause.COMMA, Pause.STOP, Pause.EXCLAMATION, Pause.QUESTION]
_SILENT_SYMBOLS = "<>"
_LONGEST_QUOTED = 40


def normalize(tokens: Sequence[Word], context: Context) -> list[Word]:
    for finding in findings_in(tokens, context.text):
        if finding.kind != "unknown_character":
            context.warn(f"{finding.message}; {finding.suggestion}", finding.span)
    words: list[Word] = []
    pieces = [(NOTHING, None), *_located_pieces(tokens, context.text), (NOTHING, None), (NOTHING, None)]
    is_taken = False
    for at in range(1, len(pieces) - 2):
        piece, token = pieces[at]
        before, after = pieces[at - 1][0], pieces[at + 1][0]
        if is_taken:
            is_taken = False
        else:
            full, is_taken = expansion(before, piece, after, pieces[at + 2][0])
            span = Span(piece.start, piece.end)
            words += [Word(text, span) for text in in_order(full).split() or _read_as(before, piece, after, context)]
            if piece.kind is PieceKind.PUNCTUATION and not full and not _is_inside_phrase(before, piece, after):
                _punctuate(words, piece.text)
        if token and words:
            _inherit(words, token)
    return phrased(words)


def _located_pieces(tokens: Sequence[Word], text: str) -> Iterator[tuple[Piece, Word | None]]:
    """The last piece of a token comes with it, if an earlier plugin has given it a pause, an entry or tags."""
    for token in tokens:
        start, end = token.span
        is_as_typed = token.text == text[start:end]
        try:
            pieces = pieces_of(token.text)
        except InputError as error:
            span = (start + error.span[0], start + error.span[1]) if is_as_typed and error.span else token.span
            raise InputError(str(error), span) from None
        is_annotated = token.pause is not Pause.NONE or token.entry or token.tags or token.punctuation
        for piece in pieces:
            place = (start + piece.start, start + piece.end) if is_as_typed else token.span
            yield Piece(piece.kind, piece.text, *place), token if is_annotated and piece is pieces[-1] else None


def _read_as(before: Piece, piece: Piece, after: Piece, context: Context) -> list[str]:
    if piece.kind is PieceKind.PUNCTUATION:
        return ["-"] if _is_between_numbers(before, piece, after) else []
    if piece.kind not in (PieceKind.ADDRESS, PieceKind.EMOJI, PieceKind.UNKNOWN):
        return [] if piece.text in _SILENT_SYMBOLS else [piece.text]
    span = Span(piece.start, piece.end)
    quoted = repr(piece.text if len(piece.text) <= _LONGEST_QUOTED else piece.text[:_LONGEST_QUOTED] + "…")
    if piece.kind is PieceKind.ADDRESS:
        name = "بَرِيدٌ إِلِكْتُرُونِيٌّ" if "@" in piece.text and "/" not in piece.text else "رَابِطٌ"
        context.warn(f"the address {quoted} is not read out, but named as {name}", span)
        return name.split()
    if piece.text in VERSE_BRACKETS:
        context.warn("the verse in these brackets is read as ordinary text; put it in ﴿ ﴾ to have it recited", span)
        return []
    context.warn(f"{'the emoji ' * (piece.kind is PieceKind.EMOJI)}{quoted} cannot be read and is skipped", span)
    return []


def _is_between_numbers(before: Piece, piece: Piece, after: Piece) -> bool:
    follows_number = before.kind is PieceKind.NUMBER or before.text == "%"
    return piece.text == "-" and follows_number and after.kind is PieceKind.NUMBER


def _is_inside_phrase(before: Piece, piece: Piece, after: Piece) -> bool:
    """A hyphen, the dash of a range, and the bracket of المادة (5)."""
    if piece.text == "-":
        is_hyphen = before.end == piece.start and piece.end == after.start and after.text != "-"
        return is_hyphen or _is_between_numbers(before, piece, after)
    return (piece.text == "(" and after.kind is PieceKind.NUMBER and before.kind is PieceKind.ARABIC) or (
        piece.text == ")" and before.kind is PieceKind.NUMBER and after.kind is PieceKind.ARABIC
    )


def _punctuate(words: list[Word], typed: str) -> None:
    for signs, pause, printed in _PUNCTUATION:
        if words and any(sign in typed for sign in signs):
            _strengthen(words, pause, printed)
            return


def _strengthen(words: list[Word], pause: Pause, punctuation: str) -> None:
    if _WEAKEST_FIRST.index(pause) > _WEAKEST_FIRST.index(words[-1].pause):
        words[-1] = evolve(words[-1], pause=pause, punctuation=punctuation)


def _inherit(words: list[Word], token: Word) -> None:
    _strengthen(words, token.pause, token.punctuation)
    if words[-1].span[0] >= token.span[0]:
        words[-1] = evolve(words[-1], entry=token.entry, tags=token.tags)
