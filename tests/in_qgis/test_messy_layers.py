"""Layers as people bring them give the clean layer's result, and the log counts what was done."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from jazida.core.variogram.text import parse_model
from support import data, gstat
from support.qgis_app import UTM, column, layer_of, points, run

MODEL = "nugget(0.01) + spherical(0.04, 400)"
TABLE = {name: data.cerquilho()[name] for name in "xyz"}
TARGETS = {"x": np.full(8, 217000.0), "y": np.arange(7436300, 7437001, 100.0)}
SHAPES = [f"Point({x} {y})" for x, y in data.xy(TABLE)]
VALUES = TABLE["z"].tolist()
ELSEWHERE = [f"Point(217010 {7436310 + 100 * n})" for n in range(6)]


def assert_kriges_like(layer, table=TABLE, **settings):
    given = {"FIELD": "z", "VARIOGRAM": MODEL, "TARGETS": points(TARGETS), **settings}
    found = run("kriging", INPUT=layer, **given)
    expected, _ = gstat.krige(table, TARGETS, parse_model(MODEL))
    np.testing.assert_allclose(column(found["PREDICTIONS"], "estimate"), expected, rtol=1e-5)
    return found


def with_more(shapes, values):
    return layer_of("Point", SHAPES + shapes, {"z": VALUES + values})


def test_missing_values_and_geometries_are_skipped():
    layer = with_more([*ELSEWHERE[:4], None, "Point EMPTY"], [None, np.nan, np.inf, -np.inf, 9, 9])
    assert "value or geometry: 6." in assert_kriges_like(layer).log


def test_a_no_data_code_is_noticed_and_can_be_dropped():
    layer = with_more(ELSEWHERE[:2], [-9999, -9999])
    assert "skipped: 2." in assert_kriges_like(layer, NODATA_VALUE=-9999).log
    assert "set NODATA_VALUE to -9999" in run("hull", INPUT=layer, FIELD="z").warnings


def test_decimal_commas_in_a_text_field():
    texts = [f" {value:.2f} ".replace(".", ",") for value in VALUES]
    layer = layer_of("Point", SHAPES + ELSEWHERE[:2], {"z": [*texts, "", None]})
    assert '81, with "," for decimals' in assert_kriges_like(layer).log


@pytest.mark.parametrize(("option", "value"), [(1, 0.1), (2, 0.05), (3, None)])
def test_values_below_a_detection_limit(option, value):
    layer = layer_of("Point", SHAPES, {"z": ["<0.1", *map(str, VALUES[1:])]})
    with pytest.raises(QgsProcessingException, match="BELOW_LIMIT"):
        run("kriging", INPUT=layer, FIELD="z")
    table = {**TABLE, "z": np.r_[value, VALUES[1:]]} if value else data.rows(TABLE, slice(1, None))
    assert "detection limit" in assert_kriges_like(layer, table, BELOW_LIMIT=option).log


@pytest.mark.parametrize(("rule", "kept"), [(0, 3.2), (1, 0.6), (2, 12), (3, -3)])
def test_samples_at_nearly_one_place(rule, kept):
    layer = with_more([SHAPES[0], f"Point({TABLE['x'][0] + 1e-5} {TABLE['y'][0]})"], [12, -3])
    found = assert_kriges_like(layer, {**TABLE, "z": np.r_[kept, VALUES[1:]]}, DUPLICATES=rule)
    assert "Merged 3 samples at shared places into 1" in found.log
    with pytest.raises(QgsProcessingException, match=r"3 samples share.*217775"):
        run("kriging", INPUT=layer, FIELD="z", DUPLICATES=4)


def test_row_order_changes_not_even_the_automatic_model():
    tables = TABLE, data.rows(TABLE, np.random.default_rng(0).permutation(81))
    one, other = (
        run("disjunctivekriging", INPUT=points(each), FIELD="z", TARGETS=points(TARGETS))
        for each in tables
    )
    assert one["VARIOGRAM"] == other["VARIOGRAM"]
    np.testing.assert_array_equal(*(column(each["PREDICTIONS"], "prob_1") for each in (one, other)))


def test_each_part_of_a_multipoint_is_a_sample():
    values = sorted(set(VALUES))
    parts = [
        ",".join(f"({x} {y})" for x, y in data.xy(TABLE)[TABLE["z"] == value]) for value in values
    ]
    assert_kriges_like(
        layer_of("MultiPoint", [f"MultiPoint({each})" for each in parts], {"z": values})
    )


def test_z_and_m_geometries():
    shapes = [f"PointZM({x} {y} {z} 7)" for x, y, z in zip(*TABLE.values())]
    assert_kriges_like(layer_of("PointZM", shapes, {"z": VALUES}))
    assert_kriges_like(layer_of("PointZM", shapes), FIELD=None, USE_Z=True)
    with pytest.raises(QgsProcessingException, match="no Z"):
        run("kriging", INPUT=points(TABLE), USE_Z=True)


def test_selections_and_filters_are_respected():
    layer = QgsProject.instance().addMapLayer(with_more(ELSEWHERE[:2], [50, 60]))
    layer.selectByExpression("z < 10")
    assert_kriges_like(QgsProcessingFeatureSourceDefinition(layer.id(), True))
    layer.setSubsetString("z < 10")
    assert_kriges_like(layer)


@pytest.mark.parametrize(
    ("driver", "extension", "encoding"),
    [
        ("GPKG", "gpkg", "UTF-8"),
        ("ESRI Shapefile", "shp", "UTF-8"),
        ("ESRI Shapefile", "shp", "windows-1252"),
        ("GeoJSON", "geojson", "UTF-8"),
        ("XLSX", "xlsx", "UTF-8"),
        ("ODS", "ods", "UTF-8"),
    ],
)
def test_file_formats_with_accents_and_spaces(tmp_path, driver, extension, encoding):
    path = str(tmp_path / f"sondagens de carvão.{extension}")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = driver, encoding
    layer = layer_of("Point", SHAPES, {"vão útil": VALUES, "x": TABLE["x"], "y": TABLE["y"]})
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, path, QgsCoordinateTransformContext(), options
    )[0]
    if driver in ("XLSX", "ODS"):
        with pytest.raises(QgsProcessingException, match="Create points layer from table"):
            run("kriging", INPUT=path, FIELD="vão útil")
        path = run(
            "native:createpointslayerfromtable",
            INPUT=path,
            XFIELD="x",
            YFIELD="y",
            TARGET_CRS=UTM,
            OUTPUT=True,
        )["OUTPUT"]
    assert_kriges_like(
        path, FIELD="vão útil", OUTPUT=tmp_path / "saída é" / "mapa.tif", PIXEL_SIZE=100
    )
    assert (tmp_path / "saída é" / "mapa.tif").exists()


@pytest.mark.parametrize("encoding", ["UTF-8", "windows-1252", "UTF-16"])
@pytest.mark.parametrize("types", ["yes", "no"])
def test_a_brazilian_spreadsheet_saved_as_text(tmp_path, encoding, types):
    lines = [
        "x;y;vão",
        *(";".join(map(str, row)).replace(".", ",") for row in zip(*TABLE.values())),
    ]
    path = tmp_path / "carvão 1.csv"
    path.write_text("\r\n".join(lines), encoding=encoding)
    options = f"delimiter=;&decimalPoint=,&xField=x&yField=y&crs={UTM}"
    options += f"&encoding={encoding}&detectTypes={types}"
    assert_kriges_like(
        QgsVectorLayer(f"{path.as_uri()}?{options}", "text", "delimitedtext"), FIELD="vão"
    )


@pytest.mark.parametrize(
    ("last_row", "warning"),
    [
        ("", None),
        ("about 500100,7400100,5", "can't read their coordinates: 1."),
        ("0,0,5", "far from all the others: 1, such as (0, 0)"),
    ],
)
def test_rows_that_qgis_drops_or_that_lie_far_away_are_warned_of(tmp_path, last_row, warning):
    path = tmp_path / "samples.csv"
    rows = [",".join(map(str, row)) for row in zip(*TABLE.values())]
    path.write_text("\n".join(["x,y,z", *rows, last_row]))
    layer = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs={UTM}", "", "delimitedtext")
    warnings = run("hull", INPUT=layer, FIELD="z").warnings
    assert warning in warnings if warning else not warnings
