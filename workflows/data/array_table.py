"""A table made from the arrays that a script gives."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...formats.crs import Crs
from ...formats.tables.table import PointTable, with_z
from ...formats.tables.vectors import cells_of
from .arguments import as_array


def value_column(values: Any) -> Any:
    """Return a script's values as a table's cells, with NaN for those that are masked."""
    return np.ma.filled(values, np.nan) if np.ma.isMA(values) else cells_of(values)


def covariate_columns(values: Any, stem: str = "covariate") -> dict[str, Floats]:
    """Return an array with a row for each sample as columns named covariate_1 and so on."""
    array = as_array(values, "DRIFT_RASTERS")
    return {f"{stem}_{n}": each for n, each in enumerate(np.atleast_2d(array.T), 1)}


def class_columns(values: Any) -> dict[str, Any]:
    """Return codes or names with a row for each sample as columns named class_1 and so on."""
    cells = np.ma.filled(np.ma.asarray(values, object), math.nan)
    return {f"class_{n}": each for n, each in enumerate(np.atleast_2d(cells.T), 1)}


def table_of_arrays(points: Floats, columns: dict[str, Any], crs: Crs) -> PointTable:
    """Return the points and columns as a table, and refuse a column of another length."""
    for field, column in columns.items():
        if column.shape != (len(points),):
            raise InputError(
                tr(
                    'There are {count} points, but "{name}" has shape {shape}. Give one number '
                    "for each point."
                ).format(count=len(points), name=field, shape=column.shape)
            )
    return PointTable(with_z(points), columns, crs)
