"""Polygons on the globe, written in longitudes and latitudes as a GIS wants them.

A *direction* is a unit vector from the globe's centre. They come as arrays of shape (count, 3).
"""

from __future__ import annotations

import math

import numpy as np
from shapely.affinity import translate
from shapely.geometry import Polygon, box
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Floats
from .shapes import covered_area, densified, edges, union

_STEP = 0.5  # degrees between the corners that stand for a curve
_HALF_TURN = np.linspace(0, math.pi, 33)[:, None]


def to_directions(points: Floats) -> Floats:
    """Turn longitudes and latitudes (count, 2), in degrees, into directions."""
    longitude, latitude = np.radians(points.T)
    across = np.cos(latitude)
    return np.c_[across * np.cos(longitude), across * np.sin(longitude), np.sin(latitude)]


def to_degrees(directions: Floats) -> Floats:
    """Turn directions, of any length, into longitudes and latitudes (count, 2)."""
    x, y, z = directions.T
    return np.degrees(np.c_[np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])


def local_axes(points: Floats) -> Floats:
    """Return the directions of east, north and up at each point, as (3, points, 3)."""
    east = to_directions(np.c_[points[:, 0] + 90, np.zeros(len(points))])
    up = to_directions(points)
    return np.array([east, np.cross(up, east), up])


def smallest_cap(directions: Floats) -> tuple[Floats, float]:
    """Return the centre and the radius, in degrees, of about the smallest circle around them all.

    That centre lies towards the point of their convex hull that is nearest to the globe's.
    """
    nearest = (directions.min(axis=0) + directions.max(axis=0)) / 2
    for step in range(200):
        nearest += (directions[np.argmin(directions @ nearest)] - nearest) * 2 / (step + 2)
    centre = to_degrees(nearest[None]).round(4)
    lowest = (directions @ to_directions(centre)[0]).min()
    return centre[0], math.degrees(math.acos(np.clip(lowest, -1, 1)))


def along_great_circles(corners: Floats) -> Floats:
    """Return a dense path through these directions, as points whose longitudes never jump."""
    for _ in range(12):  # near a pole the longitude turns fast, so halve the steps until it doesn't
        points = to_degrees(corners)
        points[:, 0] = np.degrees(np.unwrap(np.radians(points[:, 0])))
        long = np.flatnonzero(np.abs(np.diff(points, axis=0)).max(axis=1) > _STEP)
        middles = corners[long] + corners[long + 1]
        middles /= np.linalg.norm(middles, axis=1, keepdims=True)
        corners = np.insert(corners, long + 1, middles, axis=0)
    return points


def enclosed(ring: Floats, west: float) -> BaseGeometry:
    """Return the polygon inside a ring of directions within a hemisphere. It may hold a pole."""
    points = along_great_circles(ring)
    if abs(points[-1, 0] - points[0, 0]) > 180:
        pole = math.copysign(90, np.average(points[1:, 1], weights=np.diff(points[:, 0])))
        points[-1] = points[0, 0] + math.copysign(360, points[-1, 0] - points[0, 0]), points[0, 1]
        points = np.vstack([points, [points[-1, 0], pole], [points[0, 0], pole]])
    return wrapped(covered_area(Polygon(points.round(9))), west)


def wrapped(polygon: BaseGeometry, west: float) -> BaseGeometry:
    """Return a polygon with longitudes from `west` to 360° further east, cut there if need be."""
    if polygon.is_empty:
        return polygon
    low, high = (math.floor((side - west) / 360) for side in polygon.bounds[::2])
    turned = [translate(polygon, -360 * turn) for turn in range(low, high + 1)]
    if len(turned) == 1:
        return turned[0]
    # The tiny buffer closes the crack that rounding leaves where two turns meet.
    whole = union([each.buffer(1e-8, 1) for each in turned])
    return covered_area(whole.intersection(box(west, -90, west + 360, 90)))


def buffered(shape: BaseGeometry, angle: float, west: float) -> BaseGeometry:
    """Grow a shape on the globe by an angle in radians, or shrink it by an angle below 0."""
    reach = min(abs(angle), 1.5)
    simple = shape.simplify(math.degrees(reach) / 100)
    sides = edges(densified(simple if shape.area else simple.buffer(1e-6, 1), 4 * _STEP))
    if shape.bounds[2] - shape.bounds[0] > 359.99:  # where it is cut open, it has no real edge
        sides = sides[(np.abs(sides[:, ::2] - west - 180) < 179.999).any(axis=1)]
    sides = sides[(np.abs(sides[:, 1::2]) < 89.9999).any(axis=1)]
    ends = zip(to_directions(sides[:, :2]), to_directions(sides[:, 2:]))
    rim = union([enclosed(_around(a, b, reach), west) for a, b in ends if (a != b).any()])
    inside = wrapped(shape, west) if shape.area else Polygon()
    return union([inside, rim]) if angle > 0 else inside.difference(rim)


def _around(start: Floats, end: Floats, angle: float) -> Floats:
    """Return the ring of directions that lies at this angle from a short segment."""
    left = np.cross(start, end - start)
    left /= np.linalg.norm(left)
    halves = [
        centre * math.cos(angle)
        + side
        * math.sin(angle)
        * (left * np.cos(_HALF_TURN) + np.cross(centre, left) * np.sin(_HALF_TURN))
        for centre, side in ((start, 1), (end, -1))
    ]
    return np.vstack([*halves, halves[0][:1]])
