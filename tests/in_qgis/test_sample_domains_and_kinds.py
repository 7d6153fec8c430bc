"""Processing passes the domains of a curve from samples on, and the kind of value."""

import numpy as np
import pytest
from shapely.geometry import box

from support.qgis_app import Raster, column, points, polygons, run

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


ROCKS = {"x": X, "y": Y, "z": np.where(X < 25, 1.0, 9.0), "rock": np.where(X < 25, "a", "b")}


@pytest.mark.parametrize("parameter", ["SAMPLE_DOMAIN_FIELD", "DOMAIN_FIELD"])
@pytest.mark.parametrize("key", ["automatic", "kriging", "idw", "mapseries"])
def test_a_flat_map_takes_its_domains_from_a_field_of_the_samples(key, parameter):
    field = {"FIELDS": ["z"]} if key == "mapseries" else {"FIELD": "z"}
    grid = {"EXTENT": "0,50,0,50", "PIXEL_SIZE": 12.5, "OUTPUT": "TEMPORARY_OUTPUT"}
    found = run(key, INPUT=points(ROCKS, ""), **field, **grid, **{parameter: "rock"})
    assert np.ravel(Raster(found["OUTPUT"]).cells) == pytest.approx([1, 1, 9, 9] * 4)


def test_added_samples_are_in_the_domain_that_their_own_field_names():
    more = {"x": [4.0, 6, 5], "y": [4.0, 4, 6], "v": [20.0] * 3, "ROCK": ["c"] * 3}
    found = run(
        "idw",
        INPUT=points(ROCKS, ""),
        FIELD="z",
        SAMPLE_DOMAIN_FIELD="rock",
        EXTRA_INPUT=points(more, ""),
        EXTRA_FIELD="v",
        TARGETS=points({"x": [5.0, 1], "y": [5.0, 12]}, ""),
    )
    assert column(found["PREDICTIONS"], "estimate") == pytest.approx([20, 1])
