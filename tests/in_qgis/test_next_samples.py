"""`jazida:nextsamples` in Processing."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from shapely.geometry import box

from jazida import api
from support import gstat
from support.qgis_app import column, layer_of, loaded, points, polygons, run

RD = "EPSG:28992"


def places(layer, crs=None):
    found = [each.geometry().asPoint() for each in layer.getFeatures()]
    if crs:
        target = QgsCoordinateReferenceSystem(crs)
        found = map(QgsCoordinateTransform(layer.crs(), target, QgsProject()).transform, found)
    return np.array([[each.x(), each.y()] for each in found])


def test_it_gives_pythons_sites_on_meuse_and_a_gpx_that_qgis_puts_in_the_same_places(tmp_path):
    meuse, path = gstat.meuse(), tmp_path / "sites.gpx"
    given = {"FIELD": "zinc", "COUNT": 8, "CUTOFF": 500, "CLIP": 2, "OUTPUT_GPX": str(path)}
    found = run("nextsamples", INPUT=points(meuse, RD), OUTPUT=True, **given)
    data = api.Dataset.from_frame(meuse, "zinc", crs=RD)
    theirs = api.next_samples(data, 8, cutoff=500, clip="concave_hull")
    np.testing.assert_allclose(places(found["OUTPUT"]), theirs.points)
    assert column(found["OUTPUT"], "rank").tolist() == list(range(1, 9))
    assert {name: found[name] for name in theirs.numbers()} == pytest.approx(theirs.numbers())
    assert found["SUMMARY"] == theirs.summary and theirs.sentences[0] in found.log
    waypoints = QgsVectorLayer(f"{path}|layername=waypoints")
    np.testing.assert_allclose(places(waypoints, RD), theirs.points, atol=0.02)
    assert column(waypoints, "name").tolist() == column(found["OUTPUT"], "waypoint").tolist()


def test_candidates_in_another_crs_keep_their_attributes_and_their_own_rank(tmp_path):
    meuse = gstat.meuse()
    spots = np.c_[meuse["x"], meuse["y"]][::10] + 60
    degrees = places(points(dict(zip("xy", spots.T)), RD), "EPSG:4326")
    own = {"name": [f"W{n}" for n in range(len(spots))], "rank": [99] * len(spots)}
    wells = layer_of("Point", [f"Point({x:.12f} {y:.12f})" for x, y in degrees], own, "EPSG:4326")
    given = {"INPUT": points(meuse, RD), "FIELD": "z", "VARIOGRAM": "spherical(0.6, 900)"}
    sites = loaded("nextsamples", **given, COUNT=3, CANDIDATES=wells, OUTPUT=f"{tmp_path}/a.gpkg")
    rows = [int(name[1:]) for name in column(sites, "name")]
    np.testing.assert_allclose(places(sites), spots[rows], atol=0.02)
    assert column(sites, sites.labeling().settings().fieldName).tolist() == [1, 2, 3]


def test_without_samples_it_covers_the_mask_in_its_own_crs():
    farm = polygons(box(5.0, 52.0, 5.01, 52.005), crs="EPSG:4326")
    found = run("nextsamples", MASK=farm, COUNT=20, CUTOFF=5, OUTPUT=True, REPORT=True)
    assert found["OUTPUT"].crs().authid() == "EPSG:4326" and found["EXPECTED_ERROR"] is None
    assert farm.extent().contains(found["OUTPUT"].extent())
    assert column(found["OUTPUT"], "role").tolist() == ["cover"] * 18 + ["pair"] * 2
    assert "CUTOFF is not used" in found.warnings


def test_nothing_to_plan_for_and_gpx_without_a_crs_are_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="nothing to plan for"):
        run("nextsamples", OUTPUT=True)
    given = {"INPUT": points(gstat.meuse(), ""), "FIELD": "z", "OUTPUT": True}
    with pytest.raises(QgsProcessingException, match="no CRS"):
        run("nextsamples", **given, OUTPUT_GPX=str(tmp_path / "sites.gpx"))
    with pytest.raises(QgsProcessingException, match="OUTPUT_GPX"):
        run("nextsamples", **given | {"OUTPUT": str(tmp_path / "sites.gpx")})
    with pytest.raises(QgsProcessingException, match="Create points layer from table"):
        run("nextsamples", **given, CANDIDATES=layer_of("None", [None], {"x": [1], "y": [2]}, ""))
    assert not list(tmp_path.iterdir())
