"""The wizard's last page: what is made from the maps, how they look, and where they are kept."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
)

from ....core.base.messages import InputError, tr
from ....core.samples.kinds import Kind
from ....workflows.planning.plan import MOST_COUNT, USUAL_COUNT
from ...widgets.canvas import Canvas
from ...widgets.number_edit import NumberEdit
from ...workbench.settings import Settings
from ..keeping import usual_folder
from ..production import Extras
from ..request import Question
from .page import Page, heading, scrolled
from .per_field import PerField

SETTINGS_GROUP = "jazida/wizard"  # where the ticks are remembered, in QGIS's settings
_UNIT = re.compile(r"[(\[]([^()\[\]]{1,15})[)\]]\s*$")  # as in "lead (mg/kg)"


class KeepPage(Page):
    """The last page chooses what is made besides the map, and the folder for it all."""

    changed = pyqtSignal()

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__(tr("4. What do you want to keep?"), definitions, 3)
        self.contours = QCheckBox(tr("Contour lines"))
        self.bands = QCheckBox(tr("Filled bands, with their areas"))
        self.sheet = QCheckBox(tr("A map sheet, as PDF and as a layout"))
        self.report = QCheckBox(tr("A report"))
        self.plans, self.count = QCheckBox(tr("Where to sample next, also as GPX")), QSpinBox()
        self.plans.setToolTip(
            tr("Proposes the best sites for more samples, and says what they would buy")
        )
        self.count.setRange(1, MOST_COUNT)
        self.count.setValue(USUAL_COUNT)
        self.count.setSuffix(" " + tr("samples"))
        self.count.setToolTip(definitions["COUNT"].help())
        self.saves, self.folder = QCheckBox(tr("Save in")), QgsFileWidget()
        self.least_area = NumberEdit(tr("least area, in ha"), keeps_typos=True)
        self.settings = Settings(definitions)
        self.least_area.setToolTip(definitions["MIN_AREA"].help())
        self.looks = PerField(self._looks_row, (tr("Unit"), tr("Colour breaks"), tr("Title")))
        self.preview = Canvas(bare=True)
        self.copy_python = QPushButton(tr("Copy as Python"))
        self.copy_command = QPushButton(tr("Copy as a command"))
        self._layer: Any = None
        self._usual_folder = ""
        self._greyed_ticks: dict[Any, bool] = {}  # how each box was, before it was greyed
        self.folder.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.saves.setChecked(True)  # not remembered: to lose a map must take a choice each time
        for name, box in self._remembered.items():
            box.setChecked(QgsSettings().value(name, box is not self.bands, bool))
        self._lay_out()
        for box in (*self._remembered.values(), self.plans, self.saves):
            box.clicked.connect(lambda: self.changed.emit())
        self.folder.fileChanged.connect(lambda: self.changed.emit())
        self.least_area.edited.connect(self.changed)
        self.least_area.refused.connect(lambda text: self.tell([text]))

    @property
    def has_own_folder(self) -> bool:
        """Return whether the user has chosen another folder than the one that was offered."""
        return self.folder.filePath() != self._usual_folder

    def parent_folder(self) -> Path | None:
        """Return the folder to save in, or None if the results are to be temporary."""
        if not self.saves.isChecked():
            return None
        folder = Path(self.folder.filePath().strip())
        if not folder.is_absolute():
            raise InputError(tr("Choose the folder to save in, or type its whole path."))
        return folder

    def values(self, field: str) -> dict[str, Any]:
        """Return the parameters that say how a field's map looks."""
        boxes = zip(("UNIT", "BREAKS"), self.looks.rows[field])
        return {name: box.text().strip() for name, box in boxes if box.isEnabledTo(self)}

    def extras(self) -> Extras:
        """Return what is to be made besides the rasters."""

        def is_wanted(box: Any) -> bool:
            return box.isChecked() and box.isEnabledTo(self)

        least_area = self.least_area.value() if is_wanted(self.bands) else None
        if least_area is not None and not 0 <= least_area < float("inf"):
            raise InputError(tr("The least area must be 0 or more."))
        return Extras(
            is_wanted(self.contours),
            is_wanted(self.bands),
            least_area,
            is_wanted(self.sheet),
            self.settings.values()["PAPER"],
            {field: row[2].text().strip() for field, row in self.looks.rows.items()},
            is_wanted(self.report),
            self.count.value() * is_wanted(self.plans),
        )

    def start_on(self, layer: Any) -> None:
        """Offer the folder that suits this layer, and forget how another's fields were to look."""
        if not self.has_own_folder:
            self._usual_folder = str(usual_folder(layer))
            self.folder.blockSignals(True)
            self.folder.setFilePath(self._usual_folder)
            self.folder.blockSignals(False)
        self._layer = layer
        self.looks.forget()

    def offer(self, fields: Sequence[str], question: Question, is_series: bool) -> None:
        """Show a row for each field, and grey and untick what can't be made of such maps."""
        self.looks.show_fields(fields)
        has_levels = question.kind is Kind.QUANTITY
        for box in (self.contours, self.bands):
            self._allow(box, has_levels and not is_series)
        for box in (self.sheet, self.report):
            self._allow(box, not is_series)
        self._allow(self.plans, not is_series and question is not Question.CLASSES)
        self.count.setEnabled(self.plans.isChecked())
        has_sheet = self.sheet.isChecked() and not is_series
        self.least_area.setEnabled(self.bands.isChecked() and self.bands.isEnabled())
        self.settings.widgets["PAPER"].setEnabled(has_sheet)
        self.folder.setEnabled(self.saves.isChecked())
        for unit, breaks, title in self.looks.rows.values():
            unit.setEnabled(has_levels)
            breaks.setEnabled(question is Question.VALUE)
            title.setEnabled(has_sheet)

    def remember(self) -> None:
        """Keep the ticks for the next time that the wizard opens."""
        for name, box in self._remembered.items():
            QgsSettings().setValue(name, self._greyed_ticks.get(box, box.isChecked()))

    def _allow(self, box: Any, is_possible: bool) -> None:
        """Grey and untick a box while it can't be made, and give it back its tick afterwards."""
        if is_possible:
            box.setChecked(self._greyed_ticks.pop(box, box.isChecked()))
        else:
            self._greyed_ticks.setdefault(box, box.isChecked())
            box.setChecked(False)
        box.setEnabled(is_possible)

    @property
    def _remembered(self) -> dict[str, Any]:
        names = "contours", "bands", "sheet", "report"
        return {f"{SETTINGS_GROUP}/{name}": getattr(self, name) for name in names}

    def _looks_row(self, field: str) -> list[Any]:
        unit, breaks, title = boxes = QLineEdit(), QLineEdit(), QLineEdit()
        index = self._layer.fields().lookupField(field)  # a row of several fields has none
        found = _UNIT.search(self._layer.attributeAlias(index))
        found = found or (_UNIT.search(field) if index >= 0 else None)
        unit.setText(found[1] if found else "")
        unit.setMaximumWidth(8 * unit.fontMetrics().height() // 2)
        unit.setToolTip(self._definitions["UNIT"].help())
        breaks.setPlaceholderText(tr("such as 100; 300"))
        breaks.setToolTip(self._definitions["BREAKS"].help())
        title.setPlaceholderText(tr("the map's name"))
        for box in (unit, breaks):
            box.editingFinished.connect(self.changed)
        return list(boxes)

    def _lay_out(self) -> None:
        form, top, layout = QFormLayout(), QHBoxLayout(), QVBoxLayout(self)
        form.addRow(heading(tr("Besides the map")))
        form.addRow(self.contours)
        form.addRow(self.bands, self.least_area)
        form.addRow(self.sheet, self.settings.widget("PAPER"))
        form.addRow(self.report)
        form.addRow(self.plans, self.count)
        form.addRow(heading(tr("How it looks")))
        form.addRow(self.looks)
        top.addWidget(scrolled(form))
        top.addWidget(self.preview, 1)
        saving, copying = QHBoxLayout(), QHBoxLayout()
        saving.addWidget(self.saves)
        saving.addWidget(self.folder, 1)
        for button in (self.copy_python, self.copy_command):
            button.setAutoDefault(False)
            button.setToolTip(tr("Copies the runs that make the maps, to repeat them elsewhere"))
            copying.addWidget(button)
        copying.addStretch()
        layout.addLayout(top, 1)
        layout.addLayout(saving)
        layout.addWidget(self.messages)
        layout.addLayout(copying)
