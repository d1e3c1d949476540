"""Numbers that name and do not count: ordinals, labels, places in a series, and verses."""

import re

from attrs import evolve

from nutq_msa.lexicon.grammar import GENITIVE, NOMINATIVE, Number
from nutq_msa.numbers.amounts import read_amount
from nutq_msa.numbers.clock import is_time_of_day
from nutq_msa.numbers.cues import COUNT_AS_WELL, LABELLED, LINKS, MARKED_OUT_OF, PRODUCTS, RANKED, UNIT_NAMES
from nutq_msa.numbers.grammar import cardinal, ordinal, takes_plural
from nutq_msa.numbers.measures import MEASURES, RATES
from nutq_msa.numbers.nouns import countable_noun, definite_noun, is_adjective, likely_forms, plural_gender
from nutq_msa.numbers.phrase import BREATH, Phrase
from nutq_msa.numbers.place import Place, is_among
from nutq_msa.numbers.quantities import SCALE_WORDS, whole_number
from nutq_msa.numbers.vocabulary import OF, TO
from nutq_msa.script.marks import ARABIC_WORD, skeleton
from nutq_msa.text.titles import is_womans_name

_REFERENCES = ("رقم", "صفحة", "كوفيد")
_PARTICLES = ("في", *LINKS)
_BEFORE_KEYS = ("اضغط", "اضغطي")
_BEFORE_RESOLUTIONS = ("دقة", "جودة", "شاشة", "فيديو", "تلفاز", "تصوير")
_CITED_BY_CLAUSE = ("مادة", "بند", "فقرة", "عدد")
_AMOUNTS_WHEN_LARGE = ("عدد", "درجة", "سنة", "هدف", "كتاب", "شهر")
_SCRIPTURE = re.compile(r"\b[وبل]?(سورة|إنجيل|مزمور|المزمور)\b|\b(الآية|آية|يوحنا|لوقا|مرقس)$")
_CHAPTER_AND_VERSES = re.compile(r"(\d{1,3}):([1-9]\d{0,2})(?:-(\d{1,3}))?")
_OUT_OF = re.compile(r"(\d+(?:\.\d+)?)/([1-9]\d{0,3})")
_IS_TOTAL = re.compile("(بلغ|كان|صبح|صار|تجاوز|وصل|إن|أن) العدد$")
_ENGLISH_ENDINGS = {1: "st", 2: "nd", 3: "rd"}
_LARGEST_ORDINAL = 1000


def read_ordinal(text: str, place: Place) -> Phrase | None:
    """القرن 21, الذكرى الـ75 or 3rd. After a plural, الـ20 is a cardinal that agrees with it."""
    value = whole_number(text)
    if not value or _has_unit(place):
        return None
    head = definite_noun(place.previous)
    if place.following() == _english_ending(value):
        return Phrase(ordinal(value, place.case_of_previous if head else place.case, bool(head and head.feminine)), 1)
    if not place.prefix.article:
        largest = 100 if place.follows(_AMOUNTS_WHEN_LARGE) else _LARGEST_ORDINAL
        if _IS_TOTAL.search(skeleton(" ".join(place.before))):
            return None
        if head is None or not place.follows(RANKED) or value > largest or _counts_next(value, place):
            return None
    elif head is None:
        return _after_other_word(value, place)
    elif head.number is Number.PLURAL:
        return Phrase(cardinal(value, place.case_of_previous, head.feminine, definite=True))
    return Phrase(ordinal(value, place.case_of_previous, head.feminine))


def _english_ending(value: int) -> str:
    is_teen = 10 < value % 100 < 20
    return "th" if is_teen else _ENGLISH_ENDINGS.get(value % 10, "th")


def read_roman(text: str, place: Place) -> Phrase | None:
    """The rank of a thing or a ruler: الفصل IV, لويس XIV."""
    value = whole_number(text)
    if not (place.is_roman and value) or place.follows(("عام", "سنة")):
        return None
    head = definite_noun(place.previous)
    is_name = ARABIC_WORD.fullmatch(place.previous) and not place.follows((*RANKED, *_REFERENCES, "من", *_PARTICLES))
    if head is None and not is_name:
        return Phrase(cardinal(value, place.case))
    feminine = head.feminine if head else is_womans_name(place.previous)
    return Phrase(ordinal(value, place.case_of_previous, feminine))


def _has_unit(place: Place) -> bool:
    return place.following() in RATES or place.following() in MEASURES


