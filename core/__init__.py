"""Estimation on numpy, scipy and shapely. Knows nothing of QGIS, Qt or files."""
