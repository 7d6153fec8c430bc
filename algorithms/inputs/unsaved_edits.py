"""The project's layers with unsaved edits, which no output may replace.

QGIS keeps each edit under its feature's id. Saved after a run, it would change whichever of the new
features has that id.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.base.messages import InputError, tr
from ...formats.storage.location import Location
from ..servers import ServerTable
from .stored import Stored, own_storage


class UnsavedEdits:
    """UnsavedEdits know where the edited layers are kept. Make them on the main thread."""

    def __init__(self, project: Any) -> None:
        layers = project.mapLayers().values() if project else ()
        self._places = [
            (place, layer.name())
            for layer in layers
            if isinstance(layer, QgsVectorLayer) and layer.isModified()
            for place in own_storage(layer)
        ]

    def require_apart_from(self, outputs: Sequence[Stored]) -> None:
        """Refuse a run if any of these outputs is the file or table of an edited layer."""
        for place, name in self._places:
            for output in outputs:
                if _overwrites(output, place):
                    raise InputError(
                        tr(
                            'Can\'t write {path}: its layer "{name}" has unsaved edits. Save or '
                            "discard them first, or choose another output."
                        ).format(path=output, name=name)
                    )


def _overwrites(output: Stored, place: Stored) -> bool:
    if isinstance(output, Location):
        return isinstance(place, Location) and output.overlaps(place)
    return isinstance(place, ServerTable) and output.is_read_by(place)
