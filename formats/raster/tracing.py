"""Tracing the contours of an array of cells, which GDAL does wherever its bindings are there."""

from __future__ import annotations

from collections.abc import Sequence
from importlib.util import find_spec

import numpy as np

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr


def trace(cells: Floats, levels: Sequence[float]) -> list[list[Floats]]:
    """Return the lines of each level, as rows of (column, row) with cell centres at whole numbers.

    Every cell must have a value.
    """
    if find_spec("osgeo"):
        return _by_gdal(cells, levels)
    if find_spec("contourpy"):  # rasterio doesn't offer GDAL's contouring
        import contourpy

        generator = contourpy.contour_generator(z=cells, line_type="Separate")
        return [list(map(np.asarray, generator.lines(level))) for level in levels]
    raise InputError(tr("This needs {name}. Run: pip install {name}").format(name="contourpy"))


def _by_gdal(cells: Floats, levels: Sequence[float]) -> list[list[Floats]]:
    from osgeo import gdal, ogr

    rows, columns = cells.shape
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((-0.5, 1, 0, -0.5, 0, 1))
    raster.WriteRaster(0, 0, columns, rows, np.ascontiguousarray(cells, float).tobytes())
    # GDAL 3.11 merged its two drivers for data in memory.
    driver = "MEM" if int(gdal.VersionInfo()) >= 3_11_00_00 else "Memory"
    store = gdal.GetDriverByName(driver).Create("", 0, 0, 0, gdal.GDT_Unknown)
    layer = store.CreateLayer("lines", geom_type=ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    listed = ",".join(repr(float(level)) for level in levels)
    options = [f"FIXED_LEVELS={listed}", "ELEV_FIELD=0"]
    if gdal.ContourGenerateEx(raster.GetRasterBand(1), layer, options=options):
        raise InputError(
            tr("GDAL could not trace the contours: {cause}.").format(cause=gdal.GetLastErrorMsg())
        )
    lines: list[list[Floats]] = [[] for _ in levels]
    for feature in layer:
        position = int(np.abs(np.subtract(levels, feature.GetField(0))).argmin())
        lines[position].append(np.array(feature.GetGeometryRef().GetPoints())[:, :2])
    return lines
