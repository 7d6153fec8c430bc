"""A distribution as a step function Z = φ(Y) of a normal Y, and its Hermite series."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr, ndtri

from ..base.arrays import Floats, Ints

DEFAULT_TERMS = 30


def hermite(y: Floats, count: int) -> Iterator[Floats]:
    """Yield the normalised Hermite polynomials η₀ … η_(count−1) at y.

    η_(k+1) = (y η_k − √k η_(k−1)) / √(k+1)
    """
    before, current = np.zeros_like(y), np.ones_like(y)
    for order in range(count):
        yield current
        before, current = current, (y * current - math.sqrt(order) * before) / math.sqrt(order + 1)


def density(y: Floats) -> Floats:
    """Return the standard normal density g(y)."""
    return np.exp(-y * y / 2) / math.sqrt(2 * math.pi)


@dataclass(frozen=True, eq=False)
class Anamorphosis:
    """An Anamorphosis is a distribution, as a step function Z = φ(Y) of a standard normal Y.

    Each distinct value is a class, which owns an interval of Y as likely as itself. Equal values
    therefore get equal scores, whatever the order of the rows.
    """

    values: Floats  # (classes,) rising
    shares: Floats  # (classes,) summing to 1

    @classmethod
    def of(cls, values: Floats, weights: Floats | None = None) -> Anamorphosis:
        """Build the anamorphosis of values, with optional declustering weights."""
        distinct, classes = np.unique(values, return_inverse=True)
        shares = np.bincount(classes, weights).astype(float)
        # A sample without weight still needs an interval, to have a score.
        shares = np.maximum(shares, 1e-9 * shares.sum() / len(shares))
        return cls(distinct, shares / shares.sum())

    @property
    def mean(self) -> float:
        """The mean of the distribution."""
        return float(self.shares @ self.values)

    @property
    def variance(self) -> float:
        """The variance of the distribution."""
        return float(self.shares @ (self.values - self.mean) ** 2)

    @cached_property
    def thresholds(self) -> Floats:
        """The Y at which each class gives way to the next, as (classes − 1,)."""
        below, above = np.cumsum(self.shares)[:-1], np.cumsum(self.shares[::-1])[-2::-1]
        return np.where(below < above, 1, -1) * ndtri(np.minimum(below, above))

    def classes(self, values: ArrayLike) -> Ints:
        """Return the first class that reaches each value, or the class count if none does."""
        return np.searchsorted(self.values, values)

    def cutoff_scores(self, cutoffs: ArrayLike) -> Floats:
        """Return the score y_c of each cutoff z_c, such that Z ≥ z_c exactly when Y ≥ y_c."""
        return np.r_[-np.inf, self.thresholds, np.inf][self.classes(cutoffs)]

    def _integrals(self, terms: int) -> Iterator[Floats]:
        """Yield ∫ η_k g dy over each class, for k from 1 to `terms`."""
        at_thresholds = density(self.thresholds)
        for order, below in enumerate(hermite(self.thresholds, terms), start=1):
            yield -np.diff(below * at_thresholds, prepend=0, append=0) / math.sqrt(order)

    def factors(self, values: Floats, terms: int) -> Floats:
        """Return η₁, η₂, … of sampled values as (terms, values), each its mean in the class."""
        classes = self.classes(values)
        return np.array([(integral / self.shares)[classes] for integral in self._integrals(terms)])

    def scores(self, values: Floats) -> Floats:
        """Return the normal scores of sampled values: the mean of Y in each one's class."""
        return self.factors(values, 1)[0]

    def expand(self, function: Floats, terms: int) -> Floats:
        """Return the Hermite coefficients (..., terms + 1) of functions (..., classes)."""
        return np.stack([function @ each for each in (self.shares, *self._integrals(terms))], -1)

    def coefficients(self, terms: int) -> Floats:
        """Return the coefficients φ₀ … φ_terms of the series φ(y) = Σ φ_k η_k(y)."""
        coefficients = self.expand(self.values - self.values[0], terms)
        coefficients[0] = self.mean
        return coefficients

    def share_held(self, terms: int) -> float:
        """Return the share of the variance that a series of this many terms holds."""
        held = float((self.coefficients(terms)[1:] ** 2).sum())
        return held / self.variance if self.variance else 1.0

    def series(self, y: Floats, terms: int) -> Floats:
        """Evaluate φ(y) from the truncated series."""
        return self.coefficients(terms) @ np.array(list(hermite(y, terms + 1)))

    def from_scores(self, y: Floats) -> Floats:
        """Turn normal scores into values: flat across tied values, and sloping between others."""
        edges = np.r_[0, np.cumsum(self.shares)]
        # Each class keeps its middle, and only as much of its edges is sloped as a typical class.
        margin = np.minimum(self.shares, np.median(self.shares)) / 2
        knots = np.c_[edges[:-1] + margin, edges[1:] - margin].ravel()
        return np.interp(ndtr(y), np.maximum.accumulate(knots), np.repeat(self.values, 2))

    def coarser(self, most: int, keep: ArrayLike = ()) -> Anamorphosis:
        """Merge the classes into about `most`, keeping the mean.

        No merged class straddles a value of `keep`.
        """
        if len(self.values) <= most:
            return self
        even = (
            np.searchsorted(
                self.thresholds, np.linspace(self.thresholds[0], self.thresholds[-1], most)
            )
            + 1
        )
        starts = np.unique(np.r_[0, even, self.classes(keep)])
        starts = starts[starts < len(self.values)]
        shares = np.add.reduceat(self.shares, starts)
        means = np.add.reduceat(self.shares * self.values, starts) / shares
        return Anamorphosis(np.maximum(means, self.values[starts]), shares)

    def chances(self, mean: Floats, deviation: Floats) -> Iterator[Floats]:
        """Yield P(Y ≥ threshold) for each threshold, given a normal Y's mean and deviation."""
        spread = np.maximum(deviation, 1e-12)
        return (ndtr((mean - threshold) / spread) for threshold in self.thresholds)

    def moments(self, mean: Floats, deviation: Floats) -> tuple[Floats, Floats]:
        """Return the mean and the variance of Z, given a normal Y's mean and deviation."""
        rises = self.values - self.values[0]
        first, second = np.zeros((2, *np.broadcast(mean, deviation).shape))
        for chance, low, high in zip(self.chances(mean, deviation), rises, rises[1:]):
            first += (high - low) * chance
            second += (high * high - low * low) * chance
        return self.values[0] + first, np.maximum(second - first * first, 0)
