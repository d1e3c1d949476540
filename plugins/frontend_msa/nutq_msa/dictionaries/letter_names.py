"""Arabic letters that stand alone, or with full stops between them."""

import re

from nutq.script import character_name, fold_alifs
from nutq_msa.script.marks import LETTERS

_INITIALS = re.compile(rf"[{LETTERS}](\.[{LETTERS}]{{1,2}})*\.?")


def spelled_out(text: str) -> str:
    """The names of the letters, or nothing if the text is a word."""
    if not _INITIALS.fullmatch(text):
        return ""
    return " ".join([character_name(letter) for letter in fold_alifs(text).replace(".", "")])
