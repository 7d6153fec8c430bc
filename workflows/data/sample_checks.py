"""Signs that samples are not what the user takes them for. Each is a warning with its remedy."""

from __future__ import annotations

import datetime
import re
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, tr
from ...core.samples.kinds import shortest_turn
from ...core.samples.samples import FEW_SAMPLES, Duplicates, Samples
from ...formats.tables.table import PointTable
from .depth import lie_above_each_other
from .reading import Reading
from .swapped_rows import warn_of_swapped_rows

_DATE = re.compile(
    r"\d{4}[-/.]\d\d?([-/.]\d\d?([ T].*)?)|\d{4}-\d\d|\d\d?[-/.]\d\d?[-/.]\d{2,4}( .*)?"
)
_NAMED_FOR_TIME = re.compile(r"(^|_)(date|data|time|year|ano|month|m[eê]s|day|dia)($|_)", re.I)
_NAMED_FOR_BEARINGS = re.compile(
    r"azimut|bearing|heading|strike|rumo|dire[cç][tçã]|(^|[_ ])aspect$"
    r"|(wind|dip|wave|flow|^w)[_ ]?(dir|from)",
    re.I,
)
_ROWS_TO_LOOK_AT = 60


def warn_of_doubtful_samples(
    samples: Samples, table: PointTable, row_values: Floats, reading: Reading, feedback: Feedback
) -> None:
    """Run the checks on the number, places and repeats of samples that were just read."""
    warn_of_few(samples, feedback)
    if not warn_of_swapped_rows(samples, table, feedback):
        warn_of_strays(samples, table, feedback)
    if reading.duplicates is Duplicates.MEAN:  # any other rule was chosen for its purpose
        if not reading.z:
            is_of_z = np.allclose(row_values, table.coordinates[:, 2], equal_nan=True)
            warn_of_stacks(samples, table, is_of_z, feedback)
        warn_of_repeat_readings(samples, table, feedback)


def warn_of_few(samples: Samples, feedback: Feedback) -> None:
    """Warn if there are too few samples to show a spatial pattern."""
    if len(samples) < FEW_SAMPLES:
        feedback.warn(
            tr(
                "There are only {count} samples. So few say little about the spatial pattern: "
                "treat the result, and above all its uncertainty, as a sketch."
            ).format(count=len(samples))
        )


def warn_of_strays(samples: Samples, table: PointTable, feedback: Feedback) -> None:
    """Warn of samples that lie very far from all the others."""
    points = table.points[samples.rows[samples.strays()]]
    if len(points):
        feedback.warn(
            tr(
                "Samples very far from all the others: {count}, such as ({x:.10g}, {y:.10g}). They "
                "stretch the map. If they are mistakes or a row of totals, filter them out."
            ).format(count=len(points), x=points[0, 0], y=points[0, 1])
        )


def warn_of_stacks(samples: Samples, table: PointTable, is_of_z: bool, feedback: Feedback) -> None:
    """Warn of points above one another, as down a drill hole, that are taken as flat."""
    rows = _merged_rows(samples)
    heights = table.coordinates[:, 2]
    stacked = rows[np.abs(heights[rows] - heights[samples.merged_into[rows]]) > 0]
    if len(stacked):
        feedback.warn(
            tr(
                "Points lie above one another at different Z (places: {count}), and the map is "
                "flat, so each stack became one sample. To map one level, filter the layer by Z; "
                'for drill holes, use "Composite drill holes" first, or work in three dimensions.'
            ).format(count=len(np.unique(samples.merged_into[stacked])))
        )
    elif not (samples.space.in_degrees or is_of_z) and lie_above_each_other(table.coordinates):
        feedback.warn(
            tr(
                "The points lie steeply above one another, as along drill holes, and their Z is "
                "not used. If it is their elevation, work in three dimensions."
            )
        )


def warn_of_repeat_readings(samples: Samples, table: PointTable, feedback: Feedback) -> None:
    """Warn if rows that were merged at one place have different dates or times."""
    repeats = _merged_rows(samples)[:_ROWS_TO_LOOK_AT]
    if not len(repeats):
        return
    fields = table.all_fields(np.r_[repeats, samples.merged_into[repeats]])
    for name, cells in fields.items():
        for later, first in zip(cells, cells[len(repeats) :]):
            if _is_time(name, first) and _is_time(name, later) and str(first) != str(later):
                feedback.warn(
                    tr(
                        'Samples at one place differ in "{name}", such as {first} and {later}, so '
                        "readings from different times were merged. To map one time, filter the "
                        "layer by that field."
                    ).format(name=name, first=first, later=later)
                    + f" {series_advice()}"
                )
                return


def series_advice() -> str:
    """Return how to get a map of each time. A dialog with a box for that puts its own words."""
    return tr("For a map of each, make a map series.")


def warn_of_bearings(name: str, samples: Samples, feedback: Feedback) -> None:
    """Warn if a field looks like directions in degrees.

    It does by its name, or if neighbours that differ by nearly 360 would otherwise agree.
    """
    values = samples.values
    if not len(values) or values.min() < -180 or values.max() > 360 or np.ptp(values) > 360:
        return
    is_likely = np.ptp(values) > 7 and bool(_NAMED_FOR_BEARINGS.search(name))
    if not is_likely and np.ptp(values) > 270:
        some, tree = samples.some(2000), cKDTree(samples.points, balanced_tree=False)
        gaps = values[tree.query(samples.points[some], min(5, len(values)))[1]] - values[some, None]
        wraps = np.count_nonzero((np.abs(gaps) > 270).any(axis=1))
        is_likely = wraps > 2 and np.mean(shortest_turn(gaps) ** 2) < 0.3 * np.mean(gaps**2)
    if is_likely:
        feedback.warn(
            tr(
                'The field "{name}" looks like a direction in degrees. As plain numbers, 350 and '
                "10 give south. If it is one, set KIND to direction, which the automatic map, "
                "Describe and Decluster take."
            ).format(name=name)
        )


def _merged_rows(samples: Samples) -> Ints:
    """Return the rows that were merged into another row."""
    merged = samples.merged_into
    return np.flatnonzero((merged >= 0) & (merged != np.arange(len(merged))))


def _is_time(field: str, cell: Any) -> bool:
    if isinstance(cell, (datetime.date, datetime.time, np.datetime64)):
        return True
    return cell is not None and bool(_DATE.fullmatch(str(cell)) or _NAMED_FOR_TIME.search(field))
