"""Nutq's own routes."""

import base64
import json
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from attrs import asdict
from fastapi import APIRouter, Request
from pydantic import BaseModel, ConfigDict, Field
from quran_text import Mushaf

from nutq.audio.files import FORMATS
from nutq.audio.streams import encoded_stream
from nutq.engine import Speech, defaults
from nutq.engine.call import Call, SpeakingOptions
from nutq.engine.speaker import Speaker
from nutq.engine.writer import normalized_lines, transcribed_lines
from nutq.errors import VoiceError
from nutq.explanation import explain
from nutq.labels.timings import Timeline
from nutq.server.service import CurrentService, Service
from nutq.voices import open_voice

router = APIRouter(prefix="/api", tags=["Nutq"])

_SURAS = 114


class Reading(BaseModel):
    model_config = ConfigDict(extra="forbid")

    text: str | None = Field(None, examples=["وصل القطار في 3 ساعات"])
    ref: str | None = Field(None, max_length=200, description="A passage such as 2:255, in place of text.")
    mode: str | None = None
    settings: dict[str, bool | int | float | str] = {}


class Phonemizing(Reading):
    format: str = defaults.NOTATION


class Speaking(Reading):
    backend: str | None = None
    voice: str | None = Field(None, description="The name of an installed voice.")
    rate: float = 1
    pitch: float = 1


async def _call(body: Reading, service: Service, warnings: list[str]) -> Call:
    options = SpeakingOptions(ref=body.ref, mode=body.mode, settings=body.settings)
    options["on_warning"] = lambda warning: warnings.append(str(warning))
    if isinstance(body, Speaking):
        options.update({"backend": body.backend, "voice": body.voice, "rate": body.rate, "pitch": body.pitch})
    return await service.call("" if body.text is None and body.ref is None else body.text, options)


@router.post("/phonemize", summary="The pronunciation, a line for each line")
async def phonemize(body: Phonemizing, request: Request, service: CurrentService) -> dict[str, Any]:
    warnings: list[str] = []
    lines = await service.gather(transcribed_lines(await _call(body, service, warnings), body.format), request)
    return {"lines": list(map(json.loads, lines)) if body.format == "json" else lines, "warnings": warnings}


@router.post("/normalize", summary="The words as they will be read")
async def normalize(body: Reading, request: Request, service: CurrentService) -> dict[str, Any]:
    warnings: list[str] = []
    lines = await service.gather(normalized_lines(await _call(body, service, warnings)), request)
    return {"lines": lines, "warnings": warnings}


@router.post("/timings", summary="The times of words, syllables and phones")
async def timings(body: Speaking, request: Request, service: CurrentService) -> dict[str, Any]:
    warnings: list[str] = []
    call = await _call(body, service, warnings)
    timeline = Timeline(call.text)
    await service.gather((None for _ in _bounded(Speaker(call).speak(), timeline, service)), request)
    return {**timeline.document(), "warnings": warnings}


@router.post("/explain", summary="Each sentence stage by stage, with the rules on its letters")
async def explanation(body: Speaking, request: Request, service: CurrentService) -> dict[str, Any]:
    warnings: list[str] = []
    steps = (asdict(sentence) for sentence, _ in explain(await _call(body, service, warnings)))
    return {"sentences": await service.gather(steps, request), "warnings": warnings}


@router.post("/speak", summary="Audio (FLAC, in base64) with its timings and explanation, as the page uses them")
async def speak(body: Speaking, request: Request, service: CurrentService) -> dict[str, Any]:
    warnings: list[str] = []
    call = await _call(body, service, warnings)
    timeline, sentences = Timeline(call.text), []

    def chunks() -> Iterator[Speech]:
        for sentence, speech in explain(call):
            sentences.append(asdict(sentence))
            yield speech

    audio = b"".join(
        await service.gather(encoded_stream(FORMATS["flac"], _bounded(chunks(), timeline, service)), request)
    )
    return {
        "audio": base64.b64encode(audio).decode(),
        **timeline.document(),
        "sentences": sentences,
        "warnings": warnings,
    }


def _bounded(chunks: Iterable[Speech], timeline: Timeline, service: Service) -> Iterator[Speech]:
    for chunk in timeline.record(chunks):
        service.check_length(timeline.duration)
        yield chunk


@router.get("/modes", summary="The modes, with the rules that each can name")
async def modes(service: CurrentService) -> list[dict[str, Any]]:
    return [{**asdict(mode), "default": name == defaults.MODE} for name, mode in service.registry.modes.items.items()]


@router.get("/backends", summary="The back ends")
async def backends(service: CurrentService) -> list[dict[str, Any]]:
    offered = service.registry.backends.items.items()
    return [
        {"name": name, "summary": backend.summary, "default": name == defaults.BACKEND} for name, backend in offered
    ]


@router.get("/voices", summary="The voices that can be opened")
def voices(service: CurrentService) -> list[dict[str, Any]]:
    found = []
    for name, path in service.registry.voices.items.items():
        with suppress(VoiceError):
            voice = open_voice(path)
            facts = {"kind": voice.kind, "source": voice.source, "licence": voice.licence}
            found.append({"name": name, **facts, "default": name == defaults.VOICE})
    return found


@router.get("/suras", summary="The suras, with their names and lengths")
def suras() -> list[dict[str, Any]]:
    return _suras()


@cache
def _suras() -> list[dict[str, Any]]:
    mushaf = Mushaf.hafs()
    found = (mushaf.surah(number) for number in range(1, _SURAS + 1))
    return [{"number": s.number, "arabic": s.name_ar, "english": s.name_en, "verses": s.ayah_count} for s in found]
