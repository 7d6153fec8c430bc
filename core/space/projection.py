"""The space of a small area in degrees: a projection centred on its data."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from .geographic import ECCENTRICITY, RADIUS, Geographic, longitude_span


@dataclass(frozen=True)
class LocalProjection(Geographic):
    """A LocalProjection is an oblique stereographic projection from degrees to metres.

    It is conformal, so azimuths and anisotropy keep their meaning.
    """

    @classmethod
    def centred_on(
        cls, points: Floats, radius: float = RADIUS, eccentricity: float = ECCENTRICITY
    ) -> LocalProjection:
        """Return the projection centred on the middle of the points' extent."""
        latitude = (points[:, 1].min() + points[:, 1].max()) / 2
        return cls(longitude_span(points[:, 0])[0], float(latitude), radius, eccentricity)

    def to_places(self, points: Floats) -> Floats:
        """Project longitudes and latitudes to metres east and north of the centre."""
        east = np.radians(points[:, 0] - self.longitude)
        north, centre = self._conformal(np.radians(points[:, 1])), self._centre
        across = np.cos(north) * np.cos(east)
        cosine = math.sin(centre) * np.sin(north) + math.cos(centre) * across
        scale = self._diameter / np.maximum(1 + cosine, 1e-9)
        y = math.cos(centre) * np.sin(north) - math.sin(centre) * across
        return np.stack([scale * np.cos(north) * np.sin(east), scale * y], axis=-1)

    def to_points(self, places: Floats) -> Floats:
        """Turn projected metres back into longitudes and latitudes."""
        (x, y), centre = places.T / self._diameter, self._centre
        cosine, sine = (1 - x * x - y * y) / (1 + x * x + y * y), 2 / (1 + x * x + y * y)
        up = cosine * math.sin(centre) + y * sine * math.cos(centre)
        across = cosine * math.cos(centre) - y * sine * math.sin(centre)
        latitude = conformal = np.arctan2(up, np.hypot(x * sine, across))
        for _ in range(7):  # each pass gains two digits
            latitude = latitude + conformal - self._conformal(latitude)
        longitude = self.longitude + np.degrees(np.arctan2(x * sine, across))
        return np.stack([longitude, np.degrees(latitude)], axis=-1)

    def distortion(self, places: Floats) -> float:
        """Return the share by which distances are too long at the farthest of these places."""
        return float((places**2).sum(axis=1).max()) / self._diameter**2

    def _conformal(self, latitude: Floats) -> Floats:
        squeeze = self.eccentricity * np.arctanh(self.eccentricity * np.sin(latitude))
        return np.arctan(np.sinh(np.arcsinh(np.tan(latitude)) - squeeze))

    @property
    def _centre(self) -> float:
        return float(self._conformal(np.radians(np.clip(self.latitude, -89.999, 89.999))))

    @property
    def _diameter(self) -> float:
        """The diameter of the sphere that makes the scale 1 at the centre."""
        latitude = math.radians(np.clip(self.latitude, -89.999, 89.999))
        normal = self.radius / math.sqrt(1 - (self.eccentricity * math.sin(latitude)) ** 2)
        return 2 * normal * math.cos(latitude) / math.cos(self._centre)
