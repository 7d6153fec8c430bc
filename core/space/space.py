"""Where distances are measured.

A *point* has the coordinates of the user's CRS. A *place* is the same spot in coordinates where
straight-line distance is true distance. Both come as arrays of shape (count, coordinates).
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Floats
from .block import Block
from .hull import concave_hull, convex_hull
from .shapes import moved


class Space(ABC):
    """A Space is the geometry in which distances, areas and hulls are measured.

    Worker threads and other machines call it, so it holds nothing but numbers.
    """

    in_degrees: ClassVar[bool] = False  # whether its points are longitudes and latitudes
    dimensions: ClassVar[int] = 2  # the number of coordinates of a place
    is_flat: ClassVar[bool] = True  # whether its shapes can be drawn among its places
    has_depth: ClassVar[bool] = False  # whether its points have an elevation too

    @property
    def has_azimuths(self) -> bool:
        """Whether the first two axes point east and north, more or less, at all the samples."""
        return True

    @property
    def plain(self) -> Space:
        """The space of the same ground without barriers or a centreline."""
        return self

    @property
    def is_smooth(self) -> bool:
        """Whether places change smoothly from cell to cell, as the quick solver needs them to."""
        return True

    @property
    def position_axes(self) -> int:
        """How many of a place's first coordinates say where it is, so that a trend follows them."""
        return self.dimensions

    @abstractmethod
    def to_places(self, points: Floats) -> Floats:
        """Turn points in the user's CRS into places."""

    @abstractmethod
    def to_points(self, places: Floats) -> Floats:
        """Turn places back into points in the user's CRS."""

    @abstractmethod
    def cell_size(self, width: float, height: float) -> tuple[float, float]:
        """Return the sides of a raster's cell as true distances."""

    @abstractmethod
    def cell_areas(self, centres: Floats, width: float, height: float) -> Floats:
        """Return the true area of each cell, given the centres as points."""

    def unwrapped(self, points: Floats) -> Floats:
        """Return the same points, written so that neighbours have neighbouring coordinates."""
        return points

    def onto(self, places: Floats) -> Floats:
        """Return the nearest true places to coordinates that may be off them, such as means."""
        return places

    def level(self, starts: Floats, steps: Floats) -> Floats:
        """Return steps between places as a map shows them. Coordinates are on the first axis."""
        return steps

    def cell_block(self, width: float, height: float, divisions: int | tuple[int, ...]) -> Block:
        """Return the block that is a raster's cell, cut into `divisions` each way."""
        return Block(self.cell_size(width, height), divisions)

    def convex_hull(self, points: Floats) -> BaseGeometry:
        """Return the convex hull of points, in the user's CRS."""
        return convex_hull(self.unwrapped(points))

    def concave_hull(self, points: Floats, longest_edge: float | None) -> BaseGeometry:
        """Return the concave hull of points in the user's CRS, with edges as true distances."""
        return self.shape_to_points(concave_hull(self.to_places(points), longest_edge))

    def buffered(self, shape: BaseGeometry, distance: float) -> BaseGeometry:
        """Grow a shape in the user's CRS by a true distance, or shrink it by one below 0."""
        return self.shape_to_points(self.shape_to_places(shape).buffer(distance, 32))

    def area(self, shape: BaseGeometry) -> float:
        """Return the true area of a shape in the user's CRS."""
        return self.shape_to_places(shape).area

    def shape_to_places(self, shape: BaseGeometry) -> BaseGeometry:
        """Return a shape with its corners turned from points into places."""
        return moved(shape, self.to_places)

    def shape_to_points(self, shape: BaseGeometry) -> BaseGeometry:
        """Return a shape with its corners turned from places into points."""
        return moved(shape, self.to_points)


@dataclass(frozen=True)
class Plane(Space):
    """A Plane is the space of a projected CRS, or of none, whose points are their own places."""

    def to_places(self, points: Floats) -> Floats:
        """Return the points unchanged."""
        return points

    def to_points(self, places: Floats) -> Floats:
        """Return the places unchanged."""
        return places

    def cell_size(self, width: float, height: float) -> tuple[float, float]:
        """Return the width and the height unchanged."""
        return width, height

    def cell_areas(self, centres: Floats, width: float, height: float) -> Floats:
        """Return width × height for every cell."""
        return np.full(len(centres), width * height)


@dataclass(frozen=True)
class Volume(Plane):
    """A Volume is a plane with an elevation in the same unit.

    Its shapes and areas are those of a plan.
    """

    dimensions: ClassVar[int] = 3
    has_depth: ClassVar[bool] = True

    def convex_hull(self, points: Floats) -> BaseGeometry:
        """Return the convex hull of the points as seen from above."""
        return convex_hull(points[:, :2])

    def concave_hull(self, points: Floats, longest_edge: float | None) -> BaseGeometry:
        """Return the concave hull of the points as seen from above."""
        return concave_hull(np.unique(points[:, :2], axis=0), longest_edge)
