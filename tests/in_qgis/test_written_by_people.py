"""Workbooks loaded as layers, readings at many hours, and broken geometries, in Processing."""

import struct
import zipfile

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsGeometry, QgsProcessingException, QgsVectorLayer

from support.qgis_app import UTM, Raster, column, layer_of, points, run

CORNERS = {"x": [0.0, 99, 99, 0], "y": [0.0, 0, 99, 99], "z": [1.0, 2, 3, 4]}


def sheet_layer(path, rows, from_1904=False):
    """GDAL writes the workbook, with the first row as the names of its fields."""
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    sheet = book.CreateLayer("sheet", geom_type=ogr.wkbNone)
    for name in rows[0]:
        sheet.CreateField(ogr.FieldDefn(name, ogr.OFTDate if name == "date" else ogr.OFTString))
    for row in rows[1:]:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for index, cell in enumerate(row):
            feature.SetField(index, str(cell))
        sheet.CreateFeature(feature)
    sheet = book = None
    if from_1904:
        with zipfile.ZipFile(path) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
        with zipfile.ZipFile(path, "w") as archive:
            for name, part in parts.items():
                archive.writestr(
                    name, part.replace(b"<sheets>", b'<workbookPr date1904="1"/><sheets>')
                )
    return QgsVectorLayer(str(path), "sheet", "ogr")


# GDAL writes no row for names like these, so the sheet starts with its title.
UNNAMED, TITLE = [f"Field{n}" for n in "1234"], ["Assays of 2024"]


@pytest.mark.parametrize("names", [("hole", "from", "to", "cu"), UNNAMED])
def test_a_sheet_with_a_title_and_units_is_read_by_its_header(tmp_path, names):
    rows = [["hole", "from", "to", "cu"], ["", "m", "m", "%"], ["A", 0, 1, 2], ["A", 1, 4, 6]]
    fields = dict(zip(("HOLE_FIELD", "FROM_FIELD", "TO_FIELD", "FIELD"), names))
    layer = sheet_layer(tmp_path / "assays.xlsx", [UNNAMED, TITLE, *rows])
    found = run("composite", INPUT=layer, OUTPUT=True, **fields)
    assert column(found["OUTPUT"], "grade").tolist() == [(2 + 3 * 6) / 4]
    assert "titles, units or notes, skipped" in found.log


def test_production_is_reconciled_by_the_names_that_qgis_made_up(tmp_path):
    names = [f"Field{n}" for n in "12345"]
    rows = [names, TITLE, ["month", "t1", "g1", "t2", "g2"], ["May", 100, 2, 110, 1.5]]
    roles = ("PERIOD_FIELD", "MINE_TONNAGE", "MINE_GRADE", "PLANT_TONNAGE", "PLANT_GRADE")
    layer = sheet_layer(tmp_path / "mine.xlsx", rows)
    found = run("reconcile", INPUT=layer, OUTPUT=True, **dict(zip(roles, names)))
    assert found["F4_METAL"] == pytest.approx(110 * 1.5 / (100 * 2))


def test_points_made_from_such_a_sheet_are_mapped(tmp_path):
    rows = [UNNAMED[:3], TITLE, ["x", "y", "z"], ["m", "m", "ppm"], *zip(*CORNERS.values())]
    given = {"XFIELD": "Field1", "YFIELD": "Field2", "TARGET_CRS": UTM, "OUTPUT": True}
    layer = sheet_layer(tmp_path / "soil.xlsx", rows)
    made = run("native:createpointslayerfromtable", INPUT=layer, **given)["OUTPUT"]
    found = run("idw", INPUT=made, FIELD="Field3", TARGETS=points({"x": [49.5], "y": [49.5]}))
    assert column(found["PREDICTIONS"], "estimate") == pytest.approx([2.5])


def test_a_sheet_that_counts_from_1904_has_its_true_dates(tmp_path):
    """The same serial number is 1,462 days later in it."""
    header = ["date", "mine_tonnage", "mine_grade", "plant_tonnage", "plant_grade"]
    layer = sheet_layer(tmp_path / "mine.xlsx", [header, ["2021/01/02", 10, 1, 11, 1]], True)
    found = run("reconcile", INPUT=layer, PERIOD_FIELD="date", OUTPUT=True)
    assert column(found["OUTPUT"], "period")[0] == "2025-01-03" and "1904" in found.warnings


def test_wells_read_at_different_hours_are_grouped_by_day():
    table = {name: cells * 2 for name, cells in CORNERS.items()}
    table["read"] = [f"1/{day}/2025 {hour}:00 PM" for day in (20, 21) for hour in (12, 1, 2, 3)]
    given = {"INPUT": points(table), "FIELDS": "z", "GROUP_FIELD": "read", "METHOD": 6}
    with pytest.raises(QgsProcessingException, match='GROUP_DATES_BY to "day"'):
        run("mapseries", **given)
    found = run("mapseries", GROUP_DATES_BY=1, OUTPUT=True, OUTPUT_TABLE=True, **given)
    assert column(found["OUTPUT_TABLE"], "group").tolist() == ["2025-01-20", "2025-01-21"]


