"""The clipping polygon: a hull of the samples or the user's own, grown by a buffer."""

from __future__ import annotations

from enum import IntEnum

from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..arrays import Floats
from ..messages import InputError, tr
from .hull import concave_hull, convex_hull
from .space import Space


class Clip(IntEnum):
    CONVEX_HULL = 0
    NONE = 1  # the polygon is the samples' bounding box, and only sets the default extent
    CONCAVE_HULL = 2


def outline(
    points: Floats, space: Space, clip: Clip, longest_edge: float | None = None
) -> BaseGeometry:
    """Around points in the layer's coordinates, and in those. It may be a line."""
    points = space.unwrapped(points)
    if clip is Clip.CONCAVE_HULL:
        return space.shape_to_points(concave_hull(space.to_places(points), longest_edge))
    hull = convex_hull(points)
    return box(*hull.bounds).convex_hull if clip is Clip.NONE else hull


def grown(shape: BaseGeometry, space: Space, buffer: float) -> BaseGeometry:
    """By a distance in the space's units. The result always has an area."""
    result = (
        space.shape_to_points(space.shape_to_places(shape).buffer(buffer, 32)) if buffer else shape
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
        ).format(example=space.shape_to_places(shape).length / 10)
    )
