"""Choosing among the places where typed words are found. Nothing is guessed."""

from collections.abc import Iterable, Sequence

from nutq import InputError, Span
from nutq_quran.mushaf.search import (
    Match,
    Pairing,
    first_position,
    fragments,
    is_faint,
    is_spelling_of,
    last_position,
    printed_words,
    whole_verses,
)
from nutq_quran.mushaf.text import mushaf
from nutq_quran.reading.vowelling import is_vowelled
from nutq_quran.reading.word import Ending, Written, read_word
from nutq_quran.script.tokens import Token

# So few words may spell a phrase of the mushaf by chance.
_SHORT = 2
_CANDIDATES_NAMED = 4


def locate(tokens: Sequence[Token]) -> list[Match]:
    """The best matches, which all read alike, or none."""
    words = [token.text for token in tokens]
    verses = _least_contradicted(whole_verses(words), tokens)
    matches = verses
    if not verses or any(_is_doubtful(pairing, words, tokens) for pairing in verses[0]):
        matches = _least_contradicted([*verses, *_credible_fragments(words, tokens)], tokens)
    if len(matches) > 1 and len(_by_reading(matches)) > 1:
        matches = _best_spelled(_as_numbered(matches, tokens[-1].number), words)
        readings = _by_reading(matches)
        if len(readings) > 1:
            return _refuse_unless_vowelled(list(readings.values()), tokens)
    return matches


def contradicts(pairing: Pairing, tokens: Sequence[Token]) -> bool:
    """A last sukun is no fault where the reciter may stop, nor before hamzat al-wasl, as in مِنْ الْجِنَّةِ."""
    if not pairing.agreement.pausal:
        return bool(pairing.agreement.contradictions)
    book, token = mushaf(), tokens[pairing.typed][-1]
    last = pairing.printed[-1]
    may_stop = token is tokens[-1] or token.marks or token.ends_verse or last in book.verse_ends
    return not (may_stop or book.words[last + 1].startswith("ٱ"))


def _is_doubtful(pairing: Pairing, words: Sequence[str], tokens: Sequence[Token]) -> bool:
    """A whole verse that is matched only so may lose to part of another."""
    return contradicts(pairing, tokens) or _is_slack(pairing, words)


def _least_contradicted(matches: Iterable[Match], tokens: Sequence[Token]) -> list[Match]:
    counted = [(sum([contradicts(p, tokens) for p in match if p.agreement.contradictions]), match) for match in matches]
    least = min([count for count, _ in counted], default=0)
    return [match for count, match in counted if count == least]


def _credible_fragments(words: Sequence[str], tokens: Sequence[Token]) -> Iterable[Match]:
    vowelled = all(map(is_vowelled, words))
    if vowelled and len(words) > 1 and is_faint(words):
        return []
    matches = []
    for match in fragments(words):
        if vowelled and len(match) == 1 and match[0].agreement.identical:
            return [match]
        contradicted = sum([contradicts(pairing, tokens) for pairing in match])
        is_close = len(match) > _SHORT or all(_is_close(pairing, words, vowelled) for pairing in match)
        if is_close and 2 * contradicted <= len(match):
            matches.append(match)
    return matches


def _is_close(pairing: Pairing, words: Sequence[str], vowelled: bool) -> bool:
    return not (vowelled and pairing.agreement.omits_shadda) and not _is_slack(pairing, words)


def _is_slack(pairing: Pairing, words: Sequence[str]) -> bool:
    return pairing.agreement.loose and not _is_well_spelled(pairing, words)


def _is_well_spelled(pairing: Pairing, words: Sequence[str]) -> bool:
    typed = "".join(words[pairing.typed])
    return pairing.agreement.identical or is_spelling_of(typed, pairing.printed[0])


def _as_numbered(matches: list[Match], number: int | None) -> list[Match]:
    return [match for match in matches if number and mushaf().verse_ends.get(last_position(match)) == number] or matches


def _best_spelled(matches: list[Match], words: Sequence[str]) -> list[Match]:
    """قل is قُلْ, though it is also قَٰلَ without its marks."""
    faults = [sum([not _is_well_spelled(pairing, words) for pairing in match]) for match in matches]
    least = min(faults)
    return [match for match, count in zip(matches, faults, strict=True) if count == least]


def _by_reading(matches: Iterable[Match]) -> dict[tuple[str, ...], Match]:
    """The first match of each reading. Case endings that a stop drops make no difference."""
    by_text = {printed_words(match): match for match in reversed(list(matches))}
    readings: dict[tuple[str, ...], Match] = {}
    for words, match in sorted(by_text.items(), key=lambda item: first_position(item[1])):
        endings = [*[Ending.JOINED] * (len(words) - 1), Ending.STOPPED]
        sounds = [read_word(Written(word), at == 0, endings[at]) for at, word in enumerate(words)]
        readings.setdefault(tuple([sound.symbol for word in sounds for sound in word]), match)
    return readings


def _refuse_unless_vowelled(candidates: list[Match], tokens: Sequence[Token]) -> list[Match]:
    """Words with all their marks need no match: they are read as they stand."""
    if all(is_vowelled(token.text) for token in tokens):
        return []
    named = [_describe(match) for match in candidates[:_CANDIDATES_NAMED]]
    more = len(candidates) - len(named)
    raise InputError(
        f"{' '.join([token.text for token in tokens])!r} has {len(candidates)} readings in the mushaf: "
        f"{', '.join(named)}{f' and {more} more' if more else ''}; add marks or more words, or use --ref",
        Span(tokens[0].span.start, tokens[-1].span.end),
    )


def _describe(match: Match) -> str:
    return f"{' '.join(printed_words(match))} ({mushaf().cite(first_position(match))})"
