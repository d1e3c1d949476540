"""A text's skeleton: the letters that no edition or spelling adds, drops or swaps."""

import re
from functools import lru_cache

# One byte for each letter makes the whole mushaf quick to reduce and to search.
_CODE_PAGE = "iso8859_6"
_FOLDED = bytes.maketrans("ةتص".encode(_CODE_PAGE), "ههس".encode(_CODE_PAGE))
_CONSONANTS = "بتةثجحخدذرزسشصضطظعغفقكلمنه".encode(_CODE_PAGE)
_ALL_BUT_CONSONANTS = bytes(set(range(256)) - {*_CONSONANTS, ord(" ")})
# A noon is unstable because the mushaf leaves out some that merge: أن لو is أَلَّوِ.
_UNSTABLE = "ءآأؤإئاىويـن\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652".encode(_CODE_PAGE)
_REPEATED_LAM = re.compile("ل(?=ل)".encode(_CODE_PAGE))


def skeleton_of_text(text: str) -> bytes:
    """Spaces and ASCII are kept. ت, ة and ه count as one letter, and so do ص and س."""
    return _without(_UNSTABLE, text)


skeleton = lru_cache(maxsize=32768)(skeleton_of_text)
"""The same for a word, remembered."""


def consonants_of(text: str) -> bytes:
    """A skeleton that keeps each noon, which tells more words apart, and drops punctuation."""
    return _without(_ALL_BUT_CONSONANTS, text)


def _without(dropped: bytes, text: str) -> bytes:
    letters = text.encode(_CODE_PAGE, "ignore").translate(_FOLDED, dropped)
    return _REPEATED_LAM.sub(b"", letters)
