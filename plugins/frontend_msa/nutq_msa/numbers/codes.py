"""Numbers that are read digit by digit, or a group at a time: telephone numbers, codes and versions."""

import re
import unicodedata

from nutq_msa.lexicon.grammar import GENITIVE, NOMINATIVE, VERBS
from nutq_msa.numbers.cases import is_preposition
from nutq_msa.numbers.cues import CODES, NUMBERED, QUANTITIES, UNIT_NAMES
from nutq_msa.numbers.grammar import DIGITS, cardinal, digit_by_digit, without_case
from nutq_msa.numbers.measures import MEASURES, RATES
from nutq_msa.numbers.nouns import countable_noun, is_adjective, likely_forms
from nutq_msa.numbers.phrase import BREATH, Phrase
from nutq_msa.numbers.place import Place, is_among
from nutq_msa.numbers.quantities import SCALE_WORDS, whole_number
from nutq_msa.numbers.vocabulary import DOT, OVER, PLUS, TO
from nutq_msa.script.marks import skeleton
from nutq_msa.text.characters import FRACTIONS

_TELEPHONES = ("رقم", "رقمي", "هاتف", "هاتفي", "جوال", "جوالي", "تلفون", "تليفون", "فاكس", "موبايل", "واتساب")
_CALLS = re.compile(r"(\b[وف]?(اتصل|اتصلوا|الاتصال|للاتصال)( على)?( ب?(ال)?رقم)?|\b(هاتف|الساخن|تحويلة|الطوارئ))$")
_LAST_DIGITS = re.compile(r"(منتهي|منتهية|[يت]نتهي)( بالأرقام| بالرقم| برقم)?$|آخر \w+ أرقام( \w+)?$")
_RATIO = re.compile(r"\d{1,2}:\d{1,2}|1:\d+|\d+:1")
_NUMBER_WORDS = ("رقم", "رقمك", "رقمي", "رقمه", "رقمها", "أرقام")
_END_A_CODE = (*QUANTITIES, "عام", "سنة", "قياسي", "خلال", "منذ")
_PASSWORD = re.compile(r"كلمة (ال)?(مرور|سر)\b")
_FOUR_BY_FOUR = re.compile(r"\d{4}([- ]\d{4}){2,}")

# In digits.
_SHORTEST_CODE = 3
_SHOWN_DIGITS = 4
_SHORTEST_UNNAMED_CODE = 5
_SHORTEST_TELEPHONE = 7
_SHORTEST_ACCOUNT = 8


def read_code(text: str, place: Place) -> Phrase | None:
    """رمز التحقق 482913, رقم الحساب هو 1234-5678, or the digits of AB123456."""
    groups = re.split("[- ]", text)
    digits = "".join(groups)
    if not digits.isdecimal() or len(digits) < _SHORTEST_CODE or _is_amount(place):
        return None
    is_card = _FOUR_BY_FOUR.fullmatch(text) and not all(group.startswith(("19", "20")) for group in groups)
    if not (is_card or _is_announced(len(digits), place)):
        return None
    return Phrase(_in_groups(groups if len(groups) > 1 else _grouped(digits)))


def _is_announced(length: int, place: Place) -> bool:
    if place.previous in DIGITS:  # The second half of 482 913.
        return True
    if _counts(place) and not is_adjective(place.after[0]):
        return False
    if length == _SHOWN_DIGITS and _LAST_DIGITS.search(skeleton(" ".join(place.before))):
        return any(is_among(word, (*NUMBERED, *_NUMBER_WORDS)) for word in place.before)
    if place.previous.isascii() and place.previous.isupper() and length >= _SHORTEST_UNNAMED_CODE:
        return True
    if place.following() == "هو" and is_among(place.following(1), (*CODES, *_NUMBER_WORDS)):
        return True
    if is_preposition(place.previous):  # وصل الرقم إلى 15000
        return False
    words = _since_last_amount(place)
    if any(is_among(word, CODES) for word in words) or _PASSWORD.search(skeleton(" ".join(words))):
        return True
    is_numbered = any(is_among(word, NUMBERED) for word in words)
    if any(is_among(word, _NUMBER_WORDS) for word in words):
        return length > _SHORTEST_CODE if is_numbered else length >= _SHORTEST_UNNAMED_CODE
    return is_numbered and length >= _SHORTEST_ACCOUNT


def _since_last_amount(place: Place) -> list[str]:
    """The words before the number, back to an amount, a year or an earlier code, or to a verb that it may complete."""
    words: list[str] = []
    is_stated = place.follows_colon or place.follows(("هو", "هي"))
    for word in reversed(place.before):
        forms = likely_forms(word)
        is_verb = bool(forms) and all(form.kind in VERBS for form in forms)
        if is_among(word, _END_A_CODE) or word in DIGITS or (is_verb and not is_stated):
            break
        words.insert(0, word)
    return words


def _is_amount(place: Place) -> bool:
    following = place.following()
    is_unit = following in UNIT_NAMES or following.removesuffix("ا") in UNIT_NAMES
    return is_unit or following in MEASURES or following in RATES or following in SCALE_WORDS


def _grouped(digits: str) -> list[str]:
    """In threes, with four in the last group if one would be left over."""
    return re.findall(r"\d{3,4}$|\d{3}|\d+", digits)


def read_telephone(text: str, place: Place) -> Phrase | None:
    """A number that a word such as هاتف announces, or that has the shape of a telephone number."""
    groups = re.split("[- ]", text.removeprefix("+"))
    digits = "".join(groups)
    if not digits.isdecimal():
        return None
    is_long = len(digits) >= _SHORTEST_TELEPHONE
    is_called = len(digits) > 2 and _CALLS.search(skeleton(" ".join(place.before))) and not _counts(place)
    is_announced = is_called or (is_long and place.follows(_TELEPHONES))
    is_grouped = is_long and (text[0] == "+" or len(groups) > 2 or [len(group) for group in groups] == [3, 4])
    if not (is_announced or (is_grouped and not _counts(place)) or re.match(r"0\d\d", text)):
        return None
    if len(groups) == 1 and is_long:
        groups = _grouped(digits)
    words = _in_groups(groups)
    return Phrase([PLUS, *words] if text[0] == "+" else words)


def _in_groups(groups: list[str]) -> list[str]:
    words = digit_by_digit(groups[0])
    for group in groups[1:]:
        words += [BREATH, *digit_by_digit(group)]
    return words


def _counts(place: Place) -> bool:
    noun = countable_noun(place.after[0]) if place.after else None
    return place.following() in MEASURES or (noun is not None and noun.number is not None)


def read_groups(text: str, place: Place) -> Phrase:
    """Whatever is left, a group of digits at a time: 1.2.3, 16:9, 4,5,6."""
    separators = {".": [DOT], "⁄": [OVER], ":": [TO] if _RATIO.fullmatch(text) else [BREATH]}
    words: list[str] = []
    for part in re.findall(r"\d+|\D", unicodedata.normalize("NFKC", re.sub(f"(?=[{FRACTIONS}])", " ", text))):
        if (value := whole_number(part)) is not None:
            later_case = GENITIVE if words[-1:] == [TO] else NOMINATIVE
            words += without_case(cardinal(value, later_case if words else place.case))
        elif part.isdecimal():
            words += _in_groups(re.findall(r"\d{1,4}", part))
        else:
            words += separators.get(part, [BREATH])
    return Phrase(words)
