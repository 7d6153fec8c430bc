import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.spatial.distance import pdist
from scipy.stats import norm, rankdata

from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import Raster, column, points, run

GIVEN = "nugget(0.1) + spherical(0.5, 800)"


def variogram(table=None, **settings):
    layer = points(table or gstat.meuse(), "")
    return run("variogram", INPUT=layer, FIELD="z", **{"VARIOGRAM": GIVEN, **settings})


def lags(table=None, **settings):
    found = variogram(table, **settings)["OUTPUT"]
    return np.array([column(found, name) for name in ("distance", "pairs", "value")])


@pytest.mark.parametrize(
    ("settings", "call"),
    [
        ({}, "z ~ 1"),
        ({"MEASURE": 7}, "z ~ 1, cressie=TRUE"),
        ({"MEASURE": 6}, "z ~ 1, PR=TRUE"),
        ({"AZIMUTHS": "0; 45; 90; 135"}, "z ~ 1, alpha=c(0, 45, 90, 135)"),
        ({"AZIMUTHS": "30", "ANGLE_TOLERANCE": 10}, "z ~ 1, alpha=30, tol.hor=10"),
        ({"TRANSFORM": 1}, "log(z) ~ 1"),
        ({"TRANSFORM": 3, "THRESHOLD": 6}, "I(z >= 6) ~ 1"),
        ({"TRANSFORM": 4}, "z ~ x + y"),
        ({"TRANSFORM": 5}, "log(z) ~ x + y"),
    ],
)
def test_lags_equal_gstats(settings, call):
    script = f"result <- variogram({call}, locations=~x+y, data=meuse, width=110, cutoff=1500)[1:3]"
    theirs = gstat.run_r(script, meuse=gstat.meuse())
    ours = lags(LAG_WIDTH=110, CUTOFF=1500, **settings)
    np.testing.assert_allclose(ours, [theirs["dist"], theirs["np"], theirs["gamma"]], rtol=1e-8)


def test_default_lags_and_the_cross_variogram_equal_gstats():
    script = """coordinates(meuse) <- ~x+y
        both <- variogram(gstat(gstat(NULL, "a", z ~ 1, meuse), "b", lead ~ 1, meuse))
        result <- both[both$id == "a.b", 1:3]"""
    theirs = gstat.run_r(script, meuse=gstat.meuse())
    ours = lags(MEASURE=8, SECONDARY_FIELD="lead")
    # gstat counts a cross pair once in each order.
    np.testing.assert_allclose(ours, [theirs["dist"], theirs["np"] / 2, theirs["gamma"]], rtol=1e-8)


@pytest.mark.parametrize(
    ("measure", "formula"),
    [
        (1, lambda a, b, mean: np.mean((a - mean) * (b - mean))),
        (2, lambda a, b, mean: np.corrcoef(np.r_[a, b], np.r_[b, a])[0, 1]),
        (3, lambda a, b, mean: np.mean(abs(a - b)) / 2),
        (4, lambda a, b, mean: np.mean(abs(a - b) ** 0.5) / 2),
        (5, lambda a, b, mean: np.mean((a - b) ** 2) / 2 / np.mean([a, b]) ** 2),
    ],
)
def test_other_measures_with_overlapping_lags_and_a_bandwidth(measure, formula):
    table = data.smooth_table(600)
    first, second = np.triu_indices(600, 1)
    east, north = (data.xy(table)[first] - data.xy(table)[second]).T
    distance = np.hypot(east, north)
    aligned = (abs(north) <= 40) & (abs(north) <= abs(east)) & (distance <= 300)
    members = [aligned & (abs(distance - middle) < 70) for middle in (0, 100, 200, 300)]
    z = table["z"]
    settings = {"AZIMUTHS": "90", "ANGLE_TOLERANCE": 45, "BANDWIDTH": 40, "LAG_TOLERANCE": 70}
    ours = lags(table, MEASURE=measure, LAG_WIDTH=100, CUTOFF=300, **settings)
    expected = [formula(z[first[each]], z[second[each]], z.mean()) for each in members]
    np.testing.assert_allclose(ours[2], expected)


