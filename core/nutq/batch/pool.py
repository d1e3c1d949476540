"""Worker processes that end when their parent does."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from nutq.errors import NutqError

_TRACKER_FILTER = "ignore:resource_tracker:UserWarning"


@contextmanager
def process_pool(jobs: int | None) -> Iterator[Executor]:
    """A pool of `jobs` processes, which leave Ctrl-C to their parent and end when it does."""
    with _quiet_tracker():
        pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _start_worker)
    try:
        # Workers inherit this as they start, so Ctrl-C is for the parent alone, even while they import.
        with _ignoring_interrupts():
            for _ in range(jobs or 1):
                pool.submit(int)
        yield pool
    except BrokenExecutor as error:
        raise NutqError("a worker process died, perhaps for lack of memory; run the command again to resume") from error
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _quiet_tracker() -> Iterator[None]:
    """Silence the warning of Python's resource tracker, which frees a pool's semaphores if we are killed."""
    filters = os.environ.get("PYTHONWARNINGS")
    os.environ["PYTHONWARNINGS"] = f"{filters},{_TRACKER_FILTER}" if filters else _TRACKER_FILTER
    try:
        yield
    finally:
        if filters is None:
            del os.environ["PYTHONWARNINGS"]
        else:
            os.environ["PYTHONWARNINGS"] = filters


@contextmanager
def _ignoring_interrupts() -> Iterator[None]:
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_leave_with_parent, daemon=True).start()


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
