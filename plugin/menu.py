"""Jazida's entries in the Raster menu and on the toolbar."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsRasterLayer
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices, QIcon, QKeySequence
from qgis.PyQt.QtWidgets import QMenu, QMessageBox

from ..algorithms.compat import QAction
from ..algorithms.manual import manual_url
from ..core.base.messages import tr
from ..ui.algorithm_dialog import open_algorithm
from ..workflows.data.sample_data import sample_data
from .sample import load_sample

_TITLE = "&Jazida"
_ICONS = Path(__file__).with_name("icons")


class Menu:
    """The Menu owns Jazida's actions, and the windows that they open."""

    def __init__(self, iface: Any, advice: str) -> None:
        """Add the entries. If there is advice on missing libraries, the only entry shows that."""
        self._iface = iface
        self._actions: list[Any] = []
        self._windows: list[Any] = []
        if advice:
            iface.messageBar().pushMessage("Jazida", advice, Qgis.MessageLevel.Critical, 0)
            self._add(
                tr("What Jazida needs…"),
                lambda: QMessageBox.warning(iface.mainWindow(), "Jazida", advice),
            )
            return
        self._add(tr("Make a map…"), self._open_wizard, "jazida")
        self._add(tr("Automatic map…"), lambda: open_algorithm("automatic"))
        self._add(tr("Kriging…"), lambda: open_algorithm("kriging"))
        self._add(tr("Probability map…"), lambda: self._open_wizard(for_chance=True))
        self._add(tr("Map of classes…"), lambda: open_algorithm("classes"))
        self._add(tr("Map series…"), lambda: open_algorithm("mapseries"))
        self._add(tr("Contours…"), lambda: self._open_on_raster("contours"))
        self._add(tr("Map sheet…"), lambda: self._open_on_raster("mapsheet"))
        self._add(tr("Save one map of a series…"), lambda: self._open_on_raster("saveband"))
        self._add(tr("Block model…"), lambda: open_algorithm("blockmodel"))
        self._add(tr("Show the bench above"), lambda: self._step(-1), shortcut="Ctrl+Alt+PgUp")
        self._add(tr("Show the bench below"), lambda: self._step(1), shortcut="Ctrl+Alt+PgDown")
        self._add(tr("Variogram workbench…"), self._open_workbench)
        self._add_samples()
        self._add(tr("Manual"), lambda: _open_manual("tutorial"))

    def remove(self) -> None:
        """Close the open windows, and take the entries off the menu and the toolbar."""
        for window in list(self._windows):
            window.reject()
        for action in self._actions:
            self._iface.removePluginRasterMenu(_TITLE, action)
            self._iface.removeToolBarIcon(action)
            # A submenu's action belongs to the submenu.
            (action.parent() if isinstance(action.parent(), QMenu) else action).deleteLater()
        self._actions.clear()

    def _add_samples(self) -> None:
        """Add the submenu that loads each sample, and opens the gallery of what to do with them."""
        menu = QMenu(tr("Sample data"), self._iface.mainWindow())
        for name, sample in sample_data().items():
            action = menu.addAction(sample.menu_text)
            action.setStatusTip(sample.about)
            action.triggered.connect(lambda _=False, name=name: load_sample(name, self._iface))
        menu.addSeparator()
        menu.addAction(tr("Gallery of worked examples"), lambda: _open_manual("gallery"))
        self._iface.addPluginToRasterMenu(_TITLE, menu.menuAction())
        self._actions.append(menu.menuAction())

    def _open_workbench(self) -> None:
        # These need libraries that may be missing.
        from ..algorithms.inputs.value_field import likeliest_field
        from ..ui.workbench.dialog import Workbench

        window = self._kept(Workbench(self._iface.mainWindow()))
        layer = self._iface.activeLayer()
        window.open_on({"INPUT": layer, "FIELD": likeliest_field(layer)})

    def _open_wizard(self, for_chance: bool = False) -> None:
        from ..ui.wizard.dialog import Wizard  # likewise
        from ..ui.wizard.request import Question

        question = Question.CHANCE if for_chance else Question.VALUE
        self._kept(Wizard(self._iface)).open_on(self._iface.activeLayer(), question)

    def _open_on_raster(self, key: str) -> None:
        """Open an algorithm's dialog on the active layer, and so on the band that it shows."""
        layer = self._iface.activeLayer()
        open_algorithm(key, {"INPUT": layer} if isinstance(layer, QgsRasterLayer) else {})

    def _step(self, down: int) -> None:
        from ..algorithms.outputs import benches  # likewise

        layer, bar = self._iface.activeLayer(), self._iface.messageBar()
        if limits := layer is not None and benches.step(layer, down):
            self._iface.layerTreeView().refreshLayerSymbology(layer.id())
            text = tr("Showing the bench from {0:.10g} to {1:.10g}.").format(*limits)
            self._iface.statusBarIface().showMessage(text)
        else:
            text = tr("Select a block model in the Layers panel first.")
            bar.pushMessage("Jazida", text, Qgis.MessageLevel.Info, 5)

    def _kept(self, window: Any) -> Any:
        self._windows.append(window)
        window.finished.connect(lambda: self._windows.remove(window))
        return window

    def _add(
        self, text: str, act: Callable[[], object], icon: str = "", shortcut: str = ""
    ) -> None:
        """Add an entry to the menu, and also to the toolbar if it has an icon."""
        action = QAction(text, self._iface.mainWindow())
        action.triggered.connect(lambda: act())
        action.setShortcut(QKeySequence(shortcut))
        self._iface.addPluginToRasterMenu(_TITLE, action)
        if icon:
            action.setIcon(QIcon(str(_ICONS / f"{icon}.svg")))
            self._iface.addToolBarIcon(action)
        self._actions.append(action)


def _open_manual(page: str) -> None:
    QDesktopServices.openUrl(QUrl(manual_url(page)))
