"""Reading and writing rasters, through rasterio or, where that is unsafe, GDAL itself."""
