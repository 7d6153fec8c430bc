"""A broken geometry in a file gives the command a message or a map, and never a traceback."""

import json
import math

import numpy as np
import pytest

from jazida.api.command import main

RING = [[0, 0], [99, 0], [99, 99], [0, 99]]
UNUSABLE = [
    ("LineString", [[5, 5]]),
    ("MultiLineString", [[[5, 5]], RING]),
    ("Polygon", [RING]),
    ("Polygon", [[*RING, RING[0]], [[5, 5], [9, 5], [9, 9]]]),
    ("Polygon", [[[5, 5]]]),
    ("LineString", [[5, 5], [math.nan, math.nan], [9, 9]]),
    ("Polygon", [[*RING, [math.inf, 3], RING[0]]]),
    ("Polygon", [[*RING, [-1.7e308, -1.7e308], RING[0]]]),
]


def write(path, shapes):
    features = [
        {"type": "Feature", "properties": {"z": n}, "geometry": {"type": kind, "coordinates": its}}
        for n, (kind, its) in enumerate(shapes)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32723"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return str(path)


def exit_code(tmp_path, shape, as_mask):
    points = [("Point", each) for each in RING]
    broken = write(tmp_path / "broken.geojson", [points[0], shape, *points[1:]])
    given = [write(tmp_path / "good.geojson", points), "--mask", broken] if as_mask else [broken]
    output = ["--output", str(tmp_path / "map.tif"), "--pixel-size", "20"]
    return main(["map", *given, "--field", "z", "--method", "idw", *output])


@pytest.mark.parametrize("as_mask", [False, True])
@pytest.mark.parametrize("shape", UNUSABLE)
def test_the_feature_is_named(tmp_path, capsys, shape, as_mask):
    assert exit_code(tmp_path, shape, as_mask) == 1
    message = capsys.readouterr().err
    assert "Feature 2 of" in message or "polygon number 2 has" in message


def test_any_vertices_give_a_map_or_a_reason(tmp_path):
    random, codes = np.random.default_rng(0), set()
    for trial in range(120):
        parts = [(random.integers(0, 3, (random.integers(6), 2)) * 40).tolist() for _ in range(2)]
        parts = [part + part[:1] * (trial % 5 > 0) for part in parts]
        shapes = [("LineString", parts[0]), ("Polygon", parts), ("MultiPolygon", [parts[:1]] * 2)]
        codes.add(exit_code(tmp_path, shapes[trial % 3], trial % 2))
    assert codes == {0, 1}
