"""The first pass: letters, starts, joins and stops."""

import attrs
import pytest

import nutq


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("ٱلْحَمْدُ", "ʔ a l ħ a m d"),
        ("ٱلَّذِينَ", "ʔ a l l a ð iː n"),
        ("ٱهْدِنَا", "ʔ i h d i n aː"),
        ("ٱتَّقُوا۟", "ʔ i t t a q uː"),
        ("ٱتُّبِعُوا۟", "ʔ u t t u b i ʕ uː"),
        ("ٱدْعُ", "ʔ u d ʕ"),
        ("ٱلْتَقَى", "ʔ i l t a q aː"),
        ("ٱمْشُوا۟", "ʔ i m ʃ uː"),
        ("ٱبْنُ", "ʔ i b n"),
        ("ٱسْمُهُۥ", "ʔ i s m u h"),
        ("ٱمْرُؤٌا۟", "ʔ i m r u ʔ"),
        ("ٱئْتُونِى", "ʔ iː t uː n iː"),
        ("ٱؤْتُمِنَ", "ʔ uː t u m i n"),
        ("ٱلِٱسْمُ", "ʔ a l i s m"),
        ("لْـَٔيْكَةِ", "ʔ a l ʔ a j k a h"),
        ("لْيَقْطَعْ", "l i j a q tˤ a ʕ"),
        ("رَّحِيمٌ", "r a ħ iː m"),
    ],
)
def test_starting(reciter, text, phones):
    assert reciter.phones(text) == phones


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("عَلِيمًا", "ʕ a l iː m aː"),
        ("مَآءً", "m aː ʔ aː"),
        ("هُدًى", "h u d aː"),
        ("رَحْمَةً", "r a ħ m a h"),
        ("رَحْمَتَ", "r a ħ m a t"),
        ("لَهُۥ", "l a h"),
        ("يُحْىِۦ", "j u ħ j iː"),
        ("هُوَ", "h uː"),
        ("أَنَا۠", "ʔ a n aː"),
        ("ثَمُودَا۟", "θ a m uː d"),
        ("لَنَسْفَعًۢا", "l a n a s f a ʕ aː"),
        ("بَ بِ بُ", "b a b i b u"),
    ],
)
def test_stopping(reciter, text, phones):
    assert reciter.phones(text) == phones


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("فِى ٱلْأَرْضِ", "f i l ʔ a r dˤ"),
        ("ثُمَّ ٱتَّخَذْتُمُ", "θ u m m a t t a x a ð t u m"),
        ("نُوحٌ ٱبْنَهُۥ", "n uː ħ u n i b n a h"),
        ("أَلَآ إِنَّ", "ʔ a l aː ʔ i n n"),
        ("أَنَا۠ خَيْرٌ", "ʔ a n a x a j r"),
        ("مِنْ الْمَدْرَسَةِ", "m i n a l m a d r a s a h"),
        ("لَكُمْ الْقَلَمُ", "l a k u m u l q a l a m"),
        ("كَتَبَتْ الْبِنْتُ", "k a t a b a t i l b i n t"),
    ],
)
def test_joining(reciter, text, phones):
    assert reciter.phones(text) == phones


@pytest.mark.parametrize(
    ("ref", "phones"),
    [
        ("2:72:4", "f a d d aː r a ʔ t u m"),
        ("2:245:14", "w a j a b s u tˤ"),
        ("3:144:10", "ʔ a f a ʔ i n"),
        ("7:145:18", "s a ʔ u r iː k u m"),
        ("11:41:6", "m a dʒ r eː h aː"),
        ("17:7:12", "l i j a s uː ʔ uː"),
        ("18:23:3", "l i ʃ a j ʔ"),
        ("19:1", "k aː f h aː j aː ʕ a j n sˤ aː d"),
        ("21:88:7", "n u n dʒ iː"),
        ("25:69:7-8", "f iː h iː m u h aː n aː"),
        ("39:7:13-14", "j a r dˤ a h u l a k u m"),
        ("39:69:7", "w a dʒ iː ʔ"),
        ("51:47:3", "b i ʔ a j d"),
        ("52:37:7", "ʔ a l m u sˤ a j tˤ i r uː n"),
        ("68:1:1-2", "n uː n w a l q a l a m"),
    ],
)
def test_special_words(reciter, ref, phones):
    assert reciter.phones(ref=ref, stops="verse") == phones


