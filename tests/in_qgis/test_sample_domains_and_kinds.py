"""Processing passes the domains of a curve from samples on, and the kind of value."""

import numpy as np
import pytest
from shapely.geometry import box

from support.qgis_app import column, points, polygons, run

X, Y = np.indices((6, 6)).reshape(2, -1) * 10.0


def test_a_curve_from_samples_is_split_at_the_boundary_of_its_domains():
    layer = points({"x": X, "y": Y, "z": np.where(X < 15, 5.0, 1.0)}, "")
    rocks = polygons(box(-5, -5, 12, 55), box(12, -5, 55, 55), crs="")
    found = run("gradetonnage", INPUT=layer, FIELD="z", DOMAINS=rocks, CUTOFFS="0; 3", BLOCK_SIZE=5)
    assert column(found["OUTPUT"], "tonnage") == pytest.approx([2500, 600])
    assert column(found["OUTPUT_GROUPS"], "tonnage") == pytest.approx([600, 600, 1900, 0])


@pytest.mark.parametrize("key", ["describe", "decluster"])
def test_bearings_either_side_of_north_average_to_north(key):
    layer = points({"x": X, "y": Y, "azimuth": np.where(X < 25, 350.0, 20.0)}, "")
    assert run(key, INPUT=layer, FIELD="azimuth", KIND=1)["MEAN"] == pytest.approx(5)
    assert "looks like a direction" in run(key, INPUT=layer, FIELD="azimuth").warnings
