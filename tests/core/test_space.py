import numpy as np
import pytest
from shapely.geometry import MultiPoint, Point, Polygon, box

from jazida.core.space.footprint import Footprint
from jazida.core.space.grid import Grid, Window
from jazida.core.space.hull import concave_hull
from jazida.core.space.projection import LocalProjection


@pytest.mark.parametrize("seed", range(5))
def test_a_cell_is_in_when_its_centre_is_in_or_on_the_polygon(seed):
    random = np.random.default_rng(seed)
    outer, hole = (
        MultiPoint((random.integers(*span, (6, 2)) + 0.5).tolist()).convex_hull
        for span in ((-3, 20), (5, 12))
    )
    polygon = outer.difference(hole).union(box(22.5, 2.5, 40, 5.5))
    grid, window = Grid(0, 20, 1, 1, 20, 30), Window(2, 3, 18, 25)
    rows, columns = np.indices((20, 30)).reshape(2, -1)
    expected = np.reshape(
        [polygon.distance(Point(*c)) < 1e-9 for c in grid.centres(rows, columns)], (20, 30)
    )
    np.testing.assert_array_equal(Footprint(grid, polygon).mask(window), expected[2:, 3:28])
    assert Footprint(grid, polygon).cell_count == expected.sum()


def test_the_concave_hull_follows_a_bay_and_keeps_every_point():
    shape = Polygon([(0, 0), (10, 0), (10, 10), (7, 10), (7, 3), (3, 3), (3, 10), (0, 10)])
    points = np.array(
        [p for p in np.random.default_rng(0).uniform(0, 10, (900, 2)) if shape.contains(Point(*p))]
    )
    hull = concave_hull(points)
    assert hull.is_valid and hull.covers(MultiPoint(points.tolist()))
    assert hull.symmetric_difference(shape).area < 0.15 * shape.area


@pytest.mark.parametrize("centre", [(-47, -23), (180, 65), (10, 88)])
def test_the_local_projection_inverts(centre):
    points = centre + np.random.default_rng(0).uniform(-1.5, 1.5, (50, 2))
    space = LocalProjection.centred_on(points)
    np.testing.assert_allclose(space.to_points(space.to_places(points)), points, atol=1e-9)
