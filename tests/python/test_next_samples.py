"""Where to sample next, in Python and from the command."""

import xml.etree.ElementTree as ET

import numpy as np
import pytest
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist
from shapely.geometry import LineString, Point, box

from jazida import api
from jazida.api.command import main
from jazida.workflows.planning import map_errors
from support import data, gstat, planning, surveys, textbook
from support.log import Recorder

SQUARE, MODEL = box(0, 0, 1000, 1000), "nugget(0.05) + spherical(1, 400)"
CELLS = textbook.cell_centres(0, 0, 1000, 1000, 12.5)


def scattered(count=60, seed=0, kind="rough", **reading):
    points = np.random.default_rng(seed).uniform(0, 1000, (count, 2))
    return surveys.dataset(points, surveys.FIELDS[kind](seed)(points), **reading)


def plan(samples, count=10, model=MODEL, **settings):
    settings = {"mask": SQUARE, "feedback": Recorder(), **settings}
    return api.next_samples(samples, count, api.Kriging(model) if model else None, **settings)


def gstats_variance(points, model=MODEL):
    samples = {"x": points[:, 0], "y": points[:, 1], "z": np.zeros(len(points))}
    return gstat.krige(samples, dict(zip("xy", CELLS.T)), api.parse_model(model))[1].mean()


def test_the_promised_fall_of_the_error_is_that_of_gstats_variance():
    samples = scattered()
    found, before = plan(samples, 20), gstats_variance(samples.points)
    for count in (5, 20):
        after = gstats_variance(np.r_[samples.points, found.points[:count]])
        gain = 1 - found.errors[count] / found.errors[0]
        assert gain == pytest.approx(1 - (after / before) ** 0.5, rel=0.03)
    assert len(found.errors) == 41 and (np.diff(found.errors) < 0).all()


def test_a_pick_of_many_samples_promises_what_all_of_them_would(monkeypatch):
    samples = scattered(900)
    monkeypatch.setattr(map_errors, "MOST_SAMPLES", 400)
    monkeypatch.setattr(map_errors, "_SPREAD_SAMPLES", 200)
    found = plan(samples, 8)
    before, after = (gstats_variance(np.r_[samples.points, found.points[:n]]) for n in (0, 8))
    gain = 1 - found.errors[8] / found.errors[0]
    assert gain == pytest.approx(1 - (after / before) ** 0.5, rel=0.2)
    assert cKDTree(samples.points).query(found.points)[0].min() > 1000 / 900**0.5 / 2


def test_todays_error_is_the_verdicts():
    samples = scattered(kind="skewed")
    verdict = api.fit(samples, feedback=Recorder()).judge(mask=SQUARE)
    assert plan(samples, 2, None).errors[0] == pytest.approx(verdict.typical_error)


@pytest.mark.once
@pytest.mark.parametrize("name", ["Smooth", "Skewed", "Smooth, with a cutoff"])
def test_it_beats_random_places_and_a_regular_infill_and_keeps_its_promise(name):
    gains = planning.gains(name, range(6))
    assert gains.planned > 1.1 * max(gains.random, gains.regular)
    assert gains.promised == pytest.approx(gains.planned, rel=0.2)


def test_with_a_cutoff_the_samples_follow_its_contour():
    random = np.random.default_rng(0)
    points = random.uniform(0, 1000, (80, 2))
    cone = surveys.dataset(points, np.hypot(*(points - 500).T) + random.normal(0, 5, 80))
    found = plan(cone, 12, None, cutoff=300)
    assert np.abs(np.hypot(*(found.points - 500).T) - 300).max() < 30
    assert found.wrong_shares[12] < found.wrong_shares[0] and "wrong side of 300" in found.summary


def test_a_cutoff_that_is_settled_already_is_named():
    log = Recorder()
    found = plan(scattered(), cutoff=1e4, feedback=log)
    assert "sure nearly everywhere" in log.warnings
    np.testing.assert_array_equal(found.points, plan(scattered()).points)


