"""Desurveying in Processing, against wellpathpy."""

import numpy as np
import wellpathpy

from support.qgis_app import UTM, column, layer_of, run


def table(**columns):
    return layer_of("None", [None] * len(columns["hole"]), columns, "")


def test_composites_and_traces_are_where_wellpathpy_has_them():
    random, depths = np.random.default_rng(0), np.arange(0, 301, 30.0)
    azimuths, dips = (350 + np.cumsum(random.normal(2, 3, 11))) % 360, np.linspace(-80, -50, 11)
    found = run(
        "desurvey",
        COLLARS=layer_of("PointZ", ["PointZ(500000 7400000 640)"], {"hole": ["a"]}),
        SURVEYS=table(hole=["a"] * 11, depth=depths, azimuth=azimuths, dip=dips),
        INPUT=table(hole=["a"], **{"from": [0.0], "to": [294.0], "cu": ["1,5"]}),
        FIELDS=["cu"],
        LENGTH=7,
        OUTPUT_TRACES=True,
    )
    path = wellpathpy.deviation(depths, 90 + dips, azimuths).minimum_curvature(30)
    theirs = path.resample(depths=np.r_[np.arange(3.5, 294, 7), 294])
    expected = np.c_[theirs.easting + 500_000, theirs.northing + 7_400_000, 640 - theirs.depth]
    (trace,) = found["OUTPUT_TRACES"].getFeatures()
    places = [each.geometry().vertexAt(0) for each in found["OUTPUT"].getFeatures()]
    places.append(list(trace.geometry().vertices())[-1])
    np.testing.assert_allclose([(p.x(), p.y(), p.z()) for p in places], expected, 0, 1e-3)
    assert found["OUTPUT"].crs().authid() == UTM and set(
        column(found["OUTPUT"], "cu").round(9)
    ) == {1.5}


def test_composites_from_tables_without_a_crs_have_none():
    collars = table(hole=["a"], x=[10.0], y=[20.0], z=[30.0])
    intervals = table(hole=["a"], **{"from": [0.0], "to": [2.0], "cu": [1.0]})
    found = run("desurvey", COLLARS=collars, INPUT=intervals, FIELDS=["cu"])["OUTPUT"]
    assert found.featureCount() == 1 and not found.crs().isValid()
