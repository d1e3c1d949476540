"""Joining units: timing their halves, smoothing their joins and voicing the result."""

from collections.abc import Sequence
from functools import partial

import numpy as np
from numpy.typing import NDArray

from nutq.engine.defaults import SMOOTHING
from nutq.hooks import Context
from nutq.model import Prosody, UnitUse, Waveform
from nutq.phonology.sounds import SILENCE, Sound, has_burst
from nutq.synthesis.shaping import contacts, decibels, voicing
from nutq.synthesis.vocoder import Track, vocode
from nutq.voices import Unit
from nutq.voices.halves import DECIBELS_PER_LEVEL, POINTS, SAMPLE_RATE, STEPS, TRANSITION_SECONDS, WIDTH, point_times

Doubles = NDArray[np.float64]

RELEASE_SHARE = 0.6
RELEASE_SCALE = 1.0


def concatenate(units: Sequence[Unit], sounds: Sequence[Sound], prosody: Prosody, context: Context) -> Waveform:
    """Speak `sounds` with units that cover them in order, each starting in the sound where the last one ended."""
    voice = context.voice()
    offline = context.setting(SMOOTHING) == "offline"
    if offline:
        units = [voice._levelled(unit) for unit in units]
    names = [sound.name for sound in sounds]
    # The first and last silences have only the half that faces the speech.
    points = np.concatenate([units[0].points[:1], *(unit.points for unit in units), units[-1].points[-1:]])
    lengths = np.concatenate([[0], *(unit.lengths for unit in units), [0]]).reshape(-1, 2)
    points = points.reshape(len(sounds), 2, POINTS, WIDTH)
    joins = np.cumsum([0, *(len(unit.sounds) - 1 for unit in units)])
    bursts = np.array([has_burst(name) for name in names])
    silent = np.array([name == SILENCE for name in names])

    if not offline:
        _smooth(points, joins[~(bursts | silent)[joins]])
    points[..., 0] += np.array([decibels(name) for name in names]) / DECIBELS_PER_LEVEL
    durations = np.array([sound.duration for sound in sounds])
    edges = np.concatenate([[0], np.cumsum(durations)])
    starts, ends = _half_spans(edges, lengths, bursts, silent)
    moves_first = np.stack([np.ones_like(bursts), bursts], axis=1)
    times = point_times(starts.ravel(), ends.ravel(), moves_first.ravel())

    contour = np.array(prosody.pitch)
    track = Track(
        times=times.ravel(),
        points=points.reshape(-1, WIDTH),
        voiced=np.concatenate(list(map(voicing, [SILENCE, *names], names, [*names[1:], SILENCE]))),
        pitch_times=contour[:, 0],
        pitch=voice.pitch * 2 ** (contour[:, 1] / 12),
        decibels=partial(contacts, names, edges),
    )
    samples = vocode(track, round(edges[-1] * SAMPLE_RATE), voice.tract)
    meetings = ends[joins, 0].tolist()
    uses = [UnitUse(u.name, a, b, u.backoff) for u, a, b in zip(units, meetings, meetings[1:], strict=False)]
    return Waveform(samples, SAMPLE_RATE, tuple(uses))


def _smooth(points: NDArray[np.float32], joins: NDArray[np.intp]) -> None:
    """Each half goes halfway to meet the other, fully at the join and not at all at the sound's edge."""
    gaps = (points[joins, 1, :1] - points[joins, 0, -1:]) / 2
    points[joins, 0] += gaps * STEPS[:, None]
    points[joins, 1] -= gaps * STEPS[::-1, None]


def _half_spans(
    edges: Doubles, lengths: Doubles, bursts: NDArray[np.bool_], silent: NDArray[np.bool_]
) -> tuple[Doubles, Doubles]:
    """A release keeps its own length and the closure takes the rest. A pause is empty between its edges."""
    durations = np.diff(edges)
    second = np.where(bursts, np.minimum(RELEASE_SCALE * lengths[:, 1], RELEASE_SHARE * durations), durations / 2)
    first = durations - second
    first[silent] = second[silent] = np.minimum(TRANSITION_SECONDS, durations[silent] / 2)
    return np.stack([edges[:-1], edges[1:] - second], axis=1), np.stack([edges[:-1] + first, edges[1:]], axis=1)
