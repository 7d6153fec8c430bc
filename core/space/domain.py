"""The clipping polygon: a hull of the samples or the user's own, grown by a buffer."""

from __future__ import annotations

from enum import IntEnum

from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..messages import InputError, tr
from .hull import concave_hull, convex_hull
from .plane import Plane


class Clip(IntEnum):
    CONVEX_HULL = 0
    NONE = 1  # the polygon is the samples' bounding box, and only sets the default extent
    CONCAVE_HULL = 2


def outline(
    points: Floats, plane: Plane, clip: Clip, longest_edge: float | None = None
) -> BaseGeometry:
    """Around points in the layer's coordinates, and in those. It may be a line."""
    points = plane.unwrapped(points)
    if clip is Clip.CONCAVE_HULL:
        return plane.shape_backward(concave_hull(plane.forward(points), longest_edge))
    hull = convex_hull(points)
    return box(*hull.bounds).convex_hull if clip is Clip.NONE else hull


def grown(shape: BaseGeometry, plane: Plane, buffer: float) -> BaseGeometry:
    """By a distance in the plane's units. The result always has an area."""
    result = (
        plane.shape_backward(plane.shape_forward(shape).buffer(buffer, 32)) if buffer else shape
    )
    if result.area > 0:
        return result
    if shape.area > 0:
        raise InputError(
            tr("A BUFFER of {buffer:g} leaves nothing of the polygon. Use a smaller one.").format(
                buffer=buffer
            )
        )
    raise InputError(
        tr(
            "The samples lie on a line, so their hull has no area. Set BUFFER to the distance "
            "that the map should reach to each side, for example {example:.2g}."
        ).format(example=plane.shape_forward(shape).length / 10)
    )
