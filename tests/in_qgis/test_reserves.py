import numpy as np
import pytest
from qgis.core import QgsDistanceArea, QgsGeometry, QgsProcessingException
from shapely.geometry import box

from support import data, gstat
from support.qgis_app import ORIGIN, Raster, column, placed, points, polygons, run, write_raster

TABLE = placed(data.smooth_table())
WEST, SOUTH = ORIGIN
MEANS = np.array([[48.625, 42.375], [59.042, 55.834]])
VARIANCES = np.array([[975.816, 753.151], [721.789, 722.971]])


@pytest.fixture
def raster(tmp_path):
    return lambda name, cells: write_raster(tmp_path / f"{name}.tif", cells, WEST, SOUTH + 20, 10)


def halves(**columns):
    return polygons(*(box(WEST + x, SOUTH, WEST + x + 10, SOUTH + 20) for x in (0, 10)), **columns)


def test_the_published_global_variance(raster):
    given = {"INPUT": raster("means", MEANS), "INTERPOLATION_VARIANCE": raster("s2", VARIANCES)}
    found = run("globalestimate", DENSITY=2.5, THICKNESS=2, **given)
    numbers = [found[name] for name in ("MEAN", "WITHIN", "BETWEEN", "VARIANCE")]
    assert numbers == pytest.approx([51.469, 793.432, 41.798, 835.230], abs=5e-3)
    assert found["QUANTITY"] == pytest.approx(MEANS.sum() * 500)


def test_zones_and_a_thickness_raster_weigh_the_blocks(raster):
    thickness = np.array([[1, 2], [3, np.nan]])
    given = {"ZONES": halves(name=["a", "b"]), "THICKNESS_RASTER": raster("thickness", thickness)}
    found = run("globalestimate", INPUT=raster("means", MEANS), **given)
    assert column(found["OUTPUT"], "mean") == pytest.approx([(48.625 + 3 * 59.042) / 4, 42.375])
    assert column(found["OUTPUT"], "name").tolist() == ["a", "b"] and found["TONNAGE"] == 600
    assert "not counted" in found.warnings and found["VARIANCE"] is None


def test_many_windows_in_degrees_sum_like_one(tmp_path):
    cells = np.random.default_rng(0).normal(5, 2, (600, 700)) + np.arange(700) / 100
    path = write_raster(tmp_path / "degrees.tif", cells, 10, 60, 1e-5, "EPSG:4326")
    found, measure = run("globalestimate", INPUT=path), QgsDistanceArea()
    measure.setEllipsoid("WGS84")
    area = measure.measureArea(QgsGeometry.fromWkt(box(10, 59.994, 10.007, 60).wkt))
    numbers = [found[name] for name in ("MEAN", "BETWEEN", "TONNAGE")]
    assert numbers == pytest.approx([cells.mean(), cells.var(), area], rel=1e-4)


