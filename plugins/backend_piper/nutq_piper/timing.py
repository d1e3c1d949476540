"""How many frames each id gets: the model's own, at the caller's rate, and with the counts of recitation."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np
from attrs import frozen
from numpy.typing import NDArray

from nutq import Phone, Prosody, Utterance
from nutq.arrays import Doubles, Floats
from nutq.phonology import LONG_VOWELS, PAUSE
from nutq.prosody import speech_durations
from nutq_piper.slots import Role, Slot

Frames = NDArray[np.int64]
_NASALS = ("m", "n")


@frozen
class Pace:
    """What an utterance's prosody asks of the model.

    In speech, the model's frames for a phone are multiplied by its `stretch`. Recitation has none: there a counted
    phone lasts its `seconds`, and the others share theirs in the model's own proportions.
    """

    phones: Sequence[Phone]
    seconds: Sequence[float]
    stretches: Sequence[float] | None

    @classmethod
    def of(cls, utterance: Utterance, prosody: Prosody, recited: bool) -> "Pace":
        if recited:
            return cls(utterance.phones, prosody.durations, None)
        # Whatever has changed the prosody from plain speech, such as the rate of each word, changes the model's too.
        plain = speech_durations(utterance)
        stretches = [asked / usual for asked, usual in zip(prosody.durations, plain, strict=True)]
        return cls(utterance.phones, prosody.durations, stretches)

    def is_counted(self, at: int) -> bool:
        """Whether a phone is a madd, or may be a ghunnah or a qalqalah."""
        phone = self.phones[at]
        is_timed = phone.counts or phone.allophone or phone.echo or phone.symbol in (*LONG_VOWELS, *_NASALS)
        return self.stretches is None and bool(is_timed)


@frozen
class Segment:
    """The `slots` that sound some `phones`. These are one, unless the dialect gives a phone no symbol of its own."""

    phones: range
    slots: list[int]


def segments_of(slots: Sequence[Slot], phones: Sequence[Phone], piece: range) -> list[Segment]:
    """A phone with no slots joins the one before it, or at the start of a phrase the one after it."""
    heard = [at for at, slot in enumerate(slots) if slot.role not in (Role.LEAD, Role.SILENT)]
    groups = {phone: list(places) for phone, places in groupby(heard, lambda at: slots[at].phone)}
    starts = [piece.start]
    for phone in list(groups)[1:]:
        opens_phrase = phone - 1 not in groups and phone - 2 in groups and phones[phone - 2].symbol == PAUSE
        starts.append(phone - 1 if opens_phrase else phone)
    ends = [*starts[1:], piece.stop]
    return [
        Segment(range(start, end), places) for start, end, places in zip(starts, ends, groups.values(), strict=True)
    ]


def frames_for(
    slots: Sequence[Slot], segments: Sequence[Segment], own: Floats, pace: Pace, per_second: float
) -> Frames:
    """The frames of each slot, given the model's `own` and the number of frames `per_second`."""
    frames = np.where([slot.role is Role.SILENT for slot in slots], 0, own).astype(np.int64)
    spoken = [segment for segment in segments if pace.phones[segment.phones[0]].symbol != PAUSE]
    counted = np.array([any(map(pace.is_counted, segment.phones)) for segment in spoken], bool)
    natural = np.array([own[segment.slots].sum() for segment in spoken], float)
    if pace.stretches is not None:
        totals = _whole(natural * [pace.stretches[segment.phones[-1]] for segment in spoken])
    else:
        asked = per_second * np.array([sum(pace.seconds[at] for at in segment.phones) for segment in spoken])
        totals = np.zeros(len(spoken), np.int64)
        totals[counted] = np.round(asked[counted])
        totals[~counted] = _shared(asked[~counted].sum(), natural[~counted])
    for segment, total, is_counted in zip(spoken, np.maximum(totals, 1), counted, strict=True):
        weights = own[segment.slots].astype(float)
        if is_counted:
            roles = [slots[at].role for at in segment.slots]
            weights = _held(weights, roles, total, pace.phones[segment.phones[-1]])
        frames[segment.slots] = _shared(total, weights)
    return frames


def _held(own: Doubles, roles: Sequence[Role], total: int, phone: Phone) -> Doubles:
    """The frames of a counted phone, whose steady part alone grows.

    A phone's last symbol is already the way into the next sound. The steady part of a long vowel is its letter,
    and that of a consonant is the blank before its letter.
    """
    frames = own.copy()
    echo = np.array([role is Role.ECHO for role in roles])
    steady = Role.LETTER if phone.symbol in LONG_VOWELS else Role.ONSET
    if echo.any():
        frames[echo] *= phone.echo * total / own[echo].sum()
        frames[~echo] *= (1 - phone.echo) * total / own[~echo].sum()
    elif steady in roles and total > own.sum():
        frames[roles.index(steady)] += total - own.sum()
    return frames


def _shared(total: float, weights: Doubles) -> Frames:
    return _whole(weights * total / (weights.sum() or 1))


def _whole(frames: Doubles) -> Frames:
    """Whole numbers of frames whose rounding errors do not add up."""
    return np.diff(np.round(np.cumsum(frames)), prepend=0).astype(np.int64)
