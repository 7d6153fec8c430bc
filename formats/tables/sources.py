"""A table of points from whichever frame or file holds it."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import Any

from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import NumberReader
from ..crs import Crs
from . import delimited, vectors, workbooks
from .table import Columns, PointTable


def table_of_frame(
    frame: Any, x: str | None, y: str | None, crs: Crs, numbers: NumberReader, feedback: Feedback
) -> PointTable:
    """Return the points of a frame or a dict, from its geometry or from two of its columns."""
    columns = vectors.frame_columns(frame)
    if vectors.has_geometry(frame) and not (x or y):
        return vectors.table_of_shapes(
            frame.geometry, columns, _chosen(crs, Crs.of(frame.crs), feedback), feedback
        )
    return PointTable.from_columns(columns, x, y, crs, numbers, feedback)


def table_of_file(
    path: Path,
    layer: str | None,
    x: str | None,
    y: str | None,
    crs: Crs,
    numbers: NumberReader,
    feedback: Feedback,
) -> PointTable:
    """Return the points of a file, from its geometry or from two of its columns."""
    columns, shapes, own = _read_file(path, layer, feedback)
    if shapes is not None and not (x or y):
        return vectors.table_of_shapes(shapes, columns, _chosen(crs, own, feedback), feedback)
    return PointTable.from_columns(columns, x, y, crs, numbers, feedback)


def table_of_boundary(given: Any, numbers: NumberReader, feedback: Feedback) -> PointTable:
    """Return the points of shapes, a frame or a file, with lines and outlines sampled finely."""
    if isinstance(given, (str, PathLike)):
        if Path(given).suffix.lower() in (*delimited.SUFFIXES, *workbooks.SUFFIXES):
            return table_of_file(Path(given), None, None, None, Crs(), numbers, feedback)
        shapes, columns, crs = vectors.read_vector_file(Path(given), None)
    elif vectors.has_geometry(given):
        frame = given.to_frame() if hasattr(given, "to_frame") else given
        shapes, columns, crs = frame.geometry, vectors.frame_columns(frame), Crs.of(frame.crs)
    elif hasattr(given, "keys"):
        return table_of_frame(given, None, None, Crs(), numbers, feedback)
    else:
        shapes, columns, crs = [given] if hasattr(given, "geom_type") else given, {}, Crs()
    if shapes is None or not all(each is None or hasattr(each, "geom_type") for each in shapes):
        raise InputError(tr("Give more samples as shapely's shapes, a frame or a vector file."))
    return vectors.table_of_shapes(shapes, columns, crs, feedback, as_boundary=True)


def _chosen(given: Crs, own: Crs, feedback: Feedback) -> Crs:
    if given.differs_from(own):
        feedback.warn(
            tr(
                "The layer is in {own}, but its coordinates are taken as {given}, which was given. "
                "They are not reprojected."
            ).format(own=own, given=given)
        )
    return given or own


def plain_table(given: Any, feedback: Feedback) -> tuple[Columns, Any, Crs]:
    """Return the columns of a file, a frame or a dict, its shapes or None, and their CRS."""
    if not isinstance(given, (str, PathLike)):
        if vectors.has_geometry(given):
            return vectors.frame_columns(given), list(given.geometry), Crs.of(given.crs)
        return vectors.frame_columns(given), None, Crs()
    return _read_file(Path(given), None, feedback)


def _read_file(path: Path, layer: str | None, feedback: Feedback) -> tuple[Columns, Any, Crs]:
    if path.suffix.lower() in delimited.SUFFIXES:
        return delimited.read_delimited(path, feedback), None, Crs()
    if path.suffix.lower() in workbooks.SUFFIXES:
        return workbooks.read_workbook(path, layer, feedback), None, Crs()
    shapes, columns, crs = vectors.read_vector_file(path, layer)
    return columns, shapes, crs
