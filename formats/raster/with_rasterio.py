"""The raster backend on rasterio."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
import rasterio.shutil
import rasterio.warp
from rasterio._err import CPLE_BaseError
from rasterio.drivers import raster_driver_extensions
from rasterio.errors import (
    CRSError,
    DriverRegistrationError,
    NotGeoreferencedWarning,
    RasterioError,
)

from ...core.base.arrays import Floats
from ...core.space.grid import Window
from .interface import Header, Options, ReadableRaster, WritableRaster


@contextmanager
def _as_os_error() -> Iterator[None]:
    try:
        yield
    except (RasterioError, CPLE_BaseError, CRSError, DriverRegistrationError) as error:
        raise OSError(str(error)) from error


def _ranges(window: Window) -> tuple[tuple[int, int], ...]:
    return (window.row, window.row + window.height), (window.column, window.column + window.width)


class _RasterioRaster(WritableRaster):
    """A _RasterioRaster is a raster that is open in rasterio."""

    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset

    def header(self) -> Header:
        """Return the raster's size, position, CRS, bands and metadata."""
        data = self._dataset
        crs = data.crs.to_wkt() if data.crs else ""
        names = [name or "" for name in data.descriptions]
        return Header(data.height, data.width, data.transform.to_gdal(), crs, names, data.tags())

    def read(self, band: int, window: Window) -> Floats:
        """Return a window of a band, scaled and with NaN for no data."""
        with _as_os_error():
            values = self._dataset.read(band, window=_ranges(window), masked=True)
        scale, offset = self._dataset.scales[band - 1], self._dataset.offsets[band - 1]
        return values.astype(float).filled(np.nan) * scale + offset

    def write(self, window: Window, bands: Floats, first: int = 1) -> None:
        """Write a window to the band `first` and those after it."""
        with _as_os_error():
            self._dataset.write(bands, [*range(first, first + len(bands))], window=_ranges(window))

    def close(self) -> None:
        """Close the file."""
        with _as_os_error():
            self._dataset.close()


def open_raster(source: str) -> ReadableRaster:
    """Open a raster for reading."""
    with _as_os_error():
        return _RasterioRaster(rasterio.open(source))


def create_geotiff(path: Path, header: Header, no_data: float, options: Options) -> WritableRaster:
    """Create a GeoTIFF of 32-bit floats, and return it open for writing."""
    with _as_os_error(), warnings.catch_warnings():
        warnings.simplefilter("ignore", NotGeoreferencedWarning)  # unit cells at the origin
        dataset = rasterio.open(
            path,
            "w",
            driver="GTiff",
            height=header.rows,
            width=header.columns,
            count=len(header.bands),
            dtype="float32",
            crs=header.crs or None,
            transform=rasterio.Affine.from_gdal(*header.geotransform),
            nodata=no_data,
            **{name.lower(): value for name, value in options.items()},
        )
        dataset.descriptions = tuple(header.bands)
        dataset.update_tags(**header.metadata)
    return _RasterioRaster(dataset)


def driver_for(extension: str) -> str | None:
    """Return the name of the driver that writes rasters with this extension, or None."""
    return raster_driver_extensions().get(extension)


class _Verbatim(str):
    """A _Verbatim is a text that keeps its case when it is put in capitals.

    Older versions of rasterio put every option in capitals, even the name of a table.
    """

    def __str__(self) -> str:
        return self

    def upper(self) -> str:
        """Return the text unchanged."""
        return self


def convert(source: Path, destination: str, driver: str, options: Options) -> None:
    """Copy a raster to the format of a driver."""
    with _as_os_error():
        rasterio.shutil.copy(
            source, destination, driver=driver, **{k: _Verbatim(v) for k, v in options.items()}
        )


def crs_wkt(crs: str) -> str:
    """Return a CRS in version 2 of WKT."""
    with _as_os_error(), rasterio.Env(OSR_WKT_FORMAT="WKT2"):
        return rasterio.crs.CRS.from_user_input(crs).to_wkt()


def esri_wkt(crs: str) -> str:
    """Return a CRS in ESRI's WKT."""
    with _as_os_error(), rasterio.Env(OSR_WKT_FORMAT="WKT1_ESRI"):
        return rasterio.crs.CRS.from_user_input(crs).to_wkt()


def are_equivalent(crs: str, other: str) -> bool:
    """Return whether GDAL finds that two CRSs differ only in their names."""
    with _as_os_error(), rasterio.Env():
        return bool(
            rasterio.crs.CRS.from_user_input(crs) == rasterio.crs.CRS.from_user_input(other)
        )


def reproject(points: Floats, source: str, target: str) -> Floats:
    """Move points (points, 2), with X first, from one CRS to another."""
    with _as_os_error():
        return np.transpose(rasterio.warp.transform(source, target, *points.T.tolist()))
