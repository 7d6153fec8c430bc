"""The clipping polygon: a hull of the samples or the user's own, grown by a buffer."""

from __future__ import annotations

import math
from enum import IntEnum

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Floats
from ..base.messages import InputError, tr
from .space import Space


class Clip(IntEnum):
    """A Clip is the kind of outline around the samples that a map is clipped to."""

    CONVEX_HULL = 0
    NONE = 1  # the polygon is the samples' bounding box, and only sets the default extent
    CONCAVE_HULL = 2


def outline(
    points: Floats, space: Space, clip: Clip, longest_edge: float | None = None
) -> BaseGeometry:
    """Return the hull or the bounding box of points, in the layer's coordinates.

    It is a line if the points lie on one.
    """
    if clip is Clip.CONCAVE_HULL:
        return space.concave_hull(points, longest_edge)
    hull = space.convex_hull(points)
    return box(*hull.bounds).convex_hull if clip is Clip.NONE else hull


def grown(shape: BaseGeometry, space: Space, buffer: float) -> BaseGeometry:
    """Buffer a shape by a distance in the space's units, and refuse a result without area."""
    result = space.buffered(shape, buffer) if buffer else shape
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
        ).format(example=math.dist(*space.to_places(np.array(shape.bounds).reshape(2, 2))) / 10)
    )
