"""Plain Qt widgets. They use nothing of QGIS but `qgis.PyQt`."""
