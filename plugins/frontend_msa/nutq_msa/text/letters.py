"""Letters that may be particles: a lone و is "and", which joins the word after it, or is the letter itself."""

from nutq import Pause, Span, Word
from nutq.script import character_name
from nutq_msa.dictionaries.letter_names import spelled_out
from nutq_msa.numbers.cues import LABELLED
from nutq_msa.numbers.measures import CURRENCIES
from nutq_msa.numbers.place import is_among
from nutq_msa.numbers.terms import AND
from nutq_msa.script.affixes import PREFIXES
from nutq_msa.script.marks import ARABIC_WORD, skeleton
from nutq_msa.text.pieces import Piece, PieceKind, Window

_BEFORE_LETTERS = (*LABELLED, "حرف")
_ENDS_OF_PHRASES = ("", ".", "،", ",", "؛", ":", "؟", "!", ")")


def letter_name(window: Window) -> str:
    """The name of a و that joins nothing (الحرف و), of a letter that و joins (أ و ب), or of a vitamin's."""
    piece, before, after = window[0], window[-1], window[1]
    if piece.text == "و":
        is_in_abjad = (before.text, after.text) == ("ه", "ز")
        is_named = is_among(before.text, _BEFORE_LETTERS) or _is_letter(before) or before.text == "("
        return character_name("و") if is_in_abjad or (is_named and after.text in _ENDS_OF_PHRASES) else ""
    is_particle = piece.text in PREFIXES and (after.kind is PieceKind.NUMBER or after.text in CURRENCIES)
    is_named = _is_vitamin(window) if is_particle else skeleton(before.text) == "و"
    return spelled_out(piece.text) if _is_letter(piece) and is_named else ""


def _is_vitamin(window: Window) -> bool:
    """The ب of فيتامين ب12 or of فيتامين ب6 و ب12, which is no preposition."""
    has_tatweel = window[0].end - window[0].start > 1
    word = window[-4] if window[-1].text == "و" else window[-1]
    return is_among(word.text, ("فيتامين", "فيتامينات")) and not has_tatweel


def _is_letter(piece: Piece) -> bool:
    return piece.kind is PieceKind.ARABIC and len(piece.text) == 1


def add_written_out(words: list[Word], texts: list[str], span: Span) -> None:
    """Add the words that a sign or an abbreviation stands for. A و before them joins the first, if it is vowelled."""
    first, *rest = texts
    follows_and = bool(words) and skeleton(words[-1].text) == "و" and words[-1].pause is Pause.NONE
    if follows_and and ARABIC_WORD.fullmatch(first) and first != skeleton(first):
        conjunction = words.pop()
        words.append(Word(AND.attach(first), Span(conjunction.span[0], span[1]), tags=conjunction.tags))
    else:
        words.append(Word(first, span))
    words += [Word(text, span) for text in rest]
