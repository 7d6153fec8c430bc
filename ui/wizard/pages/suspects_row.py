"""The choice of what becomes of the samples that look like mistakes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QPushButton, QWidget

from ....core.base.messages import tr
from ...workbench.settings import Settings


class SuspectsRow(QWidget):
    """The SuspectsRow sets OUTLIERS, and has a button that selects the suspects in QGIS."""

    ruled = pyqtSignal(int)  # the value of OUTLIERS
    picked = pyqtSignal(list)  # the features' ids

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__()
        self._settings, self._ids = Settings(definitions), list[int]()
        self.select = QPushButton(tr("Select them on the map"))
        self.select.setAutoDefault(False)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._settings.row("OUTLIERS"), 1)
        layout.addWidget(self.select)
        self.rule = self._settings.widgets["OUTLIERS"]
        self.rule.activated.connect(self.ruled)
        self.select.clicked.connect(lambda: self.picked.emit(self._ids))

    def present(self, ids: Sequence[int]) -> None:
        """Offer these features. The row shows while there are any, or they are left out."""
        self._ids = list(ids)
        self.select.setEnabled(bool(ids))
        self.setVisible(bool(ids or self.rule.currentIndex()))
