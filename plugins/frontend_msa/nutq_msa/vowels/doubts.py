"""The words whose reading is unsure, with the readings that they might have instead."""

import math
from collections.abc import Iterator, Sequence

from nutq import Doubt, Word
from nutq_msa.lexicon.grammar import Kind, Role, Slip
from nutq_msa.script.typed import completed
from nutq_msa.vowels.choosing import Reading, read_tokens
from nutq_msa.vowels.markings import markings_of
from nutq_msa.vowels.tokens import Token, tokens_of
from nutq_msa.vowels.weights import fitted

_SURE_ENOUGH = 0.995
_MOST_ALTERNATIVES = 4
_LEAST_ALTERNATIVE_PROBABILITY = 0.002
_GREATEST_LOG_ODDS = 8.0


def doubts_in(words: Sequence[Word]) -> Iterator[Doubt]:
    tokens = tokens_of(words)
    if not any(token.lack for token in tokens):
        return
    readings = read_tokens(tokens)
    for at, token in enumerate(tokens):
        if token.word is None or not token.lack or tokens[at + 1].word == token.word:
            continue
        confidence = confidence_in(readings[at][0])
        if confidence < _SURE_ENOUGH:
            is_second_half = at > 0 and tokens[at - 1].word == token.word and readings[at - 1]
            first = readings[at - 1][0].form.text + " " if is_second_half else ""
            chosen, *others = [first + text for text in _spellings(token, readings[at])]
            yield Doubt(words[token.word].span, chosen, tuple(others), confidence)


def confidence_measures(reading: Reading) -> list[tuple[str, float]]:
    """The tagger weighs only the readings that were offered, and a guessed word's true one is often not among them."""
    share = min(reading.stem_probability, 1 - math.exp(-_GREATEST_LOG_ODDS))
    odds = math.log(share / (1 - share))
    form = reading.form
    sort = "foreign" if form.role in (Role.FOREIGN, Role.LOAN) else "name" if form.kind is Kind.NAME else "word"
    sizes = [("odds", odds), (f"odds {reading.origin}", odds), ("objection", math.log1p(max(reading.objection, 0.0)))]
    return [*sizes, ("constant", 1.0), (reading.origin, 1.0), (sort, 1.0), ("slip", float(form.slip is not Slip.NONE))]


def confidence_in(reading: Reading) -> float:
    """The chance that all but the last letter is marked rightly."""
    weights = fitted("confidence")
    return 1 / (1 + math.exp(-sum(weights[name] * size for name, size in confidence_measures(reading))))


def _spellings(token: Token, readings: Sequence[Reading]) -> list[str]:
    """The chosen reading, then its rivals, spelled as they are meant. Each other stem has its likeliest ending."""
    best, *rivals = readings
    stems = {markings_of(best.form.text)[:-1]}
    others = []
    for rival in rivals:
        stem = markings_of(rival.form.text)[:-1]
        is_other_ending = stem == markings_of(best.form.text)[:-1] and not token.is_last
        probability = rival.stem_probability * (rival.ending_probability if is_other_ending else 1)
        if stem not in stems or (is_other_ending and probability > 10 * _LEAST_ALTERNATIVE_PROBABILITY):
            others.append((probability, rival.form.text))
        stems.add(stem)
    others.sort(reverse=True)
    likely = [text for probability, text in others if probability > _LEAST_ALTERNATIVE_PROBABILITY]
    return [completed(token.text, best.form.text), *(likely or [text for _, text in others[:1]])[:_MOST_ALTERNATIVES]]
