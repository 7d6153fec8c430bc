"""Which GDAL library to use."""

from __future__ import annotations

import importlib.util
import sys
from pathlib import Path

from ...core.base.messages import InputError, tr
from .interface import Backend


def default_backend() -> Backend:
    """Return the library that reads and writes rasters, which is rasterio where that is safe.

    GDAL's own bindings are used if rasterio is absent, or would load a second GDAL into QGIS, which
    can crash it.
    """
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
