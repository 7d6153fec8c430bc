"""A vertical section through a block model, along a line, with the holes beside it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from os import PathLike
from typing import Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Floats
from ...core.base.messages import Feedback, InputError, for_caller, tr
from ...core.base.numbers import BelowLimit, NumberReader
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from ...core.space.grid import Grid
from ...core.space.shapes import distances_along
from ...formats.crs import Crs
from ...formats.plots.slices import Slice
from ...formats.reports.blocks import add_sections
from ...formats.reports.page import Report
from ...formats.storage.staging import Staging
from ...formats.tables.table import Columns, PointTable
from ..data.arguments import as_points, require_positive
from ..data.block_raster import BlockRaster
from ..data.dataset import Dataset
from ..data.depth import with_elevations
from ..data.hole_tables import usual_column
from ..data.raster import RasterLike
from ..data.series_groups import cell_text
from ..mapping import exports
from ..mapping.raster_stream import RasterResult, RasterStream

_CELLS_IN_A_BLOCK, _MOST_CELLS_ALONG = 4, 20_000
_MARKS_ON_A_TRACE = 200


def section(
    model: RasterLike,
    line: Any,
    holes: Dataset | None = None,
    *,
    width: float | None = None,
    feedback: Feedback | None = None,
) -> Section:
    """Cut a vertical section through a block model.

    Parameters
    ----------
    model
        The path of a raster with a band for each bench.
    line
        A shapely line, or rows of X and Y, in the model's CRS. It may bend.
    holes
        Samples in three dimensions, of which those near the line are shown.
    width
        How far to each side they may lie. By default it is the side of a block.
    feedback
        Receives the messages.
    """
    corners = as_points(getattr(line, "coords", line), (2, 3))[:, :2]
    table, field = (holes.table, holes.name) if holes else (None, "")
    return Section(model, corners, Crs(), table, field, width, for_caller(feedback))


def table_of_traces(
    shapes: Sequence[BaseGeometry | None], columns: Columns, crs: Crs
) -> PointTable:
    """Turn lines with Z into a table of points at even steps down each."""
    points, rows = [np.empty((0, 3))], []
    for row, shape in enumerate(shapes):
        is_line = shape is not None and shape.has_z and not shape.area
        for part in getattr(shape, "geoms", [shape]) if is_line else ():
            along = distances_along(corners := np.array(part.coords))
            marks = np.linspace(0, along[-1], _MARKS_ON_A_TRACE)
            points.append(np.transpose([np.interp(marks, along, axis) for axis in corners.T]))
            rows += [row] * len(marks)
    cells = {name: [own[row] for row in rows] for name, own in columns.items()}
    return PointTable(np.vstack(points), cells, crs)


class Section(RasterResult):
    """A Section is a vertical cut through a block model, as `section` returns it.

    Attributes
    ----------
    distances, elevations
        The distance along the line of the middle of each column, and the elevation of each row.
    values
        The blocks' values as (levels, rows, columns). There is one level, unless the model has
        cutoffs or realisations.
    holes
        Columns with each nearby sample's distance, elevation z, offset to the left, hole and value.
    """

    def __init__(
        self,
        model: RasterLike,
        corners: Floats,
        crs: Crs,
        holes: PointTable | None,
        field: str,
        width: float | None,
        feedback: Feedback,
    ) -> None:
        self._blocks = blocks = BlockRaster(model, "INPUT", feedback)
        if not (benches := blocks.grid.benches):
            raise InputError(tr('INPUT has no benches. Give a raster that "Block model" has made.'))
        require_positive(width, "WIDTH")
        corners = crs.points_to(blocks.crs, corners)
        self._corners = corners[np.r_[True, np.diff(corners, axis=0).any(axis=1)][: len(corners)]]
        self._along, self._feedback = distances_along(self._corners), feedback
        if not 0 < (length := self._along[-1]) < math.inf:
            raise InputError(
                tr("LINE has no length. Draw a line across the model, and check its CRS.")
            )
        side = min(blocks.grid.sides[:2])
        count = min(math.ceil(_CELLS_IN_A_BLOCK * length / side), _MOST_CELLS_ALONG)
        self._grid = Grid(0.0, benches.top, length / count, benches.height, benches.count_, count)
        self.distances, self.elevations = (np.arange(count) + 0.5) * length / count, benches.middles
        self.values = self._cut()
        self.holes = self._beside(holes, field, width or side)

    def _stream(self) -> RasterStream:
        """Return the section as a raster of distance and elevation."""
        stored, grid = self._blocks.metadata, self._grid
        content = Output(stored.get("JAZIDA_CONTENT", Output.ESTIMATE.value))
        tiles = (
            Tile(each, {content: self.values[(..., *each.slices)]}) for each in grid.windows(256)
        )
        names = [tr("{name}, section").format(name=name) for name in self._blocks.level_names]
        legends = {content: self._blocks.legend}
        metadata = {"JAZIDA_FIELD": self._blocks.variable}
        return RasterStream(
            grid, Crs(), 256, tiles, {content: names}, {content: content}, metadata, legends
        )

    def write(self, path: str | PathLike[str]) -> str:
        """Write it to `path`, as a raster of distance and elevation, and return what opens that."""
        with Staging() as staging:
            if self._blocks.location:
                staging.protect(self._blocks.location, "INPUT")
            found = self._stream()
            return exports.write_one(
                found, next(iter(found.bands)).value, path, staging, self._feedback
            )

    def report(self) -> Report:
        """Make a page with its picture, whose `html()` is the text of a file."""
        name, (start, end) = self._blocks.variable, self._corners[[0, -1]]
        report = Report(tr("Section of {name}").format(name=name))
        text = tr(
            "It runs from ({0:.10g}, {1:.10g}) to ({2:.10g}, {3:.10g}). Samples near it: {4}."
        )
        report.verdict([text.format(*start.round(2), *end.round(2), len(self.holes["z"]))])
        points = np.c_[self.holes["distance"], self.holes["z"]]
        tops = {self.holes["hole"][n]: points[n] for n in np.argsort(points[:, 1])}
        axes, values = (tr("Distance"), tr("Elevation")), self.holes["value"]
        shown = Slice("", axes, self.values[0], self._grid.bounds, points, values, tops)
        add_sections(report, self._blocks.level_names[0], [shown])
        return report

    def _cut(self) -> Floats:
        plan = [np.interp(self.distances, self._along, axis) for axis in self._corners.T]
        points = np.stack(np.broadcast_arrays(*plan, self.elevations[:, None]), -1).reshape(-1, 3)
        levels = range(1, len(self._blocks.level_names) + 1)
        values = np.array([self._blocks.at(points, Crs(), level) for level in levels])
        if np.isnan(values).all():
            raise InputError(tr("LINE crosses no block. Check where it is, and its CRS."))
        return values.reshape(-1, self._grid.rows, self._grid.columns)

    def _beside(self, table: PointTable | None, field: str, width: float) -> dict[str, Any]:
        table = table or PointTable(np.empty((0, 3)), {})
        reader = NumberReader(below_limit=BelowLimit.LIMIT)
        if len(table):
            table = with_elevations(table, True, reader, self._feedback)
        points = table.crs.points_to(self._blocks.crs, table.coordinates)
        distances, offsets = self._projected(points[:, :2])
        near = np.flatnonzero((np.abs(offsets) <= width) & np.isfinite(points[:, 2]))
        if len(table) and not len(near):
            self._feedback.warn(
                tr("No hole lies within {width:g} of the line. Raise WIDTH.").format(width=width)
            )
        named = usual_column("hole", table.columns, 2)
        names = [cell_text(table.columns[named][row]) if named else "" for row in near]
        values = (
            reader.column(field, table.column(field), self._feedback)
            if field and len(table)
            else np.full(len(table), np.nan)
        )
        place = {"distance": distances[near], "z": points[near, 2], "offset": offsets[near]}
        return {**place, "hole": np.array(names, str), "value": values[near]}

    def _projected(self, plan: Floats) -> tuple[Floats, Floats]:
        """Return how far along the line each point is, and how far to its left.

        The offset of a point beyond the line's ends is infinite.
        """
        distances, offsets = np.zeros(len(plan)), np.full(len(plan), np.inf)
        legs = zip(self._corners, np.diff(self._corners, axis=0), self._along, np.diff(self._along))
        for start, leg, before, length in legs:
            along = (plan - start) @ leg / length
            on_leg = np.clip(along, 0, length)
            left = (plan - start) @ [-leg[1], leg[0]] / length
            gaps = np.copysign(np.hypot(left, along - on_leg), left)
            is_beside = (before + along >= 0) & (before + along <= self._along[-1])
            is_nearer = is_beside & (np.abs(gaps) < np.abs(offsets))
            distances[is_nearer], offsets[is_nearer] = before + on_leg[is_nearer], gaps[is_nearer]
        return distances, offsets
