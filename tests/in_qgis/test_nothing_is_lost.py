"""An output that would destroy something else, or can't hold its result, is refused at once."""

import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr, osr
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from support import data
from support.qgis_app import ORIGIN, Log, Raster, column, layer_of, placed, points, run

TABLE = placed(data.smooth_table())


def mapped(key="idw", feedback=None, **settings):
    return run(key, feedback, INPUT=points(TABLE), FIELD="z", PIXEL_SIZE=100, **settings)


def weights(output):
    return run("decluster", INPUT=points(TABLE), FIELD="z", OUTPUT=output)["OUTPUT"]


def workbook(path, *sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for name in sheets:
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        sheet.CreateField(ogr.FieldDefn("note"))
        row = ogr.Feature(sheet.GetLayerDefn())
        row["note"] = "keep"
        sheet.CreateFeature(row)
    sheet = book = None
    return path.read_bytes()


def layers(path):
    opened = ogr.Open(str(path))
    return {layer.GetName(): layer.GetFeatureCount() for layer in opened}


@pytest.mark.parametrize(("key", "name"), [("describe", "REPORT"), ("variogram", "OUTPUT_MODEL")])
def test_a_plain_file_does_not_replace_a_geopackage(tmp_path, key, name):
    weights(path := tmp_path / "a.gpkg")
    with pytest.raises(QgsProcessingException, match="this output is a plain file"):
        run(key, INPUT=points(TABLE), FIELD="z", **{name: path})
    assert layers(path) == {"a": len(TABLE["z"])}


SPELLINGS = ["{}", "{}|layername=weights", "ogr:dbname='{}' table=\"weights\" (geom)"]


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
@pytest.mark.parametrize("spelling", SPELLINGS)
class TestWorkbooks:
    @pytest.mark.parametrize("sheets", [["assays"], ["lab", "weights", "assays"]])
    def test_other_sheets_are_not_lost(self, tmp_path, ending, spelling, sheets):
        before = workbook(path := tmp_path / f"lab.{ending}", *sheets)
        with pytest.raises(QgsProcessingException, match=r'other sheets.*"assays"\. Write'):
            weights(spelling.format(path))
        assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]

    def test_a_result_has_its_name_and_can_be_made_again(self, tmp_path, ending, spelling):
        path = tmp_path / f"lab.{ending}"
        for _ in range(2):
            source = weights(spelling.format(path))
        assert layers(path) == {"lab" if spelling == "{}" else "weights": len(TABLE["z"])}
        assert column(QgsVectorLayer(source), "z") == pytest.approx(TABLE["z"])


def layered_file(path, *names):
    """Write a point to each layer, or a line to "tracks", and return all the folder's contents."""
    file = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    (degrees := osr.SpatialReference()).ImportFromEPSG(4326)
    for name in names:
        text = "MULTILINESTRING((1 1, 2 2))" if name == "tracks" else "POINT(1 1)"
        shape = ogr.CreateGeometryFromWkt(text)
        layer = file.CreateLayer(name, degrees, shape.GetGeometryType())
        row = ogr.Feature(layer.GetLayerDefn())
        row.SetGeometry(shape)
        layer.CreateFeature(row)
    layer = file = None
    if path.suffix == ".gml":  # without its schema, GDAL would write one of its own on reading
        path.with_suffix(".xsd").unlink()
    return {each: each.read_bytes() for each in path.parent.iterdir()}


@pytest.mark.parametrize("ending", ["gml", "kml", "gpx"])
@pytest.mark.parametrize("spelling", SPELLINGS)
def test_the_other_layers_of_a_file_that_is_written_whole_are_not_lost(tmp_path, ending, spelling):
    before = layered_file(path := tmp_path / f"site.{ending}", "waypoints", "tracks")
    with pytest.raises(QgsProcessingException, match='would be lost: "waypoints", "tracks"'):
        weights(spelling.format(path))
    assert {each: each.read_bytes() for each in tmp_path.iterdir()} == before


@pytest.mark.parametrize("ending", ["gml", "kml"])
def test_a_file_of_one_layer_is_replaced_unless_another_layer_is_named(tmp_path, ending):
    layered_file(path := tmp_path / f"site.{ending}", "wells")
    with pytest.raises(QgsProcessingException, match='would be lost: "wells"'):
        weights(f"{path}|layername=weights")
    for output in (path, path, f"{path}|layername=weights", f"{path}|layername=weights"):
        weights(output)
        assert list(layers(path).values()) == [len(TABLE["z"])]


