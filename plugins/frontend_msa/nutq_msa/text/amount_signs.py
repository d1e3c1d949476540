"""The signs that change what an amount means: 5 ملغ/كغ, < 60, -$500, ~200 and 500+."""

from nutq_msa.lexicon.grammar import GENITIVE
from nutq_msa.numbers.cues import LABELLED
from nutq_msa.numbers.grammar import named
from nutq_msa.numbers.measures import CURRENCIES, MEASURES, UNITS
from nutq_msa.numbers.place import is_among
from nutq_msa.numbers.vocabulary import NEGATIVE, TO
from nutq_msa.script.marks import skeleton
from nutq_msa.text.pieces import PieceKind, Window

_PER = "لِكُلِّ"
_PER_TIME = {
    symbol: f"فِي {name}"
    for symbols, name in {
        "ث ثانية s sec": "الثَّانِيَةِ",
        "د دقيقة min": "الدَّقِيقَةِ",
        "س ساعة h hr hour": "السَّاعَةِ",
        "ي يوم d day": "الْيَوْمِ",
        "ليلة night": "اللَّيْلَةِ",
        "أسبوع اسبوع week": "الْأُسْبُوعِ",
        "شهر mo month": "الشَّهْرِ",
        "سنة yr year": "السَّنَةِ",
        "عام": "الْعَامِ",
    }.items()
    for symbol in symbols.split()
}
_SOLD_BY = ("كيلو", "كيلوغرام", "غرام", "لتر", "متر", "طن", "برميل", "شخص", "فرد", "قطعة", "مستخدم", "جرعة", "سهم")
_COMPARISONS = {"<": "أَقَلُّ مِنْ", ">": "أَكْثَرُ مِنْ"}
_WORDS = (PieceKind.ARABIC, PieceKind.LATIN, PieceKind.UNIT, PieceKind.INITIALS)
_OPERANDS = (PieceKind.NUMBER, PieceKind.LATIN, PieceKind.SYMBOL)
_BEFORE_PRICES = ("سعر", "ثمن", "مبلغ", "خصم", "شحن", "توصيل", "ب")
_SIZED_IN_INCHES = ("شاشة", "تلفزيون", "تلفاز", "لابتوب", "مقاس", "حجم", "قياس")
_LONGEST_BOUND = 7  # characters
_LONGEST_QUOTATION = 8  # pieces
_FARTHEST_NUMBER = 4  # pieces before the last slash of 5 ملغ/كغ/يوم


def amount_sign(window: Window) -> tuple[str, bool]:
    """The words that a sign stands for, if any, and whether they include the next piece."""
    sign = window[0].text
    if sign == "/" and _follows_amount(window):
        return _rate(window)
    if sign in _COMPARISONS and _is_comparison(window):
        return _COMPARISONS[sign], False
    if sign == "-" and _is_minus_of_money(window):
        return NEGATIVE, False
    if _is_lower_bound(window):
        return (sign if window[-1].text == "من" else f"أَكْثَرُ مِنْ {sign}"), True
    if sign == "~" and window[1].kind is PieceKind.NUMBER:
        return (TO if window[-1].kind is PieceKind.NUMBER else "نَحْوَ"), False
    return _short_unit(window), False


def _is_lower_bound(window: Window) -> bool:
    """500+ عميل, but not a sum, or the 966+ of a telephone number that was typed from right to left."""
    has_plus = window[0].kind is PieceKind.NUMBER and window[1].text == "+" and window.touches(0)
    if not has_plus or len(window[0].text) > _LONGEST_BOUND or window[-1].kind in _OPERANDS:
        return False
    is_dialling_code = any(is_among(window[at].text, ("مفتاح", "رمز", "كود")) for at in (-1, -2))
    return window[2].kind not in _OPERANDS and window[2].text != "(" and not is_dialling_code


