"""The wizard's third page: the verdict."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QPushButton, QVBoxLayout

from ....core.automatic.choice import Choice
from ....core.base.messages import tr
from ....formats.plots.style import ink
from ....formats.plots.validation import draw_agreement, draw_hits
from ....workflows.products.preview import Preview
from ....workflows.validation.quantity_validation import Validation
from ...widgets.canvas import Canvas
from ...widgets.decimal_marks import localised
from ...workbench.map_workbench import transform_label
from ..wizard_state import suspect_ids
from .page import Page, draw, plain_label
from .suspects_row import SuspectsRow


class ResultPage(Page):
    """The third page shows one field's verdict, map, uncertainty, validation and model."""

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__(tr("3. Can it be trusted?"), definitions, 6)
        self.verdict, self.model, self.field = plain_label(), plain_label(), QComboBox()
        self.verdict.setStyleSheet("font-weight: bold")
        self.field.setToolTip(tr("The field whose map is shown"))
        self.answer = Canvas(bare=True)
        self.doubt = Canvas(bare=True)
        self.agreement = Canvas(titled=True)
        self.suspects = SuspectsRow(definitions)
        self.adjust, self.drop = QPushButton(tr("Adjust…")), QPushButton(tr("Drop my model"))
        self.adjust.setToolTip(tr("Opens the workbench, to shape the model by hand"))
        self.drop.setToolTip(tr("Goes back to the model that Jazida chooses"))
        top, plots, row, layout = QHBoxLayout(), QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        top.addWidget(self.field)
        top.addWidget(self.verdict, 1)
        for canvas in (self.answer, self.doubt, self.agreement):
            plots.addWidget(canvas, 1)
        row.addWidget(self.model, 1)
        for button in (self.drop, self.adjust):
            button.setAutoDefault(False)
            row.addWidget(button)
        layout.addLayout(top)
        layout.addLayout(plots, 1)
        layout.addWidget(self.messages)
        layout.addWidget(self.suspects)
        layout.addLayout(row)

    def offer_fields(self, names: Sequence[str], shown: str) -> None:
        """List the fields that can be looked at, if there are several, and choose one."""
        self.field.clear()
        self.field.addItems(names)
        self.field.setCurrentIndex(names.index(shown) if shown in names else 0)
        self.field.setVisible(len(names) > 1)

    def present(self, preview: Preview | None, warnings: Sequence[str]) -> None:
        """Show the preview's verdict, uncertainty and validation, or clear them without one."""
        first, *others = preview.verdict.sentences if preview else [""]
        self.verdict.setText(localised(first))
        self.tell(warnings, others)
        self.suspects.present(suspect_ids(preview.fitted_map.screening) if preview else ())
        draw(self.doubt, preview, preview and preview.doubt)
        self.agreement.blank()
        if found := preview and preview.verdict.validation:
            (axes,) = self.agreement.fresh_axes()
            if isinstance(found, Validation):
                draw_agreement(axes, found.errors)
            else:
                draw_hits(axes, *found.hits())
            axes.set_title(tr("Samples that were held out"), color=ink(axes), fontsize=9)

    def present_model(self, own: Choice | None) -> None:
        """Say whose model the shown field has, and offer to drop it if it is the user's own."""
        self.drop.setVisible(own is not None)
        if own is None:
            self.model.setText(tr("Jazida chooses the model."))
            return
        self.model.setText(
            tr('Your own model, for "{field}" only. {transform}: {model}').format(
                field=self.field.currentText(),
                transform=transform_label(own.bend),
                model=own.model.readable(),
            )
        )
