"""Fitting one form of model by restricted maximum likelihood.

Lengths are in diagonals of the samples and values in standard deviations, so units can't matter.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.linalg import blas, lapack, orth
from scipy.special import softmax

from ..base.arrays import Floats, Ints
from ..base.blas import product
from ..base.messages import Feedback
from .families import matern_scale
from .metric import Metric
from .model import Model, Structure
from .pairs import compact_groups

# Up to this many samples the likelihood is exact. Beyond, it is summed over groups.
EXACT_UP_TO = 500
GROUP_SIZE = 130
_IN_COMPACT_GROUPS = 2600  # samples, at most
_THINNINGS, _GROUPS_OF_A_THINNING = 5, 16
_ROUNDS_FOR_THE_SILL = 4
_NUDGE = 1e-6
_MOST_STEPS, _LONGEST_STEP, _LEAST_DAMPING = 20, 2.0, 0.05
_WORTH_A_STEP = 0.1  # in deviance
# A weak prior, as a standard deviation of the logarithm. It matters only when the data say little.
_RANGE_PRIOR = 1.2


class ModelForm(NamedTuple):
    """A ModelForm says which families a model to be fitted has, and whether it is anisotropic."""

    kinds: tuple[str, ...]  # a family for each structure
    anisotropic: bool = False


class FittedForm(NamedTuple):
    """A FittedForm is a form of model, with the parameters that make the samples likeliest."""

    form: ModelForm
    # A row for each structure: the logarithms of its sill over the nugget and of its mean range,
    # and then the stretches of its `Metric`.
    numbers: Floats
    deviance: float  # −2 log likelihood, plus the priors
    variance: float


class _LikelihoodGroup(NamedTuple):
    """A _LikelihoodGroup holds the samples and pairs that give one term of the likelihood."""

    values: Floats
    design: Floats
    upper: Ints  # where each of its pairs stands in the flattened matrix
    pairs: slice
    errors: Floats  # the variance of each sample's own error


class _Evaluation(NamedTuple):
    """An _Evaluation holds the deviance and its derivatives at one set of parameters."""

    deviance: float
    variance: float
    gradient: Floats
    curvature: Floats  # the average information, which stands for the second derivatives


class Likelihood:
    """A Likelihood scores and fits variogram models by the samples' restricted likelihood.

    With the correlations R, the drift's design X, and ν samples less drift functions:

        deviance = ln |R| + ln |XᵀR⁻¹X| + ν ln σ² + zᵀPz / σ²
        P = R⁻¹ − R⁻¹X (XᵀR⁻¹X)⁻¹ XᵀR⁻¹,  σ² = zᵀPz / ν

    The terms are summed over groups of samples, as if those were independent.
    """

    def __init__(
        self,
        points: Floats,
        values: Floats,
        design: Floats,
        groups: list[Ints],
        metric: Metric,
        feedback: Feedback,
        errors: Floats | None = None,
    ) -> None:
        """Prepare the pairs of each group of `points` (samples, dimensions).

        Without columns in `design` (samples, functions), the mean is 0 and the sill 1.

        `values` (samples, columns) share one model, and their variances add up to its sill.
        `errors` are the variances of the samples' own errors, which are then no part of the model.
        """
        self.metric, self._feedback = metric, feedback
        self._free_sill = design.shape[1] > 0
        self._errors = np.zeros(len(points)) if errors is None else errors
        self._sill = max(1 - float(self._errors.mean()), 0.1)  # which the errors are divided by
        self._groups: list[_LikelihoodGroup] = []
        steps, start = [], 0
        for members in groups:
            first, second = np.triu_indices(len(members), 1)
            steps.append(points[members[first]] - points[members[second]])
            basis = orth(design[members], 1e-9) if self._free_sill else design[members]
            pairs = slice(start, start := start + len(first))
            self._groups.append(
                _LikelihoodGroup(
                    values[members],
                    basis,
                    first * len(members) + second,
                    pairs,
                    self._errors[members],
                )
            )
        every = np.concatenate(steps).T
        self._squares = metric.products(every)
        self.freedom = sum(len(group.values) - group.design.shape[1] for group in self._groups)
        self._shortest = math.log(np.quantile(np.square(every).sum(axis=0), 1 / 300)) / 2

    def scan(self, form: ModelForm) -> Floats:
        """Return the best of four starting ranges for a form with a single plain structure."""
        ranges = np.linspace(min(self._shortest + 1.5, -1.5), 0, 4)
        starts = [np.array([[1.5, each, *[0.5] * self.metric.always]]) for each in ranges]
        return min(starts, key=lambda start: self._at(form, start, False).deviance)

    def fit(self, form: ModelForm, start: Floats) -> FittedForm:
        """Minimise the deviance from `start`.

        The samples' own errors enter the correlations as shares of the sill, which is not yet
        known. So with errors, the fit is repeated until the sill that it finds is the one it took.
        """
        found = self._minimised(form, start)
        for _ in range(_ROUNDS_FOR_THE_SILL * bool(self._errors.any())):
            change = math.log(found.variance / self._sill)
            if abs(change) < 0.02:
                break
            # The noisy samples hold the sill back, so the step is lengthened by their share.
            signal = max(float(np.mean(self._sill / (self._sill + 2 * self._errors))), 0.3)
            self._sill = max(self._sill * math.exp(np.clip(change / signal, -1.5, 1.5)), 1e-3)
            found = self._minimised(form, found.numbers)
        return found

    def _minimised(self, form: ModelForm, start: Floats) -> FittedForm:
        """Minimise the deviance by Newton's method, with damping and bounds."""
        limits = [(-6.0, 16.0), (min(self._shortest, -2), 2)]
        limits += [(-self.metric.limit, self.metric.limit)] * len(self.metric.stretches)
        low, high = np.transpose(limits[: start.shape[1]] * len(start))
        numbers = np.clip(start.ravel(), low, high)
        best, damping = self._at(form, numbers.reshape(start.shape), True), _LEAST_DAMPING
        for _ in range(_MOST_STEPS):
            is_free = np.where(best.gradient > 0, numbers > low, numbers < high)
            curvature = best.curvature[np.ix_(is_free, is_free)] + damping * np.eye(is_free.sum())
            step = np.zeros_like(numbers)
            step[is_free] = -np.linalg.solve(curvature, best.gradient[is_free])
            if -step @ best.gradient / 2 < _WORTH_A_STEP:
                break
            step *= min(1, _LONGEST_STEP / np.abs(step).max())
            moved = np.clip(numbers + step, low, high)
            trial = self._at(form, moved.reshape(start.shape), True)
            if trial.deviance < best.deviance:
                numbers, best, damping = moved, trial, max(damping / 4, _LEAST_DAMPING)
            else:  # enough to about halve the step
                damping += 2 * abs(step @ best.gradient) / (step @ step)
        return FittedForm(form, numbers.reshape(start.shape), best.deviance, best.variance)

    def _at(self, form: ModelForm, numbers: Floats, slopes: bool) -> _Evaluation:
        """Return the deviance with its priors added, and with derivatives if `slopes`."""
        point = self._solve(*self._correlations(form, numbers, slopes))
        stretches = numbers.shape[1] - 2
        centres = np.array([0, math.log(0.3), *[0] * stretches])
        spreads = np.array([np.inf, _RANGE_PRIOR, *[self.metric.spread] * stretches])
        offsets, weights = (numbers - centres).ravel(), np.tile(spreads**-2, len(numbers))
        point = point._replace(deviance=point.deviance + float(weights @ offsets**2))
        if not slopes:
            return point
        return point._replace(
            gradient=point.gradient + 2 * weights * offsets,
            curvature=point.curvature + np.diag(2 * weights),
        )

    def _correlations(
        self, form: ModelForm, numbers: Floats, slopes: bool
    ) -> tuple[Floats, Floats]:
        """Return each pair's correlation, and its derivatives as (numbers, pairs)."""
        shares, squares = softmax(np.r_[0, numbers[:, 0]])[1:], self._squares
        total, factors = np.zeros(squares.shape[1]), self.metric.factors
        derivatives = np.empty((len(numbers), numbers.shape[1] * slopes, len(total)))
        for kind, share, (_, *metric), own in zip(form.kinds, shares, numbers, derivatives):
            distances = np.sqrt(product(factors(metric)[None, : len(squares)], squares)[0])
            correlation, slope = _WITH_SLOPE[kind](distances)
            total += share * correlation
            if slopes:
                nudges = np.eye(len(metric)) * _NUDGE
                changes = np.array([factors(metric + n) - factors(metric - n) for n in nudges])
                own[0] = correlation
                own[1:] = product(changes[:, : len(squares)] * (share / (2 * _NUDGE)), squares)
                own[1:] *= slope
        if slopes:
            derivatives[:, 0] -= total
            derivatives[:, 0] *= shares[:, None]
        return total, derivatives.reshape(-1, len(total))

    def _solve(self, correlation: Floats, derivatives: Floats) -> _Evaluation:
        count, determinants, residual = len(derivatives), 0.0, 0.0
        traces, pulls, information = np.zeros(count), np.zeros(count), np.zeros((count, count))
        for values, design, upper, pairs, errors in self._groups:
            self._feedback.check()
            matrix = np.diag(1 + errors / self._sill)
            matrix.ravel()[upper] = correlation[pairs]
            factor, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True, clean=False)
            if failed:
                return _Evaluation(1e12, 1.0, 0 * traces, 0 * information)
            solved = lapack.dpotrs(factor, np.hstack([values, design]), lower=True)[0]
            of_values, of_design = solved[:, : values.shape[1]], solved[:, values.shape[1] :]
            drift = np.linalg.cholesky(design.T @ of_design)
            removed = np.linalg.solve(drift, of_design.T).T if drift.size else design
            dual = of_values - removed @ (removed.T @ values)
            determinants += 2 * (np.log(factor.diagonal()).sum() + np.log(drift.diagonal()).sum())
            residual += float(np.sum(dual * values))
            if not count:
                continue
            # P, the inverse less what the drift takes. Only its lower triangle is right.
            inverse = lapack.dpotri(factor, lower=True, overwrite_c=True)[0]
            if drift.size:
                inverse = blas.dsyrk(-1.0, removed, 1.0, inverse, lower=True, overwrite_c=True)
            traces += 2 * derivatives[:, pairs] @ inverse.T.take(upper)
            change, moved = np.zeros_like(matrix), []
            for derivative in derivatives[:, pairs]:
                change.ravel()[upper] = derivative
                moved.append(_symmetric_product(change.T, dual))
            pulls += np.tensordot(moved, dual)
            weighed = [_symmetric_product(inverse, each) for each in moved]
            information += np.reshape(moved, (count, -1)) @ np.reshape(weighed, (count, -1)).T
        variance = max(residual / self.freedom, 1e-300) if self._free_sill else 1.0
        if self._free_sill:
            information -= np.outer(pulls, pulls) / (variance * self.freedom)
        deviance = determinants + self.freedom * math.log(variance) + residual / variance
        return _Evaluation(deviance, variance, traces - pulls / variance, information / variance)


