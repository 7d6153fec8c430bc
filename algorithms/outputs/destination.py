"""An output parameter's value."""

from __future__ import annotations

from enum import Enum, auto
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingOutputLayerDefinition


class DestinationKind(Enum):
    """A DestinationKind says whether an output is features, a raster or a text file."""

    # In the order in which they are claimed: a raster gives way to a table of the same name.
    FEATURES = auto()
    RASTER = auto()
    TEXT = auto()


class Destination:
    """A Destination is where the user wants one output. It is false if it wasn't asked for."""

    def __init__(self, definition: Any, kind: DestinationKind, text: str, given: Any) -> None:
        self.definition, self.name, self.kind, self.text = definition, definition.name(), kind, text
        is_detailed = isinstance(given, QgsProcessingOutputLayerDefinition)
        # The project to load it into, its name there, its encoding, and any mapping of fields.
        self.details = given if is_detailed else QgsProcessingOutputLayerDefinition()

    def __bool__(self) -> bool:
        return bool(self.text)

    @property
    def chosen_format(self) -> str:
        """Return the GDAL driver picked in the file dialog, if any. Only QGIS 4 passes one on."""
        return self.details.format() if hasattr(self.details, "format") else ""

    def always(self) -> Destination:
        """Make the output a temporary one if it wasn't asked for, and return it."""
        self.text = self.text or QgsProcessing.TEMPORARY_OUTPUT
        return self

    def along_with(self, other: Destination) -> None:
        """Make this output whenever the other was asked for, and load it if the other is loaded."""
        if other and not self:
            self.details = QgsProcessingOutputLayerDefinition("", other.details.destinationProject)
            self.always()
