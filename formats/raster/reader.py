"""Reading a raster at points or by windows, never all at once."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Callable

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.space.grid import Benches, Grid, Window
from .backend import default_backend
from .interface import ReadableRaster

_SIDE = 512


class RasterReader:
    """A RasterReader reads the values of a raster at points or by windows.

    It opens the file for each request, so it holds no lock and belongs to no thread.
    """

    def __init__(self, source: str, opener: Callable[[], ReadableRaster] | None = None) -> None:
        self._source = source
        self._open = opener or (lambda: default_backend().open_raster(source))
        with self._opened() as dataset:
            self.header = dataset.header()

    @property
    def is_rotated(self) -> bool:
        """Whether the raster is rotated, or mirrored so that its columns run to the west."""
        _, width, row_turn, _, column_turn, _ = self.header.geotransform
        return bool(row_turn or column_turn or width <= 0)

    @property
    def corners(self) -> Floats:
        """The raster's four corners in its own CRS, as (4, 2)."""
        cells = [(x, y) for x in (0, self.header.columns) for y in (0, self.header.rows)]
        return np.c_[np.ones(4), cells] @ np.reshape(self.header.geotransform, (2, 3)).T

    @property
    def grid(self) -> Grid:
        """The grid of the raster's cells, from north to south. A rotated raster is refused."""
        if self.is_rotated:
            raise InputError(
                tr("{name} is rotated. Warp it to north-up first.").format(name=self._source)
            )
        west, width, _, _, _, height = self.header.geotransform
        north = float(self.corners[:, 1].max())
        size = self.header.rows, self.header.columns
        return Grid(west, north, width, abs(height), *size, self._benches())

    def _benches(self) -> Benches | None:
        if "JAZIDA_BENCHES" not in self.header.metadata:
            return None
        stored = json.loads(self.header.metadata["JAZIDA_BENCHES"])
        if len(self.header.bands) % stored["count"]:
            raise InputError(
                tr(
                    "{name} is a block model that has lost some of its bands, so their elevations "
                    "are unknown. Use the whole model."
                ).format(name=self._source)
            )
        return Benches(stored["top"], stored["height"], stored["count"])

    def at(self, points: Floats, band: int = 1) -> Floats:
        """Return the value of the cell that holds each point (points, 2), or NaN if none."""
        affine = np.reshape(self.header.geotransform, (2, 3))
        cells = np.linalg.inv(affine[:, 1:]) @ (points - affine[:, 0]).T
        limits = np.array([[self.header.columns], [self.header.rows]])
        # A point on the outer edge counts: the hull's own corners lie there.
        inside = np.flatnonzero(((cells >= -1e-6) & (cells <= limits + 1e-6)).all(axis=0))
        columns, rows = np.clip(cells[:, inside], 0, limits - 1).astype(np.intp)
        tiles = rows // _SIDE * self.header.columns + columns // _SIDE
        order = np.argsort(tiles, kind="stable")
        values = np.full(len(points), np.nan)
        with self._opened() as dataset:
            for here in np.split(order, np.flatnonzero(np.diff(tiles[order])) + 1):
                if len(here):
                    row, column = rows[here] - rows[here].min(), columns[here] - columns[here].min()
                    box = rows[here].min(), columns[here].min(), row.max() + 1, column.max() + 1
                    values[inside[here]] = dataset.read(band, Window(*map(int, box)))[row, column]
        return values

    def read(self, window: Window, band: int = 1) -> Floats:
        """Return one band's values in a window of `grid`. Bands count from 1."""
        return self.read_bands(window, range(band, band + 1))[0]

    def read_bands(self, window: Window, bands: range) -> Floats:
        """Return several bands' values in a window of `grid`, as (bands, rows, columns).

        A raster that is stored from south to north is turned over.
        """
        step = 1 if self.header.geotransform[5] < 0 else -1
        if step < 0:
            window = window._replace(row=self.header.rows - window.row - window.height)
        with self._opened() as dataset:
            return np.array([dataset.read(band, window)[::step] for band in bands])

    @contextmanager
    def _opened(self) -> Iterator[ReadableRaster]:
        try:
            with closing(self._open()) as dataset:
                yield dataset
        except OSError as error:
            raise InputError(
                tr("Can't read {name}: {cause}. Save it as a GeoTIFF, and use that.").format(
                    name=self._source, cause=str(error).rstrip(".")
                )
            ) from None
