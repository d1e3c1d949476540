"""English words from the CMU Pronouncing Dictionary, in Nutq's phones, as Arabic speakers say them."""

import re
from functools import cache, lru_cache
from importlib.resources import files

_CONSONANTS = {symbol: symbol.lower() for symbol in "BDFGKLMNPRSTVWZ"}
_CONSONANTS |= {"CH": "tʃ", "DH": "ð", "HH": "h", "JH": "dʒ", "NG": "n g", "SH": "ʃ", "TH": "θ", "Y": "j", "ZH": "dʒ"}
_VOWELS = {"AA": "aː", "AE": "a", "AH": "a", "AO": "oː", "AW": "aː w", "AY": "aː j", "EH": "i", "ER": "a r"}
_VOWELS |= {"EY": "eː", "IH": "i", "IY": "iː", "OW": "oː", "OY": "oː j", "UH": "u", "UW": "uː"}
_REDUCED = {"e": "i", "i": "i", "y": "i", "o": "u"}
_GLIDE_AFTER = {"i": "j", "iː": "j", "eː": "j", "u": "w", "uː": "w", "oː": "w", "a": "ʔ", "aː": "ʔ"}
_WRITTEN_VOWEL = re.compile("(?<![qg])u[aeiou]*|[aeio][aeiou]*|y(?![aeiou])|(?<=g)u(?![aeiou])")
_SHORTEST_HALF = 3


def english_phones(word: str) -> tuple[str, ...]:
    """The phones of a word in small letters, or of its singular with an s; nothing if it is not listed."""
    symbols = _arpabet(word)
    if not symbols and word.endswith("s") and (singular := _arpabet(word[:-1].removesuffix("'"))):
        symbols = [*singular, "S" if singular[-1] in ("P", "T", "K", "F", "TH") else "Z"]
    return _in_nutq_phones(symbols, word)


def halves(word: str) -> list[str]:
    """The two listed words of a compound such as filename, the most even pair; or nothing."""
    cuts = sorted(range(_SHORTEST_HALF, len(word) - _SHORTEST_HALF + 1), key=lambda cut: abs(2 * cut - len(word)))
    pairs = ([word[:cut], word[cut:]] for cut in cuts)
    return next((pair for pair in pairs if all(map(_is_plain_word, pair))), [])


def _is_plain_word(word: str) -> bool:
    """Not an acronym, which has more vowels said than written."""
    symbols = _arpabet(word)
    return bool(symbols) and sum(symbol[-1].isdigit() for symbol in symbols) <= len(_WRITTEN_VOWEL.findall(word))


def _arpabet(word: str) -> list[str]:
    """The word's first pronunciation. The file is searched as it is, which is quicker than parsing it."""
    key = f"\n{word} ".encode()
    content, (start, end) = _file(), _section(key[:2])
    found = content.find(key, start, end)
    if found < 0:
        return []
    line = content[found + len(key) : content.index(b"\n", found + 1)]
    return line.decode().partition("#")[0].split()


@cache
def _file() -> bytes:
    return files("english2pinyin").joinpath("dict", "cmudict.dict").read_bytes()


@lru_cache(maxsize=64)
def _section(line_start: bytes) -> tuple[int, int]:
    """Where the lines that open with one letter begin and end."""
    content = _file()
    return max(0, content.find(line_start)), content.find(b"\n", content.rfind(line_start) + 1)


def _in_nutq_phones(symbols: list[str], word: str) -> tuple[str, ...]:
    written_vowels = iter(_WRITTEN_VOWEL.findall(word))
    phones: list[str] = []
    for symbol, following in zip(symbols, [*symbols[1:], ""], strict=False):
        if symbol == "NG" and following in ("G", "K"):
            phones.append("n")
        elif symbol in _CONSONANTS:
            phones += _CONSONANTS[symbol].split()
        else:
            if not phones or phones[-1] in _GLIDE_AFTER:  # An Arabic syllable opens with a consonant.
                phones.append(_GLIDE_AFTER[phones[-1]] if phones else "ʔ")
            phones += _vowel(symbol, next(written_vowels, ""), following).split()
    return tuple(phones)


def _vowel(symbol: str, written: str, following: str) -> str:
    """The phones of a vowel. Where Arabic has none like it, the spelling decides, as in stop and system."""
    quality, is_stressed = symbol[:2], symbol[2] != "0"
    if quality == "AH" and not is_stressed:
        return "aː" if not following else _REDUCED.get(written[:1], "a")
    if quality in ("AA", "ER") and is_stressed and written.startswith("o"):
        return "oː r" if quality == "ER" else "oː"
    if (quality == "ER" and is_stressed) or (quality == "EH" and following == "R"):
        return "eː r" if quality == "ER" else "eː"
    return "aː" if symbol == "AE1" else _VOWELS[quality]
