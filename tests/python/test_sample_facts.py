"""What is known of each sample: its own error, that it is only a bound, or that it is suspect."""

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import cdist

from jazida import api
from support import gstat, surveys
from support.log import Recorder
from support.surveys import dataset

MODEL = "exponential(4, 600)"
RANDOM = np.random.default_rng(0)
POINTS, CELLS = RANDOM.uniform(0, 1000, (60, 2)), RANDOM.uniform(100, 900, (400, 2))
FIELD = surveys.FIELDS["rough"](0)


def covariance(first, second):
    return 4 * np.exp(-cdist(first, second) / 200)


def simple_kriging(points, values, errors, cells, mean=10):
    weights = np.linalg.solve(
        covariance(points, points) + np.diag(errors**2), covariance(points, cells)
    )
    return mean + (values - mean) @ weights


def rmse(given, truth, method=None, **settings):
    found = api.fit(given, method, feedback=Recorder(), **settings).predict(CELLS)["estimate"]
    return np.sqrt(np.mean((found - truth(CELLS)) ** 2))


@pytest.mark.parametrize(
    ("method", "formula", "options"),
    [
        (api.Kriging(MODEL), "z ~ 1", ""),
        (api.Kriging(MODEL, mean=10), "z ~ 1", "beta=10,"),
        (api.Kriging(MODEL, drift=api.Drift(1)), "z ~ x + y", ""),
    ],
)
@pytest.mark.parametrize("most", [0, 12])
def test_kriging_with_errors_agrees_with_gstat(method, formula, options, most):
    errors, values = np.random.default_rng(1).uniform(0.1, 2, 60), FIELD(POINTS)
    table = {"x": POINTS[:, 0], "y": POINTS[:, 1], "z": values, "error": errors}
    options += f"weights=1 / samples$error^2, nmax={most or 'Inf'}"
    expected = gstat.krige(table, dict(zip("xy", CELLS.T)), method.model, formula, options)
    given = dataset(POINTS, values, errors=errors)
    found = api.fit(given, method, neighbourhood=api.Neighbourhood(most)).predict(CELLS)
    np.testing.assert_allclose([found["estimate"], found["variance"]], expected, 1e-5)


def test_the_automatic_map_with_errors_comes_close_to_the_true_model():
    ours, best, without = [], [], []
    for seed in range(4):
        random, truth = np.random.default_rng(seed), surveys.FIELDS["rough"](seed)
        points, errors = random.uniform(0, 1000, (240, 2)), np.repeat([0.05, 3], [60, 180])
        values = truth(points) + errors * random.normal(size=240)
        ours.append(rmse(dataset(points, values, errors=errors), truth))
        without.append(rmse(dataset(points, values), truth))
        best.append(
            np.sqrt(np.mean((simple_kriging(points, values, errors, CELLS) - truth(CELLS)) ** 2))
        )
    assert np.mean(ours) < 1.08 * np.mean(best) < np.mean(without)


def test_rows_at_one_place_are_averaged_by_their_precision():
    points, errors = np.r_[POINTS[:1], POINTS], np.r_[1.0, 2.0, np.ones(59)]
    samples = dataset(points, np.r_[10, 20, FIELD(POINTS[1:])], errors=errors).samples
    merged = np.flatnonzero(samples.errors != 1).item()
    assert samples.values[merged] == pytest.approx((10 / 1 + 20 / 4) / (1 + 1 / 4))
    assert samples.errors[merged] == pytest.approx((1 + 1 / 4) ** -0.5)


@pytest.mark.parametrize("bad", [-1, np.inf])
def test_an_impossible_error_is_refused(bad):
    with pytest.raises(api.InputError, match="negative or infinite"):
        dataset(POINTS, FIELD(POINTS), errors=np.r_[bad, np.ones(59)])


@pytest.mark.parametrize(("sign", "limit"), [("<", 9.0), (">", 11.5)])
def test_one_bound_gives_the_mean_of_a_gaussian_that_is_cut_off(sign, limit):
    values, others = FIELD(POINTS), POINTS[1:]
    weights = np.linalg.solve(covariance(others, others), covariance(others, POINTS[:1]))[:, 0]
    mean = 10 + (values[1:] - 10) @ weights
    deviation = np.sqrt(4 - weights @ covariance(others, POINTS[:1])[:, 0])
    ends = (
        (-np.inf, (limit - mean) / deviation)
        if sign == "<"
        else ((limit - mean) / deviation, np.inf)
    )
    expected = stats.truncnorm(*ends, mean, deviation)
    given = dataset(POINTS, [f"{sign}{limit}", *map(float, values[1:])], below_limit="bound")
    found = api.fit(given, api.Kriging(MODEL, mean=10), feedback=Recorder()).predict(
        POINTS[:1] + 1e-3
    )
    assert found["estimate"][0] == pytest.approx(expected.mean(), abs=0.01)
    assert found["variance"][0] == pytest.approx(expected.var(), rel=0.02)


