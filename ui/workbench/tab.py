"""What the workbench's plotting tabs share."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...core.variogram.experimental import Lags
from ...core.variogram.model import Model
from ...formats.plots.variogram import draw_model
from ...workflows.exploration.study import Study
from ..widgets.canvas import Canvas


class Tab(QWidget):
    """A Tab is a plot over a row of controls. It draws only while seen, to keep edits quick."""

    def __init__(self, canvas: Canvas, controls: Any) -> None:
        super().__init__()
        self.canvas = canvas
        self.study: Study | None = None
        self.model: Model | None = None
        self._is_drawn = False
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(canvas, 1)
        layout.addWidget(controls)

    def draw_study(self, study: Study) -> None:
        """Draw the part of the plot that depends on the samples alone."""
        raise NotImplementedError

    def draw_model(self, study: Study, model: Model) -> list[Any]:
        """Draw the model over the plot, and return the artists that were added."""
        return []

    def curves(self, axes: Any, model: Model, lags: list[Lags], is_still: bool = True) -> list[Any]:
        """Draw the model's curve for each set of lags, and return the lines.

        The plot grows or shrinks to hold them, unless `is_still` is false, as during a drag.
        """
        before, lines = axes.get_ylim(), draw_model(axes, model, lags)
        if not is_still:
            axes.set_ylim(before)
        elif axes.get_ylim() != before:
            self.canvas.forget_backdrop()
        return lines

    def present(self, study: Study | None, model: Model | None) -> None:
        """Show a study and a model. The study is drawn again only if it has changed."""
        self._is_drawn &= study is self.study
        self.study, self.model = study, model
        if not self.isVisible():
            return
        if study is None:
            self.canvas.blank()
            return
        if not self._is_drawn:
            self.draw_study(study)
            self._is_drawn = True
        self.canvas.overlay(self.draw_model(study, model) if model else [])

    def redraw(self) -> None:
        """Draw the study and the model again, as after a change to the tab's own controls."""
        self._is_drawn = False
        self.present(self.study, self.model)

    def showEvent(self, event: Any) -> None:
        """Catch up with what changed while the tab was hidden."""
        super().showEvent(event)
        self.present(self.study, self.model)
