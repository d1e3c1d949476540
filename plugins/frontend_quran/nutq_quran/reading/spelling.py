"""What a word's letters leave unsaid, or say in more than one way. Each rule rewrites the letters in place."""

import re

from nutq.script import SUN_LETTERS
from nutq_quran.script.letters import ALIF, HAMZA, MAQSURA, WAW, YAA, Letter, Sign, Spelling, among_marks
from nutq_quran.script.signs import WASLA

LAM, HAA = "له"
LENGTHENS = {ALIF: "a", WAW: "u", YAA: "i"}

_PROCLITICS = {("و", "a"), ("ف", "a"), ("ب", "i"), ("ك", "a"), ("ل", "a"), ("ل", "i"), ("ت", "a"), (HAMZA, "a")}
_MOST_PROCLITICS = 3
_CONJUNCTIONS = "وف"


class Letters:
    """A word's letters, and what the rules have found among them."""

    def __init__(self, spelling: Spelling) -> None:
        self.all = list(spelling.letters)
        self.places = list(spelling.places)
        self.bases = "".join([letter.base for letter in self.all])
        self.article: int | None = None
        self.name_of_god: int | None = None

    def __getitem__(self, at: int) -> Letter:
        return self.all[at] if 0 <= at < len(self.all) else _NOTHING

    def change(self, at: int, *letters: Letter) -> None:
        self.all[at : at + 1] = letters
        self.places[at : at + 1] = [self.places[at]] * len(letters)
        self.bases = "".join([letter.base for letter in self.all])

    def after_proclitics(self) -> int:
        """Where the stem would start if every leading وَ, فَ, بِ and the like were a particle."""
        at = 0
        while (
            at < _MOST_PROCLITICS
            and (self[at].base, self[at].vowel) in _PROCLITICS
            and (at == 0 or not self[at].shadda)
        ):
            at += 1
        return at


_NOTHING = Letter(" ")


def settle(spelling: Spelling, everyday: bool) -> Letters:
    """The letters after all the rules below."""
    letters = Letters(spelling)
    hamza_below(letters)
    alif_maddah(letters)
    plain_alif(letters)
    weak_letters(letters, everyday)
    article(letters)
    name_of_god(letters)
    if everyday:
        unwritten_silah(letters)
    return letters


def hamza_below(letters: Letters) -> None:
    """The hamza of إلَى can only have a kasra."""
    for at, letter in enumerate(letters.all):
        if letter.sign is Sign.BELOW and letter.bare:
            letters.all[at] = letter._replace(vowel="i")


def alif_maddah(letters: Letters) -> None:
    """آ is a long alif in جَآءَ and ٱلضَّآلِّينَ, but hamza and alif in آمَنَ and مَآبٍ."""
    if ALIF not in letters.bases:
        return
    for at in reversed(range(len(letters.all))):
        if letters[at].sign is Sign.MADDAH and letters[at].base == ALIF:
            following = letters[at + 1]
            # A word that ends in آ has its cause in the next; a sukun on the last letter is only a stop.
            before_sukun = not following.vowel and at + 2 != len(letters.all)
            has_cause = following.base == HAMZA or following.shadda or before_sukun
            if not (letters[at - 1].vowel == "a" and has_cause):
                letters.change(at, Letter(HAMZA, "a"), Letter(ALIF))


def plain_alif(letters: Letters) -> None:
    """A plain alif that opens a stem is hamzat al-wasl before a sukun, as in وَاسْتَغْفِرْ, and else a hamza."""
    at = letters.after_proclitics()
    alif, following = letters[at], letters[at + 1]
    if alif.base != ALIF or alif.sign is not Sign.NONE:
        return
    before_sukun = following.shadda or not following.vowel
    if at == 0:
        is_wasl = following.base == LAM and alif.vowel in ("", "a") and (before_sukun or letters[2].base == ALIF)
        is_wasl = is_wasl or (before_sukun and alif.vowel != "a")
        letters.change(0, alif._replace(base=WASLA) if is_wasl else alif._replace(base=HAMZA, vowel=alif.vowel or "a"))
    elif before_sukun and at + 2 < len(letters.all):
        particle = letters[at - 1].base
        if particle in _CONJUNCTIONS or (following.base == LAM and particle != HAMZA) or particle == LAM:
            letters.change(at, alif._replace(base=WASLA))


