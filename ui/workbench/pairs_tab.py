"""The cloud and the h-scatter plot, where picking pairs finds the samples behind them."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSpinBox, QWidget

from ...core.base.messages import tr
from ...formats.plots.style import BLUE, GREY, RED, diagonal, label
from ...workflows.exploration.study import Study
from ..widgets.canvas import Canvas
from .tab import Tab

_GRIP = 5  # pixels around a click


class PairsTab(Tab):
    """This tab plots pairs of samples, and signals the features behind those that are picked."""

    picked = pyqtSignal(list)  # feature ids

    def __init__(self) -> None:
        controls = QWidget()
        super().__init__(Canvas(2), controls)
        self.lag = QSpinBox()
        self.lag.setMinimum(1)
        self.lag.valueChanged.connect(lambda: self.redraw())
        layout = QHBoxLayout(controls)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(
            QLabel(tr("Click a pair, or drag a box, to select samples on the map.")), 1
        )
        layout.addWidget(QLabel(tr("Lag of the h-scatter plot")))
        layout.addWidget(self.lag)

        self._shown: list[tuple[Any, Any, Any]] = []  # for each plot: pairs, their places, marks
        self._start: Any = None
        self._box: Any = None
        self.canvas.mpl_connect("button_press_event", self._press)
        self.canvas.mpl_connect("motion_notify_event", self._move)
        self.canvas.mpl_connect("button_release_event", self._release)

    def draw_study(self, study: Study) -> None:
        """Plot the variogram cloud, and the h-scatter plot of the chosen lag."""
        values, pairs = study.variable.residuals.values, study.pairs
        first, second = values[pairs.first], values[pairs.second]
        lag = np.ceil(pairs.distances / study.lagging.settled(study.variable.samples)[0])
        self.lag.setMaximum(int(lag.max(initial=self.lag.value())))
        in_lag = np.flatnonzero(lag == self.lag.value())
        places = np.c_[pairs.distances, (first - second) ** 2 / 2], np.c_[first, second][in_lag]
        self._shown = []
        for axes, which, dots in zip(
            self.canvas.fresh_axes(), (np.arange(len(lag)), in_lag), places
        ):
            axes.plot(*dots.T, ".", color=BLUE, alpha=0.5, markersize=4)
            self._shown.append((which, dots, axes.plot([], [], ".", color=RED)[0]))
        cloud, scatter = self.canvas.axes
        label(cloud, tr("Distance"), tr("Half the squared difference"))
        label(scatter, tr("One sample"), tr("The other"))
        diagonal(scatter)

    def _press(self, event: Any) -> None:
        if self.study and event.inaxes:
            self._start, axes = event, event.inaxes
            (self._box,) = axes.plot([], [], "--", color=GREY, scalex=False, scaley=False)

    def _move(self, event: Any) -> None:
        if self._start:
            x, y = [self._start.x, event.x], [self._start.y, event.y]
            outline = [(x[i], y[j]) for i, j in ((0, 0), (0, 1), (1, 1), (1, 0), (0, 0))]
            self._box.set_data(*self._start.inaxes.transData.inverted().transform(outline).T)
            self.canvas.draw_idle()

    def _release(self, event: Any) -> None:
        start, self._start = self._start, None
        if not (start and self.study and start.inaxes in self.canvas.axes):
            return
        self._box.remove()
        which, dots, _ = self._shown[self.canvas.axes.index(start.inaxes)]
        low, high = np.sort([(start.x, start.y), (event.x, event.y)], axis=0)
        grip = _GRIP if (high - low).max() < _GRIP else 0
        pixels = start.inaxes.transData.transform(dots)
        chosen = which[((pixels >= low - grip) & (pixels <= high + grip)).all(axis=1)]
        for shown, places, marks in self._shown:
            marks.set_data(*places[np.isin(shown, chosen)].T)
        self.canvas.draw_idle()

        pairs, samples = self.study.pairs, self.study.variable.samples
        rows = samples.rows[np.r_[pairs.first[chosen], pairs.second[chosen]]]
        ids = np.asarray(self.study.data.table.feature_ids)[np.isin(samples.merged_into, rows)]
        self.picked.emit(np.unique(ids).tolist())
