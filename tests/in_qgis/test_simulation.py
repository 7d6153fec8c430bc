import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import stats

from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import UTM, Raster, column, points, run

MODEL = "nugget(0.1) + spherical(0.9, 300)"


def simulate(table, **settings):
    return run("simulation", INPUT=points(table, ""), FIELD="z", **{"VARIOGRAM": MODEL, **settings})


@pytest.mark.parametrize("most", [0, 16])
def test_realisations_honour_the_data_and_spread_as_simple_kriging_says(most):
    table, places = data.smooth_table(200), data.smooth_table(60, 1)
    table |= {"z": stats.norm.ppf((stats.rankdata(table["z"]) - 0.5) / 200), "w": np.ones(200)}
    near = {"x": np.r_[places["x"], table["x"][:5]], "y": np.r_[places["y"], table["y"][:5]]}
    given = {
        "TARGETS": points(near, ""),
        "REALISATIONS": 1000,
        "WEIGHT_FIELD": "w",
        "MAX_POINTS": most,
    }
    found = simulate(table, **given)["PREDICTIONS"]
    mean, variance = gstat.krige(
        table, places, parse_model(MODEL), options=f"beta=0, nmax={most or 999}"
    )
    assert np.abs((column(found, "estimate")[:60] - mean) / np.sqrt(variance / 1000)).max() < 4
    assert np.mean(column(found, "variance")[:60] / variance) == pytest.approx(1, abs=0.05)
    assert column(found, "sim_1000")[60:].tolist() == table["z"][:5].tolist()


@pytest.mark.parametrize("conditional", [True, False])
def test_walker_lake_gets_its_true_histogram_and_the_models_variogram(conditional):
    given = {"EXTENT": "0,260,0,300", "PIXEL_SIZE": 4, "CLIP": 1, "REALISATIONS": 40}
    found = simulate(gstat.walker(), CONDITIONAL=conditional, VARIOGRAM="", **given)
    bands, levels = Raster(found["OUTPUT"]).bands, [0.1, 0.25, 0.5, 0.75, 0.9]
    truth = np.quantile(gstat.walker_truth()["z"], levels)
    assert np.quantile(bands, levels) == pytest.approx(truth, abs=40)
    scores = stats.norm.ppf((stats.rankdata(bands) - 0.5) / bands.size).reshape(bands.shape)
    gamma = [np.mean((scores[..., n:] - scores[..., :-n]) ** 2) / 2 for n in (1, 3, 8)]
    model = parse_model(found["VARIOGRAM"])
    assert gamma == pytest.approx(model.along(np.array([4, 12, 32.0]), 90), rel=0.12)


def test_mostly_zeros_keep_their_share():
    table = data.smooth_table(300)
    table["z"] = np.maximum(table["z"] - 5.7, 0)
    bands = Raster(simulate(table, PIXEL_SIZE=20, VARIOGRAM="")["OUTPUT"]).bands
    assert np.mean(bands[np.isfinite(bands)] == 0) == pytest.approx(
        np.mean(table["z"] == 0), abs=0.04
    )


def test_the_seed_alone_decides_whatever_the_threads_windows_or_count():
    def first_two(**settings):
        given = {
            "EXTENT": "0,1000,0,1000",
            "PIXEL_SIZE": 7,
            "REALISATIONS": 2,
            "CLIP": 1,
            **settings,
        }
        return Raster(simulate(data.smooth_table(), **given)["OUTPUT"]).bands[:2]

    whole = first_two(THREADS=1)
    np.testing.assert_array_equal(first_two(THREADS=3), whole)
    part = first_two(EXTENT="350,560,790,930", REALISATIONS=300)
    np.testing.assert_allclose(part, whole[:, 10:30, 50:80], atol=1e-4)
    assert np.abs(first_two(SEED=2) - whole).mean() > 0.1


def test_a_field_without_samples_and_its_summaries():
    outputs = ["OUTPUT", "OUTPUT_MEAN", "OUTPUT_VARIANCE", "OUTPUT_QUANTILES", "OUTPUT_PROBABILITY"]
    given = {
        "EXTENT": f"500000,502000,7400000,7401000 [{UTM}]",
        "PIXEL_SIZE": 50,
        "REALISATIONS": 50,
    }
    given |= {"VARIOGRAM": "exponential(4, 100)", "MEAN": 10, "CUTOFFS": "12", "QUANTILES": "0.2"}
    found = run("simulation", **given, **dict.fromkeys(outputs, True))
    bands, *summaries = (Raster(found[name]).bands for name in outputs)
    assert bands.shape == (50, 20, 40) and (bands.mean(), bands.var()) == pytest.approx(
        (10, 4), abs=0.15
    )
    expected = (
        bands.mean(0),
        bands.var(0, ddof=1),
        np.quantile(bands, 0.2, 0),
        (bands >= 12).mean(0),
    )
    np.testing.assert_allclose(np.concatenate(summaries), expected, rtol=1e-4)
    assert "23S" in Raster(found["OUTPUT"]).dataset.GetProjection()


@pytest.mark.parametrize(
    ("settings", "message"),
    [({"VARIOGRAM": "linear(1)"}, "with a sill"), ({"REALISATIONS": 0}, "Use 1 to 2000")],
)
def test_bad_settings(settings, message):
    with pytest.raises(QgsProcessingException, match=message):
        simulate(data.smooth_table(), **settings)
