"""Choosing the marks of each word in a sentence. Typed letters and marks are never changed."""

import re
from collections.abc import Sequence

from attrs import evolve

from nutq import Entry, Word
from nutq.script import FATHATAN, SUKUN
from nutq_msa.dictionaries.exceptions import respelled
from nutq_msa.lexicon.analysis import forms_of, patterned_forms_of
from nutq_msa.lexicon.grammar import CASE_TAGS, FUNCTION_WORDS, NOMINALS, Form, Kind, State
from nutq_msa.script.marks import ARABIC_WORD, MARKS, skeleton, without_ending
from nutq_msa.script.shape import shape_of
from nutq_msa.script.typed import Lack, completed, lack_of
from nutq_msa.vowels.guessing import guess
from nutq_msa.vowels.markings import Costs, cost_of, plain_costs
from nutq_msa.vowels.syntax import Choices, best_forms

# How much likelier the model must find a reading for it to beat a listed word.
_PATTERN_COST = 5.0
_GUESS_COST = 9.0
_SLIP_COST = 1.0
_WRONG_CASE_COST = 20.0
_MOST_CHOICES = 8
_UNMARKED_CONSONANT = re.compile(f"[^اآى{MARKS}](?=[^{MARKS}])")
_ARABIC_SUFFIX = re.compile("(ة|ات|ه|ها|هم)$")


def restore_vowels(words: Sequence[Word], pausal: bool) -> Sequence[Word]:
    lacks = [_lack(word) for word in words]
    if not any(lacks):
        return words
    asks_model = Lack.VOWELS in lacks
    costs = _costs(words, asks_model)
    choices = [_choices(*each) for each in zip(words, lacks, costs, strict=True)]
    forms = best_forms(choices, [bool(word.punctuation) or word.pause.ends_sentence for word in words])
    return [
        _restored(word, form, _takes_ending(word, asks_model, pausal)) if lack else word
        for word, lack, form in zip(words, lacks, forms, strict=True)
    ]


def _takes_ending(word: Word, asks_model: bool, pausal: bool) -> bool:
    """Text that is vowelled but for its endings is left without them."""
    return (asks_model or lack_of(word.text) is Lack.VOWELS) and (pausal or not word.pause.ends_phrase)


def _lack(word: Word) -> Lack:
    """The model is not worth loading for a word that the lexicon reads in one way, or for a particle such as من."""
    if (word.entry and (word.entry.phones or word.entry.respelling)) or not ARABIC_WORD.fullmatch(word.text):
        return Lack.NOTHING
    lack = lack_of(word.text)
    if lack is Lack.VOWELS and (forms := forms_of(word.text)):
        is_settled = all(form.text == forms[0].text for form in forms) or shape_of(word.text).names_god
        return Lack.LITTLE if is_settled or forms[0].kind in FUNCTION_WORDS else lack
    return lack


def _costs(words: Sequence[Word], asks_model: bool) -> list[Costs]:
    if not asks_model:
        return [plain_costs(len(skeleton(word.text))) for word in words]
    from nutq_msa.vowels.model import predict

    letters = [_letters_meant(word.text) for word in words]
    marks = ["" if word.pause.ends_sentence else word.punctuation for word in words]
    costs = predict([word + mark for word, mark in zip(letters, marks, strict=True)])
    return [rows[: len(word)] for word, rows in zip(letters, costs, strict=True)]


def _letters_meant(text: str) -> str:
    """The model does better with المدرسة than with المدرسه."""
    letters = skeleton(text)
    forms = forms_of(text) if letters.endswith(("ه", "ى", "ي")) else ()
    return letters[:-1] + skeleton(forms[0].text)[-1] if forms else letters


def _choices(word: Word, lack: Lack, costs: Costs) -> Choices:
    if not lack:
        forms = forms_of(word.text) if ARABIC_WORD.fullmatch(word.text) else ()
        return [(form.cost, form) for form in forms[:_MOST_CHOICES]] or [(0.0, Form(word.text, Kind.UNKNOWN))]
    offers = [(0.0, form) for form in forms_of(word.text)]
    if not offers or min(form.cost + cost_of(form.text, costs) for _, form in offers) > _PATTERN_COST:
        offers += [(_PATTERN_COST, form) for form in patterned_forms_of(word.text)]
        offers.append((_GUESS_COST, guess(word.text, costs)))
    choices = [(cost + form.cost + cost_of(form.text, costs) + _misfit(word, form), form) for cost, form in offers]
    # The model, which saw the slip, is no judge of the ending that was meant.
    slips = [form for form in _slips_after_number(word) if not _misfit(word, form)]
    choices += [(_SLIP_COST + form.cost + cost_of(without_ending(form.text), costs), form) for form in slips]
    return sorted(choices, key=lambda choice: choice[0])[:_MOST_CHOICES]


def _slips_after_number(word: Word) -> list[Form]:
    """A counted noun is often typed as it is said: 50 ريال for ريالا, and 15 دقيقه for دقيقة."""
    if word.tags.isdisjoint(CASE_TAGS.values()) or word.text != skeleton(word.text):
        return []
    with_alif = [form for form in forms_of(word.text + "ا") if form.text.endswith(FATHATAN + "ا")]
    with_ta = forms_of(word.text[:-1] + "ة") if word.text.endswith("ه") and not with_alif else ()
    return [*(form._replace(text=form.text[:-1]) for form in with_alif), *with_ta]


def _misfit(word: Word, form: Form) -> float:
    """A counted noun has the case that its number gives it."""
    for case, tag in CASE_TAGS.items():
        if tag in word.tags:
            fits = form.kind in NOMINALS and case in form.cases and form.state in (State.INDEFINITE, State.CONSTRUCT)
            return 0.0 if fits else _WRONG_CASE_COST / (2 if form.kind in NOMINALS else 1)
    return 0.0


def _restored(word: Word, form: Form, adds_ending: bool) -> Word:
    is_foreign = form.kind is Kind.UNKNOWN and not _ARABIC_SUFFIX.search(skeleton(form.text))
    marked = form.text if (adds_ending and not is_foreign) or form.kind in FUNCTION_WORDS else _without_case(form.text)
    text = completed(word.text, marked)
    if lack_of(text) and word.text != skeleton(word.text):  # Its typed marks allow no proper reading.
        return evolve(word, text=_UNMARKED_CONSONANT.sub(rf"\g<0>{SUKUN}", text))
    is_misspelled = skeleton(marked) != skeleton(word.text)
    return evolve(word, text=text, entry=Entry(text, respelled(marked)) if is_misspelled else word.entry)


def _without_case(text: str) -> str:
    """A word keeps the only mark that it has."""
    bare = without_ending(text)
    return text if bare == skeleton(bare) else bare
