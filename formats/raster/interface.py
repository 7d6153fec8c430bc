"""The little that Jazida needs of a GDAL library. Its functions raise `OSError` on failure."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

from ...core.base.arrays import Floats
from ...core.space.grid import Window

Options = Mapping[str, str]


class Header(NamedTuple):
    """A Header is all that a raster file says of itself, apart from its cells."""

    rows: int
    columns: int
    geotransform: Sequence[float]  # in GDAL's order
    crs: str  # WKT or an authority's code; empty if there is none
    bands: Sequence[str]  # their descriptions
    metadata: Mapping[str, str]


class ReadableRaster(Protocol):
    """A ReadableRaster is an open raster, which is read one window of one band at a time."""

    def header(self) -> Header:
        """Return the raster's size, position, CRS, bands and metadata."""

    def read(self, band: int, window: Window) -> Floats:
        """Return a window of a band, scaled and with NaN for no data. Bands count from 1."""

    def close(self) -> None:
        """Close the file, and finish writing it if it was being written."""


class WritableRaster(ReadableRaster, Protocol):
    """A WritableRaster is a new raster that is still open for writing."""

    def write(self, window: Window, bands: Floats, first: int = 1) -> None:
        """Write a window (bands, rows, columns) to the band `first` and those after it."""


class Backend(Protocol):
    """A Backend is a module that gives access to GDAL: `with_gdal` or `with_rasterio`."""

    def open_raster(self, source: str) -> ReadableRaster:
        """Open a path, or any other source that GDAL knows, for reading."""

    def create_geotiff(
        self, path: Path, header: Header, no_data: float, options: Options
    ) -> WritableRaster:
        """Create a GeoTIFF of 32-bit floats, with GDAL's creation options."""

    def driver_for(self, extension: str) -> str | None:
        """Return the name of the driver that writes files with this extension, or None."""

    def convert(self, source: Path, destination: str, driver: str, options: Options) -> None:
        """Copy a raster to the format of a driver, with that driver's creation options."""

    def crs_wkt(self, crs: str) -> str:
        """Return a code, a PROJ string or WKT as the newest WKT that the library writes."""

    def esri_wkt(self, crs: str) -> str:
        """Return a CRS in ESRI's WKT, which has no codes, no order of axes and no datum shift."""

    def are_equivalent(self, crs: str, other: str) -> bool:
        """Return whether the library finds that two CRSs differ only in their names."""

    def reproject(self, points: Floats, source: str, target: str) -> Floats:
        """Move points (points, 2), with X first, from one CRS to another.

        Those that have no place in the target come back as not finite.
        """
