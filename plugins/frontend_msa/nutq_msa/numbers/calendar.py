"""Dates and years."""

import re

from nutq_msa.lexicon.grammar import ACCUSATIVE, GENITIVE, Number
from nutq_msa.numbers.agreement import is_made_definite
from nutq_msa.numbers.amounts import ranged
from nutq_msa.numbers.cues import LINKS, UNIT_NAMES, UNITS_ONLY, WEEKDAYS
from nutq_msa.numbers.grammar import cardinal, case_of_counted, ordinal, takes_plural
from nutq_msa.numbers.measures import MEASURES, RATES
from nutq_msa.numbers.nouns import countable_noun
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place
from nutq_msa.numbers.terms import Term
from nutq_msa.numbers.vocabulary import OF, TENS, TO
from nutq_msa.script.marks import in_order, skeleton

_GREGORIAN = "يَنَايِرْ,فِبْرَايِرْ,مَارِسْ,أَبْرِيلْ,مَايُو,يُونْيُو,يُولْيُو,أَغُسْطُسْ,سِبْتَمْبِرْ,أُكْتُوبَرْ,نُوفَمْبِرْ,دِيسَمْبِرْ"
_HIJRI = "مُحَرَّمٍ,صَفَرٍ,رَبِيعٍ الْأَوَّلِ,رَبِيعٍ الْآخِرِ,جُمَادَى الْأُولَى,جُمَادَى الْآخِرَةِ,رَجَبٍ,شَعْبَانَ,رَمَضَانَ,شَوَّالٍ,ذِي الْقَعْدَةِ,ذِي الْحِجَّةِ"
_OTHER_MONTHS = (
    "كانون شباط آذار اذار نيسان أيار ايار حزيران تموز آب أيلول ايلول تشرين ذو المحرم إبريل ابريل اغسطس اكتوبر يونيه "
    "يوليه جانفي فيفري أفريل ماي جوان جويلية أوت يوليوز غشت شتنبر نونبر دجنبر"
)
_MONTH_WORDS = {month.split()[0] for month in skeleton(f"{_GREGORIAN},{_HIJRI}").split(",")} | {*_OTHER_MONTHS.split()}
_HIJRI_NAMES = {
    spelling: name
    for name in in_order(_HIJRI).split(",")
    for spelling in (skeleton(name), skeleton(name).replace("ذي", "ذو"))
    if " " in name
}
_SECOND_MONTH_WORDS = ("الأول", "الاول", "الثاني", "الآخر", "الأولى", "الآخرة", "الثانية", "القعدة", "الحجة")
_YEAR_WORDS = {"عام", "سنة", "عامي", "سنتي", "عامين", "أعوام", "موسم", "صيف", "شتاء", "خريف", "مطلع", "مواليد", "موديل"}
_BEFORE_DAYS = ("يوم", "تاريخ", "موافق", *WEEKDAYS)
_BEFORE_YEARS = ("في", "منذ", "حتى", "خلال", "حلول", "نهاية", "بداية", "منتصف", "أواخر", "أوائل")
_BEFORE_DECADES = ("the", "early", "mid", "late", "موسيقى", "أغاني", "أفلام", "موضة", "جيل", "حقبة", "أواخر", "أوائل")
_LAWS = ("قانون", "قرار", "مرسوم", "تعميم", "قضية", "دعوى", "طعن")
_CENTURY, _TEN_YEARS = Term("قَرْن"), Term("عَقْد")
_ERAS = {"ه": "لِلْهِجْرَةِ", "م": "لِلْمِيلَادِ"}
_HIJRI_WORDS = ("ه", "هجري", "هجرية", "للهجرة")
_ERA_WORDS = (*_HIJRI_WORDS, "ميلادي", "ميلادية")
_MODERN_YEARS = range(1900, 2100)
_HIJRI_YEARS = range(1300, 1501)

_DATE = re.compile(r"(\d{1,4})([-/.])(\d{1,2})\2(\d{1,4})")
_MONTH_OF_YEAR = re.compile(r"(\d{1,2})/([12]\d{3})")
_YEARS = re.compile(r"([1-9]\d{0,3})(?:[-/]([1-9]\d{1,3}))?")
_NUMBER_OF_YEAR = re.compile(r"([1-9]\d{0,4})/((?:14|19|20)\d\d)")
_DECADE = re.compile(r"(1\d|20)?(\d0)")
_DAY_AND_MONTH = re.compile(r"(\d{1,2})/(\d{1,2})")


def read_law(text: str, place: Place) -> Phrase | None:
    """The number and year of a law, as in القانون رقم 12/2020."""
    match = _NUMBER_OF_YEAR.fullmatch(text)
    if not match or not place.follows(("رقم", *_LAWS)):
        return None
    year = cardinal(int(match[2]), GENITIVE, feminine=True)
    return _with_era([*cardinal(int(match[1]), place.case), "لِسَنَةِ", *year], place)


def read_date(text: str, place: Place) -> Phrase | None:
    """21/3/2000, 2000-03-21, 3/2000 or يوم 21/3. The month is in the middle unless that number is above 12."""
    if match := _MONTH_OF_YEAR.fullmatch(text):
        return _date(0, int(match[1]), int(match[2]), place) if 1 <= int(match[1]) <= 12 else None
    if (match := _DAY_AND_MONTH.fullmatch(text)) and place.follows(_BEFORE_DAYS):
        is_date = 1 <= int(match[1]) <= 31 and 1 <= int(match[2]) <= 12 and not _is_amount(place)
        return _date(int(match[1]), int(match[2]), None, place) if is_date and place.previous != "اليوم" else None
    if not (match := _DATE.fullmatch(text)):
        return None
    first, separator, middle, last = match.groups()
    day, month, year = (last, middle, first) if len(first) > 2 else (first, middle, last)
    if int(month) > 12:
        day, month = month, day
    is_year = len(year) == 4 or (len(year) > 1 and separator == "/")
    if is_year and len(day) <= 2 and 1 <= int(day) <= 31 and 1 <= int(month) <= 12:
        return _date(int(day), int(month), int(year), place)
    return None


