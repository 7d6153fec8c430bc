"""The model for each field of a layer, kept with the layer and so saved in the project.

Projects store these keys, so they must never change.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject


def recall(layer: Any, field: str, subject: str) -> str:
    return layer.customProperty(_key(field, subject), "")


def remember(layer: Any, field: str, subject: str, model: str) -> None:
    """`subject` says what the model is of, such as `logarithm`."""
    if recall(layer, field, subject) != model:
        layer.setCustomProperty(_key(field, subject), model)
        QgsProject.instance().setDirty(True)


def _key(field: str, subject: str) -> str:
    return f"jazida/variogram/{subject}/{field}"
