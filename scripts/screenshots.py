"""Follows the tutorial in the QGIS desktop, and saves the manual's pictures on the way."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"


def follow_the_tutorial() -> None:
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import Qt
    from qgis.PyQt.QtGui import QImage
    from qgis.PyQt.QtWidgets import QDockWidget, QLineEdit, QTreeView
    from qgis.utils import iface

    from support import gui

    def save(widget: Any, name: str) -> None:
        rested = time.monotonic() + 1.5
        gui.wait_for(lambda: time.monotonic() > rested)
        image = widget.grab().toImage()
        image.convertToFormat(QImage.Format.Format_RGB888).save(str(IMAGES / f"{name}.png"))

    def run_dialog(name: str, **settings: Any) -> None:
        (dialog,) = gui.windows("AlgorithmDialog")
        dialog.setParameters(settings)
        dialog.resize(820, 600)
        if name:
            save(dialog, name)
        gui.click(dialog.runButton())
        gui.wait_for(dialog.results)
        dialog.close()
        tree = QgsProject.instance().layerTreeRoot()
        tree.findLayer(iface.activeLayer()).setExpanded(True)
        tree.setHasCustomLayerOrder(True)
        tree.setCustomLayerOrder(sorted(tree.layerOrder(), key=lambda each: each is not samples))

    desktop = iface.mainWindow()
    desktop.setGeometry(0, 0, 1280, 740)
    for dock in desktop.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() in ("Layers", "ProcessingToolbox"))
    toolbox = desktop.findChild(QDockWidget, "ProcessingToolbox")
    desktop.resizeDocks([toolbox], [300], Qt.Orientation.Horizontal)
    toolbox.findChild(QLineEdit).setText("jazida")
    toolbox.findChild(QTreeView).expandAll()
    gui.menu_entries()["Load the Cerquilho sample"].trigger()
    samples = iface.activeLayer()
    samples.renderer().symbol().setColor(Qt.GlobalColor.white)
    iface.layerTreeView().refreshLayerSymbology(samples.id())

    gui.menu_entries()["Automatic map…"].trigger()
    run_dialog("automatic-dialog", FIELD="seam")
    iface.mapCanvas().zoomToFullExtent()
    save(desktop, "automatic-map")

    QgsProject.instance().removeMapLayer(iface.activeLayer())
    gui.menu_entries()["Automatic map…"].trigger()
    run_dialog("", FIELD="seam", CUTOFFS="0.6", OUTPUT=None, OUTPUT_PROBABILITY="TEMPORARY_OUTPUT")
    save(desktop, "probability-map")

    gui.menu_entries()["Variogram workbench…"].trigger()
    (workbench,) = gui.windows("Workbench")
    gui.choose(workbench.source.fields, "seam")
    gui.settle(workbench)
    save(workbench, "workbench")
    gui.choose(workbench.settings.widgets["TRANSFORM"], "Normal scores")
    gui.open_tab(workbench.tabs, workbench.anamorphosis)
    gui.settle(workbench)
    save(workbench, "anamorphosis")
    workbench.reject()


if __name__ == "__main__":
    from support.desktop import in_desktop

    in_desktop(
        f"import runpy; runpy.run_path({str(Path(__file__).resolve())!r})['follow_the_tutorial']()"
    )
