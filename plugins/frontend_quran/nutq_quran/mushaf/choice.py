"""Choosing among the places where typed words are found. Nothing is guessed."""

from collections.abc import Iterable, Sequence

from nutq import InputError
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
from nutq_quran.script.plain import plain
from nutq_quran.script.tokens import Token, span_of, text_of

# So few words may spell a phrase of the mushaf by chance.
_MOST_WORDS_BY_CHANCE = 2
_FEWEST_WORDS_OF_A_SENTENCE = 3
_CANDIDATES_NAMED = 4


class AmbiguityError(InputError):
    """The words have several readings in the mushaf."""


def locate(tokens: Sequence[Token]) -> list[Match]:
    """The best matches, which all read alike, or none."""
    words = [token.text for token in tokens]
    verses = _least_contradicted(whole_verses(words), tokens)
    matches = verses
    if not verses or any(_is_doubtful(pairing, words, tokens) for pairing in verses[0]):
        matches = _least_contradicted([*verses, *_credible_fragments(words, tokens)], tokens)
    return choose(matches, tokens)


def choose(matches: list[Match], tokens: Sequence[Token]) -> list[Match]:
    """Those of several matches that the source, the number and the spelling point to. They must read alike."""
    if len(matches) < 2:
        return matches
    matches = _as_cited(matches, tokens[-1])
    if len(_by_reading(matches)) > 1:
        matches = _best_spelled(matches, [token.text for token in tokens])
    if len(_by_reading(matches)) > 1 and len(tokens) >= _FEWEST_WORDS_OF_A_SENTENCE:
        matches = _opening_a_sentence(matches)
    readings = _by_reading(matches)
    return matches if len(readings) == 1 else _refuse_unless_vowelled(list(readings.values()), tokens)


def contradicts(pairing: Pairing, tokens: Sequence[Token]) -> bool:
    """Whether a typed mark is wrong.

    A last sukun is no fault where the reciter may stop, nor before hamzat al-wasl, as in مِنْ الْجِنَّةِ.
    """
    if not pairing.agreement.pausal:
        return bool(pairing.agreement.contradictions)
    book, token = mushaf(), tokens[pairing.typed][-1]
    last = pairing.printed[-1]
    may_stop = token is tokens[-1] or token.marks or token.may_end_passage or last in book.verse_ends
    return not (may_stop or book.words[last + 1].startswith("ٱ"))


def _is_doubtful(pairing: Pairing, words: Sequence[str], tokens: Sequence[Token]) -> bool:
    """Whether the word agrees so weakly that part of another verse may fit better than this whole one."""
    return contradicts(pairing, tokens) or is_slack(pairing, words)


def _least_contradicted(matches: Iterable[Match], tokens: Sequence[Token]) -> list[Match]:
    counted = [(_wrong_marks(match, tokens), match) for match in matches]
    least = min([count for count, _ in counted], default=0)
    return [match for count, match in counted if count == least]


def _wrong_marks(match: Match, tokens: Sequence[Token]) -> int:
    return sum([contradicts(pairing, tokens) for pairing in match if pairing.agreement.contradictions])


def _credible_fragments(words: Sequence[str], tokens: Sequence[Token]) -> Iterable[Match]:
    vowelled = all(map(is_vowelled, words))
    if vowelled and len(words) > 1 and is_faint(words):
        return []
    matches = []
    is_cited = tokens[-1].sura is not None
    for match in fragments(words, everywhere=is_cited):
        if vowelled and not is_cited and len(match) == 1 and match[0].agreement.identical:
            return [match]
        is_close = len(match) > _MOST_WORDS_BY_CHANCE or all(_is_close(pairing, words, vowelled) for pairing in match)
        if is_close and 2 * _wrong_marks(match, tokens) <= len(match):
            matches.append(match)
    return matches


def _is_close(pairing: Pairing, words: Sequence[str], vowelled: bool) -> bool:
    return not (vowelled and pairing.agreement.omits_shadda) and not is_slack(pairing, words)


def is_slack(pairing: Pairing, words: Sequence[str]) -> bool:
    """Whether the word agrees only loosely, in a spelling that is not its modern one."""
    return pairing.agreement.loose and not _is_well_spelled(pairing, words)


def _is_well_spelled(pairing: Pairing, words: Sequence[str]) -> bool:
    typed = "".join(words[pairing.typed])
    agreement = pairing.agreement
    return agreement.identical or (bool(pairing.printed) and is_spelling_of(typed, pairing.printed[0]))


def _as_cited(matches: list[Match], last: Token) -> list[Match]:
    """Those in the sura and verse that are typed after the last word."""
    if last.sura is None and not last.number:
        return matches
    book = mushaf()
    if last.sura is None:
        return [match for match in matches if book.verse_ends.get(last_position(match)) == last.number] or matches
    in_sura = [match for match in matches if book.verse_at(last_position(match))[0].number == last.sura]
    in_verse = [match for match in in_sura if book.verse_at(last_position(match))[1] == last.number]
    return in_verse or in_sura or matches


def _opening_a_sentence(matches: list[Match]) -> list[Match]:
    """Those that open with إِنَّ, if the others open with أَنَّ, which needs a verb before it."""
    first_words = [plain(printed_words(match)[0]) for match in matches]
    if set(first_words) != {"ان"}:
        return matches
    return [match for match in matches if printed_words(match)[0].startswith("إ")] or matches


def _best_spelled(matches: list[Match], words: Sequence[str]) -> list[Match]:
    """Those with the most words in modern spelling: قل is قُلْ, though it is also قَٰلَ without its marks."""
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
    listed = ", ".join(named) + (f" and {more} more" if more else "")
    raise AmbiguityError(
        f"{text_of(tokens)!r} has {len(candidates)} readings in the mushaf: "
        f"{listed}; add marks or more words, or use --ref",
        span_of(tokens),
    )


def _describe(match: Match) -> str:
    return f"{' '.join(printed_words(match))} ({mushaf().cite(first_position(match))})"
