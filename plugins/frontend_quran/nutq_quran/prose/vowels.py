"""The mushaf's vowels for the verses that stay in prose, and the right vowels for the formulas around them."""

import re
from collections import deque
from collections.abc import Iterator, Sequence

from attrs import evolve

from nutq import Context, Finding, Span, Word
from nutq_quran import formulas, settings
from nutq_quran.prose import sieve
from nutq_quran.prose.brackets import is_announced
from nutq_quran.prose.quotations import quotations
from nutq_quran.script.plain import plain

Edit = tuple[Span, str]
"""A stretch of the input, and the text to read in its place."""

_LONG_RUN_WORDS = 5
_ANNOUNCED_RUN_WORDS = 3
_OPENING_CHARACTERS = 80
# Every formula but آمين has one of these words.
_FORMULA_KEYS = frozenset(sieve.keys_of("الله بالله تعالى سبحانه جل"))
_AMIN = re.compile("آم\u0650?ين")
_WORD = re.compile("[ء-يٱ][ء-يٱ\u064b-\u0652\u0670]*")
_ENDS_PHRASE = re.compile(r"[^\w\s\u064b-\u0652]")


def with_known_vowels(words: Sequence[Word], context: Context) -> Sequence[Word] | None:
    span = Span(words[0].span[0], words[-1].span[1])
    keys = sieve.keys_of(context.text[span.start : span.end])
    may_have_formula = not _FORMULA_KEYS.isdisjoint(keys) or bool(_AMIN.search(context.text, *span))
    found = list(quotations(span, context))
    has_run = context.setting(settings.QUOTES) == "auto" and _may_have_run(keys, span, context.text, may_have_formula)
    edits: list[Edit] = []
    if found or has_run:
        from nutq_quran.prose.speaking import verse_edits

        edits += verse_edits(found, span, _LONG_RUN_WORDS if has_run else None, context)
    if may_have_formula:
        edits += _formula_edits(span, context.text)
    return _edited(words, edits, context.text) if edits else None


def findings_in_prose(words: Sequence[Word], context: Context) -> Iterator[Finding]:
    for quotation in quotations(Span(words[0].span[0], words[-1].span[1]), context):
        yield from quotation.findings()


def _may_have_run(keys: Sequence[bytes], span: Span, text: str, may_have_formula: bool) -> bool:
    if sieve.has_run(keys, _LONG_RUN_WORDS):
        return True
    if not may_have_formula:
        return False
    starts = [word.start() for word in _WORD.finditer(text, *span)]
    for start in starts:
        opening = sieve.keys_of(text[start : min(start + _OPENING_CHARACTERS, span.end)])
        if len(opening) >= _ANNOUNCED_RUN_WORDS and sieve.may_be_in_mushaf(opening) and is_announced(text, start):
            return True
    return False


def _formula_edits(span: Span, text: str) -> Iterator[Edit]:
    typed = list(_WORD.finditer(text, *span))
    plain_words = [plain(word[0]) for word in typed]
    start = 0
    while start < len(typed):
        vowelled = (formulas.formula_at(plain_words, start) or "").split()
        own = typed[start : start + len(vowelled)]
        if vowelled and _is_formula(own, vowelled, typed[start - 1] if start else None, text):
            yield from ((Span(*word.span()), spelling) for word, spelling in zip(own, vowelled, strict=True))
        start += len(vowelled) or 1


def _is_formula(
    typed: Sequence[re.Match[str]], vowelled: Sequence[str], previous: re.Match[str] | None, text: str
) -> bool:
    """Whether to give the words a formula's vowels: not if they have marks of their own.

    The words of the takbir are also those of إن الله أكبر من ذلك, so it must open its phrase.
    """
    start, end = typed[0].start(), typed[-1].end()
    if re.search("[\u064b-\u0652]|[^\\w\\s]", text[start:end]):
        return False
    formula = " ".join(vowelled)
    if formula.removeprefix("وَ").startswith("قَوْلُهُ"):
        return False  # Its case depends on the sentence.
    if formula == formulas.AMIN:
        return typed[0][0].startswith("آ")
    if formula == formulas.TAKBIR and previous:
        return plain(previous[0]) == "اكبر" or bool(_ENDS_PHRASE.search(text, previous.end(), start))
    return True


def _edited(words: Sequence[Word], edits: Sequence[Edit], text: str) -> list[Word]:
    """The words with the edits made, unless another plugin respelled them. Of edits that overlap, the first wins."""
    pending = deque(sorted(edits, key=lambda edit: edit[0].start))
    edited: list[Word] = []
    reached = 0
    for word in words:
        start, end = word.span
        is_as_typed = word.text == text[start:end] and word.entry is None
        start, pieces = max(start, reached), []
        while pending and pending[0][0].start < end:
            span, replacement = pending.popleft()
            if is_as_typed and span.start >= start:
                pieces.append(Word(text[start : span.start], Span(start, span.start)))
                pieces += [Word(piece, span) for piece in replacement.split()]
                start = reached = span.end
        if start == word.span[0]:
            edited.append(word)
            continue
        pieces = [piece for piece in (*pieces, Word(text[start:end], Span(start, end))) if piece.text]
        if pieces:
            # The last piece keeps the word's pause and tags.
            pieces[-1] = evolve(word, text=pieces[-1].text, span=pieces[-1].span)
        edited += pieces
    return edited
