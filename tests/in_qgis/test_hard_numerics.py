import numpy as np
import pytest
from qgis.core import QgsProcessingException

from jazida.core.automatic.choice import Choice
from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import Raster, placed, points, predict, run

ESTIMATORS = ["kriging", "multiquadric", "idw", "disjunctivekriging"]


def mapped(key, table, **settings):
    return run(
        key,
        INPUT=points(placed(table)),
        FIELD="z",
        **{"PIXEL_SIZE": 20, "OUTPUT": True, **settings},
    )


@pytest.mark.parametrize("most", [0, 24])
@pytest.mark.parametrize(
    ("key", "settings"),
    [
        ("kriging", {"VARIOGRAM": "gaussian(1, 600)"}),
        ("kriging", {"VARIOGRAM": "gaussian(1, 600)", "METHOD": 2}),
        ("disjunctivekriging", {"VARIOGRAM": "gaussian(1, 600)", "OUTPUT_ESTIMATE": True}),
        ("multiquadric", {"SMOOTHING": 1e7}),
        ("multiquadric", {"SMOOTHING": 1e7, "CONSTANT": False}),
    ],
)
def test_too_smooth_a_kernel_is_regularised_and_says_so(key, settings, most):
    table = data.smooth_table(150, kind="clustered")
    table["x"][1], table["y"][1] = table["x"][0] + 0.01, table["y"][0]
    found = mapped(key, table, MAX_POINTS=most, OUTPUT_VARIANCE=True, **settings)
    estimate = Raster(found.get("OUTPUT_ESTIMATE", found["OUTPUT"]))
    variance = Raster(found["OUTPUT_VARIANCE"])
    assert "regularised with a nugget" in found.warnings
    assert ("lower SMOOTHING" in found.warnings) == (key == "multiquadric")
    assert ("give a model with a nugget" in found.warnings) == (key != "multiquadric")
    np.testing.assert_array_equal(
        np.isnan(estimate.cells), np.isnan(Raster(mapped("idw", table)["OUTPUT"]).cells)
    )
    cells = estimate.table()
    errors = (
        cells["z"]
        - 5
        - np.sin((cells["x"] - 500_000) / 150)
        - np.cos((cells["y"] - 7_400_000) / 200)
    )
    assert np.abs(errors).max() < np.ptp(table["z"]) / 2
    assert errors.var() < 0.2  # the surface's own variance is 1
    assert np.nanmin(variance.cells) >= 0


def test_a_harmless_gaussian_model_is_left_alone():
    table, targets = data.smooth_table(49, kind="gridded"), data.smooth_table(30, 1)
    ours = predict("kriging", table, targets, VARIOGRAM="gaussian(1, 250)")
    np.testing.assert_allclose(
        ours, gstat.krige(table, targets, parse_model("gaussian(1, 250)")), rtol=1e-6
    )


@pytest.mark.parametrize("value", [0, 7.5])
@pytest.mark.parametrize("key", ESTIMATORS)
def test_a_constant_field_gives_a_constant_map(key, value):
    name = "OUTPUT_ESTIMATE" if key == "disjunctivekriging" else "OUTPUT"
    found = mapped(
        key,
        {**data.smooth_table(), "z": np.full(60, float(value))},
        **{name: True},
        OUTPUT_VARIANCE=True,
    )
    assert set(Raster(found[name]).table()["z"]) == {value}
    assert Raster(found["OUTPUT_VARIANCE"]).table()["z"].max() < 1e-20


@pytest.mark.parametrize("key", ESTIMATORS)
def test_five_samples_give_a_map_and_a_warning(key):
    found = mapped(key, data.YAMAMOTO, PIXEL_SIZE=5)
    low, high = (0, 1) if key == "disjunctivekriging" else (3, 5.5)
    cells = Raster(found["OUTPUT"]).table()["z"]
    assert len(cells) > 500 and low <= cells.min() < cells.max() <= high
    assert "only 5 samples" in found.warnings