@pytest.mark.parametrize("model", ["nugget(1)", "nugget(1) + spherical(0.2, 400)"])
def test_an_error_that_is_mostly_nugget_is_said_to_stay(model):
    samples = scattered(300)
    found = plan(samples, model=model)
    assert "More samples will help little" in found.summary
    assert found.errors[10] > 0.97 * found.errors[0]
    assert "help little" not in plan(samples, model="spherical(1, 400)").summary
    of_few = plan(scattered(), model=model)
    assert "to be sure" in of_few.summary and pdist(of_few.points).min() > 50


def test_a_grid_is_told_that_it_cannot_know_its_nugget():
    nodes = textbook.cell_centres(0, 0, 1000, 1000, 125)
    assert "nugget is a guess" in plan(surveys.dataset(nodes, np.sin(nodes).sum(axis=1))).summary
    assert "nugget is a guess" not in plan(scattered()).summary


def test_equal_values_get_sites_and_no_promise():
    points = scattered().points
    found = plan(surveys.dataset(points, np.full(60, 3.0)), model=None)
    assert len(found) == 10 and "All the values are equal" in found.summary


@pytest.mark.parametrize("seed", range(4))
def test_the_sites_keep_to_the_mask_and_to_the_spacing(seed):
    random, samples = np.random.default_rng(seed), scattered(seed=seed)
    ring = Point(500, 500).buffer(480).difference(Point(*random.uniform(400, 600, 2)).buffer(200))
    spacing, log = random.uniform(60, 110), Recorder()
    for given, least in ((samples, spacing), (None, 2 * spacing)):
        found = plan(given, 30, mask=ring, min_spacing=least, feedback=log)
        assert all(ring.contains(Point(*each)) for each in found.points)
        assert pdist(found.points).min() >= least
        assert len(found) == 30 or f"Only {len(found)} of the 30" in log.warnings
        assert not given or cKDTree(samples.points).query(found.points)[0].min() >= least


def test_candidates_may_be_points_lines_or_polygons():
    samples, log = scattered(), Recorder()
    wells = np.r_[samples.points[:5], [[2000, 0], [np.nan, 0]], CELLS[::300]]
    found = plan(samples, candidates=wells, feedback=log)
    rows = found.columns()["candidate"]
    assert rows.min() >= 7 and np.array_equal(found.points, wells[rows])
    assert "no place: 1" in log.warnings and "ground that is mapped: 1" in log.warnings
    shapes = [LineString([(0, 100), (1000, 300)]), box(600, 600, 900, 990)]
    for given in (samples, None):
        found = plan(given, candidates=shapes)
        rows = found.columns()["candidate"]
        assert set(rows) == {0, 1}
        assert max(shapes[n].distance(Point(*at)) for n, at in zip(rows, found.points)) < 1e-6


def test_candidates_far_beyond_the_map_change_nothing():
    samples, far = scattered(), 30_000
    roads = [[LineString([(-r, y), (r, y)]) for y in range(-r, r, 200)] for r in (1200, far)]
    for mask in (SQUARE, None):
        near, wide = (plan(samples, candidates=each, mask=mask) for each in roads)
        assert wide.errors[10] == pytest.approx(near.errors[10], rel=0.002)
        with pytest.raises(api.InputError, match="Check its CRS"):
            plan(samples, candidates=[[5.7, -50_000]], mask=mask)
    assert len(plan(None, 30, candidates=box(-far, -far, far, far))) == 30


def test_a_candidate_keeps_its_name_in_the_table_and_as_text_in_gpx():
    wells = {"x": [300, 700], "y": [500, 500], "depth": ["12", "9"], "well": ["A<&\x01", "B"]}
    found = plan(scattered(crs="EPSG:32723"), 2, candidates=wells)
    names = [wells["well"][row] for row in found.columns()["candidate"]]
    assert list(found.columns()["well"]) == names
    assert sorted(each[1].text for each in ET.fromstring(found.gpx())) == ["A<& ", "B"]


def test_the_summary_names_the_users_own_limit_and_a_likely_mistake():
    samples = scattered(100)
    rain = np.maximum(samples.values - np.quantile(samples.values, 0.3), 0)
    dry = surveys.dataset(samples.points, rain)
    assert "wrong side of 0 is" in plan(dry, 3, None, cutoff=0).summary
    mistyped = surveys.dataset(samples.points, samples.values * np.r_[100, np.ones(99)])
    assert "mistake" in plan(mistyped, 3).summary


