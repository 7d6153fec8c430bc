"""Hardy's multiquadric: z*(x) = Σ βᵢ √(‖x − xᵢ‖² + b), exact at the samples."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, chunks, squared_distances
from ..base.messages import InputError, tr
from ..samples.samples import Samples
from ..solvers.batched import dot
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, System
from ..space.ellipse import Ellipsoid, in_units_of
from ..variogram.model import Model
from .base import Estimator, Fitting, Output, Predictor, Results, interpolation_variance

_ENTRIES_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class MultiquadricEstimator(Estimator):
    """A MultiquadricEstimator holds the settings of multiquadric interpolation.

    With a constant and b = 0, it is ordinary kriging with a linear variogram.
    """

    smoothing: float = 0.0  # b, in squared units of distance
    constant: bool = True  # without it, Hardy's own form
    model: Model | None = None  # needed only for the error variance
    shape: Ellipsoid | None = None  # in whose units distances are measured

    def __post_init__(self) -> None:
        if not 0 <= self.smoothing < math.inf:
            raise InputError(
                tr("SMOOTHING is {value:g}. Use 0 or more.").format(value=self.smoothing)
            )
        if self.model and not self.constant:
            self.model.require_sill(tr("The error variance without a constant term"))

    @property
    def remedy_if_too_smooth(self) -> str:
        """The advice to lower b, since the basis function has no nugget."""
        return tr("To do without it, lower SMOOTHING.")

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Build a kriging system whose kernel is the negative of the basis function."""
        level = float(samples.values.mean()) if self.constant else 0.0
        mean = Mean.UNKNOWN if self.constant else Mean.ZERO
        system = System(
            _Hyperboloid(self.smoothing, self.shape), samples.values[None] - level, mean
        )
        return _MultiquadricPredictor(fitting.regularise(system), samples.values, level, self.model)


@dataclass(frozen=True)
class _Hyperboloid:
    """A _Hyperboloid is the basis function with its sign changed, which makes it a kernel."""

    smoothing: float
    shape: Ellipsoid | None = None
    headroom: float = 4.0

    @property
    def sill(self) -> float:
        """The kernel at distance 0, which is −√b."""
        return -math.sqrt(self.smoothing)

    @property
    def is_smooth(self) -> bool:
        """Whether the kernel is flat at the origin, as it is for any b above 0."""
        return self.smoothing > 0

    def covariance(self, a: Floats, b: Floats) -> Floats:
        """Return −√(d² + b) between points whose coordinates are on the first axis."""
        squared = squared_distances(*in_units_of(self.shape, a, b))
        if self.smoothing:
            squared += self.smoothing
        return np.negative(np.sqrt(squared, out=squared), out=squared)


@dataclass(frozen=True, eq=False)
class _MultiquadricPredictor(Predictor):
    """A _MultiquadricPredictor solves for the surface, and with a variogram for its error."""

    system: System
    values: Floats
    level: float
    model: Model | None

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the estimate, and the error and interpolation variances if wanted."""
        solution = near.solve(self.system, weights=bool(set(wanted) - {Output.ESTIMATE}))
        estimate = solution.estimates[0] + self.level
        near.honour_samples(estimate, self.values)
        results = {Output.ESTIMATE: estimate}
        if Output.VARIANCE in wanted:
            results[Output.VARIANCE] = self._error_variance(near, solution.weights)
        if Output.INTERPOLATION_VARIANCE in wanted:
            results[Output.INTERPOLATION_VARIANCE] = interpolation_variance(
                near, self.values, solution.weights, estimate
            )
        return results

    def _error_variance(self, near: Neighbours, weights: Floats) -> Floats:
        """Return C(0) − 2λᵀc + λᵀKλ, plus the squared bias of weights that don't sum to 1."""
        model = self.model
        if model is None:
            raise InputError(tr("The multiquadric's error variance needs a variogram model."))
        (within,) = System(model, self.values[None], Mean.ZERO).within(near.block, len(near.points))
        to_targets = [
            dot(weights, model.covariance(near.points, point.targets))
            for point in near.sub_points()
        ]
        variance = within - 2 * np.mean(to_targets, axis=0)
        variance += model.nugget * dot(weights, weights)
        by_patch = np.ascontiguousarray(weights.transpose(2, 0, 1))
        points = np.ascontiguousarray(near.points[:, :, 0].transpose(0, 2, 1))
        for band in chunks(len(weights), _ENTRIES_AT_ONCE // points[0].size):
            between = model.covariance(points[:, :, band, None], points[:, :, None])
            variance += np.einsum("pst,pst->tp", by_patch[:, band], between @ by_patch)
        if self.system.mean is Mean.ZERO:
            variance += (self.values.mean() * (weights.sum(axis=0) - 1)) ** 2
        return np.where(near.on_sample < 0, np.maximum(variance, 0), 0)
