"""Small rasters for the tests that run without QGIS."""

import numpy as np
import rasterio

UTM = "EPSG:32723"


def write_geotiff(path, cells, size, dtype="float64"):
    """Write rows of square cells, with the south-west corner at (0, 0). NaN becomes no data."""
    cells = np.asarray(cells, dtype)
    rows, columns = cells.shape
    transform = rasterio.Affine(size, 0, 0, 0, -size, rows * size)
    with rasterio.open(
        path, "w", "GTiff", columns, rows, 1, UTM, transform, dtype, nodata=-9999
    ) as raster:
        raster.write(np.nan_to_num(cells, nan=-9999), 1)
    return str(path)
