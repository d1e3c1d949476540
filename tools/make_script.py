"""Rebuild the carrier words of `nutq voice script`, and print the script's length and coverage.

python tools/make_script.py --count VOWELLED.txt... --test VOWELLED.txt...

Each word is built around the commonest unit of the counted texts that the script does not hold yet.
"""

import argparse
import re
from collections import Counter, defaultdict
from itertools import product
from pathlib import Path

import nutq
from nutq.phonology import LENGTH_MARK, PAUSE, SILENCE, VOWELS, phone_of
from nutq_polyphone.inventory import cut
from nutq_voices.library.carriers import SCRIPT_WORDS_FILE, recording_script, script_sentences, spelled
from nutq_voices.library.coverage import UnitName, sounds_by_line, wanted_units

Chain = tuple[UnitName, ...]
Chains = dict[str, list[Chain]]

LINES, WORDS_A_LINE = 90, 5
MOST_LETTERS = 8
BRANCHES = 12

LETTERS = dict(
    zip(
        "ʔ b t θ dʒ ħ x d ð r z s ʃ sˤ dˤ tˤ ðˤ ʕ ɣ f q k l m n h w j a i u aː iː uː".split(),  # noqa: SIM905
        "ءبتثجحخدذرزسشصضطظعغفقكلمنهويaiuAIU",
        strict=True,
    )
)
SHAPES = str.maketrans(dict.fromkeys(LETTERS.values(), "c") | dict.fromkeys("aiu", "v") | dict.fromkeys("AIU", "V"))
# No vowel or cluster to start with, no three consonants, no cluster after a long vowel, and at most three syllables.
HARD_SHAPE = re.compile("^[vV]|^cc|ccc|Vcc|[vV][vV]|([vV].*){4}")
# Two throat sounds with at most a short vowel between them, or two doubled letters.
HARD_LETTERS = re.compile(r"([ءعغحخه])[aiu]?(?!\1)[ءعغحخه]|ء[aiu]?ء|(.)\2.*(.)\3")
ENGINE = nutq.Engine(on_warning=lambda _: None)


def units_of(text: str) -> Counter[UnitName]:
    lines = sounds_by_line(ENGINE.plan(text, keep_lines=True))
    return wanted_units((sounds for _, sentences in lines for sounds in sentences), cut)


def letters_of(sounds: UnitName) -> str:
    """The sounds in the notation that `spelled` takes, with a doubled letter for a geminate."""
    letters = ""
    for sound in sounds:
        if sound != SILENCE:
            is_geminate = sound.endswith(LENGTH_MARK) and phone_of(sound) not in VOWELS
            letters += LETTERS[phone_of(sound)] * (2 if is_geminate else 1)
    return letters


def is_easy(sounds: UnitName) -> bool:
    """Whether a word, or the start of one, is made of Arabic's usual syllables and can be read at sight."""
    letters = letters_of(sounds)
    shape = letters.translate(SHAPES)
    if sounds[-1] == SILENCE and shape.endswith(("v", "cc")):
        return False
    return len(shape) <= MOST_LETTERS and not HARD_SHAPE.search(shape) and not HARD_LETTERS.search(letters)


def carrier_word(unit: UnitName, openings: Chains, closings: Chains, wanted: Counter[UnitName]) -> str | None:
    """The easy word around a unit that holds most uses of other wanted units, if there is one."""

    def gain(chain: Chain) -> int:
        return sum(wanted[link] for link in set(chain))

    def best(chains: list[Chain]) -> list[Chain]:
        return sorted(chains, key=gain, reverse=True)[:BRANCHES] + chains[:BRANCHES]

    chains = [(*start, unit, *end) for start, end in product(best(openings[unit[0]]), best(closings[unit[-1]]))]
    for chain in sorted(chains, key=gain, reverse=True):
        if is_easy(sounds_of(chain)):
            word = spelled(letters_of(sounds_of(chain)))
            return word if unit in units_of(word) else None
    return None


def sounds_of(chain: Chain) -> UnitName:
    return (chain[0][0], *(sound for unit in chain for sound in unit[1:]))


def ways_in_and_out(units: list[UnitName]) -> tuple[Chains, Chains]:
    """For each sound, the chains of one or two units that lead to it from silence, and from it to silence."""
    inner = [unit for unit in units if SILENCE not in unit]
    firsts = [unit for unit in units if unit[0] == SILENCE and unit[-1] != SILENCE]
    lasts = [unit for unit in units if unit[-1] == SILENCE and unit[0] != SILENCE]
    openings: Chains = defaultdict(list, {SILENCE: [()]})
    closings: Chains = defaultdict(list, {SILENCE: [()]})
    starts: list[Chain] = [(unit,) for unit in firsts]
    starts += [(first, unit) for first, unit in product(firsts, inner) if first[-1] == unit[0]]
    ends: list[Chain] = [(unit,) for unit in lasts]
    ends += [(unit, last) for unit, last in product(inner, lasts) if unit[-1] == last[0]]
    for chain in sorted(starts, key=lambda chain: len(sounds_of(chain))):
        if is_easy(sounds_of(chain)):
            openings[chain[-1][-1]].append(chain)
    for chain in sorted(ends, key=lambda chain: len(sounds_of(chain))):
        if is_easy((SILENCE, "t", "a", *sounds_of(chain))) or is_easy((SILENCE, "t", *sounds_of(chain))):
            closings[chain[0][0]].append(chain)
    return openings, closings


def carrier_lines(counts: Counter[UnitName]) -> list[str]:
    units = [unit for unit, _ in counts.most_common() if all(phone_of(sound) in {PAUSE, *LETTERS} for sound in unit)]
    openings, closings = ways_in_and_out(units)
    held = set(units_of("\n".join(script_sentences())))
    wanted = Counter({unit: counts[unit] for unit in units if unit not in held})
    words: list[str] = []
    for unit in units:
        if len(words) == LINES * WORDS_A_LINE:
            break
        if wanted[unit] and (word := carrier_word(unit, openings, closings, wanted)):
            words.append(word)
            for read in units_of(word):
                del wanted[read]
    return ["، ".join(words[at : at + WORDS_A_LINE]) + "." for at in range(0, len(words), WORDS_A_LINE)]


def report(tests: list[Path]) -> None:
    script = "\n".join(recording_script())
    held = units_of(script)
    seconds = sum(sentence.seconds for sentence in ENGINE.plan(script, keep_lines=True).sentences())
    print(
        f"{len(recording_script())} lines, {len(script.split())} words, {len(held)} units, {seconds / 60:.1f} minutes"
    )
    for path in tests:
        wanted = units_of(path.read_text(encoding="utf-8"))
        found = [uses for unit, uses in wanted.items() if unit in held]
        print(f"{path.name}: {len(found)} of {len(wanted)} units, {sum(found) / wanted.total():.1%} of uses")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", nargs="+", type=Path, default=[], help="texts to choose the units from")
    parser.add_argument("--test", nargs="+", type=Path, default=[], help="other texts to measure coverage on")
    arguments = parser.parse_args()
    if arguments.count:
        counts = units_of("\n".join(path.read_text(encoding="utf-8") for path in arguments.count))
        SCRIPT_WORDS_FILE.write_text("\n".join(carrier_lines(counts)) + "\n", encoding="utf-8")
    report(arguments.test)


if __name__ == "__main__":
    main()
