"""Refusing shapes that no geometry library can work with, by the number of their feature."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry import MultiPolygon, Polygon

from ...core.base.messages import InputError, tr

# Beyond it, the products of coordinates overflow. Programs write such numbers for "no data".
_LARGEST_COORDINATE = 1e30


def shape_of_wkb(content: bytes, layer: str, feature: int) -> Any:
    """Return shapely's shape, or stop with a message that names the layer and the feature."""
    try:
        with np.errstate(invalid="ignore"):
            return wkb.loads(content)
    except (ShapelyError, NotImplementedError):
        raise unusable_shape(layer, feature) from None


def unusable_shape(layer: str, feature: int) -> InputError:
    """Return the error for a feature whose geometry can't be made."""
    return InputError(
        tr(
            "Feature {number} of {name} has a geometry that can't be used, such as a line with "
            "one vertex or a ring that is not closed. Redraw it, or delete it."
        ).format(number=feature, name=layer)
    )


def require_finite_vertices(shapes: Iterable[Any]) -> None:
    """Stop at a line or polygon with a vertex that is nowhere. Such a point is merely skipped."""
    for number, shape in enumerate(shapes, start=1):
        for line in _lines(shape):
            if not (np.abs(np.asarray(line.coords)[:, :2]) < _LARGEST_COORDINATE).all():
                raise InputError(
                    tr(
                        "Line or polygon number {number} has a vertex whose X or Y is missing or "
                        "impossibly large. Correct that vertex, or delete the feature."
                    ).format(number=number)
                )


def has_flat_ring(shape: Any) -> bool:
    """Return whether a polygon has an outline or a hole without area, as with two vertices."""
    return any(not ring.convex_hull.area for ring in _lines(shape))


def without_flat_rings(shape: Any) -> Any:
    """Return the polygons of a shape, less the outlines and holes that have no area."""
    parts = [each for each in getattr(shape, "geoms", [shape]) if each.geom_type == "Polygon"]
    return MultiPolygon(
        [
            Polygon(part.exterior, [hole for hole in part.interiors if hole.convex_hull.area])
            for part in parts
            if part.convex_hull.area
        ]
    )


def _lines(shape: Any) -> Iterator[Any]:
    if shape is None or shape.geom_type == "Point" or shape.is_empty:
        return
    if hasattr(shape, "geoms"):
        parts = shape.geoms
    elif shape.geom_type == "Polygon":
        parts = [shape.exterior, *shape.interiors]
    else:
        parts = []
        yield shape
    for part in parts:
        yield from _lines(part)
