"""Follows the tutorial in the QGIS desktop, and saves the manual's pictures on the way."""

from __future__ import annotations

import base64
import re
import time
from pathlib import Path
from typing import Any

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"


def save(widget: Any, name: str) -> None:
    """Save a picture of a window, once it has had time to draw itself."""
    from qgis.PyQt.QtGui import QImage
    from qgis.PyQt.QtWidgets import QDockWidget
    from qgis.utils import iface

    from support import gui

    iface.mainWindow().findChild(QDockWidget, "ResultsViewer").hide()  # it shows temporary paths
    rested = time.monotonic() + 1.5
    gui.wait_for(lambda: time.monotonic() > rested and not iface.mapCanvas().isDrawing())
    image = widget.grab().toImage()
    image.convertToFormat(QImage.Format.Format_RGB888).save(str(IMAGES / f"{name}.png"))


def map_the_smelter() -> None:
    """Follow the tutorial."""
    from qgis.core import QgsLayoutExporter, QgsProject
    from qgis.PyQt.QtGui import QImage
    from qgis.utils import iface

    from support import gui
    from support.wizard import finish, settle, turn_to, wizard_on

    desktop, project = iface.mainWindow(), QgsProject.instance()
    gui.menu_entries()["Load the smelter sample"].trigger()
    samples = iface.activeLayer()
    wizard = wizard_on(samples)
    save(wizard, "wizard-data")
    turn_to(wizard, wizard.outcome)
    save(wizard, "wizard-result")
    turn_to(wizard, wizard.keep)
    gui.type_in(wizard.keep.looks.rows["lead"][2], "Lead in the topsoil")
    usual = wizard.keep.folder.filePath()
    wizard.keep.folder.setFilePath("/projects/smelter")  # only for the picture
    save(wizard, "wizard-keep")
    wizard.keep.folder.setFilePath(usual)
    finish(wizard)
    iface.mapCanvas().zoomByFactor(1.1)  # the message would cover the top
    save(desktop, "automatic-map")
    (layout,) = project.layoutManager().printLayouts()
    sheet = QgsLayoutExporter(layout).renderPageToImage(0, dpi=90)
    sheet.convertToFormat(QImage.Format.Format_RGB888).save(str(IMAGES / "tutorial-sheet.png"))

    wizard = wizard_on(samples)
    turn_to(wizard, wizard.question)
    gui.type_in(wizard.question.limit("lead"), "300")
    settle(wizard)
    save(wizard, "wizard-question")
    finish(wizard)
    save(desktop, "probability-map")

    wizard = wizard_on(samples, "cadmium")
    save(wizard, "wizard-suspect")
    wizard.reject()

    wizard = wizard_on(samples)
    turn_to(wizard, wizard.outcome)
    gui.click(wizard.outcome.adjust)
    (workbench,) = gui.windows("Workbench")
    gui.settle(workbench)
    save(workbench, "wizard-adjust")
    wizard.reject()


def plan_the_plume() -> None:
    """Follow the gallery's plume, and keep its sites and the plot from their report."""
    from qgis.utils import iface

    from support import gallery
    from support.steps import Reader
    from support.wizard import layer_named

    reader = Reader()
    for step in gallery.steps("plume"):
        reader.follow(step)
    save(iface.mainWindow(), "next-samples")
    report = Path(layer_named("tce, new samples").source().split("|")[0]).with_suffix(".html")
    plot = re.findall(r'base64,(.*?)"', report.read_text("utf-8"))[0]
    (IMAGES / "next-samples-plot.png").write_bytes(base64.b64decode(plot))


def study_cerquilho() -> None:
    """Open the workbench on the coal seam."""
    from support import gui

    gui.menu_entries()["Load the Cerquilho sample"].trigger()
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


def model_the_drill_holes() -> None:
    """Make a block model of the drill-hole sample."""
    from qgis.utils import iface

    from support import gui
    from support.wizard import layer_named

    gui.menu_entries()["Load the drill-hole sample"].trigger()
    names = {"COLLARS": "collars", "SURVEYS": "surveys", "INPUT": "assays"}
    tables = {key: layer_named(name) for key, name in names.items()}
    gui.run_in_dialog("desurvey", FIELDS=["cu"], ROCK_FIELD="rock", **tables)
    gui.run_in_dialog(
        "blockmodel", INPUT=layer_named("Composites"), FIELD="cu", DOMAIN_FIELD="rock"
    )
    iface.zoomFull()
    save(iface.mainWindow(), "block-model")


def follow_the_tutorial() -> None:
    """Take all the pictures, each set of them in an empty project."""
    from qgis.core import QgsProject, QgsSettings
    from qgis.PyQt.QtWidgets import QDockWidget
    from qgis.utils import iface

    QgsSettings().setValue("app/minTaskLengthForSystemNotification", 3600)  # no "Task complete"
    iface.mainWindow().setGeometry(0, 0, 1280, 740)
    for dock in iface.mainWindow().findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    for take_pictures in (map_the_smelter, plan_the_plume, study_cerquilho, model_the_drill_holes):
        take_pictures()
        QgsProject.instance().clear()
        iface.messageBar().clearWidgets()


if __name__ == "__main__":
    from support.desktop import in_desktop

    in_desktop(
        f"import runpy; runpy.run_path({str(Path(__file__).resolve())!r})['follow_the_tutorial']()"
    )
