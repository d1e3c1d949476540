"""The stems of a verb, and its participles and verbal noun, from its root and its form."""

import re
from functools import cache
from typing import NamedTuple

from nutq.script import DAMMA, FATHA, KASRA, SHADDA, SUKUN
from nutq_msa.script.hamza import UNSEATED, seated
from nutq_msa.script.marks import in_order


class Verb(NamedTuple):
    """`vowels` are form I's in the perfect and the imperfect. A `strong` verb keeps its middle و or ي: اسْتَحْوَذَ."""

    root: str
    form: int
    vowels: str = ""
    strong: bool = False


class VerbStem(NamedTuple):
    """`endings` names a class in `verb_endings`. An imperfect's text begins with the vowel of its first letter."""

    text: str
    endings: str


class Conjugation(NamedTuple):
    perfect: list[VerbStem]
    passive_perfect: list[VerbStem]
    imperfect: list[VerbStem]
    passive_imperfect: list[VerbStem]
    imperative: list[VerbStem]
    active_participle: str
    passive_participle: str
    verbal_noun: str


# In a pattern, M and L are the root's last two letters and digits those before them; a, i and u are the vowels, o is
# sukun and ~ shadda. The columns are the perfect, its passive, the imperfect, its passive, and the verbal noun.
_PATTERNS = {
    2: "1aM~aL 1uM~iL u1aM~iL u1aM~aL تa1oMiيL",
    3: "1aاMaL 1uوMiL u1aاMiL u1aاMaL مu1aاMaLaة",
    4: "ʔa1oMaL ʔu1oMiL u1oMiL u1oMaL ʔi1oMaاL",
    5: "تa1aM~aL تu1uM~iL aتa1aM~aL uتa1aM~aL تa1aM~uL",
    6: "تa1aاMaL تu1uوMiL aتa1aاMaL uتa1aاMaL تa1aاMuL",
    7: "انo1aMaL انo1uMiL aنo1aMiL uنo1aMaL انo1iMaاL",
    8: "ا1oتaMaL ا1oتuMiL a1oتaMiL u1oتaMaL ا1oتiMaاL",
    9: "ا1o2aMaL ا1o2uMiL a1o2aMiL u1o2aMaL ا1o2iMaاL",
    10: "اسoتa1oMaL اسoتu1oMiL aسoتa1oMiL uسoتa1oMaL اسoتi1oMaاL",
    11: "1a2oMaL 1u2oMiL u1a2oMiL u1a2oMaL 1a2oMaLaة",
    12: "تa1a2oMaL تu1u2oMiL aتa1a2oMaL uتa1a2oMaL تa1a2oMuL",
    14: "ا1o2a3oMaL ا1o2u3oMiL a1o2a3oMiL u1o2a3oMaL ا1o2i3oMaاL",
}
_MARKS = str.maketrans("aiuo~", FATHA + KASRA + DAMMA + SUKUN + SHADDA)
_DOUBLE_LAST_LETTER = (9, 14)
_HOLLOW_FORMS = (1, 4, 7, 8, 10)
_NEVER_CONTRACTED = (2, 5, 11, 12)

_HOLLOW = (
    ("oMaاL", "aاLaة"),  # إِقَامَة
    ("iMaاL", "iيaاL"),  # انْقِيَاد
    ("aاMiL", "aاʔiL"),  # قَائِل
    ("oMaL|aM[aiu]L", "aاL"),
    ("[ou]MiL", "iيL"),
    ("oMuL", "uوL"),
)
_DEFECTIVE_NOUN = (
    ("iيL", "iيaة"),  # تَرْبِيَة
    ("aLaة", "aاة"),  # مُعَانَاة
    ("اL", "اʔ"),
    ("[iu]L", "iي"),
    ("aL", "aى"),
)
_GLIDES = (("ُوْ", "ُو"), ("ِيْ", "ِي"), ("ِوْ", "ِي"), ("ُيْ", "ُو"), ("ʔُʔْ", "ʔُو"), ("ʔِʔْ", "ʔِي"))
_INFIX_AFTER = {**dict.fromkeys("صضطظ", "ط"), **dict.fromkeys("دذز", "د")}
_LOSE_WAW = ("وسع", "وطʔ")
_SHORT_IMPERATIVES = {"ʔخذ": "خُذ", "ʔكل": "كُل", "ʔمر": "مُر", "سʔل": "سَل"}


class _Class(NamedTuple):
    """All that a verb's patterns depend on. `middle` and `last` are the root's letters if they are weak."""

    form: int
    vowels: str
    middle: str
    last: str
    doubled: bool
    loses_waw: bool
    like_raa: bool


def conjugate(verb: Verb) -> Conjugation:
    root = verb.root.replace("ء", UNSEATED)
    if verb.form in _DOUBLE_LAST_LETTER:
        root += root[-1]
    letters = dict(zip("123", root[:-2], strict=False)) | {"M": root[-2], "L": root[-1]}
    table = _MARKS | {ord(slot): ord(letter) for slot, letter in letters.items()}

    def written(pattern: str) -> str:
        text = (_assimilated(pattern, root[0]) if verb.form == 8 else pattern).translate(table)
        for glide, long_vowel in _GLIDES:
            text = text.replace(glide, long_vowel)
        return text

    def stems(tense: list[VerbStem]) -> list[VerbStem]:
        return [_verb_stem(written(text), endings) for text, endings in tense]

    patterns = _patterns(_class_of(verb, root))
    imperative = stems(patterns.imperative)
    if verb.form == 1 and root in _SHORT_IMPERATIVES:
        kept = imperative if root == "سʔل" else []
        imperative = [*kept, VerbStem(_SHORT_IMPERATIVES[root], "sound")]
    verbal_noun = _noun(written(patterns.verbal_noun))
    if verb.form == 2 and root.endswith(UNSEATED):  # تَهْنِئَة
        verbal_noun = verbal_noun.replace("ِيء", "ِئَة")
    return Conjugation(
        perfect=stems(patterns.perfect),
        passive_perfect=stems(patterns.passive_perfect),
        imperfect=stems(patterns.imperfect),
        passive_imperfect=stems(patterns.passive_imperfect),
        imperative=imperative,
        active_participle=_noun(written(patterns.active_participle)),
        passive_participle=_noun(written(patterns.passive_participle)),
        verbal_noun=verbal_noun,
    )


