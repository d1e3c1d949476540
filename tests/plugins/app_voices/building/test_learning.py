"""What a voice learns of its speaker and their room, from speech whose true values are known."""

from pathlib import Path

import numpy as np
import pytest
import soundfile

from nutq.store import BUILT_IN_FILE
from nutq.voices import open_voice
from nutq.voices.format import Glottis, Habits, read_archive, write_derived
from nutq_voices.building.alignment import Alignment
from nutq_voices.building.builder import Builder
from nutq_voices.building.habits import learn_habits, predicted_sounds
from nutq_voices.building.lattice import Node
from nutq_voices.building.request import BuildRequest

NEW = "سَمِعَ الْمُعَلِّمُ كَلَامَ الْوَلَدِ فِي الصَّبَاحِ"


def build(engine, folder, **options):
    builder = Builder(engine, BuildRequest(folder, folder / "mine.voice", jobs=1, **options), lambda *_: None, print)
    builder.build()
    return folder / "mine.voice", dict(builder.left_out)


@pytest.fixture(scope="module")
def slow_speaker(engine, spoken_sentences, tmp_path_factory):
    """A slow, lively speaker with a short vocal tract."""
    folder = tmp_path_factory.mktemp("slow")
    write_derived(folder / "speaker", source="", pitch=130, tract=1.1, glottis=Glottis(), pitch_range=1.4)
    for number, text in enumerate(list(spoken_sentences)[:8]):
        engine.say(text, voice=folder / "speaker", rate=0.7).save(folder / f"تسجيل {number}.wav")
        (folder / f"تسجيل {number}.txt").write_text(text, encoding="utf-8")
    return build(engine, folder)[0]


def test_a_voice_keeps_its_speakers_pace_and_pitch_range(engine, slow_speaker):
    voice = open_voice(slow_speaker)
    assert engine.say(NEW, voice=slow_speaker).duration == pytest.approx(engine.say(NEW, rate=0.7).duration, rel=0.08)
    assert voice.habits("msa").pitch_range == pytest.approx(1.4, abs=0.2)
    assert voice.habits("quran") == Habits()


def test_it_keeps_their_tract_their_rate_and_their_high_band(slow_speaker):
    voice = open_voice(slow_speaker)
    assert read_archive(slow_speaker)[0]["prior"]["tract"] == pytest.approx(1.1, abs=0.03)
    assert voice.recordings.sample_rate == 24000
    assert {"t", "a"} <= set(voice.high_band)


def test_a_speaker_like_nutq_has_no_habits_to_speak_of(recorded_voice):
    voice = open_voice(recorded_voice)
    assert np.median(list(voice.habits("msa").durations.values())) == pytest.approx(1, abs=0.08)
    assert (voice.habits("msa").pitch_range, voice.reverberance) == (pytest.approx(1, abs=0.15), 0)


def test_a_recitation_keeps_the_ratios_of_its_counts(engine):
    predicted = predicted_sounds(engine.plan(ref="2:255"))
    seconds = [sound.seconds * {"aː": 1.6, "s": 2}.get(sound.name, 1.2) for sound in predicted]
    nodes = tuple(Node(sound.name, 0, ()) for sound in predicted)
    edges = np.cumsum([0, *seconds])
    factors = learn_habits([(predicted, Alignment(nodes, edges, edges[1:], edges[1:]), np.zeros(1))]).durations
    assert len({factors[phone] for phone in ("a", "aː", "iː", "uː", "m", "n")}) == 1
    assert 1.2 < factors["aː"] < 1.6
    assert factors["s"] > factors["k"]


@pytest.fixture(scope="module")
def echoing_corpus(engine, spoken_sentences, tmp_path_factory):
    """A folder of recordings in a hall, with the voice that they make, and its TextGrids in `grids`."""
    folder = tmp_path_factory.mktemp("hall")
    for number, (text, speech) in enumerate(list(spoken_sentences.items())[:7]):
        seconds = np.arange(speech.sample_rate // 2) / speech.sample_rate
        hall = 0.012 * np.random.default_rng(0).normal(size=len(seconds)) * 10 ** (-3 * seconds / 0.8)
        hall[0] = 1
        size = len(speech.samples) + len(hall)
        samples = np.fft.irfft(np.fft.rfft(speech.samples, size) * np.fft.rfft(hall, size), size)
        soundfile.write(folder / f"{number}.wav", samples / np.abs(samples).max(), speech.sample_rate)
        (folder / f"{number}.txt").write_text(text, encoding="utf-8")
    assert build(engine, folder, export=folder / "grids")[1] == {}
    return folder


def test_a_reverberant_voice_takes_its_closures_from_the_prior(echoing_corpus):
    def depth_of_closure(points):
        return points[0, 0, 0] - points[1, -1, 0]

    voice = open_voice(echoing_corpus / "mine.voice")
    assert voice.reverberance > 0.7
    dry = depth_of_closure(open_voice(BUILT_IN_FILE).mean("ata", 0, 1).points)
    recorded = depth_of_closure(voice.unit("ata", 0, 1).points)
    assert depth_of_closure(voice.units("ata", [0, 1])[0].points) > (dry + recorded) / 2 > recorded


def test_its_own_textgrids_are_believed_and_another_recordings_are_not(engine, echoing_corpus, tmp_path):
    for path in echoing_corpus.glob("[0-9]*"):
        (tmp_path / path.name).write_bytes(path.read_bytes())
    grids = {path.name: path.read_text(encoding="utf-8") for path in (echoing_corpus / "grids").iterdir()}
    shortest = min(grids, key=lambda name: soundfile.info(tmp_path / Path(name).with_suffix(".wav")).duration)
    wrong = next(name for name in sorted(grids) if name != shortest)
    for name, grid in (grids | {wrong: grids[shortest]}).items():
        (tmp_path / name).write_text(grid, encoding="utf-8")
    _, left_out = build(engine, tmp_path, averaged=True, export=tmp_path / "again")
    assert list(left_out) == [wrong.replace(".TextGrid", ".wav")]
    again = {path.name: path.read_text(encoding="utf-8") for path in (tmp_path / "again").iterdir()}
    assert again == {name: grid for name, grid in grids.items() if name != wrong}
