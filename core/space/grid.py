"""A north-up grid of cells, and the windows that it is computed in."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.messages import InputError, tr

Bounds = tuple[float, float, float, float]  # west, south, east, north

DEFAULT_CELLS_ACROSS = 500
MOST_CELLS = 2_000_000_000


class Window(NamedTuple):
    """A Window is a rectangle of a grid's cells, given by its top-left cell and its size."""

    row: int
    column: int
    height: int
    width: int

    @property
    def slices(self) -> tuple[slice, slice]:
        """The slices of rows and of columns that cut it out of the grid's array."""
        return slice(self.row, self.row + self.height), slice(self.column, self.column + self.width)


class Benches(NamedTuple):
    """Benches are the layers of a block model, from the highest down."""

    top: float
    height: float
    count_: int

    @property
    def bottom(self) -> float:
        """The elevation of the lowest bench's floor."""
        return self.top - self.count_ * self.height

    @property
    def middles(self) -> Floats:
        """The elevation of each bench's middle, from the highest down."""
        return self.top - (np.arange(self.count_) + 0.5) * self.height

    def limits(self, bench: int) -> tuple[float, float]:
        """Return the elevations of a bench's floor and roof."""
        return self.top - (bench + 1) * self.height, self.top - bench * self.height


@dataclass(frozen=True)
class Grid:
    """A Grid is a north-up grid, whose row 0 is northernmost. A cell has its centre's value.

    With benches, its cells are blocks, and its arrays have the bench before the row.
    """

    west: float
    north: float
    cell_width: float
    cell_height: float
    rows: int
    columns: int
    benches: Benches | None = None

    @classmethod
    def covering(
        cls,
        bounds: Bounds,
        pixel_size: float | None = None,
        cells_across: int = DEFAULT_CELLS_ACROSS,
    ) -> Grid:
        """Return a grid of square cells that covers `bounds`, from their top-left corner.

        By default the pixel size is a round number that gives about `cells_across` along the longer
        side.
        """
        west, south, east, north = bounds
        width, height = east - west, north - south
        if not (math.isfinite(width + height) and min(width, height) >= 0 < max(width, height)):
            raise InputError(
                tr("The extent is empty. Draw a larger one, or leave EXTENT unset to fit the data.")
            )
        if pixel_size is None:
            pixel_size = round_size(max(width, height) / cells_across)
        if not 0 < pixel_size < math.inf:
            raise InputError(
                tr("PIXEL_SIZE is {size:g}. Give a size above 0, or leave it unset.").format(
                    size=pixel_size
                )
            )
        _require_few_enough_cells(width, height, pixel_size)
        rows, columns = _cells(height, pixel_size), _cells(width, pixel_size)
        return cls(west, north, pixel_size, pixel_size, rows, columns)

    @property
    def bounds(self) -> Bounds:
        """The grid's west, south, east and north edges."""
        south = self.north - self.rows * self.cell_height
        return self.west, south, self.west + self.columns * self.cell_width, self.north

    @property
    def geotransform(self) -> tuple[float, ...]:
        """The six numbers that place the grid, in GDAL's order."""
        return self.west, self.cell_width, 0.0, self.north, 0.0, -self.cell_height

    @property
    def layers(self) -> int:
        """The number of benches, or 1 for a flat grid."""
        return self.benches.count_ if self.benches else 1

    @property
    def sides(self) -> tuple[float, ...]:
        """A cell's width and height, and for a block the height of its bench."""
        return self.cell_width, self.cell_height, *([self.benches.height] if self.benches else [])

    @property
    def whole(self) -> Window:
        """The window that holds all the cells."""
        return Window(0, 0, self.rows, self.columns)

    def shape_of(self, window: Window) -> tuple[int, ...]:
        """Return the shape of a window's array: (rows, columns), after any benches."""
        return (*([self.layers] if self.benches else []), window.height, window.width)

    def centres(self, *cells: Floats) -> Floats:
        """Return the centres (cells, coordinates) of cells, given any benches, rows and columns."""
        *benches, rows, columns = cells
        x = self.west + (columns + 0.5) * self.cell_width
        y = self.north - (rows + 0.5) * self.cell_height
        z = [self.benches.middles[benches[0]]] if self.benches and benches else []
        return np.stack([x, y, *z], axis=-1)

    def cells_holding(self, points: Floats) -> Ints:
        """Return the column and the row (points, 2) of each point within a flat grid."""
        return np.abs((points - [self.west, self.north]) / self.sides).astype(np.intp)

    def centres_in(self, window: Window, mask: Bools) -> Floats:
        """Return the centres (cells, coordinates) of a window's masked cells."""
        *benches, rows, columns = np.nonzero(mask)
        return self.centres(*benches, rows + window.row, columns + window.column)

    def cells_of(self, points: Floats) -> tuple[Bools, tuple[Ints, ...]]:
        """Return which points lie in the grid, and their cells as `centres` takes them."""
        steps = [(self.north - points[:, 1]) / self.cell_height]
        steps.append((points[:, 0] - self.west) / self.cell_width)
        if self.benches:
            steps.insert(0, (self.benches.top - points[:, 2]) / self.benches.height)
        limits = np.c_[list(self.shape_of(self.whole))]
        inside = ((np.array(steps) >= 0) & (steps <= limits)).all(axis=0)
        return inside, tuple(np.minimum(np.array(steps)[:, inside], limits - 1).astype(np.intp))

    def window_count(self, side: int) -> int:
        """Return the number of windows that `windows` yields."""
        return -(-self.rows // side) * -(-self.columns // side)

    def windows(self, side: int) -> Iterator[Window]:
        """Yield windows of up to `side` × `side` cells that tile the grid, row by row."""
        for row in range(0, self.rows, side):
            for column in range(0, self.columns, side):
                height, width = min(side, self.rows - row), min(side, self.columns - column)
                yield Window(row, column, height, width)


def _cells(length: float, size: float) -> int:
    # Rounding in the division must not add a row to an extent that the cells fit exactly.
    return max(1, math.ceil(length / size - 1e-6))


def _round_sizes(size: float) -> list[float]:
    decade = math.floor(math.log10(size))
    return [float(f"{digits}e{decade}") for digits in (1, 2, 2.5, 5, 10, 20)]


def round_size(size: float) -> float:
    """Return the nearest size that is 1, 2, 2.5 or 5 times a power of ten."""
    return min(_round_sizes(size), key=lambda nice: abs(math.log(nice / size)))


def _require_few_enough_cells(width: float, height: float, pixel_size: float) -> None:
    def count(size: float) -> float:
        return max(width / size, 1) * max(height / size, 1)

    if count(pixel_size) > MOST_CELLS:
        smallest = max(math.sqrt(width * height / MOST_CELLS), max(width, height) / MOST_CELLS)
        works = next(size for size in _round_sizes(smallest) if count(size) <= MOST_CELLS)
        raise InputError(
            tr(
                "A pixel size of {size:g} gives {count:.3g} cells, and the limit is 2 billion. "
                "Set PIXEL_SIZE to {works:g} or more, or use a smaller extent."
            ).format(size=pixel_size, count=count(pixel_size), works=works)
        )
