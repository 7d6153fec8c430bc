"""Layers in degrees that no flat map would keep true."""

import numpy as np
import pytest
from scipy.spatial import SphericalVoronoi
from scipy.spatial.distance import cdist
from shapely.geometry import Point, box

from jazida import api
from jazida.core.base.messages import Feedback
from jazida.core.space.sphere import Sphere
from jazida.core.variogram.experimental import Direction, experimental_variogram
from jazida.workflows.mapping.region import Region
from support.log import Recorder

RANGE = 9e6
MODEL = f"nugget(0.5) + exponential(150, {RANGE})"


def temperature(points):
    longitude, latitude = np.radians(points.T)
    return 45 * np.cos(latitude) ** 2 - 18 + 5 * np.cos(latitude) * np.cos(longitude)


def stations(count, longitudes=(-180, 180), latitudes=(-90, 90), seed=0):
    random = np.random.default_rng(seed)
    heights = random.uniform(*np.sin(np.radians(latitudes)), count)
    return np.c_[random.uniform(*longitudes, count), np.degrees(np.arcsin(heights))]


def dataset(points, values=temperature):
    return api.Dataset(points, values(points), crs="EPSG:4326", feedback=Recorder())


def geocentric(points):
    """By the textbook formula for WGS 84."""
    (longitude, latitude), squared = np.radians(points.T), 6.69437999014e-3
    normal = 6378137 / np.sqrt(1 - squared * np.sin(latitude) ** 2)
    across = normal * np.cos(latitude)
    up = normal * (1 - squared) * np.sin(latitude)
    return np.c_[across * np.cos(longitude), across * np.sin(longitude), up]


def covariance(a, b):
    return 150 * np.exp(-3 * cdist(geocentric(a), geocentric(b)) / RANGE)


def kriged(points, sub_points, own_variance):
    """Ordinary kriging of the mean of some points."""
    ones = np.ones((len(points), 1))
    matrix = np.block([[covariance(points, points) + 0.5 * np.eye(len(ones)), ones], [ones.T, 0]])
    side = np.r_[covariance(points, sub_points).mean(axis=1), 1]
    weights = np.linalg.solve(matrix, side)
    return weights[:-1] @ temperature(points), own_variance - weights @ side


def test_kriging_uses_chords_and_has_no_seam():
    points = stations(60)
    targets = np.array([[180, 10], [-180, 10], [0, 90], [120, 90], [33, -45.0]])
    found = api.fit(dataset(points), api.Kriging(MODEL)).predict(targets)
    expected = np.array([kriged(points, target[None], 150.5) for target in targets])
    np.testing.assert_allclose([found["estimate"], found["variance"]], expected.T, rtol=1e-7)


@pytest.mark.parametrize("rules", [None, api.Neighbourhood(59)])
def test_a_block_is_its_own_cell_at_every_latitude(rules):
    from jazida.core.estimators.base import Output

    points = stations(60)
    fitted = api.fit(dataset(points), api.Kriging(MODEL), neighbourhood=rules)._fitted_map
    centres = np.array([[10.0, 0], [-170, 60], [90, -85]])
    steps = np.array([-0.75, -0.25, 0.25, 0.75])
    block = fitted.data.space.cell_block(2, 2, 4)
    found = fitted.at_points(centres, [Output.ESTIMATE, Output.VARIANCE], block)
    for number, centre in enumerate(centres):
        inner = centre + np.reshape(np.meshgrid(steps, steps), (2, -1)).T
        estimate, variance = kriged(points, inner, covariance(inner, inner).mean())
        assert found[Output.ESTIMATE][0, number] == pytest.approx(estimate, abs=0.02)
        assert found[Output.VARIANCE][0, number] == pytest.approx(variance, rel=0.005)


@pytest.mark.parametrize(
    ("points", "bounds"),
    [
        (stations(200, (0, 360)), (0, -90, 360, 90)),
        (stations(200, latitudes=(65, 90)), (-180, 65, 180, 90)),
        (stations(200, (0, 360), (-90, -86)), (0, -90, 360, -86)),
        (stations(200, latitudes=(-20, 20)), (-180, -20, 180, 20)),
        (stations(300, (120, 280), (-40, 40)), (120, -40, 280, 40)),
        (stations(300, (170, 200), (-20, 10)), (170, -20, 200, 10)),
    ],
)
def test_the_map_covers_the_samples_and_little_else(points, bounds):
    data = dataset(points)
    assert Region().polygon(data, Feedback()).bounds == pytest.approx(bounds, abs=1.5)
    targets = stations(300, bounds[::2], bounds[1::2], seed=1)
    errors = api.fit(data).predict(targets)["estimate"] - temperature(targets)
    assert np.sqrt(np.mean(errors**2)) < 0.3


@pytest.mark.parametrize("seed", range(12))
def test_a_hull_anywhere_holds_its_samples_and_a_buffer_reaches_as_far_as_asked(seed):
    random = np.random.default_rng(seed)
    middle = geocentric(stations(1, latitudes=(50, 90) if seed % 2 else (-90, 90), seed=seed))
    x, y, z = (middle + random.normal(0, 1.2e6, (30, 3))).T
    points = np.degrees(np.c_[np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
    space = Sphere.around(points)
    np.testing.assert_allclose(
        space.to_points(space.to_places(points)), space.unwrapped(points), atol=1e-9
    )
    for hull in (space.convex_hull(points), space.concave_hull(points, None)):
        assert (
            hull.is_valid and max(hull.distance(Point(p)) for p in space.unwrapped(points)) < 1e-6
        )
    grown, probes = space.buffered(hull, 4e5), stations(3000, seed=seed)
    rim = [np.array(part.exterior.coords) for part in getattr(hull, "geoms", [hull])]
    gaps = cdist(geocentric(probes), geocentric(np.vstack(rim))).min(axis=1)
    for probe, gap in zip(map(Point, space.unwrapped(probes)), gaps):
        if not hull.contains(probe) and abs(gap - 4e5) > 1e4:
            assert grown.contains(probe) == (gap < 4e5)


def test_areas_and_weights_are_those_on_the_globe():
    assert Sphere().area(box(-180, -90, 180, 90)) == pytest.approx(5.10065622e14, rel=1e-6)
    points = np.vstack([stations(80), stations(60, (0, 20), (40, 55))])
    directions = geocentric(points) / np.linalg.norm(geocentric(points), axis=1)[:, None]
    areas = SphericalVoronoi(directions).calculate_areas() / (4 * np.pi)
    np.testing.assert_allclose(api.decluster(dataset(points)).weights, areas, atol=3e-4)


def test_east_is_east_all_around_the_globe():
    samples = dataset(stations(800), lambda points: points[:, 1]).samples
    north, east = experimental_variogram(samples, None, [Direction(0, 10), Direction(90, 10)])
    assert (east.values[:5] < north.values[:5] / 20).all()


@pytest.mark.parametrize("kind", ["exponential", "spherical", "gaussian", "hole"])
def test_simulations_have_the_model_on_the_sphere(kind):
    from jazida.core.estimators.simulation.bands import TurningBands

    model = api.parse_model(f"{kind}(1, 100)")
    starts = np.random.default_rng(0).normal(0, 1e4, (200, 3))
    bands = TurningBands.of(model, 100, 1, dimensions=3)
    for step in np.array([[30.0, 0, 0], [0, 0, 30], [0, 40, 40]]):
        gaps = bands.at(starts + step, Feedback()) - bands.at(starts, Feedback())
        assert np.mean(gaps**2) / 2 == pytest.approx(model.semivariance(step[:, None])[0], rel=0.06)
