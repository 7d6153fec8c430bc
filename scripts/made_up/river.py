"""A made-up reach of a winding river, with a pool at the outside of each bend."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .shapes import noise
from .texts import columns_text, geojson_text

ORIGIN = np.array([450_000, 7_470_000])
# Each array has an entry for every quarter of a metre along the river's middle.
_IN_A_METRE = 4
_ALONG = np.arange(1440 * _IN_A_METRE + 1) / _IN_A_METRE
_PHASE = 2 * np.pi * _ALONG / 760 + 0.25 * np.sin(_ALONG / 260)
_HEADING = 1.15 * np.cos(_PHASE)
_AXIS = np.cumsum(np.c_[np.cos(_HEADING), np.sin(_HEADING)], axis=0) / _IN_A_METRE
_LEFT = np.c_[-np.sin(_HEADING), np.cos(_HEADING)]
_HALF_WIDTH = 36 + 4 * np.sin(_ALONG / 170)


def true_depth(points: np.ndarray) -> np.ndarray:
    """Return the depth of the water, in metres, which is 0 beyond the banks."""
    nearest = cKDTree(_AXIS).query(points)[1]
    left = ((points - _AXIS[nearest]) * _LEFT[nearest]).sum(axis=1) / _HALF_WIDTH[nearest]
    bend = np.sin(_PHASE[nearest])  # 1 where the river turns most to the right
    section = (1 - left**2).clip(0) * (1 + 0.75 * bend * left)
    return (2.6 + 1.6 * bend**2) * section * np.exp(0.05 * noise(points, 90, 41))


def files() -> dict[str, str]:
    """Return the cross-sections, which are 90 m apart, the centreline and the banks."""
    random = np.random.default_rng(1)
    stations, left = np.meshgrid(
        np.arange(0, len(_ALONG), 90 * _IN_A_METRE), np.arange(-40, 41, 4), indexing="ij"
    )
    is_wet = np.abs(left) < _HALF_WIDTH[stations] - 2
    stations, left = stations[is_wet], left[is_wet]
    points = (_AXIS[stations] + left[:, None] * _LEFT[stations]).round(1)
    depths = true_depth(points) + random.normal(0, 0.04, len(points))
    x, y = (points + ORIGIN).round(1).T
    names = [f"XS{int(chainage):04}" for chainage in _ALONG[stations]]
    corners = slice(None, None, 10 * _IN_A_METRE)
    axis, to_bank = _AXIS[corners] + ORIGIN, (_HALF_WIDTH[:, None] * _LEFT)[corners]
    banks = np.vstack([axis - to_bank, (axis + to_bank)[::-1], (axis - to_bank)[:1]])
    return {
        "river_sections.csv": columns_text(section=names, x=x, y=y, depth=depths.round(2)),
        "river_centreline.geojson": geojson_text("Made-up river", "LineString", axis),
        "river_banks.geojson": geojson_text("Made-up river", "Polygon", banks),
    }
