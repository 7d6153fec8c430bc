"""The points that stand for shapes: their own, some along a line, or one within a polygon."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, tr
from ...core.search.sampling import Sampling
from ...core.space.shapes import covered_area, distances_along
from ...core.space.space import Plane
from .broken_shapes import require_finite_vertices
from .table import with_z

_NOWHERE = np.full((1, 3), np.nan)
# Denser points would only repeat each other, and sparser ones let the surface sag between them.
_STEPS_BETWEEN_LINES = 1.5
_FEWEST, _FEWEST_ON_A_BOUNDARY, _MOST = 500, 20_000, 200_000


class Located(NamedTuple):
    """A Located holds the points that stand for some shapes, and the shape of each."""

    coordinates: Floats  # (points, 3): X, Y and Z
    owners: Ints  # the position of each point's shape; every shape has at least one point
    from_lines: bool


def locate(shapes: Sequence[Any], feedback: Feedback, as_boundary: bool = False) -> Located:
    """Turn shapely's shapes into points: along each line, and one within each polygon.

    With `as_boundary`, lines are sampled more finely, and a polygon counts as its outline.
    """
    require_finite_vertices(shapes)
    parts = [list(_parts(shape, as_boundary)) for shape in shapes]
    lines = [_corners(each) for own in parts for each in own if _is_line(each)]
    step = _step(lines, _FEWEST_ON_A_BOUNDARY if as_boundary else _FEWEST) if lines else math.inf
    found = []
    for own in parts:
        feedback.check()
        points = [
            _along(_corners(each), step) if _is_line(each) else _corners(each)
            for each in own
            if each.geom_type != "Polygon"
        ]
        # However many islands a polygon has, it has one value.
        if polygons := [each for each in own if each.geom_type == "Polygon"]:
            points.append(_within(max(polygons, key=lambda each: each.area)))
        found.append(np.vstack(points or [_NOWHERE]))
    owners = np.repeat(np.arange(len(found)), [len(each) for each in found]).astype(np.intp)
    if lines and not as_boundary:
        feedback.info(
            tr("The lines were sampled about every {step:.3g}, in the layer's units.").format(
                step=step
            )
        )
    if any(each.geom_type == "Polygon" for own in parts for each in own):
        feedback.warn(
            tr(
                "The layer holds polygons. Each counts as one point within it, whatever its size, "
                "so the map will not keep their means or totals."
            )
        )
    return Located(np.vstack([np.empty((0, 3)), *found]), owners, bool(lines))


def _parts(shape: Any, as_boundary: bool) -> Iterator[Any]:
    if shape is None or shape.is_empty:
        return
    if hasattr(shape, "geoms"):
        for part in shape.geoms:
            yield from _parts(part, as_boundary)
    elif as_boundary and shape.geom_type == "Polygon":
        yield from (shape.exterior, *shape.interiors)
    else:
        yield shape


def _is_line(part: Any) -> bool:
    return part.geom_type.startswith("Line") and 0 < part.length < math.inf


def _corners(part: Any) -> Floats:
    return with_z(np.array(part.coords))


def _within(polygon: Any) -> Floats:
    area = covered_area(polygon)
    if area.is_empty:
        return _NOWHERE
    height = _corners(polygon.exterior)[1:, 2].mean()
    return np.array([[*area.representative_point().coords[0][:2], height]])


def _step(lines: list[Floats], fewest: int) -> float:
    length = sum(distances_along(each[:, :2])[-1] for each in lines)
    # Lines are four times as far apart as a place between them usually is from the nearest.
    fine = np.vstack([_along(each, length / _MOST)[:, :2] for each in lines])
    between = 4 * Sampling.of(cKDTree(fine, balanced_tree=False), Plane()).gap
    return float(np.clip(between / _STEPS_BETWEEN_LINES, length / _MOST, length / fewest))


def _along(corners: Floats, step: float) -> Floats:
    distances = distances_along(corners[:, :2])
    # Where Z varies, the corners were measured, and each is kept.
    kept = distances if np.ptp(corners[:, 2]) > 0 else distances[[0, -1]]
    is_ring = bool((corners[0, :2] == corners[-1, :2]).all())
    counts = np.maximum(np.round(np.diff(kept) / step), 1)
    marks = np.interp(np.arange(counts.sum() + (not is_ring)), np.r_[0, np.cumsum(counts)], kept)
    return np.column_stack([np.interp(marks, distances, axis) for axis in corners.T])