def test_normal_scores_are_those_of_the_ranks():
    table = {**data.smooth_table(400), "w": np.ones(400)}
    scores = norm.ppf((rankdata(table["z"]) - 0.5) / 400)
    ours = lags(table, TRANSFORM=2, WEIGHT_FIELD="w", CUTOFF=200, LAG_WIDTH=200)
    near = pdist(data.xy(table)) <= 200
    assert ours[2].item() == pytest.approx(np.mean(pdist(scores[:, None])[near] ** 2) / 2, rel=0.01)


@pytest.mark.parametrize(
    ("settings", "options"),
    [
        ({"FIT": 1}, "fit.method=7"),
        ({"FIT": 2}, "fit.method=1"),
        ({"FIT": 1, "LOCKED": "nugget"}, "fit.sills=c(FALSE, TRUE)"),
        ({"FIT": 1, "LOCKED": "Range 1"}, "fit.ranges=FALSE"),
    ],
)
def test_least_squares_equals_gstat(settings, options):
    start = gstat.vgm(parse_model(GIVEN))
    script = f"result <- fit.variogram(variogram(z ~ 1, ~x+y, meuse), {start}, {options})[2:3]"
    theirs = gstat.run_r(script, meuse=gstat.meuse())
    model = parse_model(variogram(**settings)["VARIOGRAM"])
    ours = model.nugget, model.structures[0].sill, model.structures[0].range
    assert ours == pytest.approx([*theirs["psill"], theirs["range"][1]], rel=5e-3)


@pytest.mark.parametrize(
    "settings",
    [
        {"VARIOGRAM": ""},
        {
            "VARIOGRAM": "spherical(1, 300, minor=250, azimuth=0)",
            "FIT": 3,
            "AZIMUTHS": "0; 30; 60; 90; 120; 150",
            "ANGLE_TOLERANCE": 15,
        },
    ],
)
def test_a_fit_and_the_map_find_the_direction_of_continuity(settings):
    random = np.random.default_rng(0)
    x, y = data.layout("uniform", 500, random).T
    along, across = x * np.sin(np.pi / 3) + y / 2, x / 2 - y * np.sin(np.pi / 3)
    z = data.gaussian_field(np.c_[along / 500, across / 120], lambda t: np.exp(-3 * t), random)
    found = variogram({"x": x, "y": y, "z": z}, OUTPUT_MAP=True, **settings)
    part = max(parse_model(found["VARIOGRAM"]).structures, key=lambda part: part.sill)
    assert part.azimuth == pytest.approx(60, abs=10) and part.range > 2.5 * part.minor
    cells = Raster(found["OUTPUT_MAP"]).table()
    ring = abs(np.hypot(cells["x"], cells["y"]) - 100) < 30
    lowest = cells["z"][ring].argmin()
    azimuth = np.degrees(np.arctan2(cells["x"][ring][lowest], cells["y"][ring][lowest])) % 180
    assert azimuth == pytest.approx(60, abs=20)


def test_the_model_file_serves_an_estimator(tmp_path):
    found = variogram(VARIOGRAM="", FIT=1, OUTPUT_MODEL=tmp_path / "zinc.txt")
    given = {"FIELD": "z", "VARIOGRAM": found["OUTPUT_MODEL"], "PIXEL_SIZE": 200}
    kriged = run("kriging", INPUT=points(gstat.meuse(), ""), **given)
    assert kriged["VARIOGRAM"] == found["VARIOGRAM"]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"CUTOFF": 1}, "Raise CUTOFF"),
        ({"LAG_WIDTH": 0.01}, "over 1000 lags"),
        ({"MEASURE": 8}, "Set SECONDARY_FIELD"),
        ({"TRANSFORM": 3, "THRESHOLD": 99}, "Set THRESHOLD between"),
        ({"FIT": 1, "LOCKED": "sill 2"}, "starting VARIOGRAM lacks"),
        ({"LOCKED": "nugget"}, "least-squares FIT"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        variogram(**settings)
