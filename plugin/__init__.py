"""What QGIS loads: the plugin class, its menu, icons, bundled models and sample data."""