@pytest.mark.parametrize("name", ["lab.v2.xlsx", "a long name of over thirty-one letters [1].xlsx"])
def test_a_workbook_of_any_name_can_be_made_again(tmp_path, name):
    weights(tmp_path / name)
    assert QgsVectorLayer(weights(tmp_path / name)).featureCount() == len(TABLE["z"])


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_an_empty_table_can_be_made_again(tmp_path, ending):
    path = tmp_path / f"suspects.{ending}"
    for _ in range(2):
        mapped(OUTPUT_SUSPECTS=path)
    assert path.exists()


def test_a_workbook_that_cannot_be_read_and_an_impossible_sheet_are_refused(tmp_path):
    (path := tmp_path / "lab.xlsx").write_bytes(b"\xd0\xcf\x11\xe0 locked")
    with pytest.raises(QgsProcessingException, match="can't be read"):
        weights(path)
    with pytest.raises(QgsProcessingException, match="can't be the name of a sheet"):
        weights(f"{tmp_path}/new.xlsx|layername=a/b")
    assert path.read_bytes().endswith(b"locked")


@pytest.mark.parametrize("name", ["a.gpkg|layername=wells", "a.shp"])
def test_a_layer_with_unsaved_edits_is_not_replaced(tmp_path, name):
    source = weights(f"{tmp_path}/{name}")
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(source, "Wells"))
    assert layer.startEditing() and layer.deleteFeature(5)
    with pytest.raises(QgsProcessingException, match='"Wells" has unsaved edits'):
        weights(source)
    weights(f"{tmp_path}/a.gpkg|layername=other")
    assert layer.commitChanges()
    assert QgsVectorLayer(source).featureCount() == len(TABLE["z"]) - 1
    weights(source)
    assert layer.featureCount() == len(TABLE["z"])
    QgsProject.instance().removeMapLayer(layer)


def test_rasters_and_tables_do_not_replace_each_other(tmp_path):
    path = tmp_path / "a.gpkg"
    for name in ("keep", "a", "a_raster"):
        weights(f"{path}|layername={name}")
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TABLE notes (text)")  # which the GeoPackage doesn't list
    raster, before = mapped(OUTPUT=f"GPKG:{path}:zinc")["OUTPUT"], layers(path)
    for output in (f"GPKG:{path}:KEEP", f"GPKG:{path}:notes", path):
        with pytest.raises(QgsProcessingException, match="which a raster may not replace"):
            mapped(OUTPUT=output)
    with pytest.raises(QgsProcessingException, match='has a raster "zinc"'):
        weights(f"{path}|layername=zinc")
    assert layers(path) == before and len(Raster(raster).table()["z"])


@pytest.mark.parametrize("ending", ["grd", "gpkg", "asc"])
@pytest.mark.parametrize(
    ("key", "output", "settings"),
    [
        ("kriging", "OUTPUT_PROBABILITY", {"FIELD": "z", "CUTOFFS": "1; 2"}),
        ("recoverablereserves", "OUTPUT_METAL", {"FIELD": "z", "CUTOFFS": "1; 2"}),
        ("mapseries", "OUTPUT", {"FIELDS": ["z", "w"]}),
    ],
)
def test_too_many_bands_are_refused_before_the_fit(tmp_path, ending, key, output, settings):
    log, given = Log(), {output: tmp_path / f"a.{ending}", **settings}
    with pytest.raises(QgsProcessingException, match=r"has 2 bands, .* Use a \.tif file\.$"):
        run(key, log, INPUT=points({**TABLE, "w": TABLE["z"] * 2}), **given)
    assert not log.progress() and not any("ariogram" in each for each in log.infos)
    assert not list(tmp_path.iterdir())


def ring(*corners):
    return "(" + ",".join(f"{ORIGIN[0] + x} {ORIGIN[1] + y}" for x, y in corners) + ")"


SQUARE, FLAT = ring((0, 0), (500, 0), (500, 500), (0, 500), (0, 0)), ring((100, 100), (200, 100))


@pytest.mark.parametrize(
    ("shapes", "number"),
    [([SQUARE, FLAT], 2), ([f"{SQUARE},{FLAT}"], 1)],
)
def test_a_ring_without_area_is_named_and_left_out(shapes, number):
    mask = layer_of("Polygon", [f"Polygon({each})" for each in shapes])
    found = mapped(MASK=mask, OUTPUT=True)
    assert f"only two vertices: {number}." in found.warnings and "cross" not in found.warnings
    assert len(Raster(found["OUTPUT"]).table()["z"]) == 5 * 5


@pytest.mark.parametrize("name", ["MASK", "DOMAINS"])
def test_nothing_but_such_a_ring_stops_the_run(name):
    with pytest.raises(QgsProcessingException, match=r"only two vertices: 1\. Redraw"):
        mapped(OUTPUT=True, **{name: layer_of("Polygon", [f"Polygon({FLAT})"])})
