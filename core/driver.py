"""The one driver: walks the targets, masks, searches, runs threads, reports and stops."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Collection, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Callable, NamedTuple, TypeVar

import numpy as np

from .arrays import Floats, Ints, chunks
from .estimators.base import Estimator, Output, Results
from .messages import Feedback
from .samples import Samples
from .search import patches
from .search.neighbourhood import Neighbourhood
from .solvers.dense import DenseSolver
from .solvers.moving import MovingSolver
from .space.footprint import Footprint
from .space.grid import Grid, Window

Job = TypeVar("Job")
Done = TypeVar("Done")


class Tile(NamedTuple):
    window: Window
    results: Results  # each (bands, rows, columns); NaN where there is no data


class Interpolator:
    """An estimator fitted to samples, ready for any targets. Threads never change a result."""

    def __init__(
        self,
        samples: Samples,
        estimator: Estimator,
        neighbourhood: Neighbourhood | None = None,
        feedback: Feedback | None = None,
        threads: int | None = None,
    ) -> None:
        rules = neighbourhood or Neighbourhood()
        self._feedback = feedback or Feedback()
        self._threads = threads or _cores()
        self._predictor = estimator.fit(samples, self._feedback)
        self._solver = (
            DenseSolver(samples.points)
            if rules.takes_all(len(samples))
            else MovingSolver(samples.points, rules)
        )

    def at_points(self, points: Floats, outputs: Collection[Output]) -> Results:
        """Each output as (bands, points), for points (points, dimensions)."""
        results = self._no_data(outputs, len(points))
        placed = np.flatnonzero(np.isfinite(points).all(axis=1))
        order = placed[patches.order_points(points[placed])] if len(placed) else placed
        parts = [order[part] for part in chunks(len(order), self._solver.window_side**2 // 4)]

        def estimate(part: Ints, feedback: Feedback) -> Results:
            return self._estimate(points[part], np.arange(len(part)), outputs, feedback)

        for part, found in zip(parts, self._in_threads(estimate, parts, len(parts))):
            for output in outputs:
                results[output][:, part] = found[output]
        return results

    def over_grid(
        self, grid: Grid, outputs: Collection[Output], footprint: Footprint | None = None
    ) -> Iterator[Tile]:
        """The grid, window by window. Cells outside the footprint cost nothing."""
        side = self._solver.window_side

        def estimate(window: Window, feedback: Feedback) -> Tile:
            shape = window.height, window.width
            results = self._no_data(outputs, *shape)
            mask = footprint.mask(window) if footprint else np.ones(shape, bool)
            if mask.any():
                rows, columns, codes = patches.order_cells(mask)
                targets = grid.centres(rows + window.row, columns + window.column)
                for output, found in self._estimate(targets, codes, outputs, feedback).items():
                    results[output][:, rows, columns] = found
            return Tile(window, results)

        count = -(-grid.rows // side) * -(-grid.columns // side)
        return self._in_threads(estimate, grid.windows(side), count)

    def _no_data(self, outputs: Collection[Output], *shape: int) -> Results:
        return {out: np.full((self._predictor.bands(out), *shape), np.nan) for out in outputs}

    def _estimate(
        self, targets: Floats, codes: Ints, outputs: Collection[Output], feedback: Feedback
    ) -> Results:
        results = self._no_data(outputs, len(targets))
        for near in self._solver.batches(targets, codes, feedback):
            found = self._predictor.predict(near, frozenset(outputs))
            for output in outputs:
                results[output][:, near.positions] = found[output]
        return results

    def _in_threads(
        self, work: Callable[[Job, Feedback], Done], jobs: Iterable[Job], count: int
    ) -> Iterator[Done]:
        """Results in the jobs' order, with only a few held in memory at a time."""
        stop = _StopSignal()
        waiting, running = iter(jobs), deque[Future[Done]]()
        with ThreadPoolExecutor(self._threads, "jazida") as pool:
            try:
                for done in range(count):
                    while len(running) < min(3 * self._threads, count - done):
                        running.append(pool.submit(work, next(waiting), stop))
                    self._feedback.check()
                    while wait([running[0]], timeout=0.05).not_done:
                        self._feedback.check()
                    yield running.popleft().result()
                    self._feedback.progress((done + 1) / count)
            finally:
                stop.event.set()
                pool.shutdown(cancel_futures=True)


class _StopSignal(Feedback):
    """Ends the workers when the run is cancelled, fails, or is abandoned by its reader."""

    def __init__(self) -> None:
        self.event = threading.Event()

    def is_cancelled(self) -> bool:
        return self.event.is_set()


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