def test_a_bare_nd_takes_the_limit_that_is_given():
    layer = points(CORNERS | {"z": ["ND", "ND (<4)", "6 U", "10 J"]})
    given = {"INPUT": layer, "FIELD": "z", "TARGETS": points(CORNERS), "BELOW_LIMIT": 2}
    with pytest.raises(QgsProcessingException, match="DETECTION_LIMIT"):
        run("idw", **given)
    found = run("idw", DETECTION_LIMIT=2, **given)
    np.testing.assert_allclose(column(found["PREDICTIONS"], "estimate"), [1, 2, 3, 10])


BROKEN = {
    "one vertex": "LINESTRING (5 5)",
    "a part with one vertex": "MULTILINESTRING ((5 5), (1 1, 9 2))",
    "no length": "LINESTRING (5 5, 5 5)",
    "an open ring": "POLYGON ((0 0, 99 0, 99 99, 0 99))",
    "an open hole": "POLYGON ((0 0, 99 0, 99 99, 0 99, 0 0), (5 5, 9 5, 9 9))",
    "a ring of one vertex": "POLYGON ((5 5))",
    "a ring of two": "POLYGON ((5 5, 9 9))",
    "a ring there and back": "POLYGON ((5 5, 9 9, 5 5))",
    "no area": "POLYGON ((0 0, 5 5, 9 9, 0 0))",
    "a bow tie": "POLYGON ((0 0, 99 99, 99 0, 0 99, 0 0))",
    "an empty line": "LINESTRING EMPTY",
    "a line to no data": "LINESTRING (5 5, -1.7e308 -1.7e308, 9 9)",
    "a polygon to no data": "POLYGON ((0 0, 99 0, 1.7e308 1.7e308, 0 99, 0 0))",
    "an arc of two vertices": "CIRCULARSTRING (5 5, 9 9)",
}
SOUND = {
    "POLYGON": "POLYGON ((0 {0}, {0} {0}, {0} 99, 0 {0}))",
    "LINESTRING": "LINESTRING (0 {0}, 90 {0})",
    "MULTILINESTRING": "MULTILINESTRING ((0 {0}, 90 {0}))",
    "CIRCULARSTRING": "CIRCULARSTRING (0 {0}, 40 99, 90 {0})",
}
ROLES = [(flaw, role) for flaw in BROKEN for role in ("INPUT", "EXTRA_INPUT")]
ROLES += [(flaw, "MASK") for flaw, text in BROKEN.items() if text.startswith("POLYGON")]


@pytest.mark.parametrize(("flaw", "role"), ROLES)
def test_a_broken_geometry_gives_a_map_or_a_message(flaw, role):
    kind = BROKEN[flaw].split()[0]
    shapes = [*map(SOUND[kind].format, (10, 30, 70)), BROKEN[flaw]]
    given = {"INPUT": points(CORNERS), "FIELD": "z", "PIXEL_SIZE": 5, "BUFFER": 9, "OUTPUT": True}
    given[role] = layer_of(kind, shapes, {"z": [1, 2, 3, 4]})
    if role == "EXTRA_INPUT":
        given["EXTRA_VALUE"] = 0
    if flaw.endswith("no data"):
        with pytest.raises(QgsProcessingException, match=r"^Line or polygon number 4 has a vertex"):
            run("idw", **given)
    elif flaw in ("one vertex", "a ring of one vertex"):
        with pytest.raises(QgsProcessingException, match=f"^Feature 4 of {role} has a geometry"):
            run("idw", **given)
    else:
        found = run("idw", **given)
        assert np.isfinite(Raster(found["OUTPUT"]).cells).any()
        assert ("Their ids are: 4." in found.warnings) == (flaw == "a part with one vertex")


def test_an_open_ring_is_closed_as_qgis_draws_it():
    """It is written as WKB, since QGIS closes a ring that it reads from text."""
    ring, shore = QgsGeometry(), layer_of("Polygon", [None])
    ring.fromWkb(struct.pack("<BIII8d", 1, 3, 1, 4, -9, -9, 120, -9, 120, 120, -9, 120))
    assert shore.dataProvider().changeGeometryValues({1: ring})
    given = {"INPUT": points(CORNERS), "FIELD": "z", "TARGETS": points({"x": [-9], "y": [50]})}
    closed = layer_of("Polygon", ["POLYGON ((-9 -9, 120 -9, 120 120, -9 120, -9 -9))"])
    found, expected = (
        column(run("idw", EXTRA_INPUT=each, EXTRA_VALUE=0, **given)["PREDICTIONS"], "estimate")
        for each in (shore, closed)
    )
    assert found == expected


@pytest.mark.parametrize(("typed", "told"), [("500,1000", "500; 1000"), ("0,5", "0.5")])
def test_the_log_says_how_a_doubtful_list_was_read(typed, told):
    layer = points(CORNERS | {"z": [0.1, 400, 800, 1200]})
    given = {"INPUT": layer, "FIELD": "z", "VARIOGRAM": "spherical(9000, 100)", "TARGETS": layer}
    found = run("kriging", CUTOFFS=typed, **given)
    assert found.warnings.count(f'CUTOFFS "{typed}" was read as {told}.') == 1
    assert f"prob_{told.count(';') + 1}" in found["PREDICTIONS"].fields().names()
