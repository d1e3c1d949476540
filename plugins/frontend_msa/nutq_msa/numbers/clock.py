"""Times of day, and durations."""

import re

from attrs import evolve

from nutq_msa.lexicon.grammar import ACCUSATIVE, GENITIVE
from nutq_msa.numbers.amounts import ranged
from nutq_msa.numbers.cues import LENGTHS, LINKS, TIMES
from nutq_msa.numbers.grammar import cardinal, counted, ordinal
from nutq_msa.numbers.measures import HOUR, MEASURES, MINUTE, SECOND
from nutq_msa.numbers.nouns import countable_noun
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place, is_among
from nutq_msa.numbers.terms import Term, joined
from nutq_msa.script.marks import skeleton

_PERIODS = {"ص": "صَبَاحًا", "am": "صَبَاحًا", "a.m": "صَبَاحًا", "م": "مَسَاءً", "pm": "مَسَاءً", "p.m": "مَسَاءً"}
_PERIODS |= {skeleton(word): word for word in ("صَبَاحًا", "مَسَاءً", "ظُهْرًا", "عَصْرًا", "لَيْلًا", "فَجْرًا")}
_ONLY_AFTER_HOURS = {*_PERIODS} - {"م"}
_BEFORE_HOURS = ("في", "عند", "حتى", "تمام", "حلول", "قبل", "منذ")
_OPENING_HOURS = ("دوام", "دوامي", "مواعيد", "عمل", "مفتوح", "نفتح", "يفتح")
_BEGINS_OR_ENDS = re.compile("[وف]?س?[يتنأا]?(بدأ|نته[ىي]|نطلق|قلع|غادر|لتق[ىي]|ستيقظ)(ت|نا)?")
_DAY_LIKE_A_NUMBER = re.compile("[وف]?(ب?ال|لل)(أحد|احد|[اإ]ثنين)")
_REACH_OF_RANGE = 4  # words, in الساعة الثامنة صباحا إلى
_FIRST_UNITS = {"ساعة": 0, "ساعات": 0, "دقيقة": 1, "دقائق": 1}
_LASTS = re.compile(r"\b[وف]?([بل]?(ال)?مد(ة|ته|تها)|ب?زمنا?|(ا|[يت])ستغرقت?)( ال\w+)?( قدره| قدرها| هي)?$")
_REMAINS = ("متبقي", "متبق", "باقي", "تبقى", "بقي")
_LASTS_MINUTES = ("فيديو", "مقطع", "أغنية", "مكالمة", "تسجيل", "إعلان")
_MIDDAY_OR_MIDNIGHT = {"مَسَاءً": "ظُهْرًا", "صَبَاحًا": "لَيْلًا"}
_QUARTER, _HALF = Term("رُبْع"), Term("نِصْف")
_PARTS_OF_HOUR = {15: _QUARTER, 30: _HALF}

_DURATION = re.compile(r"\d{1,3}(:[0-5]\d){1,2}")
_TIME = re.compile(r"([01]?\d|2[0-4])(?::([0-5]\d)(?::([0-5]\d))?)?")


def read_time(text: str, place: Place) -> Phrase | None:
    """3:30, or a range of such times. A lone hour needs الساعة before it or a part of the day after it."""
    is_announced = _follows_the_hour(place)
    may_have_point = is_announced or place.following().lower() in _ONLY_AFTER_HOURS  # 7.30 مساء
    parts = (text.replace(".", ":") if may_have_point else text).split("-")
    times = [time for part in parts if (time := _TIME.fullmatch(part))]
    if len(times) != len(parts) or len(times) > 2:
        return None
    first_hour, last_hour = int(times[0][1]), int(times[-1][1])
    has_minutes = all(time[2] for time in times)
    may_be_hours = place.following() == "م" or any(is_among(word, _OPENING_HOURS) for word in place.before[-2:])
    crosses_noon = may_be_hours and 12 >= first_hour > last_hour  # 10-2 م, الدوام 9-5
    if not (is_announced or has_minutes or crosses_noon or _is_lone_hour(last_hour, place)):
        return None
    case = _case_of_hour(place) if is_announced else place.case
    words = _clock(times[0], case)
    if len(times) == 2:
        words = ranged(words, _clock(times[1], GENITIVE), place)
    if not has_minutes and place.following() == "ونص":
        return Phrase(joined([words, [_HALF.say(case, definite=True)]]), 1)
    return _with_period(words, last_hour, place)


