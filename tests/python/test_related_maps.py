"""Dates that inform each other, fields that must agree, and limits that vary."""

import numpy as np
import pytest
from scipy.optimize import minimize
from scipy.stats import norm
from shapely.geometry import LineString, box

from jazida import api
from jazida.core.estimators.reconciling import in_falling_order, with_sum
from jazida.formats.raster.reader import RasterReader
from support import related, surveys
from support.log import Recorder

ROUGH = surveys.FIELDS["rough"]
DATES = {"fields": "level", "group": "date", "relation": "dates"}


def network(seed, offsets=3.0, memory=0.0, count=14, stations=40):
    """Return sorted stations, their truths (dates, stations), and which of those are missing."""
    random = np.random.default_rng(seed)
    points = random.uniform(0, 1000, (stations, 2))
    points = points[np.argsort(points[:, 0])]
    noise = random.normal(size=(count, stations))
    for date in range(1, count):
        noise[date] = memory * noise[date - 1] + np.sqrt(1 - memory**2) * noise[date]
    fields = [2 * surveys.waves(400, 100 * seed + n, rough=False)(points) for n in range(count)]
    truth = 30 + random.normal(0, 4, (count, 1)) + fields + offsets * random.normal(size=stations)
    return points, truth + noise, random.random(truth.shape) < 0.25


def filled(points, truth, is_gap, **settings):
    table = related.table_of_dates(points, np.where(is_gap, np.nan, truth))
    found = related.series(table, **DATES, **settings).filled()
    return {name: np.reshape(cells, truth.shape) for name, cells in found.items()}


def rms(errors):
    return np.sqrt(np.mean(np.square(errors)))


def from_each_date(points, values, is_gap):
    """Return the errors of the gaps when each date is mapped alone."""
    maps = (surveys.dataset(points[~gap], row[~gap]) for row, gap in zip(values, is_gap))
    return np.concatenate(
        [
            api.fit(data, feedback=Recorder()).predict(points[gap])["estimate"] - row[gap]
            for data, row, gap in zip(maps, values, is_gap)
        ]
    )


def test_gaps_are_filled_better_than_by_plain_offsets_and_their_errors_are_true():
    ours, plain, scores = [], [], []
    for seed in range(3):
        points, truth, is_gap = network(seed)
        found, read = filled(points, truth, is_gap), np.where(is_gap, np.nan, truth)
        np.testing.assert_array_equal(found["filled"], is_gap)
        np.testing.assert_array_equal(found["value"][~is_gap], truth[~is_gap])
        assert np.isnan(found["standard_error"][~is_gap]).all()
        offsets = np.nanmean(read - np.nanmean(read, axis=1, keepdims=True), axis=0)
        plain += [*from_each_date(points, truth - offsets, is_gap)]
        ours += [*(found["value"] - truth)[is_gap]]
        scores += [*((found["value"] - truth) / found["standard_error"])[is_gap]]
    assert rms(ours) < rms(plain) and 0.8 < rms(scores) < 1.2


def test_unrelated_dates_are_mapped_as_if_alone():
    (points, truth, is_gap), log = network(0, offsets=0, count=6), Recorder()
    table, settings, _ = related.dates(ROUGH, 0, lasting=0)
    together = related.cells_of(related.series(table, feedback=log, **settings))
    alone = related.cells_of(related.series(table, **(settings | {"relation": "none"})))
    np.testing.assert_array_equal(together[1:], alone[1:])
    assert "tell nothing" in log.log
    errors = (filled(points, truth, is_gap)["value"] - truth)[is_gap]
    assert rms(errors) <= 1.0001 * rms(from_each_date(points, truth, is_gap))


def test_an_error_that_persists_is_taken_from_the_dates_beside_a_gap():
    points, truth, is_gap = network(1, memory=0.9, count=30, stations=25)
    truth = 30 + 3 * (truth - truth.mean(axis=1, keepdims=True))
    order = np.random.default_rng(0).permutation(len(truth))
    in_order, shuffled = (
        rms((filled(points, truth[rows], is_gap[rows])["value"] - truth[rows])[is_gap[rows]])
        for rows in (slice(None), order)
    )
    assert in_order < 0.95 * shuffled


def test_a_peak_stays_on_the_map_when_its_station_misses_a_date():
    points, truth, is_gap = network(2, offsets=0, count=8)
    peak = points[np.argmin(np.linalg.norm(points - 500, axis=1))]
    truth += 25 * np.exp(-np.sum((points - peak) ** 2, axis=1) / 90**2)
    station = np.flatnonzero((points == peak).all(axis=1))[0]
    is_gap[:, station] = np.arange(8) == 3
    table, misses = related.table_of_dates(points, np.where(is_gap, np.nan, truth)), []
    for relation in ("dates", "none"):
        series = related.series(table, **(DATES | {"relation": relation}))
        cells, estimates, _ = related.cells_of(series, 10)
        misses.append(
            estimates[3, np.linalg.norm(cells - peak, axis=1).argmin()] - truth[3, station]
        )
    assert abs(misses[0]) < abs(misses[1]) / 2


