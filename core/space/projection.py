"""The space of a layer in degrees: a projection centred on its data."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import Floats
from .space import Space

_RADIUS, _ECCENTRICITY = 6378137.0, 0.08181919084262149  # of WGS 84


@dataclass(frozen=True)
class LocalProjection(Space):
    """Longitude and latitude to metres, by the oblique stereographic projection.

    It is conformal, so azimuths and anisotropy keep their meaning. It is written in numpy
    because worker threads and other machines call it, where QGIS's own is not at hand.
    """

    in_degrees: ClassVar[bool] = True

    longitude: float = 0.0
    latitude: float = 0.0
    radius: float = _RADIUS
    eccentricity: float = _ECCENTRICITY

    @classmethod
    def centred_on(
        cls, points: Floats, radius: float = _RADIUS, eccentricity: float = _ECCENTRICITY
    ) -> LocalProjection:
        """Longitudes are centred opposite their widest gap, which may span the antimeridian."""
        turn = np.unique(points[:, 0] % 360)
        gaps = np.diff(np.r_[turn, turn[0] + 360])
        longitude = turn[gaps.argmax()] + gaps.max() / 2 + 180
        # Of the names for that meridian, the one nearest the layer's own.
        longitude += 360 * round((np.sort(points[:, 0])[len(points) // 2] - longitude) / 360)
        latitude = (points[:, 1].min() + points[:, 1].max()) / 2
        return cls(float(longitude), float(latitude), radius, eccentricity)

    def to_places(self, points: Floats) -> Floats:
        east = np.radians(points[:, 0] - self.longitude)
        north, centre = self._conformal(np.radians(points[:, 1])), self._centre
        across = np.cos(north) * np.cos(east)
        cosine = math.sin(centre) * np.sin(north) + math.cos(centre) * across
        scale = self._diameter / np.maximum(1 + cosine, 1e-9)
        y = math.cos(centre) * np.sin(north) - math.sin(centre) * across
        return np.stack([scale * np.cos(north) * np.sin(east), scale * y], axis=-1)

    def to_points(self, places: Floats) -> Floats:
        (x, y), centre = places.T / self._diameter, self._centre
        cosine, sine = (1 - x * x - y * y) / (1 + x * x + y * y), 2 / (1 + x * x + y * y)
        up = cosine * math.sin(centre) + y * sine * math.cos(centre)
        across = cosine * math.cos(centre) - y * sine * math.sin(centre)
        latitude = conformal = np.arctan2(up, np.hypot(x * sine, across))
        for _ in range(7):  # each pass gains two digits
            latitude = latitude + conformal - self._conformal(latitude)
        longitude = self.longitude + np.degrees(np.arctan2(x * sine, across))
        return np.stack([longitude, np.degrees(latitude)], axis=-1)

    def unwrapped(self, points: Floats) -> Floats:
        turns = np.round((self.longitude - points[:, 0]) / 360)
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

    def distortion(self, places: Floats) -> float:
        """By what share distances are too long at the farthest of these places."""
        return float((places**2).sum(axis=1).max()) / self._diameter**2

    def _conformal(self, latitude: Floats) -> Floats:
        squeeze = self.eccentricity * np.arctanh(self.eccentricity * np.sin(latitude))
        return np.arctan(np.sinh(np.arcsinh(np.tan(latitude)) - squeeze))

    @property
    def _centre(self) -> float:
        return float(self._conformal(np.radians(np.clip(self.latitude, -89.999, 89.999))))

    @property
    def _diameter(self) -> float:
        """Of the sphere that makes the scale 1 at the centre."""
        latitude = math.radians(np.clip(self.latitude, -89.999, 89.999))
        normal = self.radius / math.sqrt(1 - (self.eccentricity * math.sin(latitude)) ** 2)
        return 2 * normal * math.cos(latitude) / math.cos(self._centre)
