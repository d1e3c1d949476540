"""Worker processes that go when their parent goes."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor
from contextlib import contextmanager

from nutq.errors import NutqError


@contextmanager
def process_pool(jobs: int | None) -> Iterator[Executor]:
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