def test_a_rough_domain_gets_the_samples_and_ground_outside_all_domains_none():
    points, field = scattered(150).points, surveys.waves(200, 0, rough=True)
    rocks = {"calm": box(0, 0, 500, 800), "rough": box(500, 0, 1000, 800)}
    samples = surveys.dataset(points, field(points) * np.where(points[:, 0] < 500, 1, 10))
    found = plan(samples.with_domains(rocks, feedback=Recorder()), model=None)
    assert (found.points[:, 0] > 500).all() and (found.points[:, 1] < 800).all()


def test_a_domain_without_a_map_is_named():
    samples, log = scattered(), Recorder()
    rocks = {"sampled": SQUARE, "new": box(1000, 0, 1250, 1000)}
    plan(samples.with_domains(rocks, feedback=log), mask=box(0, 0, 1250, 1000), feedback=log)
    assert "20% of the area has too few samples of its own" in log.warnings


def test_a_barrier_hides_the_samples_beyond_it():
    """A strip behind a wall looks well sampled from across it, and is not."""
    nodes = textbook.cell_centres(0, 0, 1000, 1000, 50)
    nodes = nodes[(np.hypot(*(nodes - [700, 250]).T) > 110) & (nodes[:, 1] < 950)]
    samples, wall = surveys.dataset(nodes, np.sin(nodes).sum(axis=1)), [(-9, 940), (900, 940)]
    model, area = "exponential(1, 900)", box(0, 0, 1000, 970)
    behind, log = samples.with_barriers(LineString(wall), feedback=Recorder()), Recorder()
    assert plan(behind, 1, model, mask=area, feedback=log).points[0, 1] < 400
    assert "beyond all the samples, so distances ignore them" in log.warnings
    behind, log = behind.with_barriers(within=area, feedback=Recorder()), Recorder()
    assert plan(behind, 1, model, mask=area, feedback=log).points[0, 1] > 940
    assert "ignore them" not in log.warnings


def test_a_plan_in_degrees_is_as_good_as_in_metres_even_across_the_date_line():
    samples, metres = scattered(), np.array([111_320 * np.cos(np.radians(60)), 111_410])
    corner = np.array([180 - 500 / metres[0], 60])
    degrees = corner + samples.points / metres
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    turned = surveys.dataset(degrees, samples.values, crs="EPSG:4326")
    found, flat = (plan(each, 15, mask=None, min_spacing=70) for each in (turned, samples))
    assert np.abs(found.points[:, 0]).max() <= 180
    back = (found.points - corner) % [360, 360] * metres
    assert pdist(back).min() > 69.5 and cKDTree(samples.points).query(back)[0].min() > 69.5
    gains = [1 - each.errors[15] / each.errors[0] for each in (found, flat)]
    assert gains[0] == pytest.approx(gains[1], rel=0.05)
    longitudes = np.array([float(each.get("lon")) for each in ET.fromstring(found.gpx())])
    assert (np.abs(longitudes) < 180).all() and longitudes.min() < 0 < longitudes.max()


def test_a_first_survey_covers_as_well_as_a_grid_and_has_close_pairs():
    found = api.next_samples(None, 40, mask=SQUARE, feedback=Recorder())
    roles = found.columns()["role"]
    cover, pairs = found.points[roles == "cover"], found.points[roles == "pair"]
    spacing = 1000 / 6  # of a square grid of the same 36, whose mean squared distance is 1/6 of it²
    assert np.mean(cKDTree(cover).query(CELLS)[0] ** 2) < 1.03 * spacing**2 / 6
    assert len(pairs) == 4 and cKDTree(cover).query(pairs)[0].max() < spacing / 3
    assert found.errors is None and "can't be foretold" in found.summary
    stated = float(found.summary.split("lies over ")[1].split()[0])
    assert stated == pytest.approx(cKDTree(found.points).query(CELLS)[0].max(), rel=0.08)


def test_a_first_survey_with_a_model_foretells_gstats_error():
    found = plan(None, 30)
    for count in (5, 30):
        theirs = gstats_variance(found.points[:count]) ** 0.5
        assert found.errors[count] == pytest.approx(theirs, rel=0.01)


