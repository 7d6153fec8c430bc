"""Drift rasters and cokriging."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.spatial.distance import cdist

from jazida.core.variogram.coregionalisation.model import parse_coregionalisation
from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import Raster, column, points, predict, run, write_raster

RESIDUAL = "nugget(0.05) + spherical(0.15, 800)"
JOINT = "nugget([0.05, 0.02; 0.02, 0.16]) + spherical([0.6, 1.05; 1.05, 2], 900)"
IN_R = """coordinates(a) <- ~x+y; coordinates(b) <- ~x+y
g <- gstat(NULL, "a", z ~ 1, a, model=vgm(0.6, "Sph", 900, 0.05), {a})
g <- gstat(g, "b", z ~ 1, b, model=vgm(2, "Sph", 900, 0.16), {b})
g <- gstat(g, c("a", "b"), model=vgm(1.05, "Sph", 900, 0.02))
"""


def targets():
    return data.rows(gstat.meuse_grid(), slice(0, None, 23))


def cell_of(table):
    return ((333760 - table["y"]) // 40).astype(int), ((table["x"] - 178440) // 40).astype(int)


@pytest.fixture
def distance(tmp_path):
    """The raster of the root of the distance to the river, and Meuse with its values."""
    cells = np.full((104, 78), np.nan)
    cells[cell_of(gstat.meuse_grid())] = gstat.meuse_grid()["dist"]
    table = {**gstat.meuse(), "dist": cells[cell_of(gstat.meuse())]}
    return write_raster(tmp_path / "dist.tif", cells, 178440, 333760, 40, ""), table


@pytest.mark.parametrize("most", [0, 20])
def test_external_drift_equals_gstat(distance, most):
    path, table = distance
    ours = predict(
        "kriging",
        table,
        targets(),
        METHOD=3,
        DRIFT_RASTERS=[path],
        VARIOGRAM=RESIDUAL,
        MAX_POINTS=most,
    )
    theirs = gstat.krige(table, targets(), parse_model(RESIDUAL), "z ~ dist", f"nmax={most or 999}")
    np.testing.assert_allclose(ours, theirs, rtol=1e-6)


def test_local_means_are_a_regression_and_simple_kriging_of_the_rest(distance):
    path, table = distance
    ours = predict("kriging", table, targets(), METHOD=4, DRIFT_RASTERS=[path], VARIOGRAM=RESIDUAL)
    beta = "beta=coef(lm(z ~ dist, samples))"
    np.testing.assert_allclose(
        ours, gstat.krige(table, targets(), parse_model(RESIDUAL), "z ~ dist", beta), 1e-6
    )


def test_the_automatic_model_is_the_residuals_and_holes_in_a_drift_stay_holes(distance):
    path, table = distance
    given = {"METHOD": 3, "DRIFT_RASTERS": [path], "TEMPLATE": path, "CLIP": 1}
    found = run("kriging", INPUT=points(table, ""), FIELD="z", **given)
    np.testing.assert_array_equal(
        np.isnan(Raster(found["OUTPUT"]).cells), np.isnan(Raster(path).cells)
    )
    residual = np.polyfit(table["dist"], table["z"], 1, full=True)[1].item() / 155
    assert parse_model(found["VARIOGRAM"]).sill == pytest.approx(residual, rel=0.3)


def test_a_drift_that_is_constant_in_a_neighbourhood_drops_out(tmp_path):
    table = data.smooth_table(400)
    places = {"x": np.array([100.0, 900]), "y": np.array([500.0, 300])}
    steps = write_raster(tmp_path / "steps.tif", np.array([[1.0, 2], [1, 2]]), 0, 1000, 500, "")
    ours = predict(
        "kriging", table, places, METHOD=3, DRIFT_RASTERS=[steps], VARIOGRAM=RESIDUAL, MAX_POINTS=12
    )
    np.testing.assert_allclose(
        ours, gstat.krige(table, places, parse_model(RESIDUAL), options="nmax=12"), 1e-6
    )


def test_probabilities_and_quantiles_under_a_gaussian_error():
    given = {
        "TARGETS": points(targets(), ""),
        "CUTOFFS": "6",
        "QUANTILES": "0.975",
        "VARIOGRAM": RESIDUAL,
    }
    found = run("kriging", INPUT=points(gstat.meuse(), ""), FIELD="z", **given)["PREDICTIONS"]
    script = f"""k <- krige(z ~ 1, ~x+y, a, cells, {gstat.vgm(parse_model(RESIDUAL))})
        m <- k$var1.pred; s <- sqrt(k$var1.var)
        result <- list(p=1 - pnorm(6, m, s), q=qnorm(0.975, m, s))"""
    theirs = gstat.run_r(script, a=gstat.meuse(), cells=targets())
    np.testing.assert_allclose(
        [column(found, "prob_1"), column(found, "quant_1")], list(theirs.values()), atol=1e-7
    )


def sparse_and_dense():
    meuse = gstat.meuse()
    return data.rows(meuse, slice(0, None, 3)), {
        "x": meuse["x"],
        "y": meuse["y"],
        "z": 2 * meuse["lead"],
    }


@pytest.mark.parametrize("most", [0, 12])
@pytest.mark.parametrize(
    ("settings", "a", "b"),
    [
        ({}, "", ""),
        ({"METHOD": 1, "MEANS": "5.9; 9.6"}, "beta=5.9", "beta=9.6"),
        ({"METHOD": 2, "MEANS": "5.9; 9.6"}, "", 'merge=c("a", "b")'),
    ],
)
def test_cokriging_equals_gstat(settings, a, b, most):
    sparse, dense = sparse_and_dense()
    given = {"SECONDARY": points(dense, ""), "SECONDARY_FIELD": "z", "MAX_POINTS": most, **settings}
    places = {name: np.r_[targets()[name], dense[name][1]] for name in "xy"}  # one on a secondary
    ours = predict("cokriging", sparse, places, VARIOGRAM=JOINT, **given)
    options = {
        name: f"nmax={most or 999}, {more}".strip(", ") for name, more in (("a", a), ("b", b))
    }
    shifted = {**dense, "z": dense["z"] - 3.7 * ("merge" in b)}
    script = IN_R.format(**options) + "coordinates(cells) <- ~x+y; result <- predict(g, cells)"
    theirs = gstat.run_r(script, a=sparse, b=shifted, cells=places)
    np.testing.assert_allclose(ours, [theirs["a.pred"], theirs["a.var"]], rtol=1e-6)


@pytest.mark.parametrize("most", [0, 12])
def test_cross_validation_of_cokriging_equals_gstat(most):
    sparse, dense = sparse_and_dense()
    given = {
        "SECONDARY": points(dense, ""),
        "SECONDARY_FIELD": "z",
        "MAX_POINTS": most,
        "METHOD": 10,
    }
    found = run("crossvalidation", INPUT=points(sparse, ""), FIELD="z", VARIOGRAM=JOINT, **given)
    script = IN_R.format(a=f"nmax={most or 999}", b=f"nmax={most or 999}")
    theirs = gstat.run_r(script + "result <- gstat.cv(g, verbose=FALSE)", a=sparse, b=dense)
    np.testing.assert_allclose(column(found["OUTPUT"], "zscore"), theirs["zscore"], atol=1e-6)


def test_collocated_cokriging_solves_the_markov_system(distance):
    path, table = distance
    given = {"SECONDARY_RASTERS": [path], "VARIOGRAM": "nugget(0.1) + exponential(0.4, 900)"}
    ours = predict("cokriging", table, targets(), METHOD=3, MEANS="5.8", **given)
    weights = column(run("decluster", INPUT=points(table, ""), FIELD="z")["OUTPUT"], "weight")
    rho = np.corrcoef(table["z"], table["dist"])[0, 1]
    secondary = (targets()["dist"] - weights @ table["dist"]) / table["dist"].std() * 0.5**0.5
    matrix = 0.4 * np.exp(-cdist(data.xy(table), data.xy(table)) / 300) + 0.1 * np.eye(155)
    sides, expected = 0.4 * np.exp(-cdist(data.xy(targets()), data.xy(table)) / 300), []
    for c, value in zip(sides, secondary):
        right = np.r_[c, 0.5 * rho]
        solved = np.linalg.solve(np.block([[matrix, rho * c[:, None]], [rho * c, 0.5]]), right)
        expected.append([5.8 + solved @ np.r_[table["z"] - 5.8, value], 0.5 - solved @ right])
    np.testing.assert_allclose(ours, np.transpose(expected), rtol=1e-6)


@pytest.mark.parametrize("source", ["fields", "layer", "raster", "collocated"])
def test_a_secondary_and_the_automatic_model_beat_kriging(distance, source):
    path, table = distance
    known = np.arange(155) % 4 == 0
    sparse, held = data.rows(table, known), data.rows(table, ~known)
    apart = {"x": table["x"] + 3, "y": table["y"], "lead": table["lead"]}  # no place is shared
    samples, given = {
        "fields": (
            {**table, "z": np.where(known, table["z"], np.nan)},
            {"SECONDARY_FIELDS": ["lead", "copper"]},
        ),
        "layer": (sparse, {"SECONDARY": points(apart, ""), "SECONDARY_FIELD": "lead"}),
        "raster": (sparse, {"SECONDARY_RASTERS": [path]}),
        "collocated": (sparse, {"SECONDARY_RASTERS": [path], "METHOD": 3}),
    }[source]
    joint = predict("cokriging", samples, held, REPORT=True, **given)
    alone = predict("kriging", sparse, held)
    assert np.std(joint[0] - held["z"]) < 0.95 * np.std(alone[0] - held["z"])
    assert 0.4 < np.mean((joint[0] - held["z"]) ** 2 / joint[1]) < 2.5


def test_a_dense_secondary_is_also_searched_beside_the_primarys_samples():
    random = np.random.default_rng(0)
    x, y = data.layout("uniform", 2500, random).T
    secondary, rest = (
        data.gaussian_field(np.c_[x, y], lambda h, scale=scale: np.exp(-h / scale), random)
        for scale in (60, 300)
    )
    dense, table = {"x": x, "y": y, "z": secondary}, {"x": x, "y": y, "z": secondary + 0.4 * rest}
    sparse, held = data.rows(table, slice(60)), data.rows(table, slice(60, 460))
    text = "exponential([1, 1; 1, 1.000001], 180) + exponential([0.16, 0; 0, 0], 900)"
    given = {"SECONDARY": points(dense, ""), "SECONDARY_FIELD": "z", "VARIOGRAM": text}
    ours = predict("cokriging", sparse, held, **given)[0]
    # With the secondary known at the targets, the best is to krige only the rest.
    difference = {**sparse, "z": 0.4 * rest[:60]}
    best = (
        gstat.krige(difference, held, parse_model("exponential(0.16, 900)"))[0] + secondary[60:460]
    )
    assert np.std(ours - held["z"]) < 1.05 * np.std(best - held["z"])


def test_the_fitted_model_is_valid_text_that_gives_the_same_map():
    given = {
        "INPUT": points(gstat.meuse(), ""),
        "FIELD": "z",
        "SECONDARY_FIELDS": ["lead"],
        "PIXEL_SIZE": 200,
    }
    given |= {"OUTPUT": True, "OUTPUT_INTERPOLATION_VARIANCE": True, "BLOCK": 2}
    first = run("cokriging", **given)
    again = run("cokriging", VARIOGRAM=first["VARIOGRAM"], **given)
    np.testing.assert_array_equal(Raster(first["OUTPUT"]).cells, Raster(again["OUTPUT"]).cells)
    total = parse_coregionalisation(first["VARIOGRAM"]).total
    assert total[0, 1] / np.sqrt(total[0, 0] * total[1, 1]) == pytest.approx(0.967, abs=0.03)
    assert 0 < Raster(first["OUTPUT_INTERPOLATION_VARIANCE"]).table()["z"].mean() < 1


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"SECONDARY_FIELDS": []}, "needs a second variable"),
        ({"VARIOGRAM": RESIDUAL}, "matrix of sills"),
        ({"VARIOGRAM": "spherical([1, 2; 2, 1], 9)"}, "positive semi-definite"),
        ({"VARIOGRAM": "spherical([1], 9)"}, "There are 2 variables"),
        ({"VARIOGRAM": "linear([1, 0; 0, 1])"}, "with a sill"),
        ({"METHOD": 3}, "Map it first"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "cokriging",
            INPUT=points(gstat.meuse(), ""),
            FIELD="z",
            **{"SECONDARY_FIELDS": ["lead"], **settings},
        )


def test_cokriging_logarithms_with_an_unrelated_secondary_is_lognormal_kriging():
    table, targets = gstat.meuse(), data.rows(gstat.meuse_grid(), slice(0, None, 99))
    table = {**table, "z": table["zinc"]}
    joint = "nugget([0.05, 0; 0, 1]) + spherical([0.59, 0; 0, 1], 897)"
    ours = predict(
        "cokriging", table, targets, SECONDARY_FIELDS=["elev"], VARIOGRAM=joint, TRANSFORM=1
    )
    alone = predict(
        "kriging", table, targets, VARIOGRAM="nugget(0.05) + spherical(0.59, 897)", TRANSFORM=1
    )
    np.testing.assert_allclose(ours, alone, rtol=1e-8)
