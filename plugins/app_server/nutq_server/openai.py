"""OpenAI's speech route, for clients that already speak it."""

import re
from collections.abc import AsyncIterator
from functools import partial
from urllib.parse import quote

from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import StreamingResponse

from nutq import InputError, NutqWarning, Plan, PlannedSentence, SpeakingOptions
from nutq_server.openai_schemas import Model, Models, Named, SpeechModels, SpeechRequest, VoiceId, Voices
from nutq_server.quotations import with_refused_as_prose
from nutq_server.service import CurrentService, Service
from nutq_server.speakers import working_backends
from nutq_server.streaming import MEDIA_TYPES, as_events, silence_blocks, speech_blocks

router = APIRouter(prefix="/v1", tags=["OpenAI"])

_MODEL_PREFIXES = ("tts-1", "gpt-")
_VOICES = frozenset("alloy ash ballad cedar coral echo fable marin nova onyx sage shimmer verse".split())  # noqa: SIM905
_WARNING_CHARACTERS = 600
_NOTHING_TO_READ = "nothing to read"
_SSML = re.compile(r"\s*<(speak|\?xml)\b")


@router.post("/audio/speech", response_class=StreamingResponse, summary="Speak, streaming a sentence at a time")
async def speech(body: SpeechRequest, request: Request, service: CurrentService) -> StreamingResponse:
    if body.response_format not in MEDIA_TYPES:
        choices = ", ".join(MEDIA_TYPES)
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
        rest = service.each(speech_blocks(plan, sentences, body.response_format))
    else:
        rest = service.each(silence_blocks(service.engine, options, body.response_format))
    blocks = _joined(await anext(rest), rest)
    said = "\n".join(dict.fromkeys(map(str, warnings)))[:_WARNING_CHARACTERS]
    headers = {"Nutq-Warnings": quote(said, errors="replace")} if warnings else {}
    if body.stream_format == "sse":
        return StreamingResponse(as_events(blocks), headers=headers, media_type="text/event-stream")
    return StreamingResponse(blocks, headers=headers, media_type=MEDIA_TYPES[body.response_format])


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
    """The plan and its sentences, refusing as little as possible.

    Chat clients send a message in pieces and give up at the first refusal. So a piece may have no sentences, and a
    quotation that cannot be recited is spoken as prose.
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


async def _joined(first: bytes, rest: AsyncIterator[bytes]) -> AsyncIterator[bytes]:
    yield first
    async for block in rest:
        yield block
