import unicodedata

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from nutq import hookimpl
from nutq.script import strip_marks


def table(text):
    return [tuple(cell.strip() for cell in line.split("|")) for line in text.strip().splitlines()]


VOWELLED = table("""
    3 كتب | ثَلَاثَةُ كُتُبٍ
    في 3 ساعات | فِي ثَلَاثِ سَاعَاتٍ
    اشتريت 8 حقائب | اشْتَرَيْتُ ثَمَانِيَ حَقَائِبَ
    15 سنة | خَمْسَ عَشْرَةَ سَنَةً
    مع 12 طالبة | مَعَ اثْنَتَيْ عَشْرَةَ طَالِبَةً
    21 طالبة | إِحْدَى وَعِشْرُونَ طَالِبَةً
    من 300 كتاب | مِنْ ثَلَاثِمِئَةِ كِتَابٍ
    15 ألف شخص | خَمْسَةَ عَشَرَ أَلْفَ شَخْصٍ
    3000000 | ثَلَاثَةُ مَلَايِينَ
    $5 مليون | خَمْسَةُ مَلَايِينِ دُولَارٍ
    3 د.ك | ثَلَاثَةُ دَنَانِيرَ كُوَيْتِيَّةٍ
    في القرن 21 | فِي الْقَرْنِ الْحَادِي وَالْعِشْرِينَ
    من 3 إلى 5 ساعات | مِنْ ثَلَاثٍ إِلَى خَمْسِ سَاعَاتٍ
    الساعة 1:00 ظهرا | السَّاعَةُ الْوَاحِدَةُ ظُهْرًا
    10 ذو الحجة | الْعَاشِرُ مِنْ ذِي الْحِجَّةِ
    أول 10 أيام | أَوَّلُ عَشَرَةِ أَيَّامٍ
    220 فولت | مِئَتَانِ وَعِشْرُونَ فُولْتْ
    لـ3 أشخاص | لِثَلَاثَةِ أَشْخَاصٍ
""")
COUNTING = table("""
    3 سيارات | ثلاث سيارات
    4 مستشفيات | أربعة مستشفيات
    4 اجتماعات | أربعة اجتماعات
    5 اختراقات | خمسة اختراقات
    7 دول | سبع دول
    6 سفن | ست سفن
    10 أسلحة | عشرة أسلحة
    3 من النساء | ثلاث من النساء
    12 طالبا | اثنا عشر طالبا
    200 كتاب | مئتا كتاب
    أكثر من 2000 ريال | أكثر من ألفي ريال
    بـ40 دينارا و50 فلسا | بأربعين دينارا وخمسين فلسا
    1 سيارة | سيارة واحدة
    في 2 ساعة | في ساعتين
    1001 ليلة | ألف ليلة وليلة
    2 مليون دولار | مليونا دولار
    0 | صفر
    14568 | أربعة عشر ألفا وخمسمئة وثمانية وستون
    2,500,000 | مليونان وخمسمئة ألف
    15.000 | خمسة عشر ألفا
    10.000 كغ | عشرة فاصلة صفر صفر صفر كيلوغرام
    1 000 000 | مليون
    ١٬٢٠٠ | ألف ومئتان
    ۴۵ | خمسة وأربعون
    ١ ٢ ٣ | واحد اثنان ثلاثة
""")
PARTS_AND_MEASURES = table("""
    3.05 | ثلاثة فاصلة صفر خمسة
    ٣٫٥ | ثلاثة فاصلة خمسة
    1,5 مليار $ | واحد فاصلة خمسة مليار دولار
    3/4 | ثلاثة أرباع
    2½ | اثنان ونصف
    5/12 | خمسة على اثني عشر
    -7 | سالب سبعة
    ٥٠٪ | خمسون في المئة
    %50 | خمسون في المئة
    $2 | دولاران
    $5.50 | خمسة دولارات وخمسون سنتا
    10 كم | عشرة كيلومترات
    120 كم/س | مئة وعشرون كيلومترا في الساعة
    50 م² | خمسون مترا مربعا
    -3°C | سالب ثلاث درجات مئوية
    3-5 ساعات | ثلاث إلى خمس ساعات
    10 - 20% | عشرة إلى عشرين في المئة
    3 أو 4 سيارات | ثلاث أو أربع سيارات
    بين 5 و10 سنوات | بين خمس وعشر سنوات
    بين 20-30 كم | بين عشرين وثلاثين كيلومترا
    2½ ساعة | ساعتان ونصف
    3 1/4 كغ | ثلاثة كيلوغرامات وربع
    3-1 | ثلاثة مقابل واحد
    10 - 3 = 7 | عشرة ناقص ثلاثة يساوي سبعة
""")
LABELS = table("""
    الحلقة 24 | الحلقة الرابعة والعشرون
    الفصل 1 | الفصل الأول
    الذكرى الـ75 | الذكرى الخامسة والسبعون
    الدول الـ20 | الدول العشرون
    عام 1999 | عام ألف وتسعمئة وتسعة وتسعين
    سنة 1445هـ | سنة ألف وأربعمئة وخمس وأربعين للهجرة
    في 21/3/2024 | في الحادي والعشرين من مارس عام ألفين وأربعة وعشرين
    2001-12-25 | الخامس والعشرون من ديسمبر عام ألفين وواحد
    1/9/1400 | الأول من رمضان عام ألف وأربعمئة
    5 أيار 2000م | الخامس من أيار ألفين للميلاد
    الساعة 3:30 | الساعة الثالثة والنصف
    الساعة 1:05 م | الساعة الواحدة وخمس دقائق مساء
    الساعة 00:00 ليلا | الساعة الثانية عشرة ليلا
    مدته 1:30:00 | مدته ساعة وثلاثون دقيقة
    استغرق 2:15 دقيقة | استغرق دقيقتين وخمس عشرة ثانية
    يوحنا 3:16 | يوحنا ثلاثة ستة عشر
    سورة البقرة 2:255 | سورة البقرة اثنان مئتان وخمسة وخمسون
    سورة الكهف الساعة 3:30 | سورة الكهف الساعة الثالثة والنصف
    15 دقيقه | خمس عشرة دقيقه
    1:1000 | واحد إلى ألف
    0501 234 | صفر خمسة صفر واحد اثنان ثلاثة أربعة
    +20 1234567 | زائد اثنان صفر واحد اثنان ثلاثة أربعة خمسة ستة سبعة
    هاتف: 911 | هاتف: تسعة واحد واحد
    سعر الهاتف 500 | سعر الهاتف خمسمئة
    اتصل بالرقم 999 | اتصل بالرقم تسعة تسعة تسعة
    1.2.3 | واحد نقطة اثنان نقطة ثلاثة
""")


