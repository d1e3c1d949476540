"""The slips that people make in typing a word, and what each costs."""

from collections.abc import Callable, Sequence

from nutq_msa.lexicon.grammar import FUNCTION_WORDS, Form, Slip
from nutq_msa.script.marks import skeleton

# What people type for what: (typed, meant).
_COMMON_HAMZA_SLIPS = {("ا", "أ"), ("ا", "إ"), ("ا", "آ"), ("إ", "ا")}
_RARE_HAMZA_SLIPS = {("أ", "ا"), ("أ", "إ"), ("إ", "أ"), ("أ", "آ"), ("آ", "أ")}
_SEATS = "أؤئء"
_LAST_LETTER_SLIPS = {
    "ى": ("ي", Slip.YA),
    "ي": ("ى", Slip.YA),
    "ه": ("ة", Slip.TA_MARBUTA),
    "ة": ("ه", Slip.TA_MARBUTA),
}

# A last hamza beside ي, with the cost of the slip: شىء, شاطىء, سيء, هاديء, شئ.
_LAST_HAMZA_SLIPS = (
    ("ىء", "يء", 0.0),
    ("ىء", "ئ", 0.5),
    ("ىء", "يئ", 1.0),
    ("يء", "يئ", 1.0),
    ("يء", "ئ", 2.5),
    ("ئ", "يء", 2.5),
    ("ئ", "يئ", 2.5),
)

_SLIP_COST = 2.0
RARE_SLIP_COST = 5.0
_SEAT_COST = 1.0
_RIVAL_YA_COST = 4.0


def as_typed(forms: Sequence[Form], letters: str) -> list[Form]:
    """The forms whose hamzas are those that were typed or differ by a common slip.

    Those with a rare slip are added if the others are all far-fetched: أذا is seldom the question أَذَا.
    """
    usual = [typed for form in forms if (typed := _as_usually_typed(form, letters))]
    if any(form.cost < RARE_SLIP_COST for form in usual):
        return usual
    others = [form for form in forms if not _as_usually_typed(form, letters) and _is_rare_slip(form, letters)]
    return usual + [with_slip(form, Slip.HAMZA, RARE_SLIP_COST) for form in others]


def with_other_last_letter(
    letters: str, forms: Sequence[Form], forms_of: Callable[[str], Sequence[Form]]
) -> list[Form]:
    """The readings in which the last letter is a slip. `forms` are those in which it is none."""
    if len(letters) < 2 or letters[-1] not in _LAST_LETTER_SLIPS:
        return []
    meant, slip = _LAST_LETTER_SLIPS[letters[-1]]
    if meant == "ه":  # Mostly the word is an unlisted one in ة, so only a ه that is no noun's pronoun is read.
        others = [] if forms else forms_of(letters[:-1] + meant)
        return [with_slip(form, slip, _SLIP_COST) for form in others if form.kind in FUNCTION_WORDS or not form.pronoun]
    cost = _RIVAL_YA_COST if forms and slip is Slip.YA else _SLIP_COST
    return [with_slip(form, slip, cost) for form in forms_of(letters[:-1] + meant)]


def with_last_hamza_mended(letters: str, forms_of: Callable[[str], Sequence[Form]]) -> str:
    """The likeliest spelling of a bare word that ends in a hamza. It may have more or fewer letters."""
    slips = [slip for slip in _LAST_HAMZA_SLIPS if letters.endswith(slip[0])]
    spellings = [(letters, 0.0), *((letters.removesuffix(typed) + meant, cost) for typed, meant, cost in slips)]
    costs = {spelling: cost + form.cost for spelling, cost in spellings for form in forms_of(spelling)[:1]}
    return min(costs, key=costs.__getitem__, default=letters)


def _as_usually_typed(form: Form, letters: str) -> Form | None:
    meant = skeleton(form.text)
    if meant == letters:
        return form
    if len(meant) + 1 == len(letters) and "آ" in meant[1:] and meant.replace("آ", "أا") == letters:  # بَدَأَا
        return form._replace(text=form.text.replace("آ", "أَا"))
    if len(meant) != len(letters):
        return None
    slips = {pair for pair in zip(letters, meant, strict=True) if pair[0] != pair[1]}
    if slips <= _COMMON_HAMZA_SLIPS:
        return with_slip(form, Slip.HAMZA, _SLIP_COST)
    if all(typed in _SEATS and seat in _SEATS for typed, seat in slips) and _is_accepted_seat(letters, meant):
        return with_slip(form, Slip.SEAT, _SEAT_COST)
    return None


def _is_rare_slip(form: Form, letters: str) -> bool:
    meant = skeleton(form.text)
    if len(meant) != len(letters):
        return False
    slips = {pair for pair in zip(letters, meant, strict=True) if pair[0] != pair[1]} - _COMMON_HAMZA_SLIPS
    return all(pair in _RARE_HAMZA_SLIPS or set(pair) <= set(_SEATS) for pair in slips)


def with_slip(form: Form, slip: Slip, cost: float) -> Form:
    return form._replace(slip=slip, cost=form.cost + cost)


def _is_accepted_seat(letters: str, meant: str) -> bool:
    """Spellers differ beside و (مسئول, قرأوا, ضوؤه) and after a fatha (خطأه). Elsewhere the seat shows the case."""
    at = next(at for at, pair in enumerate(zip(letters, meant, strict=True)) if pair[0] != pair[1])
    return at > 0 and ("و" in meant[at - 1 : at + 2] or (letters[at] == "أ" and meant[at - 1] != "ا"))
