"""Samples in three dimensions: their elevations, their drill holes, and signs of both."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ...core.base.arrays import Floats, Ints
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import NumberReader
from ...formats.tables.table import PointTable
from .hole_tables import usual_column
from .series_groups import cell_text

_STEEP = 0.5  # as a slope, which the ground seldom has between most neighbours
_LOOKED_AT = 2000


def with_elevations(
    table: PointTable, z: bool | str, numbers: NumberReader, feedback: Feedback
) -> PointTable:
    """Return the table with its Z from the column `z`.

    If `z` is True, the geometry's Z is kept, or else the column with a usual name is taken.
    """
    if z is True and np.isfinite(table.coordinates[:, 2]).any():
        return table
    name = usual_column("z", table.columns, 2) if z is True else z
    if not name:
        raise InputError(
            tr(
                'The points have no Z. Make them with "Desurvey drill holes", or give them one '
                'with "Set Z value".'
            )
        )
    feedback.info(tr('The elevations are in "{name}".').format(name=name))
    heights = NumberReader(numbers.decimal_mark).plain_column(name, table.column(name), feedback)
    return replace(table, coordinates=np.c_[table.points, heights])


def hole_numbers(table: PointTable, field: str, rows: Ints, feedback: Feedback) -> Ints | None:
    """Number the drill holes of these rows, from the field or from one with a usual name.

    A blank name is a hole by itself. Without any such field, it returns None.
    """
    name = field or usual_column("hole", table.columns, 2)
    if not name:
        return None
    cells = table.column(name)
    names = [cell_text(cells[row]).casefold() or f" {n}" for n, row in enumerate(rows.tolist())]
    distinct, numbers = np.unique(names, return_inverse=True)
    feedback.info(
        tr('The drill holes are named in "{name}". There are {count}.').format(
            name=name, count=len(distinct)
        )
    )
    return numbers


def lie_above_each_other(coordinates: Floats) -> bool:
    """Return whether most points are steeply above or below their nearest on the map."""
    points = coordinates[np.isfinite(coordinates).all(axis=1)]
    if len(points) < 3:
        return False
    some = points[:: len(points) // _LOOKED_AT + 1]
    gaps, nearest = cKDTree(points[:, :2], balanced_tree=False).query(some[:, :2], 2)
    rises = np.abs(points[nearest, 2] - some[:, 2:]).max(axis=1)
    return bool(np.mean(rises > _STEEP * gaps[:, 1]) > 0.5)


def lie_along_holes(table: PointTable, field: str) -> bool:
    """Return whether most of the holes that a field names have points at several elevations.

    That shows three dimensions even where the holes are nearly level, as they are underground.
    """
    known = np.flatnonzero(np.isfinite(table.coordinates).all(axis=1))
    if not (field and len(known)):
        return False
    cells = table.column(field)
    holes = np.unique([cell_text(cells[row]) for row in known], return_inverse=True)[1]
    places = np.unique(np.c_[holes, table.coordinates[known, 2]], axis=0)
    counts = np.bincount(places[:, 0].astype(np.intp))
    return bool(len(counts) > 1 and np.median(counts) > 2)
