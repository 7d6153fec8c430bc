"""Leave-one-out scores and a preview of the map, beside the model being edited."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtWidgets import QFormLayout, QGroupBox, QLabel, QVBoxLayout

from ...core.base.messages import tr
from ...formats.plots.style import drawable_span
from ...formats.plots.validation import draw_agreement
from ...workflows.exploration.study import Check
from ..widgets.canvas import Canvas
from ..widgets.number_edit import shown


class CheckPanel(QGroupBox):
    """The CheckPanel shows the model's cross-validation scores, and a preview of its map."""

    def __init__(self) -> None:
        super().__init__(_title(False))
        self.agreement, self.preview = Canvas(), Canvas()
        self.scores = [QLabel() for _ in range(4)]
        names = tr("RMSE"), tr("Bias"), tr("Error² / variance (aim: 1)"), tr("In the 90% interval")
        form = QFormLayout()
        form.setVerticalSpacing(1)
        for name, score in zip(names, self.scores):
            form.addRow(name, score)
        layout = QVBoxLayout(self)
        layout.addLayout(form)
        layout.addWidget(self.agreement, 1)
        layout.addWidget(self.preview, 1)
        self.setFixedWidth(290)

    def present(self, check: Check | None) -> None:
        """Show a check's scores and plots, or clear them if there is none."""
        self.setEnabled(True)
        self.preview.blank()
        if check is None:
            self.agreement.blank()
            for score in self.scores:
                score.clear()
            return
        errors, stated = check.errors, check.stated
        self.setTitle(_title(check.is_of_holes))
        numbers = map(shown, (errors.rmse, errors.bias, stated.msse))
        for score, text in zip(self.scores, (*numbers, f"{stated.coverage():.0%}")):
            score.setText(text)
        draw_agreement(self.agreement.fresh_axes()[0], errors)
        self.preview.figure.add_axes((0, 0, 1, 1)).set_axis_off()
        image = self.preview.figure.axes[-1].imshow(check.preview)
        if np.isfinite(check.preview).any():
            image.set_clim(drawable_span(*image.get_clim()))


def _title(is_of_holes: bool) -> str:
    if is_of_holes:
        return tr("Each sample predicted from afar")
    return tr("Each sample predicted from the others")
