"""Whatever users stored with a release opens whole. A folder holds one release's files."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsProject

from jazida import api
from jazida.ui.workbench import memory
from support import data, deposit
from support.least import least_settings
from support.qgis_app import Raster, column, layer_of, run, sample_layer
from support.stored import RUNS, inputs_of

HERE = Path(__file__).parent
FIRST, SECOND = HERE / "f0ab7a5", HERE / "4272f65"


def test_stored_rasters_are_still_understood():
    estimate, spread = FIRST / "estimate.tif", FIRST / "interpolation_variance.tif"
    found = run("globalestimate", INPUT=estimate, INTERPOLATION_VARIANCE=spread)
    means = [np.nanmean(Raster(path).cells) for path in (estimate, spread)]
    assert [found["MEAN"], found["WITHIN"]] == pytest.approx(means)
    with pytest.raises(Exception, match="can't be summed"):
        run("globalestimate", INPUT=estimate, INTERPOLATION_VARIANCE=FIRST / "variance.tif")
    curve = run("gradetonnage", TONNAGE=FIRST / "tonnage.tif", METAL=FIRST / "metal.tif")
    assert column(curve["OUTPUT"], "cutoff").tolist() == [0.4, 0.6]
    metal = np.nansum(Raster(FIRST / "metal.tif").bands, (1, 2))
    assert column(curve["OUTPUT"], "metal") == pytest.approx(metal)


def test_a_rasters_record_makes_the_same_raster_again():
    old = Raster(FIRST / "estimate.tif")
    settings = json.loads(old.metadata["JAZIDA_PARAMETERS"])
    settings["VARIOGRAM"] = old.metadata["JAZIDA_VARIOGRAM"]
    new = Raster(run(old.metadata["JAZIDA_ALGORITHM"], INPUT=sample_layer(), **settings)["OUTPUT"])
    np.testing.assert_allclose(new.cells, old.cells, rtol=1e-6)
    assert set(old.metadata) <= set(new.metadata)
    assert set(settings) - {"VARIOGRAM"} <= set(json.loads(new.metadata["JAZIDA_PARAMETERS"]))


def test_a_model_file_opens():
    text = (FIRST / "model.txt").read_text().strip()
    given = {"INPUT": sample_layer(), "FIELD": "seam", "VARIOGRAM": FIRST / "model.txt"}
    assert run("variogram", **given)["VARIOGRAM"] == str(api.parse_model(text)) == text


def test_a_project_keeps_the_workbenchs_models():
    project = QgsProject()
    assert project.read(str(FIRST / "project.qgs"))
    (layer,) = project.mapLayers().values()
    assert memory.recall(layer, "seam", "none") == "exponential(0.0448, 447.76)"
    assert memory.recall(layer, "seam", "logarithm") == "nugget(0.1) + spherical(0.2, 400)"
    assert memory.recall(layer, "seam; coal", "cokriging").startswith("nugget([0.01, 0;")


@pytest.mark.parametrize(
    "path", sorted(HERE.glob("*/*.model3")), ids=lambda path: f"{path.parent.name}-{path.stem}"
)
def test_a_saved_chain_runs(path):
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    outputs = [each.name() for each in model.destinationParameterDefinitions()]
    needed = {"INTERVAL": 0.1, "CUTOFF": 0.6, "BLOCK_SIZE": 100}
    given = least_settings(path.stem, sample_layer(), None) | needed
    found = processing.run(model, given | dict.fromkeys(outputs, "TEMPORARY_OUTPUT"))
    assert outputs and all(found[output] is not None for output in outputs)


def test_the_automatic_maps_choices_open():
    choices = (SECOND / "choices.txt").read_text().splitlines()
    assert all(word in "".join(choices) for word in ("tail", "trend", "covariates", "neighbours"))
    assert [api.Automatic(choice=choice).choice for choice in choices] == choices
    seam = api.Dataset.read(data.CERQUILHO, "seam")
    assert api.fit(seam, api.Automatic(choice=choices[0])).choice == choices[0]


def test_a_model_file_in_three_dimensions_opens():
    path = SECOND / "model_3d.txt"
    text = path.read_text().strip()
    found = run("blockmodel", **inputs_of("blockmodel", SECOND), VARIOGRAM=path)
    assert "vertical=" in text and found["VARIOGRAM"] == str(api.parse_model(text)) == text


@pytest.mark.parametrize("key", RUNS)
def test_the_records_of_other_rasters_make_the_same_rasters_again(key):
    settings, files = RUNS[key]
    record = Raster(SECOND / files["OUTPUT"]).metadata
    settings = settings | json.loads(record["JAZIDA_PARAMETERS"])
    if "JAZIDA_CHOICE" in record:
        settings["CHOICE"] = record["JAZIDA_CHOICE"]
    settings |= inputs_of(key, SECOND) | dict.fromkeys(files, True)
    found = run(record["JAZIDA_ALGORITHM"], **settings)
    for output, file in files.items():
        old, new = Raster(SECOND / file), Raster(found[output])
        assert (new.names, new.transform) == (old.names, old.transform)
        assert set(old.metadata) <= set(new.metadata)
        for name in ("CONTENT", "CHOICE", "CLASSES", "DOMAINS", "TIMES", "BENCHES", "ELEVATIONS"):
            assert new.metadata.get(f"JAZIDA_{name}") == old.metadata.get(f"JAZIDA_{name}")
        # Fitted models differ a little with the libraries that fit them. The automatic map's mean
        # also moves with the spread of its forecast, which each release may learn better.
        share = 0.1 if key == "automatic" else 0.01
        np.testing.assert_allclose(new.bands, old.bands, atol=share * np.nanstd(old.bands))


def test_a_block_model_is_summed_by_its_stored_classes_and_domains():
    blocks, classes, domains = (
        SECOND / f"{name}.tif" for name in ("blocks", "resource_classes", "domains")
    )
    table = api.grade_tonnage(blocks, 0, density=2, classes=classes, domain_raster=domains).groups
    found = dict(zip(zip(table["class"], table["domain"]), table["metal"]))
    metal = Raster(blocks).bands * 2 * 25 * 25 * 10
    expected = {
        (grade, rock): np.nansum(
            metal[(Raster(classes).bands == grade_code) & (Raster(domains).bands == rock_code)]
        )
        for grade_code, grade in enumerate(["Measured", "Indicated", "Inferred"], 1)
        for rock_code, rock in enumerate(["oxide", "sulphide"], 1)
    }
    assert all(expected.values())
    assert {group: found[group] for group in expected} == pytest.approx(expected)


@pytest.mark.parametrize("name", ["blocks", "domains", "resource_classes"])
def test_a_section_cuts_a_stored_block_model(name):
    stored = Raster(SECOND / f"{name}.tif")
    row = np.abs(stored.y[:, 0] - deposit.NORTH - 70).argmin()
    west, east, north = stored.x[row, 0] - 12.5, stored.x[row, -1] + 12.5, stored.y[row, 0]
    line = layer_of("LineString", [f"LineString({west} {north}, {east} {north})"])
    cut = Raster(run("section", INPUT=SECOND / f"{name}.tif", LINE=line)["OUTPUT"])
    benches = np.abs(cut.y[:, :1] - json.loads(stored.metadata["JAZIDA_ELEVATIONS"])).argmin(1)
    columns = (cut.x[0] // 25).astype(int)
    np.testing.assert_array_equal(cut.cells, stored.bands[benches, row][:, columns])
