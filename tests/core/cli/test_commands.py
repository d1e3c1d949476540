import io
import json
import subprocess
import sys
import wave
from pathlib import Path

import pytest
import soundfile

TEXT = "ذَهَبَ الْوَلَدُ"


@pytest.mark.parametrize(
    "command", ["", "say", "phonemize", "normalize", "check", "explain", "compare", "plugins", "serve", "voice build"]
)
def test_help_shows_an_example(cli, command):
    result = cli(*command.split(), "--help")
    assert result.status == 0
    assert f"examples:\n  nutq {command}" in result.out


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["say", "", "-o", "a.wav"], "nothing to read"),
        (["say", "... ؟", "-o", "a.wav"], "nothing to read"),
        (["phonemize", "\n\n"], "nothing to read"),
        (["say", TEXT, "--mode", "koran"], "unknown mode 'koran'; did you mean 'quran'?"),
        (["say", TEXT, "-b", "difone"], "unknown back end 'difone'; did you mean 'diphone'?"),
        (["say", TEXT, "-v", "bultin"], "unknown voice 'bultin'; did you mean 'builtin'?"),
        (["say", TEXT, "-v", "gone.voice"], "there is no such file"),
        (["say", TEXT, "--set", "quran.stop=verse"], "did you mean 'quran.stops'?"),
        (["say", TEXT, "--set", "quran.stops=verses"], "not 'verses'; did you mean 'verse'?"),
        (["say", TEXT, "--set", "quran.stops"], "NAME=VALUE"),
        (["say", TEXT, "--rate", "9"], "rate must be a number from 0.25 to 4"),
        (["say", TEXT, "--ouput", "a.wav"], "did you mean '--output'?"),
        (["say", "--ref", "115"], "114"),
        (["say", "--ref", "1", "-i", "a.txt"], "not both"),
        (["say", "-i", "a.txt"], "cannot read a.txt"),
        (["say", TEXT, "-o", "no/a.wav"], "the folder no does not exist"),
        (["say", TEXT, "-o", "."], "it is a folder"),
        (["say", TEXT, "-o", "a.wav", "--timings", "no/a.json"], "the folder no does not exist"),
        (["say", TEXT, "-o", "new/"], "it names a folder"),
        (["say", TEXT, "--type", "mp3", "-o", "a"], "go with --each-line"),
        (["say", TEXT, "--each-line"], "add -o DIR"),
        (["say", TEXT, "--each-verse", "-o", "x"], "needs --ref"),
        (["say", TEXT, "--dictionary", "my.txt"], "no such file"),
        (["phonemize", TEXT, "--format", "jsn"], "did you mean 'json'?"),
        (["compare", TEXT, "-b", "formnt"], "did you mean 'formant'?"),
        (["plugins", "--disable", "frontend_mas"], "did you mean 'frontend_msa'?"),
        (["sya"], "did you mean 'say'?"),
    ],
)
def test_bad_input_is_one_line_and_writes_nothing(cli, arguments, message):
    result = cli(*arguments)
    assert (result.status, result.out, result.err.count("\n")) == (2, "", 1)
    assert message in result.err
    assert not list(Path().iterdir())


@pytest.mark.parametrize("command", ["phonemize", "normalize"])
def test_one_line_comes_out_for_each_that_goes_in(cli, command):
    lines = cli(command, stdin=f"\n{TEXT}. {TEXT}\r\n \n7\n\n".encode()).out.split("\n")[:-1]
    assert [bool(line) for line in lines] == [False, True, False, True, False]


def test_every_source_of_text_reads_alike(cli):
    Path("a.txt").write_bytes(TEXT.encode("cp1256"))
    piped = TEXT.encode("utf-16")
    results = {
        cli("phonemize", "-f", "phones", *source, stdin=piped)
        for source in (TEXT.split(), ["-i", "a.txt"], ["-i", "-"], [])
    }
    assert results == {(0, "ð a h a b a l w a l a d _\n", "")}


def test_the_output_never_replaces_the_input(cli):
    Path("book").write_text(TEXT, encoding="utf-8")
    assert "would replace the input" in cli("say", "-i", "book", "-o", "./book").err
    assert Path("book").read_text(encoding="utf-8") == TEXT


def test_warnings_give_the_place_and_stay_off_stdout(cli):
    result = cli("phonemize", "-f", "phones", f"{TEXT}\nقُلْ 🦖")
    assert result.out.splitlines()[1].startswith("q u l")
    assert "nutq: warning: line 2, column 6: " in result.err


def test_with_no_player_it_says_where_it_saved_and_overwrites_nothing(cli, monkeypatch):
    monkeypatch.setenv("PATH", "")
    Path("nutq.wav").write_text("mine")
    assert "nutq-2.wav" in cli("say", TEXT).err
    assert Path("nutq.wav").read_text() == "mine"
    assert soundfile.info("nutq-2.wav").duration > 1


def test_wav_on_stdout_in_an_ascii_locale(engine):
    command = [sys.executable, "-m", "nutq", "say", TEXT, "-o", "-"]
    audio = subprocess.run(command, capture_output=True, check=True, env={"LC_ALL": "C", "PYTHONUTF8": "0"}).stdout
    with wave.open(io.BytesIO(audio)) as sound:
        assert sound.getnframes() == len(engine.say(TEXT).samples)


def test_plugins_lists_packages_hooks_offers_and_settings(cli):
    listing = cli("plugins", "--disable", "backend_diphone").out
    for expected in ("frontend_quran  nutq ", "nutq_g2p", "polyphone:", "quran.stops:", "(default: marks)", "disabled"):
        assert expected in listing


def test_check_points_at_each_error_and_exits_1(cli):
    assert cli("check", TEXT) == (0, "", "")
    text = f"{TEXT}\nهَذَا كِتًابُ"
    report = cli("check", text)
    assert report.status == 1
    assert report.out.startswith("line 2, column ")
    assert report.out.splitlines()[2] == "     ^"
    assert json.loads(cli("check", text, "-f", "json").out)[0]["line"] == 2


def test_explain_names_each_stage_and_its_plugin(cli):
    out = cli("explain", "هذا في 3 ساعات").out
    for stage in ("normalized", "numbers", "dictionary", "vowels", "phones"):
        assert f"{stage}  frontend_msa\n" in out
    assert "units  backend_polyphone" in out


@pytest.mark.parametrize("columns", [30, 80])
def test_explain_names_rules_in_words_and_fits_the_window(cli, monkeypatch, columns):
    from rich.cells import cell_len

    monkeypatch.setenv("COLUMNS", str(columns))
    out = cli("explain", "--ref", "108:1").out
    assert all(word in out for word in ("غنة", "منفصل", "hamza,", "counts"))
    assert "\x1b" not in out
    assert max(map(cell_len, out.splitlines())) <= columns


def test_explain_colours_in_a_terminal_unless_told_not_to(cli, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    monkeypatch.setenv("TERM", "xterm")
    assert "\x1b[31m" in cli("explain", "--ref", "108:1").out
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b[31m" not in cli("explain", "--ref", "108:1").out
