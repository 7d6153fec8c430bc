"""The global estimate of a deposit, summed over its blocks a window at a time."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats


@dataclass(frozen=True)
class Dispersion:
    """A Dispersion holds the size, mean grade and variances of some blocks. Two can be added.

    Blocks count by their size. The variances are those of the grades, not of the mean's error.
    """

    size: float = 0.0
    mean: float = math.nan
    within: float = math.nan  # the mean of the blocks' interpolation variances
    between: float = math.nan

    @classmethod
    def of(cls, means: Floats, variances: Floats, sizes: Floats) -> Dispersion:
        """Summarise blocks from their estimates, interpolation variances and sizes."""
        if not sizes.sum():
            return cls()
        mean, within = (float(np.average(each, weights=sizes)) for each in (means, variances))
        between = float(np.average((means - mean) ** 2, weights=sizes))
        return cls(float(sizes.sum()), mean, within, between)

    def __add__(self, other: Dispersion) -> Dispersion:
        if not (self.size and other.size):
            return self if self.size else other
        size, gap = self.size + other.size, other.mean - self.mean
        own, its = self.size / size, other.size / size
        between = own * self.between + its * other.between + own * its * gap**2
        return Dispersion(
            size, self.mean + its * gap, own * self.within + its * other.within, between
        )

    @property
    def quantity(self) -> float:
        """The total size times the mean grade."""
        return self.size * self.mean if self.size else 0.0

    @property
    def variance(self) -> float:
        """The global variance: that within the blocks plus that between them."""
        return self.within + self.between
