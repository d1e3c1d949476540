"""The scores of matches."""

import re

from nutq_msa.lexicon.grammar import GENITIVE
from nutq_msa.numbers.amounts import read_amount
from nutq_msa.numbers.clock import is_time_of_day
from nutq_msa.numbers.grammar import cardinal
from nutq_msa.numbers.phrase import Phrase
from nutq_msa.numbers.place import Place
from nutq_msa.numbers.vocabulary import TO, VERSUS
from nutq_msa.script.marks import skeleton

_SCORE = re.compile(r"(1?\d?\d)(?:-(1?\d?\d)|:(\d))")
_RESULT = re.compile(
    "[وف]?(ب?(ال)?(نتيجة|فوز|خسارة|تعادل|هزيمة)(ه|ها)?|[يت]?(فاز|فوز|خسر|تعادل|تغلب|هزم|سحق)(ت|ا|وا)?)"
)


def read_score(text: str, place: Place) -> Phrase | None:
    """After a word of winning or losing, 1-2 is no range and 3:0 no ratio, unless they count something."""
    match = _SCORE.fullmatch(text)
    if not match or is_time_of_day(place) or not any(_RESULT.fullmatch(skeleton(word)) for word in place.before):
        return None
    second = match[2] or match[3]
    amount = read_amount(second, Place([TO], place.after))
    if amount is None or amount.taken or amount.governs or place.follows(("بين", "من", "خلال", "عمر", "فئة")):
        return None
    return Phrase([*cardinal(int(match[1]), place.case), VERSUS, *cardinal(int(second), GENITIVE)])
