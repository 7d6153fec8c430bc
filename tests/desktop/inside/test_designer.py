"""The model designer, and the dialogs of the bundled models."""

import processing
import pytest
from processing.modeler.ModelerDialog import ModelerDialog
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProject,
)
from qgis.gui import QgsModelComponentGraphicItem
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.utils import iface

from support import gstat, gui
from support.qgis_app import points, polygons, run

REGISTRY = QgsApplication.processingRegistry()


def test_the_designer_knows_the_type_of_every_parameter():
    algorithms = REGISTRY.providerById("jazida").algorithms()
    types = {each.type() for algorithm in algorithms for each in algorithm.parameterDefinitions()}
    assert "jazida_variogram" in types and all(map(REGISTRY.parameterType, types))
    own = REGISTRY.parameterType("jazida_variogram")
    assert not own.flags() & own.ParameterFlag.ExposeToModeler


def two_steps():
    model = QgsProcessingModelAlgorithm()
    for key, place in (("variogram", QPointF(200, 40)), ("kriging", QPointF(600, 40))):
        step = QgsProcessingModelChildAlgorithm(f"jazida:{key}")
        step.setChildId(key)
        step.setDescription(key)
        step.setPosition(place)
        step.setLinksCollapsed(Qt.Edge.BottomEdge if key == "variogram" else Qt.Edge.TopEdge, False)
        model.addChildAlgorithm(step)
    return model


def socket_of(designer, key, is_input):
    """Return where the step's VARIOGRAM is drawn in the scene."""
    (item,) = (
        each
        for each in designer.view().scene().items()
        if isinstance(each, QgsModelComponentGraphicItem) and each.component().description() == key
    )
    algorithm = REGISTRY.algorithmById(f"jazida:{key}")
    definitions = algorithm.parameterDefinitions() if is_input else algorithm.outputDefinitions()
    index = [each.name() for each in definitions].index("VARIOGRAM")
    edge = Qt.Edge.TopEdge if is_input else Qt.Edge.BottomEdge
    return item.mapToScene(item.linkPoint(edge, index, is_input))


if Qgis.QGIS_VERSION_INT >= 34400:  # Before that, links can't be dragged. See test_dialogs.py.

    def test_a_link_can_be_dragged_from_a_fitted_variogram_to_kriging():
        designer = ModelerDialog.create(two_steps())
        designer.resize(1300, 740)
        designer.show()
        gui.wait_for(designer.isVisible)
        view = designer.view()
        start, end = socket_of(designer, "variogram", False), socket_of(designer, "kriging", True)
        view.centerOn((start + end) / 2)
        gui.drag_pixels(view.viewport(), *map(view.mapFromScene, (start, (start + end) / 2, end)))
        gui.pump()
        sources = designer.model().childAlgorithm("kriging").parameterSources()
        links = [(each.outputChildId(), each.outputName()) for each in sources.get("VARIOGRAM", [])]
        designer.setDirty(False)
        designer.close()
        assert links == [("variogram", "VARIOGRAM")]


@pytest.mark.parametrize(
    "key", ["krigedcontours", "areaatrisk", "blockresources", "resourcestatement"]
)
def test_a_model_runs_as_its_dialog_opens(key, tmp_path):
    meuse = {name: gstat.meuse()[name] for name in ("x", "y", "zinc")}
    saved = run(
        "native:savefeatures", INPUT=points(meuse, "EPSG:28992"), OUTPUT=tmp_path / "m.gpkg"
    )
    layer, given = iface.addVectorLayer(saved["OUTPUT"], "meuse", "ogr"), {}
    assert layer.fields().names()[0] == "fid"
    if key == "areaatrisk":  # The active layer can't be the samples, so the user picks those.
        iface.setActiveLayer(QgsProject.instance().addMapLayer(polygons(crs="EPSG:28992")))
        given = {"INPUT": layer}
    dialog = processing.createAlgorithmDialog(f"jazida:{key}", given)
    dialog.show()
    assert dialog.createProcessingParameters()["FIELD"] == "zinc"
    layers = QgsProject.instance().count()
    gui.click(dialog.runButton())
    gui.wait_for(dialog.wasExecuted)
    assert dialog.results() and QgsProject.instance().count() >= layers + 2
