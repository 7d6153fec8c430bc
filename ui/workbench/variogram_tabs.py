"""The variogram with a model that can be dragged, and the same by direction."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...core.base.arrays import Floats
from ...core.base.messages import InputError, tr
from ...core.variogram.model import Model
from ...formats.plots import variogram as plots
from ...formats.plots.style import RED, ink
from ...workflows.exploration.study import Study
from ..widgets.canvas import Canvas
from .handles import dragged, handle_places
from .settings import Settings
from .tab import Tab

_GRIP = 12  # pixels


class _Drag(NamedTuple):
    """A drag in progress holds its handle, where it began, and the model as it was then."""

    handle: int
    start: Floats
    model: Model


class VariogramTab(Tab):
    """This tab plots the experimental variogram, under a model whose handles can be dragged."""

    dragged = pyqtSignal(object, bool)  # a model, and whether the same drag gave one before

    def __init__(self, settings: Settings) -> None:
        super().__init__(Canvas(), settings.row("MEASURE", "LAG_WIDTH", "CUTOFF"))
        self.handles: Floats = np.empty((0, 2))
        self._drag: _Drag | None = None
        self.canvas.mpl_connect("button_press_event", self._press)
        self.canvas.mpl_connect("motion_notify_event", self._move)
        self.canvas.mpl_connect("button_release_event", self._release)

    def draw_study(self, study: Study) -> None:
        """Plot the lags, and beside them the downward ones if the samples have depth."""
        shown, self.handles = [study.lags, *study.downwards], np.empty((0, 2))
        for axes, lags in zip(self.canvas.fresh_axes(len(shown)), shown):
            plots.draw_lags(axes, [lags], study.measure.label)
        if study.downwards:
            self.canvas.axes[0].set_xlabel(tr("Level distance"))

    def draw_model(self, study: Study, model: Model) -> list[Any]:
        """Draw the model's curves and handles, if the measure is a semivariance."""
        if not study.measure.estimates_semivariance:
            return []
        axes, *steep = self.canvas.axes
        self.handles = handle_places(model, axes.get_xlim()[1])
        look = {"color": RED, "markerfacecolor": "white", "clip_on": False, "zorder": 4}
        hint = tr("Drag the squares to change the nugget, sills and ranges")
        return [
            *self.curves(axes, model, [study.lags], is_still=self._drag is None),
            *(self.curves(steep[0], model, study.downwards, self._drag is None) if steep else []),
            *axes.plot(*self.handles.T, "s", markersize=8, **look),
            axes.text(
                0.99, 0.02, hint, transform=axes.transAxes, ha="right", size=8, color=ink(axes)
            ),
        ]

    def _handle_at(self, event: Any) -> int | None:
        if not (self.study and self.model and len(self.handles)):
            return None
        pixels = self.canvas.axes[0].transData.transform(self.handles)
        gaps = np.hypot(*(pixels - [event.x, event.y]).T)
        return int(gaps.argmin()) if gaps.min() <= _GRIP * self.devicePixelRatioF() else None

    def _place(self, event: Any) -> Floats:
        return self.canvas.axes[0].transData.inverted().transform((event.x, event.y))

    def _press(self, event: Any) -> None:
        handle = self._handle_at(event)
        if handle is not None and self.model:
            self._drag = _Drag(handle, self._place(event), self.model)

    def _move(self, event: Any) -> None:
        if self._drag is None:
            over = self._handle_at(event) is not None
            self.canvas.setCursor(
                Qt.CursorShape.SizeAllCursor if over else Qt.CursorShape.ArrowCursor
            )
            return
        handle, start, model = self._drag
        width = self.canvas.axes[0].get_xlim()[1]
        with suppress(InputError):  # dragged flat: the handle waits at the last valid model
            moved = dragged(model, handle, start, self._place(event), width)
            self.dragged.emit(moved, self.model is not model)

    def _release(self, _: Any) -> None:
        self._drag = None
        self.present(self.study, self.model)


class DirectionsTab(Tab):
    """This tab plots the variogram by direction, beside the variogram map."""

    def __init__(self, settings: Settings) -> None:
        super().__init__(
            Canvas(2), settings.row("AZIMUTHS", "DIPS", "ANGLE_TOLERANCE", "BANDWIDTH")
        )
        settings.widgets["AZIMUTHS"].setPlaceholderText("0; 45; 90; 135")

    def draw_study(self, study: Study) -> None:
        """Plot the directional variograms and the variogram map."""
        directional, mapped = self.canvas.fresh_axes()
        plots.draw_lags(directional, study.directional, study.measure.label)
        plots.draw_map(mapped, study.map)

    def draw_model(self, study: Study, model: Model) -> list[Any]:
        """Draw the model's ellipses on the map, and its curve in each direction."""
        directional, mapped = self.canvas.axes
        lines = plots.draw_ellipses(mapped, model)
        if study.measure.estimates_semivariance:
            lines += self.curves(directional, model, study.directional)
        return lines