def _symmetric_product(lower: Floats, columns: Floats) -> Floats:
    if columns.shape[1] > 1:
        return blas.dsymm(1.0, lower, columns, lower=True)
    return blas.dsymv(1.0, lower, columns[:, 0], lower=True)[:, None]


def to_model(fitted: FittedForm, metric: Metric, length: float, variance: float) -> Model:
    """Turn a fitted form into a model in the data's units, given its length and variance."""
    nugget, *sills = softmax(np.r_[0, fitted.numbers[:, 0]]) * fitted.variance * variance
    parts = []
    for kind, sill, numbers in zip(fitted.form.kinds, sills, fitted.numbers):
        (family, shape), ranges = _family(kind), metric.ranges(numbers[1:], length)
        part = Structure.within(ranges, family, sill, shape)
        minor = part.minor if fitted.form.anisotropic else None
        parts.append(replace(part, minor=minor, vertical=part.vertical if metric.always else None))
    return Model(nugget, tuple(parts))


def _family(kind: str) -> tuple[str, float]:
    """Split a name such as `matern 1.5` into the family and its shape."""
    family, _, shape = kind.partition(" ")
    return family, float(shape or 0)


def _exponential(t: Floats) -> tuple[Floats, Floats]:
    """Return ρ = exp(−3t), and its derivative by t²."""
    correlation = np.exp(-3 * t)
    return correlation, -1.5 * correlation / t


