"""Kriging of the transformed values, with an uncertainty that is learnt from its own errors."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..estimators.base import INTERVAL_ENDS, Estimator, Fitting, Output, Predictor, Results
from ..estimators.columns import Columns
from ..estimators.uncertain_samples import understatement
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import System
from ..variogram.drift import Drift
from ..variogram.families import valid_kinds
from ..variogram.model import Model, Structure
from .box_cox import BoxCoxPower, BoxCoxTransform
from .dependence import Dependence
from .dependent_columns import kriged_columns
from .distribution import Distribution, DistributionWithFloor
from .error_shape import ErrorShape
from .floor import Floor, Mixture
from .spread import HeldOutEstimates, Misses, Spread

_FEWEST_AMOUNTS = 3
# Left-out errors flatter the method a little, since the model and the transform were chosen on
# those very samples.
_CAUTION = 1.03
# These three are in transformed units, in which the samples run from 0 to 1.
_UNSURE = 0.1  # the doubt at which a forecast keeps half of its excess beyond the samples' range
_DOUBT_OF_AN_EXCESS = 0.3  # the share of that excess that is added to the spread
_WIDEST_SPREAD = 0.8  # beyond which the long tail alone would lift the mean above every sample
_AT_A_SAMPLE = 0.02  # the kriging variance, in sills, below which a place is much like its sample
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
    gives_median: bool = False  # as the estimate, in place of the mean
    honours_samples: bool = False  # whether the model was made to pass through them
    dependence: Dependence | None = None  # on the samples' covariates

    @property
    def remedy_if_too_smooth(self) -> str:
        """Nothing, since the automatic map chooses its own model."""
        return ""

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Krige the transformed values, and learn the errors' size and shape from trials."""
        values = samples.values
        warp, floor = BoxCoxTransform.of(values, self.bend, samples.is_cut_off), Floor.of(samples)
        warped, is_above = warp.forward(values), values > (floor.value if floor else -math.inf)
        columns = np.array([warped, is_above] if floor else [warped])
        in_y = warp.applied_to(samples)
        plain = Columns(self.model.scaled(1 / self.model.sill), columns, self.drift)
        kriged = kriged_columns(plain, self.dependence, in_y, fitting)

        each, mixture = HeldOutEstimates.of_each(kriged, samples, fitting), None
        if floor:
            some, (centres, indicator) = each.trials.samples, each.estimates
            mixture = Mixture.of(floor, is_above[some], indicator, warped[some] - centres)
        spread = Spread(kriged, _AmountMisses(warped, is_above, mixture), samples, each, fitting)
        caution = _CAUTION * understatement(kriged, in_y, fitting)
        shape = ErrorShape.of(caution * spread.errors, len(each.variances))
        # Values that are all equal stay so.
        limits = self.limits if np.ptp(values) else (float(np.clip(values[0], *self.limits)),) * 2
        is_open_ended = samples.bounds is not None
        return ForecastPredictor(self, spread, warp, shape, limits, mixture, is_open_ended)


def without_nugget(model: Model, samples: Samples) -> Model:
    """Return the model with its nugget as a structure that ends at the samples' usual spacing.

    Between the samples the map is much the same, and close to one it bends to pass through it.
    """
    if not model.nugget:
        return model
    kind = valid_kinds(["spherical", "exponential"], samples.space.dimensions)[0]
    short = Structure(kind, model.nugget, max(samples.sampling.spacing, samples.sampling.gap / 2))
    return Model(0.0, (short, *model.structures))


@dataclass(frozen=True, eq=False)
class _AmountMisses(Misses):
    """The error of a transformed value."""

    warped: Floats
    is_above: Bools  # the floor, if there is one
    mixture: Mixture | None

    def of(self, samples: Ints, estimates: Floats) -> Floats:
        """Return each transformed value less the centre of its forecast."""
        centres = self.mixture.centres(*estimates) if self.mixture else estimates[0]
        return self.warped[samples] - centres

    def are_telling(self, samples: Ints) -> Bools:
        """Pass over samples on a floor, which are easy, and say nothing of how amounts vary."""
        return self.is_above[samples] | (self.is_above[samples].sum() < _FEWEST_AMOUNTS)


@dataclass(frozen=True, eq=False)
class ForecastPredictor(Predictor):
    """A fitted `Forecast`: the kriging system, the transform and the model of the errors."""

    settings: Forecast
    spread: Spread
    warp: BoxCoxTransform
    shape: ErrorShape
    limits: tuple[float, float]
    mixture: Mixture | None
    is_open_ended: bool  # whether bounds show that the truth goes beyond the samples' values

    def kriging_system(self) -> System:
        """Return the system of the transformed values."""
        return self.spread.kriged.system

    def bands(self, output: Output) -> int:
        """Return the number of cutoffs, quantiles or interval ends that an output has, or 1."""
        return len(self._levels.get(output, [output]))

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Read the wanted outputs from the forecast distribution at each target."""
        forecast, results = self._distribution(near), {}
        if not _BOTH.isdisjoint(wanted):
            results[Output.ESTIMATE], results[Output.VARIANCE] = forecast.moments()
            if self.settings.gives_median:  # whose error also has its distance from the mean
                (median,), mean = forecast.quantiles([0.5]), results[Output.ESTIMATE]
                results[Output.ESTIMATE] = median
                results[Output.VARIANCE] += np.square(mean - median)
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
        (centre, *indicator), variances, spread = self.spread.solve(near)
        if self.mixture:
            centre = self.mixture.centres(centre, indicator[0])
        plain = self.warp, self.shape, self.limits, *self._restrained(centre, spread)
        if not self.mixture:
            return Distribution(*plain)
        chance = self.mixture.occurrence.chance(indicator[0])
        if self.settings.honours_samples:  # at a sample, it is known whether it is on the floor
            sure = np.exp(-variances / _AT_A_SAMPLE)
            chance = np.clip(sure * indicator[0] + (1 - sure) * chance, 1e-12, 1)
        return DistributionWithFloor(*plain, self.mixture.floor, chance)

    def _restrained(self, centre: Floats, spread: Floats) -> tuple[Floats, Floats]:
        """Keep the centre from running away beyond the samples' range, and widen the spread there.

        The top of a smooth hill between contours is sure, and stays. A trend or a transform that
        climbs on into empty ground is not, and falls back to the highest sample. With the excess E
        of the forecast's mean beyond that range:

            kept = E / (1 + (doubt / 0.1)⁴)

        The doubt is the spread, grown with E, and magnified as undoing the transform magnifies it.
        """
        if self.is_open_ended:
            return centre, spread
        if not self.mixture:  # beyond a limit, the whole forecast would be that one value
            farthest = self.warp.low + 1e6 * self.warp.span * np.array([-1, 1])
            centre = np.clip(centre, *self.warp.forward(np.clip(self.limits, *farthest)))
        lowest = -np.inf if self.mixture else 0
        widened = np.hypot(spread, _DOUBT_OF_AN_EXCESS * (centre - np.clip(centre, lowest, 1)))
        if self.warp.bend.power < 1:
            widened /= (1 + (widened / _WIDEST_SPREAD) ** 8) ** (1 / 8)
        mean = centre + self.warp.lift(widened)
        excess = mean - np.clip(mean, lowest, 1)
        doubt = np.hypot(spread, _DOUBT_OF_AN_EXCESS * excess / 2) * self.warp.stretch(excess > 0)
        return centre - excess + excess / (1 + (doubt / _UNSURE) ** 4), widened
