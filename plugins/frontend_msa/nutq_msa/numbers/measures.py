"""Units and currencies, by their symbols."""

from nutq_msa.numbers.terms import Declension, Noun, Term

_DIPTOTES = ("دَرَاهِم", "دَنَانِير", "دَقَائِق", "شَوَاكِل", "بَرَامِيل", "أَسَابِيع")


def unit_noun(singular: str, plural: str = "", adjective: str = "", complement: str = "") -> Noun:
    """A unit as a noun, whose plural is in ات unless it is given."""
    plural = plural or singular.removesuffix("َة") + "َات"
    declension = Declension.DIPTOTE if plural in _DIPTOTES else Declension.FULL
    return Noun(Term(singular), Term(plural, declension), singular.endswith("ة"), adjective, complement)


def _fixed(word: str) -> Noun:
    return unit_noun(word, word)


def _by_symbol(table: dict[str, Noun]) -> dict[str, Noun]:
    return {symbol: noun for symbols, noun in table.items() for symbol in symbols.split()}


_METRE, _KILOMETRE, _CENTIMETRE = unit_noun("مِتْر", "أَمْتَار"), unit_noun("كِيلُومِتْر"), unit_noun("سَنْتِيمِتْر")
_DEGREE, _RIYAL, _POUND = unit_noun("دَرَجَة"), unit_noun("رِيَال"), unit_noun("جُنَيْه")
_DINAR, _DIRHAM, _LIRA = unit_noun("دِينَار", "دَنَانِير"), unit_noun("دِرْهَم", "دَرَاهِم"), unit_noun("لِيرَة")
_BARREL = unit_noun("بِرْمِيل", "بَرَامِيل")
HOUR, MINUTE, SECOND = unit_noun("سَاعَة"), unit_noun("دَقِيقَة", "دَقَائِق"), unit_noun("ثَانِيَة", "ثَوَانِي")

