"""Published tables, gstat and SciPy, reached through `processing.run`."""

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist

from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import Raster, column, points, predict, run

LANA_LINE = {"x": np.full(8, 217000.0), "y": np.arange(7436300, 7437001, 100.0)}
NESTED = "nugget(0.05) + spherical(0.4, 1100, minor=500, azimuth=35) + exponential(0.2, 400)"


def meuse_targets():
    return data.rows(gstat.meuse_grid(), slice(0, None, 17))


@pytest.mark.parametrize(
    ("key", "settings", "printed"),
    [
        (
            "kriging",
            {"VARIOGRAM": f"exponential(0.0448, {3 / 0.0067})"},
            [64, 53, 37, 32, 31, 42, 62, 57],
        ),
        ("multiquadric", {"CONSTANT": False}, [66, 54, 37, 30, 29, 42, 62, 57]),
    ],
)
def test_lanas_rows_for_cerquilho(key, settings, printed):
    estimate, _ = predict(key, data.cerquilho(), LANA_LINE, **settings)
    assert (100 * estimate).round().tolist() == printed


def test_the_hull_of_cerquilho():
    assert run("hull", INPUT=points(data.cerquilho()))["AREA"] == pytest.approx(2_213_680, abs=1)


@pytest.mark.parametrize(("block", "printed"), [(1, [4.667, 0.620]), (2, [4.609, 0.649])])
def test_yamamotos_point_and_block(block, printed):
    grid = {"EXTENT": "50,150,50,150", "PIXEL_SIZE": 100, "BLOCK": block}
    found = run(
        "idw", INPUT=points(data.YAMAMOTO, ""), FIELD="z", OUTPUT=True, OUTPUT_VARIANCE=True, **grid
    )
    cells = [Raster(found[name]).cells.item() for name in ("OUTPUT", "OUTPUT_VARIANCE")]
    assert cells == pytest.approx(printed, abs=5e-4)


@pytest.mark.parametrize(("most", "nmax"), [(0, ""), (20, "nmax=20")])
@pytest.mark.parametrize(
    "text",
    [
        "nugget(0.05) + spherical(0.59, 900)",
        NESTED,
        "nugget(0.1) + gaussian(0.5, 800)",
        "nugget(0.1) + hole(0.5, 700)",
        "linear(0.0005)",
        "nugget(0.02) + power(0.002, 0.8)",
    ],
)
def test_ordinary_kriging_equals_gstat(text, most, nmax):
    ours = predict("kriging", gstat.meuse(), meuse_targets(), VARIOGRAM=text, MAX_POINTS=most)
    theirs = gstat.krige(gstat.meuse(), meuse_targets(), parse_model(text), options=nmax)
    np.testing.assert_allclose(ours, theirs, rtol=1e-6)


@pytest.mark.parametrize(
    ("settings", "formula", "options"),
    [
        ({"METHOD": 1, "MEAN": 5.9}, "z ~ 1", "beta=5.9"),
        ({"METHOD": 1, "MEAN": 5.9, "MAX_POINTS": 12}, "z ~ 1", "beta=5.9, nmax=12"),
        ({"RADIUS": 250, "MIN_POINTS": 4}, "z ~ 1", "maxdist=250, nmin=4"),
        ({"RADIUS": 900, "SECTORS": 4, "MAX_PER_SECTOR": 5}, "z ~ 1", "maxdist=900, omax=5"),
        ({"METHOD": 2}, "z ~ x + y", ""),
        ({"METHOD": 2, "MAX_POINTS": 25}, "z ~ x + y", "nmax=25"),
        ({"METHOD": 2, "DRIFT_DEGREE": 2}, "z ~ x + y + I(x^2) + I(y^2) + I(x*y)", ""),
        (
            {"METHOD": 2, "DRIFT_DEGREE": 2, "MAX_POINTS": 40},
            "z ~ x + y + I(x^2) + I(y^2) + I(x*y)",
            "nmax=40",
        ),
    ],
)
def test_other_krigings_equal_gstat(settings, formula, options):
    def centred(table):  # gstat loses digits on the squares of large coordinates
        return {**table, "x": table["x"] - 180000, "y": table["y"] - 331500}

    ours = predict("kriging", gstat.meuse(), meuse_targets(), VARIOGRAM=NESTED, **settings)
    theirs = gstat.krige(
        centred(gstat.meuse()), centred(meuse_targets()), parse_model(NESTED), formula, options
    )
    np.testing.assert_allclose(ours, theirs, rtol=1e-6)


@pytest.mark.parametrize(("most", "nmax"), [(0, ""), (20, "nmax=20")])
def test_block_kriging_equals_gstat(most, nmax):
    block = f"block=expand.grid(x=c(-30,-10,10,30), y=c(-30,-10,10,30)), {nmax}"
    settings = {"VARIOGRAM": NESTED, "MAX_POINTS": most, "BLOCK": 4, "PIXEL_SIZE": 80}
    ours = predict("kriging", gstat.meuse(), meuse_targets(), **settings)
    theirs = gstat.krige(gstat.meuse(), meuse_targets(), parse_model(NESTED), options=block)
    np.testing.assert_allclose(ours, theirs, rtol=1e-5)


def test_inverse_distance_equals_gstat():
    ours, _ = predict("idw", gstat.meuse(), meuse_targets(), POWER=2.5, MAX_POINTS=10)
    script = "result <- idw(z ~ 1, ~x+y, samples, targets, idp=2.5, nmax=10, debug.level=0)"
    theirs = gstat.run_r(script, samples=gstat.meuse(), targets=meuse_targets())
    np.testing.assert_allclose(ours, theirs["var1.pred"], rtol=1e-6)


