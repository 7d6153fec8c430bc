"""The automatic map, against simulated truths."""

from functools import cache

import numpy as np
import pytest

from jazida import api
from support import data
from support.log import Recorder

INTERVAL = api.Automatic(quantiles=[0.05, 0.95])


@cache
def field(count=1800, seed=0):
    random = np.random.default_rng(seed)
    points = data.layout("uniform", count, random)
    return points, data.gaussian_field(points, lambda d: np.exp(-d / 120), random, 0.05)


def cover_by_thirds(found, truth):
    within = (found["quantile_1"] <= truth) & (truth <= found["quantile_2"])
    return [within[each].mean() for each in np.array_split(np.argsort(found["estimate"]), 3)]


@pytest.mark.parametrize(("sign", "tail"), [(1, "long high tail"), (-1, "long low tail")])
def test_skewed_values_get_intervals_that_hold_in_every_third(sign, tail):
    (points, scores), log = field(), Recorder()
    truth = sign * np.exp(1.3 * scores)
    dataset = api.Dataset(points[:300], truth[:300])
    found = api.fit(dataset, INTERVAL, feedback=log).predict(points[300:])
    kriged = api.fit(dataset, api.Kriging(quantiles=[0.05, 0.95])).predict(points[300:])
    assert cover_by_thirds(found, truth[300:]) == pytest.approx([0.9] * 3, abs=0.05)
    assert min(cover_by_thirds(kriged, truth[300:])) < 0.85
    assert min((sign * found[name]).min() for name in ("quantile_1", "quantile_2")) >= 0
    assert tail in log.log and not log.warnings


def test_the_variance_follows_the_local_variability():
    points, random = field()[0][:500], np.random.default_rng(0)
    values = random.normal(0, np.where(points[:, 0] < 500, 1, 4))
    found = api.fit(api.Dataset(points, values)).predict(field()[0][500:])
    errors, x = np.sqrt(found["variance"]), field()[0][500:, 0]
    assert (errors[x < 350].mean(), errors[x > 650].mean()) == pytest.approx((1, 4), rel=0.25)


@pytest.mark.parametrize("count", [150, 1200])
def test_units_row_order_and_threads_change_nothing_and_the_choice_repeats_it(count):
    points, values = field()[0][:count], np.exp(field()[1][:count])
    targets, order = field()[0][-50:], np.random.default_rng(0).permutation(count)
    fitted = api.fit(api.Dataset(points, values), INTERVAL, workers=api.Workers(1))
    found = fitted.predict(targets)
    other = api.Dataset(points[order] * 3.28 + 4e6, values[order] * 1e-6)
    moved = api.fit(other, INTERVAL, workers=api.Workers(3)).predict(targets * 3.28 + 4e6)
    log, again = Recorder(), api.Automatic(quantiles=[0.05, 0.95], choice=fitted.choice)
    repeated = api.fit(api.Dataset(points, values), again, feedback=log).predict(targets)
    for name, each in found.items():
        np.testing.assert_allclose(
            moved[name] / (1e-12 if name == "variance" else 1e-6), each, 1e-4
        )
        np.testing.assert_array_equal(repeated[name], each)
    assert "fits nothing" in log.log


def test_it_follows_the_covariates_that_help_and_others_do_no_harm():
    (points, scores), random, log = field(), np.random.default_rng(1), Recorder()
    covariates = random.normal(size=(len(points), 4))
    covariates[:, 3], covariates[:100, 2] = 7, np.nan
    truth = scores + 2 * covariates[:, 1]
    dataset = api.Dataset(points[:200], truth[:200], covariates=covariates[:200])
    fitted = api.fit(dataset, feedback=log)
    found = fitted.predict(points[200:], covariates=covariates[200:])["estimate"]
    assert "covariates=2;" in fitted.choice and (found - truth[200:]).std() < 0.7
    assert 'follows "covariate_2"' in log.log and 'not follow "covariate_1"' in log.log
    assert '"covariate_3" was not tried' in log.warnings

    useless = api.fit(api.Dataset(points[:200], scores[:200], covariates=covariates[:200]))
    alone = api.fit(api.Dataset(points[:200], scores[:200]))
    np.testing.assert_array_equal(
        *(each.predict(points[200:])["estimate"] for each in (useless, alone))
    )
    with pytest.raises(api.InputError, match="follows covariate number 2"):
        api.fit(alone.data, api.Automatic(choice=fitted.choice))


def test_a_strong_trend_is_mostly_noticed_and_followed_beyond_the_samples():
    fits = []
    for points in field()[0][:300].reshape(5, 60, 2):
        values = points @ [0.03, 0.01] + np.random.default_rng(len(fits)).normal(size=60) - 20
        fits.append(api.fit(api.Dataset(points, values), INTERVAL))
    following = [each for each in fits if "trend=1" in each.choice]
    assert len(following) >= 3
    for fitted in following:
        # The plane is 18 just beyond the samples, and 30 far out, where it is held back a little.
        found = fitted.predict([[1100, 500], [1500, 500]])
        assert found["estimate"][0] == pytest.approx(18, abs=1)
        assert (fitted.data.values.max() + 30) / 2 < found["estimate"][1] < 32
        assert found["quantile_1"][1] < 30 < found["quantile_2"][1]


