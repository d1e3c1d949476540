import pickle
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import numpy as np
import pytest
from attrs.exceptions import FrozenInstanceError
from hypothesis import example, given, settings
from hypothesis import strategies as st

import nutq

TEXT = "وَصَلَ الْقِطَارُ فِي 3 سَاعَاتٍ. هَلْ رَكِبْتَ؟"


def test_a_call_leaves_nothing_behind(engine):
    before = engine.say(TEXT).samples
    engine.say(ref="108:1", backend="diphone", rate=2, pitch=1.5, settings={"quran.munfasil": 2})
    assert np.array_equal(engine.say(TEXT).samples, before)
    assert np.array_equal(nutq.say(TEXT).samples, before)


def test_a_stream_is_the_speech_a_sentence_at_a_time(engine):
    chunks = list(engine.stream(TEXT))
    assert len(chunks) == 2
    assert np.array_equal(np.concatenate([chunk.samples for chunk in chunks]), engine.say(TEXT).samples)


def test_threads_share_an_engine(engine):
    calls = [{"text": TEXT}, {"ref": "112"}, {"text": "ذهب الولد", "backend": "diphone"}, {"ref": "1:1", "rate": 2}] * 3
    with ThreadPoolExecutor(6) as pool:
        together = list(pool.map(lambda call: engine.say(**call).samples, calls))
    assert all(
        np.array_equal(samples, engine.say(**call).samples) for samples, call in zip(together, calls, strict=True)
    )


def test_an_engine_travels_by_pickle():
    copy = pickle.loads(pickle.dumps(nutq.Engine(disable=["backend_diphone"])))
    with pytest.raises(nutq.OptionError, match="unknown back end"):
        copy.say(TEXT, backend="diphone")


def test_a_numbers_words_point_back_to_its_digits(engine):
    text = "قُلْ\nفِي 25 يَوْمًا"
    speech = engine.say(text)
    assert [text[slice(*word.span)] for word in speech.timings.words] == ["قُلْ", "فِي", "25", "25", "يَوْمًا"]
    assert all(a.end <= b.start + 1e-9 for a, b in pairwise(speech.timings.phones))
    assert speech.timings.phones[-1].end == pytest.approx(speech.duration, abs=1e-3)


def test_values_are_frozen(engine):
    with pytest.raises(FrozenInstanceError):
        engine.phonemize("قُلْ").phones[0].symbol = "k"


@pytest.mark.parametrize("quotation", ["﴿مَن يَعْمَلْ﴾", "﴾مَن يَعْمَلْ﴿", "﴿مَن يَعْمَلْ"])
def test_a_quotation_is_recited(engine, quotation):
    assert engine.transcribe(f"مَنْ يَعْمَلْ {quotation}\nمَنْ يَعْمَلْ", "phones").splitlines() == [
        "m a n j a ʕ m a l _ m a j j a ʕ m a l _",
        "m a n j a ʕ m a l _",
    ]


def test_a_quotation_may_run_over_lines_and_survives_normalizing(engine):
    text = "قَالَ: ﴿قُلْ هُوَ ٱللَّهُ أَحَدٌ\nمَن يَعْمَلْ﴾ مَنْ يَعْمَلْ"
    assert engine.transcribe(text, "phones").splitlines()[1] == "m a j j a ʕ m a l _ m a n j a ʕ m a l _"
    assert engine.transcribe(engine.normalize(text), "phones") == engine.transcribe(text, "phones")
    assert "no qualified reciter" in engine.say(text).notice


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        ({"text": " \n"}, nutq.InputError, "nothing to read"),
        ({"text": b"x"}, nutq.InputError, "must be a str"),
        ({"text": TEXT, "ref": "1"}, nutq.OptionError, "not both"),
        ({"text": TEXT, "rate": float("nan")}, nutq.OptionError, "rate must be a number from 0.25 to 4"),
        ({"text": TEXT, "voice": __file__}, nutq.VoiceError, "not a Nutq voice"),
        ({"ref": "18", "settings": {"quran.stops": "none"}}, nutq.InputError, "line 1, column 1: .* limit of 15"),
        ({"text": TEXT, "speed": 2}, TypeError, "speed"),
    ],
)
def test_bad_calls(engine, call, error, message):
    with pytest.raises(error, match=message):
        engine.say(**call)


ARABIC = st.integers(0x0621, 0x0655).map(chr)
ANY = st.integers(0, 0x10FFFF).map(chr)
SIGNS = st.sampled_from([*" \n\r.،؟﴿﴾۝0123٣/:-%ٱٰۖۚﷺ\u200f\ud800", "قُلْ ", "ٱللَّهُ ", "ال"])
TEXTS = st.lists(ARABIC | SIGNS | ANY, max_size=14).map("".join)


@pytest.mark.parametrize("mode", ["msa", "quran"])
@settings(derandomize=True, deadline=None, max_examples=100, database=None)
@given(text=TEXTS)
@example(text="\n\nقُلْ\r\n")
def test_any_text_is_spoken_or_refused(engine, mode, text):
    options = {"mode": mode, "on_warning": lambda _: None}
    try:
        speech = engine.say(text, **options)
    except nutq.InputError:
        return
    assert 0 < np.abs(speech.samples).max() < 1
    for tier in (speech.timings.words, speech.timings.phones):
        assert all(0 <= timing.span[0] <= timing.span[1] <= len(text) for timing in tier)
        assert all(a.span[0] <= b.span[0] for a, b in pairwise(tier))
    once = engine.normalize(text, **options).rstrip("\n")
    assert engine.normalize(once, **options) == once
