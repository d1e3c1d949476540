"""Alignments to and from TextGrids, so that they can be corrected in Praat."""

from collections.abc import Callable, Sequence
from difflib import SequenceMatcher
from itertools import groupby
from pathlib import Path

from attrs import evolve, frozen

from nutq import InputError
from nutq.labels import Interval, format_textgrid, parse_textgrid
from nutq.phonology import LENGTH_MARK, SILENCE, SOUNDS, SYMBOLS, VOWELS, phone_of, without_length
from nutq.script import read_text
from nutq_voices.building.alignment import Alignment
from nutq_voices.building.buckwalter import corpus_sound, from_buckwalter
from nutq_voices.building.lattice import NO_WORD, Lattice, Node, Segmentation

_SILENCES = {"", SILENCE, "_", "sil", "sp", "spn", "pau", "dist"}
_PHONE_TIERS = ("phone", "phoneme", "segment")
_SLACK_SECONDS = 0.1
_ROUNDING_SECONDS = 1e-4


@frozen
class Grid:
    text: str
    sounds: tuple[Interval, ...]


def read_grid(path: Path, warn: Callable[[str], object], encoding: str | None = None) -> Grid:
    """The tiers `words` and `phones`, either of which may be missing."""
    parsed = parse_textgrid(_grid_content(path, warn, encoding), path.name)
    tiers = {name.strip().lower().removesuffix("s"): tier for name, tier in parsed.items()}
    words = [interval.text.strip() for interval in tiers.get("word", ())]
    text = from_buckwalter(" ".join(word for word in words if word not in _SILENCES))
    phones = next((tier for name, tier in tiers.items() if name in _PHONE_TIERS), None)
    if phones is None:
        warn(f"{path.name} has no tier named phones, so its boundaries are not used")
    return Grid(text, tuple(_sounds(phones or [], path.name)))


def _grid_content(path: Path, warn: Callable[[str], object], encoding: str | None) -> str:
    """Praat and Nutq write Unicode whatever the corpus's `encoding`, so that serves only if detection fails."""
    try:
        return read_text(path, warn)
    except InputError:
        if encoding is None:
            raise
        return read_text(path, warn, encoding)


def _sounds(intervals: list[Interval], name: str) -> list[Interval]:
    labels = [interval.text.strip() for interval in intervals]
    spoken = set(labels) - _SILENCES
    # The two alphabets disagree on j and g. Any label outside our own shows that it is the corpus's.
    ours = spoken <= SOUNDS or not all(label.isascii() for label in spoken)
    sounds: list[Interval] = []
    for (start, end, _), label in zip(intervals, labels, strict=True):
        sound = SILENCE if label in _SILENCES else label if ours else corpus_sound(label)
        if sound not in SOUNDS:
            raise InputError(f"{name}, at {start:.2f} s: {label!r} is not a phone")
        reached = sounds[-1].end if sounds else 0
        if start < reached - _ROUNDING_SECONDS or end <= start:
            raise InputError(f"{name}, at {start:.2f} s: the intervals are out of order")
        if sounds and sounds[-1].text == sound and phone_of(sound) not in VOWELS:
            sounds[-1] = Interval(
                sounds[-1].start, end, sound if sound == SILENCE else without_length(sound) + LENGTH_MARK
            )
        else:
            sounds.append(Interval(start, end, sound))
    return sounds if spoken else []


def segmentation_of(sounds: Sequence[Interval], lattice: Lattice, seconds: float) -> Segmentation:
    """The grid's sounds and times, with their words, stress and finer allophones taken from the text's reading."""
    if any(sound.end > seconds + _SLACK_SECONDS for sound in sounds if sound.text != SILENCE):
        raise InputError("its TextGrid is longer than the audio")
    sounds = [sound for sound in sounds if sound.start < seconds]
    read = [lattice.nodes[at] for at in lattice.plain]
    labelled, expected = [_broad(sound.text) for sound in sounds], [_broad(node.sound) for node in read]
    blocks = SequenceMatcher(None, labelled, expected, autojunk=False).get_matching_blocks()
    matches = {a + step: read[b + step] for a, b, size in blocks for step in range(size)}
    nodes, word = [], 0
    for at, (_, _, sound) in enumerate(sounds):
        if at and sounds[at - 1].text == SILENCE:
            # What opens a phrase may differ from the plain reading, but belongs to the word that follows.
            word = next((matches[later].word for later in range(at, len(sounds)) if later in matches), word)
        node = matches.get(at, Node(sound, word, ()))
        word = max(word, node.word)
        if sound == SILENCE:
            nodes.append(Node(SILENCE, NO_WORD, ()))
        elif sound in SYMBOLS or without_length(sound) in SYMBOLS:
            nodes.append(node)
        else:
            nodes.append(evolve(node, sound=sound))
    return Segmentation(tuple(nodes), (*(sound.start for sound in sounds), min(sounds[-1].end, seconds)))


def _broad(sound: str) -> tuple[str, bool]:
    return phone_of(sound), sound.endswith(LENGTH_MARK)


def grid_text(alignment: Alignment, words: Sequence[str]) -> str:
    edges = alignment.edges.tolist()
    phones = [Interval(edges[at], edges[at + 1], node.sound) for at, node in enumerate(alignment.nodes)]
    word_tier = []
    for word, group in groupby(range(len(phones)), key=lambda at: alignment.nodes[at].word):
        if word != NO_WORD:
            members = list(group)
            word_tier.append(Interval(edges[members[0]], edges[members[-1] + 1], words[word]))
    spoken = [phone for phone in phones if phone.text != SILENCE]
    return format_textgrid({"words": word_tier, "phones": spoken}, edges[-1])
