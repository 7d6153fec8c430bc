"""A made-up plume of trichloroethene, which drifts east from a leak beneath a factory.

The wells stand in rows across the flow, with some more around them. The laboratory reports nothing
under 1 µg/L.
"""

from __future__ import annotations

import numpy as np

from .shapes import lattice, noise
from .texts import columns_text, numbered

ORIGIN = np.array([330_000, 7_380_000])
_SOURCE_X, _DETECTION_LIMIT = 150, 1


def _axis(x: np.ndarray) -> np.ndarray:
    """Return the Y of the plume's middle."""
    return 240 + 45 * np.sin((x - _SOURCE_X) / 230)


def true_tce(points: np.ndarray) -> np.ndarray:
    """Return the concentration, in µg/L."""
    along, across = points[:, 0] - _SOURCE_X, points[:, 1] - _axis(points[:, 0])
    reach = np.where(along > 0, 85, 11)
    width = 20 + 0.045 * np.maximum(along, 0)
    fading = np.hypot(along, 15) / reach + (across / width) ** 2 / 2
    return 15_000 * np.exp(0.45 * noise(points, 110, 21) - fading)


def files() -> dict[str, str]:
    """Return the wells, with their results as the laboratory wrote them."""
    random = np.random.default_rng(1)
    x, across = np.meshgrid([150, 220, 310, 410, 520, 640, 760], np.arange(-120, 121, 30))
    rows = np.c_[x.ravel(), (_axis(x) + across).ravel()] + random.normal(0, 7, (x.size, 2))
    around = lattice(960, 480, 120)
    around += random.uniform(-35, 35, around.shape)
    is_apart = np.linalg.norm(around[:, None] - rows, axis=2).min(axis=1) > 35
    points = np.vstack([rows, around[is_apart]]).round()
    points = points[np.argsort(points[:, 0], kind="stable")]
    found = true_tce(points) * np.exp(random.normal(0, 0.12, len(points)))
    results = [
        f"<{_DETECTION_LIMIT}" if each < _DETECTION_LIMIT else f"{float(f'{each:.2g}'):g}"
        for each in found
    ]
    x, y = (points + ORIGIN).astype(np.int64).T
    return {"plume_wells.csv": columns_text(well=numbered("MW", len(x)), x=x, y=y, tce=results)}
