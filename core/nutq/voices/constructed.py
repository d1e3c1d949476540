"""Sounds that recordings seldom hold, made from those that they do."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq.voices.halves import STEPS

if TYPE_CHECKING:
    from nutq.voices.voice import Unit


@frozen
class Recipe:
    """The sounds that lend their first and second halves.

    The steady part then moves by `share` towards `colour`: a diphone, and the index of a point along it.
    """

    opening: str
    closing: str
    colour: tuple[str, str, int] | None = None
    share: float = 1.0

    def tinted(
        self, points: NDArray[np.float32], side: int, find: Callable[[tuple[str, ...], str, str], Unit]
    ) -> NDArray[np.float32]:
        """`side` is 0 for the half that leaves the sound and 1 for the half that enters it."""
        if self.colour is None:
            return points
        left, right, point = self.colour
        colour = np.concatenate(find((left, right), "t", "t").points)[point]
        depth = np.minimum(1, 0.3 + 1.2 * (STEPS if side else STEPS[::-1]))[:, None]
        tinted: NDArray[np.float32] = points + self.share * depth * (colour - points[-side])
        return tinted


_RECIPES = {
    "p": Recipe("t", "b"),
    "g": Recipe("d", "k"),
    "tʃ": Recipe("t", "ʃ"),
    "v": Recipe("f", "f", ("a", "ð", 11), 0.6),
    # The mid vowels lie on the way through the diphthongs.
    "e": Recipe("i", "i", ("a", "j", 6)),
    "o": Recipe("u", "u", ("a", "w", 6)),
    "w̃": Recipe("w", "w", ("u", "m", 11), 0.5),
    "j̃": Recipe("j", "j", ("i", "n", 11), 0.5),
}
CONSTRUCTED = _RECIPES | {
    f"{sound}ː": Recipe(f"{recipe.opening}ː", f"{recipe.closing}ː", recipe.colour, recipe.share)
    for sound, recipe in _RECIPES.items()
}


def stand_in(sound: str, side: int) -> str:
    """The recorded sound that lends `sound` the half that it has on this side of a diphone."""
    recipe = CONSTRUCTED.get(sound)
    return sound if recipe is None else recipe.opening if side else recipe.closing
