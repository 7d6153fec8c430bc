"""The message that ends the wizard's work: the verdict, and buttons that open what was made."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis
from qgis.gui import QgsMessageViewer
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ...core.base.messages import tr
from ..widgets.decimal_marks import localised
from .production import Made, Production

_NAME = "jazida_verdict"


def announce(iface: Any, production: Production) -> None:
    """Show the verdicts in the message bar until they are closed, and any errors over them."""
    bar, judged = iface.messageBar(), [each for each in production.made if each.verdict]
    for older in bar.items():
        if older.objectName() == _NAME:
            bar.popWidget(older)
    if judged:
        item = bar.createMessage("Jazida", escape(localised(_summary(judged))))
        item.setObjectName(_NAME)
        warnings = any(each.warnings for each in judged)
        details = tr("Details, with warnings") if warnings else tr("Details")
        _add_button(item, details, partial(_show_details, iface, judged))
        paths = {tr("Sheet"): judged[0].sheet, tr("Report"): judged[0].report}
        paths = {**(paths if len(judged) == 1 else {}), tr("Folder"): production.folder}
        for label, path in paths.items():
            if path:
                _add_button(item, label, partial(_open, path)).setToolTip(escape(str(path)))
        bar.pushWidget(item, Qgis.MessageLevel.Warning if warnings else Qgis.MessageLevel.Info, 0)
    if len(judged) == 1 and judged[0].plan:  # the verdict's message has no room for it
        item = bar.createMessage("Jazida", escape(localised(_first_sentence(judged[0].promise))))
        item.setObjectName(_NAME)
        _add_button(item, tr("Where to sample"), partial(_open, judged[0].plan))
        bar.pushWidget(item, Qgis.MessageLevel.Info, 0)
    for each in production.made:
        for error in each.errors:
            text = escape(localised(f'"{each.title}": {error}'))
            bar.pushMessage("Jazida", text, Qgis.MessageLevel.Critical, 0)


def _summary(judged: Sequence[Made]) -> str:
    """Return the first sentence of the verdict, which is all that the bar has room for."""
    lines = [line for each in judged for line in each.verdict.splitlines()]  # one for each map
    if len(lines) > 1:
        return tr("Maps made: {count}. See the details for their verdicts.").format(
            count=len(lines)
        )
    return _first_sentence(lines[0])


def _first_sentence(text: str) -> str:
    return text.partition(". ")[0].rstrip(".") + "."


def _show_details(iface: Any, judged: Sequence[Made]) -> None:
    viewer = QgsMessageViewer(iface.mainWindow())
    viewer.setTitle(tr("Verdict"))
    sections = (
        "\n\n".join(
            [each.title, *(f"⚠ {text}" for text in each.warnings), each.verdict, each.promise]
        ).strip()
        for each in judged
    )
    viewer.setMessageAsPlainText(localised("\n\n\n".join(sections)))
    viewer.show()


def _add_button(item: Any, label: str, act: Callable[[], object]) -> Any:
    button = QPushButton(label, item)
    button.clicked.connect(lambda: act())
    item.layout().addWidget(button)
    return button


def _open(path: Path) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))
