"""The search for mistakes, on simulated surveys in which the mistakes are known."""

import numpy as np
import pytest

from jazida.core.base.messages import Cancelled, Feedback
from jazida.core.samples.kinds import Kind, shortest_turn
from jazida.core.samples.samples import Samples
from jazida.core.validation.screening import find_suspects
from support import data

SEEDS = range(5)


def screened(points, values, kind=Kind.QUANTITY, tested=None):
    """Return the input rows of the suspects, and the suspects."""
    samples = Samples.clean(points, values, kind=kind)
    found = find_suspects(
        samples, kind, Feedback(), None if tested is None else tested[samples.rows]
    )
    return samples.rows[found.positions].tolist(), found


def named(*arguments, **options):
    return screened(*arguments, **options)[0]


def field(points, random, nugget=0.0):
    """Return a rough Gaussian field with a variance of 1."""
    waves = random.normal(size=(points.shape[1], 60)) / np.abs(random.normal(size=60)) / 300
    signal = np.cos(points @ waves + random.uniform(0, 2 * np.pi, 60)).sum(axis=1) / 30**0.5
    return (1 - nugget) ** 0.5 * signal + nugget**0.5 * random.normal(size=len(points))


def scattered(random, count=150):
    return random.uniform(0, 1000, (count, 2))


def grid(random):
    return np.mgrid[0:1000:70, 0:1000:70].reshape(2, -1).T.astype(float)


def tracks(random):
    return np.mgrid[0:1000:10, 0:1000:150].reshape(2, -1).T + random.normal(0, 0.3, (700, 2))


def clusters(random):
    close = np.repeat(scattered(random, 8), 25, axis=0) + random.normal(0, 8, (200, 2))
    return np.r_[close, scattered(random, 15)]


def holes(random):
    return np.c_[np.repeat(scattered(random, 20), 25, axis=0), np.tile(np.arange(25) * 4.0, 20)]


def contours(count):
    angles, rings = np.meshgrid(np.linspace(0, 2 * np.pi, count, endpoint=False), np.arange(1, 9))
    points = 50 * np.c_[(1.5 * rings * np.cos(angles)).ravel(), (rings * np.sin(angles)).ravel()]
    return points, 200.0 - 10 * rings.ravel()


def gentle(points):
    return 40 + 6 * np.sin(points[:, 0] / 200) + 4 * np.cos(points[:, 1] / 150)


def readings(points, random):
    return gentle(points) + random.normal(0, 1, len(points))


def around(points, place, count):
    return np.argsort(np.linalg.norm(points - place, axis=1))[:count]


@pytest.mark.parametrize("design", [scattered, grid, tracks, holes])
@pytest.mark.parametrize("factor", [100, 10, 0.1, 0, -1])
def test_one_mistake_is_named_with_the_value_it_should_have(design, factor):
    for random in map(np.random.default_rng, SEEDS):
        points = design(random)
        values, wrong = readings(points, random), random.integers(len(points))
        values[wrong] *= factor
        rows, found = screened(points, values)
        assert rows == [wrong]
        assert found.expected[0] == pytest.approx(gentle(points)[wrong], rel=0.1)


@pytest.mark.parametrize("factors", [[10] * 5, [1e6, 10, 1e3, 0.1, 100]])
@pytest.mark.parametrize("place", [(500, 500), (0, 0)])
def test_mistakes_side_by_side_hide_nothing_and_incriminate_nobody(factors, place):
    for random in map(np.random.default_rng, SEEDS):
        points = scattered(random, 100)
        values, wrong = readings(points, random), around(points, place, 5)
        values[wrong] *= factors
        assert set(named(points, values)) == set(wrong)


def test_every_spike_among_thousands_is_named_and_the_largest_first():
    random = np.random.default_rng(0)
    points = scattered(random, 9000)
    values = np.maximum(gentle(points) / 5 - 4 + random.normal(0, 0.5, 9000), 0)
    values[:8] = np.geomspace(500, 50, 8)
    rows, found = screened(points, values)
    assert rows == list(range(8))
    assert found.scores == pytest.approx((values[:8] - 4) / 0.5, rel=0.15)


def test_a_steep_slope_hides_no_mistake():
    for random in map(np.random.default_rng, SEEDS):
        points = scattered(random, 200)
        values = points @ [1, 0.3] - 600 + random.normal(size=200)
        values[:2] += [90, -60]
        assert named(points, values) == [0, 1]


@pytest.mark.parametrize("mean", [0, -3, -6, -30])
def test_values_may_be_negative(mean):
    for random in map(np.random.default_rng, SEEDS):
        points = scattered(random)
        values = mean + (readings(points, random) - 40) / 2
        values[7] = 10 * (mean - 3)
        assert named(points, values) == [7]


@pytest.mark.parametrize("count", [12, 60, 400])
def test_a_wrong_vertex_of_a_contour_is_named_and_no_other(count):
    points, values = contours(count)
    assert named(points, values) == []
    values[[3, 4 * count]] *= [10, 0.1]
    assert named(points, values) == [3, 4 * count]


def test_a_reversed_direction_is_named_and_north_is_no_jump():
    for random in map(np.random.default_rng, SEEDS):
        points = scattered(random)
        truth = (points[:, 0] - 500) / 5
        values = (truth + random.normal(0, 8, 150)) % 360
        assert named(points, values, Kind.DIRECTION) == []
        wrong = around(points, 500, 1)[0]
        values[wrong] = (values[wrong] + 180) % 360
        rows, found = screened(points, values, Kind.DIRECTION)
        assert rows == [wrong]
        assert 0 <= found.expected[0] < 360
        assert abs(shortest_turn(found.expected[0] - truth[wrong])) < 10
        assert named(points, random.uniform(0, 360, 150), Kind.DIRECTION) == []


