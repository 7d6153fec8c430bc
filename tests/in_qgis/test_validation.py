import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import stats
from scipy.interpolate import RBFInterpolator
from scipy.spatial import cKDTree

from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import Raster, column, points, run

MODEL = "nugget(0.05) + spherical(0.59, 900)"


def validate(**settings):
    return run("crossvalidation", INPUT=points(gstat.meuse(), ""), FIELD="z", **settings)


@pytest.mark.parametrize(
    ("settings", "formula", "options"),
    [
        ({}, "z ~ 1", ""),
        ({"MAX_POINTS": 15}, "z ~ 1", ", nmax=15"),
        ({"METHOD": 1, "MEAN": 6}, "z ~ 1", ", beta=6"),
        ({"METHOD": 2}, "z ~ x + y", ""),
        ({"SCHEME": 1}, "z ~ 1", ", nfold=d$fold"),
        ({"SCHEME": 2, "FOLDS": 5, "MAX_POINTS": 15}, "z ~ 1", ", nfold=d$fold, nmax=15"),
    ],
)
def test_cross_validation_equals_gstat(settings, formula, options):
    found = validate(VARIOGRAM=MODEL, **settings)
    folds = {"fold": column(found["OUTPUT"], "fold")} if "SCHEME" in settings else {}
    call = f"krige.cv({formula}, ~x+y, d, model={gstat.vgm(parse_model(MODEL))}{options})"
    theirs = gstat.run_r(f"result <- {call}", d=gstat.meuse() | folds)
    residual, zscore = theirs["residual"], theirs["zscore"]
    for name in ("residual", "zscore"):
        np.testing.assert_allclose(column(found["OUTPUT"], name), theirs[name], atol=1e-6)
    expected = {
        "RMSE": np.mean(residual**2) ** 0.5,
        "MAE": abs(residual).mean(),
        "BIAS": -residual.mean(),
    }
    expected |= {"MSSE": np.mean(zscore**2), "COVERAGE": np.mean(abs(zscore) < 1.6449)}
    assert {name: found[name] for name in expected} == pytest.approx(expected, abs=1e-6)


def test_spatial_blocks_keep_neighbours_together():
    folds = column(validate(METHOD=6, SCHEME=2, BLOCK_SIZE=700, FOLDS=4)["OUTPUT"], "fold")
    blocks = (data.xy(gstat.meuse()) - data.xy(gstat.meuse()).min(axis=0)) // 700
    assert len(np.unique(np.c_[blocks, folds], axis=0)) == len(np.unique(blocks, axis=0))
    assert set(folds) == {1, 2, 3, 4}


@pytest.mark.parametrize("method", [7, 8, 9])
def test_a_test_layer_and_the_brier_score(method):
    truth = data.rows(gstat.walker_truth(), slice(0, None, 41))
    given = {"TEST": points(truth, ""), "CUTOFFS": "300", "METHOD": method}
    found = run("crossvalidation", INPUT=points(gstat.walker(), ""), FIELD="z", **given)
    assert found["BRIER"] == pytest.approx(
        np.mean((column(found["OUTPUT"], "prob_1") - (truth["z"] >= 300)) ** 2)
    )
    # 0.135 is what a plain implementation of disjunctive kriging, of our own, gives.
    assert found["BRIER"] == pytest.approx(0.135, rel=0.15)


def test_the_comparison_ranks_by_the_peers_errors_and_maps_the_winner():
    table, layer = gstat.meuse(), points(gstat.meuse(), "")
    found = run("comparemethods", INPUT=layer, FIELD="z", OUTPUT_MAP=True, PIXEL_SIZE=100)
    rmse, tied = (
        dict(zip(column(found["OUTPUT"], "method"), column(found["OUTPUT"], n)))
        for n in ("rmse", "tied")
    )
    xy, z = data.xy(table), table["z"]
    by_scipy = [
        RBFInterpolator(np.delete(xy, n, 0), np.delete(z, n), kernel="linear", degree=0)(xy[[n]])[0]
        - z[n]
        for n in range(155)
    ]
    by_gstat = gstat.run_r("result <- krige.cv(z ~ 1, ~x+y, d)", d=table)["residual"]
    for name, errors in (("multiquadric", by_scipy), ("idw", by_gstat)):
        assert rmse[name] == pytest.approx(np.mean(np.square(errors)) ** 0.5)
    assert list(rmse.values()) == sorted(rmse.values()) and next(iter(rmse)) == found["BEST"]
    assert stats.ttest_rel(np.square(by_gstat), np.square(by_scipy)).pvalue < 0.01
    assert (tied["idw"], tied["multiquadric"]) == (0, 1) and "within noise" in found["VERDICT"]
    name = "OUTPUT_ESTIMATE" if found["BEST"] == "disjunctivekriging" else "OUTPUT"
    alone = run(found["BEST"], INPUT=layer, FIELD="z", PIXEL_SIZE=100, **{name: True})
    np.testing.assert_array_equal(Raster(found["OUTPUT_MAP"]).cells, Raster(alone[name]).cells)


@pytest.mark.parametrize(("key", "is_biased"), [("kriging", False), ("idw", True)])
def test_checking_a_map_of_walker_lake(key, is_biased):
    table, layer = gstat.walker(), points(gstat.walker(), "")
    raster = run(key, INPUT=layer, FIELD="z", PIXEL_SIZE=3, EXTENT="0,264,0,300")["OUTPUT"]
    found = run("checkestimate", INPUT=layer, FIELD="z", RASTER=raster, SWATHS=4)
    cells = Raster(raster).table()
    # Where two samples are equally near, either may count.
    nearest = table["z"][cKDTree(data.xy(table)).query(data.xy(cells))[1]]
    numbers = [found[name] for name in ("MAP_MEAN", "DECLUSTERED_MEAN", "SMOOTHING")]
    assert numbers == pytest.approx(
        [cells["z"].mean(), nearest.mean(), cells["z"].var() / nearest.var()], 1e-2
    )
    strips = [
        cells["z"][cells[axis] // size == n].mean()
        for axis, size in (("x", 66), ("y", 75))
        for n in range(4)
    ]
    assert column(found["OUTPUT"], "map") == pytest.approx(strips)
    assert ("far from the declustered" in found.warnings) == is_biased


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"SCHEME": 1, "FOLDS": 1}, "Use 2 to 155"),
        ({"SCHEME": 2, "BLOCK_SIZE": 1e6}, "Lower BLOCK_SIZE"),
        ({"RADIUS": 1}, "Raise RADIUS"),
    ],
)
def test_bad_settings(settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        validate(METHOD=6, **settings)
