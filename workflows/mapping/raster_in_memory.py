"""A map that is kept in memory, for what needs all of it at once."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.machine import usable_memory
from ...core.base.messages import InputError, tr
from ...core.driver.engine import Tile
from ...core.estimators.base import Output
from .raster_stream import RasterStream, empty_map


class RasterInMemory:
    """A RasterInMemory keeps all the cells of a map, so that they can be read more than once.

    They are computed once: as its `map` is first read, or when its arrays are asked for.
    """

    def __init__(self, found: RasterStream) -> None:
        grid, counts = found.grid, {output: len(names) for output, names in found.bands.items()}
        needed = 8 * grid.layers * grid.rows * grid.columns * sum(counts.values())
        if needed > usable_memory():
            raise InputError(
                tr(
                    "These arrays need {needed:.1f} GB, and {usable:.1f} GB can be spared. Use "
                    "larger cells, or write only raster files."
                ).format(needed=needed / 1e9, usable=usable_memory() / 1e9)
            )
        self.grid, self._found, self._is_whole = grid, found, False
        self._bands = {
            output: np.empty((count * grid.layers, grid.rows, grid.columns))
            for output, count in counts.items()
        }

    def map(self) -> RasterStream:
        """Return the map as a stream of tiles, which are computed only the first time."""
        return replace(self._found, tiles=self._tiles())

    def arrays(self) -> dict[Output, Floats]:
        """Return each output as (levels, rows, columns), with any benches before the rows.

        These are its own arrays, so a change to them is kept.
        """
        if not self._is_whole:
            deque(self._tiles(), maxlen=0)
        shape = self.grid.shape_of(self.grid.whole)
        return {output: bands.reshape(-1, *shape) for output, bands in self._bands.items()}

    def _tiles(self) -> Iterator[Tile]:
        if self._is_whole:
            for window in self.grid.windows(self._found.tile_side):
                yield Tile(window, {k: v[(..., *window.slices)] for k, v in self._bands.items()})
            return
        for tile in self._found.tiles:
            for output, bands in self._bands.items():
                own = slice(tile.first_band, tile.first_band + len(tile.results[output]))
                bands[(own, *tile.window.slices)] = tile.results[output]
            yield tile
        if all(np.isnan(bands).all() for bands in self._bands.values()):
            raise empty_map()
        self._is_whole = True