def _class_of(verb: Verb, root: str) -> _Class:
    last = root[-1] if root[-1] in "وي" else ""
    doubled = root[-2] == root[-1] and not last and verb.form not in _NEVER_CONTRACTED
    is_hollow = root[-2] in "وي" and not last and verb.form in _HOLLOW_FORMS and not verb.strong
    keeps_waw = doubled or (verb.vowels in ("ia", "uu") and root not in _LOSE_WAW)
    loses_waw = verb.form == 1 and root[0] == "و" and not keeps_waw
    like_raa = root == "رʔي" and verb.form in (1, 4)
    return _Class(verb.form, verb.vowels, root[-2] if is_hollow else "", last, doubled, loses_waw, like_raa)


@cache
def _patterns(verb: _Class) -> Conjugation:
    *tenses, active, passive, noun = _sound_patterns(verb)
    perfect, passive_perfect, imperfect, passive_imperfect = [_stems(pattern, verb) for pattern in tenses]
    if verb.form == 1 and verb.middle:  # قُلْتُ, بِعْتُ
        perfect[1] = VerbStem("1uL" if verb.vowels[1] == "u" else "1iL", "short")
    if verb.form == 1 and verb.last == "و" and verb.vowels[0] == "a":  # دَعَا
        perfect[0] = perfect[0]._replace(endings="ا")
    imperative = [stem._replace(text=_imperative(stem.text[1:], verb.form)) for stem in imperfect]
    active, passive, noun = [_weak_noun(pattern, verb) for pattern in (active, passive, noun)]
    return Conjugation(perfect, passive_perfect, imperfect, passive_imperfect, imperative, active, passive, noun)


def _sound_patterns(verb: _Class) -> list[str]:
    if verb.form == 1:
        imperfect = f"aM{verb.vowels[1]}L" if verb.loses_waw else f"a1oM{verb.vowels[1]}L"
        patterns = [f"1aM{verb.vowels[0]}L", "1uMiL", imperfect, "u1oMaL", "1aاMiL", "مa1oMuوL", ""]
    else:
        *patterns, noun = _PATTERNS[verb.form].split()
        patterns += [f"مu{patterns[2][1:-2]}iL", f"م{patterns[3]}", noun]
    if verb.like_raa:  # يَرَى, أَرَى
        return [re.sub("oM(?!uو)", "", pattern) for pattern in patterns]
    return patterns


def _stems(pattern: str, verb: _Class) -> list[VerbStem]:
    if verb.last:
        return [VerbStem(pattern[:-2], {"a": "ى", "i": "ي", "u": "و"}[pattern[-2]])]
    if verb.middle:
        long = _rewritten(pattern, _HOLLOW)
        return [VerbStem(long, "long"), VerbStem(long[:-2] + "L", "short")]
    if verb.doubled:
        return [VerbStem(_contracted(pattern), "doubled"), VerbStem(pattern, "short")]
    return [VerbStem(pattern, "sound")]


def _weak_noun(pattern: str, verb: _Class) -> str:
    if verb.last:
        participle = "uو~" if verb.vowels.endswith("u") else "iي~"  # مَدْعُوّ, مَبْنِيّ
        return _rewritten(pattern, (("uوL", participle), *_DEFECTIVE_NOUN))
    if verb.middle:
        return _rewritten(pattern, (("oMuوL", "iيL" if verb.middle == "ي" else "uوL"), *_HOLLOW))
    return _contracted(pattern) if verb.doubled else pattern


def _rewritten(pattern: str, rules: tuple[tuple[str, str], ...]) -> str:
    """By the first rule that applies."""
    return next((re.sub(old, new, pattern) for old, new in rules if re.search(old, pattern)), pattern)


def _contracted(pattern: str) -> str:
    """يَمْدُد becomes يَمُدّ, and مَدَد becomes مَدّ."""
    return _rewritten(pattern, (("oM([aiu])L", r"\1M~"), ("M[aiu]L", "M~")))


def _imperative(stem: str, form: int) -> str:
    if form == 4:
        return "ʔa" + stem
    return "ا" + stem if stem[1:2] == "o" else stem


def _assimilated(pattern: str, first: str) -> str:
    """The ت of form VIII: اتَّصَلَ, اصْطَدَمَ, ازْدَهَرَ, ادَّعَى."""
    infix = _INFIX_AFTER.get(first, "ت")
    return pattern.replace("1oت", infix + "~" if first in (infix, "و", "ي") else "1o" + infix)


def _verb_stem(text: str, endings: str) -> VerbStem:
    """After ي a last ى is written ا: أَحْيَا."""
    return VerbStem(text, "يا" if endings == "ى" and text.removesuffix(SHADDA).endswith("ي") else endings)


def _noun(text: str) -> str:
    text = text.replace("ʔِʔ", "ʔِي")  # جَائِي
    return re.sub("(يَّ?)ى", r"\1ا", in_order(seated(text)))
