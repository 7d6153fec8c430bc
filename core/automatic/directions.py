"""Directions: their sines and cosines are kriged, so that 350° and 10° give north."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, field, replace

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..estimators.base import Estimator, Fitting, Output, Predictor, Results
from ..estimators.columns import Columns, KrigedColumns
from ..samples.kinds import bearing, components, shortest_turn
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import System
from ..variogram.drift import Drift
from ..variogram.model import Model
from .dependence import Dependence
from .dependent_columns import kriged_columns
from .spread import HeldOutEstimates, Misses, Spread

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
    """Directions is the estimator that kriges directions, by way of their sines and cosines.

    The variance is in degrees², and is learnt from the left-out errors.
    """

    model: Model
    drift: Drift = field(default_factory=Drift)
    dependence: Dependence | None = None  # on the samples' covariates

    @property
    def remedy_if_too_smooth(self) -> str:
        """Nothing, since the automatic map chooses its own model."""
        return ""

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Krige both components, and scale the variance to fit the left-out angles best."""
        vectors, model = components(samples.values), self.model.scaled(1 / self.model.sill)
        exact = replace(samples, errors=None, bounds=None)  # which are not in a vector's units
        kriged = kriged_columns(
            Columns(model, vectors, self.drift), self.dependence, exact, fitting
        )
        each = HeldOutEstimates.of_each(kriged, samples, fitting)
        spread = Spread(kriged, _VectorMisses(vectors), samples, each, fitting)
        trials, estimates = spread.tested.trials, spread.tested.estimates[:2]
        variances = _variance(estimates, _SCALES * spread.spreads)
        misses = shortest_turn(samples.values[trials.samples] - bearing(*estimates))
        scale = _SCALES[np.argmin((np.log(variances) + misses**2 / variances).sum(axis=1)), 0]
        return _DirectionPredictor(kriged, spread, float(scale))


@dataclass(frozen=True, eq=False)
class _VectorMisses(Misses):
    """_VectorMisses measure a direction's error as the distance of its vector from the kriged."""

    vectors: Floats  # (2, samples)

    def of(self, samples: Ints, estimates: Floats) -> Floats:
        """Return the lengths of the differences."""
        return np.hypot(*(self.vectors[:, samples] - estimates))

    def are_telling(self, samples: Ints) -> Bools:
        """Say that all of them are."""
        return np.ones(len(samples), bool)


def _variance(vectors: Floats, errors: Floats) -> Floats:
    """Return the variance, in degrees², of the bearings of kriged vectors (2, ...).

    For a vector of length m with an error e, it is 1 / (m² / e² + 3 / π²) in radians². An error
    turns a short vector more than a long one, but never by more than a blind guess would miss.
    """
    sureness = np.square(vectors).sum(axis=0) / np.maximum(errors, 1e-12) ** 2
    return math.degrees(1) ** 2 / (sureness + 1 / _VARIANCE_OF_A_GUESS)


@dataclass(frozen=True, eq=False)
class _DirectionPredictor(Predictor):
    """A _DirectionPredictor turns kriged sines and cosines into a direction and its variance."""

    kriged: KrigedColumns
    spread: Spread
    scale: float

    def kriging_system(self) -> System:
        """Return the system of the sines and cosines."""
        return self.kriged.system

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the bearing at each target and, if wanted, its variance."""
        if Output.VARIANCE not in wanted:
            return {Output.ESTIMATE: bearing(*self.kriged.solve(near, variance=False).estimates)}
        vectors, _, spread = self.spread.solve(near)
        found = {
            Output.ESTIMATE: bearing(*vectors),
            Output.VARIANCE: _variance(vectors, self.scale * spread),
        }
        return {output: each.reshape(near.positions.shape) for output, each in found.items()}
