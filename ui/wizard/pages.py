"""The wizard's three pages. They show the state, and say when the user has changed something."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.gui import QgsCheckableComboBox, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QRadioButton,
    QVBoxLayout,
    QWizardPage,
)

from ...algorithms.compat import POLYGON_LAYERS
from ...core.base.messages import tr
from ...core.base.numbers import significant
from ...core.base.setting_names import keys_in, renamed
from ...core.samples.kinds import Kind
from ...core.space.clipping import Clip
from ...formats.plots import maps
from ...formats.plots.distribution import draw_histogram
from ...formats.plots.style import ink
from ...formats.plots.validation import draw_agreement, draw_hits
from ...workflows.products.preview import Picture, Preview
from ...workflows.validation.quantity_validation import Validation
from ..widgets.canvas import Canvas
from ..widgets.messages import Messages
from ..widgets.number_edit import NumberEdit
from ..workbench.handover import CLEANING
from ..workbench.settings import Settings
from ..workbench.source_bar import SourceBar
from .request import Question
from .wizard_state import Inspection

_WITHIN_POLYGONS = 2


class Page(QWizardPage):
    """A Page is one step of the wizard, with a box for messages."""

    def __init__(self, title: str, definitions: Mapping[str, Any], lines: int) -> None:
        super().__init__()
        self.setTitle(title)
        self._definitions, self.messages = definitions, Messages(lines)
        self.is_ready = False

    def isComplete(self) -> bool:
        """Return whether the user may go on from this page."""
        return self.is_ready

    def tell(self, warnings: Sequence[str], notes: Sequence[str] = ()) -> None:
        """Replace the messages with these, calling each parameter in them by its label."""

        def label(key: str) -> str | None:
            return f'"{self._definitions[key].description()}"' if key in self._definitions else None

        self.messages.clear()
        for text in (*warnings, *notes):
            self.messages.tell(renamed(text, label), text in warnings)
        self.messages.verticalScrollBar().setValue(0)


class DataPage(Page):
    """The first page picks the samples, plots them, and offers a fix for each of their flaws."""

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__(tr("1. Which samples?"), definitions, 5)
        self.source, self.settings = SourceBar(), Settings(definitions)
        self.histogram, self.map = Canvas(), Canvas(bare=True)
        self.fixes = {name: self.settings.row(name) for name in CLEANING}
        plots, layout = QHBoxLayout(), QVBoxLayout(self)
        plots.addWidget(self.histogram)
        plots.addWidget(self.map)
        layout.addWidget(self.source)
        layout.addLayout(plots, 1)
        for widget in (self.messages, *self.fixes.values()):
            layout.addWidget(widget)

    def values(self) -> dict[str, Any]:
        """Return the parameters that say which samples are read, and how."""
        return self.source.values() | self.settings.values()

    def present(self, found: Inspection | None) -> None:
        """Show the samples' histogram, map and flaws, or blank plots if there are no samples."""
        named = keys_in(" ".join(found.flaws)) if found else []
        for name, value in self.settings.values().items():
            # A flaw's fix shows with the flaw, and stays while it is in use.
            self.fixes[name].setVisible(name in named or bool(value))
        self.tell(*((found.flaws, found.notes) if found else ((), ())))
        if not (found and found.data):
            self.histogram.blank()
            self.map.blank()
            return
        data, (axes,) = found.data, self.histogram.fresh_axes()
        if data.classes.names:
            maps.draw_class_counts(axes, data.values, data.classes.names, data.name)
        else:
            draw_histogram(axes, data.values, None, data.name)
        points = data.space.unwrapped(data.points)
        maps.draw_samples(self.map.fresh_axes()[0], points, data.values, data.classes.names)


