"""The plugin in QGIS's own dialogs."""

import timeit
from functools import partial

import numpy as np
import processing
import pytest
import qgis.utils
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from processing.tools.dataobjects import createContext
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QLineEdit, QPushButton
from scipy.linalg.blas import dgemm

from jazida.core.base import blas
from support import gstat, gui
from support.least import least_settings
from support.qgis_app import Raster, placed, points

REGISTRY = QgsApplication.processingRegistry()
KEYS = [algorithm.id() for algorithm in REGISTRY.providerById("jazida").algorithms()]


@pytest.fixture
def least(cerquilho):
    raster = processing.run("jazida:idw", {"INPUT": cerquilho, "FIELD": "seam"})["OUTPUT"]
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(raster, "idw"))
    return lambda key: least_settings(key, cerquilho.id(), layer.id())


@pytest.mark.parametrize("key", KEYS)
def test_it_runs_from_the_toolbox_and_loads_its_result(key, least):
    dialog = processing.createAlgorithmDialog(key, least(key))
    dialog.show()
    ended = []
    dialog.algorithmFinished.connect(lambda succeeded, _: ended.append(succeeded))
    gui.click(dialog.runButton())
    gui.wait_for(lambda: ended)
    layers = QgsProject.instance().mapLayers().values()
    assert ended == [True] and len(layers) > 2 and all(layer.isValid() for layer in layers)


@pytest.mark.parametrize("key", KEYS)
def test_it_runs_as_a_batch(key, least, tmp_path):
    batch = BatchAlgorithmDialog(REGISTRY.createAlgorithmById(key), qgis.utils.iface.mainWindow())
    batch.show()
    panel, settings = batch.mainWidget(), least(key) | {"PIXEL_SIZE": 50}
    for wrapper in filter(None, panel.wrappers[0]):
        if (name := wrapper.parameterDefinition().name()) in settings:
            wrapper.setParameterValue(settings[name], createContext())
    paths = []
    for output in batch.algorithm().destinationParameterDefinitions():
        # No reports: QGIS 3.22's batch dialog raises on listing any algorithm's HTML output.
        is_model = batch.algorithm().groupId() == "models"
        if output.name() == "OUTPUT" or (is_model and output.type() != "fileDestination"):
            paths.append(tmp_path / f"{len(paths)}.{output.defaultFileExtension()}")
            panel.tblParameters.cellWidget(1, panel.parameter_to_column[output.name()]).setValue(
                str(paths[-1])
            )
    gui.click(batch.runButton())
    gui.wait_for(batch.runButton().isEnabled)
    assert paths and all(path.exists() for path in paths)


@pytest.mark.parametrize(
    ("key", "settings", "shown"),
    [
        ("kriging", {}, "Raw values"),
        ("kriging", {"METHOD": 2, "TRANSFORM": 1}, "Drift residuals of the logarithms"),
        ("disjunctivekriging", {}, "Normal scores"),
    ],
)
def test_the_button_brings_a_model_back(cerquilho, key, settings, shown):
    given = {"INPUT": cerquilho, "FIELD": "coal", "VARIOGRAM": "spherical(1, 300)", **settings}
    dialog = processing.createAlgorithmDialog(f"jazida:{key}", given)
    dialog.show()
    gui.click(dialog.mainWidget().wrappers["VARIOGRAM"].wrappedWidget().findChild(QPushButton))
    (workbench,) = gui.windows("Workbench")
    gui.settle(workbench)
    assert workbench.source.field == "coal"
    assert workbench.settings.widgets["TRANSFORM"].currentText() == shown
    gui.type_in(workbench.model_panel.editor.rows[0].numbers["range"], "450")
    gui.click(workbench.use)
    gui.click(dialog.runButton())
    gui.wait_for(dialog.results)
    assert dialog.results()["VARIOGRAM"] == "spherical(1, 450)"


def workbench_of(key, **given):
    dialog = processing.createAlgorithmDialog(f"jazida:{key}", given)
    dialog.show()
    gui.click(dialog.mainWidget().wrappers["VARIOGRAM"].wrappedWidget().findChild(QPushButton))
    (workbench,) = gui.windows("Workbench")
    gui.settle(workbench)
    return dialog, workbench


def test_a_model_of_meuses_logarithms_comes_back_with_its_layer_field_and_transform(cerquilho):
    meuse = QgsProject.instance().addMapLayer(points(placed(gstat.meuse())))
    meuse.setName("meuse")
    dialog, workbench = workbench_of("kriging", INPUT=cerquilho, FIELD="coal", PIXEL_SIZE=100)
    workbench.source.layers.setLayer(meuse)
    gui.choose(workbench.source.fields, "zinc")
    gui.choose(workbench.settings.widgets["TRANSFORM"], "Logarithms")
    gui.settle(workbench)
    gui.click(workbench.use)
    given = dialog.createProcessingParameters()
    assert (given["FIELD"], given["TRANSFORM"], given["METHOD"]) == ("zinc", 1, 0)
    variance = processing.run("jazida:kriging", given | {"OUTPUT_VARIANCE": "TEMPORARY_OUTPUT"})
    # gstat's cross-validation of zinc has a mean squared error of about 50,000.
    assert 25_000 < np.nanmean(Raster(variance["OUTPUT_VARIANCE"]).cells) < 100_000


