"""Ordinary kriging of grades whose samples have different lengths or thicknesses."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..variogram.model import Model
from .base import Estimator, Fitting, Output, Predictor, Results
from .kriging import KrigingEstimator, under_gaussian_error

_LEAST_LENGTH = 0.05  # of the mean: below that, negative weights would make the ratio wild


@dataclass(frozen=True, eq=False)
class LengthWeightedKriging(Estimator):
    """LengthWeightedKriging is the estimator that weighs each grade z by its length l too.

        grade = Σ λ l z / Σ λ l

    Both sums have the same kriging weights λ, so grade × length is the kriged accumulation, and a
    thin rich intercept adds only the metal that it has. The variance is that of plain kriging.
    """

    kriging: KrigingEstimator
    row_lengths: Floats  # for each row of the samples' table

    @property
    def model(self) -> Model:
        """The variogram that both sums are kriged with."""
        return self.kriging.model

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Build one system for the accumulation, the length and the plain grade."""
        lengths, level = self.row_lengths[samples.rows], samples.values.mean()
        lengths = lengths / (lengths.mean() or 1)
        excess = samples.values - level
        system = System(self.model, np.array([lengths * excess, lengths, excess]), Mean.UNKNOWN)
        return _WeightedPredictor(
            self.kriging,
            self.kriging.fit(samples, fitting),
            fitting.regularise(system),
            float(level),
        )


@dataclass(frozen=True, eq=False)
class _WeightedPredictor(Predictor):
    """A _WeightedPredictor kriges accumulations and lengths, whose ratio gives the grade."""

    settings: KrigingEstimator
    plain: Predictor  # for the diagnostics, which don't depend on the lengths
    system: System
    level: float

    def bands(self, output: Output) -> int:
        """Return the number of bands that an output has in plain kriging."""
        return self.plain.bands(output)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the weighted grade, which gives way to the plain one where the length nears 0."""
        solution = near.solve(self.system, variance=True)
        accumulation, length, plain = solution.estimates
        lacking = np.maximum(_LEAST_LENGTH - length, 0)
        estimate = (accumulation + lacking * plain) / (length + lacking) + self.level
        (variance,) = solution.variances
        results = under_gaussian_error(self.settings, estimate, np.sqrt(variance), wanted)
        results |= {Output.ESTIMATE: estimate, Output.VARIANCE: variance}
        others = set(wanted) - set(results)
        return (self.plain.predict(near, others) if others else {}) | results
