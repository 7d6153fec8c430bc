"""Linear kriging: ordinary, simple, with a drift or with local means; also of logarithms."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np
from scipy.special import ndtr, ndtri

from ..base.arrays import Floats
from ..base.messages import InputError, tr
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Mean, Solution, System
from ..variogram.drift import Drift, DriftConstraints, Regression
from ..variogram.model import Model
from ..variogram.variable import logarithms
from .base import (
    INTERVAL_ENDS,
    Estimator,
    Fitting,
    Output,
    Predictor,
    Results,
    interpolation_variance,
)
from .uncertain_samples import with_uncertain_samples

_NEED_WEIGHTS = {Output.INTERPOLATION_VARIANCE, Output.NEGATIVE_WEIGHTS}


@dataclass(frozen=True)
class KrigingEstimator(Estimator):
    """The settings of kriging, which is ordinary unless `mean`, `drift` or `local_means` is set.

    With `lognormal`, the model and the mean are those of the natural logarithms.
    """

    model: Model
    mean: float | None = None  # known: simple kriging
    drift: Drift = field(default_factory=Drift)
    local_means: bool = False  # simple kriging around a regression on the covariates
    lognormal: bool = False
    cutoffs: tuple[float, ...] = ()  # for probabilities under a Gaussian error
    quantiles: tuple[float, ...] = ()  # levels between 0 and 1, likewise

    def __post_init__(self) -> None:
        if (self.mean is not None) + bool(self.drift) + self.local_means > 1:
            raise InputError(tr("Give only one of a known mean, a drift and local means."))
        if self.mean is not None or self.local_means:
            self.model.require_sill(tr("Simple kriging"))
        require_levels(self.quantiles)

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Build the kriging system of the values or their logarithms, less their mean."""
        kriged = (
            samples.transformed(logarithms(samples.values), 1 / samples.values)
            if self.lognormal
            else samples
        )
        if self.local_means:
            trend = Regression.of(kriged)
        else:
            # Ordinary kriging ignores the level, but keeps more digits without it.
            level = float(kriged.values.mean()) if self.mean is None else self.mean
            trend = Regression(level, np.zeros(len(samples.covariates)))
        system = System(
            self.model,
            (kriged.values - trend.at(samples.covariates))[None],
            Mean.UNKNOWN if self.mean is None and not self.local_means else Mean.ZERO,
            DriftConstraints(self.drift, samples.covariates, samples.space.position_axes)
            if self.drift
            else None,
        )
        system = with_uncertain_samples(system, kriged, fitting, learns_scale=False)
        return _KrigingPredictor(self, system, trend, samples.values, kriged.values)


def require_levels(levels: Collection[float]) -> None:
    """Refuse quantile levels that are not strictly between 0 and 1."""
    if not all(0 < level < 1 for level in levels):
        raise InputError(tr("Quantiles must lie between 0 and 1, such as 0.05; 0.95."))


@dataclass(frozen=True, eq=False)
class _KrigingPredictor(Predictor):
    """A kriging system, with the trend that was taken off the values."""

    settings: KrigingEstimator
    system: System
    trend: Regression
    values: Floats
    kriged_values: Floats  # the same, or their logarithms

    def kriging_system(self) -> System:
        """Return the system of the values, or of their logarithms."""
        return self.system

    def bands(self, output: Output) -> int:
        """Return the number of cutoffs, quantiles or interval ends that an output has, or 1."""
        listed = {
            Output.PROBABILITY: self.settings.cutoffs,
            Output.QUANTILE: self.settings.quantiles,
            Output.INTERVALS: INTERVAL_ENDS,
        }
        return len(listed.get(output, [output]))

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the estimate, its variance, and any wanted probabilities or diagnostics."""
        solution = near.solve(
            self.system,
            variance=self.settings.lognormal or set(wanted) != {Output.ESTIMATE},
            weights=not _NEED_WEIGHTS.isdisjoint(wanted),
        )
        estimate = solution.estimates[0] + self.trend.at(near.covariates)
        variance = solution.variances[0]
        near.honour_samples(estimate, self.kriged_values)
        median, deviation = estimate, np.sqrt(variance)  # in logarithms, if those are kriged
        if self.settings.lognormal:
            estimate = self._unbiased(near, solution)
            if near.block:
                # The kriged logarithm is that of the block's geometric mean. Its arithmetic mean
                # is higher, and is taken as lognormal around its own estimate.
                median = np.log(estimate) - variance / 2
            variance = estimate**2 * np.expm1(variance)
        results = under_gaussian_error(self.settings, median, deviation, wanted)
        results |= {Output.ESTIMATE: estimate, Output.VARIANCE: variance}
        return results | self._diagnostics(near, solution, estimate, wanted)

    def _unbiased(self, near: Neighbours, solution: Solution) -> Floats:
        """Turn kriged logarithms y* back into values without bias: exp(y* + σ²/2 − μᵀf).

        A block gets the mean of its sub-points' estimates.
        """
        estimates = []
        for point in near.sub_points():
            at_point = point.solve(self.system, variance=True) if near.block else solution
            logarithm = at_point.estimates[0] + self.trend.at(near.covariates)
            estimates.append(np.exp(logarithm + at_point.variances[0] / 2 - at_point.lagrange[0]))
        estimate = np.mean(estimates, axis=0)
        near.honour_samples(estimate, self.values)
        return estimate

    def _diagnostics(
        self, near: Neighbours, solution: Solution, estimate: Floats, wanted: Collection[Output]
    ) -> Results:
        results: Results = {}
        if Output.INTERPOLATION_VARIANCE in wanted:
            results[Output.INTERPOLATION_VARIANCE] = interpolation_variance(
                near, self.values, solution.weights, estimate
            )
        if Output.NEGATIVE_WEIGHTS in wanted:
            results[Output.NEGATIVE_WEIGHTS] = np.minimum(solution.weights, 0).sum(axis=0)
        if Output.NEIGHBOURS in wanted:
            results[Output.NEIGHBOURS] = near.chosen.sum(axis=0) + np.zeros_like(estimate)
        if Output.SLOPE in wanted:
            self.settings.model.require_sill(tr("The slope of regression"))
            (within,) = self.system.within(near.block, len(near.points))
            with_truth = within - solution.variances[0] + solution.lagrange[0]
            spread = with_truth + solution.lagrange[0]
            ones = np.ones_like(spread)
            results[Output.SLOPE] = np.divide(with_truth, spread, out=ones, where=spread > 0)
        return results


def under_gaussian_error(
    settings: KrigingEstimator, estimate: Floats, deviation: Floats, wanted: Collection[Output]
) -> Results:
    """Return the wanted probabilities, quantiles and intervals around each estimate."""
    results: Results = {}
    if Output.PROBABILITY in wanted:
        cutoffs = np.reshape(settings.cutoffs, (-1, 1, 1))
        with np.errstate(divide="ignore", invalid="ignore"):
            if settings.lognormal:
                cutoffs = np.log(np.maximum(cutoffs, 0))
            chance = ndtr((estimate - cutoffs) / deviation)
        results[Output.PROBABILITY] = np.where(deviation > 0, chance, estimate >= cutoffs)
    levels = {Output.QUANTILE: settings.quantiles, Output.INTERVALS: INTERVAL_ENDS}
    for output in levels.keys() & wanted:
        quantiles = estimate + np.multiply.outer(ndtri(levels[output]), deviation)
        results[output] = np.exp(quantiles) if settings.lognormal else quantiles
    return results