@pytest.mark.parametrize("slope", [0, 0.7])
@pytest.mark.parametrize("key", ESTIMATORS)
def test_samples_on_a_line_need_a_buffer(key, slope):
    table = data.smooth_table(30)
    table["y"] = slope * table["x"]
    with pytest.raises(QgsProcessingException, match=r"on a line.*BUFFER"):
        mapped(key, table)
    assert len(Raster(mapped(key, table, BUFFER=50)["OUTPUT"]).table()["z"]) > 200


@pytest.mark.parametrize("method", [0, 1, 2])
def test_mostly_zeros_and_cutoffs_outside_the_data(method):
    table = data.smooth_table(200)
    table["z"] = np.maximum(table["z"] - 6, 0)
    assert (table["z"] == 0).mean() > 0.8
    found = mapped("disjunctivekriging", table, CUTOFFS="-1; 0; 0.001; 99", METHOD=method)
    raster = Raster(found["OUTPUT"])
    below, zero, some, above = raster.bands[:, np.isfinite(raster.cells)]
    assert (set(below), set(zero), set(above)) == ({1}, {1}, {0})
    cells = raster.table()
    truth = np.sin((cells["x"] - 500_000) / 150) + np.cos((cells["y"] - 7_400_000) / 200)
    assert some[truth > 1.5].mean() > 0.7 and some[truth < 0].mean() < 0.05
    assert "No sample reaches the cutoff 99" in found.warnings
    assert "Every sample reaches the cutoff -1" in found.warnings


def test_negative_estimates_are_warned_of_and_can_be_bounded():
    table = data.smooth_table(100)
    table["z"] = np.maximum(table["z"] - 5.5, 0)
    free, bounded = (
        mapped("kriging", table, VARIOGRAM="spherical(0.1, 500)", MIN_VALUE=low)
        for low in (None, 0)
    )
    cells = Raster(free["OUTPUT"]).cells
    assert "Set MIN_VALUE to 0" in free.warnings and not bounded.warnings
    np.testing.assert_array_equal(Raster(bounded["OUTPUT"]).cells, np.maximum(cells, 0))
    assert f"MAX_VALUE: {(cells < 0).sum()}." in bounded.log
    with pytest.raises(QgsProcessingException, match="above 0"):
        mapped("kriging", table, TRANSFORM=1)


@pytest.mark.parametrize("settings", [{}, {"METHOD": 1, "MEAN": 0}])
def test_lognormal_kriging_is_unbiased(settings):
    """The mean of exp(λᵀY + k) is known exactly, and must be the variable's, exp(sill / 2)."""
    table, targets = data.smooth_table(12), data.smooth_table(5, 1)
    text = "nugget(0.2) + exponential(0.8, 500)"

    def logarithms(y):
        given = {"VARIOGRAM": text, "TRANSFORM": 1, **settings}
        return np.log(predict("kriging", {**table, "z": np.exp(y)}, targets, **given)[0])

    constant = logarithms(np.zeros(12))
    weights = np.array([logarithms(unit) - constant for unit in np.eye(12)])
    steps = data.xy(table)[:, None] - data.xy(table)
    matrix = 0.8 * np.exp(-3 * np.linalg.norm(steps, axis=2) / 500) + 0.2 * np.eye(12)
    np.testing.assert_allclose(constant + (weights * (matrix @ weights)).sum(axis=0) / 2, 0.5)


def test_the_automatic_map_is_regularised_without_advice_on_settings_that_it_lacks():
    table = data.smooth_table(60, kind="clustered")
    table["x"][1], table["y"][1] = table["x"][0] + 0.01, table["y"][0]
    warnings = mapped(
        "automatic", table, CHOICE=str(Choice(parse_model("gaussian(1, 600)")))
    ).warnings
    assert "regularised with a nugget" in warnings
    assert "SMOOTHING" not in warnings and "give a model" not in warnings


def test_a_smooth_trend_beyond_the_hull_is_no_reason_to_regularise():
    """Samples along a diagonal, with values that rise across it."""
    random = np.random.default_rng(0)
    along, across = random.uniform(0, 1000, 100), random.uniform(-50, 50, 100)
    table = {"x": along + across, "y": along - across, "z": across + random.normal(0, 1, 100)}
    assert (
        "regularised"
        not in mapped("kriging", table, VARIOGRAM="nugget(1) + gaussian(1e6, 9000)").warnings
    )
