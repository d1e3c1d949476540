"""A counted noun that is typed as it is said takes the form that its number asks for."""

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
"""


@pytest.mark.parametrize(("typed", "said"), [line.strip().split(" | ") for line in COUNTED.strip().splitlines()])
def test_a_counted_noun_agrees(reader, typed, said):
    assert reader.letters(typed) == said


def test_it_keeps_its_place_in_the_text(engine):
    word = engine.phonemize("عولج 127 مريض هنا").words[-2]
    assert (word.text, word.span) == ("مَرِيضًا", (9, 13))


def test_typed_marks_and_dictionaries_win(reader, make_reader, tmp_path):
    assert reader.letters("5 رِيَال") == "خمسة ريال"
    path = tmp_path / "words.txt"
    path.write_text("جنيه گِنِيهْ\n", encoding="utf-8")
    assert make_reader(dictionaries=[path]).letters("5 جنيه") == "خمسة گنيه"
