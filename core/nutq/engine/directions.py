"""What a document's runs ask of the reading: other modes, given phones, and pauses."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from attrs import evolve

from nutq.engine.runs import Runs
from nutq.engine.stages import Words
from nutq.hooks import Mode
from nutq.hooks.catalogue import Catalogue
from nutq.model import Entry, Part, Pause, Span, Word


def divided_at_runs(
    parts: Sequence[Part], runs: Runs, modes: Catalogue[Mode], warn: Callable[[str, Span], object]
) -> tuple[Part, ...]:
    """Cut the parts wherever the runs change mode or voice."""
    divided = []
    for part in parts:
        shares = runs.within(part.span)
        for (mode, _), group in groupby(shares, key=lambda share: (share[1].mode, share[1].voice)):
            spans = [span for span, _ in group]
            span = Span(spans[0].start, spans[-1].end)
            if mode and mode not in modes:
                warn(f"there is no mode {mode!r}, so this is read as {part.mode}", span)
            divided.append(Part(span, mode if mode and mode in modes else part.mode))
    return tuple(divided)


def directed_words(words: Words, runs: Runs) -> Words:
    """A sentence's words, with the phones and the pauses that the runs give."""
    return _with_pauses(_with_phones(words, runs), runs)


def _with_phones(words: Words, runs: Runs) -> list[Word]:
    """Join the words of each run that has phones into one word with those phones."""
    merged: list[Word] = []
    previous = None
    for word in words:
        run = runs.at(word.span[0])
        if not run.phones:
            merged.append(word)
        elif run is previous:
            first = merged[-1]
            span = Span(first.span[0], word.span[1])
            merged[-1] = evolve(word, text=f"{first.text} {word.text}", span=span, entry=first.entry)
        else:
            merged.append(evolve(word, entry=Entry(phones=run.phones)))
        previous = run
    return merged


def _with_pauses(words: list[Word], runs: Runs) -> Words:
    """Give the words the runs' pauses. One of no length joins two words, and any other ends a phrase."""
    paused = []
    for word, following in pairwise(words):
        seconds = runs.pause_between(word.span[0], following.span[0])
        if seconds is None or (seconds and word.pause.ends_phrase):
            paused.append(word)
        else:
            paused.append(evolve(word, pause=Pause.PHRASE if seconds else Pause.NONE))
    return (*paused, *words[-1:])
