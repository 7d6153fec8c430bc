"""Reading QGIS layers as the tables, rasters and polygons that the workflows take."""
