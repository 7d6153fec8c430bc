"""An output parameter's value."""

from __future__ import annotations

from enum import Enum, auto
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition


class DestinationKind(Enum):
    # In the order in which they are claimed: a raster gives way to a table of the same name.
    FEATURES = auto()
    RASTER = auto()
    TEXT = auto()


class Destination:
    """It is false if the output wasn't asked for."""

    def __init__(self, definition: Any, kind: DestinationKind, text: str, given: Any) -> None:
        self.definition, self.name, self.kind, self.text = definition, definition.name(), kind, text
        is_detailed = isinstance(given, QgsProcessingOutputLayerDefinition)
        # The project to load it into, its name there, its encoding, and any mapping of fields.
        self.details = given if is_detailed else QgsProcessingOutputLayerDefinition()

    def __bool__(self) -> bool:
        return bool(self.text)

    @property
    def chosen_format(self) -> str:
        """The GDAL driver picked in the file dialog, if any. Only QGIS 4 passes one on."""
        return self.details.format() if hasattr(self.details, "format") else ""

    def always(self) -> Destination:
        """If it wasn't asked for, it is made as a temporary output."""
        self.text = self.text or QgsProcessing.TEMPORARY_OUTPUT
        return self

    def along_with(self, other: Destination) -> None:
        """If it wasn't asked for but the other was, it is made, and loaded if that is."""
        if other and not self:
            self.details = QgsProcessingOutputLayerDefinition("", other.details.destinationProject)
            self.always()
