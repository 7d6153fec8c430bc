"""The workbench's window: it lays the parts out, and connects them to its state."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

from qgis.core import QgsRasterLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QTabWidget,
)

from ...algorithms.parameters.samples import sample_source
from ...core.base.messages import InputError, tr
from ...core.variogram.measures import Measure
from ...core.variogram.variable import Transform
from ...formats.model_file import resolve_model_text
from ..algorithm_dialog import open_algorithm
from ..widgets.messages import Messages
from . import files, memory
from .anamorphosis_tab import AnamorphosisTab
from .check_panel import CheckPanel
from .cokriging_tab import CokrigingTab
from .handover import READING, ChosenModel, to_estimator
from .model_panel import ModelPanel
from .pairs_tab import PairsTab
from .settings import Settings
from .source_bar import SourceBar
from .tab import Tab
from .variogram_tabs import DirectionsTab, VariogramTab
from .workbench_state import WorkbenchState, form_with

_WITHOUT_WIDGETS = ("WEIGHT_FIELD", "DRIFT_RASTERS", "HOLE_FIELD")


class Workbench(QDialog):
    """The Workbench is the window in which the user studies a variogram and shapes its model.

    Its main button opens an algorithm with the model, or hands it to `take_back` if that is given.
    """

    def __init__(
        self, parent: Any = None, take_back: Callable[[ChosenModel], None] | None = None
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Variogram workbench"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._passed_on: dict[str, Any] = {}  # parameters that have no widget here
        self.state = WorkbenchState()
        self.source, self.settings = SourceBar(), Settings(self.state.definitions)
        self.model_panel, self.check_panel = ModelPanel(self.state), CheckPanel()
        self.messages, self.status = Messages(), QLabel()
        self._make_tabs()
        self._take_back = take_back
        self._make_buttons()
        self._lay_out()
        self._connect()

    def open_on(self, values: Mapping[str, Any], joint: bool = False) -> None:
        """Show the window, set to these parameters of `jazida:variogram`.

        With `joint`, it opens on the model for cokriging.
        """
        self._guarded(lambda: self._open_source(values))
        self.settings.set_values(values)
        self._passed_on = {name: values.get(name) for name in _WITHOUT_WIDGETS}
        if joint:
            self.cokriging.open_on(values)
            self.tabs.setCurrentWidget(self.cokriging)
        self.show()
        self._start_afresh()
        if text := values.get("VARIOGRAM"):
            self._guarded(lambda: self._take_text(resolve_model_text(text), False))

    def values(self) -> dict[str, Any]:
        """Return the current settings, as parameters of `jazida:variogram`."""
        return self._passed_on | self.source.values() | self.settings.values()

    def done(self, result: int) -> None:
        """Stop the background work, and close."""
        self.source.blockSignals(True)
        self.state.clear()
        super().done(result)

    def keyPressEvent(self, event: Any) -> None:
        """Handle a key as a dialog does, except for Enter."""
        # Enter only confirms a number. It must not press whichever button had the focus.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)

    def _open_source(self, values: Mapping[str, Any]) -> None:
        layer = values.get("INPUT")
        form = form_with({"INPUT": None if isinstance(layer, QgsRasterLayer) else layer})
        source = sample_source(form).given
        self.source.set_values(values, source.layer if source else None)

    def _make_tabs(self) -> None:
        self.tabs = QTabWidget()
        self.variogram, self.pairs = VariogramTab(self.settings), PairsTab()
        self.anamorphosis, self.cokriging = AnamorphosisTab(), CokrigingTab(self.state)
        self.tabs.addTab(self.variogram, tr("Variogram"))
        self.tabs.addTab(DirectionsTab(self.settings), tr("Directions"))
        self.tabs.addTab(self.pairs, tr("Pairs"))
        self.tabs.addTab(self.anamorphosis, tr("Anamorphosis"))
        self.tabs.addTab(self.cokriging, tr("Cokriging"))
        others = self.settings.form(*READING[2:], "THRESHOLD", "DRIFT_DEGREE", "LAG_TOLERANCE")
        scroll = QScrollArea()  # or its rows would make the window too tall for a small screen
        scroll.setWidget(others)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        self.tabs.addTab(scroll, tr("Settings"))
        self.settings.widgets["MEASURE"].removeItem(Measure.CROSS_VARIOGRAM)

    def _make_buttons(self) -> None:
        def button(text: str, act: Callable[[], object]) -> Any:
            made = QPushButton(text)
            made.clicked.connect(lambda: self._guarded(act))
            return made

        self.save = button(tr("Save…"), lambda: files.save_model(self, self._text()))
        self.load = button(tr("Load…"), self._load)
        self.copy = button(tr("Copy"), lambda: QApplication.clipboard().setText(self._text()))
        self.export = button(tr("Export the plot…"), self._export)
        self.cancel = button(tr("Stop"), self.state.tasks.cancel)
        title = tr("Use this model") if self._take_back else tr("Krige with this model…")
        self.use = button(title, self._hand_over)
        self.leave = button(tr("Close"), self.reject)

    def _lay_out(self) -> None:
        self.top = top = QHBoxLayout()
        bottom, layout = QHBoxLayout(), QGridLayout(self)
        top.addWidget(self.source, 5)
        top.addWidget(self.settings.row("TRANSFORM"), 2)
        for widget in (self.save, self.load, self.copy, self.export):
            bottom.addWidget(widget)
        bottom.addStretch()
        for widget in (self.status, self.cancel, self.use, self.leave):
            bottom.addWidget(widget)
        layout.addLayout(top, 0, 0, 1, 2)
        layout.addWidget(self.tabs, 1, 0)
        layout.addWidget(self.model_panel, 2, 0)
        layout.addWidget(self.messages, 3, 0)
        layout.addWidget(self.check_panel, 1, 1, 3, 1)
        layout.addLayout(bottom, 4, 0, 1, 2)
        layout.setRowStretch(1, 1)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)
        self.resize(1160, 680)

    def _connect(self) -> None:
        self.source.chosen.connect(self._start_afresh)
        self.source.samples_changed.connect(self._read_again)
        self.source.losing_layer.connect(self.state.clear)
        self.settings.changed.connect(self._setting_changed)
        self.settings.refused.connect(self.state.warn)
        self.variogram.dragged.connect(lambda model, again: self.state.propose(model, True, again))
        self.state.outdated.connect(self.messages.clear)
        self.pairs.picked.connect(self._select)
        self.tabs.currentChanged.connect(lambda: self._present())
        self.state.changed.connect(self._present)
        self.cokriging.changed.connect(self._present)
        # Greyed until its scores are the new model's.
        self.state.changed.connect(lambda: self.check_panel.setEnabled(False))
        self.state.edited.connect(self._remember)
        self.state.checked.connect(self.check_panel.present)
        self.state.told.connect(self.messages.tell)
        self.state.tasks.busy_changed.connect(self._show_busy)

    def _guarded(self, act: Callable[[], object]) -> None:
        try:
            act()
        except InputError as error:
            self.state.warn(error.text)

    def _subject(self) -> tuple[Any, str, str]:
        """Return the layer, field and transform under which the model is remembered."""
        values = self.values()
        field = "" if values["USE_Z"] else self.source.field
        return self.source.layer, field, Transform(values["TRANSFORM"]).name.lower()

    def _start_afresh(self) -> None:
        self.messages.clear()
        self.state.forget_model()
        self._read_again()
        self.cokriging.forget()
        if self.source.layer is not None and (text := memory.recall(*self._subject())):
            self.state.propose_text(text, wished=False)

    def _read_again(self) -> None:
        self.state.clear()
        self._load_study()

    def _load_study(self) -> None:
        values = self.values()
        if values["INPUT"] is not None and (values["FIELD"] or values["USE_Z"]):
            self.state.load(values)
        else:
            self.messages.tell(tr("Choose a layer and a field."))

    def _setting_changed(self, name: str) -> None:
        if name in ("TRANSFORM", "USE_Z"):
            self._start_afresh()
        elif name in READING:
            self._read_again()
        else:
            self._load_study()

    def _present(self) -> None:
        study, model = self.state.study, self.state.model
        for tab in map(self.tabs.widget, range(self.tabs.count())):
            if isinstance(tab, Tab):
                tab.present(study, model)
        for panel in (self.model_panel, self.check_panel):
            panel.setVisible(not self._is_joint)
        for widget in (self.save, self.copy):
            widget.setEnabled(bool(self._text()))
        self.use.setEnabled(bool(study and self._text()))
        self.export.setEnabled(bool(study) and isinstance(self.tabs.currentWidget(), Tab))

    def _show_busy(self, title: str) -> None:
        self.status.setText(title)
        self.cancel.setEnabled(bool(title))

    @property
    def _is_joint(self) -> bool:
        """Return whether the buttons act on the model for cokriging."""
        return self.tabs.currentWidget() is self.cokriging

    def _text(self) -> str:
        return str((self.cokriging.joint if self._is_joint else self.state.model) or "")

    def _take_text(self, text: str, wished: bool = True) -> None:
        if self._is_joint:
            self.cokriging.propose_text(text)
        else:
            self.state.propose_text(text, wished)

    def _remember(self) -> None:
        if self._is_joint:
            self.cokriging.remember()
        elif self.source.layer is not None and self.state.model:
            memory.remember(*self._subject(), str(self.state.model))

    def _select(self, ids: list[int]) -> None:
        if self.source.selected_only.isChecked():
            self.state.warn(tr('The selection is kept while "Selected only" is on.'))
        else:
            self.source.layer.selectByIds(ids)
            self.messages.tell(tr("Samples selected on the map: {count}.").format(count=len(ids)))

    def _load(self) -> None:
        if text := files.load_model(self):
            self._take_text(text)

    def _export(self) -> None:
        canvas = self.tabs.currentWidget().canvas
        files.export_plot(self, canvas.figure)
        canvas.draw_idle()  # saving drew over its pixels

    def _hand_over(self) -> None:
        if not self.state.study:
            return
        values = self.values() | {
            "VARIOGRAM": self._text(),
            "TERMS": self.anamorphosis.terms.value(),
        }
        values |= self.cokriging.secondaries if self._is_joint else {}
        chosen = ChosenModel(values, self.state.study.variable, self._is_joint)
        self._remember()
        if self._take_back:
            self._take_back(chosen)
            self.accept()
        else:
            open_algorithm(*to_estimator(chosen))
