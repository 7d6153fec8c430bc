"""Fitting a `Dependence` and a variogram together, by restricted maximum likelihood.

One fit weighs all the covariates at once, so its cost hardly grows with their number.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Callable, NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.spatial.distance import cdist
from scipy.special import softmax

from ..base.arrays import Floats, Ints
from ..base.blas import product
from ..base.messages import Feedback
from ..samples.samples import Samples
from ..solvers.whole import covariance_matrix, precision_of
from ..variogram.drift import Drift
from ..variogram.model import Model, Structure
from .dependence import Dependence, Encoding, Features, scaled_distances

_MOST_SAMPLES, _MOST_IN_A_GROUP = 1600, 450
_MOST_STEPS, _SMALL_GAIN = 30, 0.03  # the search ends at a step that gains less deviance
# The numbers that are fitted are the logarithms of these, and then of each covariate's weight.
_NUGGET, _SILL, _RANGE, _STRAIGHT, _BENT, _LENGTH, _WEIGHTS = range(7)
# Their normal priors, for values with a variance of 1 in an area with a diagonal of 1.
_USUAL = np.log([0.2, 0.4, 0.1, 0.1, 0.1, 1.5])
_SPREADS = np.array([4.0, 3.0, 1.5, 3.0, 3.0, 0.7])
_SPREAD_OF_WEIGHTS = 2.0
_MOST_SILLS = 1e6  # in a dependence, beyond which its matrix would lose the variogram to rounding
_COST_OF_A_NUMBER = 2.0  # in deviance, as in Akaike's criterion
_LEAST_VARIANCE, _MOST_VARIANCE = math.log(1e-6), math.log(100)


class FittedDependence(NamedTuple):
    """A FittedDependence holds a dependence, its rough variogram, and the evidence for it."""

    dependence: Dependence
    model: Model  # with a sill of 1
    gain: float  # the fall in deviance from a variogram alone, less what its numbers cost


class _Group(NamedTuple):
    """A _Group holds samples that lie together.

    The deviance is summed over groups, which is far quicker.
    """

    distances: Floats
    columns: Floats  # (columns, samples) of the covariates
    design: Floats
    values: Floats


def fit_dependence(
    samples: Samples, are_classes: Sequence[bool], drift: Drift, feedback: Feedback
) -> FittedDependence:
    """Fit the dependence of the samples' values on their covariates, beside a rough variogram."""
    encoding, design = Encoding(samples.covariates, are_classes), drift.design(samples)
    # Rounding makes the same data in other units the very same numbers.
    values = (drift.residuals(samples) / (drift.residuals(samples).std() or 1.0)).round(7)
    points = ((samples.points - samples.points.min(axis=0)) / samples.diagonal).round(9)
    groups = [
        _Group(
            cdist(points[some], points[some]),
            encoding.columns(samples.covariates[:, some]).round(7),
            design[some],
            values[some],
        )
        for some in _groups(samples)
    ]

    def deviance(numbers: Floats) -> tuple[float, Floats]:
        feedback.check()
        count = len(numbers)
        usual = np.r_[_USUAL, np.zeros(len(are_classes))][:count]
        spreads = np.r_[_SPREADS, np.full(len(are_classes), _SPREAD_OF_WEIGHTS)][:count]
        parts = [_deviance(numbers, group, encoding.owners) for group in groups]
        prior = (numbers - usual) / spreads
        total = sum(each[0] for each in parts) + prior @ prior
        return total, sum(each[1] for each in parts) + 2 * prior / spreads

    alone, without = _least(deviance, _USUAL[:_STRAIGHT], len(samples))
    start = np.r_[alone - [0.2, 0.4, 0], _USUAL[_STRAIGHT:], np.zeros(len(are_classes))]
    numbers, least = _least(deviance, start, len(samples))
    nugget, sill, reach, straight, bent, length = np.exp(numbers[:_WEIGHTS]).tolist()
    logs, total = numbers[_WEIGHTS:], nugget + sill
    # Each weight that left its prior was tuned on these samples, and flatters their errors,
    # the more so if it was picked from many.
    tuned = 2 + np.minimum(np.square(logs / _SPREAD_OF_WEIGHTS), 1).sum()
    dependence = Dependence(
        tuple(softmax(logs).tolist()),
        tuple(are_classes),
        straight / total,
        bent / total,
        length,
        math.exp(tuned * (1 + math.log(len(logs)) / 4) / len(samples)),
    )
    structure = Structure("exponential", sill / total, 3 * reach * samples.diagonal)
    gain = without - least - _COST_OF_A_NUMBER * tuned
    return FittedDependence(dependence, Model(nugget / total, (structure,)), gain)


