"""Numbers that name and do not count: ordinals, references, telephone numbers and codes."""

import re
import unicodedata

from nutq_msa.lexicon.grammar import GENITIVE, NOMINATIVE, Number
from nutq_msa.numbers.calendar import is_time_of_day
from nutq_msa.numbers.grammar import cardinal, digit_by_digit, ordinal
from nutq_msa.numbers.measures import MEASURES, RATES
from nutq_msa.numbers.phrase import BREATH, Phrase
from nutq_msa.numbers.place import Place, thing_counted, thing_defined
from nutq_msa.numbers.quantities import whole_number
from nutq_msa.numbers.vocabulary import DOT, OVER, PLUS, TO
from nutq_msa.script.marks import skeleton
from nutq_msa.text.characters import FRACTIONS

_RANKED_NOUNS = """
    قرن فصل باب جزء مجلد كتاب درس قسم بند مبحث مطلب فرع ملحق طابق دور صف مستوى مركز ترتيب يوم أسبوع شهر شوط موسم
    مؤتمر اجتماع مهرجان معرض عيد رئيس هدف سؤال تمرين مشهد ربع جيل إصدار عدد لقب
    حلقة دورة مادة فقرة صفحة آية طبعة نسخة مرتبة جولة مرحلة دقيقة ذكرى مرة قمة وحدة درجة دفعة سنة ليلة محاضرة ألفية
"""
_RANKED = tuple(_RANKED_NOUNS.split())
_AMOUNTS_AS_WELL = ("يوم", "أسبوع", "شهر", "سنة", "ليلة", "دقيقة", "مرة", "عدد", "رئيس", "كتاب", "درجة", "هدف")
_REFERENCES = ("رقم", "صفحة", "كوفيد")
_TELEPHONES = ("رقم", "رقمي", "هاتف", "هاتفي", "جوال", "جوالي", "تلفون", "تليفون", "فاكس", "موبايل", "واتساب")
_CALLS = re.compile(r"(\b[وف]?(اتصل|اتصلوا|الاتصال|للاتصال)( على)?( ب?(ال)?رقم)?|\bهاتف)$")
_SCRIPTURE = re.compile(r"\b[وبل]?(سورة|إنجيل|مزمور|المزمور)\b|\b(الآية|آية|يوحنا|لوقا|مرقس)$")
_CHAPTER_AND_VERSES = re.compile(r"(\d{1,3}):([1-9]\d{0,2})(?:-(\d{1,3}))?")
_RATIO = re.compile(r"\d{1,2}:\d{1,2}|1:\d+|\d+:1")
_LARGEST_PLAIN_ORDINAL = 100
_SHORTEST_TELEPHONE = 7


def read_ordinal(text: str, place: Place) -> Phrase | None:
    """القرن 21, or الذكرى الـ75. After a plural, الـ20 is a cardinal that agrees with it."""
    value = whole_number(text)
    head = thing_defined(place.previous)
    if not value or place.following() in RATES or place.following() in MEASURES:
        return None
    is_counting = bool(place.after) and thing_counted(place.after[0]) is not None
    if not place.prefix.article:
        is_ranked = place.follows(_RANKED) and not (is_counting and (place.follows(_AMOUNTS_AS_WELL) or value > 2))
        if head is None or not is_ranked or value > _LARGEST_PLAIN_ORDINAL:
            return None
    elif head is None:
        return _after_other_word(value, place, is_counting)
    elif head.number is Number.PLURAL:
        return Phrase(cardinal(value, place.case_of_previous, head.feminine, definite=True))
    return Phrase(ordinal(value, place.case_of_previous, head.feminine))


def _after_other_word(value: int, place: Place, is_counting: bool) -> Phrase | None:
    """دورته الـ45, في الـ30 من عمره."""
    if is_counting:
        return None
    if re.search("(ه|ها|هم|نا)$", place.previous):
        return Phrase(ordinal(value, place.case_of_previous, bool(re.search("ت(ه|ها|هم|نا)$", place.previous))))
    if place.following() == "من":
        return Phrase(ordinal(value, place.case, place.following(1).startswith(("عمر", "العمر"))))
    return None


def read_reference(text: str, place: Place) -> Phrase | None:
    """رقم 5 names a thing, whatever comes after it."""
    value = whole_number(text)
    is_sure = place.follows(_REFERENCES) and place.following() not in MEASURES
    return Phrase(cardinal(value, place.case)) if value is not None and is_sure else None


def read_verse(text: str, place: Place) -> Phrase | None:
    """سورة البقرة 2:25 and يوحنا 3:16 are no times of day."""
    match = _CHAPTER_AND_VERSES.fullmatch(text)
    if not match or is_time_of_day(place) or not _SCRIPTURE.search(skeleton(" ".join(place.before))):
        return None
    words = [*cardinal(int(match[1]), NOMINATIVE), BREATH, *cardinal(int(match[2]), NOMINATIVE)]
    return Phrase([*words, TO, *cardinal(int(match[3]), GENITIVE)] if match[3] else words)


def read_telephone(text: str, place: Place) -> Phrase | None:
    groups = re.split("[- ]", text.removeprefix("+"))
    digits = "".join(groups)
    if not digits.isdecimal():
        return None
    is_long = len(digits) >= _SHORTEST_TELEPHONE
    is_called = len(digits) > 2 and _CALLS.search(skeleton(" ".join(place.before))) and not _counts(place)
    is_announced = is_called or (is_long and place.follows(_TELEPHONES))
    is_grouped = is_long and (text[0] == "+" or len(groups) > 2 or [len(group) for group in groups] == [3, 4])
    if not (is_announced or (is_grouped and not _counts(place)) or re.match(r"0\d\d", text)):
        return None
    if len(groups) == 1 and is_long:
        groups = re.findall(r"\d{3,4}$|\d{3}|\d+", digits)
    return Phrase([PLUS] * (text[0] == "+") + _in_groups(groups))


def _in_groups(groups: list[str]) -> list[str]:
    return [word for group in groups for word in (BREATH, *digit_by_digit(group))][1:]


def _counts(place: Place) -> bool:
    thing = thing_counted(place.after[0]) if place.after else None
    return place.following() in MEASURES or (thing is not None and thing.number is not None)


def read_code(text: str, place: Place) -> Phrase:
    """Whatever is left, a group of digits at a time: 1.2.3, 16:9, 4,5,6."""
    separators = {".": [DOT], "⁄": [OVER], ":": [TO] if _RATIO.fullmatch(text) else [BREATH]}
    words: list[str] = []
    for part in re.findall(r"\d+|\D", unicodedata.normalize("NFKC", re.sub(f"(?=[{FRACTIONS}])", " ", text))):
        if (value := whole_number(part)) is not None:
            words += cardinal(value, GENITIVE if words[-1:] == [TO] else NOMINATIVE if words else place.case)
        elif part.isdecimal():
            words += _in_groups(re.findall(r"\d{1,4}", part))
        else:
            words += separators.get(part, [BREATH])
    return Phrase(words)
