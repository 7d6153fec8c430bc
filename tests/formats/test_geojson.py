"""GeoJSON is read without pyogrio, which QGIS's Python and a plain installation lack."""

import json
import sys

import pytest

from jazida.core.base.messages import InputError
from jazida.formats.tables.vectors import read_vector_file

SQUARE = [[0, 0], [10, 0], [10, 10], [0, 10], [0, 0]]
HOLE = [[1, 1], [3, 1], [3, 3], [1, 3], [1, 1]]
POINT = {"type": "Point", "coordinates": [1, 2, 3]}


@pytest.fixture
def read(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "pyogrio", None)

    def read(content, name="layer.geojson", layer=None):
        text = content if isinstance(content, str) else json.dumps(content, ensure_ascii=False)
        (tmp_path / name).write_text(text, encoding="utf-8")
        return read_vector_file(tmp_path / name, layer)

    return read


def collection(*pairs, **more):
    features = [{"type": "Feature", "geometry": g, "properties": p} for g, p in pairs]
    return {"type": "FeatureCollection", "features": features, **more}


def test_shapes_columns_and_a_named_crs_are_read(read):
    named = {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32723"}}
    shapes, columns, crs = read(
        collection(
            ({"type": "Polygon", "coordinates": [SQUARE, HOLE]}, {"name": "São João", "n": 1}),
            (POINT, {"n": 2.5, "tags": ["a"]}),
            (None, {"n": 3}),
            crs=named,
        )
    )
    assert (shapes[0].area, shapes[1].z, shapes[2], str(crs)) == (96, 3, None, "EPSG:32723")
    assert {name: cells.tolist() for name, cells in columns.items()} == {
        "name": ["São João", None, None],
        "n": [1, 2.5, 3],
        "tags": [None, '["a"]', None],
    }


@pytest.mark.parametrize("content", [POINT, {"type": "Feature", "geometry": POINT}])
def test_one_shape_is_a_layer_in_degrees_as_the_standard_says(read, content):
    (shape,), columns, crs = read(content)
    assert (shape.x, shape.y, columns, str(crs)) == (1, 2, {}, "EPSG:4326")


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ('{"type": "Feat', "Can't read"),
        ([1, 2], "is not GeoJSON"),
        ({"rows": []}, "is not GeoJSON"),
        (
            collection((POINT, {}), ({"type": "LineString", "coordinates": [[0, 0]]}, {})),
            "Feature 2",
        ),
        (collection(({"type": "Blob", "coordinates": [0, 0]}, {})), "Feature 1"),
        (collection(crs={"properties": {"name": "mine"}}), "not a known CRS"),
    ],
)
def test_what_is_wrong_with_a_file_is_told(read, content, told):
    with pytest.raises(InputError, match=told):
        read(content)


def test_other_formats_and_other_layers_are_refused_with_a_remedy(read):
    with pytest.raises(InputError, match="Or save it as GeoJSON"):
        read("", "lake.shp")
    with pytest.raises(InputError, match="one of the layers"):
        read(POINT, layer="other")