def test_a_first_survey_gives_each_domain_and_each_pond_enough_for_a_map():
    empty = api.unsampled(SQUARE, feedback=Recorder())
    corner, tank = box(0, 0, 120, 120), box(0, 0, 30, 30)
    in_domains = empty.with_domains({"site": SQUARE.difference(tank), "tank": tank})
    ponds = [corner, SQUARE.difference(box(0, 0, 150, 150))]
    walled = empty.with_barriers(within=ponds, feedback=Recorder())
    for given, side in ((in_domains, 30), (walled, 120)):
        assert (plan(given, 20).points < side).all(axis=1).sum() >= 3


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"count": 0}, "`count` is 0"),
        ({"count": 501}, "1 to 500"),
        ({"count": 2.5}, "whole number"),
        ({"cutoff": np.nan}, "`cutoff` is not a finite"),
        ({"min_spacing": -1}, "can't be negative"),
        ({"min_spacing": 900}, "Lower `min_spacing`"),
        ({"candidates": []}, "has no sites"),
        ({"candidates": [1, 2, 3]}, "rows of X and Y"),
        ({"candidates": [[5000, 0]]}, "No site of `candidates`"),
        ({"method": "idw"}, "automatic map or for kriging"),
        ({"method": api.Automatic(cutoffs=[1, 2])}, "one limit at a time"),
        ({"data": None, "mask": None}, "nothing to plan for"),
    ],
)
def test_bad_settings_are_refused_with_a_remedy(settings, message):
    usual = {"data": scattered(), "method": api.Kriging(MODEL), "mask": SQUARE}
    with pytest.raises(api.InputError, match=message):
        api.next_samples(**usual | settings, feedback=Recorder())


def test_samples_in_three_dimensions_are_refused():
    deep = surveys.dataset(np.random.default_rng(0).uniform(0, 99, (30, 3)), np.arange(30))
    with pytest.raises(api.InputError, match="composite each hole"):
        plan(deep)


def test_the_number_of_threads_changes_nothing():
    one, three = (plan(scattered(300), workers=api.Workers(count)) for count in (1, 3))
    assert np.array_equal(one.points, three.points) and np.array_equal(one.errors, three.errors)


def test_gpx_needs_a_crs_and_no_input_is_overwritten(tmp_path):
    wells = tmp_path / "wells.csv"
    wells.write_text("x,y\n10,10\n500,500\n")
    found = plan(scattered(), 2, candidates=wells)
    for path, message in ((wells, "overwrite"), ("a.gpx", "no CRS"), ("a.shp", ".gpx or .csv")):
        with pytest.raises(api.InputError, match=message):
            found.write(tmp_path / path)
    assert list(tmp_path.iterdir()) == [wells] and wells.read_text() == "x,y\n10,10\n500,500\n"


def test_the_command_gives_pythons_sites_as_a_table_and_as_gpx(tmp_path, capsys):
    given = [str(data.CERQUILHO), "--field", "seam", "--crs", "EPSG:32723", "--count", "5"]
    samples = api.Dataset.read(data.CERQUILHO, "seam", crs="EPSG:32723")
    found = api.next_samples(samples, 5, cutoff=0.6)
    assert main(["next-samples", *given, "--cutoff", "0.6"]) == 0
    printed = capsys.readouterr()
    table = np.genfromtxt(printed.out.splitlines(), delimiter=",", names=True)
    np.testing.assert_allclose(np.c_[table["x"], table["y"]], found.points)
    assert found.sentences[0] in printed.err
    files = ["--output", str(tmp_path / "a.gpx"), "--report", str(tmp_path / "a.html")]
    assert main(["next-samples", *given, *files]) == 0
    waypoints = ET.parse(tmp_path / "a.gpx").getroot()
    assert [each[0].text for each in waypoints] == ["NEW01", "NEW02", "NEW03", "NEW04", "NEW05"]
    assert all(abs(float(each.get("lat")) + 23.15) < 0.03 for each in waypoints)
    assert (tmp_path / "a.html").read_text("utf-8").count("<img") == 2
