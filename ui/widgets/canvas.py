"""A matplotlib figure as a widget, in the colours of the Qt theme."""

from __future__ import annotations

from typing import Any

from matplotlib.figure import Figure
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QApplication

from .decimal_marks import localise_figure

# After qgis.PyQt, so that matplotlib takes the Qt that is already loaded.
try:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
except ImportError:  # before matplotlib 3.5
    from matplotlib.backends.backend_qt5agg import FigureCanvasQTAgg

# In inches. Fixed, because working them out would take longer than drawing.
_LEFT, _BOTTOM, _EDGE = 0.72, 0.48, 0.14


class Canvas(FigureCanvasQTAgg):
    """A Canvas shows a row of plots, with an overlay that can be redrawn without the rest."""

    def __init__(self, columns: int = 1, titled: bool = False, bare: bool = False) -> None:
        """Make an empty canvas. A `bare` one is for a map, which has a title but no axes."""
        super().__init__(Figure(dpi=96))
        self._columns, self._top = columns, _EDGE + 0.2 * (titled or bare)
        self._left, self._bottom = (_EDGE, _EDGE) if bare else (_LEFT, _BOTTOM)
        self._backdrop: Any = None  # the plot without its overlay, as pixels
        self.setMinimumSize(200, 130)
        self.mpl_connect("resize_event", lambda _: self._set_margins())
        self.mpl_connect("draw_event", self._keep_backdrop)
        self.fresh_axes()

    def fresh_axes(self, columns: int | None = None) -> list[Any]:
        """Empty the figure, and return new axes, one for each column."""
        self._columns = columns or self._columns
        self.figure.clear()
        self._overlay: list[Any] = []
        self.axes = list(self.figure.subplots(1, self._columns, squeeze=False)[0])
        self._set_margins()
        self._follow_theme()
        self.draw_idle()
        return self.axes

    def draw(self) -> None:
        """Draw the figure, with the same decimal mark as the rest of the window."""
        localise_figure(self.figure)
        super().draw()

    def blank(self) -> None:
        """Empty the figure, and hide its axes."""
        for axes in self.fresh_axes():
            axes.set_axis_off()

    def overlay(self, artists: list[Any]) -> None:
        """Replace the overlay with these artists. Only they are redrawn, so dragging is smooth."""
        for artist in self._overlay:
            artist.remove()
        self._overlay = artists
        for artist in artists:
            artist.set_animated(True)
        if self._backdrop is None:
            self.draw_idle()
        else:
            self.restore_region(self._backdrop)
            self._draw_overlay()
            self.update()

    def forget_backdrop(self) -> None:
        """Have the next overlay redraw the whole plot, as is needed after the axes change."""
        self._backdrop = None

    def _keep_backdrop(self, event: Any) -> None:
        self._backdrop = None
        if not event.canvas.is_saving():
            self._backdrop = self.copy_from_bbox(self.figure.bbox)
            self._draw_overlay()

    def _draw_overlay(self) -> None:
        for artist in self._overlay:
            self.figure.draw_artist(artist)

    def _follow_theme(self) -> None:
        # QGIS's dark themes give a usable background in the palette, but no text colour.
        background = QApplication.palette().color(QPalette.ColorRole.Window)
        paper, ink = background.name(), "#dddddd" if background.lightness() < 128 else "#222222"
        self.figure.set_facecolor(paper)
        for axes in self.axes:
            axes.set_facecolor(paper)
            axes.tick_params(colors=ink, labelsize=8)
            for part in (axes.xaxis.label, axes.yaxis.label, axes.title):
                part.set(color=ink, fontsize=9)
            for spine in axes.spines.values():
                spine.set_color(ink)

    def _set_margins(self) -> None:
        self._backdrop = None
        width, height = (max(size, 1.3 * self._columns) for size in self.figure.get_size_inches())
        left, top = self._left, 1 - self._top / height
        each = (width - _EDGE) / self._columns - left
        self.figure.subplots_adjust(
            left / width, self._bottom / height, 1 - _EDGE / width, top, left / each
        )
