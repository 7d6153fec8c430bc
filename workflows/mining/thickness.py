"""The thickness of a seam or a vein on a map, from a field of its samples."""

from __future__ import annotations

import re
from copy import copy
from dataclasses import replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.estimators.base import Output
from ...core.samples.samples import Duplicates
from ..data.dataset import Dataset
from ..data.hole_tables import bare_name
from ..mapping.fitted_map import FittedMap
from ..mapping.raster_in_memory import RasterInMemory
from ..mapping.region import TargetGrid
from ..methods.kriging import Kriging
from ..methods.value_limits import ValueLimits

_ESTIMATE = [Output.ESTIMATE]
_USUAL_NAME = re.compile(
    "(true|vein|seam|ore|horiz|horizontal)?(thick(ness)?|thk|width)|length"
    "|espessura|espesor|potencia|possanca"
)


def with_thickness(data: Dataset, field: str, feedback: Feedback) -> Dataset:
    """Return the data set with each grade to be weighed by its sample's thickness.

    Samples at one place get their mean thickness, and the grade that keeps their metal.
    """
    samples = data.samples
    by_row = data.reading.numbers.plain_column(field, data.table.column(field), feedback)
    is_used = samples.merged_into >= 0
    if (bad := np.count_nonzero(is_used & ~((by_row >= 0) & (by_row < np.inf)))) or not by_row[
        is_used
    ].any():
        raise InputError(
            tr(
                'THICKNESS_FIELD must be 0 or more at every sample, and not always 0, but "{name}" '
                "is blank or negative at {count}. Fill those in, or filter them out."
            ).format(name=field, count=bad)
        )
    if pinched := np.count_nonzero((by_row == 0) & np.isnan(data.row_values)):
        feedback.warn(
            tr(
                "Samples with a thickness of 0 and no grade were skipped: {count}. Give them a "
                "grade of 0, or the vein will not thin out towards them."
            ).format(count=pinched)
        )
    by_row = np.where(is_used, by_row, 0)
    sums, counts = samples.sum_by_sample(by_row), samples.sum_by_sample(is_used * 1.0)
    values = samples.values.copy()
    if data.reading.duplicates is Duplicates.MEAN:
        metal = samples.sum_by_sample(by_row * np.nan_to_num(data.row_values))
        np.divide(metal, sums, out=values, where=(counts > 1) & (sums > 0))
    weighed = data.with_samples(samples.with_values(values))
    weighed.row_lengths = np.zeros(len(by_row))
    weighed.row_lengths[samples.rows] = sums / counts
    return weighed


def kriged_thickness(grades: FittedMap, row_lengths: Floats, layout: TargetGrid) -> Floats:
    """Return the thickness of each cell, kriged with the search and any model of the grades."""
    data = copy(grades.data)
    data.samples, data.row_lengths = data.samples.with_values(row_lengths[data.samples.rows]), None
    options = replace(
        grades.options,
        feedback=Quiet(grades.options.feedback),
        limits=ValueLimits(0.0, None),
        outliers=None,
    )
    fitted = FittedMap(data, Kriging(getattr(grades.method, "model", None)), _ESTIMATE, options)
    return RasterInMemory(fitted.over_grid(layout, _ESTIMATE)).arrays()[Output.ESTIMATE][0]


def warn_of_unweighed_grades(data: Dataset, has_raster: bool, feedback: Feedback) -> None:
    """Warn if the thickness evidently varies, while the grades are kriged without regard to it."""
    names = data.table.all_fields(data.samples.rows[:1]) if len(data.table) else {}
    found = [each for each in names if _USUAL_NAME.fullmatch(bare_name(each)) and each != data.name]
    if found or has_raster:
        text = tr(
            "The grades are not weighed by thickness. If the thin parts are richer, the metal is "
            "overstated. To krige thickness × grade, set THICKNESS_FIELD."
        )
        hint = tr('The field "{name}" may be the one.').format(name=found[0]) if found else ""
        feedback.warn(f"{text} {hint}".strip())
