"""The stems of a noun, an adjective or a name, from its vowelled singular or plural."""

import re
from collections.abc import Iterator

from nutq.script import FATHA, SHADDA, SUKUN
from nutq_msa.lexicon import noun_endings as endings
from nutq_msa.lexicon.grammar import Form, Number, Role
from nutq_msa.lexicon.noun_endings import after, joined
from nutq_msa.lexicon.stems import Paradigm, Stem
from nutq_msa.script.hamza import UNSEATED
from nutq_msa.script.marks import skeleton, without_ending

_FIVE_NOUNS = ("أَب", "أَخ", "حَم")
_AMR = "عَمْرو"
_DEFECTIVE = ("ِي", "ِّي")
_UNCHANGING = ("ا", "ُو", "ُّو", SUKUN)
_SHORTENED_IN_ALIF = re.compile(".[َُِ].َا")  # عَصَا, رِضَا
_LAST_HAMZA = re.compile("[ءأؤئ]$|أ(?=َة$)")
_PLURAL_OF_PLURALS = re.compile("(..|آ)(.َّ?ا|آ).ِّ?ي?[^ة]ّ?|.َ.َا.ّ")  # مَدَارِس, مَفَاتِيح, مَوَادّ
_DIPTOTE_PLURAL = re.compile(".ُ.َ.َاء|أَ.ْ.ِ.َاء|أَ.ِ.َّاء|أَشْيَاء")  # وُزَرَاء, أَصْدِقَاء
_BROKEN_LIKE_SOUND = re.compile("أَ.ْ.َات|.ُ.ُون")  # أَصْوَات, عُيُون
_MIDDLE_SUKUN = re.compile("(.)([َُ])([^وي])ْ(.)")  # The stem of حَمْلَة or غُرْفَة.
_ARTICLE = re.compile("الْ|الِ(?=ا)|ال(.[َُِ]?)ّ")
_NISBA_DROPS = re.compile("(ِيَّة|ِيَّا|ِيَا|ْيَا|َة|َا|ِي|ْ)$")

UNLISTED_PLURAL_COST = 2.0
_NISBA_COST = 2.5
_NISBA_OF_PLURAL_COST = 4.0
_NISBA_OF_PLACE_COST = 0.5
_NISBA_OF_NAME_COST = 4.0
_ARTICLE_ON_NAME_COST = 4.0


def singular(form: Form, at_cost: float | None = None, un_cost: float | None = None) -> Iterator[Stem]:
    """The singular and dual of `form.stem`, and its plurals in ات and ون where those have a cost."""
    word = form.stem
    if word.endswith("ة"):
        yield from _in_ta_marbuta(form, at_cost)
        return
    text, paradigm, infix = _class_of(word, form.diptote or (form.feminine and word.endswith("ى")))
    parts = [(paradigm, 0.0)]
    if infix is not None:
        suffixes = [(endings.dual, 0.0), (endings.plural_in_at, at_cost)]
        parts += [(after(infix, suffix), cost) for suffix, cost in suffixes if cost is not None]
    if un_cost is not None and infix is not None:
        parts.append((endings.shortened_masculine_plural if infix == "َي" else endings.masculine_plural, un_cost))
    yield Stem(text, joined(*parts), form)
    if form.diptote and word.endswith("اء"):  # صَحْرَاوَانِ
        yield Stem(word[:-1] + "و", joined((endings.dual, 0.0), (endings.plural_in_at, 1.0)), form)
    elif word.endswith("يَا"):  # عُلْيَيَانِ
        yield Stem(word[:-1] + "ي", joined((endings.dual, 0.0), (endings.plural_in_at, 1.0)), form)


def feminine_of(form: Form) -> Iterator[Stem]:
    """The forms in ة of an adjective."""
    text, _, infix = _class_of(form.stem, False)
    if infix is not None and not form.stem.endswith("ة"):
        yield Stem(text, endings.shortened_feminine if infix == "َي" else after(infix, endings.feminine), form)


def plural(form: Form) -> Iterator[Stem]:
    """A plural that is listed in full."""
    word = form.stem
    form = form._replace(number=Number.PLURAL)
    if word.endswith(("َات", "َّات", "آت", "ُون", "ُّون")) and not _BROKEN_LIKE_SOUND.fullmatch(word):
        text = without_ending(word[:-2]) + (UNSEATED if word.endswith("آت") else "")
        yield Stem(text, endings.plural_in_at if word.endswith("ت") else endings.masculine_plural, form)
        return
    form = form._replace(broken=True)
    if word.endswith("ة"):
        yield Stem(_unseated(word)[:-1], endings.ta_marbuta, form)
        return
    has_pattern = _PLURAL_OF_PLURALS.fullmatch(word) or _DIPTOTE_PLURAL.fullmatch(word)
    is_like_marda = word.endswith("ى") and len(skeleton(word)) > 3  # مَرْضَى, unlike قُرًى
    text, paradigm, _ = _class_of(word, form.diptote or bool(has_pattern) or is_like_marda)
    yield Stem(text, paradigm, form)
    if paradigm in (endings.triptote, endings.diptote):
        yield _nisba(text, form, _NISBA_OF_PLURAL_COST)


