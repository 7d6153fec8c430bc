"""An ellipsoid, and the change of coordinates that turns it into the unit sphere."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..base.caching import cached
from ..base.numbers import readable


@dataclass(frozen=True)
class Ellipsoid:
    """An Ellipsoid is given by its semi-axes and angles in degrees. A map uses its level section.

    The major axis points along the azimuth, clockwise from north, and down by the dip. The roll
    turns the other two around it.
    """

    major: float = 1.0
    minor: float = 1.0
    vertical: float = 1.0
    azimuth: float = 0.0
    dip: float = 0.0
    roll: float = 0.0

    @classmethod
    def of_metric(cls, metric: Floats) -> Ellipsoid:
        """Return the ellipsoid hᵀ metric h = 1, with its axes from the longest down."""
        squares, vectors = np.linalg.eigh(metric)
        major, minor, *vertical = (squares**-0.5).tolist()
        if not vertical:
            return cls(major, minor, major, math.degrees(math.atan2(*vectors[:, 0])) % 180)
        azimuth, dip = angles_of(vectors[:, 0])
        _, level, upright = cls(azimuth=azimuth, dip=dip).axes @ vectors[:, 1]
        roll = (math.degrees(math.atan2(upright, level)) + 90) % 180 - 90
        return cls(major, minor, vertical[0], azimuth, dip, roll)

    @property
    def lengths(self) -> tuple[float, float, float]:
        """The major, minor and vertical semi-axes."""
        return self.major, self.minor, self.vertical

    @cached
    def axes(self) -> Floats:
        """The unit vectors of the three axes, each a row of east, north and up."""
        azimuth, dip, roll = map(math.radians, (self.azimuth, self.dip, self.roll))
        east, north = math.sin(azimuth), math.cos(azimuth)
        major = np.array([east * math.cos(dip), north * math.cos(dip), -math.sin(dip)])
        level = np.array([-north, east, 0])
        upright = np.array([east * math.sin(dip), north * math.sin(dip), math.cos(dip)])
        cosine, sine = math.cos(roll), math.sin(roll)
        return np.array([major, level * cosine + upright * sine, upright * cosine - level * sine])

    def to_unit(self, points: Floats) -> Floats:
        """Return points (coordinates first) along its axes, in units of their lengths.

        An infinite axis gives 0. Coordinates beyond the third are in units of the third axis.
        """
        rows = self.axes[:, : len(points)] / [[self.major], [-self.minor], [self.vertical]]
        rows = rows if rows[2].any() or len(points) > 2 else rows[:2]
        turned = [sum(part * axis for part, axis in zip(row, points)) for row in rows]
        return np.stack([*turned, *(axis / self.vertical for axis in points[3:])])

    def proportions(self) -> Ellipsoid:
        """Return its shape with a longest axis of 1, and none under a thousandth of that."""
        finite = [min(each, 1000 * min(self.lengths)) for each in self.lengths]
        major, minor, vertical = (each / max(finite) for each in finite)
        return Ellipsoid(major, minor, vertical, self.azimuth, self.dip, self.roll)

    def __str__(self) -> str:
        angles = ", ".join(f"{each:.0f}°" for each in (self.azimuth, self.dip, self.roll))
        return f"{' : '.join(map(readable, self.lengths))} ({angles})"


def in_units_of(shape: Ellipsoid | None, *points: Floats) -> tuple[Floats, ...]:
    """Return each array of points in the ellipsoid's units, or unchanged if there is none."""
    return tuple(map(shape.to_unit, points)) if shape else points


def unit_vector(azimuth: float, dip: float = 0.0) -> Floats:
    """Return the east, north and up of the direction with this azimuth and dip, in degrees."""
    return Ellipsoid(azimuth=azimuth, dip=dip).axes[0]


def angles_of(vector: Floats) -> tuple[float, float]:
    """Return the azimuth and the dip of a line, towards its lower end."""
    east, north, up = vector * (-1 if vector[2] > 0 else 1)
    dip = math.degrees(math.atan2(abs(up), math.hypot(east, north)))
    return math.degrees(math.atan2(east, north)) % 360, dip
