"""The layer that a Processing dialog starts on, from which its likeliest field is guessed."""

from __future__ import annotations

import threading
from typing import Any

from qgis import utils
from qgis.core import QgsProcessingUtils, QgsProject


def starting_layer(types: list[Any]) -> Any:
    """Return the active layer if it is of one of these types, and otherwise the first that is.

    It is None without a desktop, and on the thread where a model makes its steps, which must leave
    the window alone.
    """
    if utils.iface is None or threading.current_thread() is not threading.main_thread():
        return None
    layers = QgsProcessingUtils.compatibleVectorLayers(QgsProject.instance(), types)
    active = utils.iface.activeLayer()
    return active if active in layers else next(iter(layers), None)
