"""Nutq's own routes."""

import base64
import json
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from attrs import asdict
from fastapi import APIRouter, Request

from nutq import Plan, Speech, VoiceError
from nutq.audio import encoded_stream
from nutq.labels import Timeline
from nutq_server import schemas
from nutq_server.service import CurrentService, Service

router = APIRouter(prefix="/api", tags=["Nutq"])

Json = dict[str, Any]


@router.post("/phonemize", summary="The pronunciation, a line for each line", response_model=schemas.Pronunciations)
async def phonemize(body: schemas.Phonemizing, request: Request, service: CurrentService) -> Json:
    plan, warnings = await service.plan_for(body)
    lines = await service.gather(plan.transcribe(body.format), request)
    return {"lines": list(map(json.loads, lines)) if body.format == "json" else lines, "warnings": warnings}


@router.post("/normalize", summary="The words as they will be read", response_model=schemas.Lines)
async def normalize(body: schemas.Reading, request: Request, service: CurrentService) -> Json:
    plan, warnings = await service.plan_for(body)
    return {"lines": await service.gather(plan.normalize(), request), "warnings": warnings}


@router.post("/timings", summary="The times of words, syllables and phones", response_model=schemas.Timings)
async def timings(body: schemas.Speaking, request: Request, service: CurrentService) -> Json:
    plan, warnings = await service.plan_for(body)
    timeline = Timeline(plan.text)
    await service.gather((None for _ in _bounded(plan.stream(), timeline, service)), request)
    return {**timeline.document(), "warnings": warnings}


@router.post("/explain", summary="Each sentence stage by stage, with its rules", response_model=schemas.Explanation)
async def explanation(body: schemas.Speaking, request: Request, service: CurrentService) -> Json:
    plan, warnings = await service.plan_for(body)
    sentences: list[Json] = []
    chunks = _bounded(_explained(plan, sentences), Timeline(plan.text), service)
    await service.gather((None for _ in chunks), request)
    return {"sentences": sentences, "warnings": warnings}


@router.post("/speak", summary="Audio with its timings and explanation", response_model=schemas.Spoken)
async def speak(body: schemas.Speaking, request: Request, service: CurrentService) -> Json:
    plan, warnings = await service.plan_for(body)
    timeline = Timeline(plan.text)
    sentences: list[Json] = []
    chunks = _bounded(_explained(plan, sentences), timeline, service)
    audio = b"".join(await service.gather(encoded_stream("flac", chunks), request))
    return {
        "audio": base64.b64encode(audio).decode(),
        **timeline.document(),
        "sentences": sentences,
        "warnings": warnings,
    }


def _explained(plan: Plan, sentences: list[Json]) -> Iterator[Speech]:
    """The plan's speech. Each sentence's explanation is added to `sentences` as it is spoken."""
    for sentence, speech in plan.explain():
        sentences.append(asdict(sentence))
        yield speech


def _bounded(chunks: Iterable[Speech], timeline: Timeline, service: Service) -> Iterator[Speech]:
    for chunk in timeline.record(chunks):
        service.check_length(timeline.duration)
        yield chunk


@router.get("/modes", summary="The modes, with the rules that each can name", response_model=list[schemas.Mode])
async def modes(service: CurrentService) -> list[Json]:
    offered = service.engine.modes
    return [{**asdict(mode), "default": name == offered.default} for name, mode in offered.items()]


@router.get("/backends", summary="The back ends", response_model=list[schemas.Backend])
async def backends(service: CurrentService) -> list[Json]:
    offered = service.engine.backends
    return [
        {"name": name, "summary": each.summary, "default": name == offered.default} for name, each in offered.items()
    ]


@router.get("/voices", summary="The voices that can be opened", response_model=list[schemas.Voice])
def voices(service: CurrentService) -> list[Json]:
    found = []
    for name in service.engine.voices:
        with suppress(VoiceError):
            voice = service.engine.open_voice(name)
            facts = {"kind": voice.kind, "source": voice.source, "licence": voice.licence}
            found.append({"name": name, **facts, "default": name == service.engine.voices.default})
    return found


@router.get("/suras", summary="The suras, with their names and lengths", response_model=list[schemas.Sura])
def suras(service: CurrentService) -> list[Json]:
    found = (section for section in service.engine.contents() if section.kind == "sura")
    return [{"number": s.number, "arabic": s.arabic, "english": s.english, "verses": s.length} for s in found]


@router.get("/contents", summary="The references: suras, juzs, hizbs and pages", response_model=list[schemas.Section])
def contents(service: CurrentService) -> list[Json]:
    return [asdict(section) for section in service.engine.contents()]
