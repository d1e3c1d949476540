import json
from pathlib import Path

import pytest
import soundfile
import webvtt
from praatio import textgrid

from nutq import InputError
from nutq.labels.textgrid import Interval, format_textgrid, parse_textgrid
from nutq.labels.timings import Timeline, timings_writer

TEXT = "نَامَ.\nفِي 25 يَوْمًا"
TYPED = ["نَامَ", "فِي", "25", "يَوْمًا"]


@pytest.fixture
def timings(cli):
    def write(name):
        assert cli("say", TEXT, "-o", "a.wav", "--timings", name).status == 0
        return name

    return write


def test_json_ties_every_tier_to_the_text_and_the_audio(timings):
    document = json.loads(Path(timings("a.json")).read_text(encoding="utf-8"))
    assert [TEXT[slice(*word["span"])] for word in document["words"]] == [*TYPED[:3], *TYPED[2:]]
    assert document["syllables"][0]["text"] == "naːm"
    assert document["phones"][-1]["end"] == pytest.approx(soundfile.info("a.wav").duration, abs=1e-3)


def test_the_textgrid_opens_in_praatio(timings):
    grid = textgrid.openTextgrid(timings("a.TextGrid"), includeEmptyIntervals=False)
    assert grid.tierNames == ("source", "words", "syllables", "phones")
    assert [entry.label for entry in grid.getTier("source").entries] == TYPED
    assert grid.validate()


def test_subtitles_open_in_webvtt_py(timings):
    for cues in (webvtt.read(timings("a.vtt")), webvtt.from_srt(timings("a.srt"))):
        assert [cue.text for cue in cues] == TYPED
        assert cues[0].start == "00:00:00.050"


def test_markup_in_a_cue_stays_text(engine):
    timeline = Timeline("<b>&")
    list(timeline.record([engine.say("قُلْ")]))
    assert "\n&lt;b&gt;&amp;\n" in timings_writer(Path("a.vtt"))(timeline)
    assert "<" not in timings_writer(Path("a.srt"))(timeline)


def test_our_parser_reads_the_long_and_the_short_form(tmp_path):
    tiers = {"words": [Interval(0, 0.5, ""), Interval(0.5, 1, 'a "b" [1] 2')]}
    (tmp_path / "long").write_text(format_textgrid(tiers, 1), encoding="utf-8")
    textgrid.openTextgrid(tmp_path / "long", True).save(tmp_path / "short", "short_textgrid", True)
    for name in ("long", "short"):
        assert parse_textgrid((tmp_path / name).read_text(encoding="utf-8"), name) == tiers


def test_a_cut_off_textgrid_names_the_line():
    with pytest.raises(InputError, match=r"a\.TextGrid, line 16: expected a number"):
        parse_textgrid("\n".join(format_textgrid({"words": []}, 1).splitlines()[:16]), "a.TextGrid")
