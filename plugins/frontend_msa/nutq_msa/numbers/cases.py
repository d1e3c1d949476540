"""The case that the words before a number give it."""

import re
from collections.abc import Sequence

from nutq.script import split_letters
from nutq_msa.lexicon.grammar import ACCUSATIVE, GENITIVE, NOMINALS, NOMINATIVE, VERBS, Form, Kind, Number, State
from nutq_msa.numbers.cues import ADVERBS_OF_TIME, QUANTITIES, VENUES
from nutq_msa.numbers.nouns import likely_forms
from nutq_msa.script.marks import skeleton

# Verbs whose object, and not their subject, is likely to be a number.
_TAKE_AN_OBJECT = re.compile(
    "[وف]?(س?[يتنأ])?(بلغ|ساوي|عادل|تجاوز|تعد[ىي]?|ناهز|قارب|ضم|شمل|تضمن|ستغرق|استغرق|كلف|دفع|اشتر[ىي]?|شتري|باع|بيع|ملك"
    "|متلك|امتلك|سجل|حقق|أحرز|حرز|خسر|ربح|أنفق|قض[ىي]?|أمض[ىي]?|ستمر|استمر|دام|عاش|بعد|زن|نتج|أنتج|حمل|قطع|خصص|اعتقل|قرأ"
    "|احتل|حتل|ريد|البالغ|البالغة)"
    "(ت|وا|ون|نا)?"
)
# Verbs that often put their object first: حضر الحفل 20 ضيفا.
_ATTEND = re.compile("[وف]?(س?[يت])?(حضر|زار|زور|دخل|غادر|شاهد|تابع|شهد|قصد|ارتاد|رتاد|سكن|قطن|اجتاز|جتاز)ت?")
# Nouns that a number completes, though their letters may also be a verb's.
_TAKE_A_COMPLEMENT = re.compile("[وف]?[بل]?(أول|اول|آخر|أصل|سعة|نسبة|حتى|بدل|مثل|فوق|مقابل|سوى)")
# Verbs whose subject may be a span of time: مرت 20 سنة.
_ELAPSES = re.compile("[وف]?(س?[يت])?(مر|مض[ىي]?|ا?نقض[ىي]?|ت?بق[ىي]?|تبقى|فصل|فصلنا|كف[ىي]|وجد|كان|كون|لزم|كتمل)ت?")
_IS_DONE = re.compile("[وف]?(س?ي)?تمت?|جاري?")
_AGED = re.compile("(بلغ|بالغ)[تة]? من العمر$")
_RELATIVES = ("الذي", "التي", "الذين", "هو", "هي")
_OPEN_A_CLAUSE = (Kind.BEFORE_ACCUSATIVE, Kind.BEFORE_SUBJUNCTIVE, Kind.BEFORE_JUSSIVE, Kind.BEFORE_VERB)


def case_after(clause: Sequence[str]) -> str:
    """The case of a noun that comes after these words."""
    word = clause[-1] if clause else ""
    forms = likely_forms(word)
    kinds = {form.kind for form in forms}
    if Kind.PREPOSITION in kinds or _TAKE_A_COMPLEMENT.fullmatch(word):
        return GENITIVE
    if _is_verbal_noun(clause):
        return GENITIVE
    if Kind.BEFORE_ACCUSATIVE in kinds or _TAKE_AN_OBJECT.fullmatch(skeleton(word)):
        return ACCUSATIVE
    if _is_object(clause) or _AGED.search(skeleton(" ".join(clause[-3:]))):
        return ACCUSATIVE
    return GENITIVE if _is_construct(forms) else NOMINATIVE


def is_adverbial(clause: Sequence[str]) -> bool:
    """Whether a span of time after these words says how long or how often, as in نام 12 ساعة."""
    if clause and any(skeleton(form.lemma) in QUANTITIES for form in likely_forms(clause[-1]) if form.pronoun):
        return False  # مدته 20 عاما
    at = _place_of_verb(clause)
    return at is not None and not _ELAPSES.fullmatch(skeleton(clause[at]))


def _is_verbal_noun(clause: Sequence[str]) -> bool:
    """Whether the last word looks like a verb but follows تم or a preposition, as the حذف of تم حذف does."""
    if len(clause) < 2 or not (_IS_DONE.fullmatch(skeleton(clause[-2])) or is_preposition(clause[-2])):
        return False
    forms = likely_forms(clause[-1])
    nouns = [form for form in forms if form.kind in NOMINALS]
    return any(form.kind in VERBS for form in forms) and _is_construct(nouns)


