"""Nothing passes a barrier, and none is lost: breaklines, ponds, repeats and the date line."""

import warnings

import numpy as np
import pytest
from shapely.geometry import LineString, MultiLineString, Polygon, box

from jazida import api
from jazida.workflows.data.raster import Raster
from support.log import Recorder

FAULT = LineString([(500, -10), (500, 900)])
POINTS = np.random.default_rng(3).uniform(0, 1000, (100, 2))
POINTS = POINTS[np.abs(POINTS[:, 1] - 500) > 25]
HEIGHTS = 10.0 + 5 * (POINTS[:, 0] > 500)
LAKE, POND = box(0, 0, 1000, 1000), box(1050, 100, 1200, 300)
IN_POND = [[1060, 110], [1160, 210], [1080, 280]]


def stepped(points=(), values=(), **settings):
    """A plain at 10 in the west and 15 in the east, with any more samples."""
    every = np.r_[POINTS, np.reshape(points, (-1, 2))]
    return api.Dataset(every, np.r_[HEIGHTS, values], feedback=Recorder(), **settings)


def estimates(data, at, method="nearest", **settings):
    return api.fit(data, method, feedback=Recorder(), **settings).predict(at)["estimate"]


def ditch(start, end):
    return [LineString([(start, y, z), (end, y, z)]) for y, z in ((480, 10), (500, 7), (520, 10))]


@pytest.mark.parametrize(
    ("end", "barriers"),
    [
        (499, {"barriers": FAULT}),
        (500, {"barriers": FAULT}),
        (499, {"barriers": LineString([(500, -900), (500, 1900)])}),
        (499.5, {"barriers": box(499.5, -10, 500.5, 900)}),
        (499, {"within": LAKE.difference(box(499.5, -10, 500.5, 900))}),
    ],
)
@pytest.mark.parametrize("side", [1, -1])
def test_a_ditch_stops_at_a_barrier(end, barriers, side):
    lines = ditch(500 - 500 * side, 500 + (end - 500) * side)
    data = stepped().with_barriers(**barriers).with_breaklines(lines)
    at = np.array([[-250, 490], [-5, 500], [1, 500], [2, 495], [10, 500], [30, 500]])
    found = estimates(data, at * [side, 1] + [500, 0])
    assert found == pytest.approx([8.5, 7, *[12.5 + 2.5 * side] * 4], abs=0.01)


def test_a_ditch_through_a_fault_keeps_its_shape_on_both_sides():
    first, *rest = ditch(3, 1000)
    data = stepped().with_barriers(FAULT).with_breaklines(first).with_breaklines(rest)
    at = [[x, y] for x in (495, 499.5, 500.5, 505) for y in (485, 500, 510)]
    assert estimates(data, at) == pytest.approx([9.25, 7, 8.5] * 4, abs=0.01)


def test_calls_add_up():
    wall, at = box(700, 600, 800, 610), np.random.default_rng(0).uniform(0, 1200, (200, 2))
    data = stepped(IN_POND, [100, 102, 101])
    at_once = data.with_barriers([FAULT, wall], within=[LAKE, POND])
    by_turns = data.with_barriers(wall, within=LAKE).with_barriers(FAULT).with_barriers(within=POND)
    expected = estimates(at_once, at, "idw")
    assert estimates(by_turns, at, "idw") == pytest.approx(expected, abs=0.01, nan_ok=True)


@pytest.mark.parametrize("method", ["idw", "kriging", "automatic"])
@pytest.mark.parametrize(("values", "halfway"), [([100], 100), ([100, 102], 101)])
def test_a_pond_with_one_or_two_samples_keeps_to_itself(values, halfway, method, tmp_path):
    def fitted(values):
        data = stepped(IN_POND[: len(values)], values).with_barriers(within=[LAKE, POND])
        return api.fit(data, method, outliers="leave_out", feedback=told)

    told, at = Recorder(), np.array([[1110.0, 160], [1060, 110], [990, 160]])
    one, other = fitted(values), fitted(np.multiply(values, 9))
    found = one.predict(at)["estimate"]
    assert found[:2] == pytest.approx([halfway, 100]) and "(1060, 110)" not in told.warnings
    assert other.predict(at)["estimate"][2] == found[2]
    path = one.write(tmp_path / "a.tif", extent=(905, 5, 1305, 305), pixel_size=10, clip="none")
    raster = Raster.of(path)
    assert raster.at(at, raster.crs) == pytest.approx(found, abs=1e-3)
    assert np.isnan(raster.at(np.array([[1030.0, 160]]), raster.crs))
    assert one.judge().typical_error < 2.5  # which the mean alone gives


