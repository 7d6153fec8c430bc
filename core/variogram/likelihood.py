"""Fitting one form of model by restricted maximum likelihood.

Lengths are in diagonals of the samples and values in standard deviations, so units can't matter.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack, orth
from scipy.optimize import minimize
from scipy.special import softmax

from ..arrays import Floats, Ints
from ..messages import Feedback
from .families import FAMILIES
from .model import Model, Structure
from .pairs import compact_groups

# Up to this many samples the likelihood is exact. Beyond, it is summed over groups.
EXACT_UP_TO = 500
_LOCAL_SIZE, _LOCAL_GROUPS = 260, 10
_SPREAD_SIZE = 300
_STEP = 1e-6
# Weak priors, as standard deviations of logarithms. They matter only when the data say little.
_RANGE_PRIOR, _ANISOTROPY_PRIOR = 1.2, 0.22


class Form(NamedTuple):
    kinds: tuple[str, ...]  # a family for each structure
    anisotropic: bool = False


class Fitted(NamedTuple):
    form: Form
    # A row for each structure: the logarithms of its sill over the nugget and of its mean range,
    # then, if anisotropic, two numbers whose length is half the logarithm of the axes' ratio.
    numbers: Floats
    deviance: float  # −2 log likelihood, plus the priors
    variance: float


class _Group(NamedTuple):
    values: Floats
    design: Floats
    upper: Ints  # where each of its pairs stands in the flattened matrix
    pairs: slice


class Likelihood:
    def __init__(self, points: Floats, values: Floats, design: Floats, feedback: Feedback) -> None:
        """Without columns in `design` (samples, functions), the mean is 0 and the sill 1.

        `values` (samples, columns) share one model, and their variances add up to its sill.
        """
        self._feedback = feedback
        self._free_sill = design.shape[1] > 0
        self._groups: list[_Group] = []
        steps, start = [], 0
        for members in likelihood_groups(points, EXACT_UP_TO):
            first, second = np.triu_indices(len(members), 1)
            steps.append(points[members[first]] - points[members[second]])
            basis = orth(design[members], 1e-9) if self._free_sill else design[members]
            pairs = slice(start, start := start + len(first))
            self._groups.append(
                _Group(values[members], basis, first * len(members) + second, pairs)
            )
        east, north, *up = np.concatenate(steps).T
        flat = [east**2 + north**2, east**2 - north**2, 2 * east * north]
        self._squares = np.array([*flat, *np.square(up)])
        self.freedom = sum(len(group.values) - group.design.shape[1] for group in self._groups)
        self._shortest = math.log(np.quantile(flat[0] + sum(np.square(up)), 1 / _SPREAD_SIZE)) / 2

    def scan(self, form: Form) -> Floats:
        """The best of a few starts for a single isotropic structure."""
        ranges = np.linspace(min(self._shortest + 1.5, -1.5), 0, 4)
        starts = [np.array([[1.5, each]]) for each in ranges]
        return min(starts, key=lambda start: self._deviance(form, start, False)[0])

    def fit(self, form: Form, start: Floats) -> Fitted:
        def objective(flat: Floats) -> tuple[float, Floats]:
            deviance, gradient, _ = self._deviance(form, flat.reshape(start.shape), True)
            return deviance / self.freedom**0.5, gradient.ravel() / self.freedom**0.5

        limits = [(-6, 16), (min(self._shortest, -2), 2), (-1.2, 1.2), (-1.2, 1.2)]
        found = minimize(
            objective,
            start.ravel(),
            jac=True,
            method="L-BFGS-B",
            bounds=limits[: start.shape[1]] * len(start),
            options={"maxfun": 35, "gtol": 0.02 / self.freedom**0.5, "ftol": 1e-6},
        ).x.reshape(start.shape)
        deviance, _, variance = self._deviance(form, found, False)
        return Fitted(form, found, deviance, variance)

    def _deviance(self, form: Form, numbers: Floats, slopes: bool) -> tuple[float, Floats, float]:
        """With its gradient if `slopes`, and the sill that goes with it."""
        self._feedback.check()
        shares = softmax(np.r_[0, numbers[:, 0]])[1:]
        squared = [_metric(row[1:])[: len(self._squares)] @ self._squares for row in numbers]
        parts = [_correlation(kind, np.sqrt(each)) for kind, each in zip(form.kinds, squared)]
        correlation = sum(share * part for share, part in zip(shares, parts))
        solved = self._solve(np.asarray(correlation), slopes)
        if solved is None:
            return 1e12, np.zeros_like(numbers), 1.0
        deviance, by_pair, variance = solved

        centres = np.array([0, math.log(0.3), 0, 0])[: numbers.shape[1]]
        spreads = np.array([np.inf, _RANGE_PRIOR, *[_ANISOTROPY_PRIOR] * 2])[: numbers.shape[1]]
        deviance += float((((numbers - centres) / spreads) ** 2).sum())
        gradient = 2 * (numbers - centres) / spreads**2
        if slopes:
            for row, (kind, share, part) in enumerate(zip(form.kinds, shares, parts)):
                gradient[row, 0] += share * (by_pair @ part - by_pair @ correlation)
                farther = _correlation(kind, np.sqrt(squared[row] * (1 + _STEP)))
                by_metric = self._squares @ (by_pair * (farther - part) / squared[row]) / _STEP
                for column, nudge in enumerate(np.eye(numbers.shape[1] - 1) * _STEP, start=1):
                    change = _metric(numbers[row, 1:] + nudge) - _metric(numbers[row, 1:] - nudge)
                    gradient[row, column] += (
                        share * by_metric @ change[: len(by_metric)] / (2 * _STEP)
                    )
        return deviance, gradient, variance

    def _solve(self, correlation: Floats, slopes: bool) -> tuple[float, Floats, float] | None:
        """The deviance, its derivative by each pair's correlation, and the sill."""
        determinants, residual = 0.0, 0.0
        inverses, outers = np.zeros((2, len(correlation) * slopes))
        for values, design, upper, pairs in self._groups:
            matrix = np.eye(len(values))
            matrix.ravel()[upper] = correlation[pairs]
            factor, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True, clean=False)
            if failed:
                return None
            solved = lapack.dpotrs(factor, np.c_[values, design], lower=True)[0]
            of_values, of_design = np.hsplit(solved, [values.shape[1]])
            drift = np.linalg.cholesky(design.T @ of_design)
            removed = np.linalg.solve(drift, of_design.T).T if drift.size else design
            dual = of_values - removed @ (removed.T @ values)
            determinants += 2 * (np.log(np.diag(factor)).sum() + np.log(np.diag(drift)).sum())
            residual += float(np.sum(dual * values))
            if slopes:
                inverse = lapack.dpotri(factor, lower=True, overwrite_c=True)[0].T
                inverse -= np.dot(removed, removed.T.copy())
                inverses[pairs], outers[pairs] = (
                    inverse.take(upper),
                    np.dot(dual, dual.T.copy()).take(upper),
                )
        variance = max(residual / self.freedom, 1e-300) if self._free_sill else 1.0
        deviance = determinants + self.freedom * math.log(variance) + residual / variance
        return deviance, 2 * (inverses - outers / variance), variance


