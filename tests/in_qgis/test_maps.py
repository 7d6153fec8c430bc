"""The rasters: where their cells are, which have data, what they record, and how they load."""

import json

import numpy as np
import pytest
from distributed import LocalCluster
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer
from shapely.geometry import MultiPoint, MultiPolygon, Point, box

from jazida import __version__
from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.process import PYTHONPATH
from support.qgis_app import Raster, column, layer_of, points, polygons, run, write_raster

MODEL = "nugget(0.01) + spherical(0.04, 400)"
ESTIMATORS = ["kriging", "multiquadric", "idw", "disjunctivekriging"]


def kriged(**settings):
    given = {"VARIOGRAM": MODEL, "PIXEL_SIZE": 50, "OUTPUT": True, **settings}
    return run("kriging", INPUT=points(data.cerquilho()), FIELD="z", **given)


def covered(raster, shape):
    inside = [shape.covers(Point(x, y)) for x, y in zip(raster.x.flat, raster.y.flat)]
    return np.reshape(inside, raster.x.shape)


@pytest.mark.parametrize("key", ESTIMATORS)
def test_a_layer_and_a_field_are_enough(key):
    found = run(key, INPUT=points(data.cerquilho()), FIELD="z")
    raster = Raster(found["OUTPUT"])
    assert raster.transform[1] == 5
    assert np.isfinite(raster.cells).sum() * 25 == pytest.approx(2_213_680, rel=1e-3)
    assert np.nanmean(raster.cells) == pytest.approx(0.5, abs=0.06)
    assert not found.warnings
    assert "OUTPUT_VARIANCE" not in found


def test_qgis_finds_lanas_values_at_her_coordinates():
    model, extent = f"exponential(0.0448, {3 / 0.0067})", "216750,217350,7436250,7437150"
    layer = QgsRasterLayer(kriged(VARIOGRAM=model, EXTENT=extent, PIXEL_SIZE=100)["OUTPUT"])
    assert layer.crs().authid() == "EPSG:32723"
    found = [
        layer.dataProvider().sample(QgsPointXY(217000, y), 1)[0]
        for y in range(7436300, 7437001, 100)
    ]
    assert found == pytest.approx([0.64, 0.53, 0.37, 0.32, 0.31, 0.42, 0.62, 0.57], abs=0.005)


def test_every_cell_equals_gstat_at_its_centre():
    found = kriged(OUTPUT_VARIANCE=True, MAX_POINTS=12, PIXEL_SIZE=6)
    estimate, variance = (Raster(found[name]).table() for name in ("OUTPUT", "OUTPUT_VARIANCE"))
    theirs = gstat.krige(data.cerquilho(), estimate, parse_model(MODEL), options="nmax=12")
    agree = np.isclose([estimate["z"], variance["z"]], theirs, rtol=1e-6, atol=0)
    assert agree.mean() > 0.9999  # gstat ranks distances in single precision


def test_the_file_describes_itself():
    raster = Raster(kriged()["OUTPUT"])
    assert raster.dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    assert raster.dataset.GetRasterBand(1).GetBlockSize() == [64, 64]
    assert raster.dataset.ReadAsArray().dtype == np.float32
    assert raster.names == ["z, estimate"]
    recorded = {"METHOD": "ordinary kriging", "VARIOGRAM": MODEL, "VERSION": __version__}
    assert {name: raster.metadata[f"JAZIDA_{name}"] for name in recorded} == recorded
    assert json.loads(raster.metadata["JAZIDA_PARAMETERS"])["PIXEL_SIZE"] == 50


@pytest.mark.parametrize("buffer", [0, 120, -100])
def test_the_map_is_clipped_to_the_buffered_hull(buffer):
    hull = MultiPoint(data.xy(data.cerquilho()).tolist()).convex_hull.buffer(buffer, 32)
    found = kriged(BUFFER=buffer, OUTPUT_HULL=True)
    raster = Raster(found["OUTPUT"])
    np.testing.assert_array_equal(np.isfinite(raster.cells), covered(raster, hull))
    assert raster.transform[::3] == pytest.approx(hull.bounds[::3], abs=1e-6)
    assert column(found["OUTPUT_HULL"], "area") == pytest.approx([hull.area])


