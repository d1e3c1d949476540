"""Units and currencies, by their symbols."""

from nutq_msa.numbers.terms import Declension, Noun, Term

_DIPTOTES = ("دَرَاهِم", "دَنَانِير", "دَقَائِق", "ثَوَانِي", "شَوَاكِل")


def _noun(singular: str, plural: str = "", adjective: str = "", complement: str = "") -> Noun:
    """The plural is in ات unless it is given."""
    plural = plural or singular.removesuffix("َة") + "َات"
    declension = Declension.DIPTOTE if plural in _DIPTOTES and not plural.endswith("ي") else Declension.FULL
    return Noun(Term(singular), Term(plural, declension), singular.endswith("ة"), adjective, complement)


def _fixed(word: str) -> Noun:
    return _noun(word, word)


def _by_symbol(table: dict[str, Noun]) -> dict[str, Noun]:
    return {symbol: noun for symbols, noun in table.items() for symbol in symbols.split()}


_METRE, _KILOMETRE, _CENTIMETRE = _noun("مِتْر", "أَمْتَار"), _noun("كِيلُومِتْر"), _noun("سَنْتِيمِتْر")
_DEGREE, _RIYAL, _POUND = _noun("دَرَجَة"), _noun("رِيَال"), _noun("جُنَيْه")
_DINAR, _DIRHAM, _LIRA = _noun("دِينَار", "دَنَانِير"), _noun("دِرْهَم", "دَرَاهِم"), _noun("لِيرَة")
HOUR, MINUTE, SECOND = _noun("سَاعَة"), _noun("دَقِيقَة", "دَقَائِق"), _noun("ثَانِيَة", "ثَوَانِي")

UNITS = _by_symbol(
    {
        "م m": _METRE,
        "كم كلم ك.م km": _KILOMETRE,
        "سم cm": _CENTIMETRE,
        "مم ملم mm": _noun("مِلِّيمِتْر"),
        "م2 m2": _METRE._replace(adjective="مُرَبَّع"),
        "كم2 كلم2 km2": _KILOMETRE._replace(adjective="مُرَبَّع"),
        "سم2 cm2": _CENTIMETRE._replace(adjective="مُرَبَّع"),
        "م3 m3": _METRE._replace(adjective="مُكَعَّب"),
        "كم3 كلم3 km3": _KILOMETRE._replace(adjective="مُكَعَّب"),
        "سم3 cm3": _CENTIMETRE._replace(adjective="مُكَعَّب"),
        "كم/س كم/ساعة كلم/س كلم/ساعة km/h": _KILOMETRE._replace(complement="فِي السَّاعَةِ"),
        "كم/ث كم/ثانية كلم/ث كلم/ثانية km/s": _KILOMETRE._replace(complement="فِي الثَّانِيَةِ"),
        "م/س م/ساعة m/h": _METRE._replace(complement="فِي السَّاعَةِ"),
        "م/ث م/ثانية m/s": _METRE._replace(complement="فِي الثَّانِيَةِ"),
        "غ غم جم g": _noun("غِرَام"),
        "كغ كغم كجم كلغ كج kg Kg KG": _noun("كِيلُوغِرَام"),
        "ملغ ملغم مغ ملجم مجم mg": _noun("مِلِّيغِرَام"),
        "ل L": _noun("لِتْر"),
        "مل ml mL": _noun("مِلِّيلِتْر"),
        "س h": HOUR,
        "د min": MINUTE,
        "ث sec": SECOND,
        "°": _DEGREE,
        "°م °C": _DEGREE._replace(adjective="مِئَوِيّ"),
        "°ف °F": _DEGREE._replace(complement="فَهْرَنْهَايْتْ", binds=True),
        "KB kB": _fixed("كِيلُوبَايْتْ"),
        "MB": _fixed("مِيغَابَايْتْ"),
        "GB": _fixed("غِيغَابَايْتْ"),
        "TB": _fixed("تِيرَابَايْتْ"),
        "Hz": _fixed("هِرْتْزْ"),
        "MHz": _fixed("مِيغَاهِرْتْزْ"),
        "GHz": _fixed("غِيغَاهِرْتْزْ"),
        "V فولت": _fixed("فُولْتْ"),
        "W": _fixed("وَاطْ"),
        "kW": _fixed("كِيلُووَاطْ"),
        "MW": _fixed("مِيغَاوَاطْ"),
    }
)
CURRENCIES = _by_symbol(
    {
        "$": _noun("دُولَار"),
        "US$ USD": _noun("دُولَار", adjective="أَمْرِيكِيّ"),
        "€ EUR": _fixed("يُورُو"),
        "£ GBP": _POUND._replace(adjective="إِسْتِرْلِينِيّ"),
        "¥ JPY": _noun("يِنّ"),
        "₪": _noun("شِيكِل", "شَوَاكِل"),
        "₺": _LIRA._replace(adjective="تُرْكِيّ"),
        "₹": _noun("رُوبِيَّة"),
        "﷼": _RIYAL,
        "ر.س SAR": _RIYAL._replace(adjective="سُعُودِيّ"),
        "ر.ق QAR": _RIYAL._replace(adjective="قَطَرِيّ"),
        "ر.ع OMR": _RIYAL._replace(adjective="عُمَانِيّ"),
        "ر.ي YER": _RIYAL._replace(adjective="يَمَنِيّ"),
        "د.إ AED": _DIRHAM._replace(adjective="إِمَارَاتِيّ"),
        "د.م MAD": _DIRHAM._replace(adjective="مَغْرِبِيّ"),
        "د.ك KWD": _DINAR._replace(adjective="كُوَيْتِيّ"),
        "د.ب BHD": _DINAR._replace(adjective="بَحْرَيْنِيّ"),
        "د.أ JOD": _DINAR._replace(adjective="أُرْدُنِّيّ"),
        "د.ع IQD": _DINAR._replace(adjective="عِرَاقِيّ"),
        "د.ج دج DZD": _DINAR._replace(adjective="جَزَائِرِيّ"),
        "د.ت TND": _DINAR._replace(adjective="تُونِسِيّ"),
        "د.ل LYD": _DINAR._replace(adjective="لِيبِيّ"),
        "ج.م EGP": _POUND._replace(adjective="مِصْرِيّ"),
        "ل.ل LBP": _LIRA._replace(adjective="لُبْنَانِيّ"),
        "ل.س SYP": _LIRA._replace(adjective="سُورِيّ"),
    }
)
HUNDREDTHS = _by_symbol(
    {
        "$ US$ USD € EUR": _noun("سِنْت"),
        "£ GBP": _noun("بِنْس"),
        "ر.س SAR": _noun("هَلَلَة"),
        "د.إ AED": _noun("فِلْس", "فُلُوس"),
        "ج.م EGP": _noun("قِرْش", "قُرُوش"),
    }
)
MEASURES = UNITS | CURRENCIES
RATES = {"%": "فِي الْمِئَةِ", "‰": "فِي الْأَلْفِ"}
