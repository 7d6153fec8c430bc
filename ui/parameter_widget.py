"""The VARIOGRAM parameter in Processing's dialog: its text, and a button for the workbench."""

from __future__ import annotations

from typing import Any

from processing.gui.wrappers import WidgetWrapper, WidgetWrapperFactory
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QHBoxLayout, QLineEdit, QPushButton, QWidget

from ..algorithms.base import ICONS
from ..algorithms.compat import plain
from ..algorithms.inputs.model import ModelOf
from ..core.messages import tr


class VariogramWidget:
    """What Processing calls to make the parameter's widget."""

    def __new__(cls, parameter: Any, dialog: Any, row: int, column: int, subject: str) -> Any:
        if not type(dialog).__name__.startswith(("Batch", "Modeler")):
            return _WithButton(parameter, dialog, ModelOf(subject))
        # There the layer isn't known yet, and QGIS's own widget also takes other steps' outputs.
        metadata = parameter.metadata()
        parameter.setMetadata({})
        try:
            return WidgetWrapperFactory.create_wrapper(parameter, dialog, row, column)
        finally:
            parameter.setMetadata(metadata)


class _WithButton(WidgetWrapper):
    """Not on the newer base class: in QGIS 3.22, that can crash on freeing our widget."""

    def __init__(self, parameter: Any, dialog: Any, subject: ModelOf) -> None:
        super().__init__(parameter, dialog)
        self._subject = subject
        self._others: list[Any] = []

    def createWidget(self) -> Any:
        self.text = QLineEdit()
        self.text.setPlaceholderText(tr("Fitted automatically"))
        self.text.setToolTip(self.parameterDefinition().toolTip())
        self.text.textChanged.connect(lambda: self.widgetValueHasChanged.emit(self))
        self.button = QPushButton(QIcon(str(ICONS / "variogram.svg")), tr("Workbench…"))
        self.button.setAutoDefault(False)
        self.button.clicked.connect(self._open_workbench)
        holder = QWidget()
        layout = QHBoxLayout(holder)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.button)
        return holder

    def postInitialize(self, wrappers: Any) -> None:
        self._others = list(wrappers)

    def setValue(self, value: Any) -> None:
        self.text.setText(str(plain(value) or ""))

    def value(self) -> str:
        return self.text.text()

    def _open_workbench(self) -> None:
        from .workbench.dialog import Workbench  # brings matplotlib, which takes a moment
        from .workbench.handover import to_workbench, wants_joint_model

        values = {each.parameterDefinition().name(): each.parameterValue() for each in self._others}
        workbench = Workbench(self.button.window(), returns_model=True)
        workbench.model_chosen.connect(self.text.setText)
        joint = wants_joint_model(values, self._subject)
        workbench.open_on(to_workbench(values, self._subject), joint)
