"""Ordinary and simple kriging."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass

from ..arrays import Floats
from ..messages import Feedback, tr
from ..samples import Samples
from ..solvers.system import Mean, Neighbours, System
from ..variogram.model import Model
from .base import Output, Predictor, Results, interpolation_variance


@dataclass(frozen=True)
class Kriging:
    model: Model
    mean: float | None = None  # a known mean makes it simple kriging

    def __post_init__(self) -> None:
        if self.mean is not None:
            self.model.require_sill(tr("Simple kriging"))

    def fit(self, samples: Samples, feedback: Feedback) -> Predictor:
        # Ordinary kriging ignores the level, but keeps more digits without it.
        level = float(samples.values.mean()) if self.mean is None else self.mean
        mean = Mean.UNKNOWN if self.mean is None else Mean.ZERO
        system = System(self.model, samples.values[None] - level, mean)
        return _FittedKriging(system, samples.values, level)


@dataclass(frozen=True, eq=False)
class _FittedKriging(Predictor):
    system: System
    values: Floats
    level: float

    def predict(self, near: Neighbours, wanted: Set[Output]) -> Results:
        weighted = Output.INTERPOLATION_VARIANCE in wanted
        solution = near.solve(self.system, variance=Output.VARIANCE in wanted, weights=weighted)
        estimate = solution.estimates[0] + self.level
        near.honour_samples(estimate, self.values)
        results = {Output.ESTIMATE: estimate, Output.VARIANCE: solution.variances[0]}
        if weighted:
            results[Output.INTERPOLATION_VARIANCE] = interpolation_variance(
                near, self.values, solution.weights, estimate
            )
        return results
