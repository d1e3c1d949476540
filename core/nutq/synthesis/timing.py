"""When each half of a sound, and each point of a half, is heard."""

from collections.abc import Sequence

import numpy as np

from nutq.arrays import Doubles
from nutq.phonology.sounds import SILENCE, has_burst, is_voiced
from nutq.voices.halves import STEPS, TRANSITION_SECONDS

# Recordings for a voice are careful and slow, so their transitions and releases are taken faster.
TRANSITION_PACE = 0.5
RELEASE_PACE, VOICED_RELEASE_PACE = 0.7, 0.5
# The largest share of a stop that its release may take.
_MOST_RELEASE = 0.55
# How strongly a half that is too short for its transition favours the points at the sound's edge, from 0 to 1.
_UNDERSHOOT = 0.9


def half_spans(names: Sequence[str], edges: Doubles, lengths: Doubles) -> tuple[Doubles, Doubles]:
    """The starts and ends, by sound and half. `lengths` are those of the halves as they were recorded.

    A release keeps its own length and the closure takes the rest. A pause is empty between its edges.
    """
    durations, silent = np.diff(edges), [name == SILENCE for name in names]
    paces = np.array([VOICED_RELEASE_PACE if is_voiced(name) else RELEASE_PACE for name in names])
    releases = np.minimum(paces * lengths[:, 1], _MOST_RELEASE * durations)
    second = np.where([has_burst(name) for name in names], releases, durations / 2)
    first = durations - second
    first[silent] = second[silent] = np.minimum(TRANSITION_SECONDS, durations[silent] / 2)
    return np.stack([edges[:-1], edges[1:] - second], axis=1), np.stack([edges[:-1] + first, edges[1:]], axis=1)


def point_times(names: Sequence[str], starts: Doubles, ends: Doubles) -> Doubles:
    """The times of all the points, in order.

    A transition keeps its seconds, and the steady part takes up the rest. In quick speech the steady part gives way
    first, since the transitions are what tell the sounds apart.
    """
    full_transition = TRANSITION_PACE * TRANSITION_SECONDS
    lengths = (ends - starts)[..., None]
    transitions = np.minimum(lengths, full_transition)
    shortfall = 1 - transitions / full_transition
    depths = transitions * STEPS ** (1 - _UNDERSHOOT * shortfall) + (lengths - transitions) * STEPS**4
    # A first half opens with its transition, and so does a release. Any other second half closes with it.
    moves_first = np.array([(True, has_burst(name)) for name in names])[..., None]
    times: Doubles = np.where(moves_first, starts[..., None] + depths, ends[..., None] - depths[..., ::-1]).ravel()
    return times
