"""Half of a sound, as a few points of WORLD parameters. Every unit is a row of such halves."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

SAMPLE_RATE = 16000
POINTS = 6
CEPSTRA = 40
# A point is its coded envelope, whose first value is the level, and then its coded aperiodicity.
APERIODICITY = CEPSTRA
WIDTH = CEPSTRA + 1
DECIBELS_PER_LEVEL = 4.343

TRANSITION_SECONDS = 0.05
STEPS = (np.arange(POINTS) + 0.5) / POINTS


def mel(hertz: ArrayLike) -> NDArray[np.float64]:
    """The mel scale, up to a factor."""
    return np.log1p(np.asarray(hertz, np.float64) / 700)


def point_times(
    starts: NDArray[np.float64], ends: NDArray[np.float64], moves_first: NDArray[np.bool_]
) -> NDArray[np.float64]:
    """The times of each half's points. The transition keeps its pace, and the steady part takes up the rest.

    A half that `moves_first` opens with its transition; any other closes with it.
    """
    lengths = (ends - starts)[:, None]
    transitions = np.minimum(lengths, TRANSITION_SECONDS)
    depths = transitions * STEPS + (lengths - transitions) * STEPS**4
    return np.where(moves_first[:, None], starts[:, None] + depths, ends[:, None] - depths[:, ::-1])
