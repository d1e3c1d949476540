"""OpenAI's speech route, for clients that already speak it."""

import base64
import json
import re
from collections.abc import AsyncIterator, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain
from typing import Literal
from urllib.parse import quote

import numpy as np
from attrs import evolve
from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import StreamingResponse
from pydantic import BaseModel, Field

from nutq import Engine, InputError, NutqWarning, Plan, PlannedSentence, SpeakingOptions, Speech
from nutq.audio import encoded_stream, pcm_stream, wav_header
from nutq_server.quotations import with_refused_as_prose
from nutq_server.service import CurrentService, Service
from nutq_server.speakers import SAMPLE_WORD, working_backends

router = APIRouter(prefix="/v1", tags=["OpenAI"])

_MODEL_PREFIXES = ("tts-1", "gpt-")
_VOICES = frozenset("alloy ash ballad cedar coral echo fable marin nova onyx sage shimmer verse".split())  # noqa: SIM905
_MEDIA_TYPES = {"mp3": "audio/mpeg", "opus": "audio/ogg", "flac": "audio/flac", "wav": "audio/wav", "pcm": "audio/pcm"}
_PCM_RATE = 24000
_WARNING_CHARACTERS = 600
_SILENCE_SECONDS = 0.25
_NOTHING_TO_READ = "nothing to read"
_SSML = re.compile(r"\s*<(speak|\?xml)\b")


class VoiceId(BaseModel):
    id: str


class SpeechRequest(BaseModel):
    input: str
    model: str | None = Field("tts-1", description="A back end. OpenAI's model names give the default.")
    voice: str | VoiceId | None = Field(
        "alloy", description="An installed voice. OpenAI's voice names give the default."
    )
    response_format: str = Field("mp3", description="mp3, opus, flac, wav, or pcm (24 kHz, 16-bit).")
    speed: float = Field(1, ge=0.25, le=4)
    stream_format: Literal["audio", "sse"] = "audio"
    instructions: str | None = Field(None, description="Accepted and ignored.")
    mode: str | None = Field(None, description="Nutq's own: msa or quran.")
    input_format: str | None = Field(None, description="Nutq's own. Input that opens with <speak> is SSML.")
    pitch: float = Field(1, description="Nutq's own.")
    settings: dict[str, bool | int | float | str] = Field({}, description="Nutq's own.")


class Named(BaseModel):
    id: str
    name: str


class Voices(BaseModel):
    voices: list[Named]


class SpeechModels(BaseModel):
    models: list[Named]


class Model(BaseModel):
    id: str
    object: Literal["model"] = "model"
    created: int = 0
    owned_by: str


class Models(BaseModel):
    object: Literal["list"] = "list"
    data: list[Model]


@router.post("/audio/speech", response_class=StreamingResponse, summary="Speak, streaming a sentence at a time")
async def speech(body: SpeechRequest, request: Request, service: CurrentService) -> StreamingResponse:
    if body.response_format not in _MEDIA_TYPES:
        choices = ", ".join(_MEDIA_TYPES)
        raise HTTPException(
            400, f"the response_format {body.response_format!r} is not supported; choose from {choices}"
        )
    warnings: list[NutqWarning] = []
    options = _options(body, service)
    options["on_warning"] = warnings.append
    # Whatever can be refused is found before the status is sent: all the reading, and the first sound.
    plan, sentences = await _read(body.input, options, request, service, warnings)
    service.check_length(sum(sentence.seconds for sentence in sentences))
    if sentences:
        rest = service.each(_speech_blocks(plan, sentences, body.response_format))
    else:
        rest = service.each(_silence_blocks(service.engine, options, body.response_format))
    blocks = _joined(await anext(rest), rest)
    said = "\n".join(dict.fromkeys(map(str, warnings)))[:_WARNING_CHARACTERS]
    headers = {"Nutq-Warnings": quote(said, errors="replace")} if warnings else {}
    if body.stream_format == "sse":
        return StreamingResponse(_events(blocks), headers=headers, media_type="text/event-stream")
    return StreamingResponse(blocks, headers=headers, media_type=_MEDIA_TYPES[body.response_format])