@pytest.mark.parametrize("method", [api.Automatic(), api.Kriging(), api.Kriging(lognormal=True)])
@pytest.mark.parametrize("sign", "<>")
def test_bounds_give_a_better_map_than_their_limits(method, sign):
    errors = []
    for seed in range(3):
        truth = surveys.FIELDS["smooth"](seed)
        points = np.random.default_rng(seed).uniform(0, 1000, (120, 2))
        values = truth(points)
        limit = np.quantile(values, 0.4 if sign == "<" else 0.6)
        is_bound = values < limit if sign == "<" else values > limit
        results = [
            f"{sign}{limit:.5f}" if bound else f"{v:.5f}" for v, bound in zip(values, is_bound)
        ]
        errors.append(
            [
                rmse(dataset(points, results, below_limit=rule), truth, method)
                for rule in ("bound", "limit")
            ]
        )
    as_bounds, as_limits = np.mean(errors, axis=0)
    assert as_bounds < 0.85 * as_limits


def test_a_method_that_takes_neither_says_so():
    given = dataset(POINTS, ["<5", *FIELD(POINTS[1:])], errors=np.ones(60), below_limit="bound")
    api.fit(given, api.InverseDistance(), feedback=(log := Recorder()))
    assert "`errors` is not used" in log.warnings and "takes no bounds" in log.warnings


def test_a_plume_is_recognised_and_its_median_passes_through_the_wells():
    wells = np.random.default_rng(3).uniform(0, 1000, (30, 2))
    values = np.maximum(2e4 * np.exp(-np.sum(((wells - 500) / [220, 110]) ** 2, axis=1)), 5)
    given = dataset(wells, values)
    verdict = api.fit(given, feedback=Recorder()).verdict
    assert "a factor of" in verdict and "set `statistic` to the median" in verdict
    method = api.Automatic(statistic="median", honour_samples=True, quantiles=[0.5])
    fitted = api.fit(given, method, feedback=Recorder())
    np.testing.assert_allclose(fitted.predict(wells)["estimate"], values, rtol=0.01)
    between = fitted.predict(CELLS)
    np.testing.assert_allclose(between["estimate"], between["quantile_1"])
    assert "set `statistic`" not in fitted.verdict


@pytest.mark.parametrize("method", [api.Automatic(), api.Kriging(), api.InverseDistance()])
def test_a_broken_sensor_is_kept_unless_told_and_then_the_map_is_the_clean_one(method):
    truth = surveys.FIELDS["smooth"](1)
    values = np.r_[truth(POINTS[:7]), 3000, truth(POINTS[8:])]
    kept = api.fit(dataset(POINTS, values), method, feedback=(log := Recorder()))
    assert (
        len(kept.data) == 60 and kept.suspects["row"].tolist() == [7] and "3000 at" in log.warnings
    )
    clean = rmse(dataset(np.delete(POINTS, 7, 0), np.delete(values, 7)), truth, method)
    assert rmse(dataset(POINTS, values), truth, method, outliers="leave_out") == pytest.approx(
        clean
    )


@pytest.mark.parametrize(("result", "rows"), [("<1", [5]), (">500", [5]), ("<500", []), (">1", [])])
def test_a_bound_is_suspect_if_its_neighbours_lie_on_the_wrong_side(result, rows):
    results = [*(40 + surveys.FIELDS["smooth"](0)(POINTS))]
    results[5] = result
    fitted = api.fit(dataset(POINTS, results, below_limit="bound"), feedback=Recorder())
    assert fitted.suspects["row"].tolist() == rows


@pytest.mark.parametrize("factor", [0, 0.1, 10])
def test_a_reading_that_its_repeats_contradict_is_named_and_left_out_alone(factor):
    points = np.repeat(POINTS, 4, axis=0)
    values = 10 + surveys.FIELDS["smooth"](0)(points) + np.random.default_rng(0).normal(0, 0.3, 240)
    values[141] *= factor
    method = api.Nearest()
    fitted = api.fit(dataset(points, values), method, outliers="leave_out", feedback=Recorder())
    assert fitted.suspects["row"].tolist() == [141] and fitted.suspects["observed"] == values[141]
    assert fitted.predict(points[[141]])["estimate"] == pytest.approx(
        values[[140, 142, 143]].mean()
    )


def test_a_sample_is_not_suspect_for_what_its_own_error_explains():
    values = surveys.FIELDS["smooth"](0)(POINTS) + 40 * (np.arange(60) == 5)
    for error, rows in (40, []), (0.3, [5]):
        given = dataset(POINTS, values, errors=np.where(np.arange(60) == 5, error, 0.3))
        assert api.fit(given, feedback=Recorder()).suspects["row"].tolist() == rows


@pytest.mark.parametrize("method", [api.Automatic, api.Kriging])
def test_intervals_hold_where_half_of_the_samples_are_bounds(method):
    covers = []
    for seed in range(5):
        truth = surveys.FIELDS["rough"](seed)
        points = np.random.default_rng(seed).uniform(0, 1000, (120, 2))
        limit = np.median(truth(points))
        results = [f">{limit}" if each > limit else each for each in truth(points)]
        given = dataset(points, results, below_limit="bound")
        found = api.fit(given, method(quantiles=[0.05, 0.95]), feedback=Recorder()).predict(CELLS)
        covers.append(
            np.mean((found["quantile_1"] < truth(CELLS)) & (truth(CELLS) < found["quantile_2"]))
        )
    assert 0.84 <= np.median(covers) <= 0.96
