"""Directions: their sines and cosines are kriged, so that 350° and 10° give north."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, field

import numpy as np

from ..base.arrays import Floats
from ..estimators.base import Estimator, Fitting, Output, Predictor, Results
from ..estimators.columns import Columns, KrigedColumns
from ..samples.kinds import bearing, components, shortest_turn
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..variogram.drift import Drift
from ..variogram.model import Model
from .estimator import cross_validated, deviations_of
from .spread import LeftOut, LocalSpread

_VARIANCE_OF_A_GUESS = math.pi**2 / 3  # in radians², when every direction is as likely
_SCALES = np.geomspace(0.25, 4, 41)[:, None]


def main_component(degrees: Floats) -> Floats:
    """Project the directions' unit vectors on the axis along which they vary most.

    The result is a plain quantity, for which a variogram can be chosen.
    """
    vectors = components(degrees)
    axis = np.linalg.eigh(np.cov(vectors))[1][:, -1]
    return (axis * np.sign(axis[np.abs(axis).argmax()]) @ vectors).round(12)


@dataclass(frozen=True)
class Directions(Estimator):
    """The settings for kriging directions, by way of their sines and cosines.

    The variance is in degrees², and is learnt from the left-out errors.
    """

    model: Model
    drift: Drift = field(default_factory=Drift)

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Krige both components, and scale the variance to fit the left-out angles best."""
        vectors, model = components(samples.values), self.model.scaled(1 / self.model.sill)
        kriged = Columns(model, vectors, self.drift).fit(samples, fitting)
        some, estimates, variances = cross_validated(kriged, samples, fitting)
        deviations = deviations_of(variances)
        left_out = LeftOut(some, np.hypot(*(vectors[:, some] - estimates)) / deviations, deviations)
        spread = LocalSpread(samples.points, left_out)
        trials = _variance(estimates, _SCALES * spread.without(left_out) * deviations)
        misses = shortest_turn(samples.values[some] - bearing(*estimates))
        scale = _SCALES[np.argmin((np.log(trials) + misses**2 / trials).sum(axis=1)), 0]
        return _DirectionPredictor(kriged, spread, float(scale))


def _variance(vectors: Floats, errors: Floats) -> Floats:
    """Return the variance, in degrees², of the bearings of kriged vectors (2, ...).

    For a vector of length m with an error e, it is 1 / (m² / e² + 3 / π²) in radians². An error
    turns a short vector more than a long one, but never by more than a blind guess would miss.
    """
    sureness = np.square(vectors).sum(axis=0) / np.maximum(errors, 1e-12) ** 2
    return math.degrees(1) ** 2 / (sureness + 1 / _VARIANCE_OF_A_GUESS)


@dataclass(frozen=True, eq=False)
class _DirectionPredictor(Predictor):
    """Kriged sines and cosines, with the local size of their errors."""

    kriged: KrigedColumns
    spread: LocalSpread
    scale: float

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the bearing at each target and, if wanted, its variance."""
        found = self.kriged.solve(near, variance=Output.VARIANCE in wanted)
        results = {Output.ESTIMATE: bearing(*found.estimates)}
        if Output.VARIANCE in wanted:
            spread = self.spread.at(near.listed.places[near.positions.ravel()])
            errors = spread.reshape(near.positions.shape) * deviations_of(found.variances[0])
            results[Output.VARIANCE] = _variance(found.estimates, self.scale * errors)
        return results
