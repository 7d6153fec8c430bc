"""Inverse distance weighting: wᵢ ∝ 1 / dᵢᵖ."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ..base.arrays import Floats, squared_distances
from ..base.messages import InputError, tr
from ..samples.samples import Samples
from ..solvers.batched import dot
from ..solvers.neighbours import Neighbours
from ..space.ellipse import Ellipsoid, in_units_of
from .base import Estimator, Fitting, Output, Predictor, Results, interpolation_variance


@dataclass(frozen=True)
class InverseDistanceEstimator(Estimator):
    """An InverseDistanceEstimator holds the settings of inverse distance weighting.

    A block's weights are the mean of its sub-points' weights.
    """

    power: float = 2.0
    shape: Ellipsoid | None = None  # in whose units distances are measured

    def __post_init__(self) -> None:
        if not 0 <= self.power < math.inf:
            raise InputError(
                tr("POWER is {value:g}. Use 0 or more; 2 is usual.").format(value=self.power)
            )

    @property
    def matrices(self) -> int:
        """The number of matrices to factor, which is 0: the weights need no equations."""
        return 0

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Return a predictor that holds the samples' values. Nothing needs fitting."""
        return _InverseDistancePredictor(self.power, samples.values, self.shape)


@dataclass(frozen=True, eq=False)
class _InverseDistancePredictor(Predictor):
    """An _InverseDistancePredictor averages the neighbours, weighted by a power of distance."""

    power: float
    values: Floats
    shape: Ellipsoid | None

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the weighted mean and, as its variance, the interpolation variance."""
        weights = reduce(np.add, map(self._weights, near.sub_points()))
        estimate = dot(weights, self.values[near.index]) / (near.block.count if near.block else 1)
        near.honour_samples(estimate, self.values)
        results = {Output.ESTIMATE: estimate}
        if set(wanted) - {Output.ESTIMATE}:
            variance = interpolation_variance(near, self.values, weights, estimate)
            results[Output.VARIANCE] = results[Output.INTERPOLATION_VARIANCE] = variance
        return results

    def _weights(self, near: Neighbours) -> Floats:
        squared = squared_distances(*in_units_of(self.shape, near.points, near.targets))
        np.copyto(squared, np.inf, where=~near.chosen)
        # Relative to the nearest neighbour's, so that no power can overflow.
        nearest = squared.min(axis=0)
        exact = (near.on_sample >= 0) | (nearest == 0)
        on_samples = squared[:, exact] == nearest[exact]
        squared[:, exact] = nearest[exact] = 1
        weights = np.divide(nearest, squared, out=squared)
        if self.power != 2:
            weights = weights ** (self.power / 2) * near.chosen
        weights[:, exact] = on_samples
        weights /= weights.sum(axis=0)
        return weights