def test_dates_work_in_degrees_and_domains_with_dry_days_and_limits():
    points, truth, is_gap = network(3, count=8, stations=50)
    truth += 100 * (points[:, 0] > 500)
    truth[2] = 0
    halves = {"west": box(10, 50, 10.05, 50.1), "east": box(10.05, 50, 10.1, 50.1)}
    given = {"crs": "EPSG:4326", "domains": halves}
    found = filled(points / 1e4 + [10, 50], truth, is_gap, **given)
    assert rms((found["value"] - truth)[is_gap]) < 2.5 and not found["value"][2].any()
    capped = filled(points / 1e4 + [10, 50], truth, is_gap, max_value=125, **given)
    assert capped["value"][is_gap].max() == 125


def test_a_station_keeps_the_domain_of_its_own_field_on_a_date_that_it_misses():
    points, truth, is_gap = network(4, count=6, stations=60)
    is_deep = np.arange(60) % 2 == 0  # two aquifers, whose wells are mixed
    truth -= 100 * is_deep
    table = related.table_of_dates(points, np.where(is_gap, np.nan, truth))
    table["aquifer"] = np.where(table["level"] < -20, "deep", "shallow").tolist()
    found = related.series(table, domain_field="aquifer", **DATES).filled()
    assert rms((found["value"].reshape(truth.shape) - truth)[is_gap]) < 3


def test_stations_that_never_repeat_are_mapped_alone_with_a_warning():
    log, (table, settings, _) = Recorder(), related.dates(ROUGH, 0, count=3)
    table["x"] = table["x"] + np.random.default_rng(0).normal(size=len(table["x"]))
    assert np.isfinite(related.series(table, feedback=log, **settings).filled()["value"]).all()
    assert "same coordinates" in log.warnings


@pytest.mark.parametrize("seed", range(3))
def test_reconciling_finds_the_least_move_that_scipy_finds(seed):
    random = np.random.default_rng(seed)
    estimates, variances = random.uniform(0, 60, (5, 1)), random.uniform(0.1, 9, (5, 1))

    def least(constraint):
        def cost(moved):
            return np.sum((moved - estimates[:, 0]) ** 2 / variances[:, 0]) / 1000

        given = {"bounds": [(0, None)] * 5, "constraints": constraint, "tol": 1e-13}
        return pytest.approx(minimize(cost, np.full(5, 20.0), **given).x, abs=1e-3)

    parts = with_sum(estimates, variances, 70, (0, np.inf))[:, 0]
    assert parts == least({"type": "eq", "fun": lambda moved: moved.sum() - 70})
    surfaces = in_falling_order(estimates, variances)[:, 0]
    assert surfaces == least({"type": "ineq", "fun": lambda moved: -np.diff(moved)})


def test_a_surface_without_an_estimate_stays_so_and_moves_no_other():
    found = in_falling_order(np.array([[1.0], [np.nan], [3.0]]), np.ones((3, 1)))
    np.testing.assert_array_equal(found[:, 0], [2, np.nan, 2])


def errors_with_and_without(table, settings, truths):
    log, found = Recorder(), []
    for relation in (settings["relation"], "none"):
        series = related.series(table, feedback=log, **(settings | {"relation": relation}))
        cells, estimates, _ = related.cells_of(series)
        found += [estimates, np.sqrt(np.mean((estimates - truths(cells)) ** 2, axis=1))]
    assert log.warnings.count(f"set `relation` to {settings['relation']}") == 1
    return found


def test_parts_keep_their_sum_and_their_accuracy():
    parts, errors, alone, errors_alone = errors_with_and_without(
        *related.parts(surveys.FIELDS["skewed"], 5)
    )
    assert parts.sum(axis=0) == pytest.approx(100) and parts.min() >= 0
    assert np.abs(alone.sum(axis=0) - 100).max() > 2 and (errors < 1.02 * errors_alone).all()


def test_surfaces_never_cross_and_one_that_few_holes_reach_follows_those_above():
    surfaces, errors, alone, errors_alone = errors_with_and_without(
        *related.surfaces(surveys.FIELDS["smooth"], 5, reached=0.3)
    )
    assert np.diff(surfaces, axis=0).max() <= 0 < np.diff(alone, axis=0).max()
    assert (errors < [1.02, 1.02, 0.8] * errors_alone).all()


@pytest.mark.parametrize("end", [700, 1100], ids=["with a tip", "right across"])
@pytest.mark.parametrize("design", [related.dates, related.surfaces])
def test_maps_inform_each_other_beside_a_fault_and_with_a_covariate(design, end):
    table, settings, truths = design(surveys.FIELDS["smooth"], 5)
    hills = related.on_lattice(surveys.waves(80, 1, rough=False))
    for name in np.atleast_1d(settings["fields"]):
        table[name] = table[name] + 5 * related.read(hills, np.c_[table["x"], table["y"]])
    settings |= {"barriers": LineString([(-100, 500), (end, 500)])}
    errors = []
    for relation in (settings["relation"], "none"):
        given = settings | {"relation": relation, "covariates": related.raster(hills)}
        cells, estimates, _ = related.cells_of(related.series(table, **given))
        errors.append(rms(estimates - truths(cells) - 5 * related.read(hills, cells)))
    assert errors[0] < errors[1] < 5


