"""A table of boxes with a row for each field that is mapped."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from .page import plain_label


class PerField(QWidget):
    """PerField has a row of boxes for each field, which keep their text while a field is unticked.

    `make_row` makes the boxes for a field's name, and `label_of` words the row's label.
    """

    def __init__(
        self,
        make_row: Callable[[str], Sequence[Any]],
        headings: Sequence[str] = (),
        label_of: Callable[[str], str] = str,
    ) -> None:
        super().__init__()
        self._make_row, self._grid = make_row, QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._label_of = label_of
        self._labels: dict[str, Any] = {}
        self.rows: dict[str, Sequence[Any]] = {}
        for column, text in enumerate(headings, start=1):
            self._grid.addWidget(QLabel(text), 0, column)

    def show_fields(self, names: Sequence[str]) -> None:
        """Show the rows of these fields, and hide the others."""
        for name in names:
            if name not in self.rows:
                self._labels[name] = plain_label(self._label_of(name))
                self.rows[name] = self._make_row(name)
                row = self._grid.rowCount()
                for column, widget in enumerate(self._widgets(name)):
                    self._grid.addWidget(widget, row, column)
        for name in self.rows:
            for widget in self._widgets(name):
                widget.setVisible(name in names)

    def forget(self) -> None:
        """Drop all the rows, as for another layer."""
        for name in self.rows:
            for widget in self._widgets(name):
                widget.hide()
                widget.deleteLater()
        self._labels, self.rows = {}, {}

    def _widgets(self, name: str) -> list[Any]:
        return [self._labels[name], *self.rows[name]]
