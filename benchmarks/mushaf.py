"""Walk the whole mushaf: check its syllables and count how often each back end backs off.

    python benchmarks/mushaf.py [-b BACKEND]... [-v VOICE] [--ref 78-114]

Units are chosen as in speech, but not joined into sound. The exit status is 1 if a syllable is outside the six
patterns or a sound has no unit.
"""

import argparse
import sys
from collections import Counter
from collections.abc import Sequence
from unittest.mock import patch

import numpy as np

import nutq
from nutq.phonology import Sound, syllable_pattern
from nutq.voices import Unit

PATTERNS = ("cV", "cW", "cVc", "cWc", "cVcc", "cWcc")
SILENT_RATE = 8000


def count_syllables(engine: nutq.Engine, ref: str) -> bool:
    patterns = Counter[str]()
    for line in engine.normalize(ref=ref).split("\n"):
        verse = engine.phonemize(line, mode="quran")
        patterns.update(syllable_pattern(verse.phones[syllable.start : syllable.end]) for syllable in verse.syllables)
    print("syllables:", ", ".join(f"{pattern} {count:,}" for pattern, count in patterns.most_common()))
    return patterns.keys() <= set(PATTERNS)


def count_backoffs(engine: nutq.Engine, ref: str, backend: str, voice: str | None) -> bool:
    uncovered = 0

    def list_units(units: Sequence[Unit], sounds: Sequence[Sound], prosody: nutq.Prosody, _: object) -> nutq.Waveform:
        nonlocal uncovered
        covered = [units[0].sounds[0], *(sound for unit in units for sound in unit.sounds[1:])]
        uncovered += covered != [sound.name for sound in sounds]
        silence = np.zeros(round(sum(prosody.durations) * SILENT_RATE), np.float32)
        return nutq.Waveform(silence, SILENT_RATE, tuple(nutq.UnitUse(u.name, 0, 0, u.backoff) for u in units))

    total, missing = 0, Counter[str]()
    with patch("nutq.synthesis.concatenate", list_units):
        for chunk in engine.stream(ref=ref, backend=backend, voice=voice, rate=4, settings={"quran.count_ms": 80}):
            units = chunk.units
            total += len(units)
            missing.update(unit.name for unit in units if unit.backoff)
    commonest = ", ".join(f"[{name}] {count:,}" for name, count in missing.most_common(5))
    print(f"{backend}: {total:,} units, {missing.total() / max(total, 1):.1%} backed off ({commonest})")
    print(f"{backend}: {uncovered} verses with a sound that has no unit")
    return not uncovered


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("-b", "--backend", action="append", help="default: diphone and polyphone")
    parser.add_argument("-v", "--voice")
    parser.add_argument("--ref", default="1-114")
    options = parser.parse_args()
    engine = nutq.Engine()
    passed = [count_syllables(engine, options.ref)]
    backends = options.backend or ("diphone", "polyphone")
    passed += [count_backoffs(engine, options.ref, backend, options.voice) for backend in backends]
    return not all(passed)


if __name__ == "__main__":
    sys.exit(main())
