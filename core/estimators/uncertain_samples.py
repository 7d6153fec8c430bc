"""Kriging from samples that have errors of their own, or that are only bounds.

A sample's error adds its variance to that sample's entry of the matrix's diagonal. A bound becomes
such a sample too: the value and the error that, with all the other samples, give the same mean and
variance as knowing which side of the limit the truth is on. That is expectation propagation
(Minka 2001).
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.special import log_ndtr

from ..base.arrays import Floats, Ints
from ..samples.samples import Samples
from ..samples.trials import Trials, one_at_a_time
from ..solvers.system import System
from .base import Fitting, Output
from .columns import KrigedColumns

_ROUNDS_FOR_ERRORS, _ROUNDS_FOR_BOUNDS = 4, 10
_STEP = 0.6  # all the bounds move at once, and would overshoot with whole steps
_LEAST_INFORMATION = 1e-4  # of a bound that the other samples already make sure of
_MOST_FOR_THE_SCALE = 1000  # samples


def with_uncertain_samples(
    system: System, samples: Samples, fitting: Fitting, learns_scale: bool
) -> System:
    """Return the regularised system, with the samples' errors on its diagonal and their bounds.

    The errors must be in the units of the system's first column. If the system
    `learns_scale`, its kernel has only the right shape, and the samples give its size.
    """
    if samples.errors is None and samples.bounds is None:
        return fitting.regularise(system)
    own = np.zeros(len(samples)) if samples.errors is None else np.square(samples.errors)
    system = fitting.regularise(system)
    bounded = np.flatnonzero(samples.bounds) if samples.bounds is not None else np.empty(0, np.intp)
    values, errors = system.values.copy(), own.copy()
    scale = float(values[0].var()) or 1.0 if learns_scale else 1.0
    # Each bound starts as a value at its limit, as unsure as the field varies.
    errors[bounded] = values[0].var() or 1.0

    def current() -> System:
        return replace(system, values=values.copy(), errors=errors / scale)

    for _ in range(_ROUNDS_FOR_BOUNDS if len(bounded) else _ROUNDS_FOR_ERRORS * learns_scale):
        kriged, before = KrigedColumns(current()), scale
        if learns_scale:
            trials = trials_for_the_scale(samples)
            found = fitting.hold_out(kriged, trials)
            estimates, variances = found[Output.ESTIMATE][0], scale * found[Output.VARIANCE][0]
            scale *= likeliest_scale(samples, trials.samples, estimates, variances)
        if len(bounded):
            found = fitting.hold_out(kriged, Trials(bounded, np.zeros(len(bounded))))
            mean, variance = found[Output.ESTIMATE][0], before * found[Output.VARIANCE][0]
            known = np.isfinite(mean)
            some = bounded[known]
            sides = np.asarray(samples.bounds)[some]
            value, error = _as_sample(
                mean[known], variance[known] + own[some], system.values[0, some], sides
            )
            # Precisions, and values times precisions, are what add up.
            old, new = (1 - _STEP) / errors[some], _STEP / (error + own[some])
            values[0, some], errors[some] = (
                (old * values[0, some] + new * value) / (old + new),
                1 / (old + new),
            )
        fitting.release()
    return current()


def trials_for_the_scale(samples: Samples) -> Trials:
    """Return trials that leave out up to a thousand samples one at a time, bounds included."""
    return one_at_a_time(replace(samples, bounds=None), _MOST_FOR_THE_SCALE)


def likeliest_scale(samples: Samples, tested: Ints, estimates: Floats, variances: Floats) -> float:
    """Return the factor on these kriging variances under which the tested samples are likeliest.

    A measured sample counts by its density, and a bound by the chance of lying beyond its limit.
    Without the bounds, the values would seem to vary less than they do.
    """
    own = 0.0 if samples.errors is None else np.square(samples.errors[tested])
    sides = np.zeros(len(tested)) if samples.bounds is None else samples.bounds[tested]
    factors = np.geomspace(1 / 8, 8, 85)
    totals = np.outer(factors, variances + 1e-14 * np.nan_to_num(variances).max() + 1e-100) + own
    scores = (estimates - samples.values[tested]) / np.sqrt(totals)
    deviances = np.where(sides, -2 * log_ndtr(sides * scores), np.log(totals) + scores**2)
    return float(factors[np.nansum(deviances, axis=1).argmin()])


def understatement(kriged: KrigedColumns, samples: Samples, fitting: Fitting) -> float:
    """Return how many times the real errors exceed those that the measured samples show.

    Beside bounds, the measured samples are those that happened to fall within the limits, so their
    errors are too small. `samples` must be in the units of the system's first column.
    """
    if samples.bounds is None:
        return 1.0
    trials = trials_for_the_scale(samples)
    found, tested = fitting.hold_out(kriged, trials), trials.samples
    estimates, variances = found[Output.ESTIMATE][0], found[Output.VARIANCE][0]
    shown = np.square(estimates - samples.values[tested]) / np.maximum(
        variances + np.asarray(kriged.system.errors)[tested], 1e-14
    )
    scale = max(float(np.nanmean(shown[samples.is_measured[tested]])), 1e-20)
    return max(likeliest_scale(samples, tested, estimates, scale * variances), 1.0) ** 0.5


def _as_sample(mean: Floats, variance: Floats, limit: Floats, sides: Ints) -> tuple[Floats, Floats]:
    """Return the value and the error variance that tell as much as each bound does.

    The other samples expect this `mean` and `variance` there. Cut off at the limit, with
    a = side × (mean − limit) / σ and r = g(a) / G(a), that Gaussian has its mean moved by r σ, and
    loses the share r (r + a) of its variance.
    """
    deviation = np.sqrt(np.maximum(variance, 1e-14))
    room = np.clip(sides * (mean - limit) / deviation, -30, 3.5)
    ratio = np.exp(-(room**2) / 2 - log_ndtr(room)) / np.sqrt(2 * np.pi)
    lost = np.clip(ratio * (ratio + room), _LEAST_INFORMATION, 1 - 1e-6)
    return mean + sides * deviation * ratio / lost, deviation**2 * (1 - lost) / lost
