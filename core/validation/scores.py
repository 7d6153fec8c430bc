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
from ..samples.kinds import bearing, components, shortest_turn

_SUSPECT = 5  # standard errors


class Errors(NamedTuple):
    """Errors hold held-out samples beside their estimates and variances, and give the scores.

    NaN marks a sample that couldn't be estimated, which no score counts.
    """

    observed: Floats
    estimate: Floats
    variance: Floats
    ends: Floats | None = None  # (INTERVAL_ENDS, samples); without them the error is Gaussian
    is_circular: bool = False

    def as_directions(self) -> Errors:
        """Return these errors as angles, so that each residual is the short way round.

        The observed directions are written within 180° of their mean.
        """
        mean = bearing(*components(self.observed).mean(axis=1))
        observed = mean + shortest_turn(self.observed - mean)
        estimate = observed - shortest_turn(self.observed - self.estimate)
        return Errors(observed, estimate, self.variance, None, True)

    def take(self, which: Ints | Bools) -> Errors:
        """Return the errors of some of the samples."""
        ends = None if self.ends is None else self.ends[:, which]
        return Errors(
            self.observed[which], self.estimate[which], self.variance[which], ends, self.is_circular
        )

    @property
    def count_(self) -> int:
        """The number of samples that got an estimate."""
        return int(np.isfinite(self.estimate).sum())

    @property
    def residuals(self) -> Floats:
        """The observed values less the estimates, so above 0 where an estimate is too low."""
        return self.observed - self.estimate

    @property
    def standardised(self) -> Floats:
        """The residuals over their standard errors; NaN where the variance is not above 0."""
        return self.residuals / np.sqrt(np.where(self.variance > 0, self.variance, np.nan))

    @property
    def rmse(self) -> float:
        """The root mean squared error."""
        return math.sqrt(known_mean(self.residuals**2))

    @property
    def rmse_of_the_mean(self) -> float:
        """The RMSE that estimating each sample by the mean of the others would give."""
        observed = self.observed[np.isfinite(self.estimate)]
        return float(observed.std()) * len(observed) / (len(observed) - 1)

    @property
    def mae(self) -> float:
        """The mean absolute error."""
        return known_mean(np.abs(self.residuals))

    @property
    def bias(self) -> float:
        """The mean of the estimates less the observed values, so above 0 if they are too high."""
        return -known_mean(self.residuals)

    @property
    def msse(self) -> float:
        """The mean squared standardised error, which is near 1 if the variance is honest."""
        return known_mean(self.standardised**2)

    def coverage(self, level: float = INTERVAL) -> float:
        """Return the share of samples within their interval of a level, one of `INTERVALS`."""
        return known_mean(self.is_within(level))

    def coverage_by_thirds(self) -> list[float]:
        """Return the 90 % intervals' coverage among the low, middle and high estimates.

        With skewed data, a good overall coverage can hide a bad one in part of the range.
        """
        order = np.argsort(self.estimate, kind="stable")[: self.count_]
        return [known_mean(self.is_within(INTERVAL)[third]) for third in np.array_split(order, 3)]

    def is_within(self, level: float) -> Floats:
        """Return 1 for each sample within its interval, 0 if outside, and NaN if it has none."""
        sizes = np.abs(self.standardised)
        if self.ends is None:
            return np.where(np.isnan(sizes), np.nan, sizes <= ndtri((1 + level) / 2))
        low, high = self.ends.reshape(len(INTERVALS), 2, -1)[INTERVALS.index(level)]
        return np.where(np.isnan(low), np.nan, (low <= self.observed) & (self.observed <= high))


def brier_scores(chances: Floats, cutoffs: ArrayLike, observed: Floats) -> list[float]:
    """Return each cutoff's Brier score, for chances (cutoffs, samples) of reaching it.

    That is the mean of (chance − outcome)²: 0 is perfect, and 0.25 is as good as a coin.
    """
    return [known_mean(row) for row in (chances - np.less_equal.outer(cutoffs, observed)) ** 2]


def require_estimates(estimates: Floats) -> None:
    """Refuse to go on if fewer than two held-out samples got an estimate."""
    if np.isfinite(estimates).sum() < 2:
        raise InputError(
            tr("Too few samples could be estimated. Raise RADIUS, or lower MIN_POINTS.")
        )


def known_mean(values: Floats) -> float:
    """Return the mean of the values that are not NaN, or NaN if there are none."""
    known = values[~np.isnan(values)]
    return float(known.mean()) if len(known) else math.nan


class Ranked(NamedTuple):
    """A Ranked is one candidate's entry in a ranking by RMSE."""

    position: int  # among those that were compared
    errors: Errors
    is_within_noise: bool  # whether its gap to the best could be chance; true of the best itself


def rank(candidates: Sequence[Errors]) -> list[Ranked]:
    """Rank the candidates by RMSE, on the samples that all of them could estimate.

    A gap to the best is noise if the mean difference in squared error is under two of its standard
    errors.
    """
    known = np.isfinite([each.estimate for each in candidates]).all(axis=0)
    shared = [each.take(known) for each in candidates]
    order = sorted(range(len(shared)), key=lambda position: shared[position].rmse)
    ranked = []
    for position in order:
        gaps = shared[position].residuals ** 2 - shared[order[0]].residuals ** 2
        noise = 2 * gaps.std(ddof=1) / math.sqrt(len(gaps))
        ranked.append(Ranked(position, shared[position], bool(gaps.mean() <= noise)))
    return ranked
