"""Whether the data suit disjunctive kriging, and with how many terms."""

from __future__ import annotations

from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSpinBox, QWidget

from ...core.base.messages import tr
from ...core.estimators.probability import MOST_TERMS
from ...core.samples.anamorphosis import DEFAULT_TERMS
from ...formats.plots import variogram as plots
from ...workflows.exploration.study import Study
from ..widgets.canvas import Canvas
from .tab import Tab


class AnamorphosisTab(Tab):
    """This tab shows how well Hermite terms fit the values, and whether pairs look Gaussian."""

    def __init__(self) -> None:
        controls = QWidget()
        super().__init__(Canvas(2), controls)
        self.terms, self.verdict = QSpinBox(), QLabel()
        self.terms.setRange(1, MOST_TERMS)
        self.terms.setValue(DEFAULT_TERMS)
        self.terms.valueChanged.connect(lambda: self.redraw())
        self.verdict.setWordWrap(True)
        layout = QHBoxLayout(controls)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(QLabel(tr("Hermite terms")))
        layout.addWidget(self.terms)
        layout.addWidget(self.verdict, 1)

    def draw_study(self, study: Study) -> None:
        """Plot the anamorphosis and the normality check, and say what variance the terms hold."""
        series, check = self.canvas.fresh_axes()
        anamorphosis, terms = study.anamorphosis, self.terms.value()
        plots.draw_anamorphosis(series, anamorphosis, terms, study.data.name)
        plots.draw_normality_check(check, study.normality)
        self.verdict.setText(
            tr(
                "They hold {share:.1%} of the variance. Disjunctive kriging suits the data if the "
                "dots on the right stay near the line."
            ).format(share=anamorphosis.share_held(terms))
        )
