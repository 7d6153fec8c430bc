"""The pickers for the layer and its field."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QHBoxLayout, QLabel, QWidget

from ...algorithms.compat import SHAPE_LAYERS
from ...core.base.messages import tr


class SourceBar(QWidget):
    """The SourceBar picks a layer and a field, and signals when they or their features change."""

    chosen = pyqtSignal()  # another layer or field
    samples_changed = pyqtSignal()  # the same, with other features
    losing_layer = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        # Before the list of layers is made, which would otherwise move on to another first.
        QgsProject.instance().layersWillBeRemoved.connect(self._removing)
        self.layers, self.fields = QgsMapLayerComboBox(), QgsFieldComboBox()
        self.layers.setFilters(SHAPE_LAYERS)
        self.fields.setAllowEmptyFieldName(True)
        self.selected_only = QCheckBox(tr("Selected only"))
        self.layer: Any = None
        self._own_layer: Any = None  # one that the project doesn't hold
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(QLabel(tr("Samples")))
        layout.addWidget(self.layers, 3)
        layout.addWidget(self.selected_only)
        layout.addWidget(QLabel(tr("Value field")))
        layout.addWidget(self.fields, 2)

        self.layers.layerChanged.connect(self._layer_picked)
        self.fields.activated.connect(self.chosen)
        self.selected_only.clicked.connect(self.samples_changed)
        self._watch(self.layers.currentLayer())

    @property
    def field(self) -> str:
        """Return the name of the chosen field."""
        return self.fields.currentField()

    def values(self) -> dict[str, Any]:
        """Return the choice as the parameters INPUT and FIELD."""
        source = self.layer
        if source is not None and self.selected_only.isChecked():
            source = QgsProcessingFeatureSourceDefinition(source.id(), True)
        return {"INPUT": source, "FIELD": self.field}

    def set_values(self, values: Mapping[str, Any], layer: Any) -> None:
        """Choose this layer, and the field and selection in `values`, without signalling."""
        if isinstance(layer, QgsVectorLayer):
            self.blockSignals(True)
            if QgsProject.instance().mapLayer(layer.id()) is None:
                layer = self._own_layer = layer.clone()
                self.layers.setAdditionalLayers([layer])
            self.layers.setLayer(layer)
            self.blockSignals(False)
        self.fields.setField(values.get("FIELD") or "")
        self.selected_only.setChecked(getattr(values.get("INPUT"), "selectedFeaturesOnly", False))

    def _watch(self, layer: Any) -> None:
        for each, action in ((self.layer, "disconnect"), (layer, "connect")):
            if each is not None:
                getattr(each.dataChanged, action)(self.samples_changed)
                getattr(each.subsetStringChanged, action)(self.samples_changed)
        self.layer, field = layer, self.field
        self.fields.setLayer(layer)
        self.fields.setField(field)

    def _layer_picked(self, layer: Any) -> None:
        if layer is not self.layer:
            self._watch(layer)
            self.chosen.emit()

    def _removing(self, ids: list[str]) -> None:
        if self.layer is not None and self.layer.id() in ids:
            self._watch(None)
            self.losing_layer.emit()
