"""Keeping the active layer as it was when Processing's dialog loads one of Jazida's maps.

A map is moved beneath its samples as it loads, and QGIS would then make some neighbour active.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject, QTimer

from ..algorithms.outputs.loading import was_placed
from ..ui import layer_tree

_SETTLING = 30  # ms without a new layer, after which a run's results are all in the tree


class ActiveLayerKeeper(QObject):
    """While it lives, the layer that was active before maps were loaded is active after."""

    def __init__(self) -> None:
        super().__init__()
        self._before: str | None = None
        self._added: list[str] = []
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._restore)
        QgsProject.instance().layersAdded.connect(self._note)

    def stop(self) -> None:
        """Stop watching the project."""
        self._pause.stop()
        QgsProject.instance().layersAdded.disconnect(self._note)

    def _note(self, layers: list[Any]) -> None:
        if self._before is None:
            self._before = layer_tree.active_layer_id()
        self._added += [layer.id() for layer in layers]
        self._pause.start(_SETTLING)

    def _restore(self) -> None:
        nodes = map(layer_tree.entry_of, self._added)
        if any(node and was_placed(node) for node in nodes):
            layer_tree.activate(self._before or "")
        self._before, self._added = None, []
