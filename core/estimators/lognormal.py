"""A linear estimator on the logarithms, whose results at points are in the values' own units."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..space.ellipse import Ellipsoid
from ..variogram.variable import logarithms
from .base import Estimator, Fitting, Output, Predictor, Results


@dataclass(frozen=True)
class Lognormal(Estimator):
    """Lognormal runs a linear estimator on the logarithms, and transforms its results back."""

    linear: Estimator

    @property
    def secondaries(self) -> Sequence[Samples]:
        """The wrapped estimator's secondary variables."""
        return self.linear.secondaries

    @property
    def anisotropy(self) -> Ellipsoid:
        """The wrapped estimator's search shape."""
        return self.linear.anisotropy

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Fit the wrapped estimator to the logarithms of the values."""
        return _LognormalPredictor(
            self.linear.fit(samples.with_values(logarithms(samples.values)), fitting)
        )


@dataclass(frozen=True)
class _LognormalPredictor(Predictor):
    """A _LognormalPredictor turns the results for the logarithms back into the values' units."""

    linear: Predictor

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return z* = exp(y* + σ²/2 − μᵀf), and its variance z*² (exp(σ²) − 1)."""
        found = self.linear.predict(near, {Output.ESTIMATE, Output.VARIANCE})
        variance, lagrange = found[Output.VARIANCE], found.get(Output.LAGRANGE, 0)
        estimate = np.exp(found[Output.ESTIMATE] + variance / 2 - lagrange)
        return {Output.ESTIMATE: estimate, Output.VARIANCE: estimate**2 * np.expm1(variance)}
