import csv
import json
import shutil
from pathlib import Path

import numpy as np
import pytest
from attrs import evolve

import nutq
from nutq.store import BUILT_IN_FILE
from nutq_compare.columns import best_values, columns_of
from nutq_compare.judges import character_error
from nutq_compare.measures import at_16_khz, cepstral_distortion, loudness, spectral_jump
from nutq_compare.ratings import Rating, opinions
from nutq_compare.runs import Run

TEXT = "مَرْحَبًا بِكُمْ"
FIELDS = ["duration_s", "first_sound_ms", "speed", "units", "joins", "backoffs", "spectral_jump_db", "loudness_lufs"]


@pytest.fixture(autouse=True)
def fewest_rounds(monkeypatch):
    """No test needs precise times."""
    monkeypatch.setattr("nutq_compare.runs._TIMING_SECONDS", 0)


def test_the_table_fits_80_columns_and_says_why_one_cannot_run(cli):
    result = cli("compare", TEXT)
    lines = result.out.splitlines()
    assert result.status == 0
    assert max(map(len, lines)) <= 80
    assert [line.split()[0] for line in lines[2:5]] == ["diphone", "formant", "polyphone"]
    assert "unitsel    cannot run: the unitsel back end needs a recorded voice" in result.out
    assert sum(line.endswith(" Hz") and "█" in line for line in lines) >= 2


def test_only_what_is_measured_alike_is_ranked_and_not_within_its_noise():
    runs = [Run(name, None, figures=dict.fromkeys(FIELDS, value)) for name, value in (("a", 100), ("b", 95), ("c", 50))]
    best = {column.key: best_values(column, runs) for column in columns_of(runs)}
    assert {key: values for key, values in best.items() if values} == {"first_sound_ms": {"50"}, "speed": {"100", "95"}}
    assert not any(best_values(column, runs[:2]) for column in columns_of(runs))


def test_the_fields_of_csv_and_json(cli):
    (row,) = json.loads(cli("compare", TEXT, "-b", "diphone", "-f", "json").out)
    assert list(row) == ["backend", "voice", *FIELDS, "error"]


def test_the_jump_does_not_depend_on_where_units_are_labelled(engine):
    class Unlabelled:
        @nutq.hookimpl
        def nutq_backends(self):
            synthesize = engine.backends["diphone"].synthesize
            return [nutq.Backend("unlabelled", "", lambda *arguments: evolve(synthesize(*arguments), units=()))]

    labelled, unlabelled = (nutq.Engine([Unlabelled()]).say(TEXT, backend=name) for name in ("diphone", "unlabelled"))
    assert spectral_jump(labelled) == spectral_jump(unlabelled) > 0


def test_a_name_that_looks_like_a_formula_stays_text_in_csv(cli):
    shutil.copy(BUILT_IN_FILE, "=1+1.voice")
    out = cli("compare", TEXT, "-b", "diphone", "-v", "=1+1.voice", "-f", "csv").out
    (row,) = csv.DictReader(out.splitlines())
    assert (row["backend"], row["voice"], float(row["loudness_lufs"]) < 0) == ("diphone", "'=1+1.voice", True)


def test_a_narrow_window_loses_no_figure(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "44")
    out = cli("compare", TEXT, "-b", "diphone", "-b", "polyphone").out
    assert max(map(len, out.splitlines())) <= 44
    assert "…" not in out


def test_json_and_csv_hold_the_same_figures(cli, engine):
    arguments = ("compare", TEXT, "-b", "unitsel", "-b", "diphone", "-v", "builtin", "-v", "female", "-f")
    failed, _, _, ran = json.loads(cli(*arguments, "json").out)
    assert "recorded voice" in failed["error"]
    assert ran["voice"] == "female"
    assert ran["units"] == len(engine.say(TEXT, backend="diphone", voice="female").units)
    assert list(csv.DictReader(cli(*arguments, "csv").out.splitlines()))[-1]["units"] == str(ran["units"])


def test_a_back_end_is_nearest_to_its_own_recording_even_at_another_rate(cli, engine):
    engine.say(TEXT, backend="formant", rate=0.7).save("reference.flac")
    rows = json.loads(
        cli("compare", TEXT, "-b", "formant", "-b", "diphone", "--reference", "reference.flac", "-f", "json").out
    )
    assert rows[0]["mcd_db"] < 0.7 * rows[1]["mcd_db"]


def test_distortion_from_itself_is_nothing(engine):
    samples = at_16_khz(engine.say(TEXT))
    assert cepstral_distortion(samples, samples) == pytest.approx(0, abs=1e-3)


def test_a_full_scale_tone_of_1_khz_is_minus_3_lufs(engine):
    tone = np.sin(2 * np.pi * 997 * np.arange(32000) / 16000)
    assert loudness(evolve(engine.say(TEXT), samples=tone, sample_rate=16000)) == pytest.approx(-3.01, abs=0.15)


def test_character_error_ignores_marks_spaces_and_hamza_seats():
    assert character_error("أَكَلَ الْوَلَدُ", "اكل الولد.") == 0
    assert character_error("كِتَابٌ", "كتب") == 25


def test_the_blind_test_hides_names_until_the_end_and_gathers_ratings(cli, monkeypatch):
    monkeypatch.setenv("PATH", "")
    arguments = ("compare", f"{TEXT}. {TEXT}", "-b", "diphone", "-b", "formant", "--blind")
    out = cli(*arguments, stdin=b"4\nr\n9\n4\n4\n4\n").out
    asking, results = out.rsplit("Rating (1-5, r, q):", 1)
    assert "diphone" not in asking
    assert "4.00  ± 0.00" in results
    cli(*arguments, stdin=b"1\nq\n")
    assert len(json.loads(Path("ratings.json").read_text(encoding="utf-8"))["ratings"]) == 5


def test_the_confidence_interval_is_students():
    (opinion,) = opinions([Rating("a", "", score) for score in (1, 2, 3, 4, 5, 3)])
    assert (opinion.mean, opinion.margin) == (3, pytest.approx(2.571 * (2 / 6) ** 0.5, abs=0.005))
