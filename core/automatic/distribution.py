"""The forecast distribution at some places. Every output is read from it, so they all agree."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtr, ndtri

from ..base.arrays import Floats
from ..base.caching import cached
from .box_cox import BoxCoxTransform
from .error_shape import ErrorShape
from .floor import Floor

# Moments are sums over these evenly spaced normal scores. A Gaussian quadrature would do worse,
# since the error's shape and the limits have corners.
_NODES = np.linspace(-4.2, 4.2, 29)
_WEIGHTS = np.exp(-(_NODES**2) / 2) / np.exp(-(_NODES**2) / 2).sum()


@dataclass(frozen=True, eq=False)
class Distribution:
    """The forecast distribution of the value at each of some places.

        z = warp.backward(centre + spread × error), clipped to the limits

    The error follows `shape`. `centre` and `spread` are (places,), in transformed units.
    """

    warp: BoxCoxTransform
    shape: ErrorShape
    limits: tuple[float, float]
    centre: Floats
    spread: Floats

    def moments(self) -> tuple[Floats, Floats]:
        """Return the mean and the variance, each (places,), by numerical integration."""
        values = self._at_scores(_NODES[:, None])
        mean = _WEIGHTS @ values
        values -= mean
        return np.clip(mean, *self.limits), _WEIGHTS @ np.square(values, out=values)

    def quantiles(self, levels: ArrayLike) -> Floats:
        """Return the quantiles at levels between 0 and 1, as (levels, places)."""
        return self._at_scores(ndtri(np.reshape(levels, (-1, 1))))

    def chances(self, cutoffs: ArrayLike) -> Floats:
        """Return the probability of reaching each cutoff, as (cutoffs, places)."""
        cutoffs, (low, high) = np.reshape(cutoffs, (-1, 1)), self.limits
        return np.where(cutoffs <= low, 1.0, self._chances(cutoffs) * (cutoffs <= high))

    def _chances(self, cutoffs: Floats) -> Floats:
        return ndtr(-self.shape.score_of((self.warp.forward(cutoffs) - self.centre) / self.spread))

    def _at_scores(self, scores: Floats) -> Floats:
        warped = self.centre + self.spread * self.shape.error_at(scores)
        return np.clip(self.warp.backward(warped), *self.limits)


@dataclass(frozen=True, eq=False)
class DistributionWithFloor(Distribution):
    """A forecast that is either exactly the floor, or an amount above it.

    The amount follows the part of the plain forecast that lies above the least sampled amount.
    """

    floor: Floor
    occurrence: Floats  # the chance of being above the floor

    def moments(self) -> tuple[Floats, Floats]:
        """Return the mean and the variance, each (places,), of floor and amount together."""
        amounts = self._amounts(ndtr(-_NODES[:, None])) - self._lowest
        mean, square = (self.occurrence * (_WEIGHTS @ each) for each in (amounts, amounts**2))
        return self._lowest + mean, np.maximum(square - mean**2, 0)

    def quantiles(self, levels: ArrayLike) -> Floats:
        """Return quantiles (levels, places). Levels up to the floor's chance give the floor."""
        beyond = (1 - np.reshape(levels, (-1, 1))) / self.occurrence
        return np.where(beyond >= 1, self._lowest, self._amounts(np.minimum(beyond, 1)))

    def _chances(self, cutoffs: Floats) -> Floats:
        of_amount = np.minimum(super()._chances(cutoffs) / self._part_above, 1)
        return np.where(cutoffs <= self.floor.value, 1.0, self.occurrence * of_amount)

    def _amounts(self, beyond: Floats) -> Floats:
        """Return the values that are exceeded with these chances, given an amount."""
        least = np.clip(self.floor.least_above, *self.limits)
        return np.maximum(self._at_scores(-ndtri(beyond * self._part_above)), least)

    @cached
    def _part_above(self) -> Floats:
        return super()._chances(np.array([[self.floor.least_above]]))[0]

    @property
    def _lowest(self) -> float:
        return float(np.clip(self.floor.value, *self.limits))
