"""Statistics of directions in degrees, for which 350 and 10 lie close together.

The formulas are those of Fisher's Statistical Analysis of Circular Data.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.special import ndtr, ndtri

from ..base.arrays import Bools, Floats
from .inference import MeanTest, effective_count
from .kinds import FULL_TURN, bearing, components, shortest_turn
from .statistics import Summary

_CANCELLED = 1e-9  # a resultant length that only rounding leaves


class Resultant(NamedTuple):
    """A Resultant is the weighted mean of the unit vectors that point in some directions."""

    direction: float  # the mean direction; NaN if the vectors cancel
    length: float  # R: 1 if all agree, and 0 if they cancel

    @classmethod
    def of(cls, degrees: Floats, weights: Floats | None = None) -> Resultant:
        """Return the resultant of these directions."""
        sine, cosine = np.average(components(degrees), axis=1, weights=weights)
        length = min(math.hypot(sine, cosine), 1.0)
        if length < _CANCELLED:
            return cls(math.nan, 0.0)
        return cls(float(bearing(sine, cosine)), length)

    @property
    def deviation(self) -> float:
        """Return the circular standard deviation √(−2 ln R) in degrees, or NaN if R is 0."""
        return math.degrees(math.sqrt(abs(2 * math.log(self.length)))) if self.length else math.nan

    def turns(self, degrees: Floats) -> Floats:
        """Return the angle from the mean to each direction, clockwise, from −180 to 180.

        Without a mean, they are measured from south, so that they keep the order from 0 to 360.
        """
        return shortest_turn(degrees - self._centre)

    def summary(self, degrees: Floats, weights: Floats) -> Summary:
        """Return the statistics of the directions, on the circle cut opposite to their mean.

        The minimum is thus the farthest anticlockwise of the mean, and may be the larger number.
        The variance is the square of the circular standard deviation.
        """
        count, *ranked = Summary.of(self.turns(degrees), weights)[:6]
        low, lower, median, upper, high = bearing(
            *components(np.add(ranked, self._centre))
        ).tolist()
        moments = self.direction, self.deviation**2, math.nan
        return Summary(int(count), low, lower, median, upper, high, *moments)

    def outliers(self, degrees: Floats, weights: Floats) -> Bools:
        """Return which directions turn from the mean by more than Tukey's fences allow."""
        turns = self.turns(degrees)
        return Summary.of(turns, weights).outliers(turns)

    def test(
        self, degrees: Floats, weights: Floats, confidence: float, supposed: float | None
    ) -> MeanTest:
        """Return the interval of the mean direction, clockwise, and the p-value of a supposed one.

        The sine of the mean's error is about normal, with the variance mean(sin² turn) / (n R²).
        Directions that scatter too widely for their number have no interval.
        """
        freedom = effective_count(weights) - 1
        spread = float(np.average(components(self.turns(degrees))[0] ** 2, weights=weights))
        if not (self.length and freedom > 0 and np.ptp(degrees)):
            return MeanTest(math.nan, math.nan, math.nan)
        error = max(math.sqrt(spread / freedom) / self.length, 1e-150)
        reach = error * ndtri((1 + confidence) / 2)
        half = math.degrees(math.asin(reach)) if reach < 1 else math.nan
        turn = (
            math.nan
            if supposed is None
            else abs(shortest_turn(np.array(supposed - self.direction)))
        )
        score = np.sin(np.radians(np.minimum(turn, 90))) / error
        low, high = (self.direction - half) % FULL_TURN, (self.direction + half) % FULL_TURN
        return MeanTest(low, high, float(2 * ndtr(-score)))

    @property
    def _centre(self) -> float:
        return self.direction if self.length else FULL_TURN / 2
