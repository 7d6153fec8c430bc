"""Filling the gaps of a network of stations from its other dates.

    y(station, date) = the date's mean + a lasting field + the date's own field

y is the transformed value. The lasting field has a nugget of its own, which is each station's local
offset. For each date it is estimated from the other dates alone. So a reading that is left out is
in just the position of a gap, and the errors of such readings say how good the filling is.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from ..base.arrays import Bools, Floats
from ..base.blas import product
from ..base.machine import run_linear_algebra
from ..base.messages import Feedback, Quiet
from ..samples.samples import Samples
from ..solvers.whole import covariance_matrix, inverse_of, precision_of
from ..variogram.automatic import fit_automatically, fit_shared_automatically
from .box_cox import BoxCoxPower, BoxCoxTransform
from .distribution import Distribution
from .error_shape import ErrorShape
from .persistence import with_persistence

MOST_STATIONS = 1500
_FEWEST_REPEATED = 4  # stations of a date that are read on another too, for it to show its field
_PRIOR_COUNT = 8  # the readings that the usual variance counts for, beside a date's or a station's
_SKEWED = 0.5  # the skewness from which transforms are tried
_WORTH_A_BEND = 0.99  # of the error without one
_LEAST_NUGGET = 1e-4  # of a date's own field, which keeps its matrices far from singular
_CAUTION = 1.03  # since the models were fitted to the very readings that are left out


class Filling(NamedTuple):
    """A Filling holds a forecast for each station on each date, made without its own reading."""

    means: Floats  # all are (dates, stations)
    medians: Floats
    variances: Floats


def fill_gaps(
    stations: Samples, readings: Floats, times: Floats, feedback: Feedback
) -> Filling | None:
    """Forecast the `readings` (dates, stations), which have NaN for gaps, from each other.

    The `times` of the dates rise. The result is None if too few stations are read repeatedly.
    """
    varies = np.nanmax(readings, axis=1) > np.nanmin(readings, axis=1)
    found = run_linear_algebra(
        lambda: _best_filling(stations, readings[varies], times[varies], Quiet(feedback))
    )
    if found is None:
        return None
    # A date on which every station reads the same, such as a dry day, has that value everywhere.
    level = np.nanmax(readings, axis=1, keepdims=True) + np.zeros(readings.shape)
    whole = Filling(level, level.copy(), np.zeros(readings.shape))
    for every, part in zip(whole, found):
        every[varies] = part
    return whole


def _best_filling(
    stations: Samples, readings: Floats, times: Floats, feedback: Feedback
) -> Filling | None:
    """Fill the gaps under each plausible transform, and keep the one with the least errors."""
    if len(readings) < 2:
        return None
    values = readings[np.isfinite(readings)]
    is_skewed = np.mean((values - values.mean()) ** 3) > _SKEWED * values.std() ** 3
    warps = [
        BoxCoxTransform.of(values, BoxCoxPower(p)) for p in (1.0, 0.5, 0.0)[: 1 + 2 * is_skewed]
    ]
    shapes = _shapes(stations, warps[len(warps) // 2].forward(readings), feedback)
    if shapes is None:
        return None
    limits = 0.0 if values.min() >= 0 else -math.inf, 0.0 if values.max() <= 0 else math.inf
    best, least = None, math.inf
    for warp in warps:
        warped = warp.forward(readings)
        centres, deviations = with_persistence(warped, *_forecast(warped, shapes, feedback), times)
        found = _in_own_units(warp, limits, warped, centres, deviations)
        error = math.sqrt(np.nanmean(np.square(found.means - readings)))
        if error < least:
            best, least = found, error * (_WORTH_A_BEND if best is None else 1)
    return best


class _Shapes(NamedTuple):
    """_Shapes hold the correlations among the stations of the lasting and the passing field."""

    lasting: Floats  # without its nugget
    passing: Floats


def _offsets(values: Floats) -> Floats:
    """Return each station's plain offset from the dates' means, by alternating least squares."""
    is_read, offsets = np.isfinite(values), np.zeros(values.shape[1])
    for _ in range(20):
        anomalies = values - np.nanmean(values - offsets, axis=1, keepdims=True)
        offsets = np.nansum(anomalies, axis=0) / np.maximum(is_read.sum(axis=0), 1)
    return offsets


def _passing(values: Floats) -> Floats:
    """Return the values less their stations' offsets, or NaN where a station was read only once."""
    counts = np.isfinite(values).sum(axis=0)
    rest = values - _offsets(values)
    rest -= np.nanmean(rest, axis=1, keepdims=True)
    # An offset takes up one reading's worth of its station's variance.
    return rest * np.sqrt(counts / np.where(counts > 1, counts - 1, np.nan))


