"""The mean of a polygon and its error, against gstat and simulated truths."""

import numpy as np
import pytest
from shapely.geometry import Point, Polygon, box

from jazida import api
from support import data, deposit, gstat
from support.log import Recorder

TABLE = data.smooth_table(90)
MODEL = "nugget(0.05) + exponential(1, 500)"
ELL = Polygon([(100, 100), (700, 100), (700, 350), (350, 350), (350, 800), (100, 800)])


def dataset(values=TABLE["z"]):
    return api.Dataset(data.xy(TABLE), values)


@pytest.mark.parametrize(
    ("zone", "side"), [(ELL, 10), (Point(600, 600).buffer(90), 3), (box(0, 0, 1000, 1000), 20)]
)
def test_it_agrees_with_gstats_polygon_kriging(zone, side):
    """Its nodes are `side` apart, so that straight outlines fall between them."""
    found = api.zonal_means(dataset(), [zone], MODEL, thickness=2, density=1.5).columns()
    expected = gstat.run_r(
        "coordinates(known) <- ~x+y;"
        "zone <- SpatialPolygons(list(Polygons(list(Polygon(ring)), 1)));"
        f"fitted <- gstat(NULL, 'z', z ~ 1, known, model={gstat.vgm(api.parse_model(MODEL))});"
        "nodes <- list(n=1, cellsize=c(side$x, side$x), type='regular', offset=c(.5, .5));"
        "result <- predict(fitted, zone, sps.args=nodes)",
        side={"x": [side]},
        known=TABLE,
        ring=dict(zip("xy", np.transpose(zone.exterior.coords))),
    )
    error = np.sqrt(expected["z.var"])
    assert found["std_error"] == pytest.approx(error, rel=0.02)
    assert found["mean"] == pytest.approx(expected["z.pred"], abs=0.05 * error[0])
    tonnage = 3 * zone.area
    assert found["total"] == pytest.approx(tonnage * found["mean"])
    assert found["total_high"] - found["total"] == pytest.approx(1.645 * tonnage * error, rel=0.02)


@pytest.mark.once
def test_its_intervals_hold_the_true_means_nine_times_in_ten():
    corners = np.indices((4, 4)).reshape(2, -1).T * 250
    zones, inside = [box(*each, *each + 250) for each in corners], np.indices((20, 20)).T * 12.5
    held = []
    for seed in range(15):
        field = deposit.field((500, 500, 500), seed=seed, waves=200)
        found = api.zonal_means(dataset(field(data.xy(TABLE))), zones, "exponential(1, 500)")
        truths = [field(inside.reshape(-1, 2) + each + 6.25).mean() for each in corners]
        held += list((found.columns()["low"] <= truths) & (truths <= found.columns()["high"]))
    assert np.mean(held) == pytest.approx(0.9, abs=0.05)  # 2.5 standard errors of 240 trials


def test_the_error_of_the_whole_is_of_one_block_and_an_empty_zone_is_told():
    halves, log = [box(0, 0, 500, 1000), box(500, 0, 1000, 1000), Polygon()], Recorder()
    found = api.zonal_means(dataset(), halves, MODEL, feedback=log)
    whole = api.zonal_means(dataset(), [box(0, 0, 1000, 1000)], MODEL).numbers()
    assert found.numbers() == pytest.approx(whole) and np.isnan(found.columns()["mean"][2])
    assert 'NULL, since they have no ground to estimate: 1, such as "3"' in log.warnings


def test_in_three_dimensions_it_is_gstats_block():
    table, model = deposit.composites(lean=0), "nugget(0.05) + spherical(0.3, 200, vertical=40)"
    west, south = deposit.EAST + 40, deposit.NORTH + 30
    given = api.Dataset.from_frame(table, "grade", z=True)
    zone = box(west, south, west + 120, south + 120)
    found = api.zonal_means(given, [zone], model, top=90, bottom=50).columns()
    mean, variance = gstat.krige(
        {name: table[name] for name in ("x", "y", "z", "grade")},
        {"x": [west + 60], "y": [south + 60], "z": [70]},
        api.parse_model(model),
        "grade ~ 1",
        "block=expand.grid(x=(-9.5:9.5) * 6, y=(-9.5:9.5) * 6, z=(-7.5:7.5) * 2.5)",
        "x+y+z",
    )
    assert found["amount"] == pytest.approx(120 * 120 * 40, rel=0.02)
    assert found["std_error"] == pytest.approx(np.sqrt(variance), rel=0.1)
    assert found["mean"] == pytest.approx(mean, abs=0.2 * variance[0] ** 0.5)
