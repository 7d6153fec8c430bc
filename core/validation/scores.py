"""How good estimates and their stated uncertainty turned out to be."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import InputError, tr
from ..estimators.base import INTERVAL, INTERVALS
from ..samples.kinds import FULL_TURN, bearing, components, shortest_turn

_SUSPECT = 5  # standard errors


class Errors(NamedTuple):
    """NaN marks a sample that couldn't be estimated, which no score counts."""

    observed: Floats
    estimate: Floats
    variance: Floats
    ends: Floats | None = None  # (INTERVAL_ENDS, samples); without them the error is Gaussian
    is_circular: bool = False

    def as_directions(self) -> Errors:
        """Written around their mean, and each estimate the short way round from its sample."""
        mean = bearing(*components(self.observed).mean(axis=1))
        observed = mean + shortest_turn(self.observed - mean)
        estimate = observed - shortest_turn(self.observed - self.estimate)
        return Errors(observed, estimate, self.variance, None, True)

    def as_given(self, value: float) -> float:
        return value % FULL_TURN if self.is_circular else value

    def take(self, which: Ints | Bools) -> Errors:
        ends = None if self.ends is None else self.ends[:, which]
        return Errors(
            self.observed[which], self.estimate[which], self.variance[which], ends, self.is_circular
        )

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
    def rmse_of_the_mean(self) -> float:
        """If each sample were estimated by the mean of the others."""
        observed = self.observed[np.isfinite(self.estimate)]
        return float(observed.std()) * len(observed) / (len(observed) - 1)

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
        """The share of the samples within their interval of this level, one of `INTERVALS`."""
        return known_mean(self.is_within(level))

    def coverage_by_thirds(self) -> list[float]:
        """Of the low, middle and high estimates. Skewed data hide a bad cover in a good mean."""
        order = np.argsort(self.estimate, kind="stable")[: self.count_]
        return [known_mean(self.is_within(INTERVAL)[third]) for third in np.array_split(order, 3)]

    def suspects(self) -> Ints:
        """The samples that lie far beyond even their widest interval, the farthest first."""
        sizes = np.nan_to_num(np.abs(self.standardised))
        found = np.flatnonzero((self.is_within(INTERVALS[-1]) == 0) & (sizes > _SUSPECT))
        return found[np.argsort(-sizes[found], kind="stable")]

    def is_within(self, level: float) -> Floats:
        """1 or 0 for each sample, and NaN where it has no interval."""
        sizes = np.abs(self.standardised)
        if self.ends is None:
            return np.where(np.isnan(sizes), np.nan, sizes <= ndtri((1 + level) / 2))
        low, high = self.ends.reshape(len(INTERVALS), 2, -1)[INTERVALS.index(level)]
        return np.where(np.isnan(low), np.nan, (low <= self.observed) & (self.observed <= high))


def brier_scores(chances: Floats, cutoffs: ArrayLike, observed: Floats) -> list[float]:
    """For chances (cutoffs, samples) of reaching each cutoff. 0 is perfect, 0.25 a coin."""
    return [known_mean(row) for row in (chances - np.less_equal.outer(cutoffs, observed)) ** 2]


def require_estimates(estimates: Floats) -> None:
    """Of held-out samples, enough to learn from or to score."""
    if np.isfinite(estimates).sum() < 2:
        raise InputError(
            tr("Too few samples could be estimated. Raise RADIUS, or lower MIN_POINTS.")
        )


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
    shared = [each.take(known) for each in candidates]
    order = sorted(range(len(shared)), key=lambda position: shared[position].rmse)
    ranked = []
    for position in order:
        gaps = shared[position].residuals ** 2 - shared[order[0]].residuals ** 2
        noise = 2 * gaps.std(ddof=1) / math.sqrt(len(gaps))
        ranked.append(Ranked(position, shared[position], bool(gaps.mean() <= noise)))
    return ranked
