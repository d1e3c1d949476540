from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import soundfile

from nutq import OptionError
from nutq.batch import save_each

TEXTS = {"a.wav": "قُلْ", "b.wav": "...", "c.flac": "نَامَ"}


def test_a_failure_is_reported_and_the_others_are_kept(engine, tmp_path):
    with ThreadPoolExecutor(2) as pool:
        outcomes = list(save_each(TEXTS, tmp_path, engine=engine, executor=pool))
    assert [bool(outcome.error) for outcome in outcomes] == [False, True, False]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.wav", "c.flac"]
    assert np.abs(soundfile.read(tmp_path / "c.flac")[0] - engine.say("نَامَ").samples).max() < 1e-4


@pytest.mark.parametrize("suffix", ["wav", "flac", "opus", "mp3"])
def test_a_file_is_reused_only_for_the_same_text_and_options(engine, tmp_path, suffix):
    def reused(text, **options):
        return next(save_each({f"a.{suffix}": text}, tmp_path, engine=engine, **options)).reused

    assert [reused("قُلْ"), reused("قُلْ"), reused("قُمْ"), reused("قُمْ", rate=2)] == [False, True, False, False]


def test_a_name_cannot_leave_the_folder(engine, tmp_path):
    with pytest.raises(OptionError, match="leads outside"):
        list(save_each({"../a.wav": "قُلْ"}, tmp_path, engine=engine))


def test_each_line_skips_blanks_and_lists_failures_by_their_line(cli):
    result = cli("say", "--each-line", "-o", "clips", stdin="قُلْ\n\n؟؟\nنَامَ\n".encode())
    assert result.status == 2
    assert result.err.startswith("nutq: error: line 3: nothing to read")
    assert sorted(path.name for path in Path("clips").iterdir()) == ["0001.wav", "0003.wav"]


def test_each_verse_names_files_by_sura_and_verse(cli):
    assert cli("say", "--ref", "108", "--each-verse", "--type", "flac", "-o", "v").status == 0
    assert sorted(path.name for path in Path("v").iterdir()) == [f"10800{verse}.flac" for verse in range(4)]


def test_a_line_inside_a_quotation_is_still_recited(cli, engine):
    cli("say", "--each-line", "-o", "clips", stdin="﴿قُلْ هُوَ ٱللَّهُ أَحَدٌ\nٱللَّهُ ٱلصَّمَدُ﴾".encode())
    assert soundfile.info("clips/0002.wav").frames == len(engine.say(ref="112:2").samples)


def test_files_of_an_earlier_text_are_pointed_out(cli):
    cli("say", "--each-line", "-o", "\udcd5", stdin="قُلْ\nقُمْ\nنَمْ".encode())
    errors = cli("say", "--each-line", "-o", "\udcd5", stdin="قُلْ\n؟".encode()).err
    assert "0002.wav is left as an earlier run made it" in errors
    assert "such as 0003.wav" in errors
