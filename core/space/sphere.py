"""The space of a layer in degrees that no projection would keep true: the globe itself.

Distances are chords through it, so every model that is valid in three dimensions stays valid.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from shapely.geometry import LineString, box
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Floats
from ..base.messages import InputError, tr
from . import great_circles
from .block import Block, TurnedBlocks
from .geographic import ECCENTRICITY, RADIUS, Geographic, longitude_span
from .great_circles import local_axes, to_degrees, to_directions
from .hull import concave_hull, convex_hull
from .shapes import densified, moved

# How far from the centre, in degrees, its east and north still serve as axes, and how far a concave
# hull can reach.
_AZIMUTHS_REACH, _HULL_REACH = 50.0, 85.0
_LEAST_GAP = 60.0  # degrees. A narrower one, between longitudes or over a pole, is mapped across.


@dataclass(frozen=True)
class Sphere(Geographic):
    """A Sphere is the globe, whose places are metres east, north and up from the data's centre.

    The places lie on the ellipsoid.
    """

    dimensions: ClassVar[int] = 3
    is_flat: ClassVar[bool] = False
    reach: float = 180.0  # degrees from the centre to the farthest sample
    west: float = -180.0

    @classmethod
    def around(
        cls, points: Floats, radius: float = RADIUS, eccentricity: float = ECCENTRICITY
    ) -> Sphere:
        """Return the sphere centred on these points, with a seam of longitudes that suits them."""
        points = points[np.lexsort(points.T)]  # so that the order of the rows can't matter
        (longitude, latitude), reach = great_circles.smallest_cap(to_directions(points))
        middle, width = longitude_span(points[:, 0])
        goes_around = width > (180 if reach <= _AZIMUTHS_REACH else 360 - _LEAST_GAP)
        own_west = 0.0 if points[:, 0].max() > 180 and points[:, 0].min() >= 0 else -180.0
        west = own_west if goes_around else middle - 180
        if reach >= _HULL_REACH:
            longitude, latitude = west + 180, 0.0
        longitude = west + (longitude - west) % 360
        return cls(float(longitude), float(latitude), radius, eccentricity, reach, west)

    @property
    def west_edge(self) -> float:
        """The longitude of the seam, from which all longitudes are written eastwards."""
        return self.west

    @property
    def has_azimuths(self) -> bool:
        """Whether all samples lie within 50° of the centre, so that its east and north serve."""
        return self.reach <= _AZIMUTHS_REACH

    def to_places(self, points: Floats) -> Floats:
        """Turn longitudes and latitudes into places (count, 3) on the ellipsoid."""
        return (self._geocentric(points) - self._origin) @ self._axes.T

    def to_points(self, places: Floats) -> Floats:
        """Turn places (count, 3) back into longitudes and latitudes."""
        geocentric = places @ self._axes + self._origin
        geocentric[:, 2] /= 1 - self.eccentricity**2  # which turns it along the normal
        return self.unwrapped(to_degrees(geocentric))

    def onto(self, places: Floats) -> Floats:
        """Move coordinates that lie above or below the ellipsoid onto it."""
        return self.to_places(self.to_points(places))

    def level(self, starts: Floats, steps: Floats) -> Floats:
        """Return steps (3, pairs) as east and north (2, pairs), keeping their lengths.

        North is that at the centre, as a model has it. If the samples cover most of the globe, it
        is the true north at the middle of each step.
        """
        flat = steps[:2]
        if not self.has_azimuths:
            flat = np.einsum("adp,dp->ap", self.east_and_north(starts + steps / 2), steps)
        return flat * np.linalg.norm(steps, axis=0) / np.maximum(np.hypot(*flat), 1e-300)

    def east_and_north(self, places: Floats) -> Floats:
        """Return the unit vectors east and north (2, 3, places) at places (3, places)."""
        return np.moveaxis(local_axes(self.to_points(places.T))[:2] @ self._axes.T, -1, 1)

    def cell_block(self, width: float, height: float, divisions: int | tuple[int, ...]) -> Block:
        """Return a block that follows each cell's own axes, and narrows towards the poles."""
        metres = self.radius * math.radians(1)
        return _Cell((width * metres, height * metres), divisions, None, self)

    def convex_hull(self, points: Floats) -> BaseGeometry:
        """Return a hull of great circles, or for widely spread samples one drawn in degrees.

        Between samples that are very far apart, great circles would stray towards the poles.
        """
        if self.has_azimuths:
            return self._from_tangent_plane(convex_hull(self._to_tangent_plane(points)))
        if longitude_span(points[:, 0])[1] <= 360 - _LEAST_GAP:
            return convex_hull(self.unwrapped(points))
        south, north = (
            pole if abs(pole - edge) <= _LEAST_GAP / 2 else edge
            for pole, edge in ((-90, points[:, 1].min()), (90, points[:, 1].max()))
        )
        return box(self.west, south, self.west + 360, north)

    def concave_hull(self, points: Floats, longest_edge: float | None) -> BaseGeometry:
        """Return a concave hull of great circles. Samples 85° from the centre are refused."""
        if self.reach >= _HULL_REACH:
            raise InputError(
                tr(
                    "The samples cover more than half of the globe, so they have no concave hull. "
                    "Set CLIP to the convex hull, or give a MASK."
                )
            )
        edge = longest_edge and longest_edge / self.radius
        return self._from_tangent_plane(concave_hull(self._to_tangent_plane(points), edge))

    def buffered(self, shape: BaseGeometry, distance: float) -> BaseGeometry:
        """Grow a shape by a distance in metres along the globe, or shrink it by one below 0."""
        return great_circles.buffered(shape, distance / self.radius, self.west)

    def area(self, shape: BaseGeometry) -> float:
        """Return the area of a shape on the ellipsoid, in square metres."""
        latitudes = np.linspace(-90, 90, 3601)
        strips = self.cell_areas(np.c_[0 * latitudes, latitudes + 0.025][:-1], 1, 0.05)
        below = np.r_[0, np.cumsum(strips)]  # for one degree of longitude

        def to_equal_area(points: Floats) -> Floats:
            return np.c_[points[:, 0], np.interp(points[:, 1], latitudes, below)]

        return moved(densified(shape, 0.25), to_equal_area).area if shape.area else 0.0

    def _geocentric(self, points: Floats) -> Floats:
        up, squared = to_directions(points), self.eccentricity**2
        return up * [1, 1, 1 - squared] * self.radius / np.sqrt(1 - squared * up[:, 2:] ** 2)

    @cached_property
    def _origin(self) -> Floats:
        return self._geocentric(np.array([[self.longitude, self.latitude]]))

    @cached_property
    def _axes(self) -> Floats:
        return local_axes(np.array([[self.longitude, self.latitude]]))[:, 0]

    def _to_tangent_plane(self, points: Floats) -> Floats:
        """Project points gnomonically, which makes great circles straight."""
        turned = to_directions(points) @ self._axes.T
        return turned[:, :2] / turned[:, 2:]

    def _from_tangent_plane(self, hull: BaseGeometry) -> BaseGeometry:
        corners = np.array((hull.exterior if hull.area else hull).coords)
        directions = np.c_[corners, np.ones(len(corners))] @ self._axes
        directions /= np.linalg.norm(directions, axis=1, keepdims=True)
        if hull.area:
            return great_circles.enclosed(directions, self.west)
        return LineString(self.unwrapped(great_circles.along_great_circles(directions)))


@dataclass(frozen=True)
class _Cell(Block):
    """A _Cell is a raster's cell on the globe, as a block whose `sides` are the equator's."""

    sphere: Sphere = Sphere()

    def at(self, places: Floats) -> Block:
        """Return blocks turned to the east and north of each place, and narrowed by latitude."""
        flat = places.reshape(3, -1)
        east, north = self.sphere.east_and_north(flat)
        narrowing = np.cos(np.radians(self.sphere.to_points(flat.T)[:, 1]))
        axes = np.reshape([east * narrowing, north], (2, *places.shape))
        return TurnedBlocks(self.sides, self.divisions, None, axes)