@pytest.mark.parametrize("most", [0, 20])
@pytest.mark.parametrize("constant", [True, False])
@pytest.mark.parametrize("b", [0, 400])
@pytest.mark.filterwarnings("ignore:`degree` should not be below")
def test_multiquadric_equals_scipy(b, constant, most):
    table, targets = gstat.meuse(), meuse_targets()
    ours, _ = predict(
        "multiquadric",
        table,
        targets,
        SMOOTHING=b,
        CONSTANT=constant,
        MAX_POINTS=most,
        VARIOGRAM=NESTED,
    )
    kernel = {"kernel": "multiquadric", "epsilon": b**-0.5} if b else {"kernel": "linear"}
    theirs = RBFInterpolator(
        data.xy(table), table["z"], most or None, degree=constant - 1, **kernel
    )
    np.testing.assert_allclose(ours, theirs(data.xy(targets)), rtol=1e-6)


@pytest.mark.parametrize("most", [0, 20])
def test_multiquadric_under_a_linear_variogram_is_kriging(most):
    ours = predict(
        "multiquadric", gstat.meuse(), meuse_targets(), VARIOGRAM="linear(0.001)", MAX_POINTS=most
    )
    theirs = gstat.krige(
        gstat.meuse(), meuse_targets(), parse_model("linear(0.001)"), options=f"nmax={most or 999}"
    )
    np.testing.assert_allclose(ours, theirs, rtol=1e-6)


def test_interpolation_variance_of_kriging_raises_negative_weights():
    table = data.smooth_table(25)
    given = {
        "VARIOGRAM": "spherical(1, 700)",
        "PIXEL_SIZE": 150,
        "OUTPUT_INTERPOLATION_VARIANCE": True,
    }
    found = run(
        "kriging",
        INPUT=points(table, ""),
        FIELD="z",
        OUTPUT_NEGATIVE_WEIGHTS=True,
        OUTPUT_SLOPE=True,
        **given,
    )
    cells = Raster(found["OUTPUT_INTERPOLATION_VARIANCE"]).table()

    def covariance(a, b):
        t = np.minimum(cdist(data.xy(a), data.xy(b)) / 700, 1)
        return 1 - 1.5 * t + 0.5 * t**3

    matrix, c = covariance(table, table), covariance(table, cells)
    bordered = np.block([[matrix, np.ones((25, 1))], [np.ones(25), 0]])
    weights = np.linalg.solve(bordered, np.vstack([c, np.ones(c.shape[1])]))[:25]
    raised = weights - weights.min(axis=0)
    expected = np.average((table["z"][:, None] - table["z"] @ weights) ** 2, 0, raised)
    np.testing.assert_allclose(cells["z"], expected, rtol=1e-5)
    negative, slope = (
        Raster(found[name]).table()["z"] for name in ("OUTPUT_NEGATIVE_WEIGHTS", "OUTPUT_SLOPE")
    )
    np.testing.assert_allclose(negative, np.minimum(weights, 0).sum(axis=0), rtol=1e-5)
    np.testing.assert_allclose(
        slope, (weights * c).sum(0) / (weights * (matrix @ weights)).sum(0), rtol=1e-5
    )


@pytest.mark.parametrize(("method", "margin"), [(0, 1.05), (1, 1.05), (2, 1.15)])
def test_brier_scores_on_walker_lake(method, margin):
    truth, cutoffs = data.rows(gstat.walker_truth(), slice(0, None, 5)), [100, 300, 500, 800]
    given = {"TARGETS": points(truth, ""), "CUTOFFS": "100; 300; 500; 800", "METHOD": method}
    found = run("disjunctivekriging", INPUT=points(gstat.walker(), ""), FIELD="z", **given)[
        "PREDICTIONS"
    ]
    chances = np.array([column(found, f"prob_{n}") for n in (1, 2, 3, 4)])
    brier = ((chances - np.less_equal.outer(cutoffs, truth["z"])) ** 2).mean(axis=1)
    # These scores are not published ones: a plain implementation of our own gave them.
    assert (brier <= margin * np.array([0.129, 0.135, 0.082, 0.022])).all(), brier
    assert np.sqrt(np.mean((column(found, "estimate") - truth["z"]) ** 2)) < margin * 146.2
    assert 0 <= chances.min() < chances.max() <= 1
    assert (np.diff(chances, axis=0) <= 0).all()


def test_a_multiquadric_block_is_the_mean_of_scipys_sub_points():
    table, targets = gstat.meuse(), meuse_targets()
    ours, _ = predict("multiquadric", table, targets, BLOCK=2, PIXEL_SIZE=80, VARIOGRAM=NESTED)
    surface = RBFInterpolator(data.xy(table), table["z"], kernel="linear", degree=0)
    corners = [surface(np.add(data.xy(targets), [x, y])) for x in (-20, 20) for y in (-20, 20)]
    np.testing.assert_allclose(ours, np.mean(corners, axis=0), rtol=1e-6)


def test_the_neighbours_raster_counts_the_samples_within_the_radius():
    given = {"VARIOGRAM": NESTED, "PIXEL_SIZE": 100, "RADIUS": 333.3, "OUTPUT_NEIGHBOURS": True}
    found = run("kriging", INPUT=points(gstat.meuse(), ""), FIELD="z", **given)
    cells = Raster(found["OUTPUT_NEIGHBOURS"]).table()
    within = cdist(data.xy(cells), data.xy(gstat.meuse())) <= 333.3
    np.testing.assert_array_equal(cells["z"], within.sum(axis=1))