def _shapes(stations: Samples, values: Floats, feedback: Feedback) -> _Shapes | None:
    rest = _passing(values)
    dates = [row for row in rest if np.isfinite(row).sum() >= _FEWEST_REPEATED]
    if len(dates) < 2:
        return None
    surveys = [stations.with_values(row).subset(np.flatnonzero(np.isfinite(row))) for row in dates]
    passing = np.eye(len(stations))
    if surveys := [each for each in surveys if np.ptp(each.values) > 1e-9]:
        model = fit_shared_automatically(surveys, feedback)
        model = replace(model, nugget=max(model.nugget, _LEAST_NUGGET))
        passing = covariance_matrix(model, stations.points)
    offsets = stations.with_values(_offsets(values))
    offsets = offsets.subset(np.flatnonzero(np.isfinite(values).any(axis=0)))
    model = fit_automatically(offsets, None, feedback)
    lasting = np.eye(len(stations))
    if model.structures:
        model = replace(model, nugget=0.0)
        lasting = covariance_matrix(model, stations.points) / model.sill
    return _Shapes(lasting, passing)


def _precision(matrix: Floats, is_read: Bools) -> Floats:
    """Return the precision of the stations that are read, when their mean is unknown."""
    return precision_of(matrix[is_read][:, is_read], np.ones((is_read.sum(), 1)))[0]


def _forecast(values: Floats, shapes: _Shapes, feedback: Feedback) -> tuple[Floats, Floats]:
    """Return the centre and the deviation of each reading and gap, without that reading.

    With Pₜ the precision of date t's own field, the lasting field has the precision C⁻¹ + Σ Pₜ, and
    its mean is the inverse of that times Σ Pₜyₜ. To leave a date out is to drop its terms.
    """
    are_read, count = np.isfinite(values), values.shape[1]
    sills = _sills(values, shapes.passing, feedback)
    information, pulls = np.zeros((count, count)), np.zeros(values.shape)
    for date, is_read in enumerate(are_read):
        feedback.check()
        own = _precision(shapes.passing, is_read) / sills[date]
        information[np.ix_(is_read, is_read)] += own
        pulls[date, is_read] = own @ values[date, is_read]
    pull = pulls.sum(axis=0)
    whole = information + _prior(shapes.lasting, information, pull, _offsets(values), feedback)
    swing = _swing(values, inverse_of(whole)[0] @ pull)
    centres, deviations = np.empty(values.shape), np.empty(values.shape)
    for date, is_read in enumerate(are_read):
        feedback.check()
        others = whole.copy()
        others[np.ix_(is_read, is_read)] -= _precision(shapes.passing, is_read) / sills[date]
        matrix = inverse_of(others)[0]
        lasting = matrix @ (pull - pulls[date])
        matrix += sills[date] * shapes.passing + swing * np.outer(lasting, lasting)
        rest, variances = _kriged(matrix, values[date] - lasting, is_read)
        centres[date], deviations[date] = lasting + rest, np.sqrt(np.maximum(variances, 1e-20))
    return centres, deviations


def _sills(values: Floats, correlations: Floats, feedback: Feedback) -> Floats:
    """Return the variance of each date's own field, drawn a little towards the usual one."""
    squares, counts = np.zeros(len(values)), np.zeros(len(values))
    for date, row in enumerate(_passing(values)):
        feedback.check()
        if (is_known := np.isfinite(row)).sum() > 1:
            squares[date] = row[is_known] @ _precision(correlations, is_known) @ row[is_known]
            counts[date] = is_known.sum() - 1
    usual = max(squares.sum() / counts.sum(), 1e-8)
    return (squares + _PRIOR_COUNT * usual) / (counts + _PRIOR_COUNT)


