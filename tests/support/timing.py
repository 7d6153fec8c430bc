"""For the benchmarks."""

import time
from typing import Any, Callable, NamedTuple

import numpy as np


class Timed(NamedTuple):
    seconds: float
    result: np.ndarray


def timed(work: Callable[[], Any], repeats: int = 3) -> Timed:
    """The median."""
    times = []
    for _ in range(repeats):
        start, result = time.perf_counter(), work()
        times.append(time.perf_counter() - start)
    return Timed(float(np.median(times)), result)