@pytest.mark.parametrize(
    ("text", "phones"),
    [
        ("مَنْ يَزْرَعْ يَحْصُدْ", "m a j j a z r a ʕ j a ħ sˤ u d"),
        ("طَالِبٌ بَارِعٌ مِنْ لُبْنَانَ", "tˤ aː l i b u m b aː r i ʕ u m m i l l u b n aː n"),
        ("لَهُ قَلَمٌ وَدَفْتَرٌ", "l a h uː q a l a m u w w a d a f t a r"),
        ("أَكْرَهُ كَسَلاً", "ʔ a k r a h u k a s a l aː"),
        ("هَذَا قَلَمِي وَأَنَا في الْبَيْتِ", "h aː ð aː q a l a m iː w a ʔ a n a f i l b a j t"),
        ("أُولَٰئِكَ طُلَّابٌ", "ʔ u l aː ʔ i k a tˤ u l l aː b"),
        ("لَكُنَّ دَفْتَرٌ", "l a k u n n a d a f t a r"),
        ("قالَ الْمُعَلِّمُ وَاسْتَمَعُوا", "q aː l a l m u ʕ a l l i m u w a s t a m a ʕ uː"),
        ("مَآذِنُ آمِنَةٌ", "m a ʔ aː ð i n u ʔ aː m i n a h"),
        ("أَعُوذُ بِاللهِ مِنَ الشَّيْطَانِ الرَّجِيمِ", "ʔ a ʕ uː ð u b i l l aː h i m i n a ʃ ʃ a j tˤ aː n i r r a dʒ iː m"),
        ("عَلَمَ", "ʕ a l a m"),
    ],
)
def test_drills_are_read_by_the_same_rules(reciter, text, phones):
    assert reciter.phones(text) == phones


def test_only_the_stem_takes_stress(reciter):
    phones = reciter.read("بِٱلْحَقِّ أَحَدٌ ٱللَّهُ").phones
    assert [phone.symbol for phone in phones if phone.clitic] == ["b", "i", "l", "i", "l"]


def test_phones_point_at_their_letters(reciter):
    text = "(1) قل هو الله احد"
    assert "".join(text[slice(*phone.span)] for phone in reciter.read(text).phones[:7]) == "ققلههوو"
    assert [tuple(phone.span) for phone in reciter.read("قُلْ").phones[:3]] == [(0, 1), (1, 2), (2, 3)]


def test_a_word_with_no_pause_keeps_its_ending():
    class ReadOn:
        @nutq.hookimpl(tryfirst=True)
        def nutq_g2p(self, words, context):
            from nutq_quran import nutq_g2p

            return nutq_g2p([attrs.evolve(word, pause=nutq.Pause.NONE) for word in words], context)

    engine = nutq.Engine([ReadOn()])
    assert engine.transcribe("رَحْمَةٌ\nلَهُۥ", "phones", mode="quran") == "r a ħ m a t u n _\nl a h uː _"


@pytest.mark.parametrize(
    ("entry", "phones"),
    [
        (nutq.Entry(spelling="زَيْدٌ"), "z a j d"),
        (nutq.Entry(respelling="زِيدْ"), "z iː d"),
        (nutq.Entry(phones="z eː d"), "z eː d"),
    ],
)
def test_another_plugins_dictionary_is_honoured(entry, phones):
    class Names:
        @nutq.hookimpl
        def nutq_lookup(self, word):
            return entry if word.text == "زيدد" else None

    assert str(nutq.Engine([Names()]).phonemize("زيدد", mode="quran")) == phones + " _"
