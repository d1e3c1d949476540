"""Words in Latin letters, written in Arabic ones: known words, acronyms, and a rough English reading of the rest."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path

from nutq.script import SUKUN
from nutq_msa.script.marks import MARK_OF, in_order
from nutq_msa.text.characters import LATIN_LETTERS

LATIN_WORD = re.compile(f"[{LATIN_LETTERS}][{LATIN_LETTERS}.']*")

_LONGEST_ACRONYM = 5
_PART = re.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_WITHOUT_DECOMPOSITION = str.maketrans({"ß": "ss", "ø": "o", "æ": "e", "œ": "u", "ł": "l", "ı": "i", "đ": "d"})

# Applied in order. A capital is a long vowel, or a consonant that English writes with two letters.
_SPELLING_RULES = (
    ("^kn", "n"),
    ("^wr", "r"),
    ("^wh", "w"),
    ("^ps", "s"),
    ("^x", "z"),
    ("[ts]ion", "Sin"),
    ("ture$", "Car"),
    ("igh", "Ay"),
    ("ch(?=[rnl])|ck|q(?!u)", "k"),
    ("t?ch", "C"),
    ("sc?h", "S"),
    ("th", "T"),
    ("ph", "f"),
    ("kh", "X"),
    ("gh", "G"),
    ("dh", "D"),
    ("qu", "kw"),
    ("x", "ks"),
    ("s?c(?=[eiy])", "s"),
    ("c", "k"),
    ("d?g(?=e$|y)", "j"),
    ("(?<![aeiou])a(?=[^aeiouwy]es?$)", "ay"),
    ("(?<![aeiou])[iy](?=[^aeiouwy]es?$)", "Ay"),
    ("(?<![aeiou])u(?=[^aeiouwy]es?$)", "U"),
    ("(?<![^bfhkmpv])u(?=[^aeiouwy][aeiou])", "yU"),
    ("(?<=[^aeiou])le$", "il"),
    ("(?<=[aeiouyAU][^aeiou])e(?=s?$)|(?<=[aeiou][^aeiou]{2})e$", ""),
    ("e[eay]|ie|(?<![aeiouA])y(?![aeiouU])|[ie]$", "I"),
    ("ew", "yU"),
    ("o[oauw]?|u[ei]?$|au", "U"),
    ("[ae]i", "ay"),
    ("a$|a(?=[^aeiouyIUA]+$)", "A"),
    ("e(?=rs?$)", "a"),
    ("e", "i"),
    (r"([^aiuAIU])\1", r"\1"),
    ("[iI](?=[auAU])", "iy"),
    ("[uU](?=[aiAI])", "uw"),
    ("[aA][iI]", "ay"),
    ("([aiuAIU])[aiuAIU]+", r"\1"),
    ("^(?=[aiuAIU])", "'"),
    ("^([^aiuAIU])(?=[^aiuAIU])", r"\1i"),
)
_LETTERS = dict(zip("'bCdDfgGhjklmnprsStTvwXyz", "أبچدذفگغهجكلمنپرسشتثڤوخيز", strict=True))
_VOWELS = MARK_OF | {"A": "َا", "I": "ِي", "U": "ُو"}


@cache
def _known_words() -> dict[str, str]:
    lines = Path(__file__).with_name("latin.txt").read_text(encoding="utf-8").splitlines()
    return dict(line.split(maxsplit=1) for line in lines if not line.startswith("#"))


def known_spelling(word: str) -> str:
    """Of a listed word or an acronym, or else nothing."""
    spellings = [_known_part(part) for part in _parts(word)]
    return " ".join(spellings) if all(spellings) else ""


@lru_cache(maxsize=4096)
def approximated(word: str) -> str:
    return " ".join([_known_part(part) or _by_rule(part.lower()) for part in _parts(word)]) or _known_words()["x"]


def _parts(word: str) -> list[str]:
    """YouTube is listed whole, OpenAI is read as two words, and U.S.A as letters."""
    plain = unicodedata.normalize("NFD", word.translate(_WITHOUT_DECOMPOSITION))
    plain = re.sub("[^A-Za-z.]", "", plain)
    return [plain] if plain.lower() in _known_words() else _PART.findall(plain)


def _known_part(part: str) -> str:
    known = _known_words()
    if part.lower() in known:
        return known[part.lower()]
    is_acronym = (part.isupper() and len(part) <= _LONGEST_ACRONYM) or not re.search("[aeiouy]", part.lower())
    return " ".join([known[letter] for letter in part.lower()]) if is_acronym else ""


def _by_rule(word: str) -> str:
    for pattern, replacement in _SPELLING_RULES:
        word = re.sub(pattern, replacement, word)
    syllables = re.findall("([^aiuAIU])([aiuAIU]?)", word)
    written = "".join([_LETTERS[consonant] + _VOWELS.get(vowel, SUKUN) for consonant, vowel in syllables])
    return in_order(written.replace("أِ", "إِ").replace("أَا", "آ"))
