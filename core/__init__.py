"""The numerical core, on numpy, scipy and shapely. It knows nothing of QGIS, Qt or files."""
