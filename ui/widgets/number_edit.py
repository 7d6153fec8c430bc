"""A box for a number of any size, in the user's locale."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QLocale, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QLineEdit

from ...core.base.messages import InputError, tr
from ...core.base.numbers import DecimalMark, parse_typed, readable

_ICONS = Path(__file__).parents[1] / "icons"
_PAUSE_IN_TYPING = 500  # ms


def shown(number: float) -> str:
    """Return a score as short text, with the locale's decimal mark."""
    return readable(number).replace(".", QLocale().decimalPoint())


class NumberEdit(QLineEdit):
    """A NumberEdit is a box for a number. Unlike a spin box it takes 1e-9, 1e9 or nothing.

    Text that is no number gives way to the last number, unless the box `keeps_typos`. Then it stays
    to be corrected, and `complaint` says so.
    """

    edited = pyqtSignal()
    refused = pyqtSignal(str)

    def __init__(
        self, placeholder: str = "", parent: Any = None, keeps_typos: bool = False
    ) -> None:
        super().__init__(parent)
        self._keeps_typos, self.complaint = keeps_typos, ""
        self._value: float | None = None
        self.setPlaceholderText(placeholder)
        self.setMinimumWidth(60)
        self.editingFinished.connect(self.commit)

    def value(self) -> float | None:
        """Return the last valid number, or None if the box is empty."""
        return self._value

    def set_value(self, value: float | None) -> None:
        """Show a number, or empty the box, without signalling an edit."""
        self._value, self.complaint = value, ""
        self.setText(
            "" if value is None else f"{value:.10g}".replace(".", QLocale().decimalPoint())
        )
        self.setCursorPosition(0)

    def follow_typing(self) -> None:
        """Make the box signal its number at each pause in typing, and not only when it is left."""
        pause = QTimer(self)
        pause.setSingleShot(True)
        pause.timeout.connect(self._take_unfinished)
        self.textEdited.connect(lambda: pause.start(_PAUSE_IN_TYPING))

    def commit(self) -> None:
        """Take or refuse what has been typed, as happens when the user leaves the box."""
        if not self.isModified():
            return
        self.setModified(False)
        try:
            value = self._typed()
        except InputError as error:
            if self._keeps_typos:
                text = tr('"{text}" is not a number. Correct it, or empty its box.')
                self.complaint = text.format(text=self.text().strip())
            else:
                self.set_value(self._value)
            self.refused.emit(self.complaint or error.text)
        else:
            self.set_value(value)
            self.edited.emit()

    def _take_unfinished(self) -> None:
        """Take the number so far, and leave its text and the cursor alone."""
        try:
            value = self._typed()
        except InputError:  # "1e" may yet become a number
            return
        if self.isModified() and value is not None:
            self._value, self.complaint = value, ""
            self.edited.emit()

    def _typed(self) -> float | None:
        text = self.text().strip()
        mark = DecimalMark.COMMA if QLocale().decimalPoint() == "," else DecimalMark.POINT
        return math.inf if text.lower() in ("inf", "∞") else parse_typed(text, mark)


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
