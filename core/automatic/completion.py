"""An automatic map that also uses what is known, from elsewhere, of places without a sample.

Such knowledge, like a gap that was filled from other dates, already holds what the map's own
samples say. To count those only once, it is divided by the map's own forecast there, as in
expectation propagation. If the map expects m₀ with the variance v₀, and the knowledge is m₁ with
the variance q v₀, what is new in it equals a sample with

    value = m₀ + (m₁ − m₀) / (1 − q),   error variance = v₀ q / (1 − q)

The map's spread stays as it was learnt from the real samples, so no trial ever sees these.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Floats
from ..base.messages import Feedback
from ..base.workers import Workers
from ..driver.driver import Driver
from ..estimators.base import Estimator, Fitting, Output, Predictor
from ..estimators.columns import KrigedColumns
from ..samples.samples import Samples
from ..solvers.neighbours import Targets
from ..variogram.drift import DriftConstraints
from .estimator import ForecastPredictor

_MOST_LEFT, _LEAST_LEFT = 0.95, 1e-3  # of the map's variance; above the first, nothing is new
_BOTH = (Output.ESTIMATE, Output.VARIANCE)


def completed(
    driver: Driver,
    places: Targets,
    medians: Floats,
    variances: Floats,
    workers: Workers,
    feedback: Feedback,
) -> Driver:
    """Return an automatic map's driver with better forecasts at some places among its samples."""
    forecast, samples = driver.predictor, driver.samples
    if not isinstance(forecast, ForecastPredictor) or not np.ptp(samples.values):
        return driver
    kriged = forecast.spread.kriged
    left = variances / np.maximum(driver.at_places(places, _BOTH)[Output.VARIANCE][0], 1e-300)
    if not (is_new := left < _MOST_LEFT).any():
        return driver
    places = places._replace(places=places.places[is_new], covariates=places.covariates[:, is_new])
    left, system = np.maximum(left[is_new], _LEAST_LEFT), kriged.system
    own, bare = (
        driver.with_predictor(each).at_places(places, _BOTH)
        for each in (kriged, KrigedColumns(system))
    )
    centres, *indicator = own[Output.ESTIMATE]
    if forecast.mixture:
        centres = forecast.mixture.centres(centres, indicator[0])
    values = bare[Output.ESTIMATE]  # so the other columns learn nothing
    values[0] += (forecast.warp.forward(medians[is_new]) - centres) / (1 - left)
    errors = bare[Output.VARIANCE][0] * left / (1 - left)
    points = np.r_[samples.points, places.places]
    order = np.lexsort(points.T[::-1])
    covariates = np.c_[samples.covariates, places.covariates][:, order]
    known = np.zeros(len(samples)) if system.errors is None else system.errors
    constraints = system.constraints
    if isinstance(constraints, DriftConstraints):
        constraints = replace(constraints, covariates=covariates)
    system = replace(
        system,
        values=np.c_[system.values, values][:, order],
        errors=np.r_[known, errors][order],
        constraints=constraints,
    )
    rows = np.arange(len(points))
    every = Samples(
        points[order], np.r_[samples.values, medians[is_new]][order], rows, rows, covariates
    )
    # The station that is missing may be the highest, so the samples' range is no limit.
    spread = forecast.spread.with_kriged(replace(kriged, system=system))
    fitted = _Fitted(replace(forecast, spread=spread, is_open_ended=True))
    every = replace(every, space=samples.space)
    return Driver(every, fitted, driver.neighbourhood, feedback, workers)


@dataclass(frozen=True, eq=False)
class _Fitted(Estimator):
    """A _Fitted is an estimator whose predictor is already there."""

    predictor: Predictor

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Return the predictor."""
        return self.predictor
