"""`nutq compare --blind`: the listening test."""

import random
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from attrs import frozen
from rich.table import Table

from nutq.arrays import Floats
from nutq.audio.files import Chunk, save_audio
from nutq.audio.playback import play
from nutq.cli.console import printable, show
from nutq.comparison.ratings import SCALE, Rating, load_ratings, opinions, save_ratings
from nutq.comparison.runs import Run
from nutq.errors import InputError
from nutq.files import check_writable

_TAIL_SECONDS = 0.2


@frozen(eq=False)
class _Clip:
    system: str
    text: str
    samples: Floats
    sample_rate: int
    notice: str


def listening_test(runs: Sequence[Run], text: str, path: Path) -> None:
    ratings = load_ratings(path)
    earlier = len(ratings)
    check_writable(path)
    clips = [clip for run in runs for clip in _clips(run, text)]
    random.shuffle(clips)
    scale = ", ".join(f"{score} {name}" for score, name in SCALE.items())
    print(f"Rate each clip: {scale}. Type r to hear it again, or q to stop.")
    with tempfile.TemporaryDirectory(prefix="nutq-") as folder:
        for number, clip in enumerate(clips, 1):
            print(f"\nClip {number} of {len(clips)}\n{printable(clip.text)}")
            score = _ask(clip, Path(folder, f"clip-{number}.wav"))
            if score is None:
                break
            ratings.append(Rating(clip.system, clip.text, score))
            save_ratings(path, ratings)
    if len(ratings) == earlier:
        raise InputError("no clip was rated")
    table = Table("back end", "ratings", "mean", "95% confidence interval", box=None, pad_edge=False)
    for opinion in opinions(ratings):
        interval = "needs two ratings" if opinion.margin is None else f"± {opinion.margin:.2f}"
        table.add_row(opinion.system, str(opinion.ratings), f"{opinion.mean:.2f}", interval)
    show()
    show(table)
    print(f"\nSaved {path}" + (f", with {earlier} earlier ratings" if earlier else ""))


def _clips(run: Run, text: str) -> Iterator[_Clip]:
    """One for each sentence."""
    if speech := run.speech:
        for sentence in speech._sentences:
            seconds = (sentence.start - 0.01, sentence.start + sum(sentence.durations[:-1]) + _TAIL_SECONDS)
            samples = speech.samples[slice(*(round(edge * speech.sample_rate) for edge in seconds))]
            yield _Clip(run.label, text[slice(*sentence.utterance.span)], samples, speech.sample_rate, speech.notice)


def _ask(clip: Chunk, fallback: Path) -> int | None:
    answer = "r"
    while answer not in map(str, SCALE):
        if answer == "r" and list(play([clip])):
            save_audio(fallback, [clip])
            print(f"No audio player was found; listen to {fallback}")
        print("Rating (1-5, r, q): ", end="", flush=True)
        line = sys.stdin.readline()
        answer = line.strip().lower().translate(str.maketrans("١٢٣٤٥", "12345"))
        if not line or answer == "q":
            return None
    return int(answer)
