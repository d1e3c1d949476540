"""The `nutq` command. Each command's module is imported only when it runs."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from nutq.cli.parser import build_parser
from nutq.errors import NutqError

_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    # A stream is None if the shell closed it.
    sys.stdout, sys.stderr = (stream or io.StringIO() for stream in (sys.stdout, sys.stderr))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Our matrices are small: BLAS threads would only spin, and take time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    arguments = build_parser().parse_args(argv)
    try:
        module, function = arguments.run.split(":")
        status = getattr(import_module(f"nutq.cli.{module}"), function)(arguments)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return _PIPE_CLOSED
    except (NutqError, OSError) as error:
        if arguments.debug:
            import traceback

            traceback.print_exc()
        print(f"nutq: error: {' '.join(str(error).splitlines())}", file=sys.stderr)
        if isinstance(error, OSError):
            _discard_output()
        return 2
    return int(status or 0)


def _discard_output() -> None:
    """Python flushes stdout again as it exits, and would report the same failure with a traceback."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
