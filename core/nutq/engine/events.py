"""Placing a document's pauses and marks among its sentences."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from attrs import evolve

from nutq.engine.runs import Event, Runs
from nutq.engine.timed import SHORTEST_PAUSE_SECONDS, Mark, TimedSentence
from nutq.model import Span, Utterance
from nutq.phonology import PAUSE
from nutq.prosody.rate import with_durations

_BETWEEN_SENTENCES = re.compile(r"""[\s.,:;!?،؛؟…"'«»()\[\]]*""")
_UNTIL_LAST_ARABIC_LETTER = re.compile(".*[ء-ي]", re.DOTALL)


class Events:
    """Places events in sentences, which it is given in order. Those up to the offset `taken_until` are placed."""

    def __init__(self, text: str, runs: Runs) -> None:
        self.taken_until = -1
        self._text, self._runs = text, runs

    def placed_in(self, sentence: TimedSentence) -> TimedSentence:
        """The sentence with the pauses and marks before, inside and straight after it."""
        utterance = sentence.utterance
        durations = list(sentence.prosody.durations)
        first_phones = _first_phones(utterance)
        starts = [utterance.words[utterance.phones[at].word].span[0] for at in first_phones]

        before = self._runs.events_between(self.taken_until, starts[0])
        lead = _silence(before)
        marks = _marks(before, first_phones[0], -lead)
        for (after, until), phone in zip(pairwise(starts), first_phones[1:], strict=True):
            events = self._runs.events_between(after, until)
            silence = _silence(events) if utterance.phones[phone - 1].symbol == PAUSE else 0.0
            durations[phone - 1] = silence or durations[phone - 1]
            marks += _marks(events, phone, -silence)

        end = self._end_of_signs(utterance.span.end)
        events = self._runs.events_between(starts[-1], end)
        if utterance.phones[-1].symbol == PAUSE and any(event.pause is not None for event in events):
            durations[-1] = SHORTEST_PAUSE_SECONDS
        marks += _marks(events, len(durations), 0.0)
        # A sentence that is said again keeps its pauses, but its marks have passed.
        marks = [mark for mark in marks if mark.offset > self.taken_until]
        self.taken_until = max(self.taken_until, end)
        prosody = with_durations(sentence.prosody, durations)
        tail = _silence(events, sentence.rate)
        return evolve(sentence, prosody=prosody, lead=sentence.lead + lead, tail=tail, marks=tuple(marks))

    def _end_of_signs(self, start: int) -> int:
        """Where the spaces and punctuation after a sentence end. A run with its own mode may say them aloud."""
        signs = _BETWEEN_SENTENCES.match(self._text, start)
        span = Span(start, signs.end() if signs else start)
        spoken = (
            share.start for share, run in self._runs.within(span) if run.mode and run is not self._runs.at(start - 1)
        )
        return next(spoken, span.end)

    def with_last(self, sentences: Iterable[TimedSentence]) -> Iterator[TimedSentence]:
        """The sentences, the last of them with the marks and pauses among any unread signs that end the text."""
        arabic = _UNTIL_LAST_ARABIC_LETTER.match(self._text)
        held = None
        for sentence in sentences:
            if held:
                yield held
            may_be_last = self.taken_until >= (arabic.end() if arabic else 0)
            held = sentence if may_be_last else None
            if not held:
                yield sentence
        if held:
            events = self._runs.events_between(self.taken_until, len(self._text))
            marks = _marks(events, len(held.prosody.durations), held.tail)
            yield evolve(held, tail=held.tail + _silence(events, held.rate), marks=(*held.marks, *marks))


def _first_phones(utterance: Utterance) -> list[int]:
    """The index of each sounded word's first phone."""
    firsts: dict[int, int] = {}
    for at, phone in enumerate(utterance.phones):
        if phone.symbol != PAUSE:
            firsts.setdefault(phone.word, at)
    return list(firsts.values())


def _silence(events: Sequence[Event], rate: float = 1.0) -> float:
    """The seconds of silence in these events. That between paragraphs follows the rate, and a pause does not."""
    return sum((event.pause or 0.0) + event.added / rate for event in events)


def _marks(events: Sequence[Event], phone: int, seconds: float) -> list[Mark]:
    """The marks among events that start `seconds` from a phone."""
    marks = []
    for event in events:
        if event.mark is not None:
            marks.append(Mark(event.mark, event.offset, phone, seconds))
        seconds += _silence([event])
    return marks
