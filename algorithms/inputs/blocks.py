"""A raster as a block model: its cells, and how much rock each stands for."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.arrays import Bools, Floats, ratio
from ...core.estimators.base import Output
from ...core.messages import InputError, Quiet, tr
from ...core.space.block import Block
from ...core.space.footprint import Footprint
from ...core.space.grid import Grid, Window
from ...core.space.plane import Plane
from ...formats.raster.reader import RasterReader
from .. import parameters as define
from ..parameters import Parameter
from ..run import Run
from .crs import Reprojection, plane_for
from .rasters import RasterValues, without_user_no_data

_SIDE = 512
_SUB_POINTS = 4  # each way, at which a finer raster is averaged over a cell


def rock_parameters() -> list[Parameter]:
    instead = tr("Used instead of the number. Where it has no data, nothing is counted.")
    return [
        define.number("THICKNESS", tr("Thickness"), tr("In the layer's units of length."), 1),
        define.number(
            "DENSITY",
            tr("Density"),
            tr("Tonnage is area × thickness × density. With both at 1, it is the area."),
            1,
        ),
        *define.advanced(
            define.raster("THICKNESS_RASTER", tr("Thickness raster"), instead),
            define.raster("DENSITY_RASTER", tr("Density raster"), instead),
        ),
    ]


class Rock:
    def __init__(self, run: Run, crs: Any, plane: Plane) -> None:
        self._feedback, self._plane, self._constant, rasters = run.feedback, plane, 1.0, []
        for name in ("THICKNESS", "DENSITY"):
            rasters += run.rasters(f"{name}_RASTER")
            if not run.is_set(f"{name}_RASTER"):
                if not run.number(name) > 0:
                    raise InputError(tr("{name} must be above 0.").format(name=name))
                self._constant *= run.number(name)
        self._rasters = rasters
        self._values = RasterValues(rasters, crs, plane, run.context.transformContext())

    def areas(self, grid: Grid, centres: Floats) -> Floats:
        return self._plane.cell_areas(centres, grid.cell_width, grid.cell_height)

    def tonnages(self, grid: Grid, centres: Floats) -> Floats:
        """Of the cells with these centres; NaN where a raster has no data."""
        tonnages = self._constant * self.areas(grid, centres)
        if not (self._rasters and len(centres)):
            return tonnages
        sums, counts = np.zeros((2, len(centres)))
        for points in Block(grid.cell_width, grid.cell_height, _SUB_POINTS).around(centres.T):
            values = self._values.at_points(points.T)
            if (values < 0).any():
                raise InputError(
                    tr("A thickness or density is negative. Map it again with MIN_VALUE at 0.")
                )
            sums += np.nan_to_num(values.prod(axis=0))
            counts += np.isfinite(values).all(axis=0)
        if not counts.all():
            self._feedback.warn(
                tr("Cells where the thickness or density raster has no data are not counted.")
            )
        return ratio(tonnages * sums, counts)


class Cells(NamedTuple):
    """Those of a window that have data."""

    window: Window
    mask: Bools
    values: Floats
    centres: Floats


class BlockRaster:
    def __init__(self, run: Run, name: str) -> None:
        self._run, self._name, (self._layer,) = run, name, run.rasters(name)
        self._reader = RasterReader(self._layer.source)
        self.grid, self.crs = self._reader.grid, self._layer.crs
        self.metadata = self._reader.header.metadata
        self.variable = self.metadata.get("JAZIDA_FIELD", self._layer.name)
        corners, context = np.reshape(self.grid.bounds, (2, 2)), run.context.transformContext()
        feedback = run.feedback if self.crs.isValid() else Quiet(run.feedback)
        self.plane = plane_for(corners, self.crs, context, feedback)

    def from_crs(self, crs: Any) -> Reprojection:
        return Reprojection(crs, self.crs, self._run.context.transformContext())

    def require(self, content: Output, remedy: str, even_unmarked: bool = False) -> None:
        """A raster from another program has no mark, and is taken on trust."""
        marked = self.metadata.get("JAZIDA_CONTENT", "" if even_unmarked else content.value)
        if marked != content.value:
            raise InputError(
                tr('{name} is the wrong raster: its content is "{content}". {remedy}').format(
                    name=self._name, content=marked or "?", remedy=remedy
                )
            )

    def require_grid_of(self, other: BlockRaster) -> None:
        own, its = (np.r_[each.grid.bounds] / other.grid.cell_width for each in (self, other))
        if self._reader.header[:2] != other._reader.header[:2] or np.abs(own - its).max() > 1e-3:
            raise InputError(
                tr("{one} and {other} have different grids. Make both in the same run.").format(
                    one=self._name, other=other._name
                )
            )

    def read(self, window: Window, band: int = 1) -> Floats:
        return without_user_no_data(self._reader.read(window, band), self._layer)

    def cells(self, polygon: BaseGeometry | None = None) -> Iterator[Cells]:
        """With their centre in the polygon, if there is one."""
        if polygon is not None and polygon.is_empty:
            return
        footprint = None if polygon is None else Footprint(self.grid, polygon)
        for window in self.grid.windows(_SIDE):
            self._run.feedback.check()
            mask = footprint.mask(window) if footprint else np.ones(window[2:], bool)
            if mask.any():
                values = self.read(window)
                mask &= np.isfinite(values)
                yield Cells(window, mask, values[mask], self.grid.centres_in(window, mask))

    def span(self) -> tuple[float, float]:
        ends = [(c.values.min(), c.values.max()) for c in self.cells() if len(c.values)]
        if not ends:
            raise self.no_data()
        return float(np.min(ends)), float(np.max(ends))

    def no_data(self) -> InputError:
        return InputError(
            tr("{name} has no cell with data here. Check that the layers overlap.").format(
                name=self._name
            )
        )
