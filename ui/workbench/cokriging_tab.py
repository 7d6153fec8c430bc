"""Direct and cross variograms with a second variable, and their joint model as text."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QPushButton, QWidget

from ...algorithms.compat import POINT_AND_RASTER_LAYERS
from ...algorithms.feedback import ProcessingFeedback
from ...algorithms.parameters.samples import sample_source
from ...algorithms.parameters.secondaries import secondary_source
from ...core.base.messages import InputError, tr
from ...core.variogram.coregionalisation.experimental import JointLags, joint_variograms
from ...core.variogram.coregionalisation.fitting import fit_coregionalisation
from ...core.variogram.coregionalisation.model import (
    EXAMPLE,
    Coregionalisation,
    parse_coregionalisation,
)
from ...core.variogram.variable import Transform
from ...formats.plots import variogram as plots
from ...workflows.exploration.study import Study
from ...workflows.methods.cokriging import Cokriging, Variables
from ..widgets.canvas import Canvas
from . import memory
from .handover import SECONDARIES
from .tab import Tab
from .workbench_state import WorkbenchState, form_with


class CokrigingTab(Tab):
    """This tab picks a secondary variable, and edits the joint model that cokriging takes.

    The model is of the primary's values or of its logarithms. The secondaries stay as they are.
    """

    changed = pyqtSignal()

    def __init__(self, state: WorkbenchState) -> None:
        controls = QWidget()
        super().__init__(Canvas(3, titled=True), controls)
        self._state = state
        self.secondaries: dict[str, Any] = {}  # as the algorithm's parameters
        self.joint: Coregionalisation | None = None
        self._variables: Variables | None = None
        self._lags: list[JointLags] = []
        self._loaded_for: Study | None = None

        self.layers = QgsMapLayerComboBox()
        self.fields = QgsFieldComboBox()
        self.shown = QComboBox()
        self.layers.setFilters(POINT_AND_RASTER_LAYERS)
        self.layers.setAllowEmptyLayer(True)
        self.layers.setLayer(None)
        self.fields.setAllowEmptyFieldName(True)
        self.text, self.auto = QLineEdit(), QPushButton(tr("Auto"))
        self.text.setPlaceholderText(EXAMPLE)
        layout = QGridLayout(controls)
        layout.setContentsMargins(0, 0, 0, 0)
        for column, widget in enumerate(
            (QLabel(tr("Secondary")), self.layers, self.fields, self.shown)
        ):
            layout.addWidget(widget, 0, column)
            layout.setColumnStretch(column, column in (1, 2))
        layout.addWidget(self.text, 1, 0, 1, 3)
        layout.addWidget(self.auto, 1, 3)
        self.shown.hide()

        self.layers.activated.connect(self._layer_picked)
        self.fields.activated.connect(self._picked)
        self.shown.activated.connect(lambda: self.redraw())
        self.text.editingFinished.connect(self._typed)
        self.auto.clicked.connect(self._fit)
        QgsProject.instance().layersWillBeRemoved.connect(self._removing)

    def open_on(self, values: Mapping[str, Any]) -> None:
        """Take the secondary variables from these parameters of an algorithm."""
        self.secondaries = {name: values[name] for name in SECONDARIES if values.get(name)}

    def propose_text(self, text: str) -> None:
        """Make this text the joint model, or warn of what is wrong with it."""
        try:
            self._propose(parse_coregionalisation(text))
        except InputError as error:
            self._state.warn(error.text)

    def remember(self) -> None:
        """Store the joint model with the layer, for these variables."""
        if self.joint and self._variables and self.study:
            memory.remember(self._state.source, *self._subject(self._variables), str(self.joint))

    def forget(self) -> None:
        """Drop the variables that were read, and their joint model."""
        self._variables = self._loaded_for = None
        self._propose(None)

    def draw_study(self, study: Study) -> None:
        """Plot the direct and cross variograms, after reading the secondaries if that is needed."""
        self.canvas.blank()
        if study.variable.transform not in (Transform.NONE, Transform.LOGARITHM):
            self._state.warn(tr('Cokriging takes raw values or logarithms. Change "Variogram of".'))
        elif self._loaded_for is not study and self.secondaries:
            self._load(study)
        elif self._variables:
            other = self.shown.currentIndex() + 1
            shown = [each for each in self._lags if {each.one, each.other} <= {0, other}]
            for axes, joint in zip(self.canvas.fresh_axes(), shown):
                plots.draw_joint_lags(axes, joint, self._variables.names)
                if self.joint and len(self.joint) == len(self._variables.names):
                    plots.draw_joint_model(axes, joint, self.joint)

    def _subject(self, variables: Variables) -> tuple[str, str]:
        has_logarithm = bool(self.study and self.study.variable.transform.has_logarithm)
        return "; ".join(variables.names), "cokriging" + "_logarithm" * has_logarithm

    def _load(self, study: Study) -> None:
        self._loaded_for = study
        form = form_with({**self._state.values, **self.secondaries})
        samples, others = sample_source(form), secondary_source(form)

        def work(feedback: ProcessingFeedback) -> tuple[Variables, list[JointLags]]:
            data = samples.read(feedback, "", others.fields) if others.fields else study.data
            data = data.with_covariates(others.rasters)
            method = Cokriging(
                others.read(data, feedback), lognormal=study.variable.transform.has_logarithm
            )
            variables = method.variables(data, feedback)
            return variables, joint_variograms(variables.samples, study.lagging, feedback)

        def done(found: tuple[Variables, list[JointLags]], _: ProcessingFeedback) -> None:
            self._variables, self._lags = found
            self.shown.clear()
            self.shown.addItems(found[0].names[1:])
            self.shown.setVisible(self.shown.count() > 1)
            self.redraw()
            if self.joint is None:
                text = memory.recall(self._state.source, *self._subject(found[0]))
                if text:
                    self.propose_text(text)
                else:
                    self._fit()

        self._state.tasks.start(tr("Computing the cross variograms…"), work, done)

    def _fit(self) -> None:
        if variables := self._variables:
            self._state.tasks.start(
                tr("Fitting the joint model…"),
                lambda feedback: fit_coregionalisation(variables.samples, feedback),
                lambda model, _: self._propose(model),
            )

    def _propose(self, model: Coregionalisation | None) -> None:
        self._state.tasks.cancel(tr("Fitting the joint model…"))
        self.joint = model
        self.text.setText(str(model or ""))
        self.text.setCursorPosition(0)
        self.redraw()
        self.changed.emit()

    def _typed(self) -> None:
        if self.text.isModified():
            self.text.setModified(False)
            self.propose_text(self.text.text())
            self.remember()

    def _layer_picked(self) -> None:
        layer = self.layers.currentLayer()
        self.fields.setLayer(layer if isinstance(layer, QgsVectorLayer) else None)
        self._picked()

    def _picked(self) -> None:
        layer, field = self.layers.currentLayer(), self.fields.currentField()
        self.secondaries = {}
        if field:
            self.secondaries = {"SECONDARY": layer.id(), "SECONDARY_FIELD": field}
        elif layer is not None and not isinstance(layer, QgsVectorLayer):
            self.secondaries = {"SECONDARY_RASTERS": [layer.id()]}
        self.forget()

    def _removing(self, ids: list[str]) -> None:
        if self.secondaries.get("SECONDARY") in ids:
            self._state.tasks.stop()
