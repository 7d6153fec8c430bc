"""A few lines of news, with warnings marked."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtWidgets import QFrame, QPlainTextEdit

from .decimal_marks import localised


class Messages(QPlainTextEdit):
    """Messages is a read-only box of a few lines, which lists notes and warnings."""

    def __init__(self, lines: int = 3) -> None:
        super().__init__()
        self.setReadOnly(True)
        self.setMaximumBlockCount(200)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFixedHeight(lines * self.fontMetrics().lineSpacing() + 10)

    def tell(self, text: str, is_warning: bool = False) -> None:
        """Append a message as plain text, marked if it is a warning, and scroll to it."""
        mark = '<b style="color: #d55e00">⚠</b> ' if is_warning else ""
        self.appendHtml(f"<p>{mark}<span>{escape(localised(text))}</span></p>")
        self.verticalScrollBar().setValue(self.verticalScrollBar().maximum())
