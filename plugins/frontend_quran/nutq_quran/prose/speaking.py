"""How a verse is given to the front end for prose: in everyday spelling, with the mushaf's vowels."""

import re
from collections.abc import Iterator, Sequence

from nutq import Context, Span
from nutq_quran.departures import MISSPELLING, WRONG_MARK, departure
from nutq_quran.passages import Passage
from nutq_quran.prose.everyday import vowelled_everyday
from nutq_quran.prose.runs import unbracketed_runs
from nutq_quran.prose.verdicts import Quotation
from nutq_quran.script import signs
from nutq_quran.script.tokens import span_of

_SPOKEN = "it is spoken as prose, not recited"
_AS_TYPED = "it is read as typed"
_VERSE_END = rf"[(﴿﴾{{\[{signs.VERSE_END}]\s?\d{{1,3}}\s?[)﴾﴿}}\]]?|[{signs.VERSE_END}*۞]"
_STOP_MARKS = signs.MUST_STOP + signs.BETTER_STOPPED + signs.MAY_STOP + signs.ABSOLUTE_STOP
_SIGNS = re.compile(
    rf"(?P<stop>{_VERSE_END}|[{_STOP_MARKS}])"
    rf"|(?P<bracket>[﴿﴾\ufd5e\ufd5f])|[{signs.PAUSE_MARKS}{signs.SAKT}۩]"
)
_IN_PROSE = {"stop": "،", "bracket": "(", None: ""}


def verse_edits(
    quotations: Sequence[Quotation], span: Span, least_run_words: int | None, context: Context
) -> Iterator[tuple[Span, str]]:
    """The text to read in place of each word and sign of the quotations, and of the runs between them."""
    start = span.start
    for quotation in (*quotations, None):
        end = quotation.span.start if quotation else span.end
        for run in unbracketed_runs(context.text, Span(start, end), least_run_words) if least_run_words else ():
            yield from _word_edits(run, context, _AS_TYPED)
            yield from _sign_edits(span_of(run.tokens), context.text)
        if quotation:
            yield from _quotation_edits(quotation, context)
            start = quotation.span.end


def _quotation_edits(quotation: Quotation, context: Context) -> Iterator[tuple[Span, str]]:
    if quotation.doubt:
        context.warn(f"{quotation.doubt}; {_SPOKEN}", quotation.span)
    for passage in quotation.passages:
        if passage.matches:
            yield from _word_edits(passage, context, f"the quotation is only nearly that verse, so {_SPOKEN}")
        elif not passage.formula:
            nearest = next((other.place for other in quotation.passages if other.matches), None)
            beside = f", though the rest of the quotation is at {nearest}" if nearest else ""
            context.warn(f"this passage is not in the mushaf{beside}; {_SPOKEN}", span_of(passage.tokens))
    yield from _sign_edits(quotation.span, context.text)


def _word_edits(passage: Passage, context: Context, outcome: str) -> Iterator[tuple[Span, str]]:
    for pairing in passage.matches[0]:
        found = departure(pairing, passage.tokens)
        if found and found.kind != MISSPELLING:
            consequence = _AS_TYPED if found.kind == WRONG_MARK else outcome
            context.warn(f"{found.description}; {consequence}", found.span)
            continue
        if found:
            context.warn(found.correction, found.span)
        typed = passage.tokens[pairing.typed]
        spelling = " ".join(map(vowelled_everyday, pairing.printed))
        if len(typed) > len(pairing.printed):
            spelling = re.sub("^((?:وَ)?يَا)(?=[^ ])", r"\1 ", spelling)
        if any(mark in _STOP_MARKS for mark in typed[-1].marks):
            spelling += signs.COMMA
        words = spelling.split()
        if len(words) == len(typed):
            yield from ((token.span, word) for token, word in zip(typed, words, strict=True))
        else:
            yield span_of(typed), " ".join(words)


def _sign_edits(span: Span, text: str) -> Iterator[tuple[Span, str]]:
    """Verse ends and pause marks become commas, and ornate brackets a short pause."""
    for sign in _SIGNS.finditer(text, *span):
        yield Span(*sign.span()), _IN_PROSE[sign.lastgroup]