def test_each_group_keeps_the_sum_with_any_method_and_with_zeros(tmp_path):
    table, settings, _ = related.parts(ROUGH, 1)
    table["sand"] += np.where(table["x"] < 400, table["clay"], 0)
    table["clay"][table["x"] < 400] = 0
    table["layer"] = ["top", "sub"] * 50
    for method in ("idw", "kriging"):
        series = related.series(table, group="layer", method=method, **settings)
        raster = RasterReader(series.write(tmp_path / "parts.tif", pixel_size=40))
        cells = raster.read_bands(raster.grid.whole, range(1, 7)).reshape(3, -1)
        cells = cells[:, np.isfinite(cells[0])]
        assert cells.sum(axis=0) == pytest.approx(100) and cells.min() >= 0


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fields": "sand"}, "from 2 to 30"),
        ({"fields": ["sand", "clay"]}, "not the parts of one whole"),
        ({"max_value": 20}, "within these limits"),
        ({"method": api.Automatic(cutoffs=30)}, "estimates of quantities"),
        ({"relation": "surfaces", "fields": ["clay", "sand"]}, '"sand" is above "clay" at most'),
        ({"relation": "dates"}, "field with the dates"),
        ({"relation": "dates", "group": "half", "method": "idw"}, "Only the automatic map"),
    ],
)
def test_a_relation_that_does_not_suit_is_refused(changes, message):
    table, settings, _ = related.parts(ROUGH, 0)
    with pytest.raises(api.InputError, match=message):
        related.series(table | {"half": [1, 2] * 50}, **(settings | changes))


def test_fields_that_have_nothing_in_common_get_no_hint():
    log, (table, _, _) = Recorder(), related.parts(ROUGH, 0)
    table["height"] = 800 + table["x"] / 100
    series = related.series(table, fields=["height", "clay"], method="idw", feedback=log)
    assert "`relation`" not in log.warnings
    with pytest.raises(api.InputError, match="only from related dates"):
        series.filled()


POINTS, TARGETS = np.random.default_rng(0).uniform(0, 1000, (2, 80, 2))
HILLS = related.on_lattice(surveys.waves(80, 1, rough=False))


@pytest.mark.parametrize("method", [api.Automatic, api.Kriging])
def test_rasters_bound_the_estimate_the_quantiles_and_the_chances(method):
    data, log = surveys.dataset(POINTS, ROUGH(0)(POINTS)), Recorder()
    settings = method(cutoffs=[9, 11], quantiles=[0.1, 0.9])
    rasters = {"min_raster": related.raster(8 + HILLS), "max_raster": related.raster(11 + HILLS)}
    free = api.fit(data, settings, feedback=Recorder()).predict(TARGETS)
    found = api.fit(data, settings, feedback=log, **rasters).predict(TARGETS)
    low, high = 8 + related.read(HILLS, TARGETS), 11 + related.read(HILLS, TARGETS)
    for name in ("estimate", "quantile_1", "quantile_2"):
        np.testing.assert_array_equal(found[name], np.clip(free[name], low, high))
    for name, cutoff in (("prob_1", 9), ("prob_2", 11)):
        expected = np.where(cutoff <= low, 1, free[name] * (cutoff <= high))
        np.testing.assert_array_equal(found[name], expected)
    beyond = np.abs(ROUGH(0)(POINTS) - 9.5 - related.read(HILLS, POINTS)) > 1.5
    assert f"Samples beyond their limits: {beyond.sum()} of 80" in log.warnings


def test_a_hole_in_a_raster_limits_nothing_and_limits_that_cross_leave_no_result():
    data, log = surveys.dataset(POINTS, norm.cdf(ROUGH(0)(POINTS) - 10)), Recorder()
    ceiling = np.where(HILLS > 1, np.nan, np.where(HILLS < -1, -1, 0.25))
    given = {"max_raster": related.raster(ceiling), "min_value": 0, "feedback": log}
    found = api.fit(data, "idw", **given).predict(TARGETS)["estimate"]
    free, heights = api.fit(data, "idw").predict(TARGETS)["estimate"], related.read(HILLS, TARGETS)
    expected = np.where(heights > 1, free, np.where(heights < -1, np.nan, np.minimum(free, 0.25)))
    np.testing.assert_array_equal(found, expected)
    assert f"limits nothing: {(heights > 1).sum()}." in log.warnings
    assert f"highest there: {(heights < -1).sum()}." in log.warnings
    with pytest.raises(api.InputError, match="wrong way round"):
        api.fit(data, min_raster=related.raster(HILLS + 1), max_raster=related.raster(HILLS))