def test_classes_have_no_suspects():
    points, values = contours(20)
    values[3] = 9999
    assert named(points, values) == [3]
    assert named(points, values, Kind.CLASS) == []


@pytest.mark.parametrize("sigma", [0.5, 1.5, 2.5])
@pytest.mark.parametrize("nugget", [0, 0.5])
@pytest.mark.parametrize(("count", "surveys"), [(20, 30), (200, 5), (3000, 1)])
def test_the_extremes_of_a_lognormal_are_not_mistakes(sigma, nugget, count, surveys):
    total = 0
    for random in map(np.random.default_rng, range(surveys)):
        points = scattered(random, count)
        total += len(named(points, np.exp(sigma * field(points, random, nugget))))
    assert total < 0.005 * count * surveys


def lognormal(points, random):
    return np.exp(1.5 * field(points, random, 0.2))


CLEAN_VALUES = {
    "patchy rain": lambda p, r: np.maximum(field(p, r, 0.1) - 0.5, 0) ** 2,
    "rare finds": lambda p, r: r.lognormal(0, 1.5, len(p)) * (r.random(len(p)) < 0.07),
    "a detection limit": lambda p, r: np.maximum(lognormal(p, r), 1),
    "a background": lambda p, r: 100 + lognormal(p, r),
    "a ceiling": lambda p, r: 70 - lognormal(p, r),
    "a step": lambda p, r: r.normal(10, 1, len(p)) + 90 * (p[:, 0] + 0.4 * p[:, 1] > 800),
    "no noise": lambda p, r: gentle(p),
    "a plane": lambda p, r: p[:, 0] - 2 * p[:, 1],
    "a constant": lambda p, r: np.full(len(p), 3.0),
    "presence": lambda p, r: 1.0 * (field(p, r, 0.1) > 0.5),
}


@pytest.mark.parametrize("design", [scattered, tracks, clusters, holes])
@pytest.mark.parametrize("name", CLEAN_VALUES)
def test_clean_surveys_usually_have_no_suspects(design, name):
    counts = []
    for random in map(np.random.default_rng, SEEDS):
        points = design(random)
        counts.append(len(named(points, CLEAN_VALUES[name](points, random))))
    assert np.median(counts) == 0
    assert np.mean(counts) < 0.005 * len(points)


def test_repeated_rows_are_suspects_only_if_they_are_wrong():
    for random in map(np.random.default_rng, SEEDS):
        points = scattered(random, 100)
        values, twice = readings(points, random), np.r_[points, points + np.array([0.5, 0])]
        assert named(twice, np.tile(lognormal(points, random), 2)) == []
        values[4] *= 10
        assert set(named(twice, np.tile(values, 2))) == {4, 104}


def test_a_sample_far_from_the_rest_may_differ():
    random = np.random.default_rng(0)
    points = np.r_[scattered(random), [[9000, 5000]]]
    assert named(points, points[:, 0] / 50 + field(points, random, 0.2)) == []


@pytest.mark.parametrize("count", [12, 40])
def test_the_heart_of_a_plume_is_not_a_mistake(count):
    for random in map(np.random.default_rng, range(20)):
        points = random.normal(0, 1.8, (count, 2))
        values = 1e4 * np.exp(-(points**2).sum(axis=1)) * random.lognormal(0, 0.7, count)
        assert named(points, np.where(values < 10, 5, values)) == []


def test_cerquilho_has_no_suspects():
    table = data.cerquilho()
    assert named(data.xy(table), table["z"]) == []


def test_untested_samples_are_never_named_and_teach_nothing():
    random = np.random.default_rng(0)
    angles = np.linspace(0, 2 * np.pi, 2000, endpoint=False)
    points = np.r_[scattered(random), 500 + 750 * np.c_[np.cos(angles), np.sin(angles)]]
    tested = np.arange(len(points)) < 150
    values = np.where(tested, readings(points, random), 40 + random.normal(0, 1e-3, len(points)))
    values[[5, 500]] = 400
    rows, found = screened(points, values, tested=tested)
    assert rows == [5]
    assert found.scores == pytest.approx(screened(points[:150], values[:150])[1].scores, rel=0.1)
    assert named(points, values, tested=np.zeros(len(points), bool)) == []


@pytest.mark.parametrize("design", [scattered, grid, holes])
def test_units_origin_and_order_change_nothing(design):
    random = np.random.default_rng(1)
    points = design(random)
    values, order = np.exp(field(points, random, 0.1) / 2), random.permutation(len(points))
    values[[20, 90]] *= [1000, 200]
    rows, found = screened(points, values)
    other_rows, other = screened(points[order] * 0.3048 + 7e6, values[order] * 1e-9)
    assert set(rows) == {20, 90}
    assert order[other_rows].tolist() == rows
    assert other.scores == pytest.approx(found.scores)
    assert other.expected * 1e9 == pytest.approx(found.expected)


@pytest.mark.parametrize("count", range(3, 16))
@pytest.mark.parametrize("dimensions", [2, 3])
def test_a_mistake_is_named_only_among_enough_samples_even_on_a_line(count, dimensions):
    points = np.outer(np.arange(count), np.ones(dimensions))
    values = np.random.default_rng(count).normal(50, 1, count)
    values[count // 2] = 5000
    assert named(points, values) == ([count // 2] if count >= 8 else [])


def test_it_can_be_cancelled():
    class Stopped(Feedback):
        def is_cancelled(self):
            return True

    with pytest.raises(Cancelled):
        find_suspects(Samples.clean(*contours(20)), Kind.QUANTITY, Stopped())