def weak_letters(letters: Letters, everyday: bool) -> None:
    """Tell the alifs, waws and yaas that lengthen a vowel from the silent ones: قَالُوا۟, أُو۟لَٰٓئِكَ, هُدًى."""
    for at, base in enumerate(letters.bases):
        if base in "اىوي" and at:
            previous, letter = letters.all[at - 1], letters.all[at]
            if base == MAQSURA:
                is_alif = letter.bare and previous.vowel != "i" and not previous.sukun and previous.base != ALIF
                letter = letter._replace(base=ALIF if is_alif else YAA)
            if _is_silent(letter, previous, everyday) or _seats_hamza(letter, letters[at + 1]):
                letter = letter._replace(sign=Sign.SILENT)
            elif previous.bare and (vowel := _implied_vowel(previous, letter, at == 1)):
                letters.all[at - 1] = previous._replace(vowel=vowel)
            elif previous.shadda and not previous.vowel and not letter.vowel:
                letters.all[at - 1] = previous._replace(vowel=LENGTHENS[letter.base])
            letters.all[at] = letter


def _is_silent(letter: Letter, previous: Letter, everyday: bool) -> bool:
    """The King Fahd Complex marks a silent letter with the code point that others use for sukun."""
    if letter.base == ALIF:
        after_madd = not previous.vowel and not previous.shadda and previous.base in (ALIF, WAW)
        after_other = previous.tanween or previous.sukun or previous.vowel in ("i", "u")
        return after_madd or after_other or (letter.sukun and not everyday)
    if previous.tanween:
        return True
    after_hamza = previous.base == HAMZA and previous.vowel == LENGTHENS[letter.base]
    return letter.sukun and not everyday and (after_hamza or (previous.sukun and previous.base == letter.base))


def _seats_hamza(letter: Letter, following: Letter) -> bool:
    """The second small alif of فَٱدَّٰرَٰءْتُمْ."""
    return letter.sign is Sign.SMALL and following.base == HAMZA and following.sukun


def _implied_vowel(previous: Letter, letter: Letter, opens_word: bool) -> str:
    """People leave out the vowel before a letter of madd: قالَ."""
    carries_vowel = previous.base not in (ALIF, WASLA, WAW, YAA) or (previous.base != WASLA and opens_word)
    if letter.base == ALIF and previous.base == YAA:
        return "a"
    return LENGTHENS[letter.base] if carries_vowel and letter.bare else ""


def article(letters: Letters) -> None:
    """Find the lam of ٱلْقَمَر, ٱلشَّمْس and لِلنَّاسِ, but not that of the verb ٱلْتَقَى."""
    at = letters.after_proclitics()
    if letters[at].base == WASLA or (letters[at].base == ALIF and letters[at - 1].base == HAMZA):
        at += 1
        # The lam has a vowel only before another hamzat al-wasl, as in الِاسْم. That of ءَالَآءِ is no article.
        is_before_wasl = letters[at - 1].base == WASLA and letters[at + 1].base in (WASLA, ALIF)
        if letters[at].vowel and not letters[at].shadda and not is_before_wasl:
            return
    elif letters[at - 1].base != LAM or letters[at].vowel:
        return
    lam, following = letters[at], letters[at + 1]
    if lam.base == LAM and not (lam.sukun and following.base in SUN_LETTERS and not following.shadda):
        letters.article = at


def name_of_god(letters: Letters) -> None:
    """ٱللَّه, لِلَّهِ and ٱللَّهُمَّ have a long alif that is not written."""
    at = letters.bases.find("لل") + 1
    if not at or letters.bases[at + 1 :] not in ("ه", "هم", "اه", "اهم"):
        return
    first, lam = letters[at - 1], letters[at]
    if letters.bases.endswith("م") and not letters.all[-1].shadda and letters.all[-1].vowel != "a":
        return
    if letters.article == at - 1 or (first.vowel == "i" and letters.after_proclitics() == at and not lam.sukun):
        letters.name_of_god = at
        lam = Letter(LAM, "a", shadda=True)
        if letters[at + 1].base == ALIF:
            letters.change(at, lam)
        else:
            letters.change(at, lam, Letter(ALIF, sign=Sign.SMALL))


# Verbs and nouns whose last haa is a root letter, though their vowels are those of the pronoun.
_ROOT_HAA = re.compile("(?!فتنته)[وفلس]*(?:[ءيتن](?:فقه|كره|توجه|تشابه|تنبه|نته|سفه)|ب?فواكه|ب?م(?:نتبه|تشابه|شابه))")


def unwritten_silah(letters: Letters) -> None:
    """Everyday spelling does not show that the pronoun of لَهُ and بِهِ is long between two vowels."""
    last = len(letters.all) - 1
    haa, previous = letters[last], letters[last - 1]
    if haa.base != HAA or haa.tanween or haa.shadda or letters.article is not None:
        return
    is_pronoun = (previous.vowel, haa.vowel) in (("a", "u"), ("u", "u"), ("i", "i"))
    if is_pronoun and not _ROOT_HAA.fullmatch(letters.bases):
        letters.change(last, haa, Letter(WAW if haa.vowel == "u" else YAA, sign=Sign.SMALL))
        letters.places[-1] = among_marks(letters.places[-1])
