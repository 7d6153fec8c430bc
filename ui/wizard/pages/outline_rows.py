"""The rows that say more of the mapped polygons: the value along their shore, and their middle."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QLabel

from ....algorithms.compat import LINE_LAYERS
from ....core.base.messages import tr
from ...widgets.number_edit import NumberEdit


class OutlineRows(QObject):
    """OutlineRows take what a lake or a river needs: a depth at the shore, and a centreline.

    They show only while the area is within polygons, and the second only if the project has lines.
    A hidden or greyed box counts as empty.
    """

    changed = pyqtSignal()

    def __init__(self, definitions: Mapping[str, Any]) -> None:
        super().__init__()
        self.value = NumberEdit(tr("not known"), keeps_typos=True)
        self.centreline = QgsMapLayerComboBox()
        self.value.setToolTip(
            tr(
                "If the value is known all along the polygons' outline, type it, as 0 for the "
                "depth at a shore. The outline is then added to the samples."
            )
        )
        self.centreline.setToolTip(definitions["CENTRELINE"].help())
        self.centreline.setFilters(LINE_LAYERS)
        self.centreline.setAllowEmptyLayer(True)
        self.centreline.setLayer(None)
        self._rows = (
            (QLabel(tr("Value at their edge")), self.value),
            (QLabel(definitions["CENTRELINE"].description()), self.centreline),
        )
        self._has_polygons = self._takes_value = False
        self.value.edited.connect(self.changed)
        self.centreline.activated.connect(lambda: self.changed.emit())

    @property
    def has_value(self) -> bool:
        """Return whether the outline is to be added to the samples."""
        return self._has_polygons and self._takes_value and self.value.value() is not None

    def add_to(self, form: Any) -> None:
        """Add the rows to a form's layout."""
        for row in self._rows:
            form.addRow(*row)

    def enable(self, has_polygons: bool, takes_value: bool) -> None:
        """Show the rows if the area is within polygons, and grey a value that the map can't use."""
        self._has_polygons, self._takes_value = has_polygons, takes_value
        has_lines = self.centreline.count() > 1  # the first entry is blank
        for row, is_shown in zip(self._rows, (has_polygons, has_polygons and has_lines)):
            for widget in row:
                widget.setVisible(is_shown)
        self.value.setEnabled(takes_value)

    def values(self, mask: Any) -> dict[str, Any]:
        """Return the parameters that the rows set, for this layer of polygons."""
        found = {"EXTRA_INPUT": mask, "EXTRA_VALUE": self.value.value()} if self.has_value else {}
        line = self.centreline.currentLayer()
        return found if line is None else found | {"CENTRELINE": line}
