"""What a data set's other fields and covariates are at each of its samples."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.base.arrays import Floats, ratio
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import readable
from ...core.samples.samples import FEWEST_SAMPLES, Samples
from ...core.samples.trials import first_of_copies
from .covariates import class_codes
from .dataset import Dataset


def samples_with_covariates(
    data: Dataset, feedback: Feedback, setting: str = "DRIFT_RASTERS"
) -> Samples:
    """Return the samples with their covariates, leaving out those where one is unknown."""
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
    """Return a row for each covariate and a column for each sample, with NaN where unknown."""
    covariates = data.covariates
    found = [raster.at(data.points, data.crs) for raster in covariates.rasters]
    for position, name in enumerate(covariates.drift_fields):
        own = mean_of_field(data, name, feedback)
        _compare(name, own, covariates.names[position], found[position], feedback)
        found[position] = np.where(np.isfinite(own), own, found[position])
    for name, is_class in zip(covariates.fields, covariates.are_classes):
        found.append(
            class_codes(data.table.column(name))[data.samples.rows]
            if is_class
            else mean_of_field(data, name, feedback, False)
        )
    return np.reshape(found, (len(found), len(data)))


def _compare(field: str, own: Floats, raster: str, read: Floats, feedback: Feedback) -> None:
    """Say how the samples' own values differ from a raster's, and warn if they seem another's."""
    both = np.isfinite(own) & np.isfinite(read)
    if missing := np.count_nonzero(np.isnan(own)):
        feedback.info(
            tr('Samples without "{field}", for which "{raster}" is read: {count}.').format(
                field=field, raster=raster, count=missing
            )
        )
    if not both.any():
        return
    gap = float(np.median(np.abs(own - read)[both]))
    facts = {"field": field, "raster": raster, "gap": readable(gap)}
    if gap > min(own[both].std(), read[both].std()):
        text = tr(
            '"{field}" differs from "{raster}" by {gap} at a typical sample, which is more than '
            "one of them varies. Check that they have one unit, and that DRIFT_FIELDS is in the "
            "order of DRIFT_RASTERS."
        )
        feedback.warn(text.format(**facts))
    else:
        text = tr('At the samples, "{field}" stands for "{raster}". They differ by about {gap}.')
        feedback.info(text.format(**facts))


def mean_of_field(data: Dataset, field: str, feedback: Feedback, has_codes: bool = True) -> Floats:
    """Return the mean of another field over each sample's rows, or NaN where they have none."""
    numbers = data.reading.numbers
    read = numbers.column if has_codes else numbers.plain_column
    values = read(field, data.table.column(field), feedback)
    known = np.isfinite(values)
    sums = data.samples.sum_by_sample(np.where(known, values, 0))
    return ratio(sums, data.samples.sum_by_sample(known * 1.0))


def without_copies(data: Dataset, feedback: Feedback) -> Dataset:
    """Count rows once that repeat another's very value a hair away, if many do.

    Such pairs would make the field seem perfectly smooth and level at every sample.
    """
    samples, first = data.samples, first_of_copies(data.samples)
    kept = np.unique(first)
    if not FEWEST_SAMPLES <= len(kept) < len(samples):
        return data
    feedback.info(
        tr(
            "Samples that repeat another's very value a hair away from it, and so count with it as "
            "one: {count}."
        ).format(count=len(samples) - len(kept))
    )
    stands_for = np.arange(len(samples.merged_into))
    stands_for[samples.rows] = samples.rows[first]
    merged_into = np.where(samples.merged_into < 0, -1, stands_for[samples.merged_into])
    return data.with_samples(replace(samples, merged_into=merged_into)).subset(kept)
