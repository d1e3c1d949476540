"""Abbreviations, ligatures and symbols, in full. Units and currencies wait for their number."""

import re

from nutq.script import character_name
from nutq_msa.numbers.cues import LABELLED
from nutq_msa.numbers.place import is_among
from nutq_msa.numbers.vocabulary import POWER
from nutq_msa.script.affixes import PREFIXES
from nutq_msa.text.amount_signs import amount_sign
from nutq_msa.text.pieces import Piece, PieceKind, Window
from nutq_msa.text.titles import title

_BLESSING = "صَلَّى اللَّهُ عَلَيْهِ وَسَلَّمَ"

_ANYWHERE = {
    "ﷺ": _BLESSING,
    "صلعم": _BLESSING,
    "ﷻ": "جَلَّ جَلَالُهُ",
    "﷽": "بِسْمِ اللَّهِ الرَّحْمَنِ الرَّحِيمِ",
    "\ufd40": "رَحِمَهُ اللَّهُ",
    "\ufd41": "رَضِيَ اللَّهُ عَنْهُ",
    "\ufd42": "رَضِيَ اللَّهُ عَنْهَا",
    "\ufd43": "رَضِيَ اللَّهُ عَنْهُمْ",
    "\ufd44": "رَضِيَ اللَّهُ عَنْهُمَا",
    "\ufd45": "رَضِيَ اللَّهُ عَنْهُنَّ",
    "\ufd46": "صَلَّى اللَّهُ عَلَيْهِ وَآلِهِ",
    "\ufd47": "عَلَيْهِ السَّلَامُ",
    "\ufd48": "عَلَيْهِمُ السَّلَامُ",
    "\ufd49": "عَلَيْهِمَا السَّلَامُ",
    "\ufd4a": "عَلَيْهِ الصَّلَاةُ وَالسَّلَامُ",
    "\ufd4b": "قُدِّسَ سِرُّهُ",
    "\ufd4c": "صَلَّى اللَّهُ عَلَيْهِ وَآلِهِ وَسَلَّمَ",
    "\ufd4d": "عَلَيْهَا السَّلَامُ",
    "\ufd4e": "تَبَارَكَ وَتَعَالَى",
    "\ufd4f": "رَحِمَهُمُ اللَّهُ",
    "\ufdfe": "سُبْحَانَهُ وَتَعَالَى",
    "\ufdff": "عَزَّ وَجَلَّ",
    "هه": "هَا هَا",
    "ههه": "هَا هَا",
    "إلخ": "إِلَى آخِرِهِ",
    "الخ": "إِلَى آخِرِهِ",
    "ق.م": "قَبْلَ الْمِيلَادِ",
    "ب.م": "بَعْدَ الْمِيلَادِ",
    "ق.ه": "قَبْلَ الْهِجْرَةِ",
    "ا.ه": "انْتَهَى",
    "ص.ب": "صُنْدُوقُ بَرِيدٍ",
    "ذ.م.م": "ذَاتُ مَسْؤُولِيَّةٍ مَحْدُودَةٍ",
    "ش.م.م": "شَرِكَةٌ مُسَاهِمَةٌ مِصْرِيَّةٌ",
    "√": "جَذْرُ",
    "&": "وَ",
    "§": "الْفِقْرَةُ",
    "©": "حُقُوقُ النَّشْرِ",
    "№": "رَقْمُ",
    **{symbol: character_name(symbol) for symbol in "+=×÷±≈≠≤≥π∞²³@"},
}
_IN_BRACKETS = {
    "ص": _BLESSING,
    "ع": "عَلَيْهِ السَّلَامُ",
    "رض": "رَضِيَ اللَّهُ عَنْهُ",
    "رح": "رَحِمَهُ اللَّهُ",
    "عج": "عَجَّلَ اللَّهُ فَرَجَهُ",
}
_BEFORE_NUMBER = {"ص": "صَفْحَةُ", "ج": "الْجُزْءُ", "ط": "الطَّبْعَةُ", "مج": "الْمُجَلَّدُ", "#": "رَقْمُ"}
_BETWEEN_NUMBERS = {"*": "ضَرْبْ", "x": "ضَرْبْ", "^": POWER, "<": "أَصْغَرُ مِنْ", ">": "أَكْبَرُ مِنْ", "/": "عَلَى"}
_PARTICLES = {"ب": "بِ", "ل": "لِ", "ك": "كَ", "ف": "فَ", "وب": "وَبِ", "ول": "وَلِ"}
_PARTICLES |= {"ال": "أَلْ", "وال": "وَلْ", "بال": "بِلْ", "لل": "لِلْ"}
_BEFORE_LETTERS = ("فيتامين", "حرف", "فئة", "مجموعة", "نقطة", "فقرة", "بند", "خيار", "ملحق", "شكل")
_DATE, _TIME = re.compile(r"\d{1,4}([-/])\d\d?\1\d{2,4}"), re.compile(r"\d\d?(:\d\d){1,2}")
_TENS = re.compile("[2-9]0")
_SHORTEST_TELEPHONE = 7
_JOINERS = (".", "/", ":")
_ENDS_SENTENCES = ("إلخ", "الخ", "صلعم", "ق.م", "ب.م", "ق.ه", "ا.ه", "ذ.م.م", "ش.م.م")


