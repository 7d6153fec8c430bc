"""Inverse distance weighting: wᵢ ∝ 1 / dᵢᵖ."""

from __future__ import annotations

import math
from collections.abc import Set
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, squared_distances
from ..messages import Feedback, InputError, tr
from ..samples import Samples
from ..solvers.batched import dot
from ..solvers.system import Neighbours
from .base import Output, Predictor, Results, interpolation_variance


@dataclass(frozen=True)
class InverseDistance:
    power: float = 2.0

    def __post_init__(self) -> None:
        if not 0 <= self.power < math.inf:
            raise InputError(
                tr("POWER is {value:g}. Use 0 or more; 2 is usual.").format(value=self.power)
            )

    def fit(self, samples: Samples, feedback: Feedback) -> Predictor:
        return _FittedInverseDistance(self.power, samples.values)


@dataclass(frozen=True, eq=False)
class _FittedInverseDistance(Predictor):
    power: float
    values: Floats

    def predict(self, near: Neighbours, wanted: Set[Output]) -> Results:
        weights = self._weights(near)
        estimate = dot(weights, self.values[near.index]) / weights.sum(axis=0)
        results = {Output.ESTIMATE: estimate}
        if wanted - {Output.ESTIMATE}:
            variance = interpolation_variance(near, self.values, weights, estimate)
            results[Output.VARIANCE] = results[Output.INTERPOLATION_VARIANCE] = variance
        return results

    def _weights(self, near: Neighbours) -> Floats:
        """Relative to the nearest neighbour's, so that no power can overflow."""
        squared = squared_distances(near.points, near.targets)
        exact = near.on_sample >= 0
        squared[:, exact] = 1
        np.copyto(squared, np.inf, where=~near.chosen)
        weights = np.divide(squared.min(axis=0), squared, out=squared)
        if self.power != 2:
            weights = weights ** (self.power / 2) * near.chosen
        weights[:, exact] = near.own_sample_weights()
        return weights
