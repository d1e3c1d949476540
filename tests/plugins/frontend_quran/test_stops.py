"""References, and where the reciter stops."""

import pytest

import nutq
from nutq.phonology import syllable_pattern


def pauses(utterance):
    return [index + 1 for index, word in enumerate(utterance.words) if word.pause.ends_phrase]


@pytest.mark.parametrize(
    ("stops", "after"), [("marks", [1, 6, 8]), ("verse", [1, 8]), ("none", [8]), ("word", [*range(1, 9)])]
)
@pytest.mark.parametrize("source", [{"ref": "2:1-2"}, {"text": "الم ذلك الكتاب لا ريب فيه هدى للمتقين"}])
def test_stops(reciter, source, stops, after):
    assert pauses(reciter.read(**source, stops=stops)) == after


@pytest.mark.parametrize(("mark", "stops"), [*((mark, True) for mark in "ۘۗۚ،."), *((mark, False) for mark in "ۖۙۛ")])
def test_which_marks_call_for_a_stop(reciter, mark, stops):
    assert pauses(reciter.read(f"ذَٰلِكَ ٱلْكِتَـٰبُ {mark} لَا رَيْبَ")) == [2] * stops + [4]


@pytest.mark.parametrize(
    ("ref", "joint"),
    [
        ("112:1-2", "ʔ a ħ a d u n i l l aː h u"),
        ("3:1-2", "m iː m a l l aː h u"),
        ("18:1-2", "ʕ i w a dʒ aː _ q a j j i m a l"),
        ("69:28-29", "m aː l i j a h _ h a l a k a"),
        ("36:1-2", "s iː n w a l"),
        ("1:2-3", "m iː n a r r a ħ"),
        ("33:66-67", "r r a s uː l a w a q aː"),
        ("114", "r r a ħ iː m i q u l"),
    ],
)
def test_verses_join(reciter, ref, joint):
    assert joint in reciter.phones(ref=ref, stops="none")
    assert "\n" not in reciter.normalize(ref=ref, stops="none")


@pytest.mark.parametrize(
    ("ref", "labels"),
    [
        ("108", "108000 108001 108002 108003"),
        ("سورة الكوثر", "108000 108001 108002 108003"),
        ("1:6-7", "001006 001007"),
        ("الفاتحه ٦–٧", "001006 001007"),
        ("Surah al-Faatihah: 7", "001007"),
        ("The Cow, 5", "002005"),
        ("yaseen 1,3", "036001 036003"),
        ("آية الكرسي", "002255"),
        ("2:286-3:1", "002286 003000 003001"),
        ("8:75-9:1", "008075 009001"),
        ("2:255:8-12", "002255"),
    ],
)
def test_references(ref, labels):
    from nutq_quran.mushaf.references import passage

    found = passage(ref, join_verses=False)
    assert " ".join(found.labels) == labels
    assert len(found.text.split("\n")) == len(found.labels)


@pytest.mark.parametrize(("sura", "lines"), [("1", 7), ("9", 129), ("27", 94)])
def test_a_sura_opens_with_one_basmala_but_for_the_ninth(reciter, sura, lines):
    assert len(reciter.normalize(ref=sura).split("\n")) == lines


def test_every_sura_is_found_by_its_own_names():
    from nutq_quran.mushaf.sura_names import find_sura
    from nutq_quran.mushaf.text import mushaf

    assert all(find_sura(name) is sura for sura in mushaf().suras for name in (sura.arabic, sura.english))


@pytest.mark.parametrize(
    ("ref", "message"),
    [
        ("115", "114 suras; the nearest is 114"),
        ("2:300", "286 verses; the nearest is 2:286"),
        ("1:1:9", "4 words; the nearest is 1:1:4"),
        ("2:5-1", "backwards; did you mean '2:1-2:5'"),
        ("baqra", "did you mean 'Al-Baqarah'"),
        ("2.255", "such as 112, 2:255"),
        ("john 3:16", "no plugin understands it"),
    ],
)
def test_bad_references(reciter, ref, message):
    with pytest.raises(nutq.OptionError, match=message):
        reciter.read(ref=ref)


@pytest.mark.parametrize("stops", ["marks", "word", "none"])
def test_syllables_have_the_six_patterns(reciter, stops):
    utterance = reciter.read(ref="19,22:15,26:176,55,78-114", stops=stops)
    patterns = {syllable_pattern(utterance.phones[syllable.start : syllable.end]) for syllable in utterance.syllables}
    assert {"cV", "cW", "cVc", "cWc"} <= patterns <= {"cV", "cW", "cVc", "cWc", "cVcc", "cWcc"}


@pytest.mark.parametrize("source", [{"ref": "36:52:4-7"}, {"text": "من بعثنا من مرقدنا هذا"}])
@pytest.mark.parametrize(("stops", "pause"), [("verse", nutq.Pause.SAKT), ("marks", nutq.Pause.COMMA)])
def test_a_sakt_beside_a_pause_mark_is_kept_when_reading_on(reciter, source, stops, pause):
    assert reciter.read(**source, stops=stops).words[-2].pause is pause
