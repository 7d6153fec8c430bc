"""Samples along tracks, in clusters and on contours."""

import numpy as np
import pytest
from shapely.geometry import LineString, Point

from jazida import api
from jazida.core.base.messages import Feedback
from jazida.formats.tables.shapes import locate
from support import data
from support.log import Recorder

CELLS = np.random.default_rng(0).uniform(120, 480, (1500, 2))


def sea_bed(points):
    x, y = points.T
    return 10 + 4 * np.sin(x / 130) * np.cos(y / 170) + y / 200


def sounded(points):
    noise = np.random.default_rng(1).normal(0, 0.05, len(points))
    return api.Dataset(points, sea_bed(points) + noise, feedback=Recorder())


def tracks(apart, step, heading=0):
    across, along = np.meshgrid(np.arange(-400, 401, apart), np.arange(-400, 401, step))
    turn = np.exp(-1j * np.radians(heading)) * (across + 1j * along).ravel() + 300 + 300j
    points = np.c_[turn.real, turn.imag]
    return points[(np.abs(points - 300) <= 300).all(axis=1)]


def rmse(fitted, column="estimate"):
    return np.sqrt(np.mean((fitted.predict(CELLS)[column] - sea_bed(CELLS)) ** 2))


@pytest.fixture(scope="module")
def transects():
    table = np.genfromtxt(data.CASES / "transects.csv", delimiter=",", names=True)
    return api.Dataset(data.xy(table) - [500_000, 5_200_000], table["depth"], feedback=Recorder())


@pytest.mark.parametrize("method", [api.Kriging(), api.Automatic()])
def test_transects_give_the_sea_bed_and_a_verdict_for_the_ground_between_them(transects, method):
    log = Recorder()
    fitted = api.fit(transects, method, feedback=log)
    assert rmse(fitted) < 0.03 and "thinnings" in log.log
    # A new sounding would differ from the map by its own noise of 0.05, and by the map's error.
    real = np.hypot(0.05, rmse(fitted))
    assert 0.8 < fitted.judge().typical_error / real < 1.25


SMOOTH = "nugget(0.0025) + matern(50, 1800, nu=2.5)"
RANDOM = np.random.default_rng(2)
LAYOUTS = {
    "diagonal": tracks(60, 2, 37),
    "clusters": (tracks(75, 75)[:, None] + RANDOM.normal(0, 2, (1, 40, 2))).reshape(-1, 2),
    "partly": np.vstack(
        [tracks(100, 1)[tracks(100, 1)[:, 0] < 350], RANDOM.uniform([350, 0], 600, (700, 2))]
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_other_layouts_are_far_better_than_with_the_nearest_alone(name):
    samples, method = sounded(LAYOUTS[name]), api.Kriging(SMOOTH)
    nearest = api.fit(samples, method, neighbourhood=api.Neighbourhood(32))
    assert rmse(api.fit(samples, method)) < min(0.04, rmse(nearest) / 3)


@pytest.mark.parametrize("method", [api.Multiquadric(), api.ConditionalExpectation()])
def test_other_methods_take_neighbours_at_several_scales_too(transects, method):
    assert rmse(api.fit(transects, method)) < 0.1


def test_there_is_no_step_between_tracks(transects):
    across = np.c_[np.arange(110, 490, 0.25), np.full(1520, 333)]
    slopes = np.diff(api.fit(transects, api.Kriging(SMOOTH)).predict(across)["estimate"]) / 0.25
    assert np.abs(slopes).max() < 2 * 4 / 130  # twice the steepest of the truth


def test_scattered_samples_are_left_alone():
    log = Recorder()
    fitted = api.fit(sounded(RANDOM.uniform(0, 600, (5000, 2))), api.Kriging(SMOOTH), feedback=log)
    assert fitted.judge().typical_error == pytest.approx(0.05, rel=0.1)  # the noise
    assert "thinnings" not in log.log


def test_one_at_a_time_keeps_its_scores_but_warns_and_judges_the_cells(transects):
    log = Recorder()
    found = api.fit(transects, api.Kriging(SMOOTH), feedback=log).cross_validate()
    assert found.rmse == pytest.approx(0.05, rel=0.1)
    assert "flatter" in log.warnings and "the cells of this map" in found.verdict


def test_a_shoreline_brings_the_depth_to_nothing():
    def depth(points):
        return 20 * (1 - np.sum(points**2, axis=1) / 500**2)

    points, lake = RANDOM.uniform(-250, 250, (40, 2)), Point(0, 0).buffer(500, 64)
    soundings = api.Dataset(points, depth(points), feedback=Recorder())
    both = soundings.plus(lake, value=0)
    assert len(soundings) == 40 and 40 < len(both) - 40 < 200
    shallows = np.array([[480.0, 0], [-300, 350]])
    np.testing.assert_allclose(
        api.fit(both).predict(shallows)["estimate"], depth(shallows), atol=0.2
    )
    with pytest.raises(api.InputError, match="but not both"):
        soundings.plus(lake)


@pytest.mark.parametrize("seed", range(20))
def test_points_along_any_lines_lie_on_them_and_keep_measured_corners(seed):
    random = np.random.default_rng(seed)
    size = 10.0 ** random.integers(-3, 6)
    lines = [
        LineString(random.normal(0, size, (random.integers(2, 9), 2 + seed % 2)))
        for _ in range(random.integers(1, 5))
    ]
    found = locate([*lines, None], Feedback())
    assert (
        found.from_lines
        and 450 < len(found.owners) < 2000
        and np.isnan(found.coordinates[-1]).all()
    )
    for number, line in enumerate(lines):
        own = found.coordinates[found.owners == number]
        assert max(line.distance(Point(each[:2])) for each in own[::7]) < 1e-9 * size
        for corner in line.coords if seed % 2 else ():
            assert np.abs(own - corner).max(axis=1).min() < 1e-9 * size


def test_small_waves_on_a_long_slope_keep_their_structure():
    points = np.reshape(np.meshgrid(np.arange(0, 1e4, 100), np.arange(0, 1e4, 8)), (2, -1)).T
    assert rmse(api.fit(sounded(points), api.Kriging())) < 0.06
