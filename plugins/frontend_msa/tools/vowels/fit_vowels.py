"""Refit the tagger and the tables in nutq_msa/vowels/data. docs/vowels.md gives the command and the sources."""

import argparse
import gc
import gzip
import io
import random
import zlib
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from batches import Vocabulary
from encoding import Corpus, encode, merge, thinned_offers
from regression import Sample, fit_classes
from training import fit_network, stored
from vowelled_text import examples_of, has_ending, has_stem, lines_of, with_slips
from word_tables import count_stems, fit_loans, fit_spelling, foreign_words, vowelled_words

from nutq_msa.vowels import tagger
from nutq_msa.vowels.choosing import readings_of
from nutq_msa.vowels.doubts import confidence_measures
from nutq_msa.vowels.tokens import letter_costs
from nutq_msa.vowels.weights import DATA, fitted

OWN_TEXT = Path(__file__).with_name("text")

NETWORKS = 3
NEWS_IMPORTANCE, OTHER_IMPORTANCE, SEEN_IMPORTANCE = 1.5, 0.7, 0.6
HELD_OUT_BLOCK_LINES, HELD_OUT_NEWS_EVERY, HELD_OUT_OWN_EVERY = 20, 4, 24
SHARE_WITH_SLIPS = 0.1


def save(path: Path, content: bytes) -> None:
    partial_path = path.with_suffix(".partial")
    partial_path.write_bytes(content)
    partial_path.replace(path)
    print(f"{path.name}: {len(content):,} bytes", flush=True)


def save_table(name: str, table: Mapping[str, float], least_weight: float) -> None:
    rows = [f"{key}\t{weight:.3g}\n" for key, weight in sorted(table.items()) if abs(weight) >= least_weight]
    save(DATA / f"{name}.tsv.gz", gzip.compress("".join(rows).encode(), mtime=0))
    fitted.cache_clear()


def fit_words(counted: Sequence[str], names: Path) -> None:
    words = vowelled_words(counted)
    save_table("counts", count_stems(words), least_weight=0.075)
    foreign = foreign_words(names)
    save_table("spelling", fit_spelling(foreign, words), least_weight=0.04)
    save_table("loans", fit_loans(foreign), least_weight=0.12)


def split_news(lines: Sequence[str]) -> tuple[list[str], list[str]]:
    """The lines to fit on, and those held out. They go in blocks, since neighbouring lines share their names."""
    parts: tuple[list[str], list[str]] = ([], [])
    for number, line in enumerate(lines):
        parts[(number // HELD_OUT_BLOCK_LINES + 1) % HELD_OUT_NEWS_EVERY == 0].append(line)
    return parts


def is_held_out(own_line: str) -> bool:
    return zlib.crc32(own_line.encode()) % HELD_OUT_OWN_EVERY == 0


def own_corpus(lines: Sequence[str]) -> Corpus:
    """Model-written lines, some of them as a careless typist has them."""
    chance = random.Random(0)
    kept = [line for line in lines if not is_held_out(line)]
    return Corpus([with_slips(line, chance) if chance.random() < SHARE_WITH_SLIPS else line for line in kept])


def fit_tagger(corpora: Sequence[Corpus], jobs: int) -> None:
    # Millions of small tuples are made, and no cycles.
    with ProcessPoolExecutor(jobs, get_context("spawn"), initializer=gc.disable) as pool:
        encoded = merge(pool.map(encode, corpora))
        vocabulary = Vocabulary(encoded)
        tokens = sum(len(sentence.tokens) for sentence in encoded.sentences)
        print(f"{tokens:,} tokens, {len(vocabulary.features):,} features", flush=True)
        networks = list(pool.map(partial(fit_network, encoded.sentences, vocabulary), range(NETWORKS)))
    content = io.BytesIO()
    np.savez(content, allow_pickle=False, **stored(networks, vocabulary))
    save(tagger.FILE, content.getvalue())


def verdicts(lines: Sequence[str]) -> Iterator[tuple[Sample, bool]]:
    """For each word: its grounds for confidence and whether its stem is right; then whether all of it is."""
    for tokens, answers in examples_of(lines):
        costs = letter_costs(tokens)
        for at, readings in enumerate(readings_of(tokens, thinned_offers(tokens, costs), costs)):
            if answers[at]:
                text = readings[0].form.text
                is_right = has_stem(answers[at], text)
                ends_right = tokens[at].is_last or has_ending(answers[at], text, tokens[at + 1])
                yield (confidence_measures(readings[0]), int(is_right)), is_right and ends_right


def calibrate(held_out: Mapping[str, Sequence[str]]) -> None:
    samples = []
    for name, lines in held_out.items():
        judged = list(verdicts(lines))
        wrong_stems = 1 - np.mean([has_right_stem for (_, has_right_stem), _ in judged])
        wrong_words = 1 - np.mean([is_right for _, is_right in judged])
        print(f"held-out {name}, {len(judged):,} words: wrong stems {wrong_stems:.1%}, with endings {wrong_words:.1%}")
        samples += [sample for sample, _ in judged]
    save_table("confidence", fit_classes(samples, 2, penalty=2.0, steps=400)[0], least_weight=0.0)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--news", type=Path, required=True, help="vowelled news, a quarter of which is held out")
    parser.add_argument("--other", type=Path, nargs="*", default=[], help="other vowelled text")
    parser.add_argument("--seen", type=Path, nargs="+", required=True, help="text that the letter networks know")
    parser.add_argument("--names", type=Path, help="Camel Morph's MSA-Noun-Prop-LEX.csv, to refit the word tables")
    parser.add_argument("--jobs", type=int, default=NETWORKS, help="how many processes to run")
    return parser.parse_args()


def main() -> None:
    options = parse_arguments()
    news, held_out_news = split_news(lines_of(options.news))
    own = [lines_of(path) for path in sorted(OWN_TEXT.glob("*.txt"))]
    seen = [lines_of(path) for path in options.seen]
    corpora = [
        *(Corpus(lines, SEEN_IMPORTANCE, "seen", is_seen=True) for lines in seen),
        *(Corpus(lines_of(path), OTHER_IMPORTANCE, "other") for path in options.other),
        Corpus(news, NEWS_IMPORTANCE),
        *map(own_corpus, own),
    ]
    if options.names:
        fit_words([line for lines in seen for line in lines], options.names)
    fit_tagger(corpora, options.jobs)
    calibrate({"news": held_out_news, "own text": [line for lines in own for line in lines if is_held_out(line)]})


if __name__ == "__main__":
    main()
