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


class Role(Enum):
    """What a word is within its `Kind`."""

    NONE = auto()
    # Pronouns.
    PERSONAL = auto()
    DEMONSTRATIVE = auto()
    RELATIVE = auto()
    # Particles, and those pronouns and prepositions that do the same work.
    QUESTION = auto()
    NEGATIVE = auto()
    VOCATIVE = auto()
    CONDITIONAL = auto()
    COORDINATOR = auto()
    SUBORDINATOR = auto()
    EXCEPTIVE = auto()
    INTERJECTION = auto()
    TIME = auto()
    PLACE = auto()
    ADVERB = auto()
    PREPOSITION = auto()
    """A preposition with its pronoun, whose kind is `PARTICLE`."""
    INNA = auto()
    """إِنَّ or a sister. With its pronoun, its kind is `PARTICLE`."""
    # Nouns and adjectives.
    QUANTIFIER = auto()
    CARDINAL = auto()
    ELATIVE = auto()
    COLOUR = auto()
    NISBA = auto()
    ACTIVE_PARTICIPLE = auto()
    PASSIVE_PARTICIPLE = auto()
    VERBAL_NOUN = auto()
    LOAN = auto()
    # Names. That of a place is `PLACE`.
    PERSON = auto()
    FOREIGN = auto()


class Source(Enum):
    LISTED = auto()
    DERIVED = auto()
    """A participle or verbal noun of a listed verb, or the nisba of a listed noun."""
    PATTERN = auto()


class Slip(Enum):
    """How the typed letters differ from those of a form."""

    NONE = auto()
    HAMZA = auto()
    """Left off its alif, or put on one of wasl."""
    SEAT = auto()
    """Another seat for a hamza: مسئول."""
    TA_MARBUTA = auto()
    """ه for ة, or the reverse."""
    YA = auto()
    """ى for ي, or the reverse."""
    SILENT_ALIF = auto()
    """Left off a plural verb (يكونو), or added to another word (نرجوا, مساءا)."""
    SPACE = auto()
    """Two words typed as one: لايمكن, عبدالله."""


class Valency(NamedTuple):
    """What a verb governs. One that is used both with and without an object is `intransitive` and has `objects`."""

    intransitive: bool = False
    objects: int = 0
    prepositions: tuple[str, ...] = ()
    like_kana: bool = False
    takes_anna: bool = False
    takes_an: bool = False


NO_VALENCY = Valency()


class Form(NamedTuple):
    """One way to read a written word. Its `cost` grows with its rarity.

    `lemma` is a noun's singular or a verb's perfect. `stem` also tells a broken plural from its singular, and a verb's
    tenses and voices apart. `feminine` is the gender of a noun's singular; `person`, `number` and `feminine` of a verb
    are its subject's. `verb_form` is 1 to 10, or 11, 12 and 14 for forms I, II and IV of a root of four letters.
    `pronoun` is one of `PRONOUNS`. `joined` is the first of two words typed as one; the features are the second's.
    """

    text: str
    kind: Kind
    cases: str = ANY_CASE
    state: State = State.INDEFINITE
    prefix: Prefix = NO_PREFIX
    lemma: str = ""
    number: Number = Number.SINGULAR
    feminine: bool = False
    cost: float = 0.0
    stem: str = ""
    role: Role = Role.NONE
    person: int = 3
    human: bool = False
    broken: bool = False
    diptote: bool = False
    passive: bool = False
    verb_form: int = 0
    valency: Valency = NO_VALENCY
    pronoun: str = ""
    source: Source = Source.LISTED
    slip: Slip = Slip.NONE
    joined: str = ""
