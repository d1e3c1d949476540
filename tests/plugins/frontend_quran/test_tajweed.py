"""The second pass, a rule at a time."""

import pytest

import nutq
from nutq_quran.rule_names import RULES

EXAMPLES = [
    ("hamzat_wasl", "ٱدْعُ", "ʔ"),
    ("helping_vowel", "نُوحٌ ٱبْنَهُۥ", "i"),
    ("lam_shamsiyyah", "وَٱلشَّمْسِ", "ʃ"),
    ("lam_qamariyyah", "وَٱلْقَمَرِ", "l"),
    ("lam_qamariyyah", "ءَالَآءِ", ""),
    ("lam_qamariyyah", "ءَالَٰفٍ", ""),
    ("izhar", "مَنْ ءَامَنَ", "n"),
    ("izhar_mutlaq", "ٱلدُّنْيَا", "n"),
    ("izhar_shafawi", "أَمْ لَمْ", "m"),
    ("idghaam_ghunnah", "مَن يَقُولُ", "j j"),
    ("idghaam_ghunnah", "طسٓمٓ", "m m"),
    ("idghaam_no_ghunnah", "مِن رَّبِّهِمْ", "r r"),
    ("iqlab", "أَلِيمُۢ بِمَا", "m"),
    ("ikhfa", "مِن قَبْلِكَ", "n"),
    ("ikhfa_shafawi", "هُم بِهِۦ", "m"),
    ("idghaam_shafawi", "لَهُم مَّا", "m m"),
    ("ghunnah", "ثُمَّ إِنَّ", "m m n n"),
    ("ghunnah", "ٱرْكَب مَّعَنَا", "m m"),
    ("ghunnah", "يَكُن لَّهُۥ", ""),
    ("ghunnah", "غَفُورٌ رَّحِيمٌ", ""),
    ("idghaam_mutamathilayn", "يُدْرِككُّمُ", "k k"),
    ("idghaam_mutajanisayn", "قَد تَّبَيَّنَ", "t t"),
    ("idghaam_mutajanisayn", "عَبَدتُّمْ", "t t"),
    ("idghaam_mutaqaribayn", "نَخْلُقكُّم", "k k"),
    ("idghaam_naqis", "بَسَطتَ", "tˤ"),
    ("istila", "خَلَقَ", "x q"),
    ("lam_jalalah", "قَالَ ٱللَّهُ", "l"),
    ("lam_jalalah", "بِسْمِ ٱللَّهِ", ""),
    ("raa_tafkhim", "رَبِّ", "r"),
    ("raa_tarqiq", "رِزْقًا", "r"),
    ("qalqalah_sughra", "يَقْطَعُونَ", "q"),
    ("qalqalah_sughra", "بَسَطتَ", ""),
    ("qalqalah_wusta", "ٱلْفَلَقِ", "q"),
    ("qalqalah_kubra", "ٱلْحَقُّ", "q"),
    ("sakt", "مَنْ ۜ رَاقٍ", "_"),
    ("imala", "مَجْر۪ىٰهَا", "eː"),
    ("tashil", "ءَا۬عْجَمِىٌّ", "ʔ"),
    ("ishmam", "تَأْمَ۫نَّا", "n"),
]
MADDS = [
    ("madd_tabii", "قَالُوا۟", [2, 2]),
    ("madd_badal", "ءَامَنَ", [2]),
    ("madd_iwad", "كُفُوًا", [2]),
    ("madd_silah_sughra", "لَهُۥ مَا", [2]),
    ("madd_silah_kubra", "مَالَهُۥٓ أَخْلَدَهُۥ", [5]),
    ("madd_munfasil", "بِمَآ أُنزِلَ", [5]),
    ("madd_munfasil", "يَـٰٓأَيُّهَا", [5]),
    ("madd_munfasil", "هَـٰٓؤُلَآءِ", [5]),
    ("madd_muttasil", "هَآؤُمُ", [6]),
    ("madd_lazim", "ٱلضَّآلِّينَ", [6]),
    ("madd_lazim", "جَآنٌّ", [6]),
    ("madd_lazim", "ءَآلْـَٔـٰنَ", [6]),
    ("madd_lazim", "الٓمٓصٓ", [6, 6, 6]),
    ("madd_aarid", "نَسْتَعِينُ", [2]),
    ("madd_leen", "خَوْفٍ", [2]),
    ("madd_leen", "عٓسٓقٓ", [6]),
]


@pytest.mark.parametrize(("rule", "text", "symbols"), EXAMPLES)
def test_a_rule_sits_on_the_phones_that_sound_it(reciter, rule, text, symbols):
    assert " ".join(phone.symbol for phone in reciter.read(text).phones if rule in phone.rules) == symbols


@pytest.mark.parametrize(("rule", "text", "counts"), MADDS)
def test_a_madd_has_its_counts(reciter, rule, text, counts):
    phones = reciter.read(text, munfasil=5, muttasil=6, aarid=2).phones
    assert [phone.counts for phone in phones if rule in phone.rules] == counts


def test_every_rule_is_named_and_has_an_example(reciter):
    named = {rule.name for rule in RULES}
    assert {rule for rule, _, _ in EXAMPLES + MADDS} == named
    assert {rule for phone in reciter.read(ref="11-12").phones for rule in phone.rules} <= named


@pytest.mark.parametrize(("aarid", "counts"), [(2, 4), (6, 6)])
def test_a_stop_never_shortens_a_muttasil(reciter, aarid, counts):
    assert [phone.counts for phone in reciter.read("ٱلسَّمَآءِ", aarid=aarid).phones if phone.counts] == [counts]


@pytest.mark.parametrize("text", ["رُسُلٌ", "ٱلْأَرْضِ", "ٱرْجِعِىٓ", "أَمِ ٱرْتَابُوٓا۟", "قِرْطَاسٍ", "وَٱلْفَجْرِ", "ٱلنَّارِ", "مِصْرَ", "بِٱلنُّذُرِ"])
def test_heavy_raa(reciter, text):
    assert {phone.heavy for phone in reciter.read(text).phones if phone.symbol == "r"} == {True}


@pytest.mark.parametrize(
    "text", ["فِرْعَوْنَ", "أَنذِرْ قَوْمَكَ", "فِرْقٍ كَٱلطَّوْدِ", "خَيْرٌ", "قَدِيرٌ", "ٱلذِّكْرَ", "ٱلْقِطْرِ", "يَسْرِ", "وَنُذُرِ", "مُّسْتَمِرٌّ"]
)
def test_light_raa(reciter, text):
    assert {phone.heavy for phone in reciter.read(text).phones if phone.symbol == "r"} == {False}


def test_a_heavy_letter_darkens_its_vowel_and_a_noon_hidden_before_it(reciter):
    assert [phone.symbol for phone in reciter.read("مَن قَالَ").phones if phone.heavy] == ["n", "q", "aː"]


def test_a_combination_outside_hafs_warns_and_is_read(reciter):
    with pytest.warns(nutq.NutqWarning, match="not a way of Hafs, whose muttasil is then 5 or 6"):
        assert reciter.read("بِمَآ أُنزِلَ", munfasil=5).phones[3].counts == 5
