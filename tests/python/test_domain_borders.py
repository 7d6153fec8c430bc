"""Which samples count in a domain, which fit estimates it, and how domains are combined."""

import numpy as np
import pytest
from shapely.geometry import box

from jazida import api
from support.geotiff import UTM, write_geotiff
from support.log import Recorder
from support.pages import page_without_plots, table_under
from support.textbook import cell_centres, krige_mean, spherical

POINTS = cell_centres(0, 0, 100, 100, 10)
X, Y = POINTS.T
GRADES = X / 10 + np.random.default_rng(0).uniform(0, 3, len(POINTS))
MODEL, COVARIANCE = "spherical(2, 60)", spherical(2, 60)
HALVES = {"east": box(50, 0, 100, 100), "west": box(0, 0, 50, 100)}


def dataset(**settings):
    return api.Dataset(POINTS, GRADES, crs=UTM, **settings)


def assert_kriged_from(counted, given, target):
    """Check the estimate and the variance at a target, and return the messages of the fit."""
    search, log = api.Neighbourhood(max_points=0), Recorder()
    found = api.fit(given, api.Kriging(MODEL), neighbourhood=search, feedback=log).predict([target])
    expected = krige_mean(POINTS[counted], GRADES[counted], COVARIANCE, np.array([target]))
    assert found["estimate"].item() == pytest.approx(expected[0], 1e-6)
    if given.domains and given.domains.guess:  # the target may be in the other domain
        assert found["variance"].item() > expected[1]
    else:
        assert found["variance"].item() == pytest.approx(expected[1], 1e-6)
    return log.log


@pytest.mark.parametrize(("soft", "columns"), [(4, 0), (6, 1), (16, 2)])
def test_the_soft_boundary_of_a_field_is_measured_from_midway_between_the_samples(soft, columns):
    table = {"x": X, "y": Y, "grade": GRADES, "rock": np.where(X < 50, "oxide", "fresh")}
    given = api.Dataset.from_frame(table, "grade", crs=UTM)
    given = given.with_domains(field="rock", soft_boundary=soft)
    reach = 50 + 10 * columns
    assert_kriged_from(POINTS[:, 0] < reach, given, [49, 42])


def test_a_host_rock_borrows_only_from_the_rim_of_a_body_within_it():
    shapes = {"host": box(0, 0, 100, 100), "body": box(20, 20, 80, 80)}
    given = dataset().with_domains(shapes, soft_boundary=8)
    is_deep_in_the_body = (np.abs(POINTS - 50) < 30 - 8).all(axis=1)
    log = assert_kriged_from(~is_deep_in_the_body, given, [19, 42])
    # The body has 6 × 6 of the 100 samples, and 4 × 4 of those are deep in it.
    assert "It has 64 samples, and 20 more" in log


@pytest.mark.parametrize("name", ["barren", "void", "zone"])
def test_a_domain_without_samples_leaves_the_others_their_own_fits(name):
    """The three names sort before, between and after those of the others."""
    shapes = dict(sorted({**HALVES, name: box(100, 0, 150, 100)}.items()))
    given = dataset().with_domains(shapes)
    assert_kriged_from(X < 50, given, [49, 42])
    assert_kriged_from(X > 50, given, [51, 42])
    assert np.isnan(api.fit(given, api.Kriging(MODEL)).predict([[101, 42]])["estimate"]).all()


def test_no_domains_variogram_is_shown_as_that_of_them_all():
    given = dataset().with_domains(HALVES)
    assert api.fit(given, api.Kriging()).model is None
    assert api.fit(given, api.Kriging(MODEL)).model == api.parse_model(MODEL)


def test_the_errors_of_a_zones_two_domains_add_as_independent_ones():
    parts = [
        krige_mean(POINTS[own], GRADES[own], COVARIANCE, cell_centres(west, 20, east, 60, 1))
        for own, west, east in ((X < 50, 20, 50), (X > 50, 50, 60))
    ]
    (means, variances), shares = np.transpose(parts), np.array([3 / 4, 1 / 4])
    found = api.zonal_means(dataset().with_domains(HALVES), [box(20, 20, 60, 60)], MODEL).numbers()
    assert found["MEAN"] == pytest.approx(shares @ means, 2e-3)
    assert found["STD_ERROR"] == pytest.approx(np.sqrt(shares**2 @ variances), 0.05)


def test_the_thick_part_of_a_zone_counts_for_more_in_its_mean(tmp_path):
    thickness = write_geotiff(tmp_path / "thickness.tif", [[1] * 25 + [4] * 25] * 50, 2)
    nodes = cell_centres(20, 20, 80, 60, 2)
    mean, _ = krige_mean(POINTS, GRADES, COVARIANCE, nodes, np.where(nodes[:, 0] < 50, 1, 4))
    found = api.zonal_means(dataset(), [box(20, 20, 80, 60)], MODEL, thickness=thickness).numbers()
    assert (found["MEAN"], found["TOTAL"]) == pytest.approx((mean, mean * 1200 * (1 + 4)), 5e-3)


def test_the_table_of_the_domains_uses_the_samples_weights():
    weights = 1 / X
    fitted = api.fit(
        dataset(weights=weights).with_domains(HALVES),
        api.ConditionalExpectation("spherical(1, 60)", cutoffs=5),
    )
    table = table_under(page_without_plots(fitted.cross_validate()), "Domains")
    expected = [np.average(GRADES[own], weights=weights[own]) for own in (X > 50, X < 50)]
    assert table["Domain"] == list(HALVES)
    assert table["Mean"] == pytest.approx(expected, abs=0.005)  # the page has two decimals
