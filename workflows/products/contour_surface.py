"""A raster's cells as a continuous surface, whose contours are closed rings.

Coordinates here count cells: X is the column and Y the row, from the raster's first corner.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.ndimage import binary_dilation

from ...core.base.arrays import Bools, Floats
from ...formats.breaks import as_stored
from ...formats.raster.tracing import trace

_REACH = 3  # how many cells the surface is continued beyond the data, for the cubic's sake
_MARGIN = _REACH + 2
_SMOOTH_ACROSS = 1000  # a raster is refined until it has about this many cells on its longer side
_FINEST = 9


def refinement_of(cells: Floats) -> int:
    """Return into how many parts a cell's side is divided for smooth lines. It may be 1."""
    return min(max(_SMOOTH_ACROSS // max(cells.shape), 1), _FINEST)


def rings_of(cells: Floats, levels: Sequence[float], refinement: int) -> list[list[Floats]]:
    """Return the closed rings of each level. Outside the cells with data they mean nothing.

    The surface is continued a little beyond the data, and then drops below every level. So each
    line crosses the data's edge cleanly, and closes outside it.
    """
    if not levels:
        return []
    # GDAL moves a value that is within a millionth of a level, whatever the values' size.
    lowest = np.nanmin(cells)
    unit = (np.nanmax(cells) - lowest) / 1000
    surface = _continued((cells - lowest) / unit)
    if refinement > 1:
        surface = _refined(_refined(surface, refinement).T, refinement).T
    # The levels are lowered by a hair, so that a plateau at a level counts as reaching it.
    traced = trace(surface, [(as_stored(level) - lowest) / unit - 1e-5 for level in levels])
    return [[ring / refinement - _MARGIN + 0.5 for ring in rings] for rings in traced]


def outline_of(known: Bools) -> list[list[tuple[float, float]]]:
    """Return the straight stretches of the border between the cells with data and the others."""
    padded, stretches = np.pad(known, 1), []
    for is_upright, cells in ((False, padded), (True, padded.T)):
        is_border = (cells[1:] != cells[:-1]).astype(np.int8)
        lines, ends = np.nonzero(np.diff(is_border, axis=1))
        for line, start, end in zip(lines[::2].tolist(), ends[::2].tolist(), ends[1::2].tolist()):
            stretch = [(line, start), (line, end)] if is_upright else [(start, line), (end, line)]
            stretches.append(stretch)
    return stretches


def _continued(cells: Floats) -> Floats:
    """Add a margin, carry the slopes on into the nearest empty cells, and sink all the others."""
    surface = np.pad(cells, _MARGIN, constant_values=np.nan)
    flat, width = surface.reshape(-1), surface.shape[1]
    steps = np.array([[-1], [1], [-width], [width]])
    for _ in range(_REACH):
        known = np.isfinite(surface)
        front = np.flatnonzero(binary_dilation(known) & ~known)
        near, far = flat[front + steps], flat[front + 2 * steps]
        sloping = 2 * near - far
        has_slope = np.isfinite(sloping).any(axis=0)
        flat[front] = np.nanmean(np.where(has_slope, sloping, near), axis=0)
    surface[np.isnan(surface)] = -1000
    return surface


def _refined(surface: Floats, parts: int) -> Floats:
    """Put more rows between the rows, by Catmull and Rom's cubic, which passes through them.

    It may pass beyond two cells only where the surface bends the same way at both, as over a hill.
    So it rounds a summit, but makes no ripples beside a step.
    """
    padded = np.pad(surface, ((1, 1), (0, 0)), "edge")
    bends, start, end = np.diff(padded, 2, axis=0), surface[:-1, None], surface[1:, None]
    first, second = bends[:-1, None], bends[1:, None]
    along = (np.arange(parts) / parts)[:, None]
    sag = along * (1 - along) / 2 * ((1 - along) * first + along * second)
    # A parabola with the second difference d passes beyond two of its points by at most d / 8.
    lowest = np.minimum(start, end) - np.maximum(np.minimum(first, second), 0) / 8
    highest = np.maximum(start, end) - np.minimum(np.maximum(first, second), 0) / 8
    rows = np.clip(start + along * (end - start) - sag, lowest, highest)
    return np.vstack([rows.reshape(-1, surface.shape[1]), surface[-1:]])
