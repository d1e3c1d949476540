"""The grammatical features of a word."""

from enum import Enum, auto
from typing import NamedTuple

from nutq_msa.script.affixes import NO_PREFIX, Prefix

# A case or mood goes by its usual ending, so that a string such as "ai" is a set of them.
NOMINATIVE, ACCUSATIVE, GENITIVE = ANY_CASE = "uai"
INDICATIVE, SUBJUNCTIVE, JUSSIVE = ANY_MOOD = "uao"

CASE_TAGS = {GENITIVE: "msa.genitive", ACCUSATIVE: "msa.accusative"}
"""In `Word.tags`: a noun that a number has put in this case."""


class Kind(Enum):
    PREPOSITION = auto()
    BEFORE_ACCUSATIVE = auto()
    BEFORE_SUBJUNCTIVE = auto()
    BEFORE_JUSSIVE = auto()
    BEFORE_VERB = auto()
    PARTICLE = auto()
    PRONOUN = auto()
    NOUN = auto()
    ADJECTIVE = auto()
    NAME = auto()
    PERFECT = auto()
    IMPERFECT = auto()
    IMPERATIVE = auto()
    UNKNOWN = auto()


NOMINALS = (Kind.NOUN, Kind.ADJECTIVE)
VERBS = (Kind.PERFECT, Kind.IMPERFECT, Kind.IMPERATIVE)
FUNCTION_WORDS = (
    Kind.PREPOSITION,
    Kind.BEFORE_ACCUSATIVE,
    Kind.BEFORE_SUBJUNCTIVE,
    Kind.BEFORE_JUSSIVE,
    Kind.BEFORE_VERB,
    Kind.PARTICLE,
    Kind.PRONOUN,
)


class State(Enum):
    INDEFINITE = auto()
    DEFINITE = auto()
    CONSTRUCT = auto()
    WITH_PRONOUN = auto()


class Number(Enum):
    SINGULAR = auto()
    DUAL = auto()
    PLURAL = auto()


class Form(NamedTuple):
    """One way to read a written word. `feminine` is the gender of its singular, and `cost` grows with its rarity."""

    text: str
    kind: Kind
    cases: str = ANY_CASE
    state: State = State.INDEFINITE
    prefix: Prefix = NO_PREFIX
    lemma: str = ""
    number: Number = Number.SINGULAR
    feminine: bool = False
    cost: float = 0.0