def to_model(fitted: Fitted, length: float, variance: float) -> Model:
    """In the data's units, given one unit of length and of variance."""
    nugget, *sills = softmax(np.r_[0, fitted.numbers[:, 0]]) * fitted.variance * variance
    parts = []
    for kind, sill, (_, size, *axes) in zip(fitted.form.kinds, sills, fitted.numbers):
        family, shape = _family(kind)
        mean, stretch = math.exp(size) * length, math.exp(math.hypot(*axes))
        # The axes' numbers point, at a doubled angle from east, along the shortest range.
        azimuth = -math.degrees(math.atan2(axes[1], axes[0])) / 2 % 180 if axes else 0.0
        minor = mean / stretch if axes else None
        parts.append(Structure(family, sill, mean * stretch, minor, azimuth, shape))
    return Model(nugget, tuple(parts))


def _family(kind: str) -> tuple[str, float]:
    """`matern 1.5` is the family and its shape."""
    family, _, shape = kind.partition(" ")
    return family, float(shape or 0)


def _correlation(kind: str, distances: Floats) -> Floats:
    family, shape = _family(kind)
    return FAMILIES[family].correlation(distances, shape)


def _metric(numbers: Floats) -> Floats:
    """What multiplies each row of squared steps, to give squared distances in ranges."""
    size, cosine, sine = np.r_[numbers, 0, 0][:3]
    stretch = 2 * math.hypot(cosine, sine)
    slope = 2 * math.sinh(stretch) / stretch if stretch else 2.0
    return math.exp(-2 * size) * np.array([math.cosh(stretch), slope * cosine, slope * sine, 1])


def likelihood_groups(points: Floats, exact_up_to: int) -> list[Ints]:
    """Compact groups tell of short distances, and groups spread ever wider of the long ones."""
    if len(points) <= exact_up_to:
        return [np.arange(len(points))]
    groups: list[Ints] = []
    shuffled = np.random.default_rng(0).permutation(len(points))
    kept, wanted = len(points), _LOCAL_GROUPS
    while kept > 2 * _SPREAD_SIZE or not groups:
        members = shuffled[:kept]
        compact = compact_groups(points[members], _LOCAL_SIZE)
        picks = np.unique(((np.arange(wanted) + 0.5) * len(compact) / wanted).astype(np.intp))
        groups += [members[compact[pick]] for pick in picks]
        kept, wanted = kept // 12, 2
    return [*groups, shuffled[-min(_SPREAD_SIZE, len(points) // 3) :]]
