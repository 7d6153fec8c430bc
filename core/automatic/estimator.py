"""Kriging of the transformed values, with an uncertainty that is learnt from its own errors."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Floats, Ints
from ..estimators.base import INTERVAL_ENDS, Estimator, Fitting, Output, Predictor, Results
from ..estimators.columns import Columns, KrigedColumns
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..validation.scores import require_estimates
from ..variogram.drift import Drift
from ..variogram.model import Model
from .box_cox import BoxCoxPower, BoxCoxTransform
from .distribution import Distribution, DistributionWithFloor
from .error_shape import ErrorShape
from .floor import Floor, Mixture
from .spread import LeftOut, LocalSpread

_MOST_ERRORS, _FEWEST_AMOUNTS = 50_000, 3
# Left-out errors flatter the method a little, since the model and the transform were chosen on
# those very samples.
_CAUTION = 1.03
_LEAST_VARIANCE, _LEAST_SPREAD = 1e-14, 1e-12  # in sills, and in the transformed range
_BOTH = frozenset({Output.ESTIMATE, Output.VARIANCE})


@dataclass(frozen=True)
class Forecast(Estimator):
    """The settings of the automatic map's estimator, which gives a distribution at each place.

    Only the shape of the variogram model counts, since the left-out errors give the scale.
    """

    model: Model
    bend: BoxCoxPower = field(default_factory=BoxCoxPower)
    drift: Drift = field(default_factory=Drift)
    limits: tuple[float, float] = (-math.inf, math.inf)
    cutoffs: tuple[float, ...] = ()
    quantiles: tuple[float, ...] = ()

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Krige the transformed values, and learn the errors' size and shape by leave-one-out."""
        values = samples.values
        warp, floor = BoxCoxTransform.of(values, self.bend), Floor.of(samples)
        warped, is_above = warp.forward(values), values > (floor.value if floor else -math.inf)
        columns = np.array([warped, is_above] if floor else [warped])
        kriged = Columns(self.model.scaled(1 / self.model.sill), columns, self.drift).fit(
            samples, fitting
        )

        some, estimates, variances = cross_validated(kriged, samples, fitting)
        centres, mixture = estimates[0], None
        if floor:
            mixture = Mixture.of(floor, is_above[some], estimates[1], warped[some] - centres)
            centres = mixture.centres(*estimates)
        # Samples on a floor are easy to predict, and say nothing of how much the amounts vary.
        telling = is_above[some] | (is_above[some].sum() < _FEWEST_AMOUNTS)
        left_out = _left_out(some[telling], warped, centres[telling], variances[telling])
        spread = LocalSpread(samples.points, left_out)
        errors = left_out.errors / np.maximum(spread.without(left_out), _LEAST_SPREAD)
        # Values that are all equal stay so.
        limits = self.limits if np.ptp(values) else (float(np.clip(values[0], *self.limits)),) * 2
        return _ForecastPredictor(
            self, kriged, warp, spread, ErrorShape.of(_CAUTION * errors), limits, mixture
        )


def cross_validated(
    kriged: KrigedColumns, samples: Samples, fitting: Fitting
) -> tuple[Ints, Floats, Floats]:
    """Krige up to 50,000 samples, each without itself.

    Returns the positions of those that got an estimate, their estimates (columns, samples) and
    their kriging variances (samples,).
    """
    some = samples.some(_MOST_ERRORS)
    found = fitting.leave_one_out(kriged, some)
    known = np.isfinite(found[Output.ESTIMATE][0])
    require_estimates(found[Output.ESTIMATE][0])
    return some[known], found[Output.ESTIMATE][:, known], found[Output.VARIANCE][0, known]


def _left_out(some: Ints, warped: Floats, estimates: Floats, variances: Floats) -> LeftOut:
    deviations = deviations_of(variances)
    return LeftOut(some, (warped[some] - estimates) / deviations, deviations)


def deviations_of(variances: Floats) -> Floats:
    """Return the square roots of kriging variances, kept above 0 so that they can divide."""
    return np.sqrt(np.maximum(variances, _LEAST_VARIANCE))


@dataclass(frozen=True, eq=False)
class _ForecastPredictor(Predictor):
    """A fitted `Forecast`: the kriging system, the transform and the model of the errors."""

    settings: Forecast
    kriged: KrigedColumns
    warp: BoxCoxTransform
    spread: LocalSpread
    shape: ErrorShape
    limits: tuple[float, float]
    mixture: Mixture | None

    def bands(self, output: Output) -> int:
        """Return the number of cutoffs, quantiles or interval ends that an output has, or 1."""
        return len(self._levels.get(output, [output]))

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Read the wanted outputs from the forecast distribution at each target."""
        forecast, results = self._distribution(near), {}
        if not _BOTH.isdisjoint(wanted):
            results[Output.ESTIMATE], results[Output.VARIANCE] = forecast.moments()
        for output in self._levels.keys() & wanted:
            read = forecast.chances if output is Output.PROBABILITY else forecast.quantiles
            results[output] = read(self._levels[output])
        return {output: each.reshape(-1, *near.positions.shape) for output, each in results.items()}

    @property
    def _levels(self) -> dict[Output, tuple[float, ...]]:
        return {
            Output.PROBABILITY: self.settings.cutoffs,
            Output.QUANTILE: self.settings.quantiles,
            Output.INTERVALS: INTERVAL_ENDS,
        }

    def _distribution(self, near: Neighbours) -> Distribution:
        found = self.kriged.solve(near, variance=True, weights=near.listed.left_out is not None)
        centre, *indicator = found.estimates.reshape(-1, near.positions.size)
        if self.mixture:
            centre = self.mixture.centres(centre, indicator[0])
        positions, variances = near.positions.ravel(), found.variances.ravel()
        if near.listed.left_out is None:
            spread = self.spread.at(near.listed.places[positions])
        else:
            warped = self.kriged.system.values[0]
            own = _left_out(near.listed.left_out[positions], warped, centre, variances)
            spread = self.spread.without(own, near.weight_matrix(found.weights, len(warped)))
        spread = np.maximum(spread * deviations_of(variances), _LEAST_SPREAD)
        plain = self.warp, self.shape, self.limits, centre, spread
        if self.mixture:
            chance = self.mixture.occurrence.chance(indicator[0])
            return DistributionWithFloor(*plain, self.mixture.floor, chance)
        return Distribution(*plain)
