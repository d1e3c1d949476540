"""Sounds that recordings seldom hold, made from those that they do."""

from collections.abc import Callable

import numpy as np
from attrs import evolve, frozen

from nutq.arrays import Floats
from nutq.voices.halves import CEPSTRA, DECIBELS_PER_LEVEL, WIDTH, envelope_basis, mel_spaced_hertz
from nutq.voices.unit import Unit

# How much of the tint each point of a half takes, from the sound's edge to its middle.
_TINT_DEPTHS = np.array([0.4, 0.6, 0.8, 1.0, 1.0, 1.0])[:, None]


@frozen
class Recipe:
    """The sounds that lend their first and second halves.

    The steady part then moves by `share` towards `colour`: a diphone, and the index of a point along it. Or it is
    filtered by `emphasis`, in decibels at each of several frequencies.
    """

    opening: str
    closing: str
    colour: tuple[str, str, int] | None = None
    share: float = 1.0
    emphasis: tuple[tuple[int, int], ...] = ()

    def tinted(self, points: Floats, side: int, find: Callable[[tuple[str, ...], str, str], Unit]) -> Floats:
        """`side` is 0 for the half that leaves the sound and 1 for the half that enters it."""
        change = np.zeros(WIDTH)
        if self.colour:
            left, right, point = self.colour
            change = self.share * (np.concatenate(find((left, right), "t", "t").points)[point] - points[-side])
        elif self.emphasis:
            hertz = mel_spaced_hertz()
            levels = np.interp(hertz, *np.transpose(self.emphasis)) / DECIBELS_PER_LEVEL / 2
            change[:CEPSTRA] = np.linalg.lstsq(envelope_basis(hertz).T, levels)[0]
        depth = _TINT_DEPTHS if side else _TINT_DEPTHS[::-1]
        tinted: Floats = (points + depth * change).astype(np.float32)
        return tinted


_RECIPES = {
    "p": Recipe("t", "b"),
    "g": Recipe("d", "k"),
    "tʃ": Recipe("t", "ʃ"),
    "v": Recipe("f", "f", ("a", "ð", 11), 0.6),
    # A heavy lam has the formants of ظ, but strong ones and no friction.
    "ɫ": Recipe("ðˤ", "ðˤ", emphasis=((900, 6), (1400, 0), (2200, 0), (2700, 15), (4500, 13), (5600, -6))),
    # The mid vowels lie on the way through the diphthongs.
    "e": Recipe("i", "i", ("a", "j", 6)),
    "o": Recipe("u", "u", ("a", "w", 6)),
    "w̃": Recipe("w", "w", ("u", "m", 11), 0.5),
    "j̃": Recipe("j", "j", ("i", "n", 11), 0.5),
}
CONSTRUCTED = _RECIPES | {
    f"{sound}ː": evolve(recipe, opening=f"{recipe.opening}ː", closing=f"{recipe.closing}ː")
    for sound, recipe in _RECIPES.items()
}


def stand_in(sound: str, side: int) -> str:
    """The recorded sound that lends `sound` the half that it has on this side of a diphone."""
    recipe = CONSTRUCTED.get(sound)
    return sound if recipe is None else recipe.opening if side else recipe.closing