def _is_lone_hour(hour: int, place: Place) -> bool:
    following = place.following().lower()
    if following in _ONLY_AFTER_HOURS:
        return True
    if following == "م":
        return 1 <= hour <= 12 and _is_evening(place)
    if following in LINKS and (end := _TIME.fullmatch(place.following(1))):  # من 8 إلى 4 م
        return _is_lone_hour(int(end[1]), evolve(place, before=[*place.before, following], after=place.after[2:]))
    ends_range = place.follows(LINKS) and any(map(_is_the_hour, place.before[-_REACH_OF_RANGE:]))
    return ends_range and not (following in MEASURES or (following and countable_noun(place.after[0])))


def _is_evening(place: Place) -> bool:
    """Whether م is the evening and not metres. The nearest word that speaks of time or of length decides."""
    if place.follows(("عام", "سنة", "قرن", "ضَرْبْ", "ضرب")):
        return False
    for word in [*reversed(place.earlier), *place.after[1:]]:
        if is_among(word, LENGTHS):
            return False
        if (
            is_among(word, TIMES)
            or _DAY_LIKE_A_NUMBER.fullmatch(skeleton(word))
            or _BEGINS_OR_ENDS.fullmatch(skeleton(word))
        ):
            return True
    opens_range = place.follows(("من",)) and place.following(1) in LINKS
    ends_range = place.follows(LINKS) and "من" in map(skeleton, place.before)
    return opens_range or ends_range or place.follows(_BEFORE_HOURS)


def _is_the_hour(word: str) -> bool:
    return skeleton(word).endswith(("الساعة", "للساعة"))


def _follows_the_hour(place: Place) -> bool:
    return _is_the_hour(place.previous)


def is_time_of_day(place: Place) -> bool:
    return _follows_the_hour(place) or place.following().lower() in _PERIODS


def _with_period(words: list[str], hour: int, place: Place) -> Phrase:
    """A time with the part of the day after it, unless that has typed marks or is the مساء of مساء الجمعة."""
    period = _PERIODS.get(place.following().lower())
    if not period or place.following() != place.after[0] or (place.following() == "مساء" and len(place.after) > 1):
        return Phrase(words)
    if hour == 12 and place.following() != skeleton(period):  # 12 م is noon.
        period = _MIDDAY_OR_MIDNIGHT[period]
    return Phrase(words if words[-1] == period else [*words, period], 1)


def read_duration(text: str, place: Place) -> Phrase | None:
    """استغرق 1:30:00, or 2:15 دقيقة. Two parts are hours and minutes unless a unit or a clip says otherwise."""
    unit = place.following() if place.following() in _FIRST_UNITS else ""
    if not _DURATION.fullmatch(text) or is_time_of_day(place):
        return None
    is_countdown = place.follows(_REMAINS)
    if not (unit or is_countdown or (place.previous and _LASTS.search(skeleton(" ".join(place.before))))):
        return None
    is_clip = is_countdown or any(is_among(word, _LASTS_MINUTES) for word in place.before)
    counts = [int(part) for part in text.split(":")]
    largest = _FIRST_UNITS.get(unit, int(is_clip)) if len(counts) == 2 else 0
    nouns = (HOUR, MINUTE, SECOND)[largest:]
    parts = [counted(count, noun, place.case) for count, noun in zip(counts, nouns, strict=False) if count]
    return Phrase(joined(parts), 1 if unit else 0) if parts else None


def _case_of_hour(place: Place) -> str:
    """The case of the hour after الساعة, which after a verb is an adverb of time."""
    case = place.case_of_previous
    is_open = len(place.before) > 1 and place.previous == skeleton(place.previous)
    return ACCUSATIVE if is_open and case != GENITIVE else case


def _clock(time: re.Match[str], case: str) -> list[str]:
    hour, minutes, seconds = (int(part or 0) for part in time.groups())
    parts = [cardinal(1, case, True, definite=True) if hour == 1 else ordinal(hour % 24 or 12, case, feminine=True)]
    if minutes in _PARTS_OF_HOUR and not seconds and hour <= 12:
        parts.append([_PARTS_OF_HOUR[minutes].say(case, definite=True)])
    else:
        parts += [counted(count, noun, case) for count, noun in ((minutes, MINUTE), (seconds, SECOND)) if count]
    return joined(parts) + (["لَيْلًا"] if hour % 24 == 0 else [])
