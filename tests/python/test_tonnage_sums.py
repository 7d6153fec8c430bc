"""Which rock a curve counts as ore, and how much of it there is."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from scipy.stats import norm
from shapely.geometry import box

from jazida import api
from support import data
from support.geotiff import write_geotiff
from support.textbook import cell_centres

SCORES_MODEL = "exponential(1, 300)"


def normal_scores(count):
    return norm.ppf((np.arange(count) + 0.5) / count)


def correlations_in_a_block(side):
    nodes = cell_centres(0, 0, side, side, side / 20)
    return np.exp(-cdist(nodes, nodes) / 100)


def test_a_sample_exactly_at_the_cutoff_is_ore():
    corners = api.Dataset([[0, 0], [10, 0], [0, 10], [10, 10]], [1, 2, 3, 6])
    curve = api.grade_tonnage(corners, (1, 3, 6)).curve
    assert curve.tonnage == pytest.approx([100, 50, 25])
    assert curve.grade == pytest.approx([3, 4.5, 6])


@pytest.mark.parametrize("dtype", ["float32", "float64"])
def test_a_block_exactly_at_the_cutoff_is_ore(tmp_path, dtype):
    # Single precision holds 0.5 exactly, 0.7 as a little less, and 1.1 as a little more.
    blocks = write_geotiff(tmp_path / "blocks.tif", [[0.2, 0.5], [0.7, 1.1]], 10, dtype)
    assert api.grade_tonnage(blocks, (0.5, 0.7, 1.1)).curve.tonnage.tolist() == [300, 200, 100]


def test_barren_blocks_reach_a_cutoff_of_zero_in_the_reserves():
    """Only blocks that are almost points can have a grade of exactly 0."""
    points = cell_centres(0, 0, 400, 400, 50)
    grades = np.maximum(points[:, 0] - 300, 0) * (1 + points[:, 1] / 400)
    reserves = api.recoverable_reserves(
        api.Dataset(points, grades), 0, block_size=0.01, model=SCORES_MODEL, pixel_size=100
    )
    assert reserves.curve.share == pytest.approx([1])


def test_a_domain_that_spans_many_windows_of_a_raster_is_summed_whole(tmp_path):
    grades = np.random.default_rng(0).uniform(0, 2, (2, 5000))
    domains = {"east": box(3000, 0, 5000, 2), "west": box(0, 0, 3000, 2)}
    blocks = write_geotiff(tmp_path / "blocks.tif", grades, 1)
    table = api.grade_tonnage(blocks, 1, domains=domains).groups
    ore = [part[part >= 1] for part in (grades[:, 3000:], grades[:, :3000])]
    assert table["domain"].tolist() == list(domains)
    assert table["tonnage"] == pytest.approx([len(each) for each in ore])
    assert table["metal"] == pytest.approx([each.sum() for each in ore])


def test_a_block_takes_the_mean_of_the_thicknesses_that_are_known_in_it(tmp_path):
    blocks = write_geotiff(tmp_path / "blocks.tif", [[1, 2]], 20)
    thickness = write_geotiff(
        tmp_path / "thickness.tif", [[1, 2, 4, np.nan], [3, 6, 8, np.nan]], 10
    )
    curve = api.grade_tonnage(blocks, (0, 1.5), thickness=thickness).curve
    assert curve.tonnage == pytest.approx([400 * 3 + 400 * 6, 400 * 6])


def test_the_variance_ratio_of_domains_is_pooled_by_their_area_and_variance():
    points, sigma = cell_centres(0, 0, 1000, 1000, 25), 0.7
    is_east, grades = points[:, 0] > 250, np.empty(len(points))
    grades[~is_east] = 5 + 0.5 * normal_scores(400)
    grades[is_east] = np.exp(sigma * normal_scores(1200))
    domains = {"west": box(0, 0, 250, 1000), "east": box(250, 0, 1000, 1000)}
    found = api.grade_tonnage(
        api.Dataset(points, grades).with_domains(domains),
        1,
        block_size=200,
        model=SCORES_MODEL,
        mask=box(0, 0, 1000, 1000),
    )
    within = correlations_in_a_block(200)
    normal, lognormal = within.mean(), np.expm1(sigma**2 * within).mean() / np.expm1(sigma**2)
    west, east = 250 * grades[~is_east].var(), 750 * grades[is_east].var()
    expected = (west * normal + east * lognormal) / (west + east)
    assert found.variance_ratio == pytest.approx(expected, 0.02)


@pytest.mark.parametrize("seed", range(3))
def test_the_reserves_of_all_the_panels_add_up_to_the_curve_of_the_deposit(seed):
    """Putting each panel's shares in order, and no more, would add a fifth to the richest ore."""
    points, cutoffs = cell_centres(0, 0, 1000, 1000, 1000 / 14), np.array([0.5, 1, 2, 4])
    field = data.gaussian_field(points, lambda h: np.exp(-h / 100), np.random.default_rng(seed))
    grades = np.exp(normal_scores(len(points)) - 0.5)[field.argsort().argsort()]
    curve = api.recoverable_reserves(
        api.Dataset(points, grades, weights=np.ones(len(points))),
        cutoffs,
        block_size=50,
        model=SCORES_MODEL,
        pixel_size=100,
        extent=(0, 0, 1000, 1000),
        clip="none",
    ).curve
    # The blocks of a lognormal deposit with a mean of 1 are lognormal too.
    sigma = np.sqrt(np.log(np.exp(correlations_in_a_block(50)).mean()))
    assert curve.share == pytest.approx(norm.sf(np.log(cutoffs) / sigma + sigma / 2), 0.08)