def nisba_of(form: Form) -> Iterator[Stem]:
    """لُبْنَانِيّ, مَدْرَسِيّ, مَعْنَوِيّ."""
    cost = {Role.PLACE: _NISBA_OF_PLACE_COST, Role.PERSON: _NISBA_OF_NAME_COST}.get(form.role, _NISBA_COST)
    word = _unseated(_without_article(form.stem))
    if word.endswith(("َى", "َاة")):
        yield _nisba(word.rstrip("ىاة") + "و", form, cost + 1.0)
    elif not word.endswith("ِيّ"):
        text = without_ending(_NISBA_DROPS.sub("", word))
        if len(skeleton(text)) > 1 and not text.endswith(("ا", "ى", "ُو")):
            yield _nisba(text, form, cost)


def loan(form: Form, at_cost: float) -> Iterator[Stem]:
    """فِيدْيُو, فِيدْيُوهَات."""
    word = form.stem
    yield Stem(word, endings.loan, form)
    if word.endswith(("و", "ا", "ي")):
        yield Stem(word + "ه", joined((endings.plural_in_at, at_cost)), form)
    elif not word.endswith("ة"):
        suffixed = joined((endings.plural_in_at, at_cost), (endings.dual, 1.0), (endings.triptote, 3.0))
        yield Stem(without_ending(word), suffixed, form)


def name(form: Form, declines: bool) -> Iterator[Stem]:
    word = _without_article(form.stem)
    declines = declines and not word.endswith((*_UNCHANGING, *_DEFECTIVE, "ى"))
    if word == _AMR:
        yield Stem(word[:-1], endings.name_with_silent_waw, form)
    elif word != form.stem:
        yield Stem(word, endings.name_with_article if declines else endings.unchanging_with_article, form)
    elif not declines:
        yield Stem(word + (SUKUN if word.endswith("ة") else ""), None, form)
        if form.role is Role.FOREIGN:  # الْبَايِرْن
            yield Stem(word, endings.unchanging_with_article, form._replace(cost=form.cost + _ARTICLE_ON_NAME_COST))
    elif word.endswith("ة"):
        yield Stem(word, endings.name_in_ta, form)
    else:
        yield Stem(word, endings.diptote_name if form.diptote else endings.name, form)


def _class_of(word: str, is_diptote: bool) -> tuple[str, Paradigm, str | None]:
    """The stem, its paradigm, and what comes between it and the ending of a dual, if it has one."""
    if word in _FIVE_NOUNS:
        return word, endings.five_nouns, "َو"
    if word.endswith("ى"):
        return without_ending(word[:-1]), endings.shortened_diptote if is_diptote else endings.shortened, "َي"
    if _SHORTENED_IN_ALIF.fullmatch(word):
        return without_ending(word[:-1]), endings.shortened_in_alif, "َو"
    if word.endswith(_DEFECTIVE):
        return without_ending(word[:-1]), endings.defective_diptote if is_diptote else endings.defective, "ِي"
    if word.endswith(_UNCHANGING):
        return word, endings.unchanging, None
    return _unseated(word), endings.diptote if is_diptote else endings.triptote, ""


def _in_ta_marbuta(form: Form, at_cost: float | None) -> Iterator[Stem]:
    text = _unseated(form.stem)[:-1]
    yield Stem(text, joined((endings.ta_marbuta, 0.0), (after("ت", endings.dual), 0.0)), form)
    if at_cost is None:
        return
    if text.endswith("ا"):  # قَنَوَات, مُبَارَيَات
        is_short = len(skeleton(text)) + text.count(SHADDA) <= 3
        yield Stem(text[:-1] + ("و" if is_short else "ي"), joined((endings.plural_in_at, at_cost + 1.0)), form)
        return
    text = without_ending(text)
    if match := _MIDDLE_SUKUN.fullmatch(text):  # حَمَلَات, غُرُفَات
        first, vowel, middle, last = match.groups()
        for inserted in dict.fromkeys((vowel, FATHA)):
            cost = at_cost + (0.0 if inserted == vowel else 1.5)
            yield Stem(first + vowel + middle + inserted + last, joined((endings.plural_in_at, cost)), form)
        at_cost += 2.0 if vowel == FATHA else 0.5
    yield Stem(text, joined((endings.plural_in_at, at_cost)), form)


def _nisba(text: str, form: Form, cost: float) -> Stem:
    word = text.replace(UNSEATED, "ئ") + "ِيّ"
    return Stem(text, endings.nisba, form._replace(lemma=word, stem=word, diptote=False, cost=form.cost + cost))


def _unseated(word: str) -> str:
    return _LAST_HAMZA.sub(UNSEATED, word).replace("آة", UNSEATED + "َاة")


def _without_article(word: str) -> str:
    match = _ARTICLE.match(word)
    return (match[1] or "") + word[match.end() :] if match else word