def test_a_kriging_variance_is_refused(raster):
    given = {"OUTPUT": True, "OUTPUT_VARIANCE": True, "PIXEL_SIZE": 100, "BLOCK": 3}
    kriged, weighted = (
        run(key, INPUT=points(TABLE), FIELD="z", **given) for key in ("kriging", "idw")
    )
    for variance, message in (
        (kriged["OUTPUT_VARIANCE"], "can't be summed"),
        (raster("v", VARIANCES), "grids"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("globalestimate", INPUT=kriged["OUTPUT"], INTERPOLATION_VARIANCE=variance)
    given = {"INPUT": weighted["OUTPUT"], "INTERPOLATION_VARIANCE": weighted["OUTPUT_VARIANCE"]}
    assert run("globalestimate", **given)["VARIANCE"] == pytest.approx(TABLE["z"].var(), rel=0.25)


@pytest.mark.parametrize(
    ("key", "settings"),
    [("gradetonnage", {}), *(("recoverablereserves", {"METHOD": method}) for method in range(3))],
)
def test_ten_by_ten_blocks_of_walker_lake(key, settings):
    given = {"FIELD": "z", "BLOCK_SIZE": 10, "CUTOFFS": "100; 300; 500", **settings}
    name = "OUTPUT" if key == "gradetonnage" else "OUTPUT_TABLE"
    table = run(key, INPUT=points(gstat.walker(), ""), **given, **{name: True})[name]
    assert column(table, "share") == pytest.approx([0.759, 0.401, 0.162], abs=0.05)
    assert column(table, "grade") == pytest.approx([353.3, 493.6, 651.1], rel=0.08)


@pytest.mark.parametrize("method", range(3))
def test_panels_of_walker_lake_follow_their_true_blocks(method):
    truth = gstat.walker_truth()
    field = np.zeros((300, 260))
    field[300 - truth["y"].astype(int), truth["x"].astype(int) - 1] = truth["z"]
    ore = field.reshape(60, 5, 52, 5).mean(axis=(1, 3)) >= 300
    shares = ore.reshape(15, 4, 13, 4).mean(axis=(1, 3))
    grid = {"EXTENT": "0.5,260.5,0.5,300.5", "PIXEL_SIZE": 20, "CLIP": 1, "BLOCK_SIZE": 5}
    layer = points(gstat.walker(), "")
    found = run("recoverablereserves", INPUT=layer, FIELD="z", CUTOFFS="300", METHOD=method, **grid)
    assert np.mean((Raster(found["OUTPUT"]).cells - shares) ** 2) < 0.25 * shares.var()


def test_reserves_chain_into_a_curve():
    outputs = dict.fromkeys(["OUTPUT", "OUTPUT_TONNAGE", "OUTPUT_METAL", "OUTPUT_GRADE"], True)
    given = {"FIELD": "z", "PIXEL_SIZE": 100, "DENSITY": 2, "THICKNESS": 3, "OUTPUT_TABLE": True}
    found = run("recoverablereserves", INPUT=points(TABLE), **given, **outputs)
    share, tonnage, metal, grade = (Raster(found[name]).bands for name in outputs)
    np.testing.assert_allclose(tonnage, share * 60_000, rtol=1e-6, atol=1e-9)
    np.testing.assert_allclose(np.nan_to_num(metal), np.nan_to_num(tonnage * grade), 1e-6, 1e-2)
    curve = run("gradetonnage", TONNAGE=found["OUTPUT_TONNAGE"], METAL=found["OUTPUT_METAL"])
    for table in (curve["OUTPUT"], found["OUTPUT_TABLE"]):
        np.testing.assert_allclose(column(table, "metal"), np.nansum(metal, (1, 2)), rtol=1e-6)
    with pytest.raises(QgsProcessingException, match='content is "share"'):
        run("gradetonnage", TONNAGE=found["OUTPUT"], METAL=found["OUTPUT_METAL"])


def test_the_curve_of_a_raster_and_its_reconciliation(raster):
    production = {
        "ACTUAL_TONNAGE": "t",
        "ACTUAL_GRADE": "g",
        "ZONES": halves(t=[220, 90], g=[50, 60]),
    }
    found = run("gradetonnage", RASTER=raster("means", MEANS), CUTOFFS="45; 56; 99", **production)
    table = {name: column(found["OUTPUT"], name) for name in ("tonnage", "grade", "benefit")}
    assert table["tonnage"].tolist() == [300, 100, 0]
    np.testing.assert_allclose(table["grade"], [163.501 / 3, 59.042, np.nan])
    np.testing.assert_allclose(table["benefit"], [2850.1, 304.2, 0])
    assert column(found["OUTPUT_ZONES"], "f_tonnage") == pytest.approx([1.1, 0.9])
    assert column(found["OUTPUT_ZONES"], "f_grade") == pytest.approx([100 / 107.667, 60 / 55.834])
    assert found["F_METAL"] == pytest.approx(16_400 / 16_350.1)


@pytest.mark.parametrize(
    ("settings", "grade"), [({}, 4), ({"CORRECTION": 1, "VARIANCE_RATIO": 0.25}, 3.25)]
)
def test_the_curve_of_samples_in_a_mask(settings, grade):
    table = placed(
        {"x": np.array([5, 5, 15, 15]), "y": np.array([5, 15, 5, 15]), "z": [1, 2, 3, 4]}
    )
    production = {
        "ZONES": halves(t=[1, 1]),
        "ACTUAL_TONNAGE": "t",
        "ACTUAL_GRADE": "t",
        "ACTUAL_CUTOFF": 0,
    }
    given = {
        "FIELD": "z",
        "MASK": halves(),
        "CUTOFFS": "3.1",
        "DENSITY": 2,
        **settings,
        **production,
    }
    found = run("gradetonnage", INPUT=points(table), **given)
    assert [column(found["OUTPUT"], name).item() for name in ("tonnage", "grade")] == pytest.approx(
        [200, grade]
    )
    assert column(found["OUTPUT_ZONES"], "e_metal") == pytest.approx([600, 1400])


@pytest.mark.parametrize(
    ("key", "settings", "message"),
    [
        ("recoverablereserves", {"BLOCK_SIZE": 200, "PIXEL_SIZE": 100}, "no larger than its panel"),
        ("recoverablereserves", {"VARIOGRAM": "linear(1)"}, "needs a variogram with a sill"),
        ("recoverablereserves", {"CONTROL_SPACING": 5000}, "Lower CONTROL_SPACING"),
        ("recoverablereserves", {"DENSITY": 0}, "DENSITY must be above 0"),
        ("gradetonnage", {"VARIOGRAM": "linear(1)", "BLOCK_SIZE": 9}, "with a sill"),
        ("gradetonnage", {"CORRECTION": 2, "BLOCK_SIZE": 9}, "negative grades"),
        ("gradetonnage", {"VARIANCE_RATIO": 2}, "at most 1"),
        ("gradetonnage", {"INPUT": None}, "Give one source"),
    ],
)
def test_bad_settings(key, settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(key, **{"INPUT": points({**TABLE, "z": TABLE["z"] - 5}), "FIELD": "z", **settings})
