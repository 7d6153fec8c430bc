"""The raster backend on `osgeo.gdal`, which every QGIS has.

GDAL raises errors or returns them, as the process has chosen. That choice isn't ours to change.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr

from ...core.base.arrays import Floats
from ...core.base.messages import tr
from ...core.space.grid import Window
from .interface import Header, Options, ReadableRaster, WritableRaster


@contextmanager
def _as_os_error() -> Iterator[None]:
    failures: list[str] = []

    def note(level: int, _: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(text)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(failures[0])


class _GdalRaster(WritableRaster):
    """A _GdalRaster is a raster that is open in `osgeo.gdal`."""

    def __init__(self, dataset: Any, use_no_data: bool = True) -> None:
        self._dataset, self._use_no_data = dataset, use_no_data

    def header(self) -> Header:
        """Return the raster's size, position, CRS, bands and metadata."""
        data = self._dataset
        names = [data.GetRasterBand(n + 1).GetDescription() for n in range(data.RasterCount)]
        size = data.RasterYSize, data.RasterXSize
        return Header(
            *size, data.GetGeoTransform(), data.GetProjection(), names, data.GetMetadata()
        )

    def read(self, band: int, window: Window) -> Floats:
        """Return a window of a band, scaled and with NaN for no data."""
        source = self._dataset.GetRasterBand(band)
        area = window.column, window.row, window.width, window.height
        with _as_os_error():
            values = source.ReadRaster(*area, buf_type=gdal.GDT_Float64)
            known = source.GetMaskBand().ReadRaster(*area, buf_type=gdal.GDT_Byte)
        cells: Floats = np.frombuffer(values)
        if self._use_no_data or source.GetMaskFlags() != gdal.GMF_NODATA:
            cells = np.where(np.frombuffer(known, np.uint8), cells, np.nan)
        cells = cells * (source.GetScale() or 1) + (source.GetOffset() or 0)
        return cells.reshape(window.height, window.width)

    def write(self, window: Window, bands: Floats, first: int = 1) -> None:
        """Write a window to the band `first` and those after it."""
        area = window.column, window.row, window.width, window.height
        with _as_os_error():
            self._dataset.WriteRaster(
                *area, bands.tobytes(), band_list=[*range(first, first + len(bands))]
            )

    def close(self) -> None:
        """Close the file."""
        with _as_os_error():
            self._dataset = None  # GDAL closes a file when its last reference goes


def open_raster(
    source: str, options: Sequence[str] = (), use_no_data: bool = True
) -> ReadableRaster:
    """Open a raster for reading, with GDAL's open options.

    Without `use_no_data`, the file's own no-data value is read as an ordinary value.
    """
    with _as_os_error():
        dataset = gdal.OpenEx(
            source, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=list(options)
        )
    return _GdalRaster(dataset, use_no_data)


def create_geotiff(path: Path, header: Header, no_data: float, options: Options) -> WritableRaster:
    """Create a GeoTIFF of 32-bit floats, and return it open for writing."""
    size = header.columns, header.rows, len(header.bands)
    settings = _listed(options)
    with _as_os_error():
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), *size, gdal.GDT_Float32, settings)
    with _as_os_error():
        dataset.SetGeoTransform(header.geotransform)
        dataset.SetMetadata(dict(header.metadata))
        if header.crs:
            dataset.SetSpatialRef(_reference(header.crs))
        for number, name in enumerate(header.bands, start=1):
            dataset.GetRasterBand(number).SetDescription(name)
            dataset.GetRasterBand(number).SetNoDataValue(no_data)
    return _GdalRaster(dataset)


def driver_for(extension: str) -> str | None:
    """Return the name of the first driver that writes rasters with this extension, or None."""
    found = None
    for driver in map(gdal.GetDriver, range(gdal.GetDriverCount())):
        facts = driver.GetMetadata()
        writes = gdal.DCAP_RASTER in facts and {gdal.DCAP_CREATE, gdal.DCAP_CREATECOPY} & set(facts)
        if writes and extension in facts.get(gdal.DMD_EXTENSIONS, "").split():
            found = found or driver.ShortName
    return found


def convert(source: Path, destination: str, driver: str, options: Options) -> None:
    """Copy a raster to the format of a driver."""
    with _as_os_error():
        if (writer := gdal.GetDriverByName(driver)) is None:
            raise OSError(tr("this GDAL lacks the format"))
        original = gdal.Open(str(source))
        writer.CreateCopy(destination, original, options=_listed(options))


def crs_wkt(crs: str) -> str:
    """Return a CRS in version 2 of WKT."""
    with _as_os_error():
        return _reference(crs).ExportToWkt(["FORMAT=WKT2"])


def esri_wkt(crs: str) -> str:
    """Return a CRS in ESRI's WKT."""
    with _as_os_error():
        return _reference(crs).ExportToWkt(["FORMAT=WKT1_ESRI"])


def are_equivalent(crs: str, other: str) -> bool:
    """Return whether GDAL finds that two CRSs differ only in their names."""
    with _as_os_error():
        return bool(_reference(crs).IsSame(_reference(other)))


def reproject(points: Floats, source: str, target: str) -> Floats:
    """Move points (points, 2), with X first, from one CRS to another."""
    with _as_os_error():
        transformation = osr.CoordinateTransformation(_reference(source), _reference(target))
    with _as_os_error():  # apart, since GDAL returns an unusable transformation if it has none
        return np.array(transformation.TransformPoints(points.tolist()))[:, :2]


def _reference(crs: str) -> Any:
    reference = osr.SpatialReference()
    if reference.SetFromUserInput(crs):
        raise OSError(crs)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def _listed(options: Options) -> list[str]:
    return [f"{name}={value}" for name, value in options.items()]