UNITS = _by_symbol(
    {
        "م m": _METRE,
        "كم كلم ك.م km Km KM": _KILOMETRE,
        "سم cm": _CENTIMETRE,
        "مم ملم mm": unit_noun("مِلِّيمِتْر"),
        "م2 m2": _METRE._replace(adjective="مُرَبَّع"),
        "كم2 كلم2 km2": _KILOMETRE._replace(adjective="مُرَبَّع"),
        "سم2 cm2": _CENTIMETRE._replace(adjective="مُرَبَّع"),
        "م3 m3": _METRE._replace(adjective="مُكَعَّب"),
        "كم3 كلم3 km3": _KILOMETRE._replace(adjective="مُكَعَّب"),
        "سم3 cm3 cc": _CENTIMETRE._replace(adjective="مُكَعَّب"),
        "كم/س كم/ساعة كلم/س كلم/ساعة km/h": _KILOMETRE._replace(complement="فِي السَّاعَةِ"),
        "كم/ث كم/ثانية كلم/ث كلم/ثانية km/s": _KILOMETRE._replace(complement="فِي الثَّانِيَةِ"),
        "م/س م/ساعة m/h": _METRE._replace(complement="فِي السَّاعَةِ"),
        "م/ث م/ثانية m/s": _METRE._replace(complement="فِي الثَّانِيَةِ"),
        "غ غم جم g": unit_noun("غِرَام"),
        "كغ كغم كجم كلغ كج kg Kg KG": unit_noun("كِيلُوغِرَام"),
        "ملغ ملغم مغ ملجم مجم mg": unit_noun("مِلِّيغِرَام"),
        "مكغ مكغم مكجم mcg μg ug": unit_noun("مِيكْرُوغِرَام"),
        "ng": unit_noun("نَانُوغِرَام"),
        "IU iu": unit_noun("وَحْدَة", adjective="دَوْلِيّ"),
        "mmol": _fixed("مِلِّيمُولْ"),
        "mmHg": unit_noun("مِلِّيمِتْر", adjective="زِئْبَقِيّ"),
        "kcal": unit_noun("سُعْرَة", adjective="حَرَارِيّ"),
        "lb lbs": unit_noun("رِطْل", "أَرْطَال"),
        "oz": unit_noun("أُونْصَة"),
        "ft": unit_noun("قَدَم", "أَقْدَام"),
        "μm": unit_noun("مِيكْرُومِتْر"),
        "nm": unit_noun("نَانُومِتْر"),
        "μl μL": unit_noun("مِيكْرُولِتْر"),
        "دل dl dL": unit_noun("دِيسِيلِتْر"),
        "ل L": unit_noun("لِتْر"),
        "مل ml mL": unit_noun("مِلِّيلِتْر"),
        "bbl": _BARREL,
        "ب/ي b/d bbl/d bpd": _BARREL._replace(complement="فِي الْيَوْمِ"),
        "wk": unit_noun("أُسْبُوع", "أَسَابِيع"),
        "days": unit_noun("يَوْم", "أَيَّام"),
        "س h hr hrs": HOUR,
        "د min mins": MINUTE,
        "ث sec secs": SECOND,
        "°": _DEGREE,
        "°م °C": _DEGREE._replace(adjective="مِئَوِيّ"),
        "°ف °F": _DEGREE._replace(complement="فَهْرَنْهَايْتْ", binds=True),
        "KB kB kb Kb": _fixed("كِيلُوبَايْتْ"),
        "MB mb Mb": _fixed("مِيغَابَايْتْ"),
        "GB gb Gb": _fixed("غِيغَابَايْتْ"),
        "TB tb": _fixed("تِيرَابَايْتْ"),
        "Mbps": _fixed("مِيغَابِتْ")._replace(complement="فِي الثَّانِيَةِ"),
        "Gbps": _fixed("غِيغَابِتْ")._replace(complement="فِي الثَّانِيَةِ"),
        "ms": _fixed("مِلِّيثَانِيَةْ"),
        "dB": _fixed("دِيسِيبِلْ"),
        "Hz": _fixed("هِرْتْزْ"),
        "kHz": _fixed("كِيلُوهِرْتْزْ"),
        "MHz": _fixed("مِيغَاهِرْتْزْ"),
        "GHz": _fixed("غِيغَاهِرْتْزْ"),
        "V فولت": _fixed("فُولْتْ"),
        "W": _fixed("وَاطْ"),
        "kW": _fixed("كِيلُووَاطْ"),
        "kWh": _fixed("كِيلُووَاطْ")._replace(complement="سَاعَةْ"),
        "mAh": _fixed("مِلِّيأَمْبِيرْ")._replace(complement="سَاعَةْ"),
        "MW": _fixed("مِيغَاوَاطْ"),
        "GW": _fixed("غِيغَاوَاطْ"),
        "MP": _fixed("مِيغَابِكْسِلْ"),
        "px": _fixed("بِكْسِلْ"),
        "dpi DPI": unit_noun("نُقْطَة", "نِقَاط", complement="فِي الْبُوصَةِ"),
        "fps FPS": unit_noun("إِطَار", complement="فِي الثَّانِيَةِ"),
        "rpm RPM": unit_noun("دَوْرَة", complement="فِي الدَّقِيقَةِ"),
        "mph": unit_noun("مِيل", "أَمْيَال", complement="فِي السَّاعَةِ"),
        "hp": unit_noun("حِصَان", "أَحْصِنَة"),
    }
)
CURRENCIES = _by_symbol(
    {
        "$": unit_noun("دُولَار"),
        "US$ USD": unit_noun("دُولَار", adjective="أَمْرِيكِيّ"),
        "€ EUR": _fixed("يُورُو"),
        "£ GBP": _POUND._replace(adjective="إِسْتِرْلِينِيّ"),
        "¥ JPY": unit_noun("يِنّ"),
        "₪": unit_noun("شِيكِل", "شَوَاكِل"),
        "₺": _LIRA._replace(adjective="تُرْكِيّ"),
        "₹": unit_noun("رُوبِيَّة"),
        "﷼": _RIYAL,
        "ر.س رس SAR": _RIYAL._replace(adjective="سُعُودِيّ"),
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
CURRENCIES |= {symbol.lower(): noun for symbol, noun in CURRENCIES.items()}
CURRENCIES |= {
    short: CURRENCIES[code]
    for code, shorts in {"AED": "Dh Dhs Aed", "SAR": "SR", "QAR": "QR", "KWD": "KD", "JOD": "JD", "EGP": "LE"}.items()
    for short in shorts.split()
}
MEASURES = UNITS | CURRENCIES
RATES = {"%": "فِي الْمِئَةِ", "‰": "فِي الْأَلْفِ"}
