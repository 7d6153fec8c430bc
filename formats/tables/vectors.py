"""Points from data frames, from GeoJSON, and from any vector file that pyogrio can read."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from ...core.base.messages import Feedback, InputError, tr
from ..crs import Crs
from ..storage.databases import STYLES_TABLE
from . import geojson
from .broken_shapes import shape_of_wkb
from .shapes import locate
from .table import Columns, PointTable


def frame_columns(frame: Any) -> Columns:
    """Return the columns of a pandas frame, or of a dict, as arrays by their names."""
    return {str(name): cells_of(frame[name]) for name in frame}


def has_geometry(frame: Any) -> bool:
    """Return whether this is a GeoPandas frame or series."""
    return hasattr(frame, "to_crs")


def table_of_shapes(
    shapes: Iterable[Any], columns: Columns, crs: Crs, feedback: Feedback, as_boundary: bool = False
) -> PointTable:
    """Return the points that stand for shapes, each with its shape's row of the columns."""
    coordinates, rows, from_lines = locate(list(shapes), feedback, as_boundary)
    repeated = {name: cells_of(cells)[rows] for name, cells in columns.items()}
    return PointTable(coordinates, repeated, crs, rows, from_lines=from_lines)


def read_vector_file(path: Path, layer: str | None) -> tuple[list[Any] | None, Columns, Crs]:
    """Return a layer's shapes, or None if it has no geometry, with its columns and its CRS."""
    try:
        import pyogrio
        import pyogrio.raw
    except ImportError:
        if path.suffix.lower() in geojson.SUFFIXES:
            chosen_layer(path, layer, [path.stem])
            return geojson.read_geojson(path)
        text = tr(
            "Reading {path} needs pyogrio. Run: pip install pyogrio. Or save it as GeoJSON, or as "
            "CSV if it holds points."
        )
        raise InputError(text.format(path=path)) from None
    try:
        names = [str(name) for name, _ in pyogrio.list_layers(path)]
        with warnings.catch_warnings():
            # GDAL's remark on a broken shape would come before ours, which names the feature.
            warnings.filterwarnings("ignore", "Non closed ring", RuntimeWarning)
            about, _, shapes, fields = pyogrio.raw.read(
                path, layer=chosen_layer(path, layer, names)
            )
    except RuntimeError as error:  # pyogrio's own errors
        raise InputError(
            tr("Can't read {path}: {cause}. Check the path.").format(
                path=path, cause=str(error).rstrip(".")
            )
        ) from None
    if shapes is not None:
        shapes = [each and shape_of_wkb(each, str(path), n) for n, each in enumerate(shapes, 1)]
    return shapes, dict(zip(map(str, about["fields"]), fields)), Crs.of(about["crs"])


def chosen_layer(path: Path, given: str | None, names: list[str]) -> str:
    """Return the layer or sheet that was asked for, or else the file's only one."""
    names = [name for name in names if name != STYLES_TABLE] or names
    if given not in names and (given or len(names) != 1):
        raise InputError(
            tr("Set LAYER to one of the layers in {path}: {names}.").format(
                path=path, names=", ".join(names)
            )
        )
    return given or names[0]


def cells_of(column: Any) -> np.ndarray:
    """Return a pandas series or a list as an array, in which each cell keeps its type."""
    if not hasattr(column, "isna"):
        cells = np.asarray(column)  # which would turn a number or a NaN among texts into a text
        return np.asarray(column, object) if cells.dtype.kind == "U" else cells
    if isinstance(column.dtype, np.dtype) and column.dtype.kind in "fiub":
        return column.to_numpy()
    # pandas has several marks for a missing value.
    return np.where(column.isna().to_numpy(), np.array(None), np.asarray(column, object))
