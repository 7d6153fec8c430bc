"""Domains and zonal means in Processing."""

import numpy as np
import pytest
from shapely.geometry import box

from jazida import api
from support import data
from support.qgis_app import ORIGIN, Raster, column, placed, points, polygons, run

TABLE = data.smooth_table(120)
TABLE = placed(TABLE | {"z": TABLE["z"] + 20 * (TABLE["x"] > 500)})
TABLE["other"] = TABLE["z"] + np.arange(120) % 3 / 9
HALVES = [box(*np.add(ORIGIN, [west, 0]), *np.add(ORIGIN, [west + 500, 1000])) for west in (0, 500)]


def halves(crs=None):
    layer = polygons(*HALVES, rock=["shale", "granite"])
    return (
        run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs, OUTPUT=True)["OUTPUT"]
        if crs
        else layer
    )


@pytest.mark.parametrize(
    ("key", "settings"),
    [
        *[(key, {}) for key in ("automatic", "kriging", "multiquadric", "idw", "nearest")],
        ("disjunctivekriging", {"OUTPUT_ESTIMATE": True}),
        ("cokriging", {"SECONDARY_FIELDS": ["other"]}),
        ("simulation", {"REALISATIONS": 1}),
        ("mapseries", {"FIELDS": ["z"]}),
    ],
)
def test_no_estimator_mixes_two_domains(key, settings):
    given = {"INPUT": points(TABLE), "FIELD": "z", "PIXEL_SIZE": 25, "OUTPUT": True, **settings}
    found = run(key, DOMAINS=halves("EPSG:4326"), DOMAIN_FIELD="rock", **given)
    cells = Raster(found.get("OUTPUT_ESTIMATE") or found["OUTPUT"]).table()
    expected = np.where(cells["x"] > ORIGIN[0] + 500, 25, 5)
    assert len(expected) > 1300 and np.abs(cells["z"] - expected).max() < 3


def test_cross_validation_keeps_to_the_domains_too():
    given = {"INPUT": points(TABLE), "FIELD": "z"}
    assert run("crossvalidation", DOMAINS=halves(), **given)["RMSE"] < 0.4
    assert run("crossvalidation", **given)["RMSE"] > 1


@pytest.mark.parametrize("crs", [None, "EPSG:4326"])
def test_zonal_means_keep_the_zones_fields_and_are_pythons(crs):
    model, layer = "nugget(1) + spherical(100, 900)", points(TABLE)
    if crs:
        layer = run("native:reprojectlayer", INPUT=layer, TARGET_CRS=crs, OUTPUT=True)["OUTPUT"]
    found = run("zonalmeans", INPUT=layer, FIELD="z", VARIOGRAM=model, ZONES=halves())["OUTPUT"]
    expected = api.zonal_means(api.Dataset(data.xy(TABLE), TABLE["z"]), HALVES, model).columns()
    assert column(found, "rock").tolist() == ["shale", "granite"]
    for name in ("mean", "std_error", "total"):
        np.testing.assert_allclose(column(found, name), expected[name], 0.01 if crs else 1e-9)
