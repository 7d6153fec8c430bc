"""A made-up catchment, where more rain falls on the hills, and few gauges stand on them."""

from __future__ import annotations

import numpy as np

from .shapes import bump, lattice, noise, smooth_ring
from .texts import columns_text, geojson_text, grid_files, numbered

ORIGIN = np.array([480_000, 7_500_000])
_WIDTH, _HEIGHT, _CELL = 60_000, 42_000, 400
CATCHMENT = 1000 * smooth_ring(
    [
        *((4, 13), (11, 6), (22, 6.5), (32, 4), (45, 6), (54, 13), (55, 24), (50, 34)),
        *((39, 38), (28, 34.5), (18, 33), (10, 24)),
    ],
    60,
)


def terrain(points: np.ndarray) -> np.ndarray:
    """Return the height of the ground, in metres. A river drains it to the west."""
    x, y = points.T / 1000
    from_river = y - 13 - 0.22 * x - 2.5 * np.sin(x / 5)
    relief = (1 - np.exp(-((from_river / 9) ** 2))) * (300 + 9 * x)
    spurs = 0.2 * noise(points, 9000, 51) + 0.07 * noise(points, 3500, 52)
    return 420 + 4 * x + relief * np.exp(spurs) + 450 * bump(points, (50_000, 28_000), 7000)


def true_rain(points: np.ndarray) -> np.ndarray:
    """Return the year's rain, in mm."""
    return 1150 + 0.8 * (terrain(points) - 420) + 70 * noise(points, 30_000, 53)


def files() -> dict[str, str]:
    """Return the gauges, the catchment and the terrain model."""
    random = np.random.default_rng(1)
    # In each square of 6 km, the gauge stands at the lower of two places.
    squares = lattice(_WIDTH, _HEIGHT, 6000)
    first, second = squares + random.uniform(-2600, 2600, (2, *squares.shape))
    points = np.where((terrain(first) < terrain(second))[:, None], first, second).round(-1)
    points = points[random.uniform(size=len(points)) < 0.7]
    rain = true_rain(points) * np.exp(random.normal(0, 0.025, len(points)))
    x, y = (points + ORIGIN).astype(np.int64).T
    cells = terrain(lattice(_WIDTH, _HEIGHT, _CELL)).reshape(_HEIGHT // _CELL, -1)
    return {
        "rainfall_gauges.csv": columns_text(
            station=numbered("G", len(x)), x=x, y=y, rain=rain.round().astype(np.int64)
        ),
        "rainfall_catchment.geojson": geojson_text(
            "Made-up catchment", "Polygon", CATCHMENT + ORIGIN
        ),
        **grid_files("rainfall_terrain", cells, ORIGIN, _CELL, 0),
    }
