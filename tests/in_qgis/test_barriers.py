"""Barriers and centrelines through Processing."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from rasterio.warp import transform
from shapely.geometry import LineString, box

from jazida import api
from jazida.core.space.shapes import moved
from support import surveys
from support.qgis_app import ORIGIN, UTM, Raster, column, layer_of, points, polygons, run

LAKE = moved(box(0, 0, 1000, 500).difference(box(-1, 240, 800, 260)), lambda at: at + ORIGIN)
SPIT = LineString(np.add([(0, 250), (800, 250)], ORIGIN))
MODEL = "exponential(100, 3000)"


def salinity(x, y):
    return np.sign(y - ORIGIN[1] - 250) * np.maximum(800 + ORIGIN[0] - x, 0) / 50


def table():
    x, y = (np.random.default_rng(0).uniform(0, [1000, 480], (70, 2))).T
    x, y = x + ORIGIN[0], y + 20 * (y > 240) + ORIGIN[1]
    return {"x": x, "y": y, "z": salinity(x, y)}


def mapped(key="kriging", **parameters):
    given = {"INPUT": points(table()), "FIELD": "z", "PIXEL_SIZE": 20, "MASK": polygons(LAKE)}
    return run(key, **given | parameters, OUTPUT=True)


def error_of(result):
    cells = Raster(result["OUTPUT"]).table()
    return np.sqrt(np.mean((cells["z"] - salinity(cells["x"], cells["y"])) ** 2))


def test_a_leaking_map_is_warned_of_and_the_mask_as_a_barrier_mends_it():
    straight, within = mapped("automatic"), mapped("automatic", MASK_IS_BARRIER=True)
    assert "set MASK_IS_BARRIER" in straight.warnings and error_of(straight) > 1.5
    assert "MASK_IS_BARRIER" not in within.warnings and error_of(within) < 0.5


@pytest.mark.parametrize("block", [1, 3])
def test_processing_and_python_give_the_same_raster(block, tmp_path):
    found = mapped(VARIOGRAM=MODEL, BARRIERS=layer_of("LineString", [SPIT.wkt]), BLOCK=block)
    data = api.Dataset.from_frame(table(), "z", crs=UTM).with_barriers(SPIT)
    path = api.fit(data, api.Kriging(MODEL)).write(
        tmp_path / "map.tif", mask=LAKE, pixel_size=20, block=block
    )
    np.testing.assert_array_equal(Raster(found["OUTPUT"]).cells, Raster(path).cells)
    assert error_of(found) < 0.7


def test_barriers_may_be_in_another_crs():
    in_degrees = moved(SPIT, lambda at: np.transpose(transform(UTM, "EPSG:4326", *at.T)))
    assert (
        error_of(mapped(BARRIERS=layer_of("LineString", [in_degrees.wkt], crs="EPSG:4326"))) < 0.5
    )


def test_targets_alone_use_the_mask_as_a_barrier():
    x, y = np.add([[200, 235], [200, 265]], ORIGIN).T
    given = {"INPUT": points(table()), "FIELD": "z", "TARGETS": points({"x": x, "y": y})}
    found = run("kriging", **given, MASK=polygons(LAKE), MASK_IS_BARRIER=True)
    assert column(found["PREDICTIONS"], "estimate") == pytest.approx([-12, 12], abs=1)
    assert "not used" not in found.warnings


def test_cross_validation_and_the_variogram_follow():
    given = {"INPUT": points(table()), "FIELD": "z", "OUTPUT": True}
    within = given | {"MASK": polygons(LAKE), "MASK_IS_BARRIER": True}
    assert run("crossvalidation", **within)["RMSE"] < 0.3 * run("crossvalidation", **given)["RMSE"]
    # Within 60 m by water, the salinity changes by at most 1.2.
    lags = run("variogram", **within, LAG_WIDTH=60)["OUTPUT"]
    assert column(lags, "value")[0] < 1.2**2 / 2


def test_a_centreline_carries_a_channel_round_its_bends():
    place = surveys.meander(1600)
    along, left = (each.ravel() for each in np.meshgrid(range(0, 1601, 200), range(-20, 21, 5)))
    x, y = (place(along, left) + ORIGIN).T
    axis = LineString(place(np.arange(0, 1601, 10), 0) + ORIGIN)
    found = run(
        "kriging",
        INPUT=points({"x": x, "y": y, "z": 4 - left**2 / 100}),
        FIELD="z",
        CENTRELINE=layer_of("LineString", [axis.wkt]),
        MASK=polygons(axis.buffer(20, cap_style=2)),
        PIXEL_SIZE=4,
        BLOCK=2,
        OUTPUT=True,
    )
    # The mean of a parabola is two thirds of its height.
    assert np.nanmean(Raster(found["OUTPUT"]).cells) == pytest.approx(8 / 3, rel=0.02)


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"MASK": None, "MASK_IS_BARRIER": True}, "Set MASK"),
        ({"DOMAINS": SPIT}, "give them as BARRIERS"),
        ({"BREAKLINES": SPIT}, "a Z at every vertex"),
    ],
)
def test_what_cannot_work_is_refused_with_its_remedy(parameters, cause):
    given = {k: layer_of("LineString", [v.wkt]) if v is SPIT else v for k, v in parameters.items()}
    with pytest.raises(QgsProcessingException, match=cause):
        mapped(**given)
