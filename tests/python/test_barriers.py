"""Barriers and centrelines from Python, against simulated truths."""

import numpy as np
import pytest
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box

from jazida import api
from jazida.core.space.shapes import contains, moved
from jazida.workflows.mapping.region import Region
from jazida.workflows.methods.run_options import RunOptions
from jazida.workflows.validation.barrier_trial import BarrierTrial, mask_has_gaps
from support.log import Recorder
from support.surveys import meander

LAKE = box(0, 0, 2000, 800).difference(box(-1, 390, 1700, 410))
FAULT = LineString([(500, 0), (500, 800)])
# Three breakwaters, which take more than one extra coordinate.
STAR = [LineString([(500, 500), end]) for end in ((500, 900), (150, 300), (850, 300))]
ARMS = np.array([[300.0, 380], [300, 420], [900, 380], [900, 420]])


def inside(shape, count, seed=0):
    low, high = np.reshape(shape.bounds, (2, 2))
    points = np.random.default_rng(seed).uniform(low, high, (20 * count, 2))
    return points[contains(shape, points)][:count]


def salinity(at):
    """It rises by 1 in 100 m of the way round the spit."""
    x, y = at[:, 0] - 1700, at[:, 1] - 400
    return 25 + np.where(x < 0, np.sign(y) * (np.pi - x / 100), 2 * np.arctan2(y, x))


def horizon(at):
    """The throw is 30 at the southern edge, and dies out at the fault's tip."""
    return at[:, 1] / 50 + 15 * np.sign(at[:, 0] - 500) * np.clip(1 - at[:, 1] / 800, 0, 1)


def in_lake(count=80, seed=0):
    points = inside(LAKE, count, seed)
    return api.Dataset(points, salinity(points), feedback=Recorder())


def on_land(field=horizon, count=90, seed=0):
    points = inside(box(0, 0, 1000, 1000), count, seed)
    return api.Dataset(points, field(points), feedback=Recorder())


def estimates(data, at, method=None, **settings):
    return api.fit(data, method, feedback=Recorder(), **settings).predict(at)["estimate"]


def rmse(data, at, truth, method=None, **settings):
    return np.sqrt(np.mean((estimates(data, at, method, **settings) - truth) ** 2))


@pytest.fixture(scope="module")
def lake():
    return in_lake().with_barriers(within=LAKE, feedback=Recorder())


