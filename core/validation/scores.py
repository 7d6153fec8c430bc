"""How good estimates and their stated uncertainty turned out to be."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from ..arrays import Floats

INTERVAL = 0.9


class Errors(NamedTuple):
    """NaN marks a sample that couldn't be estimated, which no score counts."""

    observed: Floats
    estimate: Floats
    variance: Floats

    @property
    def count_(self) -> int:
        return int(np.isfinite(self.estimate).sum())

    @property
    def residuals(self) -> Floats:
        """Above 0 where the estimate is too low."""
        return self.observed - self.estimate

    @property
    def standardised(self) -> Floats:
        return self.residuals / np.sqrt(np.where(self.variance > 0, self.variance, np.nan))

    @property
    def rmse(self) -> float:
        return math.sqrt(known_mean(self.residuals**2))

    @property
    def mae(self) -> float:
        return known_mean(np.abs(self.residuals))

    @property
    def bias(self) -> float:
        """Above 0 if the estimates are too high."""
        return -known_mean(self.residuals)

    @property
    def msse(self) -> float:
        """The mean squared standardised error, which is near 1 if the variance is honest."""
        return known_mean(self.standardised**2)

    def coverage(self, level: float = INTERVAL) -> float:
        """The share of the samples within the Gaussian interval of this level."""
        sizes = np.abs(self.standardised)
        return known_mean(np.where(np.isnan(sizes), np.nan, sizes <= ndtri((1 + level) / 2)))


def brier_scores(chances: Floats, cutoffs: ArrayLike, observed: Floats) -> list[float]:
    """For chances (cutoffs, samples) of reaching each cutoff. 0 is perfect, 0.25 a coin."""
    return [known_mean(row) for row in (chances - np.less_equal.outer(cutoffs, observed)) ** 2]


def known_mean(values: Floats) -> float:
    known = values[~np.isnan(values)]
    return float(known.mean()) if len(known) else math.nan


class Ranked(NamedTuple):
    position: int  # among those that were compared
    errors: Errors
    is_within_noise: bool  # of the best, which is so itself


def rank(candidates: Sequence[Errors]) -> list[Ranked]:
    """By RMSE, on the samples that all could estimate. A gap is noise if the mean difference in
    squared error is under two of its standard errors."""
    known = np.isfinite([each.estimate for each in candidates]).all(axis=0)
    shared = [Errors(*(column[known] for column in each)) for each in candidates]
    order = sorted(range(len(shared)), key=lambda position: shared[position].rmse)
    ranked = []
    for position in order:
        gaps = shared[position].residuals ** 2 - shared[order[0]].residuals ** 2
        noise = 2 * gaps.std(ddof=1) / math.sqrt(len(gaps))
        ranked.append(Ranked(position, shared[position], bool(gaps.mean() <= noise)))
    return ranked
