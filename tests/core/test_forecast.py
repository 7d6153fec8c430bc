"""The parts of the automatic map, each against its own mathematics."""

import numpy as np
import pytest
from scipy import stats

from jazida import api
from jazida.core.automatic.box_cox import POWERS, BoxCoxPower, BoxCoxTransform
from jazida.core.automatic.choice import Choice, parse_choice
from jazida.core.automatic.distribution import Distribution, DistributionWithFloor
from jazida.core.automatic.error_shape import ErrorShape
from jazida.core.automatic.floor import Floor, Occurrence
from jazida.core.search.nearby_means import NearbyWeights
from support import data

GAUSSIAN = ErrorShape(np.linspace(-6, 6, 121))
LEVELS = (np.arange(20000) + 0.5) / 20000


@pytest.mark.parametrize("bend", POWERS)
def test_a_warp_is_box_cox_within_the_samples_and_invertible_everywhere(bend):
    values = np.random.default_rng(1).lognormal(size=50) - 7
    warp = BoxCoxTransform.of(values, bend)
    inside = values.max() - values if bend.low_tail else values - values.min()
    expected = stats.boxcox(inside + np.quantile(inside[inside > 0], 0.1), bend.power)
    assert abs(np.corrcoef(expected, warp.forward(values))[0, 1]) == pytest.approx(1, abs=1e-12)
    anywhere = np.linspace(-100, 100, 999)
    assert (np.diff(warp.forward(anywhere)) > 0).all()
    np.testing.assert_allclose(warp.backward(warp.forward(anywhere)), anywhere, atol=1e-9)
    slopes = (warp.forward(values + 1e-7) - warp.forward(values - 1e-7)) / 2e-7
    np.testing.assert_allclose(np.exp(warp.log_slope(values)) / warp.span, slopes, 1e-5)


def test_a_gaussian_error_of_logarithms_is_lognormal():
    warp = BoxCoxTransform(BoxCoxPower(0.0), 1e-6, 1e6, 1e-12)  # whose origin is 0
    centre, upper = warp.forward(np.exp([[1.0], [1.5]]))
    found = Distribution(warp, GAUSSIAN, (0, np.inf), centre, upper - centre)
    expected = stats.lognorm(0.5, scale=np.e)
    np.testing.assert_allclose(np.ravel(found.moments()), expected.stats(), 2e-3)
    np.testing.assert_allclose(found.quantiles([0.05, 0.9]).ravel(), expected.ppf([0.05, 0.9]))
    np.testing.assert_allclose(found.chances([-1, 2, 5]).ravel(), expected.sf([-1, 2, 5]))


@pytest.mark.parametrize("seed", range(12))
def test_all_outputs_are_of_one_distribution(seed):
    random = np.random.default_rng(seed)
    warp = BoxCoxTransform.of(random.lognormal(size=80), POWERS[seed % len(POWERS)])
    parts = (
        warp,
        ErrorShape.of(random.standard_t(6, 300)),
        (0, 9),
        *random.uniform(0.02, [[1], [0.3]], (2, 20)),
    )
    found = Distribution(*parts)
    if seed % 2:
        found = DistributionWithFloor(*parts, Floor(0.0, 0.1), random.uniform(0.05, 1, 20))
    draws, cutoffs = found.quantiles(LEVELS), [0, 0.05, 0.5, 2, 9, 10]
    mean, variance = found.moments()
    assert (np.diff(draws, axis=0) >= 0).all() and draws.min() >= 0 and draws.max() <= 9
    np.testing.assert_allclose(mean, draws.mean(axis=0), 0.01, 0.01)
    np.testing.assert_allclose(np.sqrt(variance), draws.std(axis=0), 0.03, 0.02)
    shares = [(draws >= cutoff).mean(axis=0) for cutoff in cutoffs]
    np.testing.assert_allclose(found.chances(cutoffs), shares, atol=1e-3)