def expansion(window: Window) -> tuple[str, bool]:
    """The words that a piece stands for, if any, and whether the full stop after it is its own."""
    before, piece, after = window[-1], window[0], window[1]
    text, has_joiner = piece.text, after.text in _JOINERS and window.touches(0)
    following = window[2] if has_joiner else after
    if text in _ANYWHERE:
        return _ANYWHERE[text], has_joiner and piece.kind is PieceKind.INITIALS and text not in _ENDS_SENTENCES
    if text in _IN_BRACKETS and (before.text, after.text) == ("(", ")") and before.start > 0:
        return _IN_BRACKETS[text], False
    if text == "/" and before.kind is after.kind is PieceKind.NUMBER and is_among(window[-2].text, LABELLED):
        return "مِنْ", False
    sign, takes_next = amount_sign(window)
    if sign:
        return sign, takes_next
    if unwritten := _understood_before(window):
        return f"{unwritten} {text}", False
    if before.kind is PieceKind.NUMBER:
        return _between_numbers(window), False
    if following.kind is PieceKind.NUMBER and (meaning := _before_number(window, following.text)):
        return meaning, has_joiner
    if text == "اه" and piece.end - piece.start > len(text):  # Only its tatweel tells اهـ from a sigh.
        return _ANYWHERE["ا.ه"], False
    if text in _PARTICLES and _is_detached(piece, after):
        return _PARTICLES[text], False
    if before.text.endswith(_BEFORE_LETTERS) or after.text == ":":
        return "", False
    if full := title(window):
        return full, has_joiner
    return _street_or_initial(piece, after.text, following) if has_joiner else ("", False)


def _between_numbers(window: Window) -> str:
    if window[1].kind is not PieceKind.NUMBER:
        return ""
    return _BETWEEN_NUMBERS.get(window[0].text) or _BEFORE_NUMBER.get(window[0].text, "")


def _understood_before(window: Window) -> str:
    """What goes unwritten before a number: الساعة between a date and a time, and the article of 80's."""
    if _TIME.fullmatch(window[0].text) and _DATE.fullmatch(window[-1].text):
        return "السَّاعَةَ"
    return "ال" if _is_decade(window) else ""


def _is_decade(window: Window) -> bool:
    has_suffix = window[1].text + window[2].text == "'s" and window.touches(0)
    return has_suffix and bool(_TENS.fullmatch(window[0].text)) and window[-1].text not in PREFIXES


def _before_number(window: Window, number: str) -> str:
    text = window[0].text
    if text == "ت":
        return _ta_before(number, window[-1])
    if text == "No" and window[1].text == ".":
        return _BEFORE_NUMBER["#"]
    if all(window[at].kind is PieceKind.ARABIC and len(window[at].text) == 1 for at in (-2, -1)):
        return ""  # The letters of a number plate: أ ب ج 1234.
    is_said_already = text == "#" and any(is_among(window[at].text, ("رقم",)) for at in (-1, -2))
    return "" if is_said_already else _BEFORE_NUMBER.get(text, "")


def _ta_before(number: str, before: Piece) -> str:
    """The year of a death in (ت 728هـ), or a telephone number."""
    if len(number) >= _SHORTEST_TELEPHONE or number[0] in "+0":
        return "هَاتِفْ"
    return "تُوُفِّيَ سَنَةَ" if before.text == "(" and number.isdecimal() else ""


def _is_detached(particle: Piece, after: Piece) -> bool:
    """The particle of لـCNN or بـ«الجائزة», and not a letter that is named."""
    has_tatweel = particle.end - particle.start > 1
    opens = after.kind in (PieceKind.LATIN, PieceKind.SYMBOL) or after.text in ('"', "«", "“", "'", "(")
    is_spaced = len(particle.text) == 1 and after.text.startswith("ال")
    return after.kind is not PieceKind.NUMBER and (has_tatweel or is_spaced or (opens and after.start == particle.end))


def _street_or_initial(piece: Piece, joiner: str, following: Piece) -> tuple[str, bool]:
    """ش. النيل, جورج و. بوش, J. K. Rowling."""
    if following.kind not in (PieceKind.ARABIC, PieceKind.LATIN):
        return "", False
    if piece.text == "ش" and len(following.text) > 1:
        return "شَارِع", True
    is_dotted = piece.kind in (PieceKind.INITIALS, PieceKind.LATIN) and "." in piece.text
    is_file_name = piece.kind is PieceKind.LATIN and following.start == piece.end + 1 and len(following.text) > 1
    if is_file_name and following.text.islower():
        return "", False
    if joiner == "." and (is_dotted or (len(piece.text) == 1 and piece.kind is following.kind)):
        return ("و." if piece.text == "و" else piece.text), True  # With its stop, و is a letter and not "and".
    return "", False