@pytest.fixture(scope="module")
def star():
    def sectors(at):
        x, y = (at - 500).T
        turn = (np.arctan2(x, y) // (2 * np.pi / 3)) % 3
        return 20 + 5 * (turn - 1) * np.clip(1 - np.hypot(x, y) / 400, 0, 1)

    data = on_land(sectors, 150).with_barriers(STAR, feedback=Recorder())
    assert data.space.dimensions > 3
    return data, sectors


METHODS = [
    *("automatic", "kriging", "simple", "universal", "multiquadric", "nearest"),
    api.Simulation(realisations=20, lines=200),
]


def test_inverse_distance_weighs_by_the_shortest_paths(lake):
    """Between the arms, a path runs to a corner of the spit, across its end, and back."""
    a, b = ARMS[:, None], lake.points
    tips = [np.where(at[..., 1:] > 400, [1700, 410], [1700, 390]) for at in (a, b)]
    round_the_spit = sum(np.linalg.norm(at - tip, axis=-1) for at, tip in zip((a, b), tips)) + 20
    is_hidden = (a[..., 1] > 400) != (b[:, 1] > 400)
    weights = np.where(is_hidden, round_the_spit, np.linalg.norm(a - b, axis=-1)) ** -2.0
    expected = weights @ lake.values / weights.sum(axis=1)
    assert estimates(lake, ARMS, "idw") == pytest.approx(expected, abs=1)


@pytest.mark.parametrize("method", METHODS, ids=str)
def test_no_method_leaks_across_a_spit(lake, method):
    """The arms differ by 34 and 22 there."""
    assert estimates(lake, ARMS, method) == pytest.approx(salinity(ARMS), abs=2.5)


@pytest.mark.parametrize("method", METHODS, ids=str)
def test_every_method_gains_among_walls_that_take_more_coordinates(star, method):
    (data, truth), at = star, inside(Point(500, 500).buffer(200), 300, 1)
    assert rmse(data, at, truth(at), method) < 0.6 * rmse(
        on_land(truth, 150), at, truth(at), method
    )


@pytest.mark.parametrize("method", ["DisjunctiveKriging", "IndicatorKriging", "Kriging"])
def test_probabilities_stop_at_the_spit(lake, method):
    fitted = api.fit(lake, getattr(api, method)(cutoffs=[25]), feedback=Recorder())
    assert fitted.predict(ARMS)["prob_1"] == pytest.approx([0, 1, 0, 1], abs=0.15)


def test_classes_and_a_second_variable_stop_at_the_spit():
    points, more = inside(LAKE, 60), inside(LAKE, 90, 3)
    names = np.where(salinity(points) > 25, "salt", "fresh")
    data = api.Dataset(points, names, kind="class", feedback=Recorder())
    found = api.fit(data.with_barriers(within=LAKE), feedback=Recorder()).predict(ARMS)
    assert list(found["class"]) == ["fresh", "salt"] * 2
    second = api.Dataset(more, 2 * salinity(more), feedback=Recorder())
    found = estimates(in_lake(40).with_barriers(within=LAKE), ARMS, api.Cokriging([second]))
    assert found == pytest.approx(salinity(ARMS), abs=1.5)


@pytest.mark.parametrize("seed", range(3))
def test_a_fault_that_is_drawn_to_the_edge_of_the_survey_keeps_its_throw(seed):
    data, at = on_land(seed=seed), inside(box(450, 80, 550, 750), 500)
    assert rmse(data, at, horizon(at)) > 4
    assert rmse(data.with_barriers(FAULT), at, horizon(at)) < 1


def test_land_as_a_polygon_is_a_barrier_and_gets_no_data():
    data = in_lake().with_barriers(box(-1, 390, 1700, 410))
    found = estimates(data, [*ARMS, [600, 400]])
    assert found[:4] == pytest.approx(salinity(ARMS), abs=1) and np.isnan(found[4])


def test_degrees_give_the_map_that_metres_give(lake):
    def to_degrees(at):  # across the date line, at 60° S
        return at / [55_800, 111_412] + [179.99, -60]

    data = api.Dataset(to_degrees(lake.points), lake.values, crs="EPSG:4326", feedback=Recorder())
    found = estimates(data.with_barriers(within=moved(LAKE, to_degrees)), to_degrees(ARMS))
    assert found == pytest.approx(salinity(ARMS), abs=0.5)


@pytest.mark.parametrize("wall", [[(-50, 0), (-50, 1000)], [(9000, 0), (9000, 10)]])
def test_a_barrier_in_nobodys_way_changes_nothing(wall):
    data, told, at = on_land(), Recorder(), inside(box(0, 0, 1000, 1000), 50, 1)
    walled = data.with_barriers(LineString(wall), feedback=told)
    assert (estimates(walled, at) == estimates(data, at)).all() and "puts nothing" in told.log


def test_the_raster_is_that_of_the_points_on_any_number_of_threads(star, tmp_path):
    from jazida.workflows.data.raster import Raster

    data, model = star[0], api.Kriging("nugget(0.1) + exponential(9, 900, minor=400, azimuth=30)")
    rasters = []
    for threads in (1, 2):
        fitted = api.fit(data, model, workers=api.Workers(threads), feedback=Recorder())
        path = fitted.write(tmp_path / f"{threads}.tif", extent=(0, 0, 1000, 1000), pixel_size=5)
        rasters.append(Raster.of(path))
    at = np.indices((20, 20)).reshape(2, -1).T * 30 + 202.5
    one, two = (each.at(at, each.crs) for each in rasters)
    assert (one == two).all() and one == pytest.approx(fitted.predict(at)["estimate"], abs=1e-4)


@pytest.mark.parametrize(
    "search",
    [
        {"max_points": 8},
        {"sectors": 4, "max_points": 8},
        {"radius": 300, "minor_radius": 200, "azimuth": 30},
    ],
)
def test_a_moving_search_takes_no_sample_from_behind_a_wall(star, search):
    data, truth = star
    at, rules = np.array([[495.0, 600], [505, 600], [500, 420]]), api.Neighbourhood(**search)
    fitted = api.fit(data, "idw", neighbourhood=rules, feedback=Recorder())
    assert fitted.predict(at)["estimate"] == pytest.approx(truth(at), abs=1.6)
    assert fitted.judge().typical_error < 1


def test_a_simulation_has_the_models_variogram_in_many_coordinates(star):
    from jazida.core.estimators.simulation.bands import TurningBands

    places, model = star[0].samples.points[:40], api.parse_model("matern(2, 600, nu=1.5)")
    values = TurningBands.of(model, 2000, 0, dimensions=places.shape[1]).at(places, Recorder())
    expected = model.covariance(places.T[:, :, None], places.T[:, None])
    assert np.cov(values.T) == pytest.approx(expected, abs=0.25)


def test_a_model_that_is_not_valid_there_is_refused(star, lake):
    with pytest.raises(api.InputError, match=r"spherical model is not valid.*exponential"):
        api.fit(star[0], api.Kriging("spherical(9, 500)"))
    with pytest.raises(api.InputError, match="leave `choice` empty"):
        api.fit(star[0], api.Automatic(choice="model=cubic(1, 500)"))
    # One extra coordinate makes three, in which it is valid.
    found = estimates(lake, ARMS, api.Kriging("spherical(150, 3000)"))
    assert found == pytest.approx(salinity(ARMS), abs=1.5)


def test_a_sample_on_a_fault_counts_on_the_side_that_its_value_suits():
    data, told = on_land(), Recorder()
    points = np.r_[data.points, [[500, 200], [500, 400]]]
    values = np.r_[data.values, horizon(np.array([[499.0, 200], [501, 400]]))]
    walled = api.Dataset(points, values).with_barriers(FAULT, feedback=told)
    at = np.array([[498.0, 200], [502, 200], [498, 400], [502, 400]])
    assert estimates(walled, at) == pytest.approx(horizon(at), abs=1)
    assert "lie on a line of" in told.warnings and ": 2," in told.warnings


def test_a_shoreline_that_is_also_the_barrier_counts_on_the_side_of_the_water():
    data = in_lake().plus(LAKE, value=0).with_barriers(LAKE.boundary)
    on_shore, on_land = estimates(data, [[1000, 0.01], [1000, -30]], "nearest")
    assert not data.domains and on_shore == 0 and np.isnan(on_land)


def test_a_sample_just_ashore_counts_on_the_nearer_shore():
    data, told = in_lake(), Recorder()
    points, values = np.r_[data.points, [[300, 394]]], np.r_[data.values, -99]
    walled = api.Dataset(points, values).with_barriers(within=LAKE, feedback=told)
    south, north = estimates(walled, ARMS[:2], "nearest")
    assert south == -99 and north > 25 and "The farthest is 4 from it" in told.warnings


def test_ponds_are_mapped_from_their_own_samples_or_not_at_all():
    ponds, told = [box(x, 0, x + 300, 300) for x in (0, 310, 620, 930)], Recorder()
    points = np.vstack([inside(pond, count) for pond, count in zip(ponds, (30, 20, 1))])
    at, found = np.array([[295.0, 150], [315, 150], [625, 150], [1000, 150]]), []
    for rise in (0, 1000):
        values = points[:, 1] / 100 + rise * contains(ponds[1], points)
        data = api.Dataset(points, values).with_barriers(within=ponds, feedback=told)
        found.append(estimates(data, at, "kriging"))
    assert found[1][:3] - found[0][:3] == pytest.approx([0, 1000, 0], abs=1e-3)
    assert found[0][2] == pytest.approx(points[-1, 1] / 100)
    assert np.isnan(found[0][3]) and "They get no data" in told.warnings
    assert "only one or two samples: 1" in told.warnings


def test_values_pass_through_a_strait_narrower_than_the_lattice():
    water = box(0, 0, 1000, 500).difference(box(490, -1, 510, 249.9) | box(490, 250.1, 510, 501))
    points, told = inside(box(0, 0, 490, 500), 40), Recorder()
    data = api.Dataset(points, points[:, 1]).with_barriers(within=water, feedback=told)
    # Whatever lies beyond is nearest to the sample that is nearest to the strait.
    assert estimates(data, [[530, 20], [530, 480]], "nearest") == pytest.approx([250, 250], abs=90)
    assert not told.warnings


def test_an_invalid_mask_is_repaired_with_a_warning():
    bow, told = Polygon([(0, 0), (1000, 1000), (1000, 0), (0, 1000)]), Recorder()
    points = np.r_[inside(box(0, 350, 300, 650), 20), inside(box(700, 350, 1000, 650), 20)]
    data = api.Dataset(points, 1.0 + (points[:, 0] > 500)).with_barriers(within=bow, feedback=told)
    assert estimates(data, [[450, 500], [550, 500]], "idw") == pytest.approx([1, 2])
    assert "cross themselves" in told.warnings


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda data: data.with_domains([FAULT]), "give them as `barriers`"),
        (lambda data: data.with_barriers(), "There are no barriers"),
        (lambda data: data.with_barriers(Point(1, 1)), "has no lines or polygons"),
        (lambda data: data.with_barriers(box(-9e3, -9e3, 9e3, 9e3)), "no open ground"),
        (lambda data: data.with_barriers(within=box(1100, 0, 1200, 90)), "No sample lies on open"),
        (lambda data: data.with_barriers(within=Polygon()), "The mask has no polygons"),
        (lambda data: data.with_centreline(STAR), "branches or separate pieces"),
        (lambda data: data.with_centreline(LAKE), "has no line"),
        (lambda data: data.with_centreline(LineString([(9e4, 0), (9e4, 9)])), "No sample lies"),
        (lambda data: data.with_centreline(FAULT, elongation=0), "Use 1 to 1000"),
        (lambda _: api.Dataset(np.eye(3), [1, 2, 3]).with_barriers(FAULT), "two dimensions only"),
    ],
)
def test_what_cannot_work_is_refused_with_its_cause(make, cause):
    with pytest.raises(api.InputError, match=cause):
        make(on_land())


