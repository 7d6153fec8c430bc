"""Likely values for samples that are only bounds, to fit a variogram to."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.base.messages import Quiet
from ...core.driver.driver import Driver
from ...core.estimators.base import Estimator, Output
from ...core.samples.samples import Samples
from ...core.solvers.neighbours import Targets
from .run_options import RunOptions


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
