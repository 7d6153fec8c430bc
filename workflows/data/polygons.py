"""Polygons that a job is given: a mask, an extent, or zones."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import count
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, tr
from ...core.base.numbers import Cells
from ...core.space.shapes import covered_area, densified, moved, parts_of
from ...formats.crs import Crs
from ...formats.storage.location import Location
from ...formats.tables.broken_shapes import (
    has_flat_ring,
    require_finite_vertices,
    without_flat_rings,
)
from ...formats.tables.coordinates import listed_rows
from ...formats.tables.table import Columns, column_of
from ...formats.tables.vectors import frame_columns, has_geometry, read_vector_file
from .arguments import as_numbers

KEYS = ""  # the column that holds the keys of a dict
_STEPS_AROUND = 500  # straight edges bend in another CRS


@dataclass(frozen=True, eq=False)
class Polygons:
    """Polygons are shapes as the user gave them, with their CRS and their attributes."""

    shapes: Sequence[BaseGeometry | None]
    crs: Crs = field(default_factory=Crs)  # none means that of the samples
    setting: str = "MASK"  # which gave them
    columns: Columns = field(default_factory=dict)
    ids: Sequence[int] = ()  # of the features, for messages; without any they count from 1
    were_repaired: bool = False  # if so, a line may be what is left of a polygon without area
    location: Location | None = None  # of the file that they were read from

    @classmethod
    def of(cls, given: Any, setting: str) -> Polygons:
        """Take shapely's polygons, a dict of them, a frame, a file, or a box's four bounds."""
        if isinstance(given, Polygons):
            return given
        if isinstance(given, BaseGeometry):
            return cls([given], Crs(), setting)
        if isinstance(given, (str, PathLike)):
            shapes, columns, crs = read_vector_file(Path(given), None)
            return cls(
                shapes or [],
                crs,
                setting,
                columns,
                location=Location(Path(given), Path(given).stem),
            )
        if has_geometry(given):
            columns = frame_columns(given) if hasattr(given, "columns") else {}
            return cls(list(given.geometry), Crs.of(given.crs), setting, columns)
        if isinstance(given, Mapping):
            return cls(list(given.values()), Crs(), setting, {KEYS: list(given)})
        if all(isinstance(each, BaseGeometry) for each in given):
            return cls(list(given), Crs(), setting)
        return cls.box(as_numbers(given, setting), Crs(), setting)

    @classmethod
    def box(cls, bounds: Sequence[float], crs: Crs, setting: str) -> Polygons:
        """Make the rectangle with this west, south, east and north, and refuse an empty one."""
        if len(bounds) != 4 or not (bounds[0] < bounds[2] and bounds[1] < bounds[3]):
            raise InputError(
                tr("{name} is empty. Give a box with its west, south, east and north.").format(
                    name=setting
                )
            )
        return cls([box(*bounds)], crs, setting)

    def names(self, field: str | None) -> Cells | None:
        """Return the cells of a field, or else the keys that the shapes were given with, if any."""
        return column_of(self.columns, field) if field else self.columns.get(KEYS)

    def in_crs(self, crs: Crs, feedback: Feedback) -> list[BaseGeometry]:
        """Return each shape as a valid polygon in a CRS. One without area becomes empty."""
        require_finite_vertices(self.shapes)
        if not self.were_repaired:
            self._require_no_lines()
        found, flat = [], []
        for number, shape in zip(self.ids or count(1), self.shapes):
            feedback.check()
            rest = shape
            if shape is not None and not shape.is_empty and _has_flat_part(shape):
                flat.append(number)
                rest = without_flat_rings(shape)
            if rest is not None and not rest.is_valid:
                feedback.warn(
                    tr(
                        "{name} has polygons that overlap or cross themselves. All the area that "
                        "they cover is used."
                    ).format(name=self.setting)
                )
            found.append(self._moved_to(crs, covered_area(shape)))
        if flat:
            text = tr(
                "Features of {name} with an outline or a hole that has no area, as when it has "
                "only two vertices: {ids}. Redraw them, or delete them."
            ).format(name=self.setting, ids=listed_rows(flat))
            if all(each.is_empty for each in found):
                raise InputError(text)
            feedback.warn(text + " " + tr("Those outlines and holes were left out."))
        return found

    def _require_no_lines(self) -> None:
        """Refuse shapes that are all lines. As a mask, they are most likely faults."""
        if any(shape is not None and "Polygon" in shape.geom_type for shape in self.shapes):
            return
        parts = [part for shape in self.shapes for part in parts_of(shape)]
        if any(part.length for part in parts) and not any(part.area for part in parts):
            text = tr(
                '{name} holds lines, and needs polygons. If they are outlines, use "Lines to '
                'polygons" first.'
            ).format(name=self.setting)
            if self.setting in ("MASK", "MASK_IS_BARRIER"):
                text += " " + tr("If values must not cross them, give them as BARRIERS.")
            raise InputError(text)

    def _moved_to(self, crs: Crs, polygon: BaseGeometry) -> BaseGeometry:
        def move(points: Floats) -> Floats:
            points = self.crs.points_to(crs, points)
            if np.isnan(points).any():
                raise unplaceable(self.setting)
            return points

        if polygon.is_empty:
            return polygon
        if self.crs.differs_from(crs):
            polygon = densified(polygon, polygon.length / _STEPS_AROUND)
        return covered_area(moved(polygon, move))


def _has_flat_part(shape: BaseGeometry) -> bool:
    # Repairing such a polygon leaves a point or a line, which is valid.
    return not shape.area if shape.is_valid else has_flat_ring(shape)


def unplaceable(setting: str) -> InputError:
    """Return the error for a layer that can't be transformed to the samples' CRS."""
    return InputError(
        tr("{name} can't be transformed to the samples' CRS. Check the CRS of both.").format(
            name=setting
        )
    )
