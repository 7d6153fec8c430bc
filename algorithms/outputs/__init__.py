"""Handing results back to QGIS: rasters, features, reports and their styles."""
