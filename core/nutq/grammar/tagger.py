"""A bigram tagger. A word with clitics takes the tag of its host."""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path

from nutq.script import fold_alifs, strip_marks

TAGS = ("NOUN", "PROPN", "ADJ", "VERB", "AUX", "ADV", "PRON", "DET", "NUM", "ADP", "CCONJ", "SCONJ", "PART", "X")
COUNTS_FILE = Path(__file__).with_name("counts.json")

Counts = dict[str, dict[str, dict[str, int]]]

_EDGE = "#"
# Words seen no more often than this show what an unknown word is like.
_RARE = 5
# The shapes of a word overlap, so each counts for less than one piece of evidence.
_SHAPE_WEIGHT = 0.55
# A tag is tried only if it is at least this likely, against the likeliest.
_LEAST_SHARE = 0.02


def _key(word: str) -> str:
    return "0" if word[:1].isdigit() else fold_alifs(strip_marks(word))


def _shapes(key: str) -> list[str]:
    """What an unknown word shows of itself: its ends, and where its long vowels fall."""
    skeleton = "".join(letter if letter in "اوية" else "_" for letter in key[:9])
    return [f"{key[:1]}-", f"{key[:2]}+", f"{key[:3]}*", f"-{key[-1:]}", f"+{key[-2:]}", f"={skeleton}"]


def count_tags(sentences: Iterable[Sequence[tuple[str, str]]]) -> Counts:
    """How often each tag goes with each word, follows each tag, and goes with each shape of the rare words."""
    tables: dict[str, defaultdict[str, Counter[str]]] = {n: defaultdict(Counter) for n in ("words", "after", "shapes")}
    for sentence in sentences:
        for word, tag in sentence:
            tables["words"][_key(word)][tag] += 1
        for previous, tag in pairwise([_EDGE, *(tag for _, tag in sentence)]):
            tables["after"][previous][tag] += 1
    for key, tags in tables["words"].items():
        if tags.total() <= _RARE:
            for shape in ["", *_shapes(key)]:
                tables["shapes"][shape].update(tags.keys())
    return {name: {key: dict(row) for key, row in sorted(table.items())} for name, table in tables.items()}


class Tagger:
    """Finds the likeliest row of tags by Viterbi search, from the result of `count_tags`."""

    def __init__(self, counts: Counts) -> None:
        self._words, self._shapes = counts["words"], counts["shapes"]
        totals = sum(map(Counter, counts["after"].values()), Counter[str]())
        self._prior = _smoothed(totals, [1 / len(TAGS)] * len(TAGS), 1)
        self._rare = _smoothed(self._shapes[""], self._prior, 1)
        self._after = [_logs(_smoothed(counts["after"].get(tag, {}), self._prior, 5)) for tag in (*TAGS, _EDGE)]
        self._emissions = lru_cache(maxsize=16384)(self._likely_tags)

    def tag(self, words: Sequence[str]) -> list[str]:
        scores = {len(TAGS): 0.0}
        pointers = []
        for word in words:
            best = {
                tag: max((score + self._after[last][tag] + emission, last) for last, score in scores.items())
                for tag, emission in self._emissions(word)
            }
            scores = {tag: score for tag, (score, _) in best.items()}
            pointers.append(best)
        tag, path = max(scores, key=scores.__getitem__), []
        for best in reversed(pointers):
            path.append(TAGS[tag])
            tag = best[tag][1]
        return path[::-1]

    def _likely_tags(self, word: str) -> list[tuple[int, float]]:
        """Tags with the log likelihood of the word, up to a constant."""
        key = _key(word)
        known = next((self._words[form] for form in _forms(key) if form in self._words), {})
        shares = _smoothed(known, self._guess(key), 0.5)
        least = _LEAST_SHARE * max(shares)
        return [(tag, math.log(share / self._prior[tag])) for tag, share in enumerate(shares) if share > least]

    def _guess(self, key: str) -> list[float]:
        odds = self._rare
        for shape in _shapes(key):
            shares = _smoothed(self._shapes.get(shape, {}), self._rare, 3)
            odds = [
                o * (share / rare) ** _SHAPE_WEIGHT for o, share, rare in zip(odds, shares, self._rare, strict=True)
            ]
        return [share / sum(odds) for share in odds]


def _forms(key: str) -> Iterator[str]:
    """The word, then the word without a conjunction, and then without a preposition before its article."""
    yield key
    if key.startswith(("و", "ف")) and len(key) > 2:
        yield (key := key[1:])
    if key.startswith(("بال", "كال")):
        yield key[1:]
    elif key.startswith("لل"):
        yield "ا" + key[1:]


def _smoothed(counts: dict[str, int], prior: Sequence[float], strength: float) -> list[float]:
    total = sum(counts.values()) + strength
    return [(counts.get(tag, 0) + strength * share) / total for tag, share in zip(TAGS, prior, strict=True)]


def _logs(shares: Iterable[float]) -> list[float]:
    return [math.log(share) for share in shares]


@cache
def _tagger() -> Tagger:
    return Tagger(json.loads(COUNTS_FILE.read_text(encoding="utf-8")))


def tag_words(words: Sequence[str]) -> list[str]:
    """One of `TAGS`, which are those of Universal Dependencies, for each word of a sentence. Marks are ignored."""
    return _tagger().tag(words)
