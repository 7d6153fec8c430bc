"""A map sheet as a QGIS print layout: its layers, its items, and how they are put together."""
