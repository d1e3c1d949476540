"""Voices built from Nutq's own speech, whose boundaries are known."""

import csv
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
import soundfile
import soxr

from nutq.labels.textgrid import Interval, format_textgrid, parse_textgrid
from nutq.phonology import realize
from nutq.voices import open_voice
from nutq.voices.archive import read_archive
from nutq_voices.building.builder import Builder
from nutq_voices.building.cache import BuildCache
from nutq_voices.building.request import BuildRequest


def tiers_of(path):
    tiers = parse_textgrid(path.read_text(encoding="utf-8"), path.name)
    return {name: [interval for interval in tier if interval.text] for name, tier in tiers.items()}


def test_nine_boundaries_in_ten_fall_within_25_ms(engine, spoken_sentences, recorded_voice):
    errors = []
    for number, (text, speech) in enumerate(spoken_sentences.items()):
        durations = [phone.end - phone.start for phone in speech.timings.phones]
        sounds = realize(engine.phonemize(text).phones, durations)[1:-1]
        found = tiers_of(recorded_voice.parent / f"grids/{number:02}.TextGrid")["phones"]
        true = speech.timings.phones[0].start + np.cumsum([0, *(sound.duration for sound in sounds)])
        edges = np.array([found[0].start, *(interval.end for interval in found)])
        same = [interval.text for interval in found] == [sound.name for sound in sounds]
        errors += list(np.abs(edges - true) if same else np.abs(edges - true[:, None]).min(axis=1))
    assert np.mean(np.array(errors) <= 0.025) >= 0.9


def test_the_unit_table_has_the_papers_features(cli, recorded_voice):
    rows = list(csv.DictReader(cli("voice", "info", recorded_voice, "--units").out.splitlines()))
    expected = {"phone": "a", "left": "ð", "right": "h", "position_in_word": "medial", "part_of_speech": "VERB"}
    assert expected.items() <= rows[1].items()
    assert (rows[1]["position_in_sentence"], rows[1]["words_left"], len(rows[1])) == ("initial", "5", 32)

    def median(phone, column):
        return np.median([float(row[column]) for row in rows if row["phone"] == phone])

    assert median("aː", "f1") > median("iː", "f1") + 150
    assert median("iː", "f2") > median("uː", "f2") + 800
    assert median("aː", "energy_db") > median("f", "energy_db") + 10
    assert median("aː", "f0") == pytest.approx(open_voice(recorded_voice).pitch, rel=0.15)


def test_bad_files_are_listed_and_any_rate_or_channel_count_is_taken(cli, corpus, small_corpus, spoken_sentences):
    folder, texts = small_corpus, list(spoken_sentences)
    (folder / "00.wav").write_text("not audio")
    soundfile.write(folder / "01.wav", np.zeros(16000), 16000)
    shutil.copy(corpus / "12.wav", folder / "02.wav")
    soundfile.write(folder / "03.wav", spoken_sentences[texts[3]].samples[:4000], 16000)
    soundfile.write(folder / "04.wav", np.random.default_rng(0).normal(0, 0.1, 48000), 16000)
    stereo = np.tile(soxr.resample(spoken_sentences[texts[5]].samples, 16000, 44100)[:, None], 2)
    soundfile.write(folder / "05.wav", stereo, 44100)

    result = cli("voice", "build", "corpus", "--averaged", "-o", "mine", "-j", "1")
    reasons = dict(line.removeprefix("nutq: left out ").split(": ")[:2] for line in result.err.splitlines())
    assert reasons == {"00.wav": "unreadable", "01.wav": "silent"} | {f"0{n}.wav": "mismatched" for n in (2, 3, 4)}
    assert open_voice(Path("mine")).kind == "averaged"
    assert read_archive(Path("mine"))[1]["means/tokens"].min() >= 10
    assert cli("say", "قُلْ", "-v", "mine", "-o", "a.wav").status == 0


