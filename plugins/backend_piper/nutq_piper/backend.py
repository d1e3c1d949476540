"""A sentence through a Piper model, with Nutq's pauses."""

from collections.abc import Iterator, Sequence

import numpy as np

from nutq import Context, Phone, Prosody, Utterance, Waveform
from nutq.arrays import Floats
from nutq.phonology import PAUSE
from nutq_piper.dialect import Token, tokens_of, without_dots, without_full_stops
from nutq_piper.names import SPEAKER
from nutq_piper.slots import slots_of
from nutq_piper.timing import Pace, frames_for, segments_of
from nutq_piper.voice import PiperVoice

_RECITATION = "quran"
_NOT_A_RECITER = (
    "this voice was not trained on recitation. It keeps the counts, but cannot tell heavy ر and ل from light, "
    "an ikhfa from a plain ن, an idghaam with ghunnah from one without, qalqalah from a short fatha, "
    "a softened hamza from a plain one, ظْ from ذْ, or ـِيّ and ـُوّ from the same with no shadda"
)
# Models are trained on short sentences, and their memory grows with the square of the length.
_MOST_PHONES = 200
# A pause ends with this much of the model's own sound, which leads into the next word.
_ONSET_SECONDS = 0.02
_FADE_SECONDS = 0.005


def synthesize(utterance: Utterance, prosody: Prosody, context: Context) -> Waveform:
    voice: PiperVoice = context.own_voice()
    recited = context.reads_as(_RECITATION) or any(phone.counts for phone in utterance.phones)
    _warn_of_limits(voice, recited, context)
    pace, tokens = Pace.of(utterance, prosody, recited), tokens_of(utterance)
    if recited:
        tokens = without_full_stops(tokens)
    if not voice.config.is_arabic:
        tokens = without_dots(tokens)
    sounds: list[Floats] = []
    for piece in _pieces(utterance.phones, tokens):
        sounds += _sounds(piece, [token for token in tokens if token.phone in piece], utterance, pace, context)
    rate = voice.config.sample_rate
    return Waveform(np.concatenate(sounds), rate, durations=tuple(len(sound) / rate for sound in sounds))


def _warn_of_limits(voice: PiperVoice, recited: bool, context: Context) -> None:
    if not voice.config.is_arabic:
        context.warn(f"the voice {voice.path.stem} was trained on {voice.config.language!r}, not Arabic; expect errors")
    if context.pitch != 1:
        context.warn("a Piper voice cannot change its pitch")
    if recited:
        context.warn(_NOT_A_RECITER)


def _pieces(phones: Sequence[Phone], tokens: Sequence[Token]) -> Iterator[range]:
    """A long sentence is divided at its pauses, or failing those between words."""
    start, written = 0, {token.phone for token in tokens}
    while len(phones) - start > _MOST_PHONES:
        places = [at for at in range(start + 1, start + _MOST_PHONES + 1) if phones[at].symbol != PAUSE]
        after_pauses = [at for at in places if phones[at - 1].symbol == PAUSE]
        between_words = [at for at in places if phones[at - 1].word != phones[at].word]
        end = (after_pauses or between_words or [at for at in places if at in written])[-1]
        yield range(start, end)
        start = end
    yield range(start, len(phones))


def _sounds(piece: range, tokens: list[Token], utterance: Utterance, pace: Pace, context: Context) -> list[Floats]:
    """The samples of each phone and pause of a piece."""
    voice: PiperVoice = context.own_voice()
    model, rate = voice.model(), voice.config.sample_rate
    slots = slots_of(_without_outer_spaces(tokens), utterance, voice, context)
    segments = segments_of(slots, utterance.phones, piece)
    encoding = model.encode([slot.id for slot in slots], voice.speaker_id(context.setting(SPEAKER)))
    frames = frames_for(slots, segments, encoding.frames, pace, rate / model.hop)
    samples = model.decode(encoding, frames)
    edges = model.hop * np.cumsum([0, *frames])
    first = edges[segments[0].slots[0]]
    _fade(samples[first : first + round(_FADE_SECONDS * rate)], rising=True)
    sounds = []
    for segment in segments:
        sound = samples[edges[segment.slots[0]] : edges[segment.slots[-1] + 1]]
        if utterance.phones[segment.phones[0]].symbol == PAUSE:
            onset = 0 if segment is segments[-1] else round(_ONSET_SECONDS * rate)
            sounds += [_pause(sound, round(pace.seconds[at] * rate), onset) for at in segment.phones]
        else:
            sounds += np.array_split(sound, len(segment.phones))
    return sounds


def _without_outer_spaces(tokens: list[Token]) -> list[Token]:
    return [token for at, token in enumerate(tokens) if token.text != " " or 0 < at < len(tokens) - 1]


def _pause(sound: Floats, length: int, onset: int) -> Floats:
    """`length` samples of silence. The model's `sound` dies away in the first third, and returns for the `onset`."""
    pause = np.zeros(max(1, length), np.float32)
    onset = min(onset, len(pause) // 3, len(sound) // 2)
    decay = min(len(pause) // 3, len(sound) - onset)
    pause[:decay] = sound[:decay]
    pause[len(pause) - onset :] = sound[len(sound) - onset :]
    _fade(pause[decay // 2 : decay], rising=False)
    _fade(pause[len(pause) - onset :], rising=True)
    return pause


def _fade(samples: Floats, *, rising: bool) -> None:
    first, last = (0, 1) if rising else (1, 0)
    samples *= np.linspace(first, last, len(samples), dtype=np.float32)
