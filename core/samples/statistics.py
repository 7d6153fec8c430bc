"""Descriptive statistics of weighted values."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..base.arrays import Bools, Floats


def plotting_positions(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Return the sorted values, and the share of the weight below each.

    With equal weights they run evenly from 0 to 1, which gives R's and numpy's default quantiles.
    """
    order = np.lexsort((weights, values))
    order = order[weights[order] > 0]
    middles = np.cumsum(weights[order]) - weights[order] / 2
    return values[order], (middles - middles[0]) / ((middles[-1] - middles[0]) or 1)


def quantiles(values: Floats, weights: Floats, levels: ArrayLike) -> Floats:
    """Return the weighted quantiles at these levels, from 0 to 1."""
    ordered, positions = plotting_positions(values, weights)
    return np.interp(np.atleast_1d(levels), positions, ordered)


class Summary(NamedTuple):
    """A Summary holds the usual statistics of weighted values.

    The variance divides by the total weight, not by n − 1. NaN marks what is undefined.
    """

    count_: int
    minimum: float
    lower_quartile: float
    median: float
    upper_quartile: float
    maximum: float
    mean: float
    variance: float
    skewness: float

    @classmethod
    def of(cls, values: Floats, weights: Floats) -> Summary:
        """Return the statistics of these values."""
        mean = float(np.average(values, weights=weights))
        variance, third = (float(np.average((values - mean) ** n, weights=weights)) for n in (2, 3))
        if not np.ptp(values):
            mean, variance = float(values[0]), 0.0
        lower, median, upper = map(float, quantiles(values, weights, [0.25, 0.5, 0.75]))
        skewness = third / variance**1.5 if variance else math.nan
        low, high = float(values.min()), float(values.max())
        return cls(len(values), low, lower, median, upper, high, mean, variance, skewness)

    @property
    def deviation(self) -> float:
        """Return the standard deviation."""
        return math.sqrt(self.variance)

    @property
    def variation(self) -> float:
        """Return the coefficient of variation, which is the standard deviation over the mean."""
        return self.deviation / self.mean if self.mean else math.nan

    @property
    def fences(self) -> tuple[float, float]:
        """Return Tukey's fences, one and a half interquartile ranges beyond the quartiles."""
        reach = 1.5 * (self.upper_quartile - self.lower_quartile)
        return self.lower_quartile - reach, self.upper_quartile + reach

    def outliers(self, values: Floats) -> Bools:
        """Return which values lie beyond the fences."""
        return (values < self.fences[0]) | (values > self.fences[1])


class Line(NamedTuple):
    """A Line is the least-squares regression of y on x."""

    slope: float
    intercept: float
    correlation: float

    @classmethod
    def through(cls, x: Floats, y: Floats, weights: Floats | None = None) -> Line:
        """Fit the line to these points. It is all NaN if x doesn't vary."""
        if len(x) < 2 or not np.ptp(x):
            return cls(math.nan, math.nan, math.nan)
        (xx, xy), (_, yy) = np.cov(x, y, aweights=weights, bias=True)
        intercept = np.average(y - xy / xx * x, weights=weights)
        correlation = xy / math.sqrt(xx * yy) if np.ptp(y) else math.nan
        return cls(float(xy / xx), float(intercept), float(correlation))
