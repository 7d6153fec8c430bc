"""Outputs lose nothing that was there, and can be given as in QGIS's own algorithms."""

import csv
import os
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from jazida.algorithms.outputs.destination import Destination
from support import data
from support.qgis_app import Log, Raster, column, layer_of, placed, points, run

TABLE = placed(data.smooth_table())


def idw(feedback=None, **settings):
    return run(
        "idw", feedback, **{"INPUT": points(TABLE), "FIELD": "z", "PIXEL_SIZE": 100, **settings}
    )


def table_in(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def counts(path):
    database = ogr.Open(str(path))
    layers = (layer for layer in database if layer.GetName() != "layer_styles")
    return {layer.GetName(): layer.GetFeatureCount() for layer in layers}


def project_file(path, *options):
    """With the layers wells and spots."""
    for name, count in (("wells", 60), ("spots", 5)):
        source = run(
            "native:savefeatures",
            INPUT=points(data.rows(TABLE, slice(count))),
            OUTPUT=path.with_name("one.geojson"),
        )
        mode = "update" if path.exists() else None
        gdal.VectorTranslate(
            str(path),
            source["OUTPUT"],
            accessMode=mode,
            layerName=name,
            datasetCreationOptions=list(options),
        )
    path.with_name("one.geojson").unlink()
    return path


@pytest.fixture
def package(tmp_path):
    return project_file(tmp_path / "field work.v2.gpkg")


@pytest.mark.parametrize("name", ["project.gpkg", "project.sqlite"])
def test_no_spelling_of_an_inputs_table_can_be_written_to(tmp_path, monkeypatch, name):
    path = project_file(tmp_path / name, *["SPATIALITE=YES"] * name.endswith("sqlite"))
    monkeypatch.chdir(tmp_path)
    (tmp_path / f"link{path.suffix}").symlink_to(path)
    os.link(path, tmp_path / f"hard{path.suffix}")
    inputs = [
        f"{path}|layername=wells",
        str(path),
        f"{path}|layerid=0",
        f"{path}|subset=SELECT * FROM wells",
    ]
    outputs = [
        table_in(each, "wells") for each in (path, name, f"link{path.suffix}", f"hard{path.suffix}")
    ]
    outputs += [table_in(path, "WELLS"), f"{path}|layername=wells"]
    if path.suffix == ".sqlite":
        inputs.append(
            QgsVectorLayer(f"dbname='{path}' table=\"wells\" (geometry)", "", "spatialite")
        )
        outputs.append(f"spatialite://dbname='{path}' table=\"wells\" (geom)")
    for given in inputs:
        for output in outputs:
            with pytest.raises(
                QgsProcessingException, match=r"OUTPUT would overwrite .* also INPUT"
            ):
                run("decluster", INPUT=given, FIELD="z", OUTPUT=output)
    with pytest.raises(QgsProcessingException, match=r"PREDICTIONS would overwrite .* TARGETS"):
        idw(TARGETS=f"{path}|layername=spots", PREDICTIONS=table_in(path, "spots"))
    assert counts(path) == {"wells": 60, "spots": 5}


def test_a_new_table_beside_the_input_in_spatialite(tmp_path):
    path = project_file(tmp_path / "project.sqlite", "SPATIALITE=YES")
    for output in (table_in(path, "One"), f"spatialite://dbname='{path}' table=\"two\" (geom)"):
        found = run("decluster", INPUT=f"{path}|layername=wells", FIELD="z", OUTPUT=output)
        assert column(QgsVectorLayer(found["OUTPUT"]), "weight").sum() == pytest.approx(1)
    assert counts(path) == {"wells": 60, "spots": 5, "One": 60, "two": 60}


def test_a_geopackage_keeps_its_other_layers_even_while_it_is_open(package):
    wells = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{package}|layername=wells"))
    given = {"INPUT": wells, "TARGETS": f"{package}|layername=spots", "OUTPUT": package}
    given |= {
        "PREDICTIONS": table_in(package, "estimates"),
        "OUTPUT_VARIANCE": f"GPKG:{package}:spread",
    }
    for size in (100, 50):  # the second run replaces the layers of the first
        found = idw(**given, PIXEL_SIZE=size)
        assert counts(package) == {"wells": 60, "spots": 5, "estimates": 5}
        alone = idw(PIXEL_SIZE=size, OUTPUT=True, OUTPUT_VARIANCE=True)
        for name in ("OUTPUT", "OUTPUT_VARIANCE"):
            assert QgsRasterLayer(found[name]).isValid()
            np.testing.assert_allclose(
                Raster(found[name]).cells, Raster(alone[name]).cells, rtol=1e-5
            )
        assert column(QgsVectorLayer(found["PREDICTIONS"]), "estimate") == pytest.approx(
            TABLE["z"][:5]
        )
    assert column(wells, "z") == pytest.approx(TABLE["z"])
    with closing(sqlite3.connect(package)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        assert not database.execute("PRAGMA foreign_key_check").fetchall()


def test_a_plain_path_names_its_layer_after_the_file(package):
    found = run("hull", INPUT=points(TABLE), OUTPUT=package)
    assert counts(package) == {"wells": 60, "spots": 5, "field work.v2": 1}
    assert QgsVectorLayer(found["OUTPUT"]).fields().names() == ["fid", "area"]


def test_a_raster_and_a_table_share_one_new_geopackage(tmp_path):
    path = tmp_path / "both.gpkg"
    for _ in range(2):
        found = idw(OUTPUT=path, OUTPUT_HULL=path)
        assert QgsVectorLayer(found["OUTPUT_HULL"]).featureCount() == 1
        assert np.nanmean(Raster(found["OUTPUT"]).cells) == pytest.approx(5, abs=0.5)
    assert idw(OUTPUT=tmp_path / "alone.gpkg")["OUTPUT"] == str(tmp_path / "alone.gpkg")


def refuse_to_replace(monkeypatch, name, from_the_start):
    """As Windows does for a file that is open."""
    replace = Path.replace

    def refusing(source, target):
        if Path(target).name == name and (from_the_start or source != target):
            raise PermissionError(13, "It is used by another process")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)


@pytest.mark.parametrize("from_the_start", [True, False])
def test_a_locked_file_changes_no_other(package, monkeypatch, from_the_start):
    folder = package.parent
    outputs = {
        "OUTPUT": folder / "a.tif",
        "OUTPUT_VARIANCE": folder / "b.tif",
        "OUTPUT_HULL": folder / "hull.shp",
    }
    idw(**outputs)
    (folder / "a.tif.ovr").write_text("old")
    before, feedback = {path.name: path.read_bytes() for path in folder.iterdir()}, Log()
    refuse_to_replace(monkeypatch, "b.tif", from_the_start)
    outputs |= {"OUTPUT_INTERPOLATION_VARIANCE": folder / "new.tif", "BUFFER": 50}
    with pytest.raises(
        QgsProcessingException, match=r"Can't replace .*b.tif.* remove its layer"
    ) as caught:
        idw(feedback, TARGETS=points(TABLE), PREDICTIONS=table_in(package, "spots"), **outputs)
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before
    assert any("Using 60" in each for each in feedback.infos) != from_the_start
    assert from_the_start or "Nothing was changed" in str(caught.value)


@pytest.mark.parametrize(
    "extension", ["sdat", "bil", "ers", "xyz", "img", "asc", "nc", "grd", "rst", "gpkg"]
)
def test_every_format_keeps_its_empty_cells(tmp_path, extension):
    expected, found = Raster(idw()["OUTPUT"]), idw(OUTPUT=tmp_path / f"map.{extension}")["OUTPUT"]
    np.testing.assert_allclose(Raster(found).cells, expected.cells, rtol=1e-6)
    layer = QgsRasterLayer(found)
    statistics = layer.dataProvider().bandStatistics(1)
    assert np.isnan(expected.cells).any() and statistics.mean == pytest.approx(
        np.nanmean(expected.cells)
    )


@pytest.mark.parametrize("extension", ["png", "jpg", "sqlite"])
def test_a_format_that_would_change_the_values_is_refused(tmp_path, extension):
    feedback = Log()
    with pytest.raises(QgsProcessingException, match=r"\.tif"):
        idw(feedback, OUTPUT=tmp_path / f"map.{extension}")
    assert not (feedback.progress() or list(tmp_path.iterdir()))


def test_running_again_refreshes_the_loaded_layers(tmp_path):
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_HULL": tmp_path / "hull.gpkg"}
    idw(**outputs)
    layers = [QgsRasterLayer(str(outputs["OUTPUT"])), QgsVectorLayer(str(outputs["OUTPUT_HULL"]))]
    (raster, hull), middle = QgsProject.instance().addMapLayers(layers), QgsPointXY(500500, 7400500)
    old, area = raster.dataProvider().sample(middle, 1)[0], column(hull, "area")[0]
    assert raster.dataProvider().bandStatistics(1).maximumValue < 10
    raster.renderer().setOpacity(0.25)
    idw(INPUT=points({**TABLE, "z": TABLE["z"] + 100}), BUFFER=100, **outputs)
    assert raster.dataProvider().sample(middle, 1)[0] == pytest.approx(old + 100, abs=0.5)
    assert raster.dataProvider().bandStatistics(1).minimumValue > 100
    assert (
        raster.width() == Raster(outputs["OUTPUT"]).cells.shape[1]
        and raster.renderer().opacity() == 0.25
    )
    assert column(hull, "area")[0] > 1.3 * area


def test_an_old_erdas_file_goes_but_another_rasters_stays(tmp_path):
    path = tmp_path / "map.tif"
    for owner, stays in ((path, False), (tmp_path / "map.img", True)):
        idw(OUTPUT=owner)
        gdal.SetConfigOption("USE_RRD", "YES")
        gdal.Open(str(owner)).BuildOverviews("NEAREST", [2])
        gdal.SetConfigOption("USE_RRD", None)
        assert (tmp_path / "map.aux").exists()
        idw(OUTPUT=path)
        assert (tmp_path / "map.aux").exists() == stays


def test_targets_keep_their_fid(package, tmp_path):
    ogr.Open(str(package), 1).ExecuteSQL("UPDATE spots SET fid = fid + 5000000000")
    found = idw(TARGETS=f"{package}|layername=spots", PREDICTIONS=tmp_path / "out.gpkg")
    before, after = (
        QgsVectorLayer(each) for each in (f"{package}|layername=spots", found["PREDICTIONS"])
    )
    assert (
        column(after, "fid").tolist() == column(before, "fid").tolist()
        and column(after, "fid").min() > 5e9
    )

    twice = layer_of("MultiPoint", ["MultiPoint((500100 7400100), (500200 7400200))"], {"fid": [7]})
    found = idw(TARGETS=twice, PREDICTIONS=tmp_path / "twice.gpkg")
    assert column(QgsVectorLayer(found["PREDICTIONS"]), "source_fid").tolist() == [7, 7]
    assert 'kept as "source_fid"' in found.warnings


def test_a_path_without_an_extension_and_one_in_memory(tmp_path):
    found = idw(OUTPUT_HULL=tmp_path / "hull", OUTPUT=tmp_path / "map")
    assert (found["OUTPUT_HULL"], found["OUTPUT"]) == (
        str(tmp_path / "hull.gpkg"),
        str(tmp_path / "map.tif"),
    )
    for name in ("hull.gpkg", "hull.shp"):
        virtual = idw(OUTPUT_HULL=f"/vsimem/{name}", OUTPUT="/vsimem/map.tif")
        assert QgsVectorLayer(virtual["OUTPUT_HULL"]).featureCount() == 1
        np.testing.assert_array_equal(
            Raster(virtual["OUTPUT"]).cells, Raster(found["OUTPUT"]).cells
        )
    assert not Path("/vsimem").exists()


def test_the_encoding_and_the_layers_name_are_respected(tmp_path):
    targets = layer_of("Point", ["Point(500100 7400100)"], {"name": ["poço"]})
    text, package = (
        QgsProcessingOutputLayerDefinition(str(tmp_path / name)) for name in ("a.csv", "a.gpkg")
    )
    text.createOptions = {"fileEncoding": "ISO-8859-1"}
    package.createOptions = {"layerName": "hull"}
    idw(TARGETS=targets, PREDICTIONS=text, OUTPUT_HULL=package)
    assert b"po\xe7o" in (tmp_path / "a.csv").read_bytes() and counts(tmp_path / "a.gpkg") == {
        "hull": 1
    }


def test_appending_keeps_the_old_rows(package):
    mapping = QgsRemappingSinkDefinition()
    output = QgsProcessingOutputLayerDefinition(table_in(package, "spots"))
    mapping.setFieldMap({"z": QgsProperty.fromField("estimate")})
    output.setRemappingDefinition(mapping)
    found = idw(TARGETS=points(data.rows(TABLE, slice(7, 9))), PREDICTIONS=output)
    assert column(QgsVectorLayer(found["PREDICTIONS"]), "z") == pytest.approx(
        TABLE["z"][[0, 1, 2, 3, 4, 7, 8]]
    )


def test_results_are_loaded_and_styled_whatever_the_spelling_of_their_path(package):
    import processing

    given = {"INPUT": points(TABLE), "FIELD": "z", "PIXEL_SIZE": 100}
    given |= {
        "OUTPUT": f"{package.parent}//map.tif",
        "OUTPUT_VARIANCE": str(package),
        "OUTPUT_HULL": f"{package.parent}//hull",
    }
    processing.runAndLoadResults("jazida:idw", given)
    layers = QgsProject.instance().mapLayers().values()
    assert sorted(each.renderer().type() for each in layers) == [
        "singleSymbol",
        *["singlebandpseudocolor"] * 2,
    ]
    (hull,) = (each for each in layers if isinstance(each, QgsVectorLayer))
    assert hull.renderer().symbol().symbolLayer(0).properties()["style"] == "no"


def test_the_format_chosen_in_the_file_dialog_is_written(tmp_path, monkeypatch):
    monkeypatch.setattr(Destination, "chosen_format", "COG")  # only QGIS 4 can pass one on
    found = idw(OUTPUT=tmp_path / "map.tif", OUTPUT_VARIANCE=tmp_path / "map.img", PIXEL_SIZE=1.5)
    raster = Raster(found["OUTPUT"])
    assert raster.dataset.GetMetadataItem("LAYOUT", "IMAGE_STRUCTURE") == "COG"
    overview = raster.dataset.GetRasterBand(1).GetOverview(0).ReadAsArray()
    assert np.isin(overview, raster.dataset.ReadAsArray()).all()
    assert Raster(found["OUTPUT_VARIANCE"]).dataset.GetDriver().ShortName == "HFA"
    assert found.warnings.count("The format COG was chosen") == 1 and "map.img" in found.warnings


TEXTS = ["=1+1", "@SUM(A1)", "-2+3", "of:=1+1", "-5,5", "well"]


def with_texts(output):
    columns = {"=name": TEXTS, "depth": [-1.5] * len(TEXTS)}
    targets = layer_of("Point", ["Point(500100 7400100)"] * len(TEXTS), columns)
    return idw(TARGETS=targets, PREDICTIONS=output)


@pytest.mark.parametrize("name", ["out.csv", "OUT.CSV"])
def test_text_in_a_csv_file_is_no_formula(tmp_path, name):
    found = with_texts(tmp_path / name)
    (written,) = (each for each in tmp_path.iterdir() if each.suffix.lower() == ".csv")
    rows = list(csv.DictReader(written.read_text().splitlines()))
    assert [row["'=name"] for row in rows] == ["'=1+1", "'@SUM(A1)", "'-2+3", *TEXTS[3:]]
    assert {float(row["depth"]) for row in rows} == {-1.5}
    assert "Cells changed: 4." in found.warnings


def test_text_that_is_appended_to_a_csv_file_is_no_formula(tmp_path):
    path, mapping = tmp_path / "out.csv", QgsRemappingSinkDefinition()
    path.write_text("label,other\nfirst,1\n")
    mapping.setFieldMap({"label": QgsProperty.fromField("=name")})
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.setRemappingDefinition(mapping)
    assert "Cells changed: 3." in with_texts(output).warnings
    assert [row[0] for row in csv.reader(path.read_text().splitlines())][1:3] == ["first", "'=1+1"]


@pytest.mark.parametrize("extension", ["xlsx", "ods", "gpkg"])
def test_other_formats_keep_text_as_text(tmp_path, extension):
    found = with_texts(tmp_path / f"out.{extension}")
    expected = [f"'{text}" if extension == "ods" and text[:3] == "of:" else text for text in TEXTS]
    assert column(QgsVectorLayer(found["PREDICTIONS"]), "=name").tolist() == expected
    assert ("apostrophe" in found.warnings) == (extension == "ods")
    if extension != "gpkg":
        with zipfile.ZipFile(found["PREDICTIONS"]) as book:
            parts = b"".join(map(book.read, book.namelist()))
        assert b"<f>" not in parts and b"table:formula" not in parts
