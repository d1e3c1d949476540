"""Digits that their neighbours mark as a code: the *123# that is dialled, a card's ****1234, and A7K9."""

import re
from collections.abc import Callable

from nutq.script import character_name
from nutq_msa.numbers.grammar import digit_by_digit
from nutq_msa.numbers.measures import CURRENCIES
from nutq_msa.text.pieces import Piece, PieceKind, Window

_KEYS = {"*": "نَجْمَةْ", "#": "مُرَبَّعْ"}
_DIALLED = re.compile(r"\*[*#]?\d+(\*\d+)*#")
_SERIAL_PART = re.compile("[A-Z]+|[0-9]+(-[0-9]+)*")
_LONGEST_CODE = 12  # pieces
_SHORTEST_SERIAL = 3  # runs of letters or of digits
_LONGEST_SPELLED = 3  # letters
_SHOWN_DIGITS = 4


def keypad_name(window: Window) -> str:
    """The names of the keys in a dialled code, or of the digits that a masked number shows."""
    text = window[0].text
    is_digits = window[0].kind is PieceKind.NUMBER and text.isdecimal()
    if (is_digits or text in _KEYS) and (_is_dialled(window) or (is_digits and _is_masked(window))):
        return " ".join(digit_by_digit(text)) if is_digits else _KEYS[text]
    return ""


def serial_name(window: Window) -> str:
    """The names of the letters or digits in a code that mixes them. The K of A7K9 is no thousand."""
    if not _is_serial_part(window[0]):
        return ""
    parts = _unbroken(window, _is_serial_part)
    is_size = parts[1:2] == ["X"]  # 1920X1080
    is_money = parts[0] in CURRENCIES or parts[-1] in CURRENCIES
    if len(parts) < _SHORTEST_SERIAL or is_size or is_money:
        return ""
    text = window[0].text
    if window[0].kind is PieceKind.NUMBER:
        return " ".join(digit_by_digit(text.replace("-", "")))
    return " ".join(map(character_name, text)) if len(text) <= _LONGEST_SPELLED else ""


def _is_serial_part(piece: Piece) -> bool:
    return bool(_SERIAL_PART.fullmatch(piece.text))


def _is_dialled(window: Window) -> bool:
    keys = _unbroken(window, lambda piece: piece.text in _KEYS or piece.text.isdecimal())
    return bool(_DIALLED.fullmatch("".join(keys)))


def _unbroken(window: Window, belongs: Callable[[Piece], bool]) -> list[str]:
    """The texts of this piece and of those that touch it, for as long as they belong with it."""
    first = last = 0
    while first > -_LONGEST_CODE and window.touches(first - 1) and belongs(window[first - 1]):
        first -= 1
    while last < _LONGEST_CODE and window.touches(last) and belongs(window[last + 1]):
        last += 1
    return [window[at].text for at in range(first, last + 1)]


def _is_masked(window: Window) -> bool:
    is_hidden = window[-1].text.startswith("****") or window[-1].text == window[-2].text == "•"
    return is_hidden and len(window[0].text) == _SHOWN_DIGITS