def test_domains_and_added_samples_can_come_before_or_after_the_barriers():
    points, at = inside(LAKE, 90), inside(LAKE, 60, 1)
    rock = np.where(points[:, 0] < 1000, "sand", "mud")
    table = {"x": points[:, 0], "y": points[:, 1], "z": salinity(points), "rock": rock}
    data, spring = api.Dataset.from_frame(table, "z"), Point(1900, 100)
    for domains in ({"field": "rock"}, {"polygons": [box(0, 0, 999, 800), box(999, 0, 2e3, 800)]}):
        first = data.with_barriers(within=LAKE).with_domains(**domains).plus(spring, value=23)
        last = data.with_domains(**domains).plus(spring, value=23).with_barriers(within=LAKE)
        assert estimates(first, at, "idw") == pytest.approx(estimates(last, at, "idw"))
        assert rmse(last, at, salinity(at), "kriging") < 1


def test_a_series_shares_the_barriers(tmp_path):
    from jazida.workflows.data.raster import Raster

    points = inside(LAKE, 56)
    table = {"x": points[:, 0], "y": points[:, 1], "z": salinity(points), "day": [1, 2] * 28}
    series = api.map_series(table, "z", "day", "kriging", within=LAKE, feedback=Recorder())
    raster = Raster.of(series.write(tmp_path / "days.tif", mask=LAKE, pixel_size=10))
    assert raster.at(ARMS, raster.crs) == pytest.approx(salinity(ARMS), abs=2)


