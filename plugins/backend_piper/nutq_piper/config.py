"""What is written beside a model: its `.onnx.json`, and its model card."""

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from attrs import frozen

from nutq import VoiceError

START, BLANK, END = "^", "_", "$"
_SAMPLE_RATES = range(8000, 96001)
# Each is a key of `inference`, in the order of the model's input `scales`, with Piper's default.
_SCALES = {"noise_scale": 0.667, "length_scale": 1.0, "noise_w": 0.8}
_GREATEST_SCALE = 10


@frozen
class Config:
    """`ids` holds the model's ids for each symbol. `language` is empty if it is not stated."""

    dataset: str
    language: str
    sample_rate: int
    scales: tuple[float, ...]
    ids: Mapping[str, tuple[int, ...]]
    speaker_count: int
    speakers: Mapping[str, int]

    @property
    def is_arabic(self) -> bool:
        return re.split("[-_]", self.language.lower())[0] in ("ar", "")


def read_config(path: Path) -> Config:
    try:
        return _config(json.loads(path.read_bytes()))
    except FileNotFoundError as error:
        raise VoiceError(f"a Piper voice needs its config beside it, and there is no {path}") from error
    except OSError as error:
        raise VoiceError(f"cannot read {path}: {error.strerror}") from error
    except KeyError as error:
        raise VoiceError(f"{path} is not a Piper voice's config: it has no {error}") from error
    except (ValueError, TypeError, AttributeError, OverflowError, RecursionError) as error:
        raise VoiceError(f"cannot use the config {path}: {error}") from error


def _config(stated: Any) -> Config:
    if not isinstance(stated, dict):
        raise ValueError("it is not a JSON object")
    # Some trainers wrote the name of their constant, PhonemeType.ESPEAK.
    kind = str(stated.get("phoneme_type", "espeak"))
    if kind.lower().removeprefix("phonemetype.") != "espeak":
        raise ValueError(f"its phoneme type is {kind!r}, and Nutq can only write the type 'espeak'")
    sample_rate = int(stated["audio"]["sample_rate"])
    if sample_rate not in _SAMPLE_RATES:
        raise ValueError(f"its sample rate is {sample_rate} Hz")
    scales = tuple(float(stated.get("inference", {}).get(name, default)) for name, default in _SCALES.items())
    if not all(0 <= scale <= _GREATEST_SCALE for scale in scales):
        raise ValueError(f"its {', '.join(_SCALES)} are not all between 0 and {_GREATEST_SCALE}")
    return Config(
        dataset=str(stated.get("dataset") or ""),
        language=str(stated.get("espeak", {}).get("voice") or stated.get("language", {}).get("code") or ""),
        sample_rate=sample_rate,
        scales=scales,
        ids=_ids(stated["phoneme_id_map"], stated.get("phoneme_map") or {}),
        speaker_count=int(stated.get("num_speakers", 1)),
        speakers={name: int(number) for name, number in (stated.get("speaker_id_map") or {}).items()},
    )


def _ids(id_map: Any, replacements: Any) -> dict[str, tuple[int, ...]]:
    ids = {symbol: tuple(map(int, numbers)) for symbol, numbers in id_map.items() if numbers}
    for symbol in (START, BLANK, END):
        if symbol not in ids:
            raise ValueError(f"it has no id for {symbol!r}")
    replaced = {
        symbol: _with_blanks_between(others, ids)
        for symbol, others in replacements.items()
        if others and all(other in ids for other in others)
    }
    return ids | replaced


def _with_blanks_between(symbols: Sequence[str], ids: Mapping[str, tuple[int, ...]]) -> tuple[int, ...]:
    numbers = ids[symbols[0]]
    for symbol in symbols[1:]:
        numbers += ids[BLANK] + ids[symbol]
    return numbers


def licence_in(card: str) -> str:
    """The licence that a model card gives for the recordings, with their address if it only points there."""

    def entry(name: str) -> str:
        return "; ".join(re.findall(rf"^[*\s-]*{name}:[ \t]*(\S.*?)\s*$", card, re.MULTILINE | re.IGNORECASE))

    licence, address = entry("licen[cs]e"), entry("url")
    if licence.lower().startswith("see url"):
        return f"unclear: its model card only points to {address or 'its recordings'}"
    return licence or ("not stated in its model card" if card else "unknown: it has no model card")