def test_a_pond_has_the_class_of_its_sample():
    names = [*np.where(HEIGHTS > 12, "sand", "mud"), "peat"]
    data = api.Dataset(np.r_[POINTS, IN_POND[:1]], names, kind="class")
    fitted = api.fit(data.with_barriers(within=[LAKE, POND]))
    assert list(fitted.predict([[1190, 290], [990, 110]])["class"]) == ["peat", "sand"]


def test_a_pond_of_three_samples_divides_nothing_by_zero():
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        data = stepped(IN_POND, [100, 102, 101]).with_barriers(within=[LAKE, POND])
        assert estimates(data, [[1100, 200]], "automatic") == pytest.approx([101], abs=1)


def test_ponds_that_all_have_too_few_samples_are_refused():
    data = api.Dataset([[9, 9], [900, 900], *IN_POND[:2]], [1, 2, 3, 4])
    with pytest.raises(api.InputError, match="No part of the ground has 3 samples"):
        api.fit(data.with_barriers(within=[LAKE, POND]), "idw")


@pytest.mark.parametrize(
    "corners",
    [[(505, -10), (495, 900)], [(505, -10), (507, -10), (497, 900), (495, 900)]],
    ids=["line", "polygon"],
)
def test_a_barrier_across_the_date_line_runs_the_short_way(corners):
    def to_degrees(at):
        east, north = (np.array(at, float) - 500).T / 10_000
        return np.c_[(east + 360) % 360 - 180, north - 17]

    barrier = (LineString if len(corners) == 2 else Polygon)(to_degrees(corners))
    data = api.Dataset(to_degrees(POINTS), HEIGHTS, crs="EPSG:4326").with_barriers(barrier)
    at = to_degrees([[x, y] for y in (100, 200, 300, 400) for x in (492, 510)])
    assert list(estimates(data, at)) == [10, 15] * 4


@pytest.mark.parametrize(("rule", "expected"), [("mean", [10, 16]), ("maximum", [11, 16])])
def test_samples_at_one_spot_of_a_fault_each_go_to_their_own_side(rule, expected):
    data = stepped([[500, 100]] * 3, [9, 16, 11], duplicates=rule).with_barriers(FAULT)
    assert list(estimates(data, [[499, 100], [501, 100]])) == expected
    assert estimates(data, [[499.9, 100], [500.1, 100]], "kriging") == pytest.approx(
        expected, abs=1
    )


def test_lines_as_a_mask_point_to_barriers(tmp_path):
    with pytest.raises(api.InputError, match=r"^`within` holds lines.*as `barriers`"):
        stepped().with_barriers(within=LAKE.boundary)
    with pytest.raises(api.InputError, match=r"^`mask` holds lines.*as `barriers`"):
        api.fit(stepped(), "idw").write(tmp_path / "a.tif", mask=FAULT)


def test_barriers_far_from_the_samples_are_told():
    far, near = Recorder(), Recorder()
    stepped().with_barriers(LineString([(5e5, 7e6), (5e5, 7.1e6)]), feedback=far)
    stepped().with_barriers(LineString([(2000, 0), (2000, 900)]), feedback=near)
    assert "and its CRS" in far.warnings and not near.warnings


def test_a_refused_model_counts_the_coordinates_as_the_log_does():
    ends = (500, 900), (150, 300), (850, 300)
    data = stepped().with_barriers(MultiLineString([[(500, 500), end] for end in ends]))
    with pytest.raises(api.InputError, match=f"take {data.space.dimensions - 2} extra coordinates"):
        api.fit(data, api.Kriging("spherical(9, 500)"))
