"""Each whole job, once: data in, a fitted method, results out. No QGIS or Qt."""