def bed(along, left):
    return (3 + np.cos(along / 300)) * (1 - (left / 25) ** 2)


@pytest.mark.parametrize("with_banks", [False, True])
def test_a_channel_keeps_its_shape_and_its_volume_between_cross_sections(with_banks):
    place, random = meander(2400, 700), np.random.default_rng(0)
    sections = np.meshgrid(np.arange(0, 2401, 160), np.linspace(-23, 23, 11))
    along, left = (each.ravel() for each in sections)
    data = api.Dataset(place(along, left), bed(along, left) + random.normal(0, 0.04, along.size))
    axis = place(np.arange(0, 2401, 12), 0)
    # In pieces, out of order, one of them reversed and one after a break.
    data = data.with_centreline([LineString(axis[each]) for each in np.s_[101:, 50:101, 49::-1]])
    if with_banks:
        data = data.plus(LineString(axis).buffer(25, cap_style=2), value=0)
    along, left = random.uniform([0, -24], [2400, 24], (800, 2)).T
    found = estimates(data, place(along, left))
    assert np.std(found - bed(along, left)) < 0.06
    assert found.mean() == pytest.approx(bed(along, left).mean(), rel=0.01)


def test_a_bend_tighter_than_the_samples_are_wide_is_told():
    told = Recorder()
    hairpin = LineString([(0, 400), (900, 400), (900, 600), (0, 600)])
    on_land(count=400).with_centreline(hairpin, feedback=told)
    assert "The map has a seam there" in told.warnings


