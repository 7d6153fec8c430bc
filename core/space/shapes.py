"""Operations on polygons that work alike in shapely 1.7 to 2."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
import shapely
from shapely import ops, wkb
from shapely.geometry import LineString, MultiPolygon, Polygon
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Bools, Floats


def moved(shape: BaseGeometry, move: Callable[[Floats], Floats]) -> BaseGeometry:
    """Return the shape with its corners (corners, 2) passed through `move`, and without Z."""
    if hasattr(shapely, "transform"):
        return shapely.transform(shape, move)
    return ops.transform(lambda x, y, z=None: tuple(move(np.c_[x, y]).T), shape)


def contains(shape: BaseGeometry, points: Floats) -> Bools:
    """Return which points lie inside the shape, judged by their first two coordinates."""
    if hasattr(shapely, "contains_xy"):
        return shapely.contains_xy(shape, *points.T[:2])
    from shapely import vectorized  # before shapely 2

    return vectorized.contains(shape, *points.T[:2])


def covered_area(shape: BaseGeometry | None) -> BaseGeometry:
    """Return a valid polygon of all that the parts cover, even where they overlap or cross."""
    if shape is None or shape.is_empty:
        return Polygon()
    if isinstance(shape, Polygon):
        if shape.is_valid:
            return shape
        holes = [_enclosed(ring) for ring in shape.interiors]
        return _enclosed(shape.exterior).difference(union(holes))
    return union([covered_area(part) for part in getattr(shape, "geoms", ())])


def union(polygons: list[BaseGeometry]) -> BaseGeometry:
    """Return the union of the shapes that have an area, or an empty polygon if none has."""
    parts = [each for each in polygons if each.area > 0]
    return ops.unary_union(parts) if parts else Polygon()


def parts_of(shape: BaseGeometry | None) -> list[BaseGeometry]:
    """Return the single points, lines and polygons that a shape is made of."""
    if shape is None or shape.is_empty:
        return []
    if not hasattr(shape, "geoms"):
        return [shape]
    # Before shapely 2, a part dies with its whole unless it is copied.
    return [wkb.loads(part.wkb) for each in shape.geoms for part in parts_of(each)]


def polygons_of(shape: BaseGeometry) -> BaseGeometry:
    """Drop the lines and points that an overlay leaves where two shapes only touch."""
    if shape.geom_type.endswith("Polygon"):
        return shape
    return MultiPolygon([each for each in parts_of(shape) if each.area > 0])


def distances_along(corners: Floats) -> Floats:
    """Return the distance along a line from its first corner to each corner."""
    return np.r_[0, np.cumsum(np.linalg.norm(np.diff(corners, axis=0), axis=1))]


def densified_line(corners: Floats, step: float) -> Floats:
    """Return a line's corners, with each edge cut evenly into parts no longer than `step`."""
    counts = np.maximum(np.ceil(np.diff(distances_along(corners[:, :2])) / step), 1)
    marks, at_corners = np.arange(counts.sum() + 1), np.r_[0, np.cumsum(counts)]
    return np.column_stack([np.interp(marks, at_corners, axis) for axis in corners.T])


def densified(polygon: BaseGeometry, step: float) -> BaseGeometry:
    """Return the polygon with a corner at least every `step` along its outline."""

    def corners(ring: Any) -> Floats:
        points = np.asarray(ring.coords)[:, :2]
        along = distances_along(points)
        marks = np.union1d(along, np.arange(0, along[-1], step))
        return np.column_stack([np.interp(marks, along, axis) for axis in points.T])

    parts = getattr(polygon, "geoms", [polygon])
    return MultiPolygon(
        [Polygon(corners(p.exterior), list(map(corners, p.interiors))) for p in parts]
    )


def edges(polygon: BaseGeometry) -> Floats:
    """Return the edges of every ring of every part, as rows of (x0, y0, x1, y1)."""
    rings = [
        np.asarray(ring.coords)[:, :2]
        for part in getattr(polygon, "geoms", [polygon])
        for ring in (part.exterior, *part.interiors)
    ]
    return np.concatenate([np.hstack([ring[:-1], ring[1:]]) for ring in rings])


def _enclosed(ring: Any) -> BaseGeometry:
    # The union of a line with itself cuts it wherever it crosses.
    return union(list(ops.polygonize(ops.unary_union([LineString(ring.coords)]))))
