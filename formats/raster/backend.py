"""The little that Jazida needs of a raster library, and which library to use."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np

from ...core.arrays import Floats
from ...core.messages import InputError, tr
from ...core.space.grid import Window

NO_DATA = float(np.finfo(np.float32).min)


class Header(NamedTuple):
    rows: int
    columns: int
    geotransform: Sequence[float]  # in GDAL's order
    crs: str  # WKT or an authority's code; empty if there is none
    bands: Sequence[str]  # their descriptions
    metadata: Mapping[str, str]


class Dataset(Protocol):
    """Its methods raise `OSError` on failure."""

    def header(self) -> Header: ...

    def read(self, band: int, window: Window) -> Floats:
        """Bands count from 1. Scale and offset are applied, and no data is NaN."""

    def write(self, window: Window, bands: Floats) -> None: ...

    def close(self) -> None: ...


class Backend(Protocol):
    def open_raster(self, source: str) -> Dataset: ...

    def create_geotiff(self, path: Path, header: Header, options: Mapping[str, str]) -> Dataset: ...

    def driver_for(self, extension: str) -> str | None: ...

    def convert(self, source: Path, destination: Path, driver: str) -> None: ...


def default_backend() -> Backend:
    """rasterio, unless it is absent or would load a second GDAL into QGIS, which can crash it."""
    spec = importlib.util.find_spec("rasterio")
    if spec and spec.origin and not ("qgis.core" in sys.modules and _is_wheel(Path(spec.origin))):
        try:
            from . import with_rasterio
        except ImportError:  # installed, but broken
            return _gdal()
        return with_rasterio
    return _gdal()


def _is_wheel(origin: Path) -> bool:
    package = origin.parent
    bundled = package.with_name("rasterio.libs"), package / ".dylibs", package / ".libs"
    return any(folder.is_dir() for folder in bundled)


def _gdal() -> Backend:
    try:
        from . import with_gdal
    except ImportError:
        raise InputError(tr("Rasters need rasterio or GDAL. Run: pip install rasterio")) from None
    return with_gdal
