"""Opening and finishing the wizard in the QGIS desktop."""

import tempfile
from pathlib import Path

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QWizard
from qgis.utils import iface

from . import gui
from .data import ROOT

NEXT, FINISH = QWizard.WizardButton.NextButton, QWizard.WizardButton.FinishButton


def wizard_on(layer, field=None):
    iface.setActiveLayer(QgsProject.instance().addMapLayer(layer) or layer)
    gui.menu_entries()["Make a map…"].trigger()
    (wizard,) = gui.windows("Wizard")
    gui.wait_for(lambda: wizard.state.inspection)
    if field:
        shown = layer.attributeDisplayName(layer.fields().lookupField(field))
        gui.choose(wizard.data.source.fields, shown)
        gui.wait_for(lambda: wizard.state.inspection)
    if ROOT in Path(wizard.keep.folder.filePath()).parents:  # beside one of the tests' own layers
        wizard.keep.folder.setFilePath(tempfile.mkdtemp())
    return wizard


def tree():
    return QgsProject.instance().layerTreeRoot().findLayers()


def layer_named(name):
    (layer,) = QgsProject.instance().mapLayersByName(name)
    return layer


def turn_to(wizard, page):
    """Press Next until the page shows, and wait for the preview or for why there is none."""
    while wizard.currentPage() is not page:
        assert wizard.button(NEXT).isEnabled() and wizard.button(NEXT).isVisible()
        gui.click(wizard.button(NEXT))
    settle(wizard)


def settle(wizard):
    gui.wait_for(lambda: not wizard.state.tasks.is_busy)


def finish(wizard):
    """Press Finish, and return the names in the layer tree once the verdict or an error shows."""
    bar = iface.messageBar()
    bar.clearWidgets()
    gui.click(wizard.button(FINISH))
    gui.wait_for(lambda: any(item.title() == "Jazida" for item in bar.items()))
    return [node.name() for node in tree()]