class QuestionPage(Page):
    """The second page asks what to map and where, beside a preview of the answer."""

    changed = pyqtSignal()

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__(tr("2. What do you want to know?"), definitions, 3)
        labels = (
            tr("The value"),
            tr("The chance of reaching this limit:"),
            tr("The likeliest class"),
            tr("The direction, from degrees"),
        )
        self.questions = dict(zip(Question, map(QRadioButton, labels)))
        self.limit, self.area, self.mask = NumberEdit(), QComboBox(), QgsMapLayerComboBox()
        self.more_fields, self.group = QgsCheckableComboBox(), QgsFieldComboBox()
        self.preview = Canvas(bare=True)
        self.area.addItems(
            [tr("Around the samples"), tr("Close around the samples"), tr("Within polygons")]
        )
        self.mask.setFilters(POLYGON_LAYERS)
        self.mask.setEnabled(False)
        self.group.setAllowEmptyFieldName(True)
        self.questions[Question.VALUE].setChecked(True)
        self._lay_out()
        for button in self.questions.values():
            button.clicked.connect(lambda: self.changed.emit())
        self.limit.edited.connect(self.questions[Question.CHANCE].click)
        self.limit.refused.connect(lambda text: self.tell([text]))
        for box in (self.area, self.mask, self.group):
            box.activated.connect(lambda: self.changed.emit())
        self.more_fields.checkedItemsChanged.connect(lambda: self.changed.emit())
        self.changed.connect(self._enable)

    @property
    def question(self) -> Question:
        """Return the question that is ticked."""
        return next(each for each, button in self.questions.items() if button.isChecked())

    def area_values(self) -> dict[str, Any]:
        """Return the parameter that limits the map to the chosen area."""
        if self.area.currentIndex() == _WITHIN_POLYGONS:
            return {"MASK": self.mask.currentLayer()}
        return {"CLIP": int(Clip.CONCAVE_HULL if self.area.currentIndex() else Clip.CONVEX_HULL)}

    def start_on(self, layer: Any, found: Inspection) -> None:
        """Offer the questions and fields that suit these samples."""
        if found.data is None:
            return
        data, has_names = found.data, found.data.reading.kind is Kind.CLASS
        for question, button in self.questions.items():
            button.setEnabled(question is Question.CLASSES or not has_names)
        first = Question.DIRECTION if "KIND" in keys_in(" ".join(found.flaws)) else Question.VALUE
        self.questions[Question.CLASSES if has_names else first].setChecked(True)
        self.limit.set_value(None if has_names else significant(float(np.median(data.values)), 2))
        self.more_fields.clear()
        self.more_fields.addItems([name for name in layer.fields().names() if name != data.name])
        self.group.setLayer(layer)
        self.group.setField("")
        self._enable()

    def present(self, preview: Preview | None, warnings: Sequence[str]) -> None:
        """Show the preview's map and its warnings."""
        self.tell(warnings)
        _draw(self.preview, preview, preview and preview.answer)

    def _enable(self) -> None:
        self.mask.setEnabled(self.area.currentIndex() == _WITHIN_POLYGONS)
        for widget in (self.more_fields, self.group):
            widget.setEnabled(self.question is not Question.CLASSES)

    def _lay_out(self) -> None:
        form, top, layout = QFormLayout(), QHBoxLayout(), QVBoxLayout(self)
        for question, button in self.questions.items():
            form.addRow(*([button, self.limit] if question is Question.CHANCE else [button]))
        for heading, rows in (
            (tr("Where"), {tr("Area"): self.area, tr("Polygons"): self.mask}),
            (
                tr("Many maps at once"),
                {
                    tr("Also these fields"): self.more_fields,
                    tr("A map for each value of"): self.group,
                },
            ),
        ):
            form.addRow(QLabel(f"<br><b>{heading}</b>"))
            for label, widget in rows.items():
                form.addRow(label, widget)
        top.addLayout(form)
        top.addWidget(self.preview, 1)
        layout.addLayout(top, 1)
        layout.addWidget(self.messages)


class ResultPage(Page):
    """The last page shows the verdict, the map, its uncertainty and its validation."""

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__(tr("3. Can it be trusted?"), definitions, 5)
        self.verdict = QLabel()
        self.verdict.setWordWrap(True)
        self.verdict.setStyleSheet("font-weight: bold")
        self.answer = Canvas(bare=True)
        self.doubt = Canvas(bare=True)
        self.agreement = Canvas(titled=True)
        titles = tr("Adjust…"), tr("Copy as Python"), tr("Copy as a command")
        self.adjust, self.copy_python, self.copy_command = buttons = [*map(QPushButton, titles)]
        self.adjust.setToolTip(tr("Opens the workbench, to shape the model by hand"))
        plots, row, layout = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for canvas in (self.answer, self.doubt, self.agreement):
            plots.addWidget(canvas, 1)
        for button in buttons:
            button.setAutoDefault(False)
            row.addWidget(button)
        row.addStretch()
        layout.addWidget(self.verdict)
        layout.addLayout(plots, 1)
        layout.addWidget(self.messages)
        layout.addLayout(row)

    def present(self, preview: Preview | None, warnings: Sequence[str]) -> None:
        """Show the preview's verdict, maps and validation plot, or clear them if there is none."""
        first, *others = preview.verdict.sentences if preview else [""]
        self.verdict.setText(first)
        self.tell(warnings, others)
        _draw(self.answer, preview, preview and preview.answer)
        _draw(self.doubt, preview, preview and preview.doubt)
        self.agreement.blank()
        if found := preview and preview.verdict.validation:
            (axes,) = self.agreement.fresh_axes()
            if isinstance(found, Validation):
                draw_agreement(axes, found.errors)
            else:
                draw_hits(axes, *found.hits())
            axes.set_title(tr("Samples that were held out"), color=ink(axes), fontsize=9)


def _draw(canvas: Canvas, preview: Preview | None, picture: Picture | None) -> None:
    if preview and picture:
        maps.draw_cells(canvas.fresh_axes()[0], *picture, preview.data.classes.names)
    else:
        canvas.blank()