def test_a_corrected_textgrid_is_read_back(cli, small_corpus, recorded_voice):
    grids = Path(shutil.copytree(recorded_voice.parent / "grids", "grids"))
    tiers = tiers_of(grids / "00.TextGrid")
    first, second = tiers["phones"][:2]
    tiers["phones"][:2] = [Interval(first.start, first.end + 0.013, "z"), second._replace(start=first.end + 0.013)]
    corrected = format_textgrid(tiers, soundfile.info(small_corpus / "00.wav").duration)
    (grids / "00.TextGrid").write_text(corrected, encoding="utf-16")

    options = ("--textgrids", "grids", "--export-textgrids", "grids", "-j", "1")
    assert cli("voice", "build", small_corpus, "-o", "mine", *options).err.endswith("and were not replaced\n")
    row = next(csv.DictReader(cli("voice", "info", "mine", "--units").out.splitlines()))
    assert (row["phone"], float(row["end"])) == ("z", pytest.approx(first.end + 0.013, abs=2e-4))
    assert (grids / "00.TextGrid").read_text(encoding="utf-16") == corrected


def test_a_stop_in_mid_verse_is_found(cli, engine):
    Path("verses").mkdir()
    for verse in range(1, 8):
        stops = "word" if verse == 2 else "verse"
        engine.say(ref=f"1:{verse}", settings={"quran.stops": stops}).save(f"verses/00100{verse}.flac")
    assert cli("voice", "build", "verses", "-o", "mine", "--export-textgrids", "grids", "-j", "1").err == ""
    sounds = " ".join(interval.text for interval in tiers_of(Path("grids/001002.TextGrid"))["phones"])
    assert sounds == "ʔ a l ħ a m d ə l i lː aː h rˤ ɑ bː ə ʔ a l ʕ aː l a m iː n"


def test_an_interrupted_build_resumes_to_the_same_voice(engine, small_corpus, tmp_path):
    def interrupt(step, done, total):
        if step == "measuring" and done == 3:
            raise KeyboardInterrupt

    def cached():
        return {path: path.stat().st_mtime_ns for path in BuildCache.for_voice(request.output).folder.rglob("*.npz")}

    whole, request = (BuildRequest(small_corpus, tmp_path / name) for name in ("whole", "resumed"))
    Builder(engine, whole, lambda *_: None, print).build()
    with pytest.raises(KeyboardInterrupt):
        Builder(engine, request, interrupt, print).build()
    assert not request.output.exists()
    before, kept = cached(), []
    Builder(
        engine, request, lambda step, done, _: done or kept.append(before.items() <= cached().items()), print
    ).build()
    assert len(before) > len(list(small_corpus.glob("*.wav")))
    assert kept == [True]
    assert not cached()
    assert request.output.read_bytes() == whole.output.read_bytes()


def test_a_flat_start_needs_no_model(engine, small_corpus, tmp_path):
    request = BuildRequest(small_corpus, tmp_path / "mine", averaged=True, flat_start=True, pitch=150, jobs=1)
    assert Builder(engine, request, lambda *_: None, print).build().used >= 11
    assert open_voice(request.output).pitch == 150


@pytest.mark.parametrize("right", [0, 5])
def test_wrong_texts_are_found_even_when_they_are_most(cli, small_corpus, spoken_sentences, right):
    texts = list(spoken_sentences)[: len(list(small_corpus.glob("*.wav")))]
    shifted = [*texts[:right], *texts[right + 1 :], texts[right]]
    (small_corpus / "metadata.csv").write_text(
        "".join(f"{n:02}|{text}\n" for n, text in enumerate(shifted)), encoding="utf-8"
    )
    result = cli("voice", "build", "corpus", "--averaged", "-o", "mine", "-j", "1")
    assert re.findall(r"left out (\d+)", result.err) == [f"{number:02}" for number in range(right, len(texts))]
    assert result.status == (0 if right else 2)


def test_a_failed_build_lists_what_it_left_out_and_keeps_an_earlier_voice(cli, recorded_voice):
    Path("a.wav").write_text("audio")
    shutil.copy(recorded_voice, "mine")
    assert "left out a.wav: no text" in cli("voice", "build", ".", "-o", "mine", "-j", "1").err
    assert Path("mine").read_bytes() == recorded_voice.read_bytes()
    assert "exists and is not a voice" in cli("voice", "build", ".", "-o", "a.wav").err
    assert "holds no TextGrid" in cli("voice", "build", ".", "-o", "mine", "--textgrids", ".").err
    assert "writes a .csv file" in cli("voice", "info", "--units", "mine").err
