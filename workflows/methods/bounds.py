"""Fitting a variogram to samples of which some are only bounds."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.base.messages import Quiet
from ...core.driver.driver import Driver
from ...core.estimators.base import Estimator, Output
from ...core.estimators.kriging import KrigingEstimator
from ...core.estimators.uncertain_samples import likeliest_scale, trials_for_the_scale
from ...core.samples.samples import Samples
from ...core.solvers.neighbours import Targets
from ...core.variogram.model import Model
from ...core.variogram.variable import Variable
from .run_options import RunOptions

_ROUNDS = 2  # what a bound tells depends a little on the size of the model


def with_likely_values(samples: Samples, estimator: Estimator, options: RunOptions) -> Samples:
    """Return the samples with what a first fit expects in place of each bound.

    At their limits, the bounds would make the field seem level there, and its variation too small.
    """
    bounded = np.flatnonzero(np.asarray(samples.bounds))
    driver = Driver(samples, estimator, None, Quiet(options.feedback), options.workers)
    targets = Targets(samples.points[bounded], np.empty(0, np.intp), samples.covariates[:, bounded])
    values = samples.values.copy()
    values[bounded] = driver.at_places(targets, [Output.ESTIMATE])[Output.ESTIMATE][0]
    return replace(
        samples, values=np.where(np.isfinite(values), values, samples.values), bounds=None
    )


def fit_beside_bounds(variable: Variable, options: RunOptions) -> Model:
    """Fit a variogram to a variable that has bounds.

    Its shape comes from likely values in their place. Those vary too little, so its size is then
    the one under which the values and the bounds themselves are likeliest.
    """
    samples, drift, quiet = variable.samples, variable.drift, Quiet(options.feedback)
    first = KrigingEstimator(variable.automatic_model(quiet), None, drift)
    filled = replace(variable, samples=with_likely_values(samples, first, options))
    model, trials = filled.automatic_model(options.feedback), trials_for_the_scale(samples)
    for _ in range(_ROUNDS):
        driver = Driver(samples, KrigingEstimator(model, None, drift), None, quiet, options.workers)
        found = driver.hold_out(trials, [Output.ESTIMATE, Output.VARIANCE])
        estimates, variances = found[Output.ESTIMATE][0], found[Output.VARIANCE][0]
        model = model.scaled(likeliest_scale(samples, trials.samples, estimates, variances))
    return model.rounded()
