"""Subtitles a phrase at a time, with the text's own punctuation."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from nutq.engine.speech import Timing
from nutq.labels.textgrid import Interval
from nutq.script import strip_marks

# The usual limits of subtitling: two lines of 42 letters, for at most seven seconds.
_LINE_LETTERS = 42
_MOST_LETTERS, _MOST_SECONDS = 2 * _LINE_LETTERS, 7.0
# A shorter phrase would leave the screen before it could be read, so it stays with the next.
_LEAST_SECONDS = 1.0
_SENTENCE_END = re.compile("[.!?؟…\n\r]")
_LIST_LABEL = re.compile(r"\d+[.)] +")
_LONGEST_PARTICLE = 3
_SIGNS_BEFORE = re.compile(r"(?<!\S)(?:[«“(\[{﴿]+ ?)?\S*\Z")
_LINE_REST = re.compile(r"[^\r\n]*")
_REACH = 20


def phrases(words: Sequence[Timing], text: str) -> Iterator[Interval]:
    """The cues for these words, which are as they were typed and have spans in `text`."""
    for first, last in _spoken_phrases(words, text):
        for start, end in pairwise(_cuts(words, first, last + 1, text)):
            following = words[end] if end < len(words) else None
            written = text[_opening(words[start], text) : _closing(words[end - 1], following, text)]
            yield Interval(words[start].start, words[end - 1].end, _in_lines(written.split()))


def _spoken_phrases(words: Sequence[Timing], text: str) -> Iterator[tuple[int, int]]:
    """The first and last word of each stretch between pauses."""
    first = 0
    for index, (word, following) in enumerate(pairwise(words)):
        is_repeated = following.span.start < word.span.start
        ends_sentence = _SENTENCE_END.search(text, word.span.end, following.span.start)
        is_long_enough = word.end - words[first].start >= _LEAST_SECONDS
        is_label = index == first and _LIST_LABEL.fullmatch(text, word.span.start, following.span.start)
        if is_repeated or (following.start > word.end and (ends_sentence or is_long_enough) and not is_label):
            yield first, index
            first = index + 1
    if words:
        yield first, len(words) - 1


def _cuts(words: Sequence[Timing], start: int, end: int, text: str) -> list[int]:
    """Where to cut a phrase into the fewest cues of about one length that keep to the limits."""
    letters = len(strip_marks(text[words[start].span.start : words[end - 1].span.end]))
    seconds = words[end - 1].end - words[start].start
    count = min(math.ceil(max(letters / _MOST_LETTERS, seconds / _MOST_SECONDS)), end - start) or 1
    cuts = [start]
    for share in range(1, count):
        even = start + (end - start) * share // count
        near = [index for index in (even, even - 1, even + 1) if cuts[-1] < index < end]
        if near:
            cuts.append(max(near, key=lambda index: _ease_of_cut(words[index - 1], words[index])))
    return [*cuts, end]


def _ease_of_cut(before: Timing, after: Timing) -> int:
    """How well a cue ends between two words. A particle goes with the word after it, and و often starts a clause."""
    ease = 0
    if _is_like_a_particle(before):
        ease -= 2
    if _is_like_a_particle(after):
        ease += 1
    if after.text.startswith("و"):
        ease += 1
    return ease


def _is_like_a_particle(word: Timing) -> bool:
    return len(strip_marks(word.text)) <= _LONGEST_PARTICLE


def _opening(word: Timing, text: str) -> int:
    """Where a word starts, with the brackets and quotation marks that open before it."""
    signs = _SIGNS_BEFORE.search(text, max(0, word.span.start - _REACH), word.span.start)
    return signs.start() if signs else word.span.start


def _closing(word: Timing, following: Timing | None, text: str) -> int:
    """Where the signs after a word end: at the next word, or the line's end."""
    rest = _LINE_REST.match(text, word.span.end)
    end = rest.end() if rest else word.span.end
    if following is None:
        return end
    if following.span.start >= word.span.end:
        return max(word.span.end, min(end, _opening(following, text)))
    return word.span.end


def _in_lines(words: list[str]) -> str:
    """One line, or two of about one length."""
    lengths = [len(strip_marks(word)) + 1 for word in words]
    if sum(lengths) - 1 <= _LINE_LETTERS or len(words) < 2:
        return " ".join(words)
    middle = min(range(1, len(words)), key=lambda index: abs(sum(lengths) - 2 * sum(lengths[:index])))
    return " ".join(words[:middle]) + "\n" + " ".join(words[middle:])
