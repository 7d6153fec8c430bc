"""Follows the tutorial in the QGIS desktop, and saves the manual's pictures on the way."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"


def follow_the_tutorial() -> None:
    """Take the tutorial's steps in the running desktop, and save a picture of each."""
    from qgis.core import QgsProject
    from qgis.PyQt.QtGui import QImage
    from qgis.PyQt.QtWidgets import QDockWidget
    from qgis.utils import iface

    from support import gui

    def save(widget: Any, name: str) -> None:
        desktop.findChild(QDockWidget, "ResultsViewer").hide()  # it shows temporary paths
        rested = time.monotonic() + 1.5
        gui.wait_for(lambda: time.monotonic() > rested)
        image = widget.grab().toImage()
        image.convertToFormat(QImage.Format.Format_RGB888).save(str(IMAGES / f"{name}.png"))

    def finish(wizard: Any) -> None:
        layers = len(QgsProject.instance().mapLayers())
        gui.click(wizard.button(wizard.WizardButton.FinishButton))
        gui.wait_for(lambda: len(QgsProject.instance().mapLayers()) > layers)

    def layer_named(name: str) -> Any:
        return QgsProject.instance().mapLayersByName(name)[0]

    def wizard_on_the_seam() -> Any:
        iface.setActiveLayer(samples)
        gui.menu_entries()["Make a map…"].trigger()
        (wizard,) = gui.windows("Wizard")
        gui.wait_for(lambda: wizard.state.inspection)
        gui.choose(wizard.data.source.fields, "seam")
        gui.wait_for(lambda: wizard.state.preview)
        return wizard

    desktop = iface.mainWindow()
    desktop.setGeometry(0, 0, 1280, 740)
    for dock in desktop.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    gui.menu_entries()["Load the Cerquilho sample"].trigger()
    samples = iface.activeLayer()
    wizard = wizard_on_the_seam()
    save(wizard, "wizard-data")
    finish(wizard)
    save(desktop, "automatic-map")

    wizard = wizard_on_the_seam()
    wizard.next()
    gui.type_in(wizard.question.limit, "0.6")
    gui.wait_for(lambda: wizard.state.preview)
    save(wizard, "wizard-question")
    wizard.next()
    save(wizard, "wizard-result")
    finish(wizard)
    save(desktop, "probability-map")
    iface.setActiveLayer(samples)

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

    QgsProject.instance().clear()
    gui.menu_entries()["Load the drill-hole sample"].trigger()
    names = {"COLLARS": "collars", "SURVEYS": "surveys", "INPUT": "assays"}
    tables = {key: layer_named(name) for key, name in names.items()}
    gui.run_in_dialog("desurvey", FIELDS=["cu"], ROCK_FIELD="rock", **tables)
    gui.run_in_dialog(
        "blockmodel", INPUT=layer_named("Composites"), FIELD="cu", DOMAIN_FIELD="rock"
    )
    iface.zoomFull()
    save(desktop, "block-model")


if __name__ == "__main__":
    from support.desktop import in_desktop

    in_desktop(
        f"import runpy; runpy.run_path({str(Path(__file__).resolve())!r})['follow_the_tutorial']()"
    )
