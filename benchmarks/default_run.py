"""A layer and a field, onto about 500² cells: from the layer to GeoTIFFs, with all the fitting.

gstat gets a model and 32 neighbours, and only its `krige` call is timed. Give a folder that holds
another release as `jazida`, to time that one instead.
"""

from __future__ import annotations

import sys

sys.path[:0] = sys.argv[1:]

import numpy as np  # noqa: E402
from qgis.core import QgsApplication  # noqa: E402

from support import data, gstat, qgis_app  # noqa: E402
from support.timing import timed  # noqa: E402

COUNTS = 100, 300, 1000, 2000, 3000, 10_000
WITH_VARIANCE = {"OUTPUT": True, "OUTPUT_VARIANCE": True}
RUNS = {
    "Kriging with variance": ("kriging", WITH_VARIANCE),
    "Disjunctive kriging": ("disjunctivekriging", {}),
    "Conditional expectation": ("disjunctivekriging", {"METHOD": 1}),
    "Automatic map with variance": ("automatic", WITH_VARIANCE),
}


def grades(count: int) -> dict[str, np.ndarray]:
    """Return skewed, rough samples, from a sum of waves with a Matérn spectrum and some noise."""
    random = np.random.default_rng(0)
    points = data.layout("uniform", count, random)
    waves = random.normal(size=(2, 400)) / np.sqrt(random.chisquare(2, 400)) / 80
    field = np.cos(points @ waves + random.uniform(0, 7, 400)).sum(axis=1) / 200**0.5
    return {
        "x": points[:, 0],
        "y": points[:, 1],
        "z": np.exp(0.6 * field + random.normal(0, 0.2, count)),
    }


def by_gstat(table: dict[str, np.ndarray]) -> float:
    """Return the seconds that gstat takes to krige 500² cells from 32 neighbours."""
    call = "krige(z ~ 1, ~x+y, known, cells, vgm(0.9, 'Sph', 200, 0.1), nmax=32)"
    cells = dict(zip("xy", np.indices((500, 500)).reshape(2, -1) * 2.0 + 1))
    return gstat.run_r(f"result <- c(system.time({call})[[3]])", known=table, cells=cells)[
        "result"
    ][0]


def seconds(key: str, table: dict[str, np.ndarray], **settings: object) -> float:
    """Time one run of an algorithm on the samples, or return NaN if the release lacks it."""
    if not QgsApplication.processingRegistry().algorithmById(f"jazida:{key}"):
        return np.nan
    layer = qgis_app.points(qgis_app.placed(table))
    return timed(lambda: qgis_app.run(key, INPUT=layer, FIELD="z", **settings), 1).seconds


def main() -> None:
    """Print the time of each default run beside gstat's, for each number of samples."""
    qgis_app.start()
    seconds("kriging", grades(30), PIXEL_SIZE=50)  # which loads the libraries
    print(f"| Samples | gstat | {' | '.join(RUNS)} |\n" + "|---" * (2 + len(RUNS)) + "|")
    for count in COUNTS:
        table = grades(count)
        peer = by_gstat(table)
        times = [seconds(key, table, **settings) for key, settings in RUNS.values()]
        cells = (f"{each:.1f} ({peer / each:.1f}×)" if each > 0 else "–" for each in times)
        print(f"| {count:,} | {peer:.1f} | {' | '.join(cells)} |", flush=True)
    planning, mapping = (
        seconds(key, grades(2000), OUTPUT=True, REPORT=True, **more)
        for key, more in (
            ("nextsamples", {"COUNT": 50}),
            ("automatic", {"OUTPUT_STANDARD_ERROR": True}),
        )
    )
    print(
        f"\n50 more samples for 2,000: {planning:.1f} s, and their automatic map {mapping:.1f} s."
    )
    given = {"VARIOGRAM": "nugget(0.05) + matern(0.5, 300, nu=1.5)", **WITH_VARIANCE}
    quick, exact = (
        seconds("kriging", grades(2000), **given, **more) for more in ({}, {"MAX_POINTS": 0})
    )
    print(
        f"\nAll of 2,000 samples: {quick:.1f} s, and {exact:.1f} s exactly ({exact / quick:.1f}×)."
    )


if __name__ == "__main__":
    main()
