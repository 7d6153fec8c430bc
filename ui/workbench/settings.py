"""Widgets for the parameters of an algorithm, with the algorithm's own labels and help."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QWidget,
)

from ...algorithms.compat import plain
from ...core.base.messages import tr
from ..widgets.number_edit import NumberEdit


class Settings(QObject):
    """Settings makes a widget for each parameter that is asked for, and keeps their values."""

    changed = pyqtSignal(str)  # the parameter's name
    refused = pyqtSignal(str)

    def __init__(self, definitions: Mapping[str, Any], keeps_typos: bool = False) -> None:
        super().__init__()
        self._definitions, self._keeps_typos = definitions, keeps_typos
        self.widgets: dict[str, Any] = {}

    def row(self, *names: str) -> Any:
        """Return a widget with these parameters side by side, each after its label."""
        holder = QWidget()
        layout = QHBoxLayout(holder)
        layout.setContentsMargins(0, 0, 0, 0)
        for name in names:
            layout.addWidget(self._label(name))
            layout.addWidget(self.widget(name), 1)
        return holder

    def form(self, *names: str) -> Any:
        """Return a widget with these parameters one below the other."""
        holder = QWidget()
        self.add_rows(QFormLayout(holder), *names)
        return holder

    def add_rows(self, form: Any, *names: str) -> None:
        """Add a row for each of these parameters to a form's layout."""
        for name in names:
            form.addRow(self._label(name), self.widget(name))

    def values(self) -> dict[str, Any]:
        """Return the value of each parameter that has a widget."""
        getters = {QComboBox: "currentIndex", QCheckBox: "isChecked", NumberEdit: "value"}
        return {
            name: getattr(widget, getters.get(type(widget), "text"))()
            for name, widget in self.widgets.items()
        }

    def set_values(self, values: Mapping[str, Any]) -> None:
        """Set the widgets of the parameters that are given, without signalling a change."""
        for name, widget in self.widgets.items():
            if name not in values:
                continue
            value = plain(values[name])
            if isinstance(widget, NumberEdit):
                widget.set_value(value)
            elif isinstance(widget, QComboBox):
                widget.setCurrentIndex(value or 0)
            elif isinstance(widget, QCheckBox):
                widget.setChecked(bool(value))
            else:
                widget.setText(value or "")

    def _label(self, name: str) -> Any:
        return QLabel(self._definitions[name].description())

    def widget(self, name: str) -> Any:
        """Make the widget of a parameter, and return it without a label."""
        definition = self._definitions[name]
        widget: Any
        if definition.type() == "enum":
            widget = QComboBox()
            widget.addItems(definition.options())
            signal = widget.activated
        elif definition.type() == "boolean":
            widget = QCheckBox()
            signal = widget.clicked
        elif definition.type() == "number":
            widget = NumberEdit(tr("not set"), keeps_typos=self._keeps_typos)
            widget.refused.connect(self.refused)
            signal = widget.edited
        else:
            widget = QLineEdit()
            signal = widget.editingFinished
        signal.connect(lambda *_: self._announce(name))
        widget.setToolTip(definition.help())
        self.widgets[name] = widget
        self.set_values({name: definition.defaultValue()})
        return widget

    def _announce(self, name: str) -> None:
        widget = self.widgets[name]
        if type(widget) is QLineEdit:  # it also signals when it merely loses the focus
            if not widget.isModified():
                return
            widget.setModified(False)
        self.changed.emit(name)
