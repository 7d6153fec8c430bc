"""A raster as a block model."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.base.arrays import Bools, Floats
from ...core.base.messages import Feedback, InputError, Quiet, tr
from ...core.estimators.base import Output
from ...core.space.footprint import Footprint
from ...core.space.grid import Window
from ...core.space.space import Volume
from ...formats import naming
from ...formats.crs import Crs
from ...formats.storage.location import Location
from .raster import Raster, RasterLike
from .spaces import space_for, spread_over

_SIDE, _SIDE_WITH_BENCHES = 512, 128


class Cells(NamedTuple):
    """Cells holds those cells of one window that have data, with their values and centres."""

    window: Window
    mask: Bools
    values: Floats
    centres: Floats


class BlockRaster:
    """A BlockRaster reads a map or a block model as blocks, with what its metadata says of it."""

    def __init__(self, raster: RasterLike, setting: str, feedback: Feedback) -> None:
        self._raster, self._setting, self._feedback = Raster.of(raster), setting, feedback
        self.grid, self.crs = self._raster.reader.grid, self._raster.crs
        self.metadata = self._raster.reader.header.metadata
        self.variable = self.metadata.get("JAZIDA_FIELD", self._raster.name)
        told = feedback if self.crs else Quiet(feedback)
        self.space = space_for(spread_over(self.grid.bounds), self.crs, told)
        if self.grid.benches:
            self.space = Volume()

    @property
    def location(self) -> Location | None:
        """The file that it is in, if that is known."""
        return self._raster.location

    @property
    def level_names(self) -> list[str]:
        """The name of each level, such as a cutoff, without the elevation of any bench."""
        names = self._raster.reader.header.bands[:: self.grid.layers]
        return [name.rpartition(", z = ")[0] or name or self.variable for name in names]

    @property
    def legend(self) -> dict[int, str]:
        """The name of each code, if it holds classes or domains."""
        content = self.metadata.get("JAZIDA_CONTENT")
        if content == Output.RESOURCE_CLASS.value:
            return naming.resource_classes()
        key = {Output.CLASS.value: "JAZIDA_CLASSES", Output.DOMAIN.value: "JAZIDA_DOMAINS"}.get(
            content or ""
        )
        return {
            int(code): name for code, name in json.loads(self.metadata.get(key or "", "{}")).items()
        }

    def require(self, content: Output, remedy: str, even_unmarked: bool = False) -> None:
        """Refuse a raster that is marked as holding other content.

        A raster from another program has no mark, and is taken on trust unless `even_unmarked`.
        """
        marked = self.metadata.get("JAZIDA_CONTENT", "" if even_unmarked else content.value)
        if marked != content.value:
            raise InputError(
                tr('{name} is the wrong raster: its content is "{content}". {remedy}').format(
                    name=self._setting, content=marked or "?", remedy=remedy
                )
            )

    def require_grid_of(self, other: BlockRaster) -> None:
        """Refuse a raster whose cells are not those of the other."""
        sizes = [(each.grid.rows, each.grid.columns, each.grid.benches) for each in (self, other)]
        shift = np.abs(np.subtract(self.grid.bounds, other.grid.bounds)).max()
        if sizes[0] != sizes[1] or shift > 1e-3 * other.grid.cell_width:
            raise InputError(
                tr("{one} and {other} have different grids. Make both in the same run.").format(
                    one=self._setting, other=other._setting
                )
            )

    def read(self, window: Window, level: int = 1) -> Floats:
        """Read a window of one level, such as a cutoff, on every bench. Levels count from 1."""
        first = (level - 1) * self.grid.layers + 1
        bands = self._raster.read(window, range(first, first + self.grid.layers))
        return bands.reshape(self.grid.shape_of(window))

    def at(self, points: Floats, crs: Crs, level: int = 1) -> Floats:
        """Return the value of the cell or block that holds each point, or NaN."""
        if self.grid.benches and points.shape[1] < 3:
            raise InputError(
                tr("{name} is a block model, and the other layer is flat.").format(
                    name=self._setting
                )
            )
        inside, (*benches, rows, columns) = self.grid.cells_of(crs.points_to(self.crs, points))
        found = np.empty(len(rows))
        top, bottom = rows.min(initial=self.grid.rows), rows.max(initial=-1)
        for window in (each for each in self._windows() if top - each.height < each.row <= bottom):
            down, across = rows - window.row, columns - window.column
            here = (down >= 0) & (down < window.height) & (across >= 0) & (across < window.width)
            if here.any():
                found[here] = self.read(window, level)[
                    tuple(each[here] for each in (*benches, down, across))
                ]
        values = np.full(len(points), np.nan)
        values[inside] = found
        return values

    def _windows(self) -> Iterator[Window]:
        return self.grid.windows(_SIDE_WITH_BENCHES if self.grid.benches else _SIDE)

    def cells(self, polygon: BaseGeometry | None = None) -> Iterator[Cells]:
        """Yield the cells with data, window by window: all, or those centred in a polygon."""
        if polygon is not None and polygon.is_empty:
            return
        footprint = None if polygon is None else Footprint(self.grid, polygon)
        for window in self._windows():
            self._feedback.check()
            mask = footprint.mask(window) if footprint else np.ones(window[2:], bool)
            if mask.any():
                values = self.read(window)
                mask = mask & np.isfinite(values)
                yield Cells(window, mask, values[mask], self.grid.centres_in(window, mask))

    def span(self) -> tuple[float, float]:
        """Return the lowest and highest value of the first level, and refuse an empty raster."""
        ends = [(c.values.min(), c.values.max()) for c in self.cells() if len(c.values)]
        if not ends:
            raise no_cells(self._setting)
        return float(np.min(ends)), float(np.max(ends))


def no_cells(name: str) -> InputError:
    """Return the error for a raster that has no data where it is needed."""
    return InputError(
        tr("{name} has no cell with data here. Check that the layers overlap.").format(name=name)
    )
