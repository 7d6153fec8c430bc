"""What the jobs work on: samples, rasters and polygons, each with its CRS."""
