"""Desurveying in Processing, against wellpathpy."""

import numpy as np
import pytest
import wellpathpy

from jazida.formats.reports.page import Report
from support.deposit import EAST, NORTH
from support.drill_tables import DENSITY, MODEL, collars, intervals
from support.qgis_app import UTM, column, layer_of, run


def table(**columns):
    return layer_of("None", [None] * len(columns["hole"]), columns, "")


def test_composites_and_traces_are_where_wellpathpy_has_them():
    random, depths = np.random.default_rng(0), np.arange(0, 301, 30.0)
    azimuths, dips = (350 + np.cumsum(random.normal(2, 3, 11))) % 360, np.linspace(-80, -50, 11)
    found = run(
        "desurvey",
        COLLARS=layer_of("PointZ", ["PointZ(500000 7400000 640)"], {"hole": ["a"]}),
        SURVEYS=table(hole=["a"] * 11, depth=depths, azimuth=azimuths, dip=dips),
        INPUT=table(hole=["a"], **{"from": [0.0], "to": [294.0], "cu": ["1,5"]}),
        FIELDS=["cu"],
        LENGTH=7,
        OUTPUT_TRACES=True,
    )
    path = wellpathpy.deviation(depths, 90 + dips, azimuths).minimum_curvature(30)
    theirs = path.resample(depths=np.r_[np.arange(3.5, 294, 7), 294])
    expected = np.c_[theirs.easting + 500_000, theirs.northing + 7_400_000, 640 - theirs.depth]
    (trace,) = found["OUTPUT_TRACES"].getFeatures()
    places = [each.geometry().vertexAt(0) for each in found["OUTPUT"].getFeatures()]
    places.append(list(trace.geometry().vertices())[-1])
    np.testing.assert_allclose([(p.x(), p.y(), p.z()) for p in places], expected, 0, 1e-3)
    assert found["OUTPUT"].crs().authid() == UTM and set(
        column(found["OUTPUT"], "cu").round(9)
    ) == {1.5}


def test_composites_from_tables_without_a_crs_have_none():
    collars = table(hole=["a"], x=[10.0], y=[20.0], z=[30.0])
    intervals = table(hole=["a"], **{"from": [0.0], "to": [2.0], "cu": [1.0]})
    found = run("desurvey", COLLARS=collars, INPUT=intervals, FIELDS=["cu"])["OUTPUT"]
    assert found.featureCount() == 1 and not found.crs().isValid()


def tables(holes, assays):
    return {"COLLARS": table(**holes), "INPUT": table(**assays), "CRS": UTM}


def stated(composites, **settings):
    given = {"FIELD": "au", "VARIOGRAM": MODEL, "DENSITY": DENSITY, "CUTOFFS": "-1"}
    rows = run("statement", INPUT=composites, **given | settings)["OUTPUT_TABLE"]
    return column(rows, "tonnage").sum(), column(rows, "metal").sum()


@pytest.mark.parametrize("suffix", ["", "gpkg", "shp", "csv"])
def test_nearly_level_holes_are_stated_in_three_dimensions_from_any_file(suffix, tmp_path):
    north, up = np.indices((4, 3)).reshape(2, -1) * 30.0
    holes = {"hole": [f"U{n}" for n in range(12)], "x": 0 * up + EAST, "y": NORTH + north, "z": up}
    holes |= {"azimuth": 0 * up + 90, "dip": 0 * up - 15}
    given = tables(holes, intervals(holes, lambda x, y: [(0, 120, 2, "a")]))
    saved = {"OUTPUT": str(tmp_path / f"composites.{suffix}")} if suffix else {}
    composites = run("desurvey", FIELDS=["au"], **given, **saved)["OUTPUT"]
    volume = 90 * 60 * 120 * np.cos(np.radians(15))
    assert stated(composites)[0] == pytest.approx(volume * DENSITY, 0.05)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_the_page_tells_of_desurveying_and_of_the_cap_from_any_file(suffix, tmp_path, monkeypatch):
    monkeypatch.setattr(Report, "figure", lambda *arguments: None)  # they take seconds to draw
    holes, page = collars(), tmp_path / "statement.html"
    assays = intervals(holes, lambda x, y: [(0, 30, 2, "a")])
    assays["au"][5] = 9
    settings = {"DEPTH_UNIT": 2, "NODATA_VALUE": -99, "OUTPUT": str(tmp_path / f"holes.{suffix}")}
    composites = run("desurvey", FIELDS=["au"], **tables(holes, assays), **settings)["OUTPUT"]
    stated(composites, CAP=4, REPORT=str(page))
    for words in ("multiplied by 0.3048", "-99, taken as a blank", "Samples cut: 1 of 160"):
        assert words in page.read_text("utf-8")


def test_lithology_gaps_and_units_reach_the_statement():
    holes = collars()
    assays = intervals(holes, lambda x, y: [(30, 45, 4, "")])
    rocks = intervals(
        holes, lambda x, y: [(0, 30, 0, "cover"), (30, 45, 0, "lode"), (45, 90, 0, "base")]
    )
    del rocks["au"], assays["rock"]
    settings = {"LITHOLOGY": table(**rocks), "GAPS_ARE_ZERO": True, "DEPTH_UNIT": 2}
    composites = run("desurvey", FIELDS=["au"], **tables(holes, assays), **settings)["OUTPUT"]
    found = stated(
        composites, SAMPLE_DOMAIN_FIELD="rock", DOMAIN_DENSITIES="lode = 4", GRADE_UNIT=1
    )
    lode, waste = 180**2 * 0.3048 * np.array([15 * 4, 75 * DENSITY])
    assert found == pytest.approx((lode + waste, 0.04 * lode), 0.02)


def test_the_bundled_model_takes_gaps_as_zero_and_gives_tonnes_of_metal():
    holes = collars(5, 50, lambda x, y: 300 + 0.3 * np.abs(x - 100)) | {"depth": [30.0] * 25}
    given = tables(holes, intervals(holes, lambda x, y: [(9, 21, 3, "a")]))
    settings = {"FIELD": "au", "CUTOFFS": "-1", "GAPS_ARE_ZERO": True, "GRADE_UNIT": 1}
    found = run("drillholeresources", **given, **settings, **{"curve:curve": True})
    (curve,) = (each for name, each in found.items() if name.endswith("curve"))
    tonnes = 200**2 * 2.7
    assert column(curve, "tonnage") == pytest.approx(30 * tonnes, 0.1)
    assert column(curve, "metal") == pytest.approx(12 * 0.03 * tonnes, 0.1)


def test_the_bundled_model_estimates_each_rock_of_a_lithology_apart():
    holes = collars(5, 50)
    layers = [(0, 10, 0.1, "schist"), (10, 20, 3, "lode"), (20, 30, 0.1, "schist")]
    assays = intervals(holes, lambda x, y: layers)
    rocks = {name: assays[name] for name in ("hole", "from", "to")} | {"unit": assays.pop("rock")}
    given = tables(holes, assays) | {"LITHOLOGY": table(**rocks), "LITHOLOGY_FIELD": "unit"}
    outputs = {"curve:curve": True, "holes:composites": True}
    found = run("drillholeresources", **given, **outputs, FIELD="au", CUTOFFS="2.8")
    assert '"lode"' in found.log
    found = {name.rpartition(":")[2]: each for name, each in found.items()}
    assert set(column(found["composites"], "unit")) == {"lode", "schist"}
    assert column(found["curve"], "metal") == pytest.approx(200**2 * 10 * 2.7 * 3, 0.1)
