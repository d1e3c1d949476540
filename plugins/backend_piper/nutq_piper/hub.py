"""Looking a voice up by name in `rhasspy/piper-voices` on Hugging Face, or on the mirror that HF_ENDPOINT names."""

import hashlib
import http.client
import json
import os
import re
import urllib.error
import urllib.request
from http import HTTPStatus
from urllib.parse import quote

from attrs import frozen

from nutq import OptionError, VoiceError, VoiceFormat
from nutq_piper.config import licence_in
from nutq_piper.names import ARABIC_VOICES, CARD, CONFIG, SUFFIX
from nutq_piper.voice import require_extra

_HUB = "https://huggingface.co"
_REPOSITORY = "rhasspy/piper-voices"
_NAME = re.compile(r"(?P<locale>(?P<language>[a-z]{2,3})_[A-Z]{2})-(?P<speaker>\w+)-(?P<quality>\w+)")
_TIMEOUT_SECONDS = 60
_MOST_BYTES = 1 << 22


@frozen
class _File:
    """The hub gives the Git hash of a small file, and the SHA-256 of a large one."""

    url: str
    size: int
    git_hash: str
    sha256: str


def find(name: str) -> VoiceFormat.Download | None:
    """The voice of a name such as `ar_JO-kareem-medium`. Only its small files are fetched."""
    parts = _NAME.fullmatch(name)
    if parts is None:
        return None
    require_extra()
    files = _files_in("/".join(parts.group("language", "locale", "speaker", "quality")))
    model, config = files.get(name + SUFFIX), files.get(name + SUFFIX + CONFIG)
    if model is None or config is None:
        others = ", ".join(voice for voice in ARABIC_VOICES if voice != name)
        raise OptionError(f"{_REPOSITORY} has no voice {name!r}; Arabic ones to try are {others}")
    if not model.sha256:
        raise VoiceError(f"the hub gives no checksum for {model.url}")
    companions = {CONFIG: _checked(config)}
    if CARD in files:
        companions[CARD] = _checked(files[CARD])
    licence = licence_in(companions.get(CARD, b"").decode(errors="replace"))
    source = f"Piper voice {name}, from {_REPOSITORY}"
    return VoiceFormat.Download(source, licence, model.url, model.size, model.sha256, companions)


def _files_in(folder: str) -> dict[str, _File]:
    """The files of a folder of the repository, by name. There are none if it does not exist."""
    hub = (os.environ.get("HF_ENDPOINT") or _HUB).rstrip("/")
    url = f"{hub}/api/models/{_REPOSITORY}/tree/main/{quote(folder)}"
    try:
        return {
            entry["path"].rpartition("/")[2]: _File(
                url=f"{hub}/{_REPOSITORY}/resolve/main/{quote(entry['path'])}",
                size=int(entry["size"]),
                git_hash=str(entry["oid"]),
                sha256=str((entry.get("lfs") or {}).get("oid", "")),
            )
            for entry in json.loads(_fetch(url, if_missing=b"[]"))
            if entry["type"] == "file"
        }
    except (ValueError, TypeError, KeyError, AttributeError) as error:
        raise VoiceError(f"the answer from {url} is not a list of files") from error


def _checked(file: _File) -> bytes:
    content = _fetch(file.url)
    git_hash = hashlib.sha1(b"blob %d\0%b" % (len(content), content), usedforsecurity=False).hexdigest()
    if git_hash != file.git_hash and hashlib.sha256(content).hexdigest() != file.sha256:
        raise VoiceError(f"{file.url} fails its checksum")
    return content


def _fetch(url: str, if_missing: bytes | None = None) -> bytes:
    try:
        with urllib.request.urlopen(url, timeout=_TIMEOUT_SECONDS) as response:
            return bytes(response.read(_MOST_BYTES))
    except urllib.error.HTTPError as error:
        error.close()
        if error.code == HTTPStatus.NOT_FOUND and if_missing is not None:
            return if_missing
        raise VoiceError(f"cannot download {url}: the server answered {error.code} {error.reason}") from error
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise VoiceError(f"cannot download {url}: {getattr(error, 'reason', error)}") from error
