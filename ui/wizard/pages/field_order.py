"""A list in which the user puts stacked surfaces in their order."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QListWidget, QPushButton, QWidget

from ....core.base.messages import tr

_ROWS_SHOWN = 4


class FieldOrder(QWidget):
    """FieldOrder lists fields, and has a button that moves the selected one up."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.list, self.up = QListWidget(), QPushButton(tr("Move up"))
        self.list.setToolTip(tr("The field with the highest values comes first"))
        self.list.setFixedHeight(_ROWS_SHOWN * self.fontMetrics().height() + 8)
        self.up.setAutoDefault(False)
        self.up.setEnabled(False)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.up, 0, Qt.AlignmentFlag.AlignTop)
        self.list.currentRowChanged.connect(lambda row: self.up.setEnabled(row > 0))
        self.up.clicked.connect(self._move_up)

    @property
    def names(self) -> list[str]:
        """Return the fields from the top down."""
        return [self.list.item(row).text() for row in range(self.list.count())]

    def offer(self, fields: Sequence[str]) -> None:
        """List these fields. Those that were listed keep their order, and new ones go last."""
        listed = self.names
        if set(fields) != set(listed):
            self.list.clear()
            self.list.addItems(
                [each for each in dict.fromkeys([*listed, *fields]) if each in fields]
            )

    def _move_up(self) -> None:
        row = self.list.currentRow()
        self.list.insertItem(row - 1, self.list.takeItem(row))
        self.list.setCurrentRow(row - 1)
        self.changed.emit()
