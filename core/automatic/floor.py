"""A lowest value that many samples share, such as dry days or results below a detection limit."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from ..base.arrays import Bools, Floats
from ..samples.samples import Samples

_LEAST_SHARE, _FEWEST, _STANDS_OUT = 0.05, 4, 2.0


class Floor(NamedTuple):
    value: float
    least_above: float

    @classmethod
    def of(cls, samples: Samples) -> Floor | None:
        """The lowest of many contours is none, and nor is a shoreline."""
        levels, counts = np.unique(samples.values, return_counts=True)
        if samples.from_lines or len(levels) < 2:
            return None
        is_like_the_rest = len(levels) > 3 and counts[0] < _STANDS_OUT * counts[1:].max()
        if counts[0] < max(_LEAST_SHARE * len(samples), _FEWEST) or (
            is_like_the_rest and samples.sampling.is_uneven
        ):
            return None
        return cls(float(levels[0]), float(levels[1]))


class Occurrence(NamedTuple):
    """The chance of being above the floor: a logistic curve of that event's kriged indicator."""

    intercept: float
    slope: float

    @classmethod
    def of(cls, left_out: Floats, is_above: Bools) -> Occurrence:
        # Trust no outcome wholly, or a clean split would give a step.
        above, on = np.count_nonzero(is_above), np.count_nonzero(~is_above)
        outcomes = np.where(is_above, (above + 1) / (above + 2), 1 / (on + 2))
        design = np.c_[np.ones(len(left_out)), left_out]

        def loss(numbers: Floats) -> tuple[float, Floats]:
            odds = design @ numbers
            gradient = (expit(odds) - outcomes) @ design / len(odds)
            return float(np.mean(np.logaddexp(0, odds) - outcomes * odds)), gradient

        # A slope below 0 would only echo that a left-out sample is missing from its own mean.
        bounds = [(None, None), (0, None)]
        options = {"ftol": 1e-14, "gtol": 1e-9}
        return cls(*minimize(loss, [-2.0, 4.0], jac=True, bounds=bounds, options=options).x)

    def chance(self, indicator: Floats) -> Floats:
        return expit(self.intercept + self.slope * indicator)


class Mixture(NamedTuple):
    """The floor or an amount, as the kriged indicator of being above the floor decides."""

    floor: Floor
    occurrence: Occurrence
    pull: float  # by how much neighbours that are all on the floor would drag an amount down

    @classmethod
    def of(cls, floor: Floor, is_above: Bools, indicator: Floats, errors: Floats) -> Mixture:
        """From samples that were each kriged without itself."""
        lacking = 1 - indicator[is_above]
        pull = float(lacking @ errors[is_above] / (lacking @ lacking + 1))
        return cls(floor, Occurrence.of(indicator, is_above), max(pull, 0.0))

    def centres(self, kriged: Floats, indicator: Floats) -> Floats:
        """Of the amounts, where there is one."""
        return kriged + self.pull * (1 - indicator)
