"""Interruptions, full disks and closed pipes, most with the command in a process of its own."""

import resource
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

NUTQ = [sys.executable, "-m", "nutq"]
LONG = "🦖 " + "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ.\n" * 1000


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "long.txt").write_text(LONG, encoding="utf-8")
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


def start(folder, *arguments, **options):
    command = [*NUTQ, *arguments, "-i", "../long.txt"]
    return subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_signal_keeps_the_earlier_file_and_leaves_nothing_else(folder, stop):
    (folder / "a.wav").write_bytes(b"earlier")
    with start(
        folder, "say", "-o", "a.wav", preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    ) as process:
        assert b"warning" in process.stderr.readline()
        time.sleep(0.3)
        process.send_signal(stop)
        assert process.stderr.read() == b""
    assert process.returncode in (128 + stop, -stop)
    assert contents(folder) == {"a.wav": b"earlier"}


@pytest.mark.parametrize("name", ["a.wav", "a.flac", "a.opus", "a.mp3"])
def test_a_full_disk_keeps_the_earlier_file(folder, cli, monkeypatch, name):
    monkeypatch.chdir(folder)
    (folder / name).write_bytes(b"earlier")
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (9000, limits[1]))
    try:
        full = cli("say", "--ref", "112", "-o", name)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert full.status == 2
    assert full.err.startswith(f"nutq: error: cannot write {name}")
    assert contents(folder) == {name: b"earlier"}


@pytest.mark.parametrize("arguments", [["phonemize", "-f", "json"], ["say", "-o", "-"]])
def test_a_closed_pipe_ends_quietly(folder, arguments):
    with start(folder, *arguments) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert process.stderr.read().count(b"\n") == 1
    assert process.returncode == 141


def test_a_killed_batch_resumes_with_the_same_samples(folder, cli):
    cli("say", "--ref", "78:1-16", "--each-verse", "-o", "whole")
    arguments = ["say", "--ref", "78:1-16", "--each-verse", "-o", str(folder)]
    with subprocess.Popen([*NUTQ, *arguments, "-j", "2"], stderr=subprocess.DEVNULL) as process:
        while process.poll() is None and len(list(folder.glob("*.wav"))) < 3:
            time.sleep(0.01)
        process.kill()
    first = (folder / "078001.wav").stat().st_ino
    assert cli(*arguments).status == 0
    assert (folder / "078001.wav").stat().st_ino == first
    assert {path.name: path.read_bytes() for path in folder.glob("*.wav")} == contents(Path("whole"))


def test_speech_too_long_for_wav_is_refused_beforehand(cli, monkeypatch):
    monkeypatch.setattr("nutq.cli.say.WAV_SAMPLES", 24000 * 5)
    result = cli("say", "--ref", "1", "-o", "a.wav")
    assert (result.status, Path("a.wav").exists()) == (2, False)
    assert "use .flac or .opus" in result.err
    assert cli("say", "--ref", "1:4", "-o", "a.wav").status == 0
