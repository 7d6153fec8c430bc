"""Scripts, models and stored files of each release keep working. A folder holds one release."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject

from jazida import api
from jazida.plugin.sample import sample_layer
from jazida.ui.workbench import memory
from support import interface, qgis_app
from support.least import least_settings
from support.qgis_app import Raster, column, run

pytestmark = pytest.mark.parametrize("release", [Path(__file__).with_name("f0ab7a5")])


@pytest.fixture(autouse=True)
def qgis():
    qgis_app.start()


def recorded(release, of_processing):
    sections = json.loads((release / "interface.json").read_text(encoding="utf-8"))
    return {name: each for name, each in sections.items() if (":" in name) == of_processing}


def test_algorithms_keep_their_parameters_defaults_options_and_outputs(release):
    current = interface.algorithms()
    for key, old in recorded(release, True).items():
        assert set(old["outputs"]) <= set(current[key]["outputs"]), key
        for name, parameter in current[key]["parameters"].items():
            before = old["parameters"].pop(name, None)
            if before is None:
                assert parameter["optional"] or parameter["default"] is not None, (key, name)
                continue
            if "options" in before:
                parameter["options"] = parameter["options"][: len(before["options"])]
            if name == "FIELD":  # dialogs show it as needed, but a script may still leave it out
                definition = (
                    QgsApplication.processingRegistry().algorithmById(key).parameterDefinition(name)
                )
                parameter["optional"] = definition.checkValueIsAcceptable(None)
            assert parameter == before, (key, name)
        assert not old["parameters"], key


def test_python_keeps_its_names_and_arguments(release):
    current = interface.python_interface()
    for name, old in recorded(release, False).items():
        new = current[name]
        assert old.get("members", {}).items() <= new.get("members", {}).items()
        before, after = old.get("arguments", []), new.get("arguments", [])
        by_name = {argument[0]: argument for argument in after}
        for position, (argument, kind, default) in enumerate(before):
            assert by_name[argument][1] == kind and default in (None, by_name[argument][2]), name
            assert kind == "KEYWORD_ONLY" or after[position][0] == argument, name
        added = set(by_name) - {argument[0] for argument in before}
        assert all(by_name[argument][2] is not None for argument in added), name


def test_stored_rasters_are_still_understood(release):
    estimate, spread = release / "estimate.tif", release / "interpolation_variance.tif"
    found = run("globalestimate", INPUT=estimate, INTERPOLATION_VARIANCE=spread)
    means = [np.nanmean(Raster(path).cells) for path in (estimate, spread)]
    assert [found["MEAN"], found["WITHIN"]] == pytest.approx(means)
    with pytest.raises(Exception, match="can't be summed"):
        run("globalestimate", INPUT=estimate, INTERPOLATION_VARIANCE=release / "variance.tif")
    curve = run("gradetonnage", TONNAGE=release / "tonnage.tif", METAL=release / "metal.tif")
    assert column(curve["OUTPUT"], "cutoff").tolist() == [0.4, 0.6]
    metal = np.nansum(Raster(release / "metal.tif").bands, (1, 2))
    assert column(curve["OUTPUT"], "metal") == pytest.approx(metal)


def test_a_rasters_record_makes_the_same_raster_again(release):
    old = Raster(release / "estimate.tif")
    settings = json.loads(old.metadata["JAZIDA_PARAMETERS"])
    settings["VARIOGRAM"] = old.metadata["JAZIDA_VARIOGRAM"]
    new = Raster(run(old.metadata["JAZIDA_ALGORITHM"], INPUT=sample_layer(), **settings)["OUTPUT"])
    np.testing.assert_allclose(new.cells, old.cells, rtol=1e-6)
    assert set(old.metadata) <= set(new.metadata)
    assert set(settings) - {"VARIOGRAM"} <= set(json.loads(new.metadata["JAZIDA_PARAMETERS"]))


def test_a_model_file_opens(release):
    text = (release / "model.txt").read_text().strip()
    given = {"INPUT": sample_layer(), "FIELD": "seam", "VARIOGRAM": release / "model.txt"}
    assert run("variogram", **given)["VARIOGRAM"] == str(api.parse_model(text)) == text


def test_a_project_keeps_the_workbenchs_models(release):
    project = QgsProject()
    assert project.read(str(release / "project.qgs"))
    (layer,) = project.mapLayers().values()
    assert memory.recall(layer, "seam", "none") == "exponential(0.0448, 447.76)"
    assert memory.recall(layer, "seam", "logarithm") == "nugget(0.1) + spherical(0.2, 400)"
    assert memory.recall(layer, "seam; coal", "cokriging").startswith("nugget([0.01, 0;")


@pytest.mark.parametrize("name", ["areaatrisk", "blockresources", "krigedcontours"])
def test_a_saved_chain_runs(release, name):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(release / f"{name}.model3"))
    outputs = [each.name() for each in model.destinationParameterDefinitions()]
    given = least_settings(name, sample_layer(), None) | dict.fromkeys(outputs, "TEMPORARY_OUTPUT")
    found = processing.run(model, given)
    assert outputs and all(found[output] is not None for output in outputs)
