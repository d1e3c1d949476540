"""The ways to read a written word as a prefix, a stem, an ending and a pronoun."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, partial

from nutq_msa.lexicon import function_words, nominals, patterns, verbs
from nutq_msa.lexicon.grammar import FUNCTION_WORDS, VERBS, Form, Role, Slip, Source
from nutq_msa.lexicon.inflection import inflected, whole_word
from nutq_msa.lexicon.joined import joined_forms
from nutq_msa.lexicon.spelling import RARE_SLIP_COST, as_typed, with_other_last_letter
from nutq_msa.lexicon.stems import PERSON_LETTER, Stem, StemFinder, endings_after, key_of, stem_key
from nutq_msa.script.affixes import COMMAND, EMPHASIS, PRONOUNS, Prefix, prefixes_of
from nutq_msa.script.marks import skeleton
from nutq_msa.script.typed import agrees

_LONGEST_WORD = 20
_LONGEST_ENDING = 5
_PERSON_LETTERS = "يتنا"
_PRONOUNS = [("", ""), *((skeleton(pronoun), pronoun) for pronoun in PRONOUNS)]


def forms_of(text: str) -> tuple[Form, ...]:
    """The listed and derived words that a clean word may be, given the marks typed on it. The likeliest is first.

    Each has as many letters as were typed.
    """
    return _agreeing(text, _listed_forms(skeleton(text)))


def joined_forms_of(text: str) -> tuple[Form, ...]:
    """As `forms_of`, for two words typed as one, such as لايمكن and عبدالله. The text of each form holds a space."""
    forms = sorted(joined_forms(skeleton(text), _listed_forms), key=lambda form: form.cost)
    return tuple([form for form in forms if agrees(text, form.text.replace(" ", ""))])


def patterned_forms_of(text: str) -> tuple[Form, ...]:
    """As `forms_of`, from the patterns on which Arabic builds its words, whatever the root."""
    return _agreeing(text, _patterned_forms(skeleton(text)))


@lru_cache(maxsize=8192)
def function_forms_of(text: str) -> tuple[Form, ...]:
    """As `forms_of`, among particles and pronouns alone, which are quick to load."""
    forms = _forms(skeleton(text), function_words.find)
    return _agreeing(text, tuple([form for form in forms if form.slip is Slip.NONE or form.cost < RARE_SLIP_COST]))


def _agreeing(text: str, forms: tuple[Form, ...]) -> tuple[Form, ...]:
    if text == skeleton(text):
        return forms
    fitting = {known for known in {form.text for form in forms} if agrees(text, known)}
    return tuple([form for form in forms if form.text in fitting])


@lru_cache(maxsize=8192)
def _listed_stems(key: str) -> Sequence[Stem]:
    if key.startswith(PERSON_LETTER):
        return verbs.find(key)
    return (*function_words.find(key), *nominals.find(key), *verbs.find(key))


@lru_cache(maxsize=4096)
def _listed_forms(letters: str) -> tuple[Form, ...]:
    forms = _forms(letters, _listed_stems)
    slips = with_other_last_letter(letters, forms, partial(_forms, find=_listed_stems))
    return tuple(sorted([*forms, *slips], key=lambda form: form.cost))


@lru_cache(maxsize=512)
def _patterned_forms(letters: str) -> tuple[Form, ...]:
    forms = [form for form in _forms(letters, patterns.find) if not form.prefix.question]
    return tuple([form for form in forms if not form.prefix.particle or form.slip is Slip.NONE])


def _forms(letters: str, find: StemFinder) -> tuple[Form, ...]:
    if len(letters) > _LONGEST_WORD:
        return ()
    forms: list[Form] = []
    for rest, prefixes in _parted(letters).items():
        key = key_of(rest)
        for stem in find(stem_key(key)):
            if stem.paradigm is None:
                forms += whole_word(prefixes, stem)
        for pronoun_letters, pronoun in _PRONOUNS:
            if key.endswith(pronoun_letters):
                forms += _inflected(prefixes, key.removesuffix(pronoun_letters), pronoun, find)
                if pronoun.startswith("ن"):  # Its ن may also be the stem's: أَعِنَّا.
                    forms += _inflected(prefixes, key[:-1], pronoun, find)
    return _distinct(as_typed(forms, letters))


def _inflected(prefixes: Sequence[Prefix], key: str, pronoun: str, find: StemFinder) -> Iterator[Form]:
    """Tries each place where a stem may end. An imperfect's first letter is looked up with its ending."""
    for cut in range(max(1, len(key) - _LONGEST_ENDING), len(key) + 1):
        splits = [(key[:cut], key[cut:])]
        if key[0] in _PERSON_LETTERS and cut > 1:
            splits.append((PERSON_LETTER + key[1:cut], key[0] + key[cut:]))
        for letters, ending_key in splits:
            for stem in find(stem_key(letters)):
                if stem.paradigm is not None:
                    for ending in endings_after(stem.text, stem.paradigm).get(ending_key, ()):
                        yield from inflected(prefixes, stem, ending, pronoun)


def _parted(letters: str) -> dict[str, list[Prefix]]:
    """Each rest of the word, with the prefixes that may stand before it. An opening أ may ask a question."""
    parts: dict[str, list[Prefix]] = {}
    for prefix, rest in _prefixes_of(letters):
        parts.setdefault(rest, []).append(prefix)
    if letters.startswith("أ") and len(letters) > 2:
        for prefix, rest in prefixes_of(letters[1:]):
            if not prefix.article or prefix.particle:
                parts.setdefault(rest, []).append(prefix._replace(question=True))
    return parts


def _prefixes_of(letters: str) -> Iterator[tuple[Prefix, str]]:
    """The usual prefixes, and the other things that a ل may be."""
    for prefix, rest in prefixes_of(letters):
        yield prefix, rest
        if prefix.particle != "لِ":
            continue
        if prefix.article:  # The article may be part of the listed word: لِلَّذِي, لِلَّهِ.
            yield prefix._replace(article=False), "ال" + rest
            if rest.startswith("ل"):
                yield prefix._replace(article=False), "ا" + rest
        else:
            yield prefix._replace(particle=EMPHASIS), rest
            if prefix.conjunction:
                yield prefix._replace(particle=COMMAND), rest


def _distinct(forms: Iterable[Form]) -> tuple[Form, ...]:
    """The cheapest of each reading. A listed participle or verbal noun learns of its verb from the derived one."""
    kept: dict[tuple[object, ...], Form] = {}
    for form in sorted(forms, key=lambda form: form.cost):
        reading = _reading_of(form)
        first = kept.setdefault(reading, form)
        if form.source is Source.DERIVED and form.verb_form and not first.verb_form:
            role = form.role if first.role is Role.NONE else first.role
            kept[reading] = first._replace(role=role, verb_form=form.verb_form, valency=form.valency)
    return tuple(kept.values())


def _reading_of(form: Form) -> tuple[object, ...]:
    """All that tells one reading from another, wherever it is listed."""
    verb = form.lemma if form.kind in VERBS else ""
    role = form.role if form.kind in FUNCTION_WORDS else None
    written = (form.text, form.prefix, form.pronoun)
    return (
        *written,
        form.kind,
        form.cases,
        form.state,
        form.number,
        form.feminine,
        form.person,
        form.passive,
        verb,
        role,
    )
