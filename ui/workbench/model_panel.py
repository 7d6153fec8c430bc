"""The model as a table and as text, with the buttons that fit it."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.messages import tr
from ...core.numbers import significant
from ...core.variogram.least_squares import Weighting
from ...core.variogram.text import EXAMPLE
from ..widgets.model_editor import ModelEditor
from .workbench_state import WorkbenchState


class ModelPanel(QWidget):
    def __init__(self, state: WorkbenchState) -> None:
        super().__init__()
        self._state = state
        self.editor, self.text, self.weighting = ModelEditor(), QLineEdit(), QComboBox()
        self.auto, self.fit = QPushButton(tr("Auto")), QPushButton(tr("Fit"))
        self.auto.setToolTip(tr("Replaces the model with the automatic one"))
        self.fit.setToolTip(tr("Adjusts the unlocked numbers to follow the dots"))
        self.weighting.addItems([weighting.label for weighting in Weighting])
        self.text.setPlaceholderText(EXAMPLE)

        scroll = QScrollArea()
        scroll.setWidget(self.editor)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setFixedHeight(6 * self.text.sizeHint().height() + 12)
        row = QHBoxLayout()
        row.addWidget(self.text, 1)
        for widget in (self.auto, self.fit, self.weighting):
            row.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(scroll)
        layout.addLayout(row)

        self.editor.proposed.connect(state.propose)
        self.editor.refused.connect(state.warn)
        self.text.editingFinished.connect(self._typed)
        self.auto.clicked.connect(lambda: state.fit_automatically())
        self.fit.clicked.connect(
            lambda: state.fit(Weighting(self.weighting.currentIndex()), self.editor.locked())
        )
        state.changed.connect(self._present)

    def _typed(self) -> None:
        if self.text.isModified():
            self.text.setModified(False)
            self._state.propose_text(self.text.text())

    def _present(self) -> None:
        study, model = self._state.study, self._state.model
        self.auto.setEnabled(bool(study))
        self.fit.setEnabled(bool(study and model and study.measure.estimates_semivariance))
        self.editor.setVisible(bool(model))
        self.text.setText(str(model or ""))
        self.text.setCursorPosition(0)
        if study:
            self.editor.reach = significant(study.lags.distances.max() / 2, 2)
        if model:
            self.editor.show_model(model)
