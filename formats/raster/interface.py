"""The little that Jazida needs of a GDAL library. Its functions raise `OSError` on failure."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from ...core.base.arrays import Floats
from ...core.space.grid import Window

Options = Mapping[str, str]


class Header(NamedTuple):
    rows: int
    columns: int
    geotransform: Sequence[float]  # in GDAL's order
    crs: str  # WKT or an authority's code; empty if there is none
    bands: Sequence[str]  # their descriptions
    metadata: Mapping[str, str]


class ReadableRaster(Protocol):
    def header(self) -> Header: ...

    def read(self, band: int, window: Window) -> Floats:
        """Bands count from 1. Scale and offset are applied, and no data is NaN."""

    def close(self) -> None: ...


class WritableRaster(ReadableRaster, Protocol):
    def write(self, window: Window, bands: Floats, first: int = 1) -> None:
        """`bands` (bands, rows, columns) go to the band `first` and those after it."""


class Backend(Protocol):
    def open_raster(self, source: str) -> ReadableRaster: ...

    def create_geotiff(
        self, path: Path, header: Header, no_data: float, options: Options
    ) -> WritableRaster: ...

    def driver_for(self, extension: str) -> str | None: ...

    def convert(self, source: Path, destination: str, driver: str, options: Options) -> None: ...

    def crs_wkt(self, crs: str) -> str:
        """Of a code, a PROJ string or WKT; in the newest form that the library writes."""

    def esri_wkt(self, crs: str) -> str:
        """Return a CRS in ESRI's WKT, which has no codes, no order of axes and no datum shift."""

    def are_equivalent(self, crs: str, other: str) -> bool:
        """Return whether the library finds that two CRSs differ only in their names."""

    def reproject(self, points: Floats, source: str, target: str) -> Floats:
        """Points (points, 2) with X first. Those without a place are not finite."""
