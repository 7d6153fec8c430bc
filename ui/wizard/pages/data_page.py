"""The wizard's first page: the samples."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QHBoxLayout, QVBoxLayout

from ....core.base.messages import tr
from ....core.base.setting_names import keys_in
from ....formats.plots import maps
from ....formats.plots.distribution import draw_histogram
from ...widgets.canvas import Canvas
from ...workbench.handover import CLEANING
from ...workbench.settings import Settings
from ...workbench.source_bar import SourceBar
from ..wizard_state import Inspection
from .page import Page
from .suspects_row import SuspectsRow


class DataPage(Page):
    """The first page picks the samples, plots them, and offers a fix for each of their flaws."""

    has_the_fixes = True

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__(tr("1. Which samples?"), definitions, 5)
        self.source, self.settings = SourceBar(), Settings(definitions, keeps_typos=True)
        self.histogram, self.map = Canvas(), Canvas(bare=True)
        self.fixes = {name: self.settings.row(name) for name in CLEANING}
        self.suspects = SuspectsRow(definitions)
        plots, layout = QHBoxLayout(), QVBoxLayout(self)
        plots.addWidget(self.histogram)
        plots.addWidget(self.map)
        layout.addWidget(self.source)
        layout.addLayout(plots, 1)
        for widget in (self.messages, *self.fixes.values(), self.suspects):
            layout.addWidget(widget)

    def values(self) -> dict[str, Any]:
        """Return the parameters that say which samples are read, and how."""
        outliers = {"OUTLIERS": self.suspects.rule.currentIndex()}
        return self.source.values() | self.settings.values() | outliers

    def present(self, found: Inspection | None) -> None:
        """Show the samples' histogram and map, or blank plots if there are no samples."""
        self.suspects.present(found.suspects if found else ())
        if not (found and found.data):
            self.histogram.blank()
            self.map.blank()
            return
        data, (axes,) = found.data, self.histogram.fresh_axes()
        if data.classes.names:
            maps.draw_class_counts(axes, data.values, data.classes.names, data.name)
        else:
            draw_histogram(axes, data.values, None, data.name)
        points, (axes,) = data.space.unwrapped(data.points), self.map.fresh_axes()
        maps.draw_samples(axes, points, data.values, data.classes.names, data.space.in_degrees)

    def present_flaws(self, found: Inspection | None, error: str) -> None:
        """Show the samples' flaws, after any error that keeps the map from being made."""
        flaws = [*filter(None, [error]), *(found.flaws if found else ())]
        named = keys_in(" ".join(flaws))
        for name, value in self.settings.values().items():
            # A flaw's fix shows with the flaw, and stays while it is in use.
            self.fixes[name].setVisible(name in named or bool(value))
        self.tell(flaws, found.notes if found else ())
