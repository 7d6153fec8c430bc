"""The rows that choose the rasters which a map follows, and those which it can't cross."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer
from qgis.gui import QgsCheckableComboBox, QgsFieldComboBox
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout

from ....core.base.messages import tr
from .page import scrolled
from .per_field import PerField

_MOST_ROWS = 6  # beyond which they scroll, to leave room for the preview


class RasterRows(QObject):
    """RasterRows offer the project's rasters as covariates, as classes and as limits.

    Their `panel` shows only while the project has rasters. A box that is greyed counts as empty.
    """

    changed = pyqtSignal()

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__()
        self.covariates, self.classes = QgsCheckableComboBox(), QgsCheckableComboBox()
        self.limits = {"MIN_RASTER": QComboBox(), "MAX_RASTER": QComboBox()}
        self.own_values = PerField(self._own_value_row, label_of=_own_value_label)  # by raster's id
        self._samples: Any = None
        self._lists = {"DRIFT_RASTERS": self.covariates, "CLASS_RASTERS": self.classes}
        for name, box in (self._lists | self.limits).items():
            box.setToolTip(definitions[name].help())
            box.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            signal = box.activated if name in self.limits else box.checkedItemsChanged
            signal.connect(lambda: self.changed.emit())
        form = QFormLayout()
        form.setVerticalSpacing(4)
        form.addRow(tr("Rasters that it may follow"), self.covariates)
        form.addRow(self.own_values)
        form.addRow(tr("Rasters of classes"), self.classes)
        form.addRow(tr("It is never below"), self.limits["MIN_RASTER"])
        form.addRow(tr("It is never above"), self.limits["MAX_RASTER"])
        self.panel = scrolled(form)

    def covariate_choices(self) -> dict[str, list[str]]:
        """Return the ids of the rasters that the map may follow, and the samples' own fields."""
        found: dict[str, list[str]] = {
            name: box.checkedItemsData() if _suits(box) else [] for name, box in self._lists.items()
        }
        rows, ticked = self.own_values.rows, found["DRIFT_RASTERS"]
        fields = {each: rows[each][0].currentField() for each in ticked if each in rows}
        # DRIFT_FIELDS go with the first rasters, so those that have a field must come first.
        found["DRIFT_RASTERS"] = sorted(ticked, key=lambda each: not fields.get(each))
        return found | {"DRIFT_FIELDS": list(filter(None, fields.values()))}

    def ids(self) -> list[str]:
        """Return the ids of all the rasters that are in use."""
        chosen = self.covariate_choices()
        return [*chosen["DRIFT_RASTERS"], *chosen["CLASS_RASTERS"], *self._limit_ids().values()]

    def values(self) -> dict[str, Any]:
        """Return the parameters that the rows set."""
        layer, chosen = QgsProject.instance().mapLayer, self.covariate_choices()
        lists = {name: list(map(layer, chosen[name])) for name in self._lists}
        return chosen | lists | {name: layer(each) for name, each in self._limit_ids().items()}

    def start_on(self, samples: Any) -> None:
        """Offer this layer's fields as the samples' own values of the rasters."""
        self._samples = samples
        self.own_values.forget()

    def enable(self, follows: bool, has_limits: bool) -> None:
        """Grey what the map can't use, and show a box of fields for each raster that is ticked."""
        for box in (*self._lists.values(), self.own_values):
            box.setEnabled(follows)
        for box in self.limits.values():
            box.setEnabled(has_limits)
        ticked = self.covariates.checkedItemsData()
        self.own_values.show_fields(ticked)
        self.own_values.setVisible(bool(ticked))
        rows = min(len(self._lists) + len(self.limits) + len(ticked), _MOST_ROWS)
        self.panel.setFixedHeight(rows * (self.covariates.sizeHint().height() + 6))

    def list_rasters(self) -> None:
        """Offer the project's rasters, and keep the choices among those that remain."""
        rasters = [
            layer
            for layer in QgsProject.instance().layerTreeRoot().layerOrder()
            if isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"
        ]
        self.panel.setVisible(bool(rasters))
        for box in self._lists.values():
            ticked = box.checkedItemsData()
            box.blockSignals(True)
            box.clear()
            for layer in rasters:
                box.addItem(layer.name(), layer.id())
                state = Qt.CheckState.Checked if layer.id() in ticked else Qt.CheckState.Unchecked
                box.setItemCheckState(box.count() - 1, state)
            box.blockSignals(False)
        for box in self.limits.values():
            chosen = box.currentData()
            box.clear()
            box.addItem("", "")
            for layer in rasters:
                box.addItem(layer.name(), layer.id())
            box.setCurrentIndex(max(box.findData(chosen), 0))

    def _limit_ids(self) -> dict[str, str]:
        boxes = self.limits.items()
        return {name: box.currentData() for name, box in boxes if _suits(box) and box.currentData()}

    def _own_value_row(self, _: str) -> list[Any]:
        box = QgsFieldComboBox()
        box.setAllowEmptyFieldName(True)
        box.setLayer(self._samples)
        box.setField("")
        box.setToolTip(
            tr(
                "A field with each sample's own value of this raster, such as a station's true "
                "altitude. Without one, the raster is read."
            )
        )
        box.activated.connect(lambda: self.changed.emit())
        return [box]


def _suits(box: Any) -> bool:
    return bool(box.isEnabledTo(box.parentWidget()))


def _own_value_label(raster_id: str) -> str:
    name = QgsProject.instance().mapLayer(raster_id).name()
    return tr('The samples\' own "{raster}"').format(raster=name)
