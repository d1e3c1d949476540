"""Running a command line, and turning whatever goes wrong into one line and an exit status."""

import io
import os
import sys
from collections.abc import Sequence

from nutq.cli.garbage import collect_rarely
from nutq.cli.help_cache import HELP_REQUESTS, remembered_help
from nutq.errors import NutqError

_BAD_INPUT, _INTERRUPTED, _PIPE_CLOSED = 2, 130, 141


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command line, by default the program's own, and return its exit status."""
    # A stream is None if the shell closed it.
    sys.stdout, sys.stderr = (stream or io.StringIO() for stream in (sys.stdout, sys.stderr))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Our matrices are small: BLAS threads would only spin, and take time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    argv = list(sys.argv[1:] if argv is None else argv)
    try:
        status = _run(argv)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except BrokenPipeError:
        _discard_output()
        return _PIPE_CLOSED
    except (NutqError, OSError) as error:
        if "--debug" in argv:
            import traceback

            traceback.print_exc()
        print(f"nutq: error: {' '.join(str(error).splitlines())}", file=sys.stderr)
        if isinstance(error, OSError):
            _discard_output()
        return _BAD_INPUT
    return int(status or 0)


def _run(argv: list[str]) -> int | None:
    if argv in HELP_REQUESTS and (text := remembered_help()):
        sys.stdout.write(text)
        return 0
    collect_rarely()
    from nutq.cli.dispatch import dispatch

    return dispatch(argv)


def _discard_output() -> None:
    """Send stdout to the null device, so that Python's flush at exit does not fail again with a traceback."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
