"""`nutq compare --blind`: the listening test."""

import random
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from attrs import frozen
from rich.table import Table

from nutq import InputError
from nutq.arrays import Floats
from nutq.audio import Chunk, play, save_audio
from nutq.cli import printable, show
from nutq.files import check_writable
from nutq_compare.ratings import SCALE, Rating, load_ratings, opinions, save_ratings
from nutq_compare.runs import Run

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
    for chunk in run.chunks:
        if words := chunk.timings.words:
            sentence = text[words[0].span.start : words[-1].span.end]
            samples = chunk.samples[: round((words[-1].end + _TAIL_SECONDS) * chunk.sample_rate)]
            yield _Clip(run.label, sentence, samples, chunk.sample_rate, chunk.notice)


def _ask(clip: Chunk, fallback: Path) -> int | None:
    answer = "r"
    while answer not in map(str, SCALE):
        unplayed = list(play([clip])) if answer == "r" else []
        if unplayed:
            save_audio(fallback, [clip])
            print(f"No audio player was found; listen to {fallback}")
        print("Rating (1-5, r, q): ", end="", flush=True)
        line = sys.stdin.readline()
        answer = line.strip().lower().translate(str.maketrans("١٢٣٤٥", "12345"))
        if not line or answer == "q":
            return None
    return int(answer)
