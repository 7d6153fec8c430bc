"""Points from data frames, and from any vector file that the optional pyogrio can read."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from shapely import wkb

from ...core.base.messages import Feedback, InputError, tr
from ..crs import Crs
from .shapes import locate
from .table import Columns, PointTable


def frame_columns(frame: Any) -> Columns:
    """Of a pandas frame, or of a dict of columns."""
    return {str(name): cells_of(frame[name]) for name in frame}


def has_geometry(frame: Any) -> bool:
    return hasattr(frame, "to_crs")


def table_of_shapes(
    shapes: Iterable[Any], columns: Columns, crs: Crs, feedback: Feedback, as_boundary: bool = False
) -> PointTable:
    coordinates, rows, from_lines = locate(list(shapes), feedback, as_boundary)
    repeated = {name: cells_of(cells)[rows] for name, cells in columns.items()}
    return PointTable(coordinates, repeated, crs, rows, from_lines=from_lines)


def read_vector_file(path: Path, layer: str | None) -> tuple[list[Any] | None, Columns, Crs]:
    """Its shapes, or None if it has no geometry, with its columns and its CRS."""
    try:
        import pyogrio
        import pyogrio.raw
    except ImportError:
        raise InputError(
            tr("Reading {path} needs pyogrio. Run: pip install pyogrio. Or save it as CSV.").format(
                path=path
            )
        ) from None
    try:
        names = [str(name) for name, _ in pyogrio.list_layers(path)]
        if layer not in names and (layer or len(names) > 1):
            raise InputError(
                tr("Set LAYER to one of the layers in {path}: {names}.").format(
                    path=path, names=", ".join(names)
                )
            )
        about, _, shapes, fields = pyogrio.raw.read(path, layer=layer)
    except RuntimeError as error:  # pyogrio's own errors
        raise InputError(
            tr("Can't read {path}: {cause}. Check the path.").format(
                path=path, cause=str(error).rstrip(".")
            )
        ) from None
    found = None if shapes is None else [each and wkb.loads(each) for each in shapes]
    return found, dict(zip(map(str, about["fields"]), fields)), Crs.of(about["crs"])


def cells_of(column: Any) -> np.ndarray:
    if not hasattr(column, "isna"):
        cells = np.asarray(column)  # which would turn a number or a NaN among texts into a text
        return np.asarray(column, object) if cells.dtype.kind == "U" else cells
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "fiub":
        return column.to_numpy()
    # pandas has several marks for a missing value.
    return np.where(column.isna().to_numpy(), np.array(None), np.asarray(column, object))