def _spherical(t: Floats) -> tuple[Floats, Floats]:
    """Return ρ = 1 − 1.5t + 0.5t³ up to t = 1, and its derivative by t²."""
    t = np.minimum(t, 1)
    return 1 + t * (0.5 * t * t - 1.5), 0.75 * (t - 1 / t)


def _matern_three_halves(t: Floats) -> tuple[Floats, Floats]:
    """Return ρ = (1 + x) exp(−x) for x = scale × t, and its derivative by t²."""
    scale = matern_scale(1.5)
    decay = np.exp(-scale * t)
    return (1 + scale * t) * decay, -(scale**2) / 2 * decay


def _matern_five_halves(t: Floats) -> tuple[Floats, Floats]:
    """Return ρ = (1 + x + x²/3) exp(−x) for x = scale × t, and its derivative by t²."""
    scale = matern_scale(2.5)
    decay = np.exp(-scale * t)
    rough = (1 + scale * t) * decay
    return rough + scale**2 / 3 * t * t * decay, -(scale**2) / 6 * rough


# Each gives the correlation at t, and its derivative by t².
_WITH_SLOPE = {
    "exponential": _exponential,
    "spherical": _spherical,
    "matern 1.5": _matern_three_halves,
    "matern 2.5": _matern_five_halves,
}


