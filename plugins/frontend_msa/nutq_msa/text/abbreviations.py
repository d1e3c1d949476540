"""Abbreviations, ligatures and symbols, in full. Units and currencies wait for their number."""

from nutq_msa.script.marks import in_order
from nutq_msa.text.pieces import Kind, Piece

_BLESSING = "صَلَّى اللَّهُ عَلَيْهِ وَسَلَّمَ"

_ANYWHERE = {
    "ﷺ": _BLESSING,
    "صلعم": _BLESSING,
    "ﷻ": "جَلَّ جَلَالُهُ",
    "﷽": "بِسْمِ اللَّهِ الرَّحْمَنِ الرَّحِيمِ",
    "إلخ": "إِلَى آخِرِهِ",
    "الخ": "إِلَى آخِرِهِ",
    "ق.م": "قَبْلَ الْمِيلَادِ",
    "ب.م": "بَعْدَ الْمِيلَادِ",
    "ق.ه": "قَبْلَ الْهِجْرَةِ",
    "ا.ه": "انْتَهَى",
    "ص.ب": "صُنْدُوقُ بَرِيدٍ",
    "أ.د": "الْأُسْتَاذُ الدُّكْتُور",
    "ا.د": "الْأُسْتَاذُ الدُّكْتُور",
    "ذ.م.م": "ذَاتُ مَسْؤُولِيَّةٍ مَحْدُودَةٍ",
    "ش.م.م": "شَرِكَةٌ مُسَاهِمَةٌ مِصْرِيَّةٌ",
    "+": "زَائِدْ",
    "=": "يُسَاوِي",
    "×": "ضَرْبْ",
    "÷": "تَقْسِيمْ",
    "±": "زَائِدْ أَوْ نَاقِصْ",
    "≈": "يُسَاوِي تَقْرِيبًا",
    "≤": "أَصْغَرُ مِنْ أَوْ يُسَاوِي",
    "≥": "أَكْبَرُ مِنْ أَوْ يُسَاوِي",
    "√": "جَذْرُ",
    "π": "پَايْ",
    "∞": "مَا لَا نِهَايَةَ",
    "²": "تَرْبِيعْ",
    "³": "تَكْعِيبْ",
    "&": "وَ",
    "@": "آتْ",
    "§": "الْفِقْرَةُ",
    "©": "حُقُوقُ النَّشْرِ",
    "№": "رَقْمُ",
}
_IN_BRACKETS = {
    "ص": _BLESSING,
    "ع": "عَلَيْهِ السَّلَامُ",
    "رض": "رَضِيَ اللَّهُ عَنْهُ",
    "رح": "رَحِمَهُ اللَّهُ",
    "عج": "عَجَّلَ اللَّهُ فَرَجَهُ",
}
_TITLES = {"د": "الدُّكْتُور", "أ": "الْأُسْتَاذ", "م": "الْمُهَنْدِس", "ش": "شَارِع", "ود": "وَالدُّكْتُور"}
_BEFORE_NUMBER = {"ص": "صَفْحَةُ", "ج": "الْجُزْءُ", "ط": "الطَّبْعَةُ", "مج": "الْمُجَلَّدُ", "#": "رَقْمُ"}
_BETWEEN_NUMBERS = {"*": "ضَرْبْ", "x": "ضَرْبْ", "^": "أُسّْ", "<": "أَصْغَرُ مِنْ", ">": "أَكْبَرُ مِنْ", "/": "عَلَى"}
_JOINERS = (".", "/", ":")
_ENDS_SENTENCES = ("إلخ", "الخ", "صلعم", "ق.م", "ب.م", "ق.ه", "ا.ه", "ذ.م.م", "ش.م.م")

NOTHING = Piece(Kind.UNKNOWN, "", 0, 0)


def expansion(before: Piece, piece: Piece, after: Piece, next_after: Piece) -> tuple[str, bool]:
    """The words that a piece stands for, if any, and whether the full stop after it is its own."""
    text, has_joiner = piece.text, after.text in _JOINERS and after.start == piece.end
    if text in _ANYWHERE:
        return in_order(_ANYWHERE[text]), has_joiner and piece.kind is Kind.INITIALS and text not in _ENDS_SENTENCES
    if text in _IN_BRACKETS and (before.text, after.text) == ("(", ")") and before.start > 0:
        return in_order(_IN_BRACKETS[text]), False
    if before.kind is Kind.NUMBER:
        is_page = text == "ص" and after.kind is Kind.NUMBER
        table = _BEFORE_NUMBER if is_page else _BETWEEN_NUMBERS if after.kind is Kind.NUMBER else {}
        return in_order(table.get(text, "")), False
    following = next_after if has_joiner else after
    if text in _BEFORE_NUMBER and following.kind is Kind.NUMBER:
        return in_order(_BEFORE_NUMBER[text]), has_joiner
    if has_joiner and after.text != ":" and following.kind in (Kind.ARABIC, Kind.LATIN):
        if text in _TITLES and len(following.text) > 1:
            return in_order(_TITLES[text]), True
        if after.text == "." and (len(text) == 1 or piece.kind is Kind.INITIALS) and piece.kind is not Kind.NUMBER:
            return text + "." * (text == "و"), True  # An initial, as in جورج و. بوش.
    return "", False
