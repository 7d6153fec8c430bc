"""The model as a table and as text, with the buttons that fit it."""

from __future__ import annotations

from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from ...core.base.messages import tr
from ...core.base.numbers import significant
from ...core.variogram.least_squares import Weighting
from ...core.variogram.text import EXAMPLE
from ..widgets.model_editor import ModelEditor
from ..widgets.number_edit import shown
from .workbench_state import WorkbenchState


class ModelPanel(QWidget):
    """The ModelPanel edits the model as a table or as text, and has the buttons that fit it."""

    def __init__(self, state: WorkbenchState) -> None:
        super().__init__()
        self._state = state
        self.editor, self.text, self.weighting = ModelEditor(), QLineEdit(), QComboBox()
        self.auto, self.average, self.fit = (
            QPushButton(each) for each in (tr("Auto"), tr("Average"), tr("Fit"))
        )
        self.undo = QPushButton(tr("Undo"))
        self.redo = QPushButton(tr("Redo"))
        self.scores = QLabel()
        self.undo.setShortcut(QKeySequence(QKeySequence.StandardKey.Undo))
        self.redo.setShortcut(QKeySequence(QKeySequence.StandardKey.Redo))
        self.scores.setWordWrap(True)
        self.auto.setToolTip(
            tr("The simplest model that follows the dots and predicts about as well as any")
        )
        self.average.setToolTip(
            tr("The average of several models that the algorithms fit by themselves")
        )
        self.fit.setToolTip(tr("Adjusts the unlocked numbers to follow the dots"))
        self.weighting.addItems([weighting.label for weighting in Weighting])
        self.text.setPlaceholderText(EXAMPLE)

        scroll = QScrollArea()
        scroll.setWidget(self.editor)
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setFixedHeight(5 * self.text.sizeHint().height() + 12)
        row = QHBoxLayout()
        row.addWidget(self.text, 1)
        for widget in (self.fit, self.weighting):
            row.addWidget(widget)
        choices = QHBoxLayout()
        for widget in (self.auto, self.average, self.scores, self.undo, self.redo):
            choices.addWidget(widget, widget is self.scores)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(choices)
        layout.addWidget(scroll)
        layout.addLayout(row)

        self.editor.proposed.connect(state.propose)
        self.editor.refused.connect(state.warn)
        self.text.editingFinished.connect(self._typed)
        self.auto.clicked.connect(lambda: self._suggest(average=False))
        self.average.clicked.connect(lambda: self._suggest(average=True))
        self.undo.clicked.connect(state.undo)
        self.redo.clicked.connect(state.redo)
        self.fit.clicked.connect(
            lambda: state.fit(Weighting(self.weighting.currentIndex()), self.editor.locked())
        )
        state.changed.connect(self._present)
        state.suggested.connect(self._present)

    def _suggest(self, average: bool) -> None:
        if found := self._state.suggestion:
            self._state.propose((found.average if average else found.simple).model)

    def _typed(self) -> None:
        if self.text.isModified():
            self.text.setModified(False)
            self._state.propose_text(self.text.text())

    def _present(self) -> None:
        study, model = self._state.study, self._state.model
        found = self._state.suggestion
        for button, is_of_use in (
            (self.auto, found),
            (self.average, found),
            (self.undo, self._state.earlier),
            (self.redo, self._state.later),
        ):
            button.setEnabled(bool(is_of_use))
        self.scores.clear()
        if found:
            errors = found.simple.rmse, found.average.rmse, found.rmse_of_the_mean
            text = tr("RMSE: {0} with Auto, {1} with Average, and {2} from the mean alone.")
            self.scores.setText(text.format(*map(shown, errors)))
        self.fit.setEnabled(bool(study and model and study.measure.estimates_semivariance))
        self.editor.setVisible(bool(model))
        self.text.setText(str(model or ""))
        self.text.setCursorPosition(0)
        if study:
            self.editor.reach = significant(study.lags.distances.max() / 2, 2)
            self.editor.has_depth = study.data.space.has_depth
        if model:
            self.editor.show_model(model)
