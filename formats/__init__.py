"""Files: rasters, report pages and figures. Nothing here imports QGIS or Qt."""
