"""What OpenAI's routes take and give."""

from typing import Literal

from pydantic import BaseModel, Field

from nutq_server.schemas import Settings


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
    settings: Settings = Field({}, description="Nutq's own.")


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
