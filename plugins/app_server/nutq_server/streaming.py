"""Speech as blocks of bytes, in each of OpenAI's formats."""

import base64
import json
from collections.abc import AsyncIterator, Iterable, Iterator, Sequence
from itertools import chain

import numpy as np
from attrs import evolve

from nutq import Engine, Plan, PlannedSentence, SpeakingOptions, Speech
from nutq.audio import encoded_stream, pcm_stream, wav_header
from nutq_server.speakers import SAMPLE_WORD

MEDIA_TYPES = {"mp3": "audio/mpeg", "opus": "audio/ogg", "flac": "audio/flac", "wav": "audio/wav", "pcm": "audio/pcm"}
_PCM_RATE = 24000
_SILENCE_SECONDS = 0.25


def speech_blocks(plan: Plan, sentences: Sequence[PlannedSentence], response_format: str) -> Iterator[bytes]:
    stream = plan.stream(sentences)
    first = next(stream)
    frames = None if plan.backend.own_timing else sum(sentence.frames(first.sample_rate) for sentence in sentences)
    yield from _encoded(first, stream, frames, response_format)


def silence_blocks(engine: Engine, options: SpeakingOptions, response_format: str) -> Iterator[bytes]:
    """A short silence, at the sample rate of speech with these options, since clients join the pieces."""
    sample = engine.say(SAMPLE_WORD, backend=options["backend"], voice=options["voice"], on_warning=lambda _: None)
    frames = round(_SILENCE_SECONDS * sample.sample_rate)
    yield from _encoded(evolve(sample, samples=np.zeros(frames, np.float32)), (), frames, response_format)


def _encoded(first: Speech, rest: Iterable[Speech], frames: int | None, response_format: str) -> Iterator[bytes]:
    chunks = chain([first], rest)
    if response_format == "pcm":
        yield from pcm_stream(chunks, _PCM_RATE)
    elif response_format == "wav":
        yield wav_header(first.sample_rate, first.notice, frames)
        yield from pcm_stream(chunks, first.sample_rate)
    else:
        yield from encoded_stream(response_format, chunks)


async def as_events(blocks: AsyncIterator[bytes]) -> AsyncIterator[str]:
    """The blocks as server-sent events."""
    async for block in blocks:
        if block:
            yield f"data: {json.dumps({'type': 'speech.audio.delta', 'audio': base64.b64encode(block).decode()})}\n\n"
    usage = dict.fromkeys(("input_tokens", "output_tokens", "total_tokens"), 0)
    yield f"data: {json.dumps({'type': 'speech.audio.done', 'usage': usage})}\n\n"
