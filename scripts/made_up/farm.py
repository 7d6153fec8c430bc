"""A made-up field, sampled on a loose grid. Its phosphorus is high around an old cattle yard."""

from __future__ import annotations

import numpy as np

from .shapes import bump, lattice, noise, within
from .texts import columns_text, geojson_text, numbered

ORIGIN = np.array([310_000, 7_560_000])
# A road runs along the south, and a wood takes a bite out of the north-east.
BOUNDARY = np.array(
    [
        *((20, 90), (610, 40), (1180, 10), (1230, 300), (1215, 520), (1060, 545)),
        *((930, 610), (885, 730), (890, 850), (480, 880), (130, 800), (70, 470), (20, 90)),
    ]
)


def true_phosphorus(points: np.ndarray) -> np.ndarray:
    """Return the plant-available phosphorus, in mg/kg."""
    patches = np.exp(0.42 * noise(points, 520, 11) + 0.08 * noise(points, 150, 12))
    return 19 * patches + 30 * bump(points, (260, 220), 170)


def files() -> dict[str, str]:
    """Return the soil samples and the field's boundary."""
    random = np.random.default_rng(1)
    points = lattice(1280, 880, 80)
    points = (points + random.uniform(-18, 18, points.shape)).round()
    points = points[within(BOUNDARY, points)]
    phosphorus = true_phosphorus(points) * np.exp(random.normal(0, 0.1, len(points)))
    clay = 24 + points[:, 1] / 60 + 5 * noise(points, 600, 13) + random.normal(0, 1.5, len(points))
    x, y = (points + ORIGIN).astype(np.int64).T
    return {
        "farm_soil.csv": columns_text(
            sample=numbered("P", len(x)),
            x=x,
            y=y,
            phosphorus=phosphorus.round(1),
            clay=clay.round().astype(np.int64),
        ),
        "farm_boundary.geojson": geojson_text("Made-up field", "Polygon", BOUNDARY + ORIGIN),
    }
