"""The chance of being below a limit, and series with a limit for each field."""

import json
from datetime import date

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer
from scipy.stats import norm

from jazida import api
from support import data, gstat
from support.qgis_app import Raster, case, column, loaded, placed, points, run

TABLE = placed(data.smooth_table(40))
TABLE["trace"] = TABLE["z"] / 100
MODEL = "nugget(0.1) + spherical(0.9, 400)"


def test_the_chance_of_being_below_is_that_of_gstats_normal_error():
    targets = placed(data.smooth_table(9, seed=1))
    estimate, variance = gstat.krige(TABLE, targets, api.parse_model(MODEL))
    given = {"INPUT": points(TABLE), "FIELD": "z", "TARGETS": points(targets), "VARIOGRAM": MODEL}
    found = run("kriging", CUTOFFS="5", BELOW=True, **given)["PREDICTIONS"]
    assert column(found, "prob_1") == pytest.approx(norm.cdf(5, estimate, variance**0.5), abs=1e-6)


@pytest.mark.parametrize(
    ("key", "settings"),
    [
        ("automatic", {}),
        ("simulation", {"LINES": 20}),
        ("kriging", {"MAX_VALUE": 5.2}),
        *(("disjunctivekriging", {"METHOD": method}) for method in range(5)),
    ],
)
def test_below_is_the_rest_of_the_chance_and_says_so(key, settings):
    name = "OUTPUT" if key == "disjunctivekriging" else "OUTPUT_PROBABILITY"
    given = {"INPUT": points(TABLE), "FIELD": "z", "PIXEL_SIZE": 100, "CUTOFFS": "4.5; 5.5"}
    runs = [run(key, BELOW=below, **{name: True}, **given, **settings) for below in (False, True)]
    above, below = (Raster(each[name]) for each in runs)
    np.testing.assert_allclose(below.bands, 1 - above.bands, atol=1e-6)
    assert below.names == ["P(z < 4.5)", "P(z < 5.5)"] and runs[0].warnings == runs[1].warnings
    assert below.metadata["JAZIDA_BELOW"] == "true" and "JAZIDA_BELOW" not in above.metadata


def two_fields(**settings):
    given = {"INPUT": points(TABLE), "FIELDS": ["z", "trace"], "METHOD": 1, "PIXEL_SIZE": 100}
    return run("mapseries", **given, **settings)


def test_each_field_has_its_own_limit():
    found = two_fields(CUTOFFS="5; 0.05", BELOW=True)
    raster = Raster(found["OUTPUT"])
    assert raster.names == ["P(z < 5)", "P(trace < 0.05)"] and "CUTOFFS" not in found.warnings
    np.testing.assert_allclose(raster.bands[0], raster.bands[1], atol=0.01)  # the same, scaled
    assert np.nanmin(raster.cells) < 0.1 < 0.9 < np.nanmax(raster.cells)
    assert column(found["OUTPUT_TABLE"], "cutoff").tolist() == [5, 0.05]
    method = api.Kriging(cutoffs=[5, 0.05], below=True)
    assert api.map_series(TABLE, ["z", "trace"], method=method).names == raster.names
    single = Raster(run("saveband", INPUT=found["OUTPUT"], BAND=2)["OUTPUT"])
    assert single.metadata["JAZIDA_CUTOFFS"] == "0.05"


def test_one_limit_for_several_fields_is_never_silent():
    found = two_fields(CUTOFFS="5")
    assert "applied to every field" in found.warnings
    assert Raster(found["OUTPUT"]).names == ["P(z ≥ 5)", "P(trace ≥ 5)"]
    assert "same BREAKS and UNIT" in two_fields(BREAKS="5").warnings
    with pytest.raises(QgsProcessingException, match="one value for each of the FIELDS"):
        two_fields(CUTOFFS="1; 2; 3")


def test_a_series_takes_values_below_a_limit_as_bounds_as_kriging_does():
    reported = ["<4.5" if value < 4.5 else f"{value:.4f}" for value in TABLE["z"]]
    given = {"INPUT": points(TABLE | {"z": reported}), "VARIOGRAM": MODEL, "PIXEL_SIZE": 100}
    series = Raster(run("mapseries", FIELDS=["z"], METHOD=1, BELOW_LIMIT=4, **given)["OUTPUT"])
    bounds, limits = (
        Raster(run("kriging", FIELD="z", BELOW_LIMIT=rule, **given)["OUTPUT"]) for rule in (4, 1)
    )
    np.testing.assert_allclose(series.cells, bounds.cells, rtol=1e-6)
    assert np.nanmin(series.cells) < np.nanmin(limits.cells)


def test_a_series_loads_as_a_group_in_time_and_one_date_can_be_saved(tmp_path):
    given = {"INPUT": case("monthly.csv"), "FIELDS": ["level"], "GROUP_FIELD": "date", "METHOD": 1}
    path, project = loaded("mapseries", PIXEL_SIZE=25, **given).source(), QgsProject.instance()
    layers = [
        node.layer() for node in project.layerTreeRoot().findGroup("level, series").children()
    ]
    span = project.timeSettings().temporalRange()
    assert len(layers) == 12 and span.begin().date().toPyDate() == date(2025, 1, 15)
    assert span.contains(layers[-1].temporalProperties().fixedTemporalRange().begin())

    saved = run("saveband", INPUT=layers[2], OUTPUT=tmp_path / "march.tif")["OUTPUT"]
    whole, single = Raster(path), Raster(saved)
    np.testing.assert_array_equal(single.bands, whole.bands[2:3])
    verdicts = json.loads(whole.metadata["JAZIDA_VERDICTS"])
    assert single.names == ["level, 2025-03-15"] and len(set(verdicts)) == 12
    assert single.metadata["JAZIDA_VERDICT"] == verdicts[2]
    opened = QgsRasterLayer(saved)
    assert opened.renderer().legendSymbologyItems() == layers[2].renderer().legendSymbologyItems()


def test_a_series_is_judged_over_its_mask_and_names_its_errors():
    west = points({name: each[TABLE["x"] < np.median(TABLE["x"])] for name, each in TABLE.items()})
    mask = run("hull", INPUT=west, BUFFER=300)["OUTPUT"]
    given = {"INPUT": points(TABLE), "VARIOGRAM": MODEL, "PIXEL_SIZE": 100}
    masked, whole = (run("kriging", FIELD="z", MASK=each, **given) for each in (mask, None))
    found = run("mapseries", FIELDS=["z"], METHOD=1, MASK=mask, OUTPUT_STANDARD_ERROR=True, **given)
    (error,) = column(found["OUTPUT_TABLE"], "rmse")
    assert error == pytest.approx(masked["TYPICAL_ERROR"])
    assert error != pytest.approx(whole["TYPICAL_ERROR"])
    assert Raster(found["OUTPUT_STANDARD_ERROR"]).names == ["z, standard error"]
