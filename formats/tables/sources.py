"""A table of points from whichever frame or file holds it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ...core.messages import Feedback, tr
from ...core.numbers import NumberReader
from ..crs import Crs
from . import delimited, vectors
from .table import PointTable


def table_of_frame(
    frame: Any, x: str | None, y: str | None, crs: Crs, numbers: NumberReader, feedback: Feedback
) -> PointTable:
    columns = vectors.frame_columns(frame)
    if vectors.has_geometry(frame) and not (x or y):
        return vectors.table_of_shapes(
            frame.geometry, columns, _chosen(crs, Crs.of(frame.crs), feedback)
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
    if path.suffix.lower() in delimited.SUFFIXES:
        columns = delimited.read_delimited(path, feedback)
    else:
        shapes, columns, own = vectors.read_vector_file(path, layer)
        if shapes is not None and not (x or y):
            return vectors.table_of_shapes(shapes, columns, _chosen(crs, own, feedback))
    return PointTable.from_columns(columns, x, y, crs, numbers, feedback)


def _chosen(given: Crs, own: Crs, feedback: Feedback) -> Crs:
    if given.differs_from(own):
        feedback.warn(
            tr(
                "The layer is in {own}, but its coordinates are taken as {given}, which was given. "
                "They are not reprojected."
            ).format(own=own, given=given)
        )
    return given or own
