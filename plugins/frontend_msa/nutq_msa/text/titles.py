"""The titles that are written as one letter before a name, in the gender of the person."""

import re

from nutq.script import fold_alifs
from nutq_msa.lexicon.analysis import forms_of
from nutq_msa.lexicon.grammar import Kind
from nutq_msa.script.affixes import PREFIXES
from nutq_msa.script.marks import ARABIC_WORD, skeleton
from nutq_msa.text.pieces import PieceKind, Window

_TITLES = {"د": "الدُّكْتُور", "أ": "الْأُسْتَاذ", "ا": "الْأُسْتَاذ", "م": "الْمُهَنْدِس"}
_TITLE = re.compile(r"(و|ل(?=د)|)([أا]\.د|د\.م|[دأم])")
_SEPARATORS = (".", "/")
_FARTHEST_NAME = 6

# Names whose ending does not show their gender, without their hamzas. Model-written.
_WOMEN = """
    مريم زينب سعاد هند امل ايمان حنان منال نوال وداد سهام ابتسام الهام انعام احلام اماني تهاني عبير غدير اريج
    ريم رنيم ياسمين نسرين شيرين نرمين نيفين حنين لجين سوزان جيهان ناريمان افنان روان رزان بيان وجدان سحر سمر
    قمر كوثر هاجر عفاف رحاب رباب خلود عهود نجود شهد رغد وعد مي لين ليان بتول هديل اسيل اصيل ميسون فاتن سوسن
    ناهد نهال دلال امال اقبال ابتهال انتصار اعتدال اعتماد ازهار انوار منار تغريد بلقيس لميس ايناس فردوس نرجس
    ميرفت مرفت نجاح سماح فرح مرام ريهام هيام تسنيم نغم حياه ماري كاترين كريستين اليزابيث فيكتوريا مارغريت جين
    سهير جواهر مشاعل نوف هتون شروق اشواق ملاك رهف جنان كاميليا فيروز نازك عواطف لبنى ساره فاطمه عائشه خديجه هبه
"""
_MEN = """
    اسامة حمزة طلحة معاوية عبيدة عبادة قتيبة حذيفة عكرمة عروة عقبة عنترة جمعة عطية سلامة شحاتة خليفة عرفة عودة
    ربيعة طعمة حارثة قدامة مصطفى موسى عيسى يحيى مرتضى مجتبى علاء بهاء ضياء عطاء براء زكريا رضا عطا حنا مينا بابا
    يوحنا لوقا متى نقولا ميخا فتحى حمدى مجدى صبرى على فوزى رمزى حسنى شوقى سامى هانى لطفى فهمى حلمى زكى ناجى مهدى
"""
_EITHER = "نور صباح جهاد نضال وسام اكرام احسان اسلام عصمت رجاء صفاء نهاد ولاء وئام"
_WOMENS_NAMES, _MENS_NAMES, _SHARED_NAMES = (frozenset(names.split()) for names in (_WOMEN, _MEN, _EITHER))
_SAID_OF_A_WOMAN = re.compile("[وف]?(.{2,}(?<![وبق]ي|.ا)ت|تقول|تؤكد|ترى|تضيف|توضح|تشير|هي|السيدة|الزميلة)")


def title(window: Window) -> str:
    """The title that a piece stands for, with the full stop or slash after it: د. ليلى, أ.د/ سعيد."""
    match = _TITLE.fullmatch(window[0].text.replace("ا.", "أ."))
    if not match:
        return ""
    name_at = _name_place(window)
    if name_at is None:
        return ""
    ending = "َة" if _is_woman(window[name_at].text, window[-1].text) else ""
    *first, last = [_TITLES[letter] + ending for letter in match[2].split(".")]
    words = " ".join([*(word + "ُ" for word in first), last])
    return PREFIXES[match[1]].attach(words)


def _name_place(window: Window) -> int | None:
    """How far ahead the name is, past any further titles."""
    at = 0
    while at < _FARTHEST_NAME and _TITLE.fullmatch(window[at].text.replace("ا.", "أ.")):
        has_separator = window[at + 1].text in _SEPARATORS and window.touches(at)
        if not has_separator and window[at].kind is not PieceKind.INITIALS:
            return None
        at += 2 if has_separator else 1
        if window[at].text in ("أ", "م") and at > 1 and window[at - 2].text != "د":  # The initials of أ. م. سعيد.
            return None
    is_name = window[at].kind in (PieceKind.ARABIC, PieceKind.LATIN) and len(window[at].text) > 1
    return at if is_name else None


def _is_woman(name: str, word_before: str) -> bool:
    """By the name if it tells, and otherwise by the verb before the title: قالت د. نور."""
    letters = fold_alifs(skeleton(name))
    if letters not in _SHARED_NAMES:
        if is_womans_name(name):
            return True
        if letters in _MENS_NAMES or letters.startswith("عبد") or _listed_genders(name):
            return False
    return bool(_SAID_OF_A_WOMAN.fullmatch(skeleton(word_before)))


def is_womans_name(name: str) -> bool:
    letters = fold_alifs(skeleton(name))
    if letters in _MENS_NAMES or letters.startswith("ال"):
        return letters in _WOMENS_NAMES
    return letters in _WOMENS_NAMES or letters.endswith(("ة", "ى", "اء", "ا")) or _listed_genders(name) == {True}


def _listed_genders(name: str) -> set[bool]:
    forms = forms_of(name) if ARABIC_WORD.fullmatch(name) else ()
    return {form.feminine for form in forms if form.kind is Kind.NAME and not any(form.prefix)}
