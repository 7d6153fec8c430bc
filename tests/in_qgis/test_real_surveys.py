"""Contours, shorelines, polygons, the globe, directions and classes, through Processing."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import Point, box

from support import data
from support.qgis_app import Raster, case, column, layer_of, loaded, placed, points, polygons, run

CONTOURS = str(data.CASES / "contours.geojson")


def error_on_the_hill(path):
    raster = Raster(path)
    hill = 100 * np.exp(-((raster.x - 5e5) ** 2 + (raster.y - 52e5) ** 2) / 300**2)
    return np.sqrt(np.nanmean((raster.cells - hill) ** 2))


@pytest.mark.parametrize("key", ["automatic", "kriging"])
def test_contours_give_the_hill(key):
    found = run(key, INPUT=CONTOURS, FIELD="height", PIXEL_SIZE=10)
    assert error_on_the_hill(found["OUTPUT"]) < 0.3
    assert "lines were sampled" in found.log and "a strong map" in found["VERDICT"]


def test_curved_contours_with_z_give_it_too():
    radii = {z: 300 * np.sqrt(np.log(100 / z)) for z in range(10, 100, 17)}
    rings = [
        f"CircularStringZ({5e5 + r} 52e5 {z}, {5e5 - r} 52e5 {z}, {5e5 + r} 52e5 {z})"
        for z, r in radii.items()
    ]
    layer = layer_of("CircularStringZ", [*rings, None], crs="EPSG:32632")
    assert error_on_the_hill(run("kriging", INPUT=layer, USE_Z=True, PIXEL_SIZE=10)["OUTPUT"]) < 0.3


def test_results_for_each_sample_are_the_points_that_were_taken():
    found = run("decluster", INPUT=CONTOURS, FIELD="height")["OUTPUT"]
    x, y = np.array([[*each.geometry().asPoint()] for each in found.getFeatures()]).T
    hill = 100 * np.exp(-((x - 5e5) ** 2 + (y - 52e5) ** 2) / 300**2)
    np.testing.assert_allclose(column(found, "height"), hill, atol=0.1)
    assert column(found, "weight").sum() == pytest.approx(1)


def test_polygons_count_as_a_point_within_each():
    bent = box(0, 0, 90, 90).difference(box(10, 10, 90, 90))  # its centroid lies outside it
    layer = polygons(bent, box(200, 0, 300, 50), box(0, 200, 50, 300), crs="", z=[1.0, 2.0, 3.0])
    found = run("decluster", INPUT=layer, FIELD="z")
    first = next(found["OUTPUT"].getFeatures()).geometry().asPoint()
    assert "polygons" in found.warnings and bent.contains(Point(*first))
    with pytest.raises(QgsProcessingException, match="must hold points"):
        run("idw", INPUT=layer, FIELD="z", TARGETS=layer)


def test_a_lake_in_another_crs_is_added_as_its_shore():
    soundings = points(placed(data.smooth_table()))
    lake = polygons(Point(500_500, 7_400_500).buffer(900))
    lake = run("native:reprojectlayer", INPUT=lake, TARGET_CRS="EPSG:4326", OUTPUT=True)["OUTPUT"]
    given = {"INPUT": soundings, "FIELD": "z", "EXTRA_INPUT": lake, "PIXEL_SIZE": 10}
    raster = Raster(run("multiquadric", EXTRA_VALUE=0, **given)["OUTPUT"])
    from_middle = np.hypot(raster.x - 500_500, raster.y - 7_400_500)
    assert np.isfinite(raster.cells[from_middle < 890]).all()
    assert np.nanmax(np.abs(raster.cells[from_middle > 895])) < 0.2
    with pytest.raises(QgsProcessingException, match="EXTRA_VALUE"):
        run("multiquadric", **given)


@pytest.mark.parametrize("key", ["automatic", "kriging", "multiquadric"])
def test_the_world_is_mapped_whole(key):
    found = run(key, INPUT=case("world.csv", "lon", "lat", "EPSG:4326"), FIELD="temperature")
    raster = Raster(found["OUTPUT"])
    assert raster.transform == (-180, 1, 0, 90, 0, -1) and raster.cells.shape == (180, 360)
    across = np.cos(np.radians(raster.y))
    truth = 45 * across**2 - 18 + 5 * across * np.cos(np.radians(raster.x))
    assert np.sqrt(np.mean((raster.cells - truth) ** 2)) < 0.3 and "on the sphere" in found.log


@pytest.mark.parametrize(
    "key",
    [
        "hull",
        "variogram",
        "describe",
        "decluster",
        "crossvalidation",
        "comparemethods",
        "simulation",
        "disjunctivekriging",
        "gradetonnage",
        "recoverablereserves",
        "cokriging",
        "checkestimate",
    ],
)
def test_every_other_job_takes_the_world(key):
    given = {"INPUT": case("world.csv", "lon", "lat", "EPSG:4326"), "FIELD": "temperature"}
    more = {"PIXEL_SIZE": 10} if key in ("simulation", "disjunctivekriging", "cokriging") else {}
    if key in ("checkestimate", "cokriging"):
        raster = run("multiquadric", PIXEL_SIZE=5, **given)["OUTPUT"]
        more |= {"RASTER": raster} if key == "checkestimate" else {"SECONDARY_RASTERS": [raster]}
    found = run(key, REPORT=True, **given, **more)
    assert ("distorted" in found.warnings) == (key == "recoverablereserves")
    # The mean of the truth over the sphere is 45 × 2/3 − 18.
    for name in {"decluster": ["MEAN"], "checkestimate": ["MAP_MEAN", "DECLUSTERED_MEAN"]}.get(
        key, []
    ):
        assert found[name] == pytest.approx(12, abs=0.5)
    if key == "hull":
        assert found["AREA"] == pytest.approx(5.1007e14, rel=1e-4)


def test_wind_is_northerly_with_a_cyclic_ramp():
    given = {"INPUT": case("stations.csv"), "FIELD": "wind_from", "PIXEL_SIZE": 10}
    layer = loaded("automatic", KIND=1, **given)
    assert np.nanmin(np.cos(np.radians(Raster(layer.source()).cells))) > 0
    stops = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    assert (stops[0].value, stops[-1].value) == (0, 360) and stops[0].color == stops[-1].color
    assert "looks like a direction" in run("idw", **given).warnings
    assert run("crossvalidation", METHOD=11, KIND=1, **given)["RMSE"] < 5


def test_soils_have_their_names_in_the_legend_the_bands_and_the_table():
    stations = case("stations.csv")
    given = {"INPUT": stations, "FIELD": "soil", "PIXEL_SIZE": 10}
    entries = loaded("classes", **given).renderer().classes()
    assert [(each.value, each.label) for each in entries] == [(1, "clay"), (2, "loam"), (3, "sand")]
    found = run("classes", TARGETS=stations, OUTPUT=True, OUTPUT_PROBABILITY=True, **given)
    likeliest, chances = Raster(found["OUTPUT"]), Raster(found["OUTPUT_PROBABILITY"])
    known = np.isfinite(likeliest.cells)
    assert (chances.bands[:, known].argmax(axis=0) + 1 == likeliest.cells[known]).all()
    assert chances.names[2] == "P(soil = sand)"
    assert json.loads(likeliest.metadata["JAZIDA_CLASSES"])["2"] == "loam"
    assert (column(found["PREDICTIONS"], "class") == column(stations, "soil")).all()
    assert found["ACCURACY"] > found["NEAREST_ACCURACY"]
