import pytest
from attrs import evolve

from nutq import Entry, Pause, hookimpl


def table(text):
    return [tuple(cell.strip() for cell in line.split("|")) for line in text.strip().splitlines()]


ARTICLE_AND_WASL = table("""
    ذَهَبَ الْوَلَدُ | ðahabalwalad
    الشَّمْسُ | ʔaʃʃams
    الشَمْسُ | ʔaʃʃams
    وَالشَّمْسِ | waʃʃams
    لِلطَّالِبِ | litˤtˤaːlib
    لِلَّيْلِ | lillajl
    وَالَّتِي | wallatiː
    بِالِاسْتِمَاعِ | bilistimaːʕ
    الْاِمْتِحَانُ | ʔalimtiħaːn
    الْتَقَى | ʔiltaqaː
    اكْتُبْ | ʔuktub
    اسْمُهُ | ʔismuh
    وَاِقْتَرَبَ الْوَقْتُ | waqtarabalwaqt
    وَاتَّفَقَ | wattafaq
    وَالِدِي | waːlidiː
    كَافَّةٌ | kaːffah
    كَارْل | kaːrl
    فِي الْبَيْتِ | filbajt
""")
HELPING_VOWELS = table("""
    مِنْ الْبَيْتِ | minalbajt
    مِنْ ابْنِهِ | minibnih
    قَالَتْ الْبِنْتُ | qaːlatilbint
    عَلَيْكُمْ السَّلَامُ | ʕalajkumussalaːm
    لَمْ يَحْكُمْ الْقَاضِي | lamjaħkumilqaːdˤiː
    رَمَوْا الْكُرَةَ | ramawulkurah
    زَيْدٌ الطَّوِيلُ | zajdunitˤtˤawiːl
""")
SILENT_AND_UNWRITTEN = table("""
    ذَهَبُوا | ðahabuː
    هذا | haːðaː
    وَبِهَذَا | wabihaːðaː
    هؤلاء | haːʔulaːʔ
    أُولَئِكَ قَوْمٌ | ʔulaːʔikaqawm
    وَلَكِنَّهُ | walaːkinnah
    لَكُنَّ | lakunn
    الرحمن | ʔarraħmaːn
    إِلَهِي | ʔilaːhiː
    إِلْهَامٌ | ʔilhaːm
    مِائَةٌ | miʔah
    مَائَةٌ | miʔah
    عَمْرٌو | ʕamr
    عَمْرو | ʕamr
    عمرو | ʕamr
    عَبْدُ اللهِ | ʕabdullaːh
    لله | lillaːh
    آمَنَ بِهِ | ʔaːmanabih
""")
ENDINGS = table("""
    مَدْرَسَةً | madrasah
    كِتَابًا | kitaːbaː
    مَاءً | maːʔaː
    هُدًى | hudaː
    هُوَ | huwa
    لَنْ يَنْمُوَ | lanjanmuː
    نَعَمْ، ذَهَبَ الْوَلَدُ. جَاءَ | naʕam_ðahabalwalad_dʒaːʔ
    مَدْرَسَة الْبَنَاتِ | madrasatulbanaːt
    فِي مَدِينَة دِمَشْق | fiːmadiːnatidimaʃq
    مَدْرَسَة كَبِيرَة | madrasakabiːrah
    الْمَدْرَسَة الْكَبِيرَة | ʔalmadrasalkabiːrah
""")
AS_PEOPLE_TYPE = table("""
    صَبَاحاً جَمِيلاً | sˤabaːħandʒamiːlaː
    مَرْحَباًً بِكُمْ | marħabanbikum
    الْفَلاَّحُ | ʔalfallaːħ
    كِتابٌ جَديدٌ | kitaːbundʒadiːd
    مَكتَبٌ | maktab
    نَوافِذُ | nawaːfið
    فِى مِصْرَ | fiːmisˤr
    شَىْءٌ | ʃajʔ
    عَلَىٰ | ʕalaː
    ڤِيدْيُو | viːdjuː
""")


@pytest.mark.parametrize(
    ("text", "phones"), ARTICLE_AND_WASL + HELPING_VOWELS + SILENT_AND_UNWRITTEN + ENDINGS + AS_PEOPLE_TYPE
)
def test_reading(reader, text, phones):
    assert reader.phones(text) == phones
    assert not reader.warnings


@pytest.mark.parametrize(
    ("text", "phones"), [("كِتَابٌ", "kitaːbun"), ("كِتَاب", "kitaːb"), ("مَدْرَسَة", "madrasah"), ("المدرسة", "ʔalmadrasah")]
)
def test_without_pausal_forms_only_typed_endings_are_said(reader, text, phones):
    assert reader.phones(text, pausal=False) == phones


@pytest.mark.parametrize(
    ("text", "heavy"),
    [("طَالِبٌ", "tˤ aː"), ("رَجُلٌ", "r a"), ("رِجَالٌ", ""), ("خَيْرٌ", "x a"), ("قُلِ اللَّهُ", "q u"), ("هُوَ اللَّهُ", "l l aː")],
)
def test_heavy_phones(engine, text, heavy):
    assert [phone.symbol for phone in engine.phonemize(text).phones if phone.heavy] == heavy.split()


@pytest.mark.parametrize(("text", "stem"), [("وَالْحَقُّ", "ħaqq"), ("اكْتُبْ", "ktub"), ("وَلَمْ", "lam"), ("وَلَدٌ", "walad")])
def test_clitics_are_no_part_of_the_stem(engine, text, stem):
    assert "".join(phone.symbol for phone in engine.phonemize(text).phones[:-1] if not phone.clitic) == stem


def test_rules_are_named(engine):
    named = [(phone.symbol, *phone.rules) for phone in engine.phonemize("مِنْ الشَّمْسِ").phones if phone.rules]
    assert named == [("a", "helping_vowel"), ("ʃ", "sun_letter"), ("s", "pausal_form")]


def test_phones_point_to_their_letters_and_marks(engine):
    text = "(قَلَمٌ)"
    assert [text[slice(*phone.span)] for phone in engine.phonemize(text).phones[:-1]] == list("قَلَم")


def test_arphon_code(engine):
    assert engine.transcribe("ذَهَبَ الْوَلَدُ", "arphon") == "#Dahabalwalad#"
    assert engine.transcribe("نَعَمْ، قَالَ اللَّهُ.", "arphon") == "#na§am#qAlaLLAh##"


@pytest.mark.parametrize(
    ("entry", "phones"),
    [(Entry(spelling="قَلَمٌ"), "qalam"), (Entry(respelling="قَالَمٌ"), "qaːlam"), (Entry(phones="p eː n a"), "peːna")],
)
def test_another_plugins_entry_is_honoured(make_reader, entry, phones):
    class Dictionary:
        @hookimpl
        def nutq_lookup(self):
            return entry

    assert make_reader(plugins=[Dictionary()]).phones("كتاب") == phones


def test_another_plugins_pause_is_honoured(make_reader):
    class Phraser:
        @hookimpl
        def nutq_normalize(self, words):
            return [evolve(word, pause=Pause.COMMA) for word in words]

    assert make_reader(plugins=[Phraser()]).phones("ذَهَبَ الْوَلَدُ") == "ðahab_ʔalwalad"
