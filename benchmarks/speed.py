"""Nutq's speed and memory beside the peers that are installed, in one run. Each figure comes from a fresh process.

python benchmarks/speed.py [speech] [start] [scale] [quran]
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
import wave
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from nutq.script import strip_marks

Row = tuple[str, str]

NUTQ = (sys.executable, "-m", "nutq")
SENTENCES = Path(__file__).with_name("sentences.txt").read_text(encoding="utf-8")
REPEATS = 20

PEER_PHONEMIZER = """
from quranic_phonemizer import Phonemizer
reader = Phonemizer()
for sura in range(1, 115):
    reader.analyse(str(sura), stop_signs=("verse",)).phonemes()
"""
FIRST_CHUNK = """
import statistics, sys, time, nutq
engine, (first, *lines), times = nutq.Engine(), sys.argv[1].splitlines(), []
engine.say(first)
for line in lines:
    start = time.perf_counter()
    next(engine.stream(line + "\\n" + sys.argv[1]))
    times.append(time.perf_counter() - start)
print(statistics.median(times))
"""


class Cost(NamedTuple):
    cpu: float
    wall: float
    megabytes: float


def measure(*command: str | Path) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - start, megabytes)


def speak(text: str, *options: str, program: str = "nutq") -> tuple[Cost, float]:
    """The cost of the whole command, and the seconds of speech that it made."""
    with tempfile.TemporaryDirectory() as folder:
        source, audio = Path(folder, "text.txt"), Path(folder, "speech.wav")
        source.write_text(text, encoding="utf-8")
        if program == "nutq":
            cost = measure(*NUTQ, "say", "-i", source, "-o", audio, *options)
        else:
            cost = measure(program, "-v", "ar", "-f", source, "-w", audio)
        with wave.open(str(audio)) as sound:
            return cost, sound.getnframes() / sound.getframerate()


def speech() -> Iterator[Row]:
    text = SENTENCES * REPEATS
    peer = None
    if shutil.which("espeak-ng"):
        cost, seconds = speak(text, program="espeak-ng")
        peer = seconds / cost.cpu
        yield "Vowelled MSA, eSpeak NG", f"{peer:.0f} s of speech a CPU second"
    runs = [("Vowelled", text, "polyphone"), ("Vowelled", text, "diphone"), ("Vowelled", text, "formant")]
    for kind, source, backend in [*runs, ("Bare", strip_marks(text), "polyphone")]:
        cost, seconds = speak(source, "-b", backend)
        share = f" ({seconds / cost.cpu / peer:.3f} of eSpeak NG's)" if peer else ""
        yield f"{kind} MSA, {backend}", f"{seconds / cost.cpu:.0f} s a CPU second{share}, {cost.megabytes:.0f} MB"


def start() -> Iterator[Row]:
    sentence = SENTENCES.splitlines()[0]
    yield "nutq --help", f"{statistics.median(measure(*NUTQ, '--help').wall for _ in range(7)):.2f} s"
    for kind, text in (("vowelled", sentence), ("bare", strip_marks(sentence))):
        yield f"nutq say, one {kind} sentence", f"{statistics.median(speak(text)[0].wall for _ in range(7)):.2f} s"
    seconds = subprocess.check_output([sys.executable, "-c", FIRST_CHUNK, SENTENCES])
    yield "First chunk from a warm engine", f"{1000 * float(seconds):.0f} ms"


def scale() -> Iterator[Row]:
    (small, _), (large, seconds) = (speak(SENTENCES * repeats) for repeats in (5, 50))
    memory = f"{small.megabytes:.0f} MB, then {large.megabytes:.0f} MB"
    yield f"Ten times the input ({seconds / 60:.0f} minutes)", f"{large.cpu / small.cpu:.1f} times the time; {memory}"


def quran() -> Iterator[Row]:
    ours = measure(*NUTQ, "phonemize", "--ref", "1-114", "--set", "quran.stops=verse", "--format", "phones").cpu
    yield "Whole Quran to phones", f"{ours:.1f} CPU s"
    if find_spec("quranic_phonemizer"):
        theirs = measure(sys.executable, "-c", PEER_PHONEMIZER).cpu
        yield "The same, quranic-phonemizer", f"{theirs:.1f} CPU s ({theirs / ours:.1f} times ours)"


if __name__ == "__main__":
    parts = {part.__name__: part for part in (speech, start, scale, quran)}
    for name in sys.argv[1:] or parts:
        for work, figure in parts[name]():
            print(f"{work:36}{figure}", flush=True)
