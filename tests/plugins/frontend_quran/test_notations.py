"""The papers' examples, with their misprints corrected and noted."""

import pytest

# Table 3 of Bettayeb and Guerti, without its stray spaces.
BETTAYEB = [
    (
        "يَجْعَلُونَ أَصَابِعَهُم فِي آذَانِهِمْ مِنَ الصَّوَاعِقِ حَذَرَ الْمَوْتِ",
        # Printed without the hyphen of the merged meem.
        "#ja5_53aluuna!a$aabi3ahumfii+!aa4aanihim-mina$$awaa3iqi7a4aralmaw+t#",
    ),
    # Printed with "dd" for the qalqalah.
    ("وَمِنْ شَرِّ النَّفَّاثَاتِ فِي العُقَدِ", "#wamin~carrinnaffaa8aatifil3uqad_d#"),
    ("كَلَّا لَيُنبَذَنَّ فِي الْحُطَمَةِ", "#kallaalajum'ba4annafil7u6amah#"),
    # Printed with a long u in the first أولئك, and with no muttasil in either.
    (
        "أُولَٰئِكَ عَلَى هُدًى مِنْ رَبِّهِمْ وَ أُولَٰئِكَ هُمُ الْمُفْلِحُونَ",
        "#!ulaa+!ika3alaahudan-min-rabbihimwa!ulaa+!ikahumulmufli7uu+n#",
    ),
    # Printed as "ha4aa", with the long vowel on the wrong side.
    ("فَلْيَعْبُدُوا رَبَّ هَذَا الْبَيْتِ", "#falja3buduurabbahaa4albaj+t#"),
    ("أَنْ رَآهُ اسْتَغْنَى", "#!an-ra!aahustagnaa#"),
    ("فَأُمُّهُ هَاوِيَةٌ", "#fa!ummuhuuhaawijah#"),
    # From the text of the paper.
    ("عَامِلَةٌ نَاصِبَةٌ", "#3aamilatun-naa$ibah#"),
    ("يَا أَيُّهَا", "#jaa+!ajjuhaa#"),
    # Printed with an echo on every jeem, though only a letter with sukun has one, and never the first of a shadda.
    ("ثَجَّاجًا", "#8a55aa5aa#"),
    ("الم", "#!aliflaaam-miiim#"),
    ("قَد تَّبَيَّنَ", "#qad-tabajjan#"),
]


@pytest.mark.parametrize(("text", "code"), BETTAYEB)
def test_bettayeb(reciter, text, code):
    assert reciter.write("bettayeb", text) == code


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("الْقَارِعَةُ", "#!alqaari3atu#"),
        ("وَالشَّمْسِ", "#waccamsi#"),
        ("عَامِلَةٌ نَاصِبَةٌ", "#3aamilatun naa$ibatun#"),
        ("أَنْ رَآهُ اسْتَغْنَى", "#!an ra!aahu stagnaa#"),
    ],
)
def test_bettayebs_first_pass(reciter, text, code):
    assert reciter.write("bettayeb-reading", text) == code


# Table 3 of Bellegdi and Al-Muhtaseb. The marks of an aarid (~7) and a heavy letter (^) are ours.
@pytest.mark.parametrize(
    ("ref", "syllables"),
    [
        ("100:11", "ءِن*5 نَ رَ^بْ بَ هُم*3 بِ هِمْ يَوْ مَ ءِ ذِلْ لَ خَ بِيي~7رْ _"),
        ("112:1", "قُلْ هُ وَلْ^ لَا^ هُ ءَ حَد$2 _"),
        ("90:1", "لَا~1 ءُق$3 سِ مُ بِ هَا ذَلْ بَ لَد$2 _"),
        ("7:1", "ءَ لِفْ لَا~3م*6 مِيي~4مْ صَا~4د$2 _"),
        ("69:3", "وَ مَا~1 ءَد$3 رَا^ كَ مَلْ حَا~5قْ قَهْ _"),
        ("5:28:2-3", "بَ سَط تَ ءِ لَيْيْ _"),
    ],
)
def test_bellegdi(reciter, ref, syllables):
    assert reciter.write("bellegdi", ref=ref) == syllables


@pytest.mark.parametrize("notation", ["bettayeb", "bettayeb-reading", "bellegdi"])
def test_a_blank_line_stays_blank_and_other_modes_can_be_written(reciter, notation):
    first, blank, last = reciter.engine.transcribe("بَابٌ\n\nپَارِيسُ", notation).split("\n")
    assert first
    assert last
    assert not blank
