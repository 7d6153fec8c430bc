"""A raster as a block model."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ...core.arrays import Bools, Floats
from ...core.estimators.base import Output
from ...core.messages import Feedback, InputError, Quiet, tr
from ...core.space.footprint import Footprint
from ...core.space.grid import Window
from .raster import Raster, RasterLike
from .spaces import space_for, spread_over

_SIDE = 512


class Cells(NamedTuple):
    """Those of a window that have data."""

    window: Window
    mask: Bools
    values: Floats
    centres: Floats


class BlockRaster:
    def __init__(self, raster: RasterLike, setting: str, feedback: Feedback) -> None:
        self._raster, self._setting, self._feedback = Raster.of(raster), setting, feedback
        self.grid, self.crs = self._raster.reader.grid, self._raster.crs
        self.metadata = self._raster.reader.header.metadata
        self.variable = self.metadata.get("JAZIDA_FIELD", self._raster.name)
        self.space = space_for(
            spread_over(self.grid.bounds), self.crs, feedback if self.crs else Quiet(feedback)
        )

    def require(self, content: Output, remedy: str, even_unmarked: bool = False) -> None:
        """A raster from another program has no mark, and is taken on trust."""
        marked = self.metadata.get("JAZIDA_CONTENT", "" if even_unmarked else content.value)
        if marked != content.value:
            raise InputError(
                tr('{name} is the wrong raster: its content is "{content}". {remedy}').format(
                    name=self._setting, content=marked or "?", remedy=remedy
                )
            )

    def require_grid_of(self, other: BlockRaster) -> None:
        sizes = [(each.grid.rows, each.grid.columns) for each in (self, other)]
        shift = np.abs(np.subtract(self.grid.bounds, other.grid.bounds)).max()
        if sizes[0] != sizes[1] or shift > 1e-3 * other.grid.cell_width:
            raise InputError(
                tr("{one} and {other} have different grids. Make both in the same run.").format(
                    one=self._setting, other=other._setting
                )
            )

    def read(self, window: Window, band: int = 1) -> Floats:
        return self._raster.read(window, band)

    def cells(self, polygon: BaseGeometry | None = None) -> Iterator[Cells]:
        """With their centre in the polygon, if there is one."""
        if polygon is not None and polygon.is_empty:
            return
        footprint = None if polygon is None else Footprint(self.grid, polygon)
        for window in self.grid.windows(_SIDE):
            self._feedback.check()
            mask = footprint.mask(window) if footprint else np.ones(window[2:], bool)
            if mask.any():
                values = self.read(window)
                mask &= np.isfinite(values)
                yield Cells(window, mask, values[mask], self.grid.centres_in(window, mask))

    def span(self) -> tuple[float, float]:
        ends = [(c.values.min(), c.values.max()) for c in self.cells() if len(c.values)]
        if not ends:
            raise no_cells(self._setting)
        return float(np.min(ends)), float(np.max(ends))


def no_cells(name: str) -> InputError:
    return InputError(
        tr("{name} has no cell with data here. Check that the layers overlap.").format(name=name)
    )
