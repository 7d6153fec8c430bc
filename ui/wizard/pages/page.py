"""What the wizard's pages share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QLabel, QScrollArea, QWidget, QWizardPage

from ....core.base.messages import tr
from ....core.base.setting_names import renamed
from ....formats.plots import maps
from ....workflows.data.sample_checks import series_advice
from ....workflows.products.preview import Picture, Preview
from ...widgets.canvas import Canvas
from ...widgets.messages import Messages
from ...widgets.number_edit import NumberEdit
from ...workbench.handover import CLEANING


class Page(QWizardPage):
    """A Page is one step of the wizard, with a box for messages."""

    has_the_fixes = False  # whether it is the page with the rules for reading the samples

    def __init__(self, title: str, definitions: Mapping[str, Any], lines: int) -> None:
        super().__init__()
        self.setTitle(title)
        self._definitions, self.messages = definitions, Messages(lines)
        self.is_ready = False

    def isComplete(self) -> bool:
        """Return whether the user may go on from this page."""
        return self.is_ready

    def validatePage(self) -> bool:
        """Take what is being typed, and return whether every box for a number is free of typos.

        If one isn't, the cursor is put in it.
        """
        for box in self._number_boxes():
            box.commit()
        wrong = [box for box in self._number_boxes() if box.complaint]
        if wrong:
            self.tell([])
            wrong[0].setFocus()
        return not wrong

    def tell(self, warnings: Sequence[str], notes: Sequence[str] = ()) -> None:
        """Replace the messages with these, calling each parameter in them by its label.

        The complaint of a typo comes first, for as long as the typo stands.
        """
        typos = [box.complaint for box in self._number_boxes() if box.complaint]
        warnings = list(dict.fromkeys([*typos, *warnings]))
        self.messages.clear()
        for text in (*warnings, *notes):
            self.messages.tell(self.worded(text), text in warnings)
        self.messages.verticalScrollBar().setValue(0)

    def worded(self, text: str) -> str:
        """Return a message with each parameter in it called by its label."""
        in_the_wizard = tr(
            'For a map of each, choose that field under "A map for each value of", on the second '
            "page."
        )
        return renamed(text.replace(series_advice(), in_the_wizard), self._label)

    def _number_boxes(self) -> list[NumberEdit]:
        boxes = self.findChildren(NumberEdit)
        return [box for box in boxes if box.isVisibleTo(self) and box.isEnabledTo(self)]

    def _label(self, key: str) -> str | None:
        if key not in self._definitions:
            return None
        label = f'"{self._definitions[key].description()}"'
        if key in CLEANING and not self.has_the_fixes:
            return tr("{setting} (on the first page)").format(setting=label)
        return label


def heading(text: str) -> Any:
    """Return the label over a part of a page."""
    label = QLabel(text)
    label.setStyleSheet("font-weight: bold; padding-top: 6px")
    label.setIndent(0)
    return label


def plain_label(text: str = "") -> Any:
    """Return a label that wraps, and that never takes a user's text for markup."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    return label


def scrolled(layout: Any) -> Any:
    """Return a widget with this layout, which scrolls if many fields make it too long."""
    holder, area = QWidget(), QScrollArea()
    holder.setLayout(layout)
    layout.setContentsMargins(0, 0, 6, 0)
    area.setWidget(holder)
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setMinimumWidth(holder.minimumSizeHint().width() + 24)
    return area


def draw(
    canvas: Canvas, preview: Preview | None, picture: Picture | None, breaks: Sequence[float] = ()
) -> None:
    """Draw one of a preview's pictures with its samples, or empty the canvas if there is none."""
    if not (preview and picture):
        canvas.blank()
        return
    data, (axes,) = preview.data, canvas.fresh_axes()
    maps.draw_cells(axes, *picture, data.classes.names, data.points, data.space.in_degrees, breaks)