@pytest.mark.parametrize(
    ("mask", "has_gaps"),
    [
        (LAKE, True),
        (box(0, 0, 2000, 800), False),
        (box(0, 0, 2000, 800).difference(Point(900, 400).buffer(60)), False),
        (MultiPolygon([box(0, 0, 2000, 390), box(0, 410, 2000, 800)]), True),
    ],
)
def test_a_gap_that_neighbours_lie_across_is_told(mask, has_gaps, tmp_path):
    told, data = Recorder(), in_lake()
    api.fit(data, "idw", feedback=told).write(tmp_path / "map.tif", mask=mask, pixel_size=50)
    assert ("across a gap" in told.warnings) == has_gaps
    assert mask_has_gaps(data, Region(mask=mask), RunOptions()) == has_gaps
    assert "times as long" not in told.log


def test_a_long_narrow_mask_is_advised_a_centreline(tmp_path):
    told, channel = Recorder(), LineString(meander()(np.arange(0, 3001, 10), 0)).buffer(30)
    points = inside(channel, 60)
    fitted = api.fit(api.Dataset(points, points[:, 0]), "idw", feedback=told)
    fitted.write(tmp_path / "map.tif", mask=channel, pixel_size=20)
    assert any(f"about {ratio} times as long" in told.log for ratio in range(45, 56))


def test_the_trial_says_whether_the_mask_is_a_barrier_for_these_values():
    given = api.Automatic(), Region(mask=LAKE), RunOptions(feedback=Recorder())
    trial = BarrierTrial.of(in_lake(), *given)
    assert trial.is_better and "predict better" in trial.sentence
    points = inside(LAKE, 80)  # rain falls on both arms alike
    rain = api.Dataset(points, np.sin(points[:, 0] / 150) + np.sin(points[:, 1] / 150))
    assert not BarrierTrial.of(rain, *given).is_better


def embankment(at):
    """A bank 3 high and 16 wide winds across a slope."""
    across = np.abs(at[:, 1] - 500 - 80 * np.sin(at[:, 0] / 150))
    return at[:, 0] / 100 + np.sin(at[:, 1] / 200) + 3 * np.clip(1 - across / 8, 0, 1)


def surveyed_bank():
    x = np.linspace(0, 1000, 101)
    lines = [np.c_[x, 500 + side + 80 * np.sin(x / 150)] for side in (-8, 0, 8)]
    lines = [LineString(np.c_[line, embankment(line)]) for line in lines]
    bank = Polygon([*lines[0].coords, *lines[2].coords[::-1]])
    points = inside(box(0, 0, 1000, 1000).difference(bank), 150)
    return api.Dataset(points, embankment(points), feedback=Recorder()), lines, bank


def test_a_map_bends_at_breaklines_and_keeps_the_plain(tmp_path):
    from jazida.workflows.data.raster import Raster

    data, lines, bank = surveyed_bank()
    fitted = api.fit(data.with_breaklines(lines), api.Automatic(quantiles=[0.5]))
    for at in (inside(bank, 100), inside(box(50, 350, 950, 650).difference(bank), 500)):
        found = fitted.predict(at)
        assert found["estimate"] == pytest.approx(embankment(at), abs=0.05)
        assert found["quantile_1"] == pytest.approx(embankment(at), abs=0.05)
    path = fitted.write(tmp_path / "bank.tif", extent=(200, 500, 300, 600), pixel_size=2)
    raster, at = Raster.of(path), np.c_[np.full(50, 251), np.arange(501, 600, 2)]
    assert raster.at(at, raster.crs) == pytest.approx(embankment(at), abs=0.05)


def test_added_lines_warn_only_if_they_would_lose_their_shape():
    (data, lines, _), told = surveyed_bank(), Recorder()
    data.plus(lines[0], feedback=told)  # the foot of the bank lies on the plain
    assert "TIN interpolation" not in told.warnings
    data.plus(lines, feedback=told)
    assert "TIN interpolation" in told.warnings


def test_breaklines_need_heights():
    data, lines, _ = surveyed_bank()
    with pytest.raises(api.InputError, match="a Z at every vertex"):
        data.with_breaklines(FAULT)
    with pytest.raises(api.InputError, match="no probabilities"):
        api.fit(data.with_breaklines(lines), api.Kriging(cutoffs=[3]))
