"""What a data set's other fields and covariates are at each of its samples."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Floats, ratio
from ...core.base.messages import Feedback, InputError, tr
from ...core.samples.samples import Samples
from .dataset import Dataset


def samples_with_covariates(
    data: Dataset, feedback: Feedback, setting: str = "DRIFT_RASTERS"
) -> Samples:
    """Without those where a covariate is unknown."""
    found = covariates_at_samples(data, feedback)
    if not len(found) and not len(data.samples.covariates):
        raise InputError(
            tr(
                "This method needs another variable to follow. Set {name}, or choose another "
                "method."
            ).format(name=setting)
        )
    return data.samples.with_covariates(found, feedback) if len(found) else data.samples


def covariates_at_samples(data: Dataset, feedback: Feedback) -> Floats:
    """(covariates, samples), with NaN where one is unknown."""
    found = [raster.at(data.points, data.crs) for raster in data.covariates.rasters]
    found += [mean_of_field(data, name, feedback, False) for name in data.covariates.fields]
    return np.reshape(found, (len(found), len(data)))


def mean_of_field(data: Dataset, field: str, feedback: Feedback, has_codes: bool = True) -> Floats:
    """At each sample, the mean of another field over its rows; NaN where it has none."""
    numbers = data.reading.numbers
    read = numbers.column if has_codes else numbers.plain_column
    values = read(field, data.table.column(field), feedback)
    known = np.isfinite(values)
    sums = data.samples.sum_by_sample(np.where(known, values, 0))
    return ratio(sums, data.samples.sum_by_sample(known * 1.0))