def balanced(
    samples: Samples, dependence: Dependence, model: Model, drift: Drift, feedback: Feedback
) -> tuple[Dependence, Model]:
    """Refit the sizes of a model's nugget and structures, and of the dependence beside them.

    The model was fitted to what the relation left of the values, which varies too little, since
    the relation was learnt from those very values. The result has a sill of 1.
    """
    features = Features(dependence, samples.covariates[:, samples.some(_MOST_SAMPLES)])
    design, shape = drift.design(samples), Model(0.0, model.structures)
    values = (drift.residuals(samples) / (drift.residuals(samples).std() or 1.0)).round(7)
    groups = []
    for some in _groups(samples):
        own = features.at(samples.covariates[:, some])
        parts = np.eye(len(some)), covariance_matrix(shape, samples.points[some]), own.T @ own
        groups.append((np.array(parts), design[some], values[some]))
    usual = np.log([max(model.nugget, 1e-4), 1.0])

    def deviance(numbers: Floats) -> tuple[float, Floats]:
        feedback.check()
        sizes, count = np.exp([*numbers, 0]), 0
        logs, squares, of_logs, of_squares = 0.0, 1e-12, np.zeros(2), np.zeros(2)
        for parts, its_design, its_values in groups:
            precision, logarithm = precision_of(np.tensordot(sizes, parts, 1), its_design)
            dual = precision @ its_values
            logs, squares = logs + logarithm, squares + dual @ its_values
            of_logs += np.tensordot(parts[:2], precision, 2)
            of_squares -= parts[:2] @ dual @ dual
            count += len(dual) - its_design.shape[1]
        prior = numbers - usual
        slope = sizes[:2] * (of_logs + count * of_squares / squares)
        return logs + count * math.log(squares) + prior @ prior, slope + 2 * prior

    nugget, factor = np.exp(_least(deviance, usual, len(samples))[0]).tolist()
    total = nugget + factor * shape.sill
    model = Model(nugget / total, shape.scaled(factor / total).structures)
    total = max(total, (dependence.straight + dependence.bent) / _MOST_SILLS)
    straight, bent = dependence.straight / total, dependence.bent / total
    return replace(dependence, straight=straight, bent=bent), model


def _least(
    deviance: Callable[[Floats], tuple[float, Floats]], start: Floats, count: int
) -> tuple[Floats, float]:
    """Minimise a deviance that comes with its gradient, and return where and how low."""
    first, slope = deviance(start)

    def shifted(numbers: Floats) -> tuple[float, Floats]:
        # SciPy's tolerance is relative, and its first step as long as the gradient.
        found, gradient = (first, slope) if np.array_equal(numbers, start) else deviance(numbers)
        return (found - first) / scale, gradient / scale

    scale = 10.0 * min(count, _MOST_SAMPLES)
    found = minimize(
        shifted,
        start,
        jac=True,
        method="L-BFGS-B",
        bounds=[(_LEAST_VARIANCE, _MOST_VARIANCE)] * len(start),
        options={"maxfun": _MOST_STEPS, "ftol": _SMALL_GAIN / scale, "gtol": 0.1 / scale},
    )
    return found.x, first + scale * float(found.fun)


def _groups(samples: Samples) -> list[Ints]:
    """Halve a pick of the samples across its longest side, until the parts are small enough."""
    groups = [samples.some(_MOST_SAMPLES)]
    while len(groups[0]) > _MOST_IN_A_GROUP:
        points = samples.points[groups[0]]
        order = np.argsort(points[:, np.ptp(points, axis=0).argmax()], kind="stable")
        groups = [*groups[1:], *np.array_split(groups[0][order], 2)]
    return groups


def _deviance(numbers: Floats, group: _Group, owners: Ints) -> tuple[float, Floats]:
    """Return one group's deviance, and its gradient. Three numbers are a variogram alone.

    With W = P − (Pz)(Pz)ᵀ, the slope along any number is the sum of W times the slope of K.
    """
    sizes, is_alone = np.exp(numbers[:_WEIGHTS]), len(numbers) == _STRAIGHT
    lags = group.distances / sizes[_RANGE]
    spatial = sizes[_SILL] * np.exp(-lags)
    matrix = spatial.copy()
    if not is_alone:
        weights = softmax(numbers[_WEIGHTS:])
        columns = group.columns * np.sqrt(weights)[owners, None]
        places = columns / sizes[_LENGTH]
        apart = scaled_distances(places, places)
        decay = sizes[_BENT] * np.exp(-apart)
        bent = decay * (1 + apart)
        matrix += bent + product(sizes[_STRAIGHT] * columns.T, columns)
    matrix[np.diag_indices(len(matrix))] += sizes[_NUGGET]
    slopes, logarithm = precision_of(matrix, group.design)
    dual = slopes @ group.values
    slopes -= np.outer(dual, dual)
    gradient = np.zeros(len(numbers))
    spatial *= slopes
    gradient[:_STRAIGHT] = sizes[_NUGGET] * slopes.trace(), spatial.sum(), np.vdot(spatial, lags)
    if not is_alone:
        straight = sizes[_STRAIGHT] * (product(columns, slopes) * columns).sum(axis=1)
        decay *= slopes
        of_bend = 3 * (product(places, decay) * places).sum(axis=1)
        of_bend -= 3 * np.square(places) @ decay.sum(axis=1)
        each = np.bincount(owners, straight + of_bend)
        gradient[_STRAIGHT:_WEIGHTS] = straight.sum(), np.vdot(bent, slopes), -2 * of_bend.sum()
        gradient[_WEIGHTS:] = each - weights * each.sum()
    return logarithm + float(dual @ group.values), gradient
