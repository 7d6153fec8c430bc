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
    """A Floor is a lowest value that many samples share, with the least value above it."""

    value: float
    least_above: float

    @classmethod
    def of(cls, samples: Samples) -> Floor | None:
        """Return the samples' floor, or None if they have none.

        The lowest value is a floor if at least 4 samples, and 5 % of them all, have it, unless:

        - all the samples have it;
        - any were taken along lines, since the lowest contour or a shoreline is no floor;
        - any are bounds, which say themselves what lies below a limit; or
        - it looks like the lowest of several contours that were given as points: the samples are
          unevenly spread, they have over 3 distinct values, and it is not twice as common as the
          commonest of the others.
        """
        levels, counts = np.unique(samples.values, return_counts=True)
        if samples.from_lines or samples.bounds is not None or len(levels) < 2:
            return None
        is_like_the_rest = len(levels) > 3 and counts[0] < _STANDS_OUT * counts[1:].max()
        if counts[0] < max(_LEAST_SHARE * len(samples), _FEWEST) or (
            is_like_the_rest and samples.sampling.is_uneven
        ):
            return None
        return cls(float(levels[0]), float(levels[1]))


class Occurrence(NamedTuple):
    """An Occurrence turns a kriged indicator into the chance of being above the floor.

    It does so by a logistic curve.
    """

    intercept: float
    slope: float

    @classmethod
    def of(cls, left_out: Floats, is_above: Bools) -> Occurrence:
        """Fit the curve by maximum likelihood to left-out indicators and the true outcomes."""
        # The outcomes are moved a little off 0 and 1, or a clean split would give a step.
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
        """Return 1 / (1 + exp(−intercept − slope × indicator))."""
        return expit(self.intercept + self.slope * indicator)


class Mixture(NamedTuple):
    """A Mixture models values that are either on a floor, or an amount above it.

    The kriged indicator of being above the floor gives the chance of an amount, and also corrects
    its size.
    """

    floor: Floor
    occurrence: Occurrence
    pull: float  # by how much neighbours that are all on the floor would drag an amount down

    @classmethod
    def of(cls, floor: Floor, is_above: Bools, indicator: Floats, errors: Floats) -> Mixture:
        """Fit the mixture to samples that were each kriged without itself.

        `indicator` is their kriged indicator, and `errors` their transformed values less the
        estimates. `pull` is the slope of those errors on 1 − indicator among the samples above the
        floor, shrunk towards 0 and never negative.
        """
        lacking = 1 - indicator[is_above]
        pull = float(lacking @ errors[is_above] / (lacking @ lacking + 1))
        return cls(floor, Occurrence.of(indicator, is_above), max(pull, 0.0))

    def centres(self, kriged: Floats, indicator: Floats) -> Floats:
        """Predict the transformed value, given that it is above the floor."""
        return kriged + self.pull * (1 - indicator)