def test_dry_days_give_a_sound_chance_of_rain():
    (points, scores), log = field(), Recorder()
    rain = 8 * np.maximum(scores - np.median(scores), 0) ** 1.5
    method = api.Automatic([0, 3], [0.05, 0.5])
    found = api.fit(api.Dataset(points[:400], rain[:400]), method, feedback=log).predict(
        points[400:]
    )
    chance, is_wet = found["prob_1"], rain[400:] > 0
    for some in np.array_split(np.argsort(chance), 5):
        assert chance[some].mean() == pytest.approx(is_wet[some].mean(), abs=0.08)
    assert chance.min() < 0.05 and chance.max() > 0.95 and (found["prob_2"] <= chance).all()
    assert ((found["quantile_2"] == 0) == (chance <= 0.5)).all() and found["estimate"].min() >= 0
    assert found["estimate"].mean() == pytest.approx(rain[400:].mean(), rel=0.12)
    assert "the chance of exceeding it" in log.log


@pytest.mark.parametrize("count", [200, 1500])
def test_no_output_has_a_step_not_even_at_a_sample(count):
    points, scores = (each[:count] for each in field())
    noisy = np.exp(scores + np.random.default_rng(0).normal(0, 0.5, count))
    fitted = api.fit(api.Dataset(points, noisy), api.Automatic(1, 0.9))
    centre = points[np.argmin(((points - 500) ** 2).sum(axis=1))]

    def largest_steps(spacing):
        line = centre + np.outer(np.arange(-round(40 / spacing), round(40 / spacing)), [spacing, 0])
        return np.abs(np.diff(list(fitted.predict(line).values()))).max(axis=1)

    # A slope gives steps that shrink with the spacing, and a jump doesn't.
    assert (largest_steps(0.004) < 0.25 * largest_steps(0.04)).all()


def test_leaving_one_out_hides_its_value_from_its_own_uncertainty():
    points, values = (each[:200].copy() for each in field())
    method = api.Automatic(choice="model=nugget(0.05) + exponential(0.95, 360)")
    before = api.fit(api.Dataset(points, values), method).cross_validate().columns()
    values[7] += 4
    after = api.fit(api.Dataset(points, values), method).cross_validate().columns()
    # Every variance grows, through the size and the shape of all the errors. Its own grows no more.
    growth = after["variance"] / before["variance"]
    assert (
        growth[7] == pytest.approx(np.median(growth), rel=0.15) and growth.max() > 1.3 * growth[7]
    )


def test_the_verdict_grades_the_map_and_names_a_mistake():
    points, scores = (each[:250] for each in field())
    smooth = 20 + np.sin(points[:, 0] / 150) + np.cos(points[:, 1] / 200)
    noise = np.random.default_rng(0).normal(size=250)
    assert "a strong map" in api.fit(api.Dataset(points, smooth + noise / 20)).verdict
    assert "no better than the mean" in api.fit(api.Dataset(points, noise)).verdict
    assert "mistakes" not in api.fit(api.Dataset(points, scores)).verdict
    mistyped = np.r_[200, 20 + scores[1:]]
    for method in api.Automatic(), api.Kriging():
        verdict = api.fit(api.Dataset(points, mistyped), method).verdict
        assert f"first: 200 at ({points[0, 0]:.9g}, {points[0, 1]:.9g})" in verdict
    too_sure = api.fit(api.Dataset(points, scores), api.Kriging("exponential(0.1, 360)"))
    assert "They are too narrow" in too_sure.verdict


@pytest.mark.parametrize("count", [3, 4, 10, 25])
@pytest.mark.parametrize("kind", ["plain", "constant", "two values", "on a line", "a plane"])
def test_few_or_odd_samples_still_give_a_forecast(count, kind):
    points, values = (each[:count].copy() for each in field())
    values = {
        "constant": np.full(count, 3.5),
        "two values": 1.0 * (np.arange(count) == 1),
        "a plane": points @ [1, 2],
    }.get(kind, values)
    points[:, 1] *= kind != "on a line"
    fitted = api.fit(api.Dataset(points, values), api.Automatic(0.5, [0.05, 0.95]))
    found = fitted.predict(np.vstack([points, points + 9]))
    assert np.isfinite(list(found.values())).all() and fitted.verdict
    assert (found["quantile_1"] <= found["quantile_2"]).all()
    assert kind != "constant" or (found["estimate"] == 3.5).all()


def test_limits_shape_the_whole_forecast_and_blocks_are_refused(tmp_path):
    points, scores = (each[:100] for each in field())
    shares = np.clip(80 + 15 * scores, 0, 100)
    fitted = api.fit(api.Dataset(points, shares), api.Automatic(100.1, 0.999), max_value=100)
    found = fitted.predict(points + 5)
    assert found["quantile_1"].max() == 100 and not found["prob_1"].any()
    with pytest.raises(api.InputError, match="use Kriging or Simulation"):
        fitted.write(tmp_path / "blocks.tif", block=3)


def test_disjunctive_kriging_of_dense_smooth_data_points_to_the_better_method():
    points = field()[0]
    truth = np.sin(points[:, 0] / 200) + np.cos(points[:, 1] / 250)
    scores = {}
    for kind in api.DisjunctiveKriging, api.ConditionalExpectation:
        log = Recorder()
        fitted = api.fit(api.Dataset(points[:300], truth[:300]), kind(cutoffs=0), feedback=log)
        chances = fitted.predict(points[300:], outputs="probability")["prob_1"]
        scores["blurs" in log.warnings] = np.mean((chances - (truth[300:] >= 0)) ** 2)
    assert scores[False] < 0.8 * scores[True]