def test_a_mask_keeps_its_holes_and_parts_and_changes_no_value():
    ring = box(216500, 7436000, 217300, 7436800).difference(box(216700, 7436200, 217000, 7436500))
    mask = MultiPolygon([ring, box(217500, 7436900, 218300, 7437500)])
    extent = {"EXTENT": "216000,218500,7435500,7437500"}
    masked, whole = (
        Raster(kriged(**extent, **clip)["OUTPUT"])
        for clip in ({"MASK": polygons(mask)}, {"CLIP": 1})
    )
    assert np.isfinite(whole.cells).all()
    np.testing.assert_array_equal(masked.cells, np.where(covered(whole, mask), whole.cells, np.nan))


def test_the_concave_hull_is_smaller():
    convex, concave = (
        np.isfinite(Raster(kriged(CLIP=clip, CONCAVE_EDGE=300)["OUTPUT"]).cells) for clip in (0, 2)
    )
    assert (concave <= convex).all()
    assert 0.4 < concave.sum() / convex.sum() < 0.95


def test_a_template_gives_its_grid(tmp_path):
    template = write_raster(tmp_path / "t.tif", np.zeros((7, 9)), 216503, 7437011, 70)
    raster = Raster(kriged(TEMPLATE=template, PIXEL_SIZE=None)["OUTPUT"])
    assert (raster.transform, raster.cells.shape) == (Raster(template).transform, (7, 9))


def test_targets_come_back_in_order_and_unclipped():
    table = data.cerquilho()
    shapes = ["Point(300000 7500000)", None, f"Point({table['x'][3]} {table['y'][3]})"]
    targets = layer_of(
        "Point", shapes, {"name": ["far", "nowhere", "on a sample"], "estimate": [1, 2, 3]}
    )
    found = run(
        "disjunctivekriging", INPUT=points(table), FIELD="z", TARGETS=targets, CUTOFFS="0.8; 0.1"
    )
    layer = found["PREDICTIONS"]
    assert layer.fields().names() == [
        "name",
        "estimate",
        "estimate_2",
        "variance",
        "prob_1",
        "prob_2",
    ]
    assert column(layer, "name").tolist() == ["far", "nowhere", "on a sample"]
    np.testing.assert_allclose(
        column(layer, "estimate_2"), [0.508, np.nan, table["z"][3]], atol=1e-3
    )
    assert [column(layer, name)[2] for name in ("variance", "prob_1", "prob_2")] == [0, 0, 1]
    assert "left NULL" in found.warnings


def test_a_model_can_be_a_file(tmp_path):
    (tmp_path / "modelo é.txt").write_text(f"# ação\r\n{MODEL}\r\n", encoding="utf-16")
    assert kriged(VARIOGRAM=tmp_path / "modelo é.txt")["VARIOGRAM"] == MODEL


def test_the_returned_model_makes_the_same_map():
    first = kriged(VARIOGRAM="")
    again = kriged(VARIOGRAM=first["VARIOGRAM"])
    np.testing.assert_array_equal(Raster(first["OUTPUT"]).cells, Raster(again["OUTPUT"]).cells)


def test_probabilities_load_on_a_fixed_ramp():
    import processing

    given = {
        "INPUT": points(data.cerquilho()),
        "FIELD": "z",
        "PIXEL_SIZE": 50,
        "CUTOFFS": "0.8; 0.5",
    }
    processing.runAndLoadResults(
        "jazida:disjunctivekriging", {**given, "OUTPUT": "TEMPORARY_OUTPUT"}
    )
    layers = [node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers()]
    assert [each.name() for each in layers] == Raster(layers[0].source()).names
    assert [each.name() for each in layers] == ["P(z ≥ 0.8)", "P(z ≥ 0.5)"]
    for band, renderer in enumerate((each.renderer() for each in layers), start=1):
        assert (renderer.band(), renderer.classificationMin(), renderer.classificationMax()) == (
            band,
            0,
            1,
        )


def test_a_dask_scheduler_gives_the_same_raster(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", PYTHONPATH)
    given = {"INPUT": points(data.cerquilho()), "FIELD": "z", "PIXEL_SIZE": 10}
    with LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None) as cluster:
        remote = run("kriging", SCHEDULER=cluster.scheduler_address, **given)
        assert "joined_tile" in cluster.scheduler.task_prefixes
    local = run("kriging", **given)
    np.testing.assert_array_equal(Raster(remote["OUTPUT"]).cells, Raster(local["OUTPUT"]).cells)
