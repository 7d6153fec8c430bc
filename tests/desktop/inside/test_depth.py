"""Three dimensions in the desktop: the workbench, and stepping through the benches."""

import numpy as np
import pytest
from qgis.core import QgsProject
from qgis.utils import iface

from jazida.core.variogram.text import parse_model
from support import deposit, gui
from support.qgis_app import Raster, points_in_space

MODEL = "spherical(0.3, 200, vertical=40)"


@pytest.fixture
def composites():
    return QgsProject.instance().addMapLayer(points_in_space(deposit.composites()))


def test_the_workbench_fits_an_ellipsoid_and_hands_it_to_the_block_model(composites):
    iface.setActiveLayer(composites)
    gui.menu_entries()["Variogram workbench…"].trigger()
    (window,) = gui.windows("Workbench")
    assert window.source.field == "grade"
    gui.settle(window)
    main = parse_model(window.model_panel.text.text()).structures[-1]
    assert main.vertical < main.range / 2 and len(window.variogram.canvas.axes) == 2
    gui.type_in(window.model_panel.text, MODEL)
    gui.settle(window)
    gui.type_in(window.model_panel.editor.rows[0].numbers["dip"], "20")
    gui.settle(window)
    gui.click(window.use)
    (dialog,) = gui.windows("AlgorithmDialog")
    assert dialog.algorithm().name() == "blockmodel"
    (part,) = parse_model(dialog.createProcessingParameters()["VARIOGRAM"]).structures
    assert (part.range, part.vertical, part.dip) == (200, 40, 20)


def test_the_menu_steps_through_the_benches_on_one_scale(composites):
    given = {"FIELD": "grade", "VARIOGRAM": MODEL, "BLOCK_SIZE": "25; 25; 10"}
    found = gui.run_in_dialog("blockmodel", INPUT=composites, **given)
    layers = QgsProject.instance().mapLayers().values()
    (layer,) = (each for each in layers if each.source() == found["OUTPUT"])
    iface.setActiveLayer(layer)
    shown = []
    for way in ["above"] * 6 + ["below"] * 6:
        gui.menu_entries()[f"Show the bench {way}"].trigger()
        shown.append(layer.renderer().usesBands()[0])
    assert shown[5:] == [1, 2, 3, 4, 5, 6, 6]
    assert iface.statusBarIface().currentMessage() == "Showing the bench from 40 to 50."
    cells, renderer = Raster(found["OUTPUT"]).bands, layer.renderer()
    within = (cells >= renderer.classificationMin()) & (cells <= renderer.classificationMax())
    assert within.sum() > 0.9 * np.isfinite(cells).sum()
