"""Arabic letters that stand alone, or with full stops between them."""

import re

from nutq_msa.script.marks import LETTERS

_TABLE = """
    اأإآى:أَلِفْ ءؤئ:هَمْزَةْ ب:بَاءْ تة:تَاءْ ث:ثَاءْ ج:جِيمْ ح:حَاءْ خ:خَاءْ د:دَالْ ذ:ذَالْ ر:رَاءْ ز:زَايْ س:سِينْ
    ش:شِينْ ص:صَادْ ض:ضَادْ ط:طَاءْ ظ:ظَاءْ ع:عَيْنْ غ:غَيْنْ ف:فَاءْ ق:قَافْ ك:كَافْ ل:لَامْ م:مِيمْ ن:نُونْ ه:هَاءْ
    و:وَاوْ ي:يَاءْ پ:پَاءْ ڤ:ڤَاءْ گ:گَافْ چ:چِيمْ
"""
_NAMES = {letter: name for letters, name in re.findall(r"(\S+):(\S+)", _TABLE) for letter in letters}
_INITIALS = re.compile(rf"[{LETTERS}](\.[{LETTERS}]{{1,2}})*\.?")


def spelled_out(text: str) -> str:
    """The names of the letters, or nothing if the text is a word."""
    return " ".join([_NAMES[letter] for letter in text.replace(".", "")]) if _INITIALS.fullmatch(text) else ""
