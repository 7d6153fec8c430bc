"""The change of coordinates that turns an ellipse into the unit circle."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Floats


def to_unit_circle(points: Floats, major: float, minor: float, azimuth: float) -> Floats:
    """Coordinates (first axis) along and across the azimuth, in units of the semi-axes.

    The azimuth is in degrees clockwise from north. An infinite axis collapses to 0. A third
    coordinate, as on the sphere, is in units of the two axes' geometric mean.
    """
    sine, cosine = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    east, north, *others = points
    along, across = (east * sine + north * cosine) / major, (east * cosine - north * sine) / minor
    return np.stack([along, across, *(axis / math.sqrt(major * minor) for axis in others)])
