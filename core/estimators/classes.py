"""The probability of each class, from its kriged indicator, calibrated on left-out samples."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats
from ..samples.samples import Samples
from ..samples.trials import like_the_gaps
from ..solvers.neighbours import Neighbours
from ..variogram.model import Model
from .base import Estimator, Fitting, Output, Predictor, Results
from .columns import Columns, KrigedColumns

_POWERS, _DOUBTS = (1.0, 0.8, 1.25, 1.6, 2.0, 2.5, 3.2), (0.01, 0.003, 0.03, 0.1, 0.3)
_WORTH_A_CHANGE = 1.0  # in log likelihood, for a power other than 1


class Calibration(NamedTuple):
    """A Calibration is the correction that turns kriged indicators i into probabilities.

        probability ∝ (max(i, 0) + doubt) ^ power

    Uncorrected, they are too timid within a patch of one class, and too sure that a class is
    absent.
    """

    power: float
    doubt: float

    @classmethod
    def of(cls, left_out: Floats, indicators: Bools, count: int) -> Calibration:
        """Return the calibration under which the left-out samples' classes are likeliest.

        The kriged indicators `left_out` and the true `indicators` are (classes, trials), and the
        trials are of `count` different samples.
        """

        def loss(trial: Calibration) -> float:
            surprise = (
                -np.log(trial.chances(left_out)[indicators]).sum() * count / indicators.shape[1]
            )
            return round(surprise + _WORTH_A_CHANGE * (trial.power != 1), 6)

        return min(map(cls._make, product(_POWERS, _DOUBTS)), key=loss)

    def chances(self, kriged: Floats) -> Floats:
        """Turn kriged indicators (classes, ...) into probabilities that sum to 1.

        The classes keep their order of likelihood.
        """
        raised = (np.clip(kriged, 0, None) + self.doubt) ** self.power
        return raised / raised.sum(axis=0)


@dataclass(frozen=True)
class ClassKriging(Estimator):
    """ClassKriging is the estimator that maps classes by kriging an indicator of each.

    All the indicators share one model, so they share their weights, and sum to 1.
    """

    model: Model
    codes: tuple[int, ...]

    def fit(self, samples: Samples, fitting: Fitting) -> Predictor:
        """Set up the kriging of the indicators, and calibrate it on held-out samples."""
        indicators = np.equal.outer(self.codes, samples.values)
        kriged = Columns(self.model, indicators * 1.0).fit(samples, fitting)
        trials = like_the_gaps(samples)
        left_out, some = fitting.hold_out(kriged, trials)[Output.ESTIMATE], trials.samples
        known = np.isfinite(left_out[0])
        calibration = Calibration.of(
            left_out[:, known], indicators[:, some[known]], len(np.unique(some))
        )
        return _ClassPredictor(np.array(self.codes, float), kriged, calibration)


@dataclass(frozen=True, eq=False)
class _ClassPredictor(Predictor):
    """A _ClassPredictor turns kriged indicators into each class's chance, and the likeliest."""

    codes: Floats
    kriged: KrigedColumns
    calibration: Calibration

    def bands(self, output: Output) -> int:
        """Return the number of classes for the probabilities, and 1 for other outputs."""
        return len(self.codes) if output is Output.PROBABILITY else 1

    def values_per_target(self, outputs: Collection[Output]) -> int:
        """Count a probability for each class, wanted or not, and a value for each output."""
        return len(self.codes) + len(outputs)

    def predict(self, near: Neighbours, wanted: Collection[Output]) -> Results:
        """Return the likeliest class, each class's probability, and the chance of another."""
        chances = self.calibration.chances(self.kriged.solve(near, variance=False).estimates)
        near.honour_samples(chances, self.kriged.system.values)
        doubt = 1 - chances.max(axis=0)
        # Rounded, so that the last digit can't decide a tie.
        likeliest = np.where(np.isnan(doubt), np.nan, self.codes[chances.round(9).argmax(axis=0)])
        return {Output.CLASS: likeliest, Output.PROBABILITY: chances, Output.UNCERTAINTY: doubt}
