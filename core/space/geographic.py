"""What the spaces of layers in degrees share: an ellipsoid, a centre, and longitudes that wrap."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..base.arrays import Floats
from .space import Space

RADIUS, ECCENTRICITY = 6378137.0, 0.08181919084262149  # of WGS 84


@dataclass(frozen=True)
class Geographic(Space):
    """Geographic is the base of the spaces of layers in degrees, with a centre and an ellipsoid.

    It is written in numpy, since threads and other machines call it, where QGIS is not at hand.
    """

    in_degrees: ClassVar[bool] = True
    longitude: float = 0.0
    latitude: float = 0.0
    radius: float = RADIUS
    eccentricity: float = ECCENTRICITY

    @property
    def west_edge(self) -> float:
        """The longitude from which all longitudes are written, up to 360° further east."""
        return self.longitude - 180

    def unwrapped(self, points: Floats) -> Floats:
        """Return the points with their longitudes within 360° east of `west_edge`."""
        turns = np.round((self.west_edge + 180 - points[:, 0]) / 360)
        return np.c_[points[:, 0] + 360 * turns, points[:, 1]]

    def cell_size(self, width: float, height: float) -> tuple[float, float]:
        """Return the width and the height in metres of a cell at the centre of the data."""
        steps = np.array([[-width, 0], [width, 0], [0, -height], [0, height]]) / 2
        west, east, south, north = self.to_places(np.add(steps, [self.longitude, self.latitude]))
        return math.dist(west, east), math.dist(south, north)

    def cell_areas(self, centres: Floats, width: float, height: float) -> Floats:
        """Return the areas of cells on the ellipsoid itself, in square metres."""
        latitude, squared = np.radians(centres[:, 1]), self.eccentricity**2
        scale = (1 - squared) * np.cos(latitude) / (1 - squared * np.sin(latitude) ** 2) ** 2
        return self.radius**2 * scale * math.radians(width) * math.radians(height)


def longitude_span(longitudes: Floats) -> tuple[float, float]:
    """Return the middle and the width of the shortest arc over the longitudes. It may span ±180."""
    turn = np.unique(longitudes % 360)
    gaps = np.diff(np.r_[turn, turn[0] + 360])
    middle = turn[gaps.argmax()] + gaps.max() / 2 + 180
    # That meridian can be written in many ways, 360° apart. Take the one nearest the layer's own
    # longitudes.
    middle += 360 * round((np.sort(longitudes)[len(longitudes) // 2] - middle) / 360)
    return float(middle), float(360 - gaps.max())