def _date(day: int, month: int, year: int | None, place: Place) -> Phrase:
    is_hijri = place.following() in _HIJRI_WORDS or (year in _HIJRI_YEARS and place.following() != "م")
    name = in_order(_HIJRI if is_hijri else _GREGORIAN).split(",")[month - 1].split()
    words = [*ordinal(day, _case_of_day(place)), OF] if day else []
    of_year = [] if year is None else ["عَامَ", *cardinal(year, GENITIVE)]
    return _with_era([*words, *name, *of_year], place)


def _case_of_day(place: Place) -> str:
    return GENITIVE if place.follows(("يوم", "يومي", "أيام", "تاريخ", "ليلة")) else place.case


def _with_era(words: list[str], place: Place) -> Phrase:
    era = _ERAS.get(place.following())
    return Phrase([*words, era], 1) if era else Phrase(words)


def read_day(text: str, place: Place) -> Phrase | None:
    """21 مارس, 21-23 مارس, or the first day of من 21 إلى 23 مارس."""
    if _is_day(text) and place.following() in LINKS and read_day(place.following(1), Place((), place.after[2:])):
        return Phrase(ordinal(int(text), _case_of_day(place)))
    has_of = place.following() == "من"
    month = place.following(1 if has_of else 0)
    days = text.split("-")
    if month not in _MONTH_WORDS and not (has_of and month == "شهر"):
        return None
    if len(days) > 2 or not all(map(_is_day, days)):
        return None
    words = ordinal(int(days[0]), _case_of_day(place))
    if len(days) == 2:
        words += [TO, *ordinal(int(days[1]), GENITIVE)]
    if not has_of:
        words.append(OF)
    name = _HIJRI_NAMES.get(" ".join(place.after[:2]))
    return Phrase(words + name.split(), 2) if name else Phrase(words)


def _is_day(text: str) -> bool:
    return text.isdecimal() and len(text) <= 2 and 1 <= int(text) <= 31


def read_year(text: str, place: Place) -> Phrase | None:
    """A year, or a range of years. It counts no noun, and is feminine after سنة."""
    if not (match := _YEARS.fullmatch(text)) or place.prefix.article:
        return None
    first, following = int(match[1]), place.following()
    is_named = (place.follows(_YEAR_WORDS) or _follows_month(place)) and (first > 99 or not _is_amount(place))
    is_recent = 1000 < first < 2100 and (first % 100 != 0 or not following)
    if not (is_named or following in _ERA_WORDS or (is_recent and not _counts_next(first, place))):
        return None
    feminine = place.follows(("سنة", "سنتي"))
    words = cardinal(first, GENITIVE if is_named else place.case, feminine)
    if match[2]:
        words = ranged(words, cardinal(int(match[2]), GENITIVE, feminine), place)
    return _with_era(words, place)


def _counts_next(value: int, place: Place) -> bool:
    """Whether a number that might be a year counts the word after it. That of في 2020 دراسات كثيرة does not."""
    if not _is_amount(place):
        return False
    noun = countable_noun(place.after[0])
    if noun is None or place.following() in MEASURES or place.following().removesuffix("ا") in UNITS_ONLY:
        return True
    has_alif = place.following().endswith("ا") and case_of_counted(value) == ACCUSATIVE
    if has_alif or (takes_plural(value) and noun.number is Number.PLURAL and not place.follows(_BEFORE_YEARS)):
        return True
    if is_made_definite(place.after) or noun.number is Number.PLURAL:
        return False
    is_span = place.following() in UNIT_NAMES and not place.follows(("في",))
    return is_span or not (value in _MODERN_YEARS and place.follows(_BEFORE_YEARS))


def read_decade(text: str, place: Place) -> Phrase | None:
    """1990s, or الـ90s. With nothing to show that it is a decade, 90s is ninety seconds."""
    match = _DECADE.fullmatch(text)
    if not match or place.following() != "s":
        return None
    tens, case = int(match[2]), place.case
    decade = Term(TENS[tens].stem + "ِينِيَّات") if tens in TENS else None
    if not match[1]:
        is_decade = place.prefix.article or place.follows(_BEFORE_DECADES)
        return Phrase([decade.say(case, definite=True)], 1) if decade and is_decade else None
    century = int(match[1]) + 1
    if not tens and int(text) < _MODERN_YEARS.start:
        return Phrase([_CENTURY.say(case, definite=True), *ordinal(century, case)], 1)
    if decade:
        words = [decade.say(case, bound=True)]
    else:
        words = [_TEN_YEARS.say(case, definite=True), *ordinal(tens // 10 + 1, case), OF]
    return Phrase([*words, _CENTURY.say(GENITIVE, definite=True), *ordinal(century, GENITIVE)], 1)


def _follows_month(place: Place) -> bool:
    last = [skeleton(word) for word in place.before[-2:]] if place.previous else []
    is_second_word = len(last) == 2 and last[0] in _MONTH_WORDS and last[1] in _SECOND_MONTH_WORDS
    return is_second_word or place.follows(_MONTH_WORDS)


def _is_amount(place: Place) -> bool:
    following = place.following()
    if following == "م":
        return place.follows(("ارتفاع", "طول", "عمق", "مسافة", "بعد", "عرض", "ارتفاعه", "طوله", "سباق"))
    noun = countable_noun(place.after[0]) if following else None
    return following in MEASURES or following in RATES or (noun is not None and noun.number is not None)
