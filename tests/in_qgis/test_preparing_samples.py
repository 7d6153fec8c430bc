import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import stats
from scipy.spatial import cKDTree
from shapely.geometry import box

from support import data, gstat
from support.qgis_app import column, layer_of, points, polygons, run


def test_describe_equals_scipy():
    table = gstat.meuse()
    zinc, elevation = table["zinc"], table["elev"]
    found = run(
        "describe", INPUT=points(table, ""), FIELD="zinc", SECONDARY_FIELD="elev", OUTLIERS=True
    )
    low, median, high = np.quantile(zinc, [0.25, 0.5, 0.75])
    expected = {"COUNT": 155, "Q1": low, "MEDIAN": median, "Q3": high, "MEAN": zinc.mean()}
    expected |= {"VARIANCE": zinc.var(), "SKEWNESS": stats.skew(zinc), "CV": stats.variation(zinc)}
    expected |= dict(zip(("SLOPE", "INTERCEPT", "CORRELATION"), stats.linregress(elevation, zinc)))
    assert {name: found[name] for name in expected} == pytest.approx(expected)
    assert (
        column(found["OUTLIERS"], "zinc").tolist() == zinc[zinc > 2.5 * high - 1.5 * low].tolist()
    )


@pytest.mark.parametrize("method", [0, 1])
def test_the_declustered_mean_of_walker_lake_and_its_weights_chain(method):
    found = run("decluster", INPUT=points(gstat.walker(), ""), FIELD="z", METHOD=method)
    assert found["MEAN"] == pytest.approx(278.0, abs=15)
    assert found["NAIVE_MEAN"] == pytest.approx(435.3, abs=0.05)
    described = run("describe", INPUT=found["OUTPUT"], FIELD="z", WEIGHT_FIELD="weight")
    assert described["MEAN"] == pytest.approx(found["MEAN"])


def test_polygon_weights_are_the_areas_nearest_to_each_sample():
    table = data.smooth_table(40)
    mask = polygons(box(0, 0, 800, 1000).difference(box(200, 200, 400, 600)), crs="")
    found = run("decluster", INPUT=points(table, ""), FIELD="z", MASK=mask)
    x, y = np.indices((800, 1000)).reshape(2, -1) + 0.5
    inside = ~((abs(x - 300) < 100) & (abs(y - 400) < 200))
    counts = np.bincount(cKDTree(data.xy(table)).query(np.c_[x, y][inside])[1], minlength=40)
    np.testing.assert_allclose(column(found["OUTPUT"], "weight"), counts / counts.sum(), atol=5e-5)


def test_duplicates_share_a_weight_and_skipped_rows_get_none():
    table = {"x": [0, 0, 9, 0, 9, 4], "y": [0, 0, 0, 9, 9, 4], "z": [1, 2, 3, 4, 5, None]}
    weights = column(run("decluster", INPUT=points(table, ""), FIELD="z")["OUTPUT"], "weight")
    np.testing.assert_allclose(weights, [0.125, 0.125, 0.25, 0.25, 0.25, np.nan])


def composite(rows, **settings):
    columns = dict(zip(("hole", "top", "bottom", "au"), map(list, zip(*rows))))
    layer = layer_of("Point", [f"Point({ord(row[0])} 0)" for row in rows], columns)
    fields = {"HOLE_FIELD": "hole", "FROM_FIELD": "top", "TO_FIELD": "bottom", "FIELD": "au"}
    return run("composite", INPUT=layer, FLAWS=True, **fields, **settings)


HOLES = [
    ("A", 3, 4, 5),
    ("A", 1, 3, 2),
    ("A", 4, 5, None),
    ("A", 5, 7.5, 1),
    ("B", 0, 2, 1),
    ("B", 1, 3, 3),
]


def rows_of(layer):
    return [tuple(feature.attributes()) for feature in layer.getFeatures()]


def test_composites_of_a_regular_length():
    found = composite(HOLES, LENGTH=3)
    assert rows_of(found["OUTPUT"]) == [
        ("A", 1, 4, 3, 3, 9),
        ("A", 4, 7, 2, 1, 2),
        ("A", 7, 7.5, 0.5, 1, 0.5),
        ("B", 0, 3, 3, 2, 6),
    ]
    assert rows_of(found["FLAWS"]) == [("A", "gap", 4, 5), ("B", "overlap", 1, 2)]
    assert "not sampled: 1." in found.warnings and "skipped" in found.warnings


def test_one_thickness_and_grade_a_hole_at_its_collar():
    found = composite(HOLES)["OUTPUT"]
    assert column(found, "length").tolist() == [5.5, 3]
    assert column(found, "grade") == pytest.approx([11.5 / 5.5, 2])
    assert [feature.geometry().asPoint().x() for feature in found.getFeatures()] == [65, 66]


def test_an_upside_down_interval_is_named():
    with pytest.raises(QgsProcessingException, match='Hole "B" has an interval from 9 up to 8'):
        composite([*HOLES, ("B", 9, 8, 1)])
