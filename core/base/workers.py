"""Running jobs side by side, in threads or on any executor, with progress and cancellation."""

from __future__ import annotations

import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Any, Callable, TypeVar

from .blas_threads import single_blas_thread
from .machine import cores, large_stacks
from .messages import Feedback

Shared = TypeVar("Shared")
Job = TypeVar("Job")
Done = TypeVar("Done")


@dataclass(frozen=True)
class Workers:
    """Workers are the threads, or the executor, that share a run's work.

    Their number and kind never change a result.

    Parameters
    ----------
    count
        The number of threads, or of the executor's workers. By default it is one for each core.
    executor
        Any `concurrent.futures.Executor`, to use in place of threads.
    share
        Turns what all jobs have in common into a handle that the executor resolves on its workers,
        so that it travels to each only once.
    """

    count: int | None = None
    executor: Executor | None = None
    share: Callable[[Any], Any] | None = None

    def map(
        self,
        work: Callable[[Shared, Job, Feedback], Done],
        shared: Shared,
        jobs: Iterable[Job],
        total: int,
        feedback: Feedback,
    ) -> Iterator[Done]:
        """Call `work` on each of the `total` jobs, and yield the results in the jobs' order.

        Only a few results are held in memory at a time.
        """
        count, stop = self.count or cores(), _StopSignal()
        handle = self.share(shared) if self.share else shared
        waiting, running = iter(jobs), deque[Future[Done]]()
        with ExitStack() as stack:
            stack.enter_context(single_blas_thread())
            pool = self.executor or stack.enter_context(ThreadPoolExecutor(count, "jazida"))
            try:
                for done in range(total):
                    while len(running) < min(3 * count, total - done):
                        job = next(waiting)
                        with large_stacks():  # the pool starts its threads as jobs come
                            running.append(pool.submit(work, handle, job, stop))
                    feedback.check()
                    while wait([running[0]], timeout=0.05).not_done:
                        feedback.check()
                    yield running.popleft().result()
                    feedback.progress((done + 1) / total)
            finally:
                stop.event.set()
                for future in running:
                    future.cancel()


class _StopSignal(Feedback):
    """A _StopSignal is the feedback that jobs get, which stops them when their run ends.

    A run also ends if it is cancelled, if it fails, or if its results are no longer read.
    """

    def __init__(self) -> None:
        self.event = threading.Event()

    def is_cancelled(self) -> bool:
        """Return whether the run has ended."""
        return self.event.is_set()

    def __reduce__(self) -> tuple[Any, ...]:
        return Feedback, ()  # another process finishes its window, which is then dropped
