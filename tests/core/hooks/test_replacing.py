"""Each stage can be replaced alone, by a plugin with no packaging."""

import numpy as np
from attrs import evolve

import nutq
from nutq import Entry, Phone, hookimpl


def test_normalization(engine):
    class Shorthand:
        @hookimpl
        def nutq_normalize(self, words):
            return [evolve(word, text="شُكْرًا") if word.text == "thx" else word for word in words]

    assert nutq.Engine([Shorthand()]).normalize("thx 3 كُتُبٍ") == engine.normalize("شُكْرًا 3 كُتُبٍ")


def test_numbers(engine):
    class Dozens:
        @hookimpl
        def nutq_spell_numbers(self, words):
            return [evolve(word, text="دَسْتَةٌ") if word.text == "12" else word for word in words]

    dozens = nutq.Engine([Dozens()])
    assert str(dozens.phonemize("لَكَ 12")) == "l a k a d a s t a h _"
    assert dozens.phonemize("لَكَ 12").words[1].span == (5, 7)
    assert dozens.normalize("13") == engine.normalize("13")


def test_the_exception_dictionary(engine):
    class Names:
        @hookimpl
        def nutq_lookup(self, word):
            return Entry(phones="g oː g i l") if word.text == "جوجل" else None

    assert str(nutq.Engine([Names()]).phonemize("هذا جوجل")) == "h aː ð aː g oː g i l _"
    assert "g" not in str(engine.phonemize("هَذَا جُوجِل"))


def test_g2p():
    class Babble:
        @hookimpl
        def nutq_g2p(self, words):
            return [Phone(symbol, index, word.span) for index, word in enumerate(words) for symbol in "ba"]

    babble = nutq.Engine([Babble()])
    assert str(babble.phonemize("كَتَبَ، 21")) == "b a _ b a b a _"
    assert [timing.text for timing in babble.say("كَتَبَ").timings.syllables] == ["ba"]


def test_the_back_end(engine):
    def hum(utterance, prosody, context):
        return nutq.Waveform(np.sin(2 * np.pi * 440 * np.arange(0, sum(prosody.durations), 1 / 22050)), 22050)

    class Hum:
        @hookimpl
        def nutq_backends(self):
            return [nutq.Backend("hum", "one tone", hum)]

    speech = nutq.Engine([Hum()]).say("كَتَبَ", backend="hum")
    assert speech.sample_rate == 22050
    assert abs(np.abs(np.fft.rfft(speech.samples)).argmax() / speech.duration - 440) < 3
    assert [p.text for p in speech.timings.phones] == [p.text for p in engine.say("كَتَبَ").timings.phones]


def test_chained_hooks_run_last_plugin_first_unless_they_ask_otherwise():
    def appending(letter, **order):
        class Appender:
            name = letter

            @hookimpl(**order)
            def nutq_restore_vowels(self, words):
                return [evolve(word, text=word.text + letter) for word in words]

        return Appender()

    plugins = [appending("a", tryfirst=True), appending("b"), appending("c"), appending("d", trylast=True)]
    assert nutq.Engine(plugins).normalize("قُلْ") == "قُلْacbd"


def test_a_new_mode_with_a_setting_needs_only_g2p():
    vowel = nutq.Setting("chant.vowel", "a", "the vowel", choices=("a", "u"))

    class Chant:
        @hookimpl
        def nutq_modes(self):
            return [nutq.Mode("chant", "la la la", brackets="<>")]

        @hookimpl
        def nutq_settings(self):
            return [vowel]

        @hookimpl
        def nutq_g2p(self, words, context):
            if context.mode == "chant":
                return [Phone(s, i, word.span) for i, word in enumerate(words) for s in ("l", context.setting(vowel))]
            return None

    chant = nutq.Engine([Chant()])
    assert str(chant.phonemize("x y", mode="chant", settings={"chant.vowel": "u"})) == "l u l u _"
    assert str(chant.phonemize("قُلْ <x>")) == "q u l _ l a _"
