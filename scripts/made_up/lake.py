"""A made-up lake with a spit and an island, sounded from a boat that keeps off the shallows."""

from __future__ import annotations

import numpy as np
from scipy.spatial.distance import cdist

from .shapes import bump, noise, smooth_ring, within
from .texts import columns_text, geojson_text

ORIGIN = np.array([380_000, 7_480_000])
SHORE = smooth_ring(
    [
        *((40, 380), (130, 170), (380, 70), (640, 110), (880, 40), (1180, 90), (1370, 290)),
        *((1340, 560), (1130, 740), (860, 800), (650, 760), (570, 660), (585, 520), (620, 400)),
        *((590, 365), (545, 440), (505, 590), (430, 730), (250, 740), (90, 600)),
    ],
    240,
)
ISLAND = smooth_ring([(990, 500), (1010, 570), (1090, 590), (1130, 530), (1070, 475)], 40)


def is_water(points: np.ndarray) -> np.ndarray:
    """Return which of the points lie in the lake."""
    return within(SHORE, points) & ~within(ISLAND, points)


def _from_land(points: np.ndarray) -> np.ndarray:
    """Return the distance from land, but without the crease where two shores are equally near."""
    # Along a straight shore at the distance d, the integral of 1 / r⁴ is π / (2 d³).
    total = np.zeros(len(points))
    for ring in (SHORE, ISLAND):
        sides = np.diff(ring, axis=0)
        for share in (1 / 6, 1 / 2, 5 / 6):
            squares = cdist(points, ring[:-1] + share * sides, "sqeuclidean") + 1e-6
            total += squares**-2 @ np.hypot(*sides.T) / 3
    return (2 * total / np.pi) ** (-1 / 3)


def true_depth(points: np.ndarray) -> np.ndarray:
    """Return the depth of the water, in metres."""
    basins = 6 + 12 * bump(points, (880, 300), 300) + 4 * bump(points, (300, 430), 220)
    return basins * np.tanh(_from_land(points) / 95) * np.exp(0.1 * noise(points, 240, 31))


def files() -> dict[str, str]:
    """Return the soundings, along tracks that are 70 m apart, and the lake's polygon."""
    random = np.random.default_rng(1)
    y, tracks = np.arange(0.0, 820, 12), []
    for x in range(85, 1400, 70):
        drift = 7 * np.sin(y / random.uniform(50, 110) + random.uniform(0, 7))
        tracks.append(np.c_[x + drift, y + random.uniform(0, 12)])
    points = np.vstack(tracks).round(1)
    points = points[is_water(points) & (true_depth(points) > 1.2)]
    depths = true_depth(points) + random.normal(0, 0.08, len(points))
    x, y = (points + ORIGIN).round(1).T
    return {
        "lake_soundings.csv": columns_text(x=x, y=y, depth=depths.round(2)),
        "lake_shore.geojson": geojson_text(
            "Made-up lake", "Polygon", SHORE + ORIGIN, ISLAND + ORIGIN
        ),
    }
