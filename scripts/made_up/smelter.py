"""Made-up metals in the topsoil around a smelter that never existed.

Dust from the stack settled downwind, to the north-east, and a slag heap lies to the south-east.
All results are in mg/kg. Lead is clean data, one cadmium result has a slipped decimal mark, and
mercury has non-detects, so that the tutorial can show what to do about each.
"""

from __future__ import annotations

import numpy as np

from .shapes import noise
from .texts import csv_text

ORIGIN = np.array([420_000, 7_420_000])
MISTYPED = "S043"  # the sample whose cadmium is a hundred times too high
_SPACING = 125  # metres between samples
_MERCURY_LIMIT = 0.05


def dust(points: np.ndarray) -> np.ndarray:
    """Return what settled from the stack, which is 1 at its foot."""
    wind = np.radians(28)
    along, across = ((points - [650, 600]) @ _rotation(wind)).T
    reach = np.where(along > 0, 520, 170)
    width = 130 + 0.1 * np.maximum(along, 0)
    return np.exp(-(np.hypot(along / reach, across / width) ** 1.25))


def slag(points: np.ndarray) -> np.ndarray:
    """Return what washed from the slag heap, which is 1 at its middle."""
    return np.exp(-((np.hypot(*(points - [1750, 380]).T) / 170) ** 1.6))


def true_lead(points: np.ndarray) -> np.ndarray:
    """Return the lead, in mg/kg, at points that are given from the site's south-west corner."""
    return (28 + 1500 * dust(points) + 750 * slag(points)) * np.exp(0.22 * noise(points, 420, 2))


def _rotation(angle: float) -> np.ndarray:
    return np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])


def rows() -> list[tuple]:
    """Return the table, with its heading."""
    random = np.random.default_rng(1)
    points = _SPACING * np.indices((20, 14)).reshape(2, -1).T.astype(float)
    points = (points + random.uniform(-45, 45, points.shape)).round()
    points = points[(np.abs((points - [1190, 810]) / [1260, 880]) ** 3).sum(axis=1) < 1]

    def measured(truth: np.ndarray) -> np.ndarray:
        return truth * np.exp(0.08 * random.normal(size=len(points)))

    names = [f"S{number:03}" for number in range(1, len(points) + 1)]
    lead = measured(true_lead(points)).round().astype(np.int64)
    patches = np.exp(0.2 * noise(points, 500, 3))
    cadmium = measured((0.4 + 5 * dust(points) + 14 * slag(points)) * patches).round(2)
    cadmium[names.index(MISTYPED)] = round(100 * cadmium[names.index(MISTYPED)])
    mercury = measured((0.04 + 2.5 * dust(points) ** 1.5) * np.exp(0.4 * noise(points, 500, 4)))
    reported = [f"<{_MERCURY_LIMIT}" if v < _MERCURY_LIMIT else f"{v:.2f}" for v in mercury]
    x, y = (points + ORIGIN).astype(np.int64).T
    heading = "sample", "x", "y", "lead", "cadmium", "mercury"
    return [heading, *zip(names, x, y, lead, cadmium, reported)]


def files() -> dict[str, str]:
    """Return the table of the samples."""
    return {"smelter.csv": csv_text(rows())}