def test_many_errors_give_their_own_shape():
    seen = stats.laplace.ppf(LEVELS)
    found = ErrorShape.of(seen).error_at(stats.norm.ppf([0.01, 0.3, 0.95]))
    np.testing.assert_allclose(found, stats.laplace.ppf([0.01, 0.3, 0.95]), 0.01)


def test_occurrence_is_logistic_regression():
    random = np.random.default_rng(0)
    indicator = random.random(40000)
    found = Occurrence.of(indicator, random.random(40000) < stats.logistic.cdf(5 * indicator - 2))
    np.testing.assert_allclose(found, [-2, 5], atol=0.1)


def test_a_choice_survives_its_text():
    random = np.random.default_rng(0)
    for _ in range(100):
        choice = Choice(
            api.Model(random.random(), (api.Structure("spherical", 1, random.uniform(1, 1e9)),)),
            POWERS[random.integers(len(POWERS))],
            int(random.integers(3)),
            tuple(np.flatnonzero(random.random(12) < 0.2).tolist()),
            [None, 32, 64][random.integers(3)],
        )
        assert parse_choice(str(choice)) == parse_choice(f" {choice} ;\n".upper()) == choice


def test_a_damaged_choice_is_read_or_refused_with_a_message():
    text = "power=0.5; tail=low; trend=1; covariates=1,3; neighbours=32; model=spherical(1, 900)"
    random, refused = np.random.default_rng(0), 0
    for _ in range(500):
        start = random.integers(len(text))
        junk = "".join(random.choice(list('=;,.-09e "²\n{'), random.integers(3)))
        try:
            found = parse_choice(text[:start] + junk + text[start + random.integers(4) :])
            assert 0 <= found.bend.power <= 1 and parse_choice(str(found)) == found
        except api.InputError:
            refused += 1
    assert 300 < refused < 500


@pytest.mark.parametrize("text", ["nugget(0.2) + spherical(1, 300)", "linear(0.01)"])
def test_fading_neighbours_are_samples_with_an_error_of_measurement(text):
    table, model = data.smooth_table(400), api.parse_model(text)
    points, targets = data.xy(table), np.indices((12, 12)).reshape(2, -1).T * 4.0 + 300
    rules = api.Neighbourhood(16, fade=True)
    found = api.fit(api.Dataset(points, table["z"]), api.Kriging(model), neighbourhood=rules)
    expected = []
    for target in targets:
        squared = ((points - target) ** 2).sum(axis=1)
        near = np.argsort(squared)[:16]
        inner, outer = squared[near[[11, 15]]]
        fading = np.clip((squared[near] - inner) / (outer * (1 + 1e-6) - inner), 0, 1)
        to_target = model.semivariance((points[near] - target).T)
        matrix = 1 - np.eye(17)
        matrix[:16, :16] = model.semivariance((points[near, None] - points[near]).T)
        matrix[:16, :16] -= np.diag(to_target * (fading / (1.001 - fading)) ** 2)
        solved = np.linalg.solve(matrix, np.r_[to_target, 1])
        expected.append((solved[:16] @ table["z"][near], solved @ np.r_[to_target, 1]))
    np.testing.assert_allclose(np.transpose(list(found.predict(targets).values())), expected, 1e-6)


@pytest.mark.parametrize(("count", "dimensions"), [(20, 2), (300, 2), (3000, 2), (300, 3)])
def test_nearby_sums_are_those_of_a_search_from_each_place(count, dimensions):
    random = np.random.default_rng(count)
    points, values = random.random((count, dimensions)) ** 2 + 5e5, random.random(count)
    places = random.uniform(0.2, 0.3, (2000, dimensions)) + 5e5
    distances = np.linalg.norm(places[:, None] - points, axis=2)
    reach = np.sort(distances, axis=1)[:, [min(32, count - 1)]]
    weights = np.clip(1 - (distances / reach) ** 2, 0, None) ** 2
    found = NearbyWeights(points, 32).sums(places, values)
    np.testing.assert_allclose(found, [weights @ values, weights.sum(axis=1)], 1e-9)
