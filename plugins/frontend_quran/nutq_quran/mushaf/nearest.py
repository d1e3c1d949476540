"""The passage that typed words nearly are: rare words vote for places, and the cheapest alignment wins."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count

from nutq_quran.mushaf.agreement import Agreement
from nutq_quran.mushaf.index import positions_by_skeleton
from nutq_quran.mushaf.search import Fault, Match, Pairing, is_whole, pair
from nutq_quran.mushaf.slips import is_slip
from nutq_quran.mushaf.text import mushaf
from nutq_quran.reading.disjoined import are_disjoined, spelled_names
from nutq_quran.script.letters import spell
from nutq_quran.script.plain import plain
from nutq_quran.script.skeleton import skeleton

# A missing word costs least, since the words around it both match.
_COSTS = {None: 0, Fault.SLIP: 4, Fault.MISSING: 9, Fault.REPLACED: 10, Fault.ADDED: 11}
_CONTRADICTION_COST = 3
_WHOLE_VERSE_ALLOWANCE = 2
_MOST_FAULTS = 12
_VOTING_WORDS = 40
_ENOUGH_RARE_WORDS = 4
_COMMON_OCCURRENCES = 1000
_PLACES_TRIED = 24
_LEAST_SHARE_OF_VOTES = 0.2
# The typed words may start this many words away from where a vote puts them.
_DRIFT_WORDS = 2
_SHORT_VERSE_WORDS = 2
_LEAST_SHARED_LETTERS = 0.6
# Disjoined letters may be spelled as several words: كاف ها يا عين صاد.
_MOST_WORDS_OF_A_SLIP = 5

_Path = tuple[Pairing, "_Path"] | None
_UNCOMPARED = Agreement()


def nearest(words: Sequence[str]) -> list[Match]:
    """The closest matches, whole verses if there are any. Whether they are close enough is for the caller to say."""
    voted = _voted_starts(words) if len(words) > 1 else ()
    priced = _cheapest(words, {*voted, *_short_verses(words)})
    priced = [(cost, match) for cost, match in priced if is_whole(match)] or priced
    return [match for cost, match in priced if cost == priced[0][0]]


def _voted_starts(words: Sequence[str]) -> Iterator[int]:
    book = mushaf()
    places = [positions_by_skeleton().get(skeleton(word), []) for word in words[:_VOTING_WORDS]]
    has_rare_words = sum(0 < len(positions) < _COMMON_OCCURRENCES for positions in places) >= _ENOUGH_RARE_WORDS
    votes: dict[int, float] = defaultdict(float)
    total = 0.0
    for offset, positions in enumerate(places):
        if positions and not (has_rare_words and len(positions) >= _COMMON_OCCURRENCES):
            rarity = math.log(len(book.words) / len(positions))
            total += rarity
            for position in positions:
                votes[position - offset] += rarity

    def support(start: int) -> float:
        """A word added or dropped moves the later votes by one. A place that fits a whole verse counts double."""
        nearby = votes[start] + max(votes.get(start - 1, 0), votes.get(start + 1, 0)) / 2
        last = start + len(words) - 1
        fits = (book.starts_verse(start) and _is_near_verse_end(last)) or (
            last in book.verse_ends and _is_near_verse_end(start - 1)
        )
        return 2 * nearby if fits else nearby

    backed = [start for start, weight in votes.items() if weight >= _LEAST_SHARE_OF_VOTES * total]
    drift = min(_DRIFT_WORDS, len(words) // 2)
    for start in heapq.nlargest(_PLACES_TRIED, backed, key=support):
        yield from range(max(start - drift, 0), min(start + drift + 1, len(book.words)))


def _is_near_verse_end(position: int) -> bool:
    ends = mushaf().verse_ends
    return position < 1 or position in ends or position - 1 in ends or position + 1 in ends


def _short_verses(words: Sequence[str]) -> Iterator[int]:
    """A verse of one or two words may have none left to vote for it, so it is found by its letters."""
    if len(words) > _MOST_WORDS_OF_A_SLIP:
        return
    letters = set(plain("".join(words)))
    for start, verse in _short_verse_letters():
        if len(letters & verse) >= _LEAST_SHARED_LETTERS * len(letters | verse):
            yield start


@cache
def _short_verse_letters() -> list[tuple[int, set[str]]]:
    """Where each starts, and its letters. Disjoined letters come again with those of their names."""
    book = mushaf()
    verses = [verse for sura in book.suras for verse in sura.verses if len(verse) <= _SHORT_VERSE_WORDS]
    spellings = [(verse.start, "".join(book.everyday[verse.start : verse.stop])) for verse in verses]
    spellings += [(start, spelled_names(text)[0]) for start, text in spellings if are_disjoined(spell(text))]
    return [(start, set(plain(text))) for start, text in spellings]


def _cheapest(words: Sequence[str], starts: set[int]) -> list[tuple[int, Match]]:
    """Dijkstra's search over pairs of a typed word and a position, from all the starts at once."""
    limit = _COSTS[Fault.ADDED] * min((len(words) + 1) // 2, _MOST_FAULTS)
    order = count()
    queue: list[tuple[int, int, int, int, _Path]] = [(0, next(order), 0, start, None) for start in sorted(starts)]
    seen: set[tuple[int, int]] = set()
    matches: list[tuple[int, Match]] = []
    while queue and queue[0][0] <= limit:
        cost, _, first, position, path = heapq.heappop(queue)
        if first == len(words):
            matches.append((cost, _unwound(path)))
            limit = min(limit, cost + _WHOLE_VERSE_ALLOWANCE)
        elif (first, position) not in seen:
            seen.add((first, position))
            for step in _steps(words, first, position):
                price = _COSTS[step.fault] + _CONTRADICTION_COST * bool(step.agreement.contradictions)
                heapq.heappush(queue, (cost + price, next(order), step.typed.stop, step.printed.stop, (step, path)))
    return matches


def _steps(words: Sequence[str], first: int, position: int) -> Iterator[Pairing]:
    def faulty(typed: int, printed: int, fault: Fault) -> Pairing:
        return Pairing(slice(first, first + typed), range(position, position + printed), _UNCOMPARED, fault)

    book = mushaf()
    yield faulty(1, 0, Fault.ADDED)
    if position == len(book.words):
        return
    if pairing := pair(words, first, position):
        yield pairing
    else:
        for typed in range(1, 1 + (_MOST_WORDS_OF_A_SLIP if book.starts_verse(position) else 1)):
            if first + typed <= len(words) and is_slip("".join(words[first : first + typed]), position):
                yield faulty(typed, 1, Fault.SLIP)
    # A stray word at either end is no word of the verse beyond.
    is_before_verse = first == 0 and position in book.verse_ends
    is_after_verse = first == len(words) - 1 and book.starts_verse(position)
    if len(words) == 1 or not (is_before_verse or is_after_verse):
        yield faulty(1, 1, Fault.REPLACED)
    if first:
        yield faulty(0, 1, Fault.MISSING)


def _unwound(path: _Path) -> Match:
    """The steps in order, with each run of words that do not match as one."""
    steps: list[Pairing] = []
    while path:
        step, path = path
        later = steps[-1] if steps else None
        if later and step.is_wrong and later.is_wrong:
            fault = step.fault if step.fault is later.fault else Fault.REPLACED
            typed, printed = slice(step.typed.start, later.typed.stop), range(step.printed.start, later.printed.stop)
            steps[-1] = Pairing(typed, printed, _UNCOMPARED, fault)
        else:
            steps.append(step)
    return steps[::-1]
