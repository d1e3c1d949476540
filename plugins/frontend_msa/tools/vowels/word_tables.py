"""The tables that are fitted on single words: stems' counts, foreign spelling, and the vowels of loans."""

import csv
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

from regression import Sample, fit_classes
from vowelled_text import has_stem

from nutq.script import split_letters
from nutq_msa.lexicon import analysis
from nutq_msa.lexicon.grammar import Role, Slip
from nutq_msa.script.marks import ALIFS, ARABIC_WORD, in_order, skeleton
from nutq_msa.script.typed import Lack, lack_of
from nutq_msa.vowels.evidence import stem_name
from nutq_msa.vowels.loans import VOWELS, letter_features, spelling_features

_NOMINALS = Path(analysis.__file__).with_name("data") / "nominals"
_FOREIGN_SECTIONS = re.compile(r"^\[(?:foreign.*|loans)\]$([^[]*)", re.MULTILINE)
_BUCKWALTER = str.maketrans("'|>&<}AbptvjHxd*rzs$SDTZEgfqklmnhwYyFNKaui~o{", "ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيًٌٍَُِّْا")
_OWN_LIST_REPEATS = 2
_NATIVE_WORDS = 16000


def vowelled_words(lines: Iterable[str]) -> Counter[str]:
    words = Counter(word for line in lines for word in ARABIC_WORD.findall(line))
    return Counter({word: count for word, count in words.items() if lack_of(word) is not Lack.VOWELS})


def count_stems(words: Counter[str]) -> dict[str, float]:
    """The logarithm of how often each listed stem occurs. A word that fits several stems is shared among them."""
    counts: dict[str, float] = {}
    for word, count in sorted(words.items(), key=lambda pair: skeleton(pair[0])):
        forms = [form for form in analysis.forms_of(skeleton(word)) if form.slip is Slip.NONE]
        fitting = {stem_name(form): math.exp(-form.cost) for form in reversed(forms) if has_stem(word, form.text)}
        for name, share in fitting.items():
            counts[name] = counts.get(name, 0.0) + count * share / sum(fitting.values())
    return {name: math.log1p(count) / 2 for name, count in counts.items() if count >= 0.5}


def foreign_words(camel_names: Path) -> list[str]:
    """Nutq's own foreign names and loans, and the names that Camel Morph gives no Arabic root."""
    texts = [re.sub("#.*", "", path.read_text(encoding="utf-8")) for path in sorted(_NOMINALS.glob("*.txt"))]
    own = [word for text in texts for part in _FOREIGN_SECTIONS.findall(text) for word in ARABIC_WORD.findall(part)]
    with camel_names.open(encoding="utf-8", newline="") as file:
        theirs = [row["LEMMA"].translate(_BUCKWALTER) for row in csv.DictReader(file) if row["ROOT"] == "NTWS"]
    known = {skeleton(word) for word in own}
    others = sorted({in_order(word) for word in theirs if ARABIC_WORD.fullmatch(word) and skeleton(word) not in known})
    return [word for word in own * _OWN_LIST_REPEATS + others if not word.startswith("الْ")]


def fit_spelling(foreign: Iterable[str], words: Counter[str]) -> dict[str, float]:
    """Weights that tell the letters of foreign words from those of Arabic ones, less any article."""
    names = sorted({skeleton(word) for word in foreign})
    native = list(dict.fromkeys(_native_stems(words)))[:_NATIVE_WORDS]
    samples: list[Sample] = [
        ([(name, 1.0) for name in spelling_features(letters)], is_foreign)
        for is_foreign, group in enumerate((native, names))
        for letters in group
    ]
    return fit_classes(samples, 2, penalty=4.0)[0]


def _native_stems(words: Counter[str]) -> Iterator[str]:
    for word, _ in words.most_common(3 * _NATIVE_WORDS):
        forms = analysis.forms_of(word)
        if forms and forms[0].role not in (Role.FOREIGN, Role.LOAN, Role.PLACE):
            yield re.sub("^[وف]?(?:[بك]?ال|لل)", "", skeleton(word))


def fit_loans(foreign: Iterable[str]) -> dict[str, float]:
    """Weights for the vowel of each letter of a loan."""
    samples: list[Sample] = []
    for word in foreign:
        letters = split_letters(word)
        for at, letter in enumerate(letters[:-1]):
            if not (at and letter.base in ALIFS):
                vowel = letter.vowel or "a" * (letters[at + 1].base in ALIFS)
                features = [(name, 1.0) for name in letter_features(skeleton(word), at)]
                samples.append((features, ("", *VOWELS).index(vowel)))
    tables = fit_classes(samples, 1 + len(VOWELS), penalty=3.0, steps=100)
    return {vowel + name: weight for vowel, table in zip(VOWELS, tables, strict=True) for name, weight in table.items()}
