"""Places to breathe in a long run with no punctuation, and an end to an endless sentence."""

import re
from collections.abc import Sequence

from attrs import evolve

from nutq import Pause, Word
from nutq.grammar import tag_words
from nutq_msa.script.marks import skeleton

LONGEST_PHRASE = 16
LONGEST_SENTENCE = 64
_SHORTEST_PHRASE = 4

# How good a place it is to pause before each kind of word.
_OPENERS = (
    (
        6,
        re.compile(
            "ثم|[وف]?(لكن|لأن|إن)(ه|ها|هم)?|بل|حيث|بينما|إذ|[وف]?(كما|لذلك|لذا|عندما|بعدما|مما|أما)|[وف](قد|لم|لن|لا)"
        ),
    ),
    (
        4,
        re.compile(
            "[وف](هو|هي|هم|في|من|على|كان|كانت|قال|قالت|ذلك|هذا|هذه)|و?(الذي|التي|الذين|إذا|حتى|حين|لكي|كي)|و[يتأ]...+"
        ),
    ),
    (3, re.compile("و...+|أو|أن(ه|ها|هم)?|بعد|قبل|خلال|منذ|بسبب|رغم|وسط")),
    (2, re.compile("في|على|إلى|من|عن|مع|عند|بين|ضد|حول|(بال|لل)..+")),
)
_LEANS_ON_NEXT = re.compile(
    "[وف]?([بلك]?(في|على|إلى|من|عن|مع|عند|بين|بعد|قبل|خلال|منذ|أن|إن|لا|لم|لن|ما|قد|كل|بعض|غير|أو|ثم|هذا|هذه|ذلك|تلك"
    "|الذي|التي|الذين|حتى|كان|يا|عبد|بن|أبو|لكن|حيث|ال)|[بلك])|[وف]"
)
# What the parts of speech add: a verb opens a clause, an adjective closes a noun phrase, and a name stays whole.
_BETWEEN_TAGS = {
    **dict.fromkeys([("NOUN", "VERB"), ("PROPN", "VERB"), ("ADJ", "VERB")], 2),
    **dict.fromkeys([("NOUN", "ADJ"), ("ADJ", "ADJ"), ("NOUN", "PROPN"), ("PROPN", "PROPN")], -3),
}
_AFTER_TAG = {"ADJ": 1, "VERB": -2, **dict.fromkeys(["ADP", "AUX", "CCONJ", "PART", "SCONJ"], -3)}


def phrased(words: list[Word]) -> list[Word]:
    start = sentence_start = 0
    while start < len(words):
        reach = words[start : start + LONGEST_PHRASE]
        paused = next((at for at, word in enumerate(reach) if word.pause is not Pause.NONE), None)
        if paused is None and start + LONGEST_PHRASE >= len(words):
            break
        last = start + (_best_pause(words[start : start + 2 * LONGEST_PHRASE]) if paused is None else paused)
        if last - sentence_start >= LONGEST_SENTENCE - LONGEST_PHRASE and not words[last].pause.ends_sentence:
            words[last] = evolve(words[last], pause=Pause.STOP)
        elif paused is None:
            words[last] = evolve(words[last], pause=Pause.PHRASE)
        start = last + 1
        sentence_start = start if words[last].pause.ends_sentence else sentence_start
    return words


def _best_pause(words: Sequence[Word]) -> int:
    """The word to pause after, leaving a whole phrase on either side."""
    length = next((at + 1 for at, word in enumerate(words) if word.pause is not Pause.NONE), len(words))
    middle = min(length / 2, 0.7 * LONGEST_PHRASE)
    places = range(_SHORTEST_PHRASE, min(LONGEST_PHRASE, length - _SHORTEST_PHRASE) + 1)
    letters = [skeleton(word.text) for word in words]
    tags = tag_words(letters[: LONGEST_PHRASE + 2])

    def merit(at: int) -> float:
        grammar = _BETWEEN_TAGS.get((tags[at - 1], tags[at]), 0) + _AFTER_TAG.get(tags[at - 1], 0)
        return _merit(letters[at - 1], letters[at]) + grammar - 0.25 * abs(at - middle)

    return max(places, key=merit) - 1


def _merit(before: str, after: str) -> float:
    parts_a_number = not after.isalpha() or not (before.isalpha() or after.startswith("و"))
    if parts_a_number or _LEANS_ON_NEXT.fullmatch(before):
        return -6
    merit = next((merit for merit, openers in _OPENERS if openers.fullmatch(after)), 0)
    # A word with the article completes or describes the word before it.
    return merit or (-3 if after.startswith("ال") else 1 if before.startswith("ال") else -1)
