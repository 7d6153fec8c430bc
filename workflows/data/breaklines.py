"""Reading breaklines, and noticing added lines that would need to be breaklines."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Bools, Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.estimators.relief import MOST_MARKS
from ...core.samples.samples import Samples
from ...core.space.shapes import parts_of
from ...formats.crs import Crs
from ...formats.tables.broken_shapes import require_finite_vertices
from .polygons import Polygons, unplaceable

_NEIGHBOURS, _MUCH_STEEPER = 8, 4.0


def read_breaklines(given: Polygons, crs: Crs, earlier: tuple[Floats, ...]) -> tuple[Floats, ...]:
    """Return the `earlier` lines, and the corners (X, Y and Z) in a CRS of each line or outline."""
    require_finite_vertices(given.shapes)
    lines = [
        np.asarray(line.coords)
        for shape in given.shapes
        for part in parts_of(shape)
        for line in ((part.exterior, *part.interiors) if part.geom_type == "Polygon" else [part])
        if line.length > 0
    ]
    if not lines or any(line.shape[1] < 3 or not np.isfinite(line).all() for line in lines):
        raise InputError(
            tr(
                "BREAKLINES must hold lines with a Z at every vertex. To take it from a field, use "
                '"Set Z value". For lines that the value jumps at, use BARRIERS.'
            )
        )
    corners = np.vstack(lines)
    if (count := len(corners) + sum(map(len, earlier))) > MOST_MARKS:
        raise InputError(
            tr(
                "{name} has about {count} vertices, and the limit is {most}. Clip it to the area "
                'of the samples, or use "Simplify".'
            ).format(name=given.setting, count=count, most=MOST_MARKS)
        )
    corners[:, :2] = given.crs.points_to(crs, corners[:, :2])
    if np.isnan(corners).any():
        raise unplaceable(given.setting)
    return (*earlier, *np.split(corners, np.cumsum([len(line) for line in lines])[:-1]))


def warn_of_lost_shape(samples: Samples, is_added: Bools, feedback: Feedback) -> None:
    """Warn if the ground at some added lines is far steeper than that between the other samples.

    The variogram is learnt from those, and would smooth the lines' shape away.
    """
    own = np.flatnonzero(~is_added)
    if len(own) <= _NEIGHBOURS or not is_added.any():
        return

    def steepest(points: Floats, values: Floats, tested: Bools | slice) -> float:
        at, heights = points[tested], values[tested]
        gaps, near = cKDTree(points).query(at, np.arange(_NEIGHBOURS) + 2)
        return float(np.median((np.abs(values[near] - heights[:, None]) / gaps).max(axis=1)))

    usual = steepest(samples.points[own], samples.values[own], np.s_[:: len(own) // 2000 + 1])
    if steepest(samples.points, samples.values, is_added) > _MUCH_STEEPER * usual:
        feedback.warn(
            tr(
                "The ground at the lines of EXTRA_INPUT is far steeper than between the samples, "
                "so the map will smooth their shape away and be drawn towards them. For ditches, "
                "crests and other breaklines, give them as BREAKLINES instead, or use QGIS's "
                '"TIN interpolation".'
            )
        )
