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
    """Worker threads and other machines call it, so it holds nothing but numbers."""

    in_degrees: ClassVar[bool] = False  # whether its points are longitudes and latitudes
    dimensions: ClassVar[int] = 2  # of its places
    is_flat: ClassVar[bool] = True  # whether its shapes can be drawn among its places
    has_depth: ClassVar[bool] = False  # whether its points have an elevation too

    @property
    def has_azimuths(self) -> bool:
        """Whether the first two axes point east and north, more or less, at all the samples."""
        return True

    @abstractmethod
    def to_places(self, points: Floats) -> Floats: ...

    @abstractmethod
    def to_points(self, places: Floats) -> Floats: ...

    @abstractmethod
    def cell_size(self, width: float, height: float) -> tuple[float, float]:
        """The sides of a raster's cell, as distances."""

    @abstractmethod
    def cell_areas(self, centres: Floats, width: float, height: float) -> Floats: ...

    def unwrapped(self, points: Floats) -> Floats:
        """The same points, written so that neighbours have neighbouring coordinates."""
        return points

    def onto(self, places: Floats) -> Floats:
        """The nearest true places, for coordinates such as a mean of some."""
        return places

    def level(self, starts: Floats, steps: Floats) -> Floats:
        """Steps between places as they are seen on a map. Coordinates are on the first axis."""
        return steps

    def cell_block(self, width: float, height: float, divisions: int | tuple[int, ...]) -> Block:
        """For a raster's cells."""
        return Block(self.cell_size(width, height), divisions)

    def convex_hull(self, points: Floats) -> BaseGeometry:
        return convex_hull(self.unwrapped(points))

    def concave_hull(self, points: Floats, longest_edge: float | None) -> BaseGeometry:
        return self.shape_to_points(concave_hull(self.to_places(points), longest_edge))

    def buffered(self, shape: BaseGeometry, distance: float) -> BaseGeometry:
        return self.shape_to_points(self.shape_to_places(shape).buffer(distance, 32))

    def area(self, shape: BaseGeometry) -> float:
        return self.shape_to_places(shape).area

    def shape_to_places(self, shape: BaseGeometry) -> BaseGeometry:
        return moved(shape, self.to_places)

    def shape_to_points(self, shape: BaseGeometry) -> BaseGeometry:
        return moved(shape, self.to_points)


@dataclass(frozen=True)
class Plane(Space):
    """A projected CRS, or none: points are their own places."""

    def to_places(self, points: Floats) -> Floats:
        return points

    def to_points(self, places: Floats) -> Floats:
        return places

    def cell_size(self, width: float, height: float) -> tuple[float, float]:
        return width, height

    def cell_areas(self, centres: Floats, width: float, height: float) -> Floats:
        return np.full(len(centres), width * height)


@dataclass(frozen=True)
class Volume(Plane):
    """The same with an elevation, in the same unit. Its shapes and areas are those of a plan."""

    dimensions: ClassVar[int] = 3
    has_depth: ClassVar[bool] = True

    def convex_hull(self, points: Floats) -> BaseGeometry:
        return convex_hull(points[:, :2])

    def concave_hull(self, points: Floats, longest_edge: float | None) -> BaseGeometry:
        return concave_hull(np.unique(points[:, :2], axis=0), longest_edge)
