"""A raster that a job reads: as values at points in any CRS, or window by window."""

from __future__ import annotations

from dataclasses import dataclass
from os import PathLike, fspath
from pathlib import Path
from typing import Union

import numpy as np

from ...core.base.arrays import Floats
from ...core.space.grid import Window
from ...formats.crs import Crs
from ...formats.raster.reader import RasterReader
from ...formats.raster.target import location_of
from ...formats.storage.location import Location


@dataclass(frozen=True, eq=False)
class Raster:
    """A Raster is an input raster with its name, its CRS and the values that mean no data."""

    name: str
    reader: RasterReader
    crs: Crs
    no_data: tuple[tuple[float, float], ...] = ()  # ranges, beside the file's own value
    location: Location | None = None

    @classmethod
    def of(cls, given: RasterLike) -> Raster:
        """Open the raster at a path, or return one that is a Raster already."""
        if isinstance(given, Raster):
            return given
        source = fspath(given)
        reader = RasterReader(source)
        return cls(Path(source).stem, reader, Crs.of(reader.header.crs), (), location_of(source))

    def at(self, points: Floats, crs: Crs) -> Floats:
        """Return its first band at these points, with NaN outside it or where it has no data."""
        moved = crs.points_to(self.crs, points[:, :2])
        values = self.reader.at(moved)
        for turn in (-360, 360) if self.crs.in_degrees else ():
            missing = np.isnan(values)
            values[missing] = self.reader.at(np.add(moved[missing], [turn, 0]))
        return self._without_no_data(values)

    def read(self, window: Window, bands: range) -> Floats:
        """Return these bands of a window, with NaN where they have no data."""
        return self._without_no_data(self.reader.read_bands(window, bands))

    def _without_no_data(self, values: Floats) -> Floats:
        for low, high in self.no_data:
            values[(values >= low) & (values <= high)] = np.nan
        return values


RasterLike = Union[Raster, str, "PathLike[str]"]
