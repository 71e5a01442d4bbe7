"""Who does the drawing and typesetting."""

from __future__ import annotations

import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from typing import ParamSpec, TypeVar

from workings.errors import SpecError

P = ParamSpec("P")
R = TypeVar("R")
_MOST_WORKERS = 8


class InPlace(Executor):
    """Does each task at once, in this process."""

    def submit(self, fn: Callable[P, R], /, *args: P.args, **kwargs: P.kwargs) -> Future[R]:
        future = Future[R]()
        try:
            future.set_result(fn(*args, **kwargs))
        except SpecError as error:
            future.set_exception(error)
        return future


@contextmanager
def workers(jobs: int | None, executor: Executor | None = None) -> Iterator[Executor]:
    """A caller's own executor is used as it is, and left open."""
    if executor is not None:
        yield executor
        return
    pool = _pool(jobs or min(_cores(), _MOST_WORKERS))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _pool(jobs: int) -> Executor:
    """Processes where forking is safe. Spawned ones would run the caller's script again, so elsewhere, threads."""
    if jobs == 1:
        return InPlace()
    if sys.platform != "linux" or threading.active_count() > 1:
        return ThreadPoolExecutor(jobs)
    return ProcessPoolExecutor(jobs, multiprocessing.get_context("fork"), _end_with_parent)


def _end_with_parent() -> None:
    """A worker left behind by a killed build would hold its lock for ever."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