def _prior(
    correlations: Floats, information: Floats, pull: Floats, offsets: Floats, feedback: Feedback
) -> Floats:
    """Return the lasting field's inverse covariance, with the likeliest nugget and sill.

    If the dates have nothing in common, both come out near 0, and the offsets with them.
    """
    sizes, axes = np.linalg.eigh(correlations)
    turned, along = product(axes.T, product(information, axes)), axes.T @ pull
    unit = max(float(offsets.var()), 1e-8)

    def variances(logs: Floats) -> Floats:
        nugget, sill = unit * (np.exp(np.minimum(logs, 6)) + 1e-5)
        return nugget + sill * np.maximum(sizes, 0)

    def deviance(logs: Floats) -> float:
        feedback.check()
        inverse, logarithm = inverse_of(turned + np.diag(1 / variances(logs)))
        return float(logarithm + np.log(variances(logs)).sum() - along @ inverse @ along)

    options = {"initial_simplex": [[-1, -1], [-3, 0], [0, -3]], "xatol": 0.2, "fatol": 0.2}
    best = minimize(deviance, [-1, -1], method="Nelder-Mead", options=options | {"maxfev": 60}).x
    return product(axes / variances(best), axes.T)


def _swing(values: Floats, lasting: Floats) -> float:
    """Return the variance, from date to date, of how strongly the lasting field shows.

    The town stands out from the country more on a still day than on a windy one.
    """
    excesses, weights = [], []
    for row in values:
        is_read = np.isfinite(row)
        pattern, own = (each[is_read] - each[is_read].mean() for each in (lasting, row))
        if len(own) > 4 and (size := pattern @ pattern) > 1e-12:
            slope = pattern @ own / size
            chance = np.sum(np.square(own - slope * pattern)) / (len(own) - 2) / size
            excesses.append((slope - 1) ** 2 - chance)
            weights.append(len(own))
    return float(np.clip(np.average(excesses, weights=weights), 0, 1)) if weights else 0.0


def _kriged(matrix: Floats, values: Floats, is_read: Bools) -> tuple[Floats, Floats]:
    """Krige each gap from the readings, and each reading from the others, with their variances."""
    inverse, across = inverse_of(matrix[is_read][:, is_read])[0], matrix[is_read][:, ~is_read]
    of_mean = inverse.sum(axis=1)
    mean = of_mean @ values[is_read] / of_mean.sum()
    dual, weights = inverse @ (values[is_read] - mean), product(inverse, across)
    estimates, variances = np.empty(len(values)), np.empty(len(values))
    variances[is_read] = 1 / (inverse.diagonal() - of_mean**2 / of_mean.sum())
    estimates[is_read] = values[is_read] - dual * variances[is_read]
    estimates[~is_read] = mean + dual @ across
    variances[~is_read] = (
        matrix.diagonal()[~is_read]
        - (weights * across).sum(axis=0)
        + np.square(1 - weights.sum(axis=0)) / of_mean.sum()
    )
    return estimates, variances


def _in_own_units(
    warp: BoxCoxTransform,
    limits: tuple[float, float],
    values: Floats,
    centres: Floats,
    deviations: Floats,
) -> Filling:
    """Scale the deviations to each station's left-out errors, and undo the transform."""
    errors, is_read = (values - centres) / deviations, np.isfinite(values)
    sizes = np.where(is_read, np.abs(errors), 0)
    usual = max(float(sizes[is_read].mean()), 1e-9)
    # A reading's own error is no part of its scale, as a gap has none.
    scales = (sizes.sum(axis=0) - sizes + _PRIOR_COUNT * usual) / (
        is_read.sum(axis=0) - is_read + _PRIOR_COUNT
    )
    shape = ErrorShape.of(_CAUTION * (errors / scales)[is_read])
    rows = []
    for centre, spread in zip(centres, deviations * scales):
        forecast = Distribution(warp, shape, limits, centre, spread)
        mean, variance = forecast.moments()
        rows.append((mean, forecast.quantiles([0.5])[0], variance))
    return Filling(*np.transpose(rows, (1, 0, 2)))
