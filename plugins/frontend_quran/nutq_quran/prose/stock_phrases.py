"""Words of the Quran that are also everyday speech, so that quotation marks alone do not make them a verse."""

import re

from nutq_quran.script.plain import plain

_PHRASES = """
إلا أن يشاء الله، إن شاء الله، ما شاء الله لا قوة إلا بالله، بسم الله الرحمن الرحيم، الحمد لله رب العالمين، الحمد
لله الذي، لا إله إلا الله، لا إله إلا هو، لا إله إلا أنت، لا شريك له، محمد رسول الله، إنا لله وإنا إليه راجعون،
حسبنا الله ونعم الوكيل، رضي الله عنهم، في سبيل الله، توكلت على الله، سبحان الله رب العالمين، سبحانه وتعالى عما، رحمة
الله وبركاته، إن وعد الله حق، الحياة الدنيا والآخرة، في الدنيا والآخرة، في الحياة الدنيا، إلى يوم القيامة، إلى يوم
الدين، من فضل ربي، من فضل الله، بالله واليوم الآخر، في السماوات والأرض، بين السماء والأرض، في البر والبحر، في كتاب
الله، ابتغاء وجه الله، لا ريب فيه، يا أيها الناس، يا أهل الكتاب، يا بني إسرائيل، المسيح ابن مريم، عيسى ابن مريم، في
السراء والضراء، في الليل والنهار، الليل والنهار والشمس والقمر، له الملك وله الحمد
"""
_COMMON_WORDS = """
من في على إلى عن مع عند بعد قبل بين دون غير حتى إن أن إذ إذا لو لولا لا ما لم لن قد لقد ثم أو أم بل إلا كل بعض كما
بما مما فيما لما هو هي هم أنت أنتم أنا نحن هذا هذه ذلك تلك هؤلاء الذي التي الذين كان كانت كانوا يكون تكون يكن ليس
قال قالت قالوا يقول له لها لهم لكم لنا لي لك به بها بهم فيه فيها فيهم منه منها منهم عليه عليها عليهم إليه أنه أنها
إنه أنهم هل كيف أي يا الله لله شيء يوم اليوم الناس مكان أكثر أكبر واحد واحدة أخرى مرة أول الأرض أهل أجل حيث مثل خير
أحد أمر الأمر أيام ثلاثة عشر
"""
_STOCK = " | ".join(" ".join(plain(phrase).split()) for phrase in _PHRASES.split("،"))
_COMMON = frozenset(plain(_COMMON_WORDS).split())
_LONGEST_COMMONPLACE_WORDS = 4


def is_stock_phrase(text: str) -> bool:
    """Whether the text is part of a phrase that people say, or a few of the commonest words."""
    words = re.findall(r"[^\W\d]+", plain(text))
    if _is_among(" ".join(words), _STOCK):
        return True
    return len(words) <= _LONGEST_COMMONPLACE_WORDS and all(map(is_common_word, words))


def is_common_word(word: str) -> bool:
    return _is_among(plain(word), _COMMON)


def _is_among(text: str, known: str | frozenset[str]) -> bool:
    """With or without a conjunction before it."""
    return text in known or (text.startswith(("و", "ف")) and text[1:] in known)
