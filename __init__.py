"""Jazida: kriging, multiquadric and probability maps, as a QGIS plugin and a Python package.

What is public in Python is in `jazida.api`. Importing this package imports nothing else.
"""

from __future__ import annotations

from typing import Any

__version__ = "1.1.0"


def classFactory(iface: Any) -> Any:
    """Return the plugin object. QGIS calls this to load the plugin."""
    from .plugin.main import JazidaPlugin

    return JazidaPlugin(iface)