def _short_unit(window: Window) -> str:
    """The unit for a sign that has other uses: the ج of السعر 250 ج, and the inches of شاشة 55"."""
    if window[-1].kind is not PieceKind.NUMBER or window[1].kind is PieceKind.NUMBER:
        return ""
    if window[0].text == "ج" and window[-1].text.replace(",", "").isdecimal():
        is_price = is_among(window[-2].text, _BEFORE_PRICES) or is_among(window[-3].text, _BEFORE_PRICES)
        is_large = len(window[-1].text) > 1 and not is_among(window[-2].text, (*LABELLED, "رقم", "ص"))
        return "جنيه" if is_price or is_large else ""
    is_size = any(is_among(window[at].text, _SIZED_IN_INCHES) for at in (-2, -3))
    is_quoted = any(window[at].text == '"' for at in range(-_LONGEST_QUOTATION, 0))
    return "بوصة" if window[0].text == '"' and window.touches(-1) and is_size and not is_quoted else ""


def is_decimal_comma(window: Window) -> bool:
    """The comma of ,5 ملغ. After a word it might be punctuation, so there it needs a short number with a unit."""
    comma, before, number = window[0].text, window[-1], window[1]
    if comma not in (",", "،") or not (number.text.isdecimal() and window.touches(0)):
        return False
    if not before.text or before.text in ("(", ":", "="):
        return True
    is_in_list = PieceKind.NUMBER in (before.kind, window[-2].kind)
    has_unit = window[2].text in MEASURES or window[2].text == "%"
    return comma == "," and len(number.text) <= 2 and has_unit and not is_in_list and not window.touches(-1)


def _follows_amount(window: Window) -> bool:
    if window[-1].kind is PieceKind.NUMBER:
        return window[-2].text in CURRENCIES
    for at in range(-1, -_FARTHEST_NUMBER - 1, -1):
        piece = window[at]
        if piece.kind is PieceKind.NUMBER:
            return True
        if not (piece.kind in _WORDS or piece.text in MEASURES or piece.text == "/"):
            break
    return False


def _rate(window: Window) -> tuple[str, bool]:
    divisor = skeleton(window[1].text)
    if window[1].kind is PieceKind.NUMBER:  # 250 ملغ/5 مل, but not 1990م/1991م or 220V/50Hz
        is_rate = window[-1].text in MEASURES and window[2].text in UNITS and window[2].text not in ("م", "Hz")
        return (_PER if is_rate else ""), False
    if [window[at].text for at in (-1, 1, 3)] == ["يوم", "شهر", "سنة"]:  # How to write a date.
        return "", False
    if divisor in _PER_TIME:
        return _PER_TIME[divisor], True
    if divisor in UNITS:
        return " ".join([_PER, *named(UNITS[divisor], GENITIVE)]), True
    return (_PER if divisor in _SOLD_BY else ""), False


def _is_comparison(window: Window) -> bool:
    """Whether < or > bounds an amount, and is not arithmetic, an arrow, a bracket, a menu's path or the heart <3."""
    is_before_amount = window[1].kind is PieceKind.NUMBER or window[1].text in CURRENCIES
    opens_name = window[2].kind is PieceKind.LATIN and window.touches(1) and window[2].text not in MEASURES
    is_heart = window[0].text + window[1].text == "<3" and window[2].kind not in _WORDS and window[2].text != "%"
    is_paired = any(window[at].text in _COMPARISONS for at in (-2, -1, 2))
    is_arrow = window[-1].text in ("-", "=") and window.touches(-1)
    is_something_else = opens_name or is_heart or is_paired or is_arrow
    return is_before_amount and window[-1].kind is not PieceKind.NUMBER and not is_something_else


def _is_minus_of_money(window: Window) -> bool:
    follows_amount = PieceKind.NUMBER in (window[-1].kind, window[-2].kind)
    is_before_money = window[1].text in CURRENCIES and window[2].kind is PieceKind.NUMBER
    return is_before_money and window.touches(0) and not window.touches(-1) and not follows_amount
