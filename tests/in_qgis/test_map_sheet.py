"""The map sheet: what is on it, and what it leaves in the project."""

import re

import numpy as np
import pytest
from qgis.core import (
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsNumericFormatContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtGui import QImage

from jazida.core.base.setting_names import without_settings
from support import data
from support.qgis_app import UTM, case, placed, points, run, write_raster

TABLE = placed(data.smooth_table())
HOSTILE = "<b>[% 1 + 1 %] $CURRENT_DATE"


@pytest.fixture
def kriged(tmp_path):
    samples = QgsProject.instance().addMapLayer(points(TABLE))
    paths = {"OUTPUT": tmp_path / "z.tif", "OUTPUT_STANDARD_ERROR": tmp_path / "error.tif"}
    found = run("kriging", INPUT=samples, FIELD="z", PIXEL_SIZE=25, UNIT=HOSTILE, **paths)
    given = {"INPUT": found["OUTPUT"], "UNCERTAINTY": found["OUTPUT_STANDARD_ERROR"]}
    return given | {"SAMPLES": samples}, found["VERDICT"]


def layout_of(found):
    return QgsProject.instance().layoutManager().layoutByName(found["LAYOUT"])


def text_of(layout, key):
    return layout.itemById(key).currentText().replace("\N{WORD JOINER}", "")


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    return np.frombuffer(image.bits().asstring(image.sizeInBytes()), np.uint32) & 0xFFFFFF


def assert_tidy(layout):
    """Every item is on the page, and none covers another."""
    page = layout.pageCollection().page(0).rect()
    items = [each for each in layout.items() if isinstance(each, QgsLayoutItem) and each.id()]
    boxes = {each.id(): each.mapRectToScene(each.rect()).adjusted(1, 1, -1, -1) for each in items}
    assert all(map(page.contains, boxes.values()))
    assert not [(a, b) for a in boxes for b in boxes if a < b and boxes[a].intersects(boxes[b])]


def test_a_sheet_has_every_part_and_keeps_text_as_text(kriged, tmp_path):
    given, verdict = kriged
    symbol = given["SAMPLES"].renderer().dump()
    layout = layout_of(run("mapsheet", TITLE=HOSTILE, OUTPUT=tmp_path / "sheet.pdf", **given))
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")
    assert text_of(layout, "title") == HOSTILE and "EPSG:32723" in text_of(layout, "facts")
    assert f"{text_of(layout, 'verdict')} {text_of(layout, 'verdict, continued')}" == verdict
    names = [[each.name() for each in layout.itemById(key).layers()] for key in ("map", "inset")]
    assert names == [["layer", "z, estimate, contours", "z"], ["error"]]
    assert all(map(layout.itemById, ("legend", "inset legend", "scale bar", "north arrow")))
    stated = int("".join(filter(str.isdigit, text_of(layout, "scale")[1:])))
    frame = layout.itemById("map")
    assert 1000 * frame.extent().width() / frame.rect().width() == pytest.approx(stated)
    assert given["SAMPLES"].renderer().dump() == symbol
    assert_tidy(layout)


def test_the_layout_replaces_none_and_prints_the_same_after_reopening(kriged, tmp_path):
    given, project = kriged[0], QgsProject.instance()
    given["SAMPLES"] = run(
        "native:savefeatures", INPUT=given["SAMPLES"], OUTPUT=tmp_path / "s.gpkg"
    )["OUTPUT"]
    given["CONTOURS"] = run("contours", INPUT=given["INPUT"], OUTPUT=tmp_path / "c.gpkg")["OUTPUT"]
    first, second = (run("mapsheet", OUTPUT=tmp_path / "sheet.png", **given) for _ in range(2))
    assert (first["LAYOUT"], second["LAYOUT"]) == ("z, estimate", "z, estimate (2)")
    assert project.write(str(tmp_path / "project.qgz")) and project.read()
    again = QgsLayoutExporter(layout_of(second)).renderPageToImage(0, dpi=200)
    printed = pixels(QImage(second["OUTPUT"]))
    assert np.mean(printed != 0xFFFFFF) > 0.2 and np.mean(pixels(again) != printed) < 0.01


@pytest.mark.parametrize(
    ("shape", "corner", "size", "crs", "lies", "has_bar"),
    [
        ((90, 20), (5e5, 74e5), 10, UTM, False, True),
        ((15, 90), (5e5, 74e5), 10, UTM, True, True),
        ((40, 60), (10, 72), 0.05, "EPSG:4326", False, True),  # wide only in degrees
        ((90, 180), (-180, 90), 2, "EPSG:4326", True, False),
        ((20, 90), (170, 10), 0.25, "EPSG:4326", True, False),
        ((60, 40), (0, 84e5), 100, "EPSG:3857", False, True),
        ((60, 40), (0, 0), 1, "", False, True),
    ],
)
def test_any_raster_is_shown_whole_and_in_colour(tmp_path, shape, corner, size, crs, lies, has_bar):
    path = write_raster(
        tmp_path / "any.tif", np.indices(shape).sum(axis=0) * 1.0, *corner, size, crs
    )
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(path, "any"))
    found = run("mapsheet", INPUT=layer, UNCERTAINTY=path, OUTPUT=tmp_path / "sheet.png")
    image, layout = QImage(found["OUTPUT"]), layout_of(found)
    assert (image.width() > image.height()) == lies and bool(
        layout.itemById("scale bar")
    ) == has_bar
    for corners_colour in (0x440154, 0xFDE725):
        assert np.count_nonzero(pixels(image) == corners_colour) > 4000  # more than in the legend
    assert layer.renderer().type() == "singlebandgray" and not found.warnings
    assert_tidy(layout)


