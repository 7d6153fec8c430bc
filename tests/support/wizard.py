"""Opening and finishing the wizard in the QGIS desktop."""

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QWizard
from qgis.utils import iface

from . import gui

NEXT, FINISH = QWizard.WizardButton.NextButton, QWizard.WizardButton.FinishButton


def wizard_on(layer, field=None):
    iface.setActiveLayer(QgsProject.instance().addMapLayer(layer) or layer)
    gui.menu_entries()["Make a map…"].trigger()
    (wizard,) = gui.windows("Wizard")
    gui.wait_for(lambda: wizard.state.inspection)
    if field:
        gui.choose(wizard.data.source.fields, field)
        gui.wait_for(lambda: wizard.state.inspection)
    return wizard


def tree():
    return QgsProject.instance().layerTreeRoot().findLayers()


def finish(wizard, count):
    """The names in the layer tree once there are that many."""
    gui.click(wizard.button(FINISH))
    gui.wait_for(lambda: len(tree()) == count)
    return [node.name() for node in tree()]
