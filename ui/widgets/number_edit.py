"""A box for a number of any size, in the user's locale."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QLocale, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QLineEdit

from ...core.base.messages import InputError, tr
from ...core.base.numbers import DecimalMark, parse_typed, readable

_ICONS = Path(__file__).parents[1] / "icons"


def shown(number: float) -> str:
    """Return a score as short text, with the locale's decimal mark."""
    return readable(number).replace(".", QLocale().decimalPoint())


class NumberEdit(QLineEdit):
    """A NumberEdit is a box for a number. Unlike a spin box it takes 1e-9, 1e9 or nothing."""

    edited = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(self, placeholder: str = "", parent: Any = None) -> None:
        super().__init__(parent)
        self._value: float | None = None
        self.setPlaceholderText(placeholder)
        self.setMinimumWidth(60)
        self.editingFinished.connect(self._commit)

    def value(self) -> float | None:
        """Return the last valid number, or None if the box is empty."""
        return self._value

    def set_value(self, value: float | None) -> None:
        """Show a number, or empty the box, without signalling an edit."""
        self._value = value
        self.setText(
            "" if value is None else f"{value:.10g}".replace(".", QLocale().decimalPoint())
        )
        self.setCursorPosition(0)

    def _commit(self) -> None:
        if not self.isModified():
            return
        self.setModified(False)
        text = self.text().strip()
        mark = DecimalMark.COMMA if QLocale().decimalPoint() == "," else DecimalMark.POINT
        try:
            value = math.inf if text.lower() in ("inf", "∞") else parse_typed(text, mark)
        except InputError as error:
            self.set_value(self._value)
            self.refused.emit(error.text)
        else:
            self.set_value(value)
            self.edited.emit()


class LockableNumber(NumberEdit):
    """A LockableNumber is a number box with a padlock, which keeps a fit from changing it."""

    def __init__(self, placeholder: str = "", parent: Any = None) -> None:
        super().__init__(placeholder, parent)
        icon = QIcon(str(_ICONS / "unlocked.svg"))
        self.lock = self.addAction(icon, QLineEdit.ActionPosition.TrailingPosition)
        self.lock.setCheckable(True)
        self.lock.setToolTip(tr("Lock this number, so that Fit keeps it"))
        self.lock.toggled.connect(self._show_lock)

    def _show_lock(self, locked: bool) -> None:
        self.lock.setIcon(QIcon(str(_ICONS / ("locked.svg" if locked else "unlocked.svg"))))