def likelihood_groups(points: Floats, exact_up_to: int, size: int = 260) -> list[Ints]:
    """Return the groups of samples to sum the likelihood over; just one, if they are few.

    Compact groups tell of short distances, and groups spread ever wider tell of the long ones.
    """
    if len(points) <= exact_up_to:
        return [np.arange(len(points))]
    groups: list[Ints] = []
    shuffled = np.random.default_rng(0).permutation(len(points))
    kept, wanted, spread = len(points), _IN_COMPACT_GROUPS // size, size + 40
    while kept > 2 * spread or not groups:
        groups += _spread_groups(points, shuffled[:kept], size, wanted)
        kept, wanted = kept // 12, 2
    return [*groups, shuffled[-min(spread, len(points) // 3) :]]


def groups_along_holes(points: Floats, size: int = GROUP_SIZE) -> list[Ints]:
    """Return the likelihood's groups for drill holes: up to 16 from each of five thinnings.

    A compact group of composites is a single hole, so the thinned groups must be as many.
    """
    if len(points) <= EXACT_UP_TO:
        return [np.arange(len(points))]
    shuffled = np.random.default_rng(0).permutation(len(points))
    groups: list[Ints] = []
    for kept in np.geomspace(len(points), 2 * size, _THINNINGS).astype(np.intp):
        groups += _spread_groups(points, shuffled[:kept], size, _GROUPS_OF_A_THINNING)
        shuffled = np.roll(shuffled, kept)
    return groups


def _spread_groups(points: Floats, members: Ints, size: int, wanted: int) -> list[Ints]:
    compact = compact_groups(points[members], size)
    picks = np.unique(((np.arange(wanted) + 0.5) * len(compact) / wanted).astype(np.intp))
    return [members[compact[pick]] for pick in picks]