def test_classes_have_their_names_and_no_contours():
    classes = run("classes", INPUT=case("stations.csv"), FIELD="soil", PIXEL_SIZE=10)["OUTPUT"]
    layout = layout_of(run("mapsheet", INPUT=classes))
    model = layout.itemById("legend").model()
    (node,) = model.rootGroup().findLayers()
    assert [each.data(0) for each in model.layerLegendNodes(node)] == ["clay", "loam", "sand"]
    assert text_of(layout, "verdict")


def test_samples_from_elsewhere_get_a_warning(kriged):
    found = run("mapsheet", INPUT=kriged[0]["INPUT"], SAMPLES=points(data.smooth_table()))
    assert "Nothing of SAMPLES lies on the map" in found.warnings


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [("sheet.docx", "", "End OUTPUT with .pdf"), ("sheet.pdf", "word " * 5000, "larger PAPER")],
    ids=["format", "text"],
)
def test_a_refused_sheet_leaves_nothing(kriged, tmp_path, name, text, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("mapsheet", VERDICT=text, OUTPUT=tmp_path / name, **kriged[0])
    project = QgsProject.instance()
    assert not (tmp_path / name).exists() and not project.layoutManager().layouts()
    assert len(project.mapLayers()) == 1


@pytest.mark.parametrize(("below", "words"), [(False, "5.5 ppm or more"), (True, "under 5.5 ppm")])
def test_a_probability_is_called_a_chance_and_its_verdict_the_estimates(below, words):
    given = {"INPUT": points(TABLE), "FIELD": "z", "PIXEL_SIZE": 50, "UNIT": "ppm", "BELOW": below}
    chance = run("kriging", CUTOFFS="5.5", OUTPUT_PROBABILITY=True, **given)["OUTPUT_PROBABILITY"]
    layout = layout_of(run("mapsheet", INPUT=chance))
    assert text_of(layout, "title") == f"The chance that z is {words}"
    assert "on the estimate of z itself" in text_of(layout, "verdict, lead")
    assert text_of(layout, "verdict, unit") == "Errors are in ppm."
    assert_tidy(layout)
    own = layout_of(run("mapsheet", INPUT=chance, VERDICT="Mine."))
    assert not (own.itemById("verdict, lead") or own.itemById("verdict, unit"))


def test_no_lines_get_no_legend_and_no_number_gets_a_comma(kriged):
    raster = kriged[0]["INPUT"]
    none = run("contours", INPUT=raster, LEVELS="1000", OUTPUT=True)["OUTPUT"]
    layout = layout_of(run("mapsheet", INPUT=raster, CONTOURS=none))
    assert len(layout.itemById("legend").model().rootGroup().findLayers()) == 1
    numbers = layout.itemById("scale bar").numericFormat()
    assert numbers.formatDouble(1000, QgsNumericFormatContext()) == "1000"


def legend_of(layout):
    model = layout.itemById("legend").model()
    nodes = model.rootGroup().findLayers()
    return [each.data(0) for node in nodes for each in model.layerLegendNodes(node)]


@pytest.mark.parametrize("name", ["zones.gpkg", "zones.shp", None])
def test_zones_are_printed_in_place_of_the_raster_with_their_hectares(tmp_path, name):
    cells = np.repeat([[10.0] * 30 + [20.0] * 10], 40, axis=0)  # 12 ha and 4 ha
    cells[15:25, 5:15] = 20  # a patch of 1 ha
    raster = write_raster(tmp_path / "p.tif", cells, 5e5, 74e5, 10, UTM)
    given = {"LEVELS": "15", "MIN_AREA": 2, "OUTPUT_BANDS": tmp_path / name if name else True}
    zones = run("contours", INPUT=raster, **given)["OUTPUT_BANDS"]
    found = run("mapsheet", INPUT=raster, ZONES=zones, OUTPUT=tmp_path / "sheet.png")
    layout, printed = layout_of(found), pixels(QImage(found["OUTPUT"]))
    hectares = [float(re.search(r"\(([\d.]+) ha", each)[1]) for each in legend_of(layout)]
    assert (
        hectares == pytest.approx([4, 12], abs=0.05) and len(layout.itemById("map").layers()) == 1
    )
    high, low = (np.count_nonzero(printed == colour) for colour in (0xFDE725, 0x440154))
    assert high / (high + low) == pytest.approx(4 / 16, abs=0.01)  # the raster has 5 / 16
    assert_tidy(layout)


def test_polygons_of_one_colour_are_no_zones(kriged):
    hull = run("hull", INPUT=kriged[0]["SAMPLES"], OUTPUT=True)["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="ZONES has no zones"):
        run("mapsheet", ZONES=hull, **kriged[0])


def test_new_samples_are_drawn_with_their_ranks_and_are_in_the_legend(kriged):
    sites = points({"x": TABLE["x"][:3] + 9, "y": TABLE["y"][:3], "rank": np.arange(1, 4)})
    layout = layout_of(run("mapsheet", NEW_SAMPLES=sites, **kriged[0]))
    assert legend_of(layout)[-3:] == ["Samples", "Sites for new samples", "Contours"]
    assert layout.itemById("map").layers()[1].labeling().settings().fieldName == "rank"
    assert_tidy(layout)


def test_advice_on_settings_is_on_no_sheet_and_is_not_given_for_a_probability():
    z = TABLE["z"]
    plume = points(TABLE | {"z": 10 ** (5 * (z - z.min()) / np.ptp(z))})
    given = {"INPUT": plume, "FIELD": "z", "PIXEL_SIZE": 50}
    found = run("automatic", OUTPUT=True, **given)
    assert "set STATISTIC to the median" in found["VERDICT"]
    printed = text_of(layout_of(run("mapsheet", INPUT=found["OUTPUT"])), "verdict, continued")
    assert "by a factor of" in printed and "The 90% intervals" in printed
    assert not re.search("[A-Z]{4}|keep the mean", printed)
    chance = run("automatic", CUTOFFS="50", OUTPUT=None, OUTPUT_PROBABILITY=True, **given)
    assert "by a factor of" in chance["VERDICT"] and "the mean lies" not in chance["VERDICT"]


def test_only_sentences_that_name_a_setting_are_left_off():
    kept = 'In 4.5% of the map, "A. MASK b" lies beyond its RMSE.'
    assert without_settings(f"{kept} Leave it out with a MASK. It held.") == f"{kept} It held."
