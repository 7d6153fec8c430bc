"""The model for each field of a layer, kept with the layer and so saved in the project.

Projects store these keys, so they must never change.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject


def recall(layer: Any, field: str, subject: str) -> str:
    """Return the model's text that is stored for this field and subject, or an empty text."""
    return layer.customProperty(_key(field, subject), "")


def remember(layer: Any, field: str, subject: str, model: str) -> None:
    """Store a model's text with the layer. `subject` says what it is of, such as `logarithm`."""
    if recall(layer, field, subject) != model:
        layer.setCustomProperty(_key(field, subject), model)
        QgsProject.instance().setDirty(True)


def _key(field: str, subject: str) -> str:
    return f"jazida/variogram/{subject}/{field}"
