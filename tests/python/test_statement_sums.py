"""The figures on the page of a resource statement are those of the right blocks."""

import re

import numpy as np
import pytest
from scipy.spatial.distance import cdist

from jazida import api
from support.pages import page_without_plots, table_under
from support.textbook import cell_centres, krige_mean, spherical

# The samples lie in the west, and are richer towards the east, where the poorer classes are.
RANDOM = np.random.default_rng(0)
POINTS = RANDOM.uniform(0, 1, (24, 2)) ** [2, 1] * [250, 400]
GRADES = 1 + POINTS[:, 0] / 50 + RANDOM.uniform(0, 1, 24)
EXTENT, SIDE, DENSITY = (0, 0, 600, 400), 50, 2
TONNES = SIDE**2 * DENSITY  # in a block
CENTRES = cell_centres(*EXTENT, SIDE)
LIMITS, CLASSES = (40, 80, 140), ["Measured", "Indicated", "Inferred"]
# The position among `CLASSES` of each block's class, or 3 for none.
POSITIONS = np.searchsorted(LIMITS, cdist(CENTRES, POINTS).min(axis=1))
BREAK_EVEN = 30 / 10
PRINTED = 5e-3  # the rounding of a figure to three digits


@pytest.fixture(scope="module")
def statement():
    """Return the grades of the blocks, and the page."""
    found = api.resource_statement(
        api.Dataset(POINTS, GRADES),
        (0, 4),
        "spherical(2, 300)",
        limits=LIMITS,
        min_holes=(1, 1, 1),
        speck_size=0,
        density=DENSITY,
        mining=api.Mining(price=10, fixed_cost=30),
        pixel_size=SIDE,
        extent=EXTENT,
        clip="none",
    )
    return found.blocks.estimates.ravel(), page_without_plots(found)


def test_the_curve_of_the_three_classes_leaves_out_unclassified_blocks(statement):
    grades, page = statement
    table = table_under(page, "Grade and tonnage of the three classes together")
    assert table["Cutoff"] == [0, BREAK_EVEN, 4] and (POSITIONS == 3).sum() > 20
    ore = [grades[(POSITIONS < 3) & (grades >= cutoff)] for cutoff in table["Cutoff"]]
    assert table["Tonnage"] == pytest.approx([TONNES * len(each) for each in ore], PRINTED)
    assert table["Mean grade"] == pytest.approx([each.mean() for each in ore], PRINTED)


@pytest.mark.parametrize("position", range(3), ids=CLASSES)
def test_each_class_is_kriged_as_one_block_of_its_own_ground(statement, position):
    table, own = table_under(statement[1], "The error of the mean"), CENTRES[position == POSITIONS]
    inside = cell_centres(-SIDE / 2, -SIDE / 2, SIDE / 2, SIDE / 2, SIDE / 6)
    nodes = (own[:, None] + inside).reshape(-1, 2)
    mean, variance = krige_mean(POINTS, GRADES, spherical(2, 300), nodes)
    assert table["Class"] == CLASSES
    assert table["Tonnage"][position] == pytest.approx(TONNES * len(own), PRINTED)
    assert table["Mean"][position] == pytest.approx(mean, PRINTED)
    assert table["Standard error"][position] == pytest.approx(variance**0.5, 0.03)


def test_the_headline_is_at_the_break_even_cutoff(statement):
    grades, page = statement
    ore = grades[(POSITIONS < 2) & (grades >= BREAK_EVEN)]
    pattern = r"Measured and indicated, at a cutoff of (.+?): tonnage (.+?), .+? grade of (.+?)\.<"
    shown = [float(re.sub(r"[\s,]", "", each)) for each in re.search(pattern, page).groups()]
    assert shown == pytest.approx([BREAK_EVEN, TONNES * len(ore), ore.mean()], PRINTED)
