"""The number words. A pair holds the word for a masculine noun, then that for a feminine one."""

from nutq_msa.numbers.terms import Declension, Noun, Term

ZERO = Term("صِفْر")
UNITS = {
    1: (Term("وَاحِد"), Term("وَاحِدَة")),
    2: (Term("اثْن", Declension.DUAL), Term("اثْنَت", Declension.DUAL)),
    3: (Term("ثَلَاثَة"), Term("ثَلَاث")),
    4: (Term("أَرْبَعَة"), Term("أَرْبَع")),
    5: (Term("خَمْسَة"), Term("خَمْس")),
    6: (Term("سِتَّة"), Term("سِتّ")),
    7: (Term("سَبْعَة"), Term("سَبْع")),
    8: (Term("ثَمَانِيَة"), Term("ثَمَانِي")),
    9: (Term("تِسْعَة"), Term("تِسْع")),
    10: (Term("عَشَرَة"), Term("عَشْر")),
}
ONE_OF_ELEVEN = (Term("أَحَد"), Term("إِحْدَى"))
TEEN = ("عَشَرَ", "عَشْرَةَ")
TENS = {
    10 * digit: Term(stem, Declension.MASCULINE_PLURAL)
    for digit, stem in enumerate(("عِشْر", "ثَلَاث", "أَرْبَع", "خَمْس", "سِتّ", "سَبْع", "ثَمَان", "تِسْع"), 2)
}
HUNDREDS = {
    100: Term("مِئَة"),
    200: Term("مِئَة").dual,
    **{100 * digit: Term(UNITS[digit][1].stem.removesuffix("ي"), Declension.HUNDREDS) for digit in range(3, 10)},
}
SCALES = {
    10**12: Noun(Term("تِرِيلْيُون"), Term("تِرِيلْيُونَات")),
    10**9: Noun(Term("مِلْيَار"), Term("مِلْيَارَات")),
    10**6: Noun(Term("مِلْيُون"), Term("مَلَايِين", Declension.DIPTOTE)),
    10**3: Noun(Term("أَلْف"), Term("آلَاف")),
}
LARGEST = 1000 * max(SCALES) - 1

FIRST = (Term("أَوَّل"), Term("أُولَى"))
ORDINALS = dict(enumerate(("حَادِي", "ثَانِي", "ثَالِث", "رَابِع", "خَامِس", "سَادِس", "سَابِع", "ثَامِن", "تَاسِع", "عَاشِر"), 1))
FRACTIONS = {
    denominator: Noun(Term(singular), Term(plural))
    for denominator, singular, plural in (
        (2, "نِصْف", "أَنْصَاف"),
        (3, "ثُلُث", "أَثْلَاث"),
        (4, "رُبْع", "أَرْبَاع"),
        (5, "خُمْس", "أَخْمَاس"),
        (6, "سُدْس", "أَسْدَاس"),
        (7, "سُبْع", "أَسْبَاع"),
        (8, "ثُمْن", "أَثْمَان"),
        (9, "تُسْع", "أَتْسَاع"),
        (10, "عُشْر", "أَعْشَار"),
    )
}

POINT, DOT, NEGATIVE, PLUS, MINUS = "فَاصِلَةْ", "نُقْطَةْ", "سَالِبْ", "زَائِدْ", "نَاقِصْ"
POWER = "أُسّْ"
TO, OVER, VERSUS, OF, AFTER = "إِلَى", "عَلَى", "مُقَابِلَ", "مِنْ", "بَعْدَ"