@router.get("/models", summary="The back ends, as models")
async def models(service: CurrentService) -> Models:
    return Models(data=[Model(id=name, owned_by=owner) for name, owner in service.engine.backends.owners.items()])


@router.get("/audio/models", summary="The back ends that have a voice to speak with, as chat clients ask for them")
async def speech_models(service: CurrentService) -> SpeechModels:
    speakers = await service.run(partial(working_backends, service.engine))
    names = dict.fromkeys(backend for backends in speakers.values() for backend in backends)
    return SpeechModels(models=[Named(id=name, name=name) for name in names])


@router.get("/audio/voices", summary="The voices that can speak, as chat clients ask for them")
async def voices(service: CurrentService) -> Voices:
    speakers = await service.run(partial(working_backends, service.engine))
    return Voices(voices=[Named(id=name, name=name) for name in speakers])


def _options(body: SpeechRequest, service: Service) -> SpeakingOptions:
    """OpenAI's names, and the blanks that clients send for what was never chosen, give the defaults."""
    voice = body.voice.id if isinstance(body.voice, VoiceId) else body.voice or ""
    is_openais_voice = voice.lower() in _VOICES and voice not in service.engine.voices
    is_openais_model = not body.model or body.model.startswith(_MODEL_PREFIXES)
    return SpeakingOptions(
        backend=None if is_openais_model else body.model,
        voice=None if is_openais_voice else voice,
        mode=body.mode,
        rate=body.speed,
        pitch=body.pitch,
        settings=body.settings,
        input_format=body.input_format,
    )


async def _read(
    text: str, options: SpeakingOptions, request: Request, service: Service, warnings: list[NutqWarning]
) -> tuple[Plan, list[PlannedSentence]]:
    """Chat clients send a message in pieces and give up at the first refusal.

    So a piece may have no sentences, and a quotation that cannot be recited is spoken as prose.
    """
    plan = await _plan(text, options, service, warnings)
    try:
        return plan, await service.gather(plan.sentences(), request)
    except InputError as error:
        if text and str(error).startswith(_NOTHING_TO_READ):
            warnings.append(NutqWarning(f"{error}; the audio is a short silence"))
            return plan, []
        if service.engine.modes[plan.mode].brackets:
            raise
        prose = await service.run(partial(with_refused_as_prose, text, service.engine, warnings.append))
        if prose == text:
            raise
    return await _read(prose, options, request, service, warnings)


async def _plan(text: str, options: SpeakingOptions, service: Service, warnings: list[NutqWarning]) -> Plan:
    """Text that opens like SSML is taken as SSML, unless it turns out to be only a piece of some."""
    if not options["input_format"] and _SSML.match(text) and "ssml" in service.engine.readers:
        try:
            return await service.plan(text, {**options, "input_format": "ssml"})
        except InputError as error:
            warnings.append(NutqWarning(f"{error}; it is read as plain text"))
    return await service.plan(text, options)


def _speech_blocks(plan: Plan, sentences: Sequence[PlannedSentence], response_format: str) -> Iterator[bytes]:
    stream = plan.stream(sentences)
    first = next(stream)
    frames = None if plan.backend.own_timing else sum(sentence.frames(first.sample_rate) for sentence in sentences)
    yield from _encoded(first, stream, frames, response_format)


def _silence_blocks(engine: Engine, options: SpeakingOptions, response_format: str) -> Iterator[bytes]:
    """At the sample rate of speech with these options, since clients play the pieces as one stream."""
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


async def _joined(first: bytes, rest: AsyncIterator[bytes]) -> AsyncIterator[bytes]:
    yield first
    async for block in rest:
        yield block


async def _events(blocks: AsyncIterator[bytes]) -> AsyncIterator[str]:
    async for block in blocks:
        if block:
            yield f"data: {json.dumps({'type': 'speech.audio.delta', 'audio': base64.b64encode(block).decode()})}\n\n"
    usage = dict.fromkeys(("input_tokens", "output_tokens", "total_tokens"), 0)
    yield f"data: {json.dumps({'type': 'speech.audio.done', 'usage': usage})}\n\n"
