"""The cheapest way to mark a word that no list has, such that it can be pronounced."""

from collections.abc import Iterator
from enum import Enum, auto
from functools import cache

from nutq.script import SUKUN, Letter
from nutq_msa.lexicon.grammar import Form, Kind, State
from nutq_msa.script.affixes import NO_PREFIX, Prefix, prefixes_of
from nutq_msa.script.marks import ALIFS, allows, in_order, skeleton
from nutq_msa.script.shape import Shape, shape_of
from nutq_msa.script.typed import agrees, may_double
from nutq_msa.vowels.markings import MARKINGS, Costs, cost_of

_IMPOSSIBLE = 50.0
_CLUSTER = 3.0
_DOTLESS_YA = 2.0
_HIDDEN_ARTICLE = 8.0
_GLIDE_FOR_VOWEL = 4.0


class _Place(Enum):
    FIRST = auto()
    MIDDLE = auto()
    BEFORE_LAST_ALIF = auto()
    LAST = auto()


# What was last heard is a short vowel ("a", "i", "u") or one of these.
_START, _WASL, _LONG, _WAW, _CONSONANT, _TANWEEN = "start", "wasl", "long", "waw", "consonant", "tanween"


def guess(text: str, costs: Costs) -> Form:
    """The cost of the form is that of its awkward syllables."""
    forms = list(_guesses(shape_of(text), skeleton(text), costs))
    fitting = [form for form in forms if agrees(text, form.text)] or forms
    return min(fitting, key=lambda form: form.cost + cost_of(form.text, costs))


def _guesses(shape: Shape, letters: str, costs: Costs) -> Iterator[Form]:
    for prefix, rest in prefixes_of(letters):
        is_before_wasl = rest.startswith("ا") and len(rest) > 4 and not rest.startswith("ال")
        if prefix == NO_PREFIX or (prefix.article and len(rest) > 1) or is_before_wasl:
            awkwardness, stem = _cheapest_stem(shape, len(letters) - len(rest), costs, prefix)
            awkwardness += _HIDDEN_ARTICLE * (not prefix.article and shape.article is not None)
            text = prefix.attach(stem)
            if len(skeleton(text)) == len(letters):
                state = State.DEFINITE if prefix.article else State.INDEFINITE
                yield Form(text, Kind.UNKNOWN, state=state, prefix=prefix, cost=awkwardness)


def _cheapest_stem(shape: Shape, start: int, costs: Costs, prefix: Prefix) -> tuple[float, str]:
    """A Viterbi search, whose state is what was last heard."""
    paths = {_START: (0.0, 0.0, "")}
    for at in range(start, len(shape.letters)):
        letter, place = shape.letters[at], _place_of(shape, start, at)
        is_doubled_by_article = prefix.article and at == start
        row = costs[at]
        if is_doubled_by_article:
            row = [min(pair) for pair in zip(row, row[len(row) // 2 :], strict=False)] * 2
        extended: dict[str, tuple[float, float, str]] = {}
        for heard, (cost, awkwardness, text) in paths.items():
            for marking, marks, penalty, now in _steps(letter.base, place, heard):
                if letter.marks and not allows(letter, MARKINGS[marking], may_double(shape, at)):
                    penalty += _IMPOSSIBLE
                if (prefix.article and now == _TANWEEN) or (prefix != NO_PREFIX and letter.base == "ا" and marks):
                    penalty += _IMPOSSIBLE
                total = cost + penalty + row[marking]
                if now not in extended or total < extended[now][0]:
                    extended[now] = (total, awkwardness + penalty, text + letter.base + marks)
        cheapest = min(extended.values())[0]
        paths = {heard: path for heard, path in extended.items() if path[0] < cheapest + _IMPOSSIBLE / 2}
    _, awkwardness, text = min(paths.values())
    return awkwardness, in_order(text)


def _place_of(shape: Shape, start: int, at: int) -> _Place:
    remaining = len(shape.letters) - at - 1
    if at == start:
        return _Place.FIRST
    if remaining == 1 and shape.letters[-1].base in ALIFS:
        return _Place.BEFORE_LAST_ALIF
    return _Place.MIDDLE if remaining else _Place.LAST


@cache
def _steps(base: str, place: _Place, heard: str) -> list[tuple[int, str, float, str]]:
    """Each marking that a letter can take: its number, its marks, its penalty and what is then last heard."""
    if base == "آ":
        return [(0, "", 0.0, _LONG)]
    if base in ALIFS and place is not _Place.FIRST:
        return [(0, "", _alif_penalty(base, place, heard), _LONG)]
    if base == "ا":
        return [(0, "", 0.0, _WASL), *((at, m.marks, 0.0, m.vowel) for at, m in enumerate(MARKINGS[1:4], 1))]
    misfit = _IMPOSSIBLE * (heard == _TANWEEN or (base == "ة" and heard not in ("a", _LONG)))
    marks, penalty, now = _vowelless(base, place, heard)
    steps = [(0, marks, penalty + misfit, now)]
    for at, marking in enumerate(MARKINGS[1:], 1):
        if _can_carry(base, place, marking):
            is_awkward = heard in (_START, _CONSONANT) if marking.shadda else heard == _WASL
            now = _TANWEEN if marking.tanween else marking.vowel or _CONSONANT
            steps.append((at, marking.marks, misfit + _IMPOSSIBLE * is_awkward + _glide_penalty(base, place), now))
    return steps


def _glide_penalty(base: str, place: _Place) -> float:
    """Most words in no list are foreign, and write their vowels with و and ي."""
    return _GLIDE_FOR_VOWEL * (base in "وي" and place is not _Place.FIRST)


def _alif_penalty(base: str, place: _Place, heard: str) -> float:
    if heard == "a" or (place is _Place.LAST and (heard == _TANWEEN or (heard, base) == (_WAW, "ا"))):
        return 0.0
    return _DOTLESS_YA if (heard, base) == ("i", "ى") else _IMPOSSIBLE


def _vowelless(base: str, place: _Place, heard: str) -> tuple[str, float, str]:
    if (heard, base) in (("u", "و"), ("i", "ي")):
        return "", 0.0, _WAW if base == "و" else _LONG
    if place is _Place.FIRST or base == "إ" or (base in "وي" and heard in ("u", "i")):
        return SUKUN, _IMPOSSIBLE, _CONSONANT
    if (heard, base, place) == ("a", "و", _Place.BEFORE_LAST_ALIF):
        return SUKUN, 0.0, _WAW
    return SUKUN, _CLUSTER * (heard == _CONSONANT and place is not _Place.LAST), _CONSONANT


def _can_carry(base: str, place: _Place, marking: Letter) -> bool:
    if marking.shadda and (base in "ةإ" or not (marking.vowel or place is _Place.LAST)):
        return False
    if marking.tanween and marking.vowel == "a":
        return place is _Place.BEFORE_LAST_ALIF or (place is _Place.LAST and base in "ةءأ")
    if marking.tanween:
        return place is _Place.LAST
    return base != "إ" or marking.vowel == "i"
