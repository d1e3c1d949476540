"""A counted noun that is typed as it is said takes the form that its number asks for."""

import re

import pytest

COUNTED = """
    127 مريض | مئة وسبعة وعشرون مريضا
    50 ريال سعودي | خمسون ريالا سعوديا
    20 رجل أعمال | عشرون رجل أعمال
    12 مستشفى | اثنا عشر مستشفى
    10 ريال سعودي | عشرة ريالات سعودية
    3 شهر | ثلاثة أشهر
    6 عام | ستة أعوام
    4 ساعة | أربع ساعات
    3 قطعة | ثلاث قطع
    3 جهاز | ثلاثة أجهزة
    4 موظف | أربعة موظفين
    5 كيلو | خمسة كيلو
    15 ملفات جديدة | خمسة عشر ملفا جديدا
    15 رسائل جديدة | خمس عشرة رسالة جديدة
    100 أشخاص | مئة شخص
    33 أسيرا مقابل مئات | ثلاثة وثلاثون أسيرا مقابل مئات
    40 آخرين | أربعون آخرين
    5 شارع النيل | خمسة شارع النيل
    عمره 25 متزوج | عمره خمسة وعشرون متزوج
    عمري 25 سنه | عمري خمس وعشرون سنه
    آيفون 16 جهاز رائع | آيفون ستة عشر جهاز رائع
    تم حذف 15 ملفات | تم حذف خمسة عشر ملفا
    لديك 5 رسالة | لديك خمس رسائل
    المدة 3 شهر | المدة ثلاثة أشهر
    أطلقت 15 صاروخ | أطلقت خمسة عشر صاروخا
    بسعر 1999 ريال | بسعر ألف وتسعمئة وتسعة وتسعين ريالا
    خلال (2) يوم | خلال يومين
"""
# The words after each number are right as typed.
NOT_COUNTED = """
    ميت 9 واجهة
    ميت 9 جهاز رائع
    Galaxy 9 جهاز رائع
    هاتف «ميت 2» واجهة جديدة
    ويندوز 10 نسخة محدثة
    في 2020 دراسات كثيرة
    في 2002 قرار جديد
    وفي 1961 وقع أول عقد
    السنة الجديدة 2007 يوم الخميس
    ولد 1358 هجري
    الصف 5 مدرسة النور
    الغرفة 15 ملفات قديمة
    الرحلة 305 درجة أولى
    فاز 3-1 يوم السبت
    (3) سورة الرحمن
    (2) رواه مسلم
    1) مقدمة عامة
    هو رذاذ(2) معلق بالهواء
    2 طبيعة المرأة
    7 حق حماية العرض
    18 محاضرات في الثقافة
    120 مليون مشاهد
    سجل 30 خطأ في مرماه
"""


@pytest.mark.parametrize(("typed", "said"), [line.strip().split(" | ") for line in COUNTED.strip().splitlines()])
def test_a_counted_noun_agrees(reader, typed, said):
    assert reader.letters(typed) == said


@pytest.mark.parametrize("typed", [line.strip() for line in NOT_COUNTED.strip().splitlines()])
def test_a_noun_after_a_label_a_year_or_a_score_is_not_rewritten(reader, typed):
    rest = re.split(r"\d\W*", typed)[-1]
    assert reader.letters(typed).endswith(" " + rest)


def test_the_noun_that_people_count_is_chosen_among_homographs(reader):
    assert reader.phones("2 كتاب") == "kitaːbaːn"


def test_it_keeps_its_place_in_the_text(engine):
    word = engine.phonemize("عولج 127 مريض هنا").words[-2]
    assert (word.text, word.span) == ("مَرِيضًا", (9, 13))


def test_typed_marks_and_dictionaries_win(reader, make_reader, tmp_path):
    assert reader.letters("5 رِيَال") == "خمسة ريال"
    path = tmp_path / "words.txt"
    path.write_text("جنيه گِنِيهْ\n", encoding="utf-8")
    assert make_reader(dictionaries=[path]).letters("5 جنيه") == "خمسة گنيه"
