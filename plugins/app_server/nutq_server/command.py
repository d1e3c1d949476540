"""`nutq serve`."""

import os
import re
import socket
import sys
import threading
from argparse import Namespace
from contextlib import suppress
from importlib.util import find_spec
from ipaddress import ip_address

from nutq import Engine, NutqError, OptionError, Setting
from nutq.cli import engine_for, warn

_PORT = Setting("--port", 8000, "the port", limits=(0, 65535))
_TEXT = Setting("--max-text", 4096, "characters in a request", limits=(1, 1_000_000))
_FILE = Setting("--max-file", 20, "megabytes in a document", limits=(0, 1000))
_ORIGIN = re.compile(r"\*|null|[a-z][a-z0-9+.-]*://[^/\s?#]+")
_REQUESTS = Setting("--max-requests", 32, "requests under way", limits=(1, 10_000))
_WARM_UP_TEXT = "مرحبا ﴿قل هو الله أحد﴾"


def serve(arguments: Namespace) -> None:
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise OptionError.missing_extra("serve", "server")
    import uvicorn

    from nutq_server.app import create_app
    from nutq_server.guards import Limits

    api_key = arguments.api_key or os.environ.get("NUTQ_API_KEY")
    file_bytes = _FILE.parse(arguments.max_file) * 1_000_000
    limits = Limits(_TEXT.parse(arguments.max_text), _REQUESTS.parse(arguments.max_requests), api_key, file_bytes)
    engine = engine_for(arguments)
    app = create_app(engine, limits, [_origin(origin) for origin in arguments.cors])
    with _listen(arguments.host, _PORT.parse(arguments.port)) as listener:
        host, port = listener.getsockname()[:2]
        if not api_key and not ip_address(host).is_loopback:
            warn("anyone who can reach this address can use the server; consider --api-key")
        url_host = f"[{host}]" if ":" in host else host
        print(f"nutq: serving on http://{url_host}:{port}", file=sys.stderr, flush=True)
        threading.Thread(target=_warm_up, args=(engine,), daemon=True).start()
        uvicorn.Server(uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=3)).run([listener])


def _origin(given: str) -> str:
    origin = given.lower().removesuffix("/")
    if not _ORIGIN.fullmatch(origin):
        raise OptionError(f"--cors takes an origin such as https://example.org or http://localhost:3000, not {given!r}")
    return origin


def _warm_up(engine: Engine) -> None:
    """Load what the first request would otherwise wait for."""
    with suppress(NutqError):
        engine.say(_WARM_UP_TEXT, on_warning=lambda _: None)
        engine.contents()


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise OptionError(f"cannot listen on {host}, port {port}: {error.strerror}") from error
