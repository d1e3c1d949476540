"""The notations that serve every mode."""

import json

from nutq.hooks import Context, Notation
from nutq.model import Pause, Phone, Utterance
from nutq.phonology import ECHO, PAUSE, VOWELS, syllable_pattern
from nutq.phonology.legacy_rules import allophone_of, is_written_with_echo

_HEAVY = {"a": "ɑ", "aː": "ɑː", "i": "ɪ", "u": "ʊ", "r": "rˤ", "l": "ɫ"}


def write_phones(utterance: Utterance, context: Context) -> str:
    return str(utterance)


def write_syllables(utterance: Utterance, context: Context) -> str:
    written = []
    for syllables, _ in utterance.phrases():
        for syllable in syllables:
            phones = utterance.phones[syllable.start : syllable.end]
            written.append(f"{''.join(phone.symbol for phone in phones)}({syllable_pattern(phones)})")
        written.append(PAUSE)
    return " ".join(written)


def write_json(utterance: Utterance, context: Context) -> str:
    """The words and phones as JSON. Spans count from the start of the line, so that each line stands alone."""
    origin = utterance.span.start
    words = [{"text": word.text, "span": [word.span[0] - origin, word.span[1] - origin]} for word in utterance.words]
    phones = [
        {
            "symbol": phone.symbol,
            "word": phone.word,
            "syllable": syllable,
            "span": [phone.span[0] - origin, phone.span[1] - origin],
            "stress": syllable is not None and utterance.syllables[syllable].stressed,
            "heavy": phone.heavy,
            "counts": phone.counts,
            "rules": phone.rules,
        }
        for phone, syllable in zip(utterance.phones, utterance.syllable_numbers(), strict=True)
    ]
    return json.dumps({"words": words, "phones": phones}, ensure_ascii=False)


def write_ipa(utterance: Utterance, context: Context) -> str:
    stressed = {syllable.start for syllable in utterance.syllables if syllable.stressed}
    written = []
    for at, phone in enumerate(utterance.phones):
        previous = utterance.phones[max(at - 1, 0)]
        if phone.symbol == PAUSE:
            written.append(_pause_sign(utterance.words[phone.word].pause))
            continue
        if phone.word != previous.word:
            written.append(" ")
        if at in stressed:
            written.append("ˈ")
        written.append(_narrow(phone))
    return "".join(written)


def _pause_sign(pause: Pause) -> str:
    return " ‖" if pause.ends_sentence else " |" if pause.ends_phrase else " (.)"


def _narrow(phone: Phone) -> str:
    """A phone in narrow IPA. A madd has one length mark for each two counts."""
    sign = _HEAVY.get(phone.symbol, phone.symbol) if phone.heavy else phone.symbol
    allophone = allophone_of(phone)
    if allophone and allophone != ECHO:
        sign = allophone
    if phone.counts:
        halves, odd = divmod(phone.counts, 2)
        marks_in_symbol = 1 if phone.symbol in VOWELS else 0
        sign += "ː" * (halves - marks_in_symbol) + "ˑ" * odd
    return f"{sign}ᵊ" if is_written_with_echo(phone) else sign


NOTATIONS = (
    Notation("ipa", "narrow IPA with stress, for people", write_ipa),
    Notation("phones", "broad phones, separated by spaces", write_phones),
    Notation("json", "words and phones with spans, stress and rules", write_json),
    Notation("syllables", "syllables with their patterns", write_syllables),
)
