"""Which cells of a grid have their centre in or on a polygon."""

from __future__ import annotations

import math
from typing import Protocol

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry.base import BaseGeometry

from ..base.arrays import Bools, Floats
from .grid import Grid, Window
from .shapes import edges, union

# A centre within this share of a cell from the outline is on it, whatever the rounding.
_ON_OUTLINE = 1e-6
_MOST_ACROSS = 3000  # cells of a lattice over a thin or scattered polygon


class Cover(Protocol):
    """A Cover says which cells of a grid get a value."""

    def mask(self, window: Window) -> Bools:
        """Return which of a window's cells get a value, as (rows, columns) after any benches."""


class Footprint(Cover):
    """A Footprint covers the cells of a grid whose centres are in or on a polygon.

    It keeps only the places where each row crosses the outline, so it is small for any grid.
    """

    def __init__(self, grid: Grid, polygon: BaseGeometry) -> None:
        x0, y0, x1, y1 = _edges_in_cells(grid, polygon).T
        first = np.clip(np.ceil(np.minimum(y0, y1)), 0, grid.rows).astype(np.intp)
        crossed = np.clip(np.ceil(np.maximum(y0, y1)), 0, grid.rows).astype(np.intp) - first
        edge = np.repeat(np.arange(len(crossed)), crossed)
        rows = first[edge] + np.arange(len(edge)) - (np.cumsum(crossed) - crossed)[edge]
        x = x0[edge] + (rows - y0[edge]) * (x1 - x0)[edge] / (y1 - y0)[edge]
        columns = np.clip(np.ceil(x), 0, grid.columns).astype(np.intp)
        order = np.lexsort((columns, rows))
        self._rows, self._columns = rows[order], columns[order]

    @property
    def cell_count(self) -> int:
        """The number of cells that it covers."""
        return int((self._columns[1::2] - self._columns[::2]).sum())

    def mask(self, window: Window) -> Bools:
        """Return which of a window's cells are in the polygon, as (rows, columns)."""
        span = slice(*np.searchsorted(self._rows, [window.row, window.row + window.height]))
        columns = np.clip(self._columns[span] - window.column, 0, window.width)
        crossings = np.zeros((window.height, window.width + 1), bool)
        np.logical_xor.at(crossings, (self._rows[span] - window.row, columns), True)
        return np.logical_xor.accumulate(crossings, axis=1)[:, :-1]


def lattice_in(polygon: BaseGeometry, cells_across: int) -> tuple[Grid, Floats]:
    """Return a grid over a polygon, and the centres (cells, 2) in it, or else one inner point."""
    polygon = union(list(getattr(polygon, "geoms", [polygon]))) or polygon.buffer(1e-9)
    grid = Grid.covering(polygon.bounds, cells_across=cells_across)
    centres = grid.centres_in(grid.whole, Footprint(grid, polygon).mask(grid.whole))
    return grid, centres if len(centres) else np.array(polygon.representative_point().coords)


def lattice_of_about(count: int, polygon: BaseGeometry) -> tuple[Grid, Floats]:
    """Return what `lattice_in` does, with about `count` centres in the polygon."""
    west, south, east, north = polygon.bounds
    across = max(east - west, north - south) / math.sqrt(polygon.area / count)
    return lattice_in(polygon, min(math.ceil(across), _MOST_ACROSS))


def _edges_in_cells(grid: Grid, polygon: BaseGeometry) -> Floats:
    """Return the edges as rows of (x0, y0, x1, y1), where a cell's centre is (column, row)."""
    shifted = affine_transform(polygon, [1, 0, 0, 1, -grid.west, -grid.north])
    scale = [1 / grid.cell_width, 0, 0, -1 / grid.cell_height, -0.5, -0.5]
    grown = affine_transform(shifted, scale).buffer(_ON_OUTLINE, 1)
    return edges(grown)
