"""A model as a table: a row for the nugget, and one for each structure."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QLabel, QPushButton, QToolButton, QWidget

from ...core.base.messages import InputError, tr
from ...core.base.numbers import significant
from ...core.variogram.families import FAMILIES
from ...core.variogram.least_squares import NUGGET, Parameter, starting_structure
from ...core.variogram.model import Model, Structure
from .number_edit import LockableNumber

_IN_DEPTH = ("vertical", "dip", "roll")
_FIELDS = ("sill", "range", "minor", "azimuth", *_IN_DEPTH, "shape")


class StructureRow:
    """A StructureRow holds the widgets of one structure: its kind, its numbers and a button."""

    def __init__(self) -> None:
        self.kind = QComboBox()
        self.kind.addItems(list(FAMILIES))
        self.numbers = {name: LockableNumber() for name in _FIELDS}
        for name in ("minor", "vertical"):
            self.numbers[name].setPlaceholderText(tr("isotropic"))
        self.remove = QToolButton()
        self.remove.setText("✕")
        self.remove.setToolTip(tr("Remove this structure"))
        self.widgets = [self.kind, *self.numbers.values(), self.remove]

    def show(self, part: Structure, has_depth: bool) -> None:
        """Fill in a structure's numbers, and disable those that its kind doesn't use."""
        self.kind.setCurrentText(part.kind)
        unused = {
            "range": not part.family.has_range,
            **dict.fromkeys(("azimuth", "dip", "roll"), not part.is_anisotropic),
            "shape": part.family.shape_limits is None,
        }
        for name, box in self.numbers.items():
            box.setVisible(has_depth or name not in _IN_DEPTH)
            box.setEnabled(not unused.get(name))
            box.set_value(None if unused.get(name) else getattr(part, name))


class ModelEditor(QWidget):
    """A ModelEditor shows a variogram model as a table, and signals the user's edits.

    An edit is only proposed: the model shown changes when `show_model` is called.
    """

    proposed = pyqtSignal(object)
    refused = pyqtSignal(str)

    def __init__(self, parent: Any = None) -> None:
        super().__init__(parent)
        self.reach = 1.0  # the distance at which a new structure levels off
        self.has_depth = False  # whether the samples have
        self.rows: list[StructureRow] = []
        self._model = Model(1.0)
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setVerticalSpacing(2)
        titles = [tr("Sill or slope"), tr("Range"), tr("Minor range"), tr("Azimuth")]
        titles += [tr("Vertical range"), tr("Dip"), tr("Roll"), tr("Shape")]
        self._titles = dict(zip(_FIELDS, map(QLabel, titles)))
        for column, title in enumerate(self._titles.values(), start=1):
            self._grid.addWidget(title, 0, column)
        self.nugget = LockableNumber()
        self.nugget.edited.connect(
            lambda: self._propose(lambda: replace(self._model, nugget=self.nugget.value() or 0.0))
        )
        self.nugget.refused.connect(self.refused)
        self.add = QPushButton(tr("Add a structure"))
        self.add.clicked.connect(self._add_structure)
        self._grid.addWidget(QLabel(tr("Nugget")), 1, 0)
        self._grid.addWidget(self.nugget, 1, 1)
        self._grid.addWidget(self.add, 1, 2, 1, 2)
        self._grid.setRowStretch(100, 1)

    def locked(self) -> set[Parameter]:
        """Return the numbers that the user has locked against a fit."""
        boxes = {NUGGET: self.nugget}
        for position, row in enumerate(self.rows):
            boxes |= {(position, name): box for name, box in row.numbers.items()}
        return {parameter for parameter, box in boxes.items() if box.lock.isChecked()}

    def show_model(self, model: Model) -> None:
        """Show a model, adding or removing rows to match its structures."""
        self._model = model
        while len(self.rows) < len(model.structures):
            self._add_row()
        while len(self.rows) > len(model.structures):
            for widget in self.rows.pop().widgets:
                widget.hide()
                widget.deleteLater()
        self.nugget.set_value(model.nugget)
        has_depth = self.has_depth or model.has_depth
        for name in _IN_DEPTH:
            self._titles[name].setVisible(has_depth)
        for row, part in zip(self.rows, model.structures):
            row.show(part, has_depth)

    def _add_row(self) -> None:
        position, row = len(self.rows), StructureRow()
        self.rows.append(row)
        for column, widget in enumerate(row.widgets):
            self._grid.addWidget(widget, position + 2, column)
        row.kind.activated.connect(lambda: self._change_kind(position))
        row.remove.clicked.connect(lambda: self._remove(position))
        for name, box in row.numbers.items():
            box.edited.connect(lambda name=name: self._change_number(position, name))
            box.refused.connect(self.refused)

    def _propose(self, make: Callable[[], Model]) -> None:
        try:
            self.proposed.emit(make())
        except InputError as error:
            self.show_model(self._model)
            self.refused.emit(error.text)

    def _change_number(self, position: int, name: str) -> None:
        part, value = self._model.structures[position], self.rows[position].numbers[name].value()
        changes: dict[str, Any] = {name: value if name in ("minor", "vertical") else value or 0.0}
        self._propose(lambda: self._model.with_structure(position, replace(part, **changes)))

    def _change_kind(self, position: int) -> None:
        old, kind = self._model.structures[position], self.rows[position].kind.currentText()
        if kind == old.kind:
            return
        height = old.sill * (1 if old.family.has_range else self.reach ** (old.shape or 1))
        new = starting_structure(kind, height, self.reach)
        if old.family.has_range and new.family.has_range:
            new = replace(old, kind=kind, shape=new.shape)
        self._propose(lambda: self._model.with_structure(position, new))

    def _add_structure(self) -> None:
        model = self._model
        new = starting_structure("spherical", significant(model.sill / 5, 2) or 1.0, self.reach)
        self._propose(lambda: replace(model, structures=(*model.structures, new)))

    def _remove(self, position: int) -> None:
        parts = self._model.structures
        locks = [[box.lock.isChecked() for box in row.numbers.values()] for row in self.rows]
        self._propose(lambda: Model(self._model.nugget, parts[:position] + parts[position + 1 :]))
        if len(self.rows) < len(parts):  # the locks follow their structures up
            for row, states in zip(self.rows[position:], locks[position + 1 :]):
                for box, state in zip(row.numbers.values(), states):
                    box.lock.setChecked(state)
