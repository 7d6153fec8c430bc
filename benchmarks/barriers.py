"""The time and memory of a map within a coastline of 100,000 vertices, with and without barriers.

Each run maps 2,000 samples onto 1000 × 1000 cells, in a process of its own and on one thread. The
arguments are the methods to keep to.
"""

from __future__ import annotations

import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from shapely.geometry import Polygon

from jazida import api
from jazida.core.space.shapes import contains
from support.log import Recorder
from support.surveys import waves

SIDE, VERTICES, SAMPLES = 100_000, 100_000, 2000


def ragged(
    random: np.random.Generator, count: int, radius: float, centre: np.ndarray
) -> np.ndarray:
    """Return a ring with headlands and inlets of every size."""
    orders = np.arange(1, count // 8)
    spectrum = np.r_[0, np.exp(2j * np.pi * random.random(len(orders))) / (orders + 6) ** 1.25]
    wobble = np.fft.irfft(spectrum, count)
    ring = np.exp(0.25 * wobble / wobble.std() + 2j * np.pi * np.arange(count) / count)
    ring = np.c_[ring.real, ring.imag]
    return centre + radius * (2 * (ring - ring.min(axis=0)) / np.ptp(ring, axis=0) - 1)


def lake() -> Polygon:
    """Return a ragged lake with five ragged islands."""
    random, middle = np.random.default_rng(0), np.full(2, SIDE / 2)
    turns = 0.13 * SIDE * np.exp(2j * np.pi * np.arange(5) / 5)
    islands = [
        ragged(random, VERTICES // 25, SIDE / 20, middle + np.array([turn.real, turn.imag]))
        for turn in turns
    ]
    return Polygon(ragged(random, VERTICES * 4 // 5, SIDE / 2, middle), islands)


def run(method: str, barrier: str) -> tuple[float, float]:
    """Return the processor's seconds and the peak of memory in MB."""
    water, random, told = lake(), np.random.default_rng(1), Recorder()
    points = random.uniform(0, SIDE, (10 * SAMPLES, 2))
    points = points[contains(water, points)][:SAMPLES]
    values = waves(SIDE / 8, 0, rough=False)(points) + random.normal(0, 0.05, SAMPLES)
    given = {"mask": {"within": water}, "lines": {"barriers": water.boundary}}.get(barrier)
    start = time.process_time()
    data = api.Dataset(points, values, feedback=told)
    data = data.with_barriers(**given, feedback=told) if given else data
    fitted = api.fit(data, method, workers=api.Workers(1), feedback=told)
    with tempfile.TemporaryDirectory() as folder:
        fitted.write(f"{folder}/map.tif", mask=water, pixel_size=SIDE / 1000)
    return time.process_time() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1000


def main(methods: list[str]) -> None:
    """Print a row for each method."""
    print(
        "| Method | No barriers | The mask as a barrier | Its outline as lines |\n"
        + "|---" * 4
        + "|"
    )
    for method in methods:
        cells = []
        for barrier in ("none", "mask", "lines"):
            with ProcessPoolExecutor(1) as pool:
                cells.append(
                    "{:.1f} s, {:.0f} MB".format(*pool.submit(run, method, barrier).result())
                )
        print(f"| {method} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or ["automatic", "kriging", "idw"])
