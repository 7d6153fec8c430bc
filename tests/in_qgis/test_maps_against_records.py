"""A raster is held against its samples, and against what was mined, like with like."""

import numpy as np
import pytest
from shapely.geometry import box

from support.qgis_app import ORIGIN, placed, points, polygons, run, write_raster

WEST, SOUTH = ORIGIN


def raster_of(path, cells):
    """Write 2 × 2 cells with a side of 10."""
    return write_raster(path, np.full((2, 2), cells, float), WEST, SOUTH + 20, 10)


def check(raster, **settings):
    """Check a raster against a sample in each of its cells. Their plain mean is 10."""
    table = {"x": np.array([5, 15, 5, 15]), "y": np.array([5, 5, 15, 15])}
    table |= {"z": [7, 9, 11, 13], "weight": [5, 1, 1, 1]}
    return run("checkestimate", INPUT=points(placed(table)), FIELD="z", RASTER=raster, **settings)


def test_given_weights_make_the_declustered_mean(tmp_path):
    found = check(raster_of(tmp_path / "map.tif", 10), WEIGHT_FIELD="weight")
    assert found["DECLUSTERED_MEAN"] == pytest.approx((5 * 7 + 9 + 11 + 13) / 8)
    assert found["DIFFERENCE"] == pytest.approx(1.5 / 8.5)


@pytest.mark.parametrize(
    ("mean", "is_far"), [(9.4, True), (9.6, False), (10.4, False), (10.6, True)]
)
def test_a_map_over_five_per_cent_too_low_or_too_high_is_warned_of(tmp_path, mean, is_far):
    found = check(raster_of(tmp_path / "map.tif", mean))
    assert found["DIFFERENCE"] == pytest.approx(mean / 10 - 1)
    assert ("far from the declustered" in found.warnings) == is_far


def test_a_zone_that_is_not_mined_yet_stays_out_of_the_overall_factors(tmp_path):
    halves = (box(WEST + x, SOUTH, WEST + x + 10, SOUTH + 20) for x in (0, 10))
    found = run(
        "gradetonnage",
        RASTER=raster_of(tmp_path / "blocks.tif", [2, 5]),
        CUTOFFS="1",
        ZONES=polygons(*halves, tonnes=[220, None], grade=[1.5, None]),
        ACTUAL_TONNAGE="tonnes",
        ACTUAL_GRADE="grade",
    )
    factors = [found[name] for name in ("F_TONNAGE", "F_GRADE", "F_METAL")]
    assert factors == pytest.approx([220 / 200, 1.5 / 2, 330 / 400])
