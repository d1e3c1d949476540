"""Fitting the built-in voice to a speaker, as the prior that their voice leans on."""

from collections import Counter
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from nutq.arrays import Floats
from nutq.phonology import ECHO, VOWELS, has_burst, is_voiced, phone_of, without_length
from nutq.store import BUILT_IN_FILE
from nutq.voices import open_voice
from nutq.voices.format import ANY_SOUND, CEPSTRA, DECIBELS_PER_LEVEL, Prior, stretch_matrix
from nutq_voices.building.aligner import sample_of
from nutq_voices.building.means import TokenTable

_MOST_TOKENS = 6000
_TRACTS = np.arange(0.8, 1.31, 0.025)
# A vowel with this many tokens gets an offset halfway between its own and that of all vowels.
_EVEN_TOKENS = 10
# By how much a voiceless closure is louder than the built-in voice's, in a dry room and in the most reverberant.
_DRY_DECIBELS, _REVERBERANT_DECIBELS = 1.0, 8.0
_LEAST_CLOSURES = 5


def fit_prior(table: TokenTable) -> Prior | None:
    """None if the recordings have no vowel to fit it on."""
    trusted = np.flatnonzero(table.trust.all(axis=1)).tolist()
    rows = sample_of(trusted, _MOST_TOKENS)
    sounds = [table.sounds[row] for row in rows]
    is_vowel = np.array([_is_vowel(sound) for sound in sounds])
    if not is_vowel.any():
        return None
    # Each token is compared at the end of its first half: the middle of a vowel, or the depth of a closure.
    built_in = open_voice(BUILT_IN_FILE)
    theirs = np.array([built_in.mean(table.sounds, row - 1, row).points[1, -2:].mean(axis=0) for row in rows])
    own = table.points[rows, 0, -2:].mean(axis=1, dtype=np.float32)

    tract = float(min(_TRACTS, key=lambda tract: _misfit(own[is_vowel], theirs[is_vowel], tract)))
    differences = own - theirs @ stretch_matrix(tract)
    offsets = _offsets(np.array([without_length(sound) for sound in sounds])[is_vowel], differences[is_vowel])
    is_closure = [has_burst(table.sounds[row]) and not is_voiced(table.sounds[row]) for row in rows]
    follows_vowel = [_is_vowel(table.sounds[row - 1]) for row in rows]
    excess = differences[np.logical_and(is_closure, follows_vowel), 0] - offsets[ANY_SOUND][0]
    counts = Counter(" ".join(diphone) for diphone in pairwise(table.sounds))
    return Prior(round(tract, 3), offsets, _reverberance(excess), dict(sorted(counts.items())))


def _is_vowel(sound: str) -> bool:
    return sound != ECHO and phone_of(sound) in VOWELS


def _misfit(own: Floats, theirs: Floats, tract: float) -> float:
    """How unlike the stretched vowels are to the speaker's, apart from level and from what one filter would mend."""
    differences = (own - theirs @ stretch_matrix(tract))[:, 1:CEPSTRA]
    return float(np.linalg.norm(differences - differences.mean(axis=0), axis=1).mean())


def _offsets(vowels: NDArray[np.str_], differences: Floats) -> dict[str, list[float]]:
    """The mean difference of each vowel. That of them all, which is the microphone and the timbre, serves the rest."""
    common = differences.mean(axis=0)
    offsets = {ANY_SOUND: common}
    for vowel in np.unique(vowels).tolist():
        tokens = differences[vowels == vowel]
        offsets[vowel] = (tokens.sum(axis=0) + _EVEN_TOKENS * common) / (len(tokens) + _EVEN_TOKENS)
    return {sound: [round(float(value), 3) for value in offset] for sound, offset in offsets.items()}


def _reverberance(excess_levels: Floats) -> float:
    """From 0 to 1, by how far the echo of a vowel, or the room's noise, fills the silent closure after it."""
    if len(excess_levels) < _LEAST_CLOSURES:
        return 0.0
    decibels = float(np.median(excess_levels)) * DECIBELS_PER_LEVEL
    return round(float(np.interp(decibels, [_DRY_DECIBELS, _REVERBERANT_DECIBELS], [0, 1])), 2)
