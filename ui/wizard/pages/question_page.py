"""The wizard's second page: what is mapped, where and how."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from qgis.gui import QgsCheckableComboBox, QgsFieldComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QRadioButton, QVBoxLayout

from ....algorithms.compat import POLYGON_LAYERS
from ....core.base.arrays import Floats
from ....core.base.messages import tr
from ....core.base.numbers import significant
from ....core.base.setting_names import keys_in
from ....core.samples.kinds import Kind
from ....core.space.clipping import Clip
from ....workflows.products.series_members import Relation
from ...widgets.canvas import Canvas
from ...widgets.decimal_marks import localised
from ...widgets.number_edit import NumberEdit
from ...workbench.settings import Settings
from ..covering import layer_over
from ..request import OF_FIELDS, Question
from ..wizard_state import Inspection
from .field_order import FieldOrder
from .outline_rows import OutlineRows
from .page import Page, heading, plain_label, scrolled
from .per_field import PerField
from .raster_rows import RasterRows

_WITHIN_POLYGONS = 2


class QuestionPage(Page):
    """The second page asks what to map and where, beside a preview of the answer.

    A setting that the question has no use for is greyed, and is then left out of the run.
    """

    changed = pyqtSignal()
    limit_edited = pyqtSignal(str)  # with its field's name, before `changed`

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__(tr("2. What do you want to know?"), definitions, 4)
        labels = (
            tr("The value"),
            tr("The chance of being"),
            tr("The likeliest class"),
            tr("The direction, from degrees"),
        )
        self.questions = dict(zip(Question, map(QRadioButton, labels)))
        self.side, self.area, self.mask = QComboBox(), QComboBox(), QgsMapLayerComboBox()
        self.more_fields, self.group = QgsCheckableComboBox(), QgsFieldComboBox()
        self.rasters, self.settings = (
            RasterRows(definitions),
            Settings(definitions, keeps_typos=True),
        )
        self.barrier, self.on_barrier = self.settings.widget("MASK_IS_BARRIER"), plain_label()
        self.barrier.setText(definitions["MASK_IS_BARRIER"].description())
        self.order, self.outline = FieldOrder(), OutlineRows(definitions)
        self.limits, self.preview = PerField(self._limit_row), Canvas(bare=True)
        self._field = self._layer_id = ""
        # The samples' points and CRS, until the user has chosen polygons for them.
        self._places: tuple[Floats, Any] | None = None
        self.side.addItems([tr("at or above a limit"), tr("below a limit")])
        self.area.addItems(
            [tr("Around the samples"), tr("Close around the samples"), tr("Within polygons")]
        )
        self.mask.setFilters(POLYGON_LAYERS)
        self.group.setAllowEmptyFieldName(True)
        self.questions[Question.VALUE].setChecked(True)
        self._lay_out()
        self.settings.widgets["PIXEL_SIZE"].setPlaceholderText(tr("automatic"))
        self._connect()
        self._enable()
        self.offer_barrier(False, "")

    @property
    def question(self) -> Question:
        """Return the question that is ticked."""
        return next(each for each, button in self.questions.items() if button.isChecked())

    @property
    def fields(self) -> list[str]:
        """Return the fields to map: the first page's first, or surfaces from the top down."""
        return self.order.names if self.relation is Relation.SURFACES else self._ticked_fields

    @property
    def relation(self) -> Relation:
        """Return how the maps belong together."""
        box = self.settings.widgets["RELATION"]
        return Relation(box.currentIndex() if self._suits(box) else 0)

    @property
    def joins_fields(self) -> bool:
        """Return whether the fields are to be mapped in one run, so that they agree."""
        return self.relation in OF_FIELDS

    def limit(self, field: str) -> NumberEdit:
        """Return the box with a field's limit."""
        return self.limits.rows[field][0]

    def values(self) -> dict[str, Any]:
        """Return the parameters that this page sets for all the fields alike."""
        widgets = self.settings.widgets
        values = {k: v for k, v in self.settings.values().items() if self._suits(widgets[k])}
        if self.area.currentIndex() == _WITHIN_POLYGONS:
            values["MASK"] = self.mask.currentLayer()
            values |= self.outline.values(values["MASK"])
        else:
            values["CLIP"] = int(
                Clip.CONCAVE_HULL if self.area.currentIndex() else Clip.CONVEX_HULL
            )
        values |= self.rasters.values()
        return values | {
            "BELOW": self.question is Question.CHANCE and bool(self.side.currentIndex()),
            "GROUP_FIELD": self.group.currentField() if self._suits(self.group) else "",
        }

    def start_on(self, layer: Any, found: Inspection, wish: Question) -> None:
        """Offer the questions and fields that suit these samples, and tick `wish` if it does."""
        if found.data is None:
            return
        data, has_names = found.data, found.data.reading.kind is Kind.CLASS
        for question, button in self.questions.items():
            button.setEnabled(question is Question.CLASSES or not has_names)
        first = Question.DIRECTION if "KIND" in keys_in(" ".join(found.flaws)) else wish
        self.questions[Question.CLASSES if has_names else first].setChecked(True)
        self._field = data.name
        if layer.id() != self._layer_id:
            self._layer_id, self._places = layer.id(), (data.points, layer.crs())
            self._suggest_polygons()
        self.limits.forget()
        self.outline.value.set_value(None)  # it was in another field's unit
        self.more_fields.clear()
        self.more_fields.addItems([name for name in layer.fields().names() if name != data.name])
        self.group.setLayer(layer)
        self.group.setField("")
        self.settings.set_values({"RELATION": 0})
        self.order.offer([])
        self.rasters.start_on(layer)
        self._enable()
        if not has_names:
            self.limit(data.name).set_value(significant(float(np.median(data.values)), 2))

    def list_rasters(self) -> None:
        """Offer the project's rasters, and keep the choices among those that remain."""
        self.rasters.list_rasters()
        self._enable()

    def offer_barrier(self, has_gaps: bool, sentence: str) -> None:
        """Show the barrier's tick while the mask has gaps or it is in use, with what it does."""
        is_offered = self._suits(self.barrier) and (has_gaps or self.barrier.isChecked())
        self.barrier.setVisible(is_offered)
        self.on_barrier.setText(localised(self.worded(sentence)))
        self.on_barrier.setVisible(is_offered and bool(sentence))

    def notes(self) -> list[str]:
        """Say what follows from the relation and the limits that are chosen."""
        notes = []
        if self.joins_fields:
            notes.append(
                tr(
                    "These fields are mapped together, as one series. So they share a unit and "
                    "colour breaks, and get no contours, sheet, report or model of your own."
                )
            )
        if self.relation is Relation.PARTS:
            notes.append(tr("Parts take no rasters of limits."))
        if self.relation is Relation.DATES:
            notes.append(tr("The readings are kept too, as points with their gaps filled."))
        if len(self.fields) > 1 and self.rasters.values().keys() & self.rasters.limits:
            notes.append(tr("The rasters of limits bound every one of the fields."))
        if len(self.fields) > 1 and self.outline.has_value:
            notes.append(tr("The value at the polygons' edge holds for every one of the fields."))
        return notes

    @property
    def _ticked_fields(self) -> list[str]:
        more = self.more_fields.checkedItems() if self._suits(self.more_fields) else []
        return [self._field, *more]

    def _suits(self, widget: Any) -> bool:
        return widget.isEnabledTo(self)

    def _limit_row(self, field: str) -> list[NumberEdit]:
        box = NumberEdit(tr("its limit"), keeps_typos=True)
        box.follow_typing()
        box.textEdited.connect(self._tick_the_chance)
        box.edited.connect(lambda: self.limit_edited.emit(field))
        box.edited.connect(self.questions[Question.CHANCE].click)
        box.refused.connect(lambda text: self.tell([text]))
        return [box]

    def _tick_the_chance(self, *_: object) -> None:
        if self.question is not Question.CHANCE:
            self.questions[Question.CHANCE].click()

    def _suggest_polygons(self, *_: object) -> None:
        """Start the polygons on a layer that lies over the samples, unless the user chose one."""
        if self._places is None or self.area.currentIndex() != _WITHIN_POLYGONS:
            return
        layers = [self.mask.layer(row) for row in range(self.mask.count())]
        if (layer := layer_over(*self._places, layers)) is not None:
            self.mask.setLayer(layer)

    def _keep_polygons(self, *_: object) -> None:
        self._places = None

    def _connect(self) -> None:
        self.area.activated.connect(self._suggest_polygons)  # before the preview is asked for
        self.mask.activated.connect(self._keep_polygons)
        self.changed.connect(self._enable)
        for button in self.questions.values():
            button.clicked.connect(lambda: self.changed.emit())
        self.side.activated.connect(lambda: self.questions[Question.CHANCE].click())
        for box in (self.area, self.mask, self.group):
            box.activated.connect(lambda: self.changed.emit())
        self.more_fields.checkedItemsChanged.connect(lambda: self.changed.emit())
        for part in (self.rasters, self.order, self.outline):
            part.changed.connect(lambda: self.changed.emit())
        self.settings.changed.connect(lambda: self.changed.emit())
        for part in (self.settings, self.outline.value):
            part.refused.connect(lambda text: self.tell([text]))

    def _enable(self) -> None:
        question, widgets = self.question, self.settings.widgets
        has_numbers = question is not Question.CLASSES
        for widget, is_of_use in (
            (self.mask, self.area.currentIndex() == _WITHIN_POLYGONS),
            (self.barrier, self.area.currentIndex() == _WITHIN_POLYGONS),
            (self.side, self.questions[Question.CHANCE].isEnabled()),
            (self.limits, self.questions[Question.CHANCE].isEnabled()),
            (self.more_fields, has_numbers),
            (self.group, has_numbers),
            (widgets["GROUP_DATES_BY"], has_numbers and self.group.currentField()),
            (widgets["STATISTIC"], question is Question.VALUE),
            (widgets["HONOUR_SAMPLES"], has_numbers),
        ):
            widget.setEnabled(bool(is_of_use))
        fields, is_quantity = self._ticked_fields, question.kind is Kind.QUANTITY
        widgets["RELATION"].setEnabled(
            is_quantity and bool(fields[1:] or self.group.currentField())
        )
        self.rasters.enable(has_numbers, is_quantity and self.relation is not Relation.PARTS)
        is_series = self.joins_fields or bool(self.group.currentField())
        self.outline.enable(self._suits(self.mask), is_quantity and not is_series)
        self.order.offer(fields)
        self.order.setVisible(self.relation is Relation.SURFACES)
        self.limits.show_fields(fields if question is Question.CHANCE else fields[:1])

    def _lay_out(self) -> None:
        form, top, layout = QFormLayout(), QHBoxLayout(), QVBoxLayout(self)
        form.setVerticalSpacing(4)
        for question, button in self.questions.items():
            if question is Question.CHANCE:
                form.addRow(button, self.side)
                form.addRow("", self.limits)
            else:
                form.addRow(button)
        form.addRow(heading(tr("Where")))
        form.addRow(tr("Area"), self.area)
        form.addRow(tr("Polygons"), self.mask)
        self.outline.add_to(form)
        form.addRow(self.barrier)
        form.addRow(self.on_barrier)
        self.settings.add_rows(form, "PIXEL_SIZE")
        form.addRow(heading(tr("How")))
        self.settings.add_rows(form, "STATISTIC", "HONOUR_SAMPLES")
        form.addRow(heading(tr("Many maps at once")))
        form.addRow(tr("Also these fields"), self.more_fields)
        form.addRow(tr("A map for each value of"), self.group)
        self.settings.add_rows(form, "GROUP_DATES_BY", "RELATION")
        form.addRow(self.order)
        right = QVBoxLayout()
        right.addWidget(self.preview, 1)
        right.addWidget(self.rasters.panel)
        top.addWidget(scrolled(form))
        top.addLayout(right, 1)
        layout.addLayout(top, 1)
        layout.addWidget(self.messages)