@pytest.mark.parametrize(
    ("key", "before", "transform", "after"),
    [
        ("kriging", {"METHOD": 1}, "Logarithms", {"METHOD": 1, "TRANSFORM": 1}),
        ("kriging", {}, "Drift residuals", {"METHOD": 2, "TRANSFORM": 0, "DRIFT_DEGREE": 1}),
        (
            "crossvalidation",
            {"METHOD": 2, "TRANSFORM": 1},
            "Raw values",
            {"METHOD": 0, "TRANSFORM": 0},
        ),
        ("disjunctivekriging", {}, "Indicators", {"METHOD": 2}),
        ("variogram", {}, "Normal scores", {"TRANSFORM": 2}),
        ("kriging", {}, "Normal scores", None),
        ("simulation", {}, "Logarithms", None),
    ],
)
def test_the_dialog_follows_the_models_transform_or_refuses_it(
    cerquilho, key, before, transform, after
):
    dialog, workbench = workbench_of(key, INPUT=cerquilho, FIELD="seam", **before)
    gui.choose(workbench.settings.widgets["TRANSFORM"], transform)
    gui.settle(workbench)
    gui.click(workbench.use)
    given = dialog.createProcessingParameters()
    if after:
        assert after.items() <= given.items() and given["VARIOGRAM"]
    else:
        assert "This algorithm takes" in workbench.messages.toPlainText() and not given["VARIOGRAM"]


def test_dialogs_with_the_button_can_be_closed_and_freed(cerquilho):
    dialog, workbench = workbench_of("kriging", INPUT=cerquilho, FIELD="seam")
    box = dialog.mainWidget().wrappers["VARIOGRAM"].wrappedWidget().findChild(QLineEdit)
    dialog.close()
    dialog.deleteLater()
    del dialog
    gui.wait_for(lambda: not gui.windows())
    assert sip.isdeleted(box) and sip.isdeleted(workbench)


def test_running_again_from_a_model_refreshes_the_loaded_raster(cerquilho, tmp_path):
    given = {
        "INPUT": cerquilho,
        "FIELD": "seam",
        "PIXEL_SIZE": 100,
        "OUTPUT": str(tmp_path / "a.tif"),
    }
    processing.run("jazida:idw", given)
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(given["OUTPUT"], "old"))
    model = REGISTRY.algorithmById("jazida:krigedcontours")
    (estimate,) = (
        each.name() for each in model.destinationParameterDefinitions() if "estimate" in each.name()
    )
    settings = least_settings(model.id(), cerquilho.id(), None) | {estimate: given["OUTPUT"]}
    dialog = processing.createAlgorithmDialog(model.id(), settings)
    dialog.show()
    gui.click(dialog.runButton())
    gui.wait_for(dialog.results)
    assert layer.rasterUnitsPerPixelX() == pytest.approx(5)


def test_the_button_fits_a_joint_model_for_cokriging(cerquilho):
    given = {"INPUT": cerquilho, "FIELD": "coal", "SECONDARY_FIELDS": ["seam"]}
    dialog = processing.createAlgorithmDialog("jazida:cokriging", given)
    dialog.show()
    gui.click(dialog.mainWidget().wrappers["VARIOGRAM"].wrappedWidget().findChild(QPushButton))
    (workbench,) = gui.windows("Workbench")
    gui.settle(workbench)
    gui.click(workbench.use)
    expected = processing.run("jazida:cokriging", {**given, "PIXEL_SIZE": 500})["VARIOGRAM"]
    assert dialog.createProcessingParameters()["VARIOGRAM"] == expected


def test_a_batch_row_takes_the_model_as_text(cerquilho):
    batch = BatchAlgorithmDialog(REGISTRY.createAlgorithmById("jazida:kriging"))
    row = filter(None, batch.mainWidget().wrappers[0])
    wrappers = {each.parameterDefinition().name(): each for each in row}
    box = wrappers["VARIOGRAM"].wrappedWidget()
    assert isinstance(box, QLineEdit)
    box.setText("linear(1)")
    assert wrappers["VARIOGRAM"].parameterValue() == "linear(1)"


def test_the_modeler_takes_the_model_from_another_step():
    model, output = QgsProcessingModelAlgorithm(), QgsProcessingModelChildParameterSource
    first = model.addChildAlgorithm(QgsProcessingModelChildAlgorithm("jazida:variogram"))
    second = QgsProcessingModelChildAlgorithm("jazida:kriging")
    second.addParameterSources("VARIOGRAM", [output.fromChildOutput(first, "VARIOGRAM")])
    name = model.addChildAlgorithm(second)
    dialog = ModelerParametersDialog(model.childAlgorithm(name).algorithm(), model, name)
    (source,) = dialog.createAlgorithm().parameterSources()["VARIOGRAM"]
    assert (source.outputChildId(), source.outputName()) == (first, "VARIOGRAM")


def test_large_products_are_as_quick_as_scipys_though_qgis_brings_a_slow_blas():
    a = np.random.default_rng(0).random((500, 500))

    def seconds(multiply):
        return min(timeit.repeat(lambda: multiply(a, a), number=1, repeat=5))

    # Through GSL's loops, it takes over ten times as long.
    assert seconds(blas.product) < 4 * seconds(partial(dgemm, 1.0))


def test_it_unloads_and_loads_again(cerquilho):
    assert "profiles" in qgis.utils.plugins["jazida"].__init__.__code__.co_filename
    entries = list(gui.menu_entries())
    gui.menu_entries()["Variogram workbench…"].trigger()
    assert qgis.utils.unloadPlugin("jazida")
    gui.pump()
    assert not (gui.menu_entries() or gui.windows("Workbench") or REGISTRY.providerById("jazida"))

    assert qgis.utils.loadPlugin("jazida") and qgis.utils.startPlugin("jazida")
    assert list(gui.menu_entries()) == entries
    found = processing.run("jazida:hull", {"INPUT": cerquilho})
    assert found["AREA"] == pytest.approx(2_213_680, abs=1)
