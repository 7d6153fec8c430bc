"""What a station's errors on nearby dates say of its error on this one.

A well that stands higher than its neighbours and its past suggest will likely do so next month too.
The standardised errors of each station are kriged along time, with the correlation

    ρ(lag) = share × exp(−lag / memory)
"""

from __future__ import annotations

from itertools import product

import numpy as np

from ..base.arrays import Floats, Ints

_EACH_SIDE = 3  # readings before a date, and after it
_SHARES = (0.2, 0.4, 0.6, 0.8, 0.93, 0.99)
_MEMORIES = (1.0, 2.5, 6.0, 15.0, 50.0)  # in the usual steps between dates
_MOST_TRIED = 3000  # readings
_WORTH_IT = 8.0  # the deviance that it must gain
_LEAST_LEFT = 0.01  # of an error's variance


def with_persistence(
    values: Floats, centres: Floats, deviations: Floats, times: Floats
) -> tuple[Floats, Floats]:
    """Return the centres and deviations (dates, stations), improved by nearby dates if they can be.

    `values` has NaN for gaps. No reading counts towards its own centre.
    """
    errors, is_read = (values - centres) / deviations, np.isfinite(values)
    size = float(np.sqrt(np.mean(np.square(errors[is_read]))))
    steps = (times - times[0]) / (np.median(np.diff(times)) or 1.0)
    dates, stations = np.nonzero(is_read)
    tried = np.random.default_rng(0).permutation(len(dates))[:_MOST_TRIED]
    near, dates, stations = _nearest_readings(is_read), dates[tried], stations[tried]
    own, around = errors[dates, stations], near[dates, stations]
    models = list(product(_SHARES, _MEMORIES))
    found = [_kriged(steps, dates, around, errors[around, stations[:, None]], *m) for m in models]
    left = [np.mean(np.square(own - each[0])) / (np.mean(own**2) or 1.0) for each in found]
    best = int(np.argmin(left))
    if not size or -len(own) * np.log(max(left[best], 1e-12)) < _WORTH_IT:
        return centres, deviations
    # The model's share of the variance is scaled to what the readings show it to explain.
    trust = (1 - left[best]) / max(found[best][1].mean(), 1e-12)
    centres, deviations, every = centres.copy(), deviations.copy(), np.arange(len(values))
    for station in range(values.shape[1]):
        around = near[:, station]
        moves, explained = _kriged(steps, every, around, errors[around, station], *models[best])
        centres[:, station] += moves * deviations[:, station]
        least = max(_LEAST_LEFT, left[best] / 2)
        deviations[:, station] *= np.sqrt(np.maximum(1 - trust * explained, least))
    return centres, deviations


def _nearest_readings(is_read: Floats) -> Ints:
    """Return, for each date and station, the dates of its other nearest readings, or −1."""
    near = np.full((*is_read.shape, 2 * _EACH_SIDE), -1, np.intp)
    every, ranks = np.arange(len(is_read)), np.arange(_EACH_SIDE)
    for station, column in enumerate(is_read.T):
        dates = np.flatnonzero(column)
        padded = np.pad(dates, _EACH_SIDE, constant_values=-1)
        before = np.searchsorted(dates, every, "left")[:, None] + ranks
        after = np.searchsorted(dates, every, "right")[:, None] + ranks + _EACH_SIDE
        near[:, station] = padded[np.c_[before, after]]
    return near


def _kriged(
    steps: Floats, dates: Ints, around: Ints, errors: Floats, share: float, memory: float
) -> tuple[Floats, Floats]:
    """Return the errors expected on these dates, and the shares of their variance explained."""
    is_there, when = around >= 0, steps[around]
    sides = share * np.exp(-np.abs(when - steps[dates, None]) / memory) * is_there
    matrices = share * np.exp(-np.abs(when[:, None] - when[:, :, None]) / memory)
    matrices *= is_there[:, None] & is_there[:, :, None]
    matrices[:, range(around.shape[1]), range(around.shape[1])] = 1
    weights = np.linalg.solve(matrices, sides[..., None])[..., 0]
    return (weights * np.where(is_there, errors, 0)).sum(axis=1), (weights * sides).sum(axis=1)
