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
    """It is written in numpy, since threads and other machines call it, where QGIS is not."""

    in_degrees: ClassVar[bool] = True
    longitude: float = 0.0
    latitude: float = 0.0
    radius: float = RADIUS
    eccentricity: float = ECCENTRICITY

    @property
    def west_edge(self) -> float:
        """Longitudes are written from here to 360° further east."""
        return self.longitude - 180

    def unwrapped(self, points: Floats) -> Floats:
        turns = np.round((self.west_edge + 180 - points[:, 0]) / 360)
        return np.c_[points[:, 0] + 360 * turns, points[:, 1]]

    def cell_size(self, width: float, height: float) -> tuple[float, float]:
        """At the centre of the data."""
        steps = np.array([[-width, 0], [width, 0], [0, -height], [0, height]]) / 2
        west, east, south, north = self.to_places(np.add(steps, [self.longitude, self.latitude]))
        return math.dist(west, east), math.dist(south, north)

    def cell_areas(self, centres: Floats, width: float, height: float) -> Floats:
        """On the ellipsoid itself."""
        latitude, squared = np.radians(centres[:, 1]), self.eccentricity**2
        scale = (1 - squared) * np.cos(latitude) / (1 - squared * np.sin(latitude) ** 2) ** 2
        return self.radius**2 * scale * math.radians(width) * math.radians(height)


def longitude_span(longitudes: Floats) -> tuple[float, float]:
    """The middle and the width of the shortest arc that holds them. It may span ±180."""
    turn = np.unique(longitudes % 360)
    gaps = np.diff(np.r_[turn, turn[0] + 360])
    middle = turn[gaps.argmax()] + gaps.max() / 2 + 180
    # Of the names for that meridian, the one nearest the layer's own.
    middle += 360 * round((np.sort(longitudes)[len(longitudes) // 2] - middle) / 360)
    return float(middle), float(360 - gaps.max())
