"""Resource classes, and reporting by them."""

import numpy as np
import pytest
from scipy import ndimage
from scipy.spatial.distance import cdist
from shapely.geometry import box

from jazida import api
from support import data, deposit, gstat

TABLE = data.smooth_table(120, kind="clustered")
MODEL = "nugget(0.1) + spherical(0.9, 300)"
GRID = {"pixel_size": 25, "extent": (0, 0, 1000, 1000), "clip": "none"}
CENTRES = np.indices((40, 40))[::-1, ::-1].reshape(2, -1).T * 25 + 12.5


def dataset():
    return api.Dataset(data.xy(TABLE), TABLE["z"], crs="EPSG:32723")


def classes(method="distance", **settings):
    return api.classify(dataset(), method, MODEL, **{"speck_size": 0, **GRID, **settings})


def best(passes):
    return np.select(list(passes), [1, 2, 3], 4)


def test_by_distance_the_defaults_come_from_the_variogram_and_are_stated():
    found, distances = classes(), cdist(CENTRES, data.xy(TABLE))
    # 1.5 h − 0.5 h³ is 0.5, 0.8 and 0.95 at 0.347, 0.608 and 0.811 of the range.
    limits = zip((100, 180, 240), (3, 2, 1))
    expected = best((distances <= reach).sum(axis=1) >= count for reach, count in limits)
    np.testing.assert_array_equal(found.classes.ravel(), expected)
    assert "100; 180; 240" in found.reasons[0] and "competent person" in found.report().html()


def test_by_variance_efficiency_and_interval():
    mean, variance = gstat.krige(TABLE, dict(zip("xy", CENTRES.T)), api.parse_model(MODEL))
    for method, limits, passes in (
        ("variance", (0.3, 0.5, 0.7), lambda limit: variance <= limit),
        ("efficiency", (0.75, 0.6, 0.2), lambda limit: 1 - variance >= limit),
        ("interval", (0.17, 0.22, 0.3), lambda limit: 1.644854 * variance**0.5 <= limit * mean),
    ):
        expected = best(map(passes, limits))
        assert len(set(expected)) == 4
        assert np.mean(classes(method, limits=limits).classes.ravel() != expected) < 0.003


def test_a_fitted_sill_above_the_samples_variance_does_not_flatter_the_classes():
    meuse = gstat.meuse()
    found = api.classify(api.Dataset(data.xy(meuse), meuse["zinc"]), pixel_size=50)
    assert found.model.sill > 2 * meuse["zinc"].var()
    # The hull has wide stretches without a sample, along its south-eastern side.
    assert 0.3 < found.numbers()["MEASURED"] < 0.9


def test_specks_take_the_class_around_them():
    rough, smooth = (
        classes("variance", limits=(0.25, 0.5, 0.7), speck_size=size).classes for size in (0, 6)
    )

    def in_specks(cells):
        patches = [ndimage.label(cells == code)[0] for code in (1, 2, 3, 4)]
        return np.any([(each > 0) & (np.bincount(each.ravel())[each] < 6) for each in patches], 0)

    assert in_specks(rough).sum() > 10 and not in_specks(smooth).any()
    assert (rough == smooth)[~in_specks(rough)].all()


def test_in_three_dimensions_it_counts_holes_in_the_variograms_ellipsoid():
    table, model = deposit.composites(), "spherical(1, 200, vertical=40)"
    given, region = api.Dataset.from_frame(table, "grade", z=True), {"block_size": (20, 20, 10)}
    found = api.classify(given, model=model, limits=(45, 50, 60), speck_size=0, **region).classes
    centres = deposit.xyz(api.block_model(given, api.Nearest(), **region).columns())
    to_holes = cdist(centres * [1, 1, 5], deposit.xyz(table) * [1, 1, 5]).reshape(-1, 25, 12)
    limits = zip((45, 50, 60), (3, 2, 1))
    expected = best((to_holes.min(axis=2) <= reach).sum(axis=1) >= n for reach, n in limits)
    np.testing.assert_array_equal(found[np.isfinite(found)], expected)
    assert len(set(expected)) >= 3


@pytest.mark.parametrize(
    "settings", [{"limits": (1, 2)}, {"limits": (3, 2, 1)}, {"min_holes": (0, 1, 1)}]
)
def test_impossible_rules_are_refused(settings):
    with pytest.raises(api.InputError, match="takes three"):
        classes(**settings)


def test_curves_totals_and_the_statement_report_by_class_and_domain(tmp_path):
    halves = {"<b>west": box(0, 0, 500, 1000), "east": box(500, 0, 1000, 1000)}
    given = dataset().with_domains(halves)
    statement = api.resource_statement(given, (0, 5), MODEL, density=2, **GRID)
    grades, codes = statement.blocks.estimates.ravel(), statement.classes.classes.ravel()
    raster = statement.blocks.write(tmp_path / "blocks.tif")
    groups = {"classes": statement.classes.write(tmp_path / "classes.tif"), "domains": halves}
    names = np.array(["", "Measured", "Indicated", "Inferred", "Unclassified"])[codes.astype(int)]
    domains = np.where(CENTRES[:, 0] < 500, *halves)

    def expected(table, cutoffs):
        rows = zip(table["class"], table["domain"], cutoffs)
        own = [grades[(names == a) & (domains == b) & (grades >= c)] for a, b, c in rows]
        return [1250 * len(each) for each in own], [1250 * each.sum() for each in own]

    for table in (
        statement.columns(),
        api.grade_tonnage(raster, (0, 5), density=2, **groups).groups,
    ):
        found = table["tonnage"], table["metal"]
        np.testing.assert_allclose(found, expected(table, table["cutoff"]), 1e-6)
        assert table["tonnage"][table["cutoff"] == 0].sum() == 2e6
    table = api.global_estimate(raster, density=2, **groups).groups
    np.testing.assert_allclose(
        [table["tonnage"], table["quantity"]], expected(table, [0] * 9), 1e-6
    )
    statement.write(tmp_path / "statement.html")
    page = (tmp_path / "statement.html").read_text("utf-8")
    assert "&lt;b&gt;west" in page and "<b>west" not in page and "competent person" in page