def _is_construct(forms: Sequence[Form]) -> bool:
    states = {form.state for form in forms}
    is_noun = all(form.kind in NOMINALS for form in forms)
    return is_noun and State.CONSTRUCT in states and State.WITH_PRONOUN not in states


def _is_object(clause: Sequence[str]) -> bool:
    """Whether the clause has a verb, and that verb already has its subject."""
    at = _place_of_verb(clause)
    if at is None:
        return False
    verbs = [form for form in likely_forms(clause[at]) if form.kind in VERBS]
    between = clause[at + 1 :]
    if between and _is_construct(likely_forms(between[-1])) and not _is_name(between[-1]):
        return False
    active = [verb for verb in verbs if not verb.passive]
    is_passive = len(active) < len(verbs) and all(verb.kind is Kind.IMPERFECT and verb.person == 1 for verb in active)
    if is_passive:  # أصيب is seldom "I strike".
        return False
    if (active and all(map(_holds_its_subject, active))) or _follows_its_subject(clause[:at]):
        return True
    if not between or not _may_be_subject(between[0]):
        return False
    puts_object_first = _ATTEND.fullmatch(skeleton(clause[at])) and skeleton(between[0]).removeprefix("ال") in VENUES
    return not puts_object_first


def _place_of_verb(clause: Sequence[str]) -> int | None:
    """The last verb, unless a new clause opens after it."""
    for at in reversed(range(len(clause))):
        forms = likely_forms(clause[at])
        if forms and forms[0].kind in _OPEN_A_CLAUSE:
            return None
        if _is_verb(clause[at], clause[at - 1] if at else "", is_last=at == len(clause) - 1):
            return at
    return None


def _is_verb(word: str, word_before: str, is_last: bool) -> bool:
    """Whether a word is a verb. One that may be a noun is a verb only at either end of the clause."""
    letters, forms = skeleton(word), likely_forms(word)
    if is_preposition(word) or is_preposition(word_before) or letters.removeprefix("و") in QUANTITIES:
        return False
    if not forms:
        return bool(_TAKE_AN_OBJECT.fullmatch(letters))
    has_pronoun = all(form.pronoun for form in forms if form.kind in VERBS)
    if has_pronoun and any(form.kind in NOMINALS for form in forms):  # عمره
        return False
    if forms[0].kind in VERBS:
        return True
    is_likely_place = is_last or not word_before or letters.startswith("و")
    return is_likely_place and any(form.kind in VERBS for form in forms) and forms[0].kind is not Kind.NAME


def is_preposition(word: str) -> bool:
    """Whether the word is likeliest a preposition with no pronoun."""
    return any(
        form.kind is Kind.PREPOSITION and form.state is not State.WITH_PRONOUN for form in likely_forms(word)[:1]
    )


def _is_name(word: str) -> bool:
    return any(form.kind is Kind.NAME for form in likely_forms(word))


def _holds_its_subject(verb: Form) -> bool:
    """اشتريت or كتبوا: any but the third person singular, whose subject may still come."""
    return verb.kind is Kind.IMPERATIVE or verb.person != 3 or verb.number is not Number.SINGULAR


def _follows_its_subject(before_verb: Sequence[str]) -> bool:
    """الشركة وظفت 20 عاملا, but not في الحادث أصيب 20 راكبا."""
    if before_verb and skeleton(before_verb[-1]) in _RELATIVES:
        return True
    subject: list[str] = []
    for word in reversed(before_verb):
        if any(form.kind is Kind.BEFORE_ACCUSATIVE for form in likely_forms(word)):
            break
        subject.append(word)
    return bool(subject) and all(map(_may_be_subject, subject))


def _may_be_subject(word: str) -> bool:
    """A noun or a name, with no preposition and no mark of another case. An unknown word is taken for a name."""
    letters, forms = skeleton(word), likely_forms(word)
    if not letters.isalpha() or letters.removeprefix("و") in ADVERBS_OF_TIME or split_letters(word)[-1].vowel == "a":
        return False
    if not forms:
        return not letters.startswith(("بال", "لل"))
    is_noun = any(form.kind in (*NOMINALS, Kind.NAME) and not form.prefix.particle for form in forms)
    return is_noun and not is_preposition(word) and any(NOMINATIVE in form.cases for form in forms)
