"""A mean that changes across the map: with the coordinates, or with other variables."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np

from ..base.arrays import Floats
from ..base.messages import InputError, tr
from ..samples.samples import Samples
from ..solvers.neighbours import Neighbours
from ..solvers.system import Border


@dataclass(frozen=True)
class Drift:
    """A Drift is the form of a mean that changes across the map.

    Parameters
    ----------
    degree
        Of a polynomial in the coordinates, for universal kriging: 1 is a tilted plane, and 2 a dome
        or a basin.
    covariates
        Whether the mean follows the data set's covariates, for kriging with an external drift.
    """

    degree: int = 0
    covariates: bool = False

    def __post_init__(self) -> None:
        if self.degree not in (0, 1, 2):
            raise InputError(tr("DRIFT_DEGREE is {degree}. Use 1 or 2.").format(degree=self.degree))

    @classmethod
    def polynomial(cls, degree: int) -> Drift:
        """Return a polynomial drift of `degree` 1 or 2. A degree of 0 is refused."""
        if not degree:
            raise InputError(tr("DRIFT_DEGREE is {degree}. Use 1 or 2.").format(degree=degree))
        return cls(degree)

    def __bool__(self) -> bool:
        return bool(self.degree or self.covariates)

    def functions(self, points: Floats, covariates: Floats) -> Floats:
        """Evaluate the drift's functions, all but the constant, as (functions, ...).

        `points` is (dimensions, ...), and `covariates` is (covariates, ...).
        """
        monomials = [
            np.prod(factors, axis=0)
            for degree in range(1, self.degree + 1)
            for factors in combinations_with_replacement(points, degree)
        ]
        functions = [*monomials, *(covariates if self.covariates else ())]
        return np.reshape(functions, (len(functions), *points.shape[1:]))

    def design(self, samples: Samples) -> Floats:
        """Return the design matrix (samples, functions): the constant, the rest standardised."""
        centred = samples.points - samples.points.mean(axis=0)
        functions = self.functions(centred.T[: samples.space.position_axes], samples.covariates).T
        functions -= functions.mean(axis=0)
        spread = functions.std(axis=0)
        return np.c_[np.ones(len(samples)), functions / np.where(spread > 0, spread, 1)]

    def residuals(self, samples: Samples) -> Floats:
        """Return what least-squares regression on the drift leaves of the `samples`' values."""
        design, centred = self.design(samples), samples.values - samples.values.mean()
        return centred - design @ np.linalg.lstsq(design, centred, rcond=1e-9)[0]


@dataclass(frozen=True, eq=False)
class DriftConstraints:
    """DriftConstraints make the kriging weights reproduce a drift."""

    drift: Drift
    covariates: Floats  # (covariates, samples)
    axes: int | None = None  # the polynomial is of this many of the first coordinates, or of all

    def border(self, near: Neighbours) -> Border:
        """Return the constant and the drift's functions, at a batch's samples and targets."""
        # Measured from one of the patch's samples, so that the functions differ from a constant.
        at_samples = self.covariates[:, near.index[:, 0]]
        level, origin = at_samples[:, :1], near.points[: self.axes, :1, 0]
        at_targets = [
            self.drift.functions(point.targets[: self.axes, 0] - origin, near.covariates - level)
            for point in near.sub_points()
        ]
        drift = Border(
            self.drift.functions(near.points[: self.axes, :, 0] - origin, at_samples - level),
            np.mean(at_targets, axis=0),
        )
        return Border(*map(np.concatenate, zip(near.constant(), drift)))


@dataclass(frozen=True, eq=False)
class Regression:
    """A Regression is the least-squares line of the values on the covariates."""

    intercept: float
    slopes: Floats

    @classmethod
    def of(cls, samples: Samples) -> Regression:
        """Fit the regression of the samples' values on their covariates."""
        centre, spread = samples.covariates.mean(axis=1), samples.covariates.std(axis=1)
        design = Drift(covariates=True).design(samples)
        level, *scaled = np.linalg.lstsq(design, samples.values, rcond=1e-9)[0]
        slopes = np.array(scaled) / np.where(spread > 0, spread, 1)
        return cls(float(level - slopes @ centre), slopes)

    def at(self, covariates: Floats) -> Floats:
        """Evaluate the regression at covariates (covariates, ...)."""
        return self.intercept + np.tensordot(self.slopes, covariates, 1)