@pytest.mark.parametrize(("text", "words"), VOWELLED)
def test_numbers_are_fully_vowelled(reader, text, words):
    assert reader.words(text) == unicodedata.normalize("NFC", words)


@pytest.mark.parametrize(("text", "words"), COUNTING + PARTS_AND_MEASURES + LABELS)
def test_number_words(reader, text, words):
    assert reader.letters(text) == words


DIGITS = dict(zip(["ثلاث", "أربع", "خمس", "ست", "سبع", "ثمان", "تسع"], range(3, 10), strict=True))
VALUES = {
    **dict.fromkeys(["واحد", "واحدة", "واحدا", "أحد", "إحدى"], 1),
    **dict.fromkeys(["اثنان", "اثنين", "اثنا", "اثني", "اثنتان", "اثنتين", "اثنتا", "اثنتي"], 2),
    **{stem + end: value for stem, value in DIGITS.items() for end in ["", "ة", "ا", "ي", "ية", "يا"]},
    **{stem + end: 10 * value for stem, value in {**DIGITS, "عشر": 2}.items() for end in ["ون", "ين"]},
    **{stem + "مئة": 100 * value for stem, value in DIGITS.items()},
    **dict.fromkeys(["مئتان", "مئتين", "مئتا", "مئتي"], 200),
    "صفر": 0,
    "صفرا": 0,
    "عشر": 10,
    "عشرة": 10,
    "عشرا": 10,
    "مئة": 100,
}
SCALES = {"ألف": 10**3, "آلاف": 10**3, "مليون": 10**6, "ملايين": 10**6, "مليار": 10**9, "تريليون": 10**12}


def read_back(words):
    """A scale word multiplies the group before it, or stands for one or two of itself if there is none."""
    total = group = 0
    for written in words:
        word = written if written in VALUES else written.removeprefix("و")
        if word in VALUES:
            group += VALUES[word]
            continue
        stem = next(stem for stem in SCALES if word.startswith(stem))
        alone = 2 if word.removeprefix(stem) in ("ان", "ين") else 1
        total, group = total + (group or alone) * SCALES[stem], 0
    return total + group


@settings(derandomize=True, max_examples=250, deadline=None)
@given(
    groups=st.lists(st.integers(0, 999) | st.sampled_from([0, 1, 2, 101, 200]), min_size=1, max_size=5),
    before=st.sampled_from(["", "مِنْ ", "إِنَّ "]),
)
def test_a_cardinal_reads_back_into_its_number(engine, groups, before):
    number = sum(group * 1000**place for place, group in enumerate(groups))
    words = strip_marks(engine.normalize(f"{before}{number}")).split()
    assert read_back(words[bool(before) :]) == number


def test_a_numbers_words_point_to_its_digits(engine):
    text = "فِي 125 يَوْمًا"
    assert [text[slice(*word.span)] for word in engine.phonemize(text).words] == ["فِي", *["125"] * 3, "يَوْمًا"]


def test_another_plugin_may_spell_some_numbers_first(make_reader):
    class Dozens:
        @hookimpl
        def nutq_spell_numbers(self, words):
            return [evolve(word, text="دَسْتَةٌ") if word.text == "12" else word for word in words]

    assert make_reader(plugins=[Dozens()]).letters("١٢% ثم 13") == "دستة في المئة ثم ثلاثة عشر"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [("50 ريال فقط", "50 ريالا فقط"), ("20 جنيه فقط", "20 جنيها فقط"), ("15 دقيقه فقط", "15 دقيقة فقط")],
)
def test_a_counted_noun_typed_as_it_is_said_is_read_in_its_case(reader, typed, meant):
    assert reader.phones(typed) == reader.phones(meant)
