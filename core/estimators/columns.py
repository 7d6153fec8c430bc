"""Ordinary kriging of several columns of values, with one set of weights."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field, replace

import numpy as np

from ..base.arrays import Floats
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, Solution, System
from ..variogram.drift import Drift, DriftConstraints
from ..variogram.model import Model
from .base import Estimator, Fitting, Output, Predictor, Results


@dataclass(frozen=True, eq=False)
class Columns(Estimator):
    """Columns is the estimator that kriges several columns of values with one set of weights.

    The estimate has a band for each column. It doesn't jump to a sample's own value at the sample.
    """

    model: Model
    columns: Floats  # (columns, samples)
    drift: Drift = field(default_factory=Drift)

    def fit(self, samples: Samples, fitting: Fitting) -> KrigedColumns:
        """Build the kriging system of the columns, with an unknown mean and any drift."""
        return KrigedColumns(fitting.regularise(self.system(samples)))

    def system(self, samples: Samples) -> System:
        """Return the kriging equations of the columns, before any regularisation."""
        constraints = (
            DriftConstraints(self.drift, samples.covariates, samples.space.position_axes)
            if self.drift
            else None
        )
        return System(self.model, self.columns, Mean.UNKNOWN, constraints)


@dataclass(frozen=True, eq=False)
class KrigedColumns(Predictor):
    """KrigedColumns are fitted `Columns`, with one kriging system for all of them."""

    system: System

    def bands(self, output: Output) -> int:
        """Return the number of columns for the estimate, and 1 for other outputs."""
        return len(self.system.values) if output is Output.ESTIMATE else 1

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return each column's estimate, and the kriging variance that they share."""
        solution = self.solve(near, variance=Output.VARIANCE in wanted)
        return {Output.ESTIMATE: solution.estimates, Output.VARIANCE: solution.variances[0]}

    def solve(self, near: Neighbours, *, variance: bool, weights: bool = False) -> Solution:
        """Solve the system for a batch, treating a target on a sample like any other."""
        near = replace(near, on_sample=np.full_like(near.on_sample, -1))
        return near.solve(self.system, variance=variance, weights=weights)
