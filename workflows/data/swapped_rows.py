"""Finding a minority of rows whose X and Y, or longitude and latitude, were swapped."""

from __future__ import annotations

import numpy as np

from ...core.base.arrays import Bools, Floats
from ...core.base.messages import Feedback, tr
from ...core.samples.samples import Samples
from ...formats.tables.coordinates import listed_rows
from ...formats.tables.table import PointTable

# In median distances from the middle. The corners of a square or the ends of a line are at about 2.
_FAR = 4
_FEWEST_TO_JUDGE_BY = 5


def warn_of_swapped_rows(samples: Samples, table: PointTable, feedback: Feedback) -> bool:
    """Warn of rows that would lie among the others if swapped, and return whether there are any."""
    if len(samples) < _FEWEST_TO_JUDGE_BY or table.from_lines:
        return False
    used = np.flatnonzero(samples.merged_into >= 0)
    rows = used[_seem_swapped(table.points[used])]
    if not len(rows):
        return False
    if table.crs.in_degrees:
        text = tr(
            "Latitude and longitude seem swapped in {count} of {total} rows, such as "
            "({x:.10g}, {y:.10g}): they lie far off, and would lie among the others if swapped "
            "back. Correct them, or the map is wrong. Counting the samples from 1, they are: "
            "{rows}."
        )
    else:
        text = tr(
            "X and Y seem swapped in {count} of {total} rows, such as ({x:.10g}, {y:.10g}): they "
            "lie far off, and would lie among the others if swapped back. Correct them, or the "
            "map is wrong. Counting the samples from 1, they are: {rows}."
        )
    (x, y), numbers = table.points[rows[0]], listed_rows(table.row_numbers(rows))
    feedback.warn(text.format(count=len(rows), total=len(used), x=x, y=y, rows=numbers))
    return True


def _seem_swapped(points: Floats) -> Bools:
    middle = np.median(points, axis=0)
    distances = np.linalg.norm(points - middle, axis=1)
    is_far = distances > _FAR * np.median(distances)
    if not is_far.any():
        return is_far
    if_swapped = np.linalg.norm(points[:, ::-1] - middle, axis=1)
    comes_home = (
        is_far & (if_swapped <= 2 * distances[~is_far].max()) & (if_swapped < distances / 3)
    )
    # Around a dense cluster many samples are far, and a few of them mirror it by chance.
    return comes_home & (comes_home.sum() >= is_far.sum() / 2)
