"""Reading a raster at points or by windows, never all at once."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, tr
from ...core.space.grid import Grid, Window
from .backend import Backend, Dataset, default_backend

_SIDE = 512


class RasterReader:
    """Opens the file for each request, so it holds no lock and belongs to no thread."""

    def __init__(self, source: str, backend: Backend | None = None) -> None:
        self._source, self._backend = source, backend or default_backend()
        with self._opened() as dataset:
            self.header = dataset.header()

    @property
    def grid(self) -> Grid:
        west, width, row_turn, north, column_turn, height = self.header.geotransform
        if row_turn or column_turn or width <= 0 or height >= 0:
            raise InputError(
                tr("{name} is rotated or upside down. Warp it to north-up first.").format(
                    name=self._source
                )
            )
        return Grid(west, north, width, -height, self.header.rows, self.header.columns)

    def at(self, points: Floats, band: int = 1) -> Floats:
        """The value of the cell that holds each point (points, 2); NaN outside or without data."""
        affine = np.reshape(self.header.geotransform, (2, 3))
        cells = np.linalg.inv(affine[:, 1:]) @ (points - affine[:, 0]).T
        limits = np.array([[self.header.columns], [self.header.rows]])
        # A point on the outer edge counts: the hull's own corners lie there.
        inside = np.flatnonzero(((cells >= -1e-6) & (cells <= limits + 1e-6)).all(axis=0))
        columns, rows = np.clip(cells[:, inside], 0, limits - 1).astype(int)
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
        with self._opened() as dataset:
            return dataset.read(band, window)

    @contextmanager
    def _opened(self) -> Iterator[Dataset]:
        try:
            with closing(self._backend.open_raster(self._source)) as dataset:
                yield dataset
        except OSError as error:
            raise InputError(
                tr("Can't read {name}: {cause}. Save it as a GeoTIFF, and use that.").format(
                    name=self._source, cause=str(error).rstrip(".")
                )
            ) from None