def _counts_next(value: int, place: Place) -> bool:
    """Whether a number that comes after a noun such as صف counts the word after it, and does not name that noun."""
    following = place.following()
    if following in SCALE_WORDS or _has_unit(place):
        return True
    noun = countable_noun(place.after[0]) if following else None
    if noun is None or _is_labelled(place):
        return False
    if following in UNIT_NAMES:
        return True
    is_heading = len(place.before) == 1 and place.previous.startswith("ال") and not place.follows(COUNT_AS_WELL)
    if is_heading and (value <= 2 or (value <= 10 and place.following(1).startswith("ال"))):  # الجدول 3 نتائج الدراسة
        return False
    if takes_plural(value):
        return noun.number is not Number.SINGULAR or plural_gender(place.after[0]) is not None
    if value > 2:
        is_adverb = following.endswith("يا") and _describes_a_thing(place.after[0])  # في المرتبة 34 عالميا
        return not is_adverb and (following.endswith("ا") or not _describes_a_thing(place.after[0]))
    return noun.number is Number.PLURAL or (place.follows(COUNT_AS_WELL) and not is_adjective(place.after[0]))


def _is_labelled(place: Place) -> bool:
    """Whether the word after the number has a number of its own, which counts nothing: the عمود 3 of صف 2 عمود 3."""
    is_numbered = place.following(1).isdecimal() and place.following() not in UNIT_NAMES
    return is_numbered and (is_among(place.following(), LABELLED) or not place.following(2))


def _after_other_word(value: int, place: Place) -> Phrase | None:
    """دورته الـ45, في الـ30 من عمره."""
    if place.after and countable_noun(place.after[0]):
        return None
    if re.search("(ه|ها|هم|نا)$", place.previous):
        return Phrase(ordinal(value, place.case_of_previous, bool(re.search("ت(ه|ها|هم|نا)$", place.previous))))
    if place.following() == "من":
        return Phrase(ordinal(value, place.case, place.following(1).startswith(("عمر", "العمر"))))
    return None


def read_label(text: str, place: Place) -> Phrase | None:
    """رقم 5 names a thing, whatever comes after it. So do غرفة 2 and Windows 2, unless they clearly count."""
    value = whole_number(text)
    if value is None or place.following() in MEASURES:
        return None
    if place.follows(PRODUCTS) and not _has_unit(place) and place.following() not in UNIT_NAMES:
        return Phrase(cardinal(value, place.case))
    follows_latin = value <= 2 and place.previous.isascii() and place.previous.isalpha()
    is_described = value <= 2 and definite_noun(place.previous) and place.after and _describes_a_thing(place.after[0])
    is_in_list = bool(place.previous) and _is_labelled(place)
    may_name = place.follows((*LABELLED, *_BEFORE_KEYS)) or follows_latin or is_described or is_in_list
    if place.follows(_BEFORE_RESOLUTIONS) and place.following() in ("K", "k"):
        return Phrase(cardinal(value, place.case))
    is_small = value <= 10 and not place.prefix.article and place.following() not in ("من", *_PARTICLES)
    if place.follows(_REFERENCES) or (may_name and is_small and not _counts_next(value, place)):
        return Phrase(cardinal(value, place.case))
    return None


def _describes_a_thing(word: str) -> bool:
    return is_adjective(word) and not any(form.human for form in likely_forms(word))


def read_out_of(text: str, place: Place) -> Phrase | None:
    """الصفحة 3/10 and التقييم 4.5/5 are no fractions."""
    match = _OUT_OF.fullmatch(text)
    if not match or float(match[1]) > int(match[2]) or _has_unit(place) or place.following() in UNIT_NAMES:
        return None
    if int(match[2]) == float(match[1]) + 1 > _LARGEST_ORDINAL:  # موسم 2023/2024
        return None
    is_in_series = place.follows((*RANKED, *LABELLED)) and not place.follows(_CITED_BY_CLAUSE)
    is_mark = "." in match[1] or any(is_among(word, MARKED_OUT_OF) for word in place.before[-3:])
    is_fraction_of = place.following().startswith("ال") or (place.after and countable_noun(place.after[0]))
    if not (is_in_series or (is_mark and not is_fraction_of)):
        return None
    alone = evolve(place, after=())
    first = (None if is_mark else read_ordinal(match[1], alone)) or read_amount(match[1], alone)
    return Phrase([*first.words, OF, *cardinal(int(match[2]), GENITIVE)]) if first else None


def read_verse(text: str, place: Place) -> Phrase | None:
    """سورة البقرة 2:25 and يوحنا 3:16 are no times of day."""
    match = _CHAPTER_AND_VERSES.fullmatch(text)
    if not match or is_time_of_day(place) or not _SCRIPTURE.search(skeleton(" ".join(place.before))):
        return None
    words = [*cardinal(int(match[1]), NOMINATIVE), BREATH, *cardinal(int(match[2]), NOMINATIVE)]
    return Phrase([*words, TO, *cardinal(int(match[3]), GENITIVE)] if match[3] else words)
