"""The colours of results, and the styles that are stored with them."""

import math

import numpy as np
import pytest
from qgis.core import (
    Qgis,
    QgsDateTimeRange,
    QgsLayerTreeModel,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from jazida import api
from jazida.algorithms.outputs import styles
from jazida.formats import colours
from support import data, gstat
from support.qgis_app import Raster, loaded, placed, points, run

TABLE = placed(data.smooth_table())


def mapped(path, **settings):
    return run("idw", INPUT=points(TABLE), FIELD="z", PIXEL_SIZE=50, OUTPUT=path, **settings)


def classes(layer):
    return layer.renderer().shader().rasterShaderFunction().colorRampItemList()


def test_no_colour_takes_most_of_meuses_zinc():
    layer = loaded("kriging", INPUT=points(gstat.meuse(), "EPSG:28992"), FIELD="zinc", TRANSFORM=1)
    breaks = [round(each.value, 6) for each in classes(layer)[:-1]]
    counts = np.bincount(np.searchsorted(breaks, Raster(layer.source()).table()["z"]))
    assert len(counts) >= 6 and counts.max() < 0.35 * counts.sum()
    assert all(each % 50 == 0 for each in breaks)


def test_the_legend_has_the_users_breaks_and_unit_and_no_band_number():
    given = {"INPUT": points(TABLE), "FIELD": "z", "BREAKS": "5.5; 4.123456", "UNIT": "<b>%"}
    root = QgsProject.instance().layerTreeRoot()
    model = QgsLayerTreeModel(root)  # as the Layers panel, it is there before the layer is
    layer = loaded("idw", PIXEL_SIZE=50, **given)
    texts = [node.data(0) for node in model.layerLegendNodes(root.findLayer(layer.id()))]
    assert texts == ["Value", "< 4.123456 <b>%", "4.123456 – 5.5 <b>%", "≥ 5.5 <b>%"]


def test_a_saved_raster_opens_in_its_colours(tmp_path):
    layer = QgsRasterLayer(mapped(tmp_path / "a--b.tif", BREAKS="5", UNIT="m")["OUTPUT"])
    assert [(each.value, each.label) for each in classes(layer)] == [
        (pytest.approx(5), "< 5 m"),
        (math.inf, "≥ 5 m"),
    ]
    cells = Raster(layer.source()).cells
    drawn = layer.renderer().block(1, layer.extent(), *cells.shape[::-1])
    colours = np.frombuffer(bytes(drawn.data()), np.uint32).reshape(cells.shape)
    assert {*colours[cells < 5]} == {0xFF440154} and {*colours[cells > 5]} == {0xFFFDE725}


def test_its_own_style_is_replaced_or_removed_but_never_left_stale(tmp_path):
    for value in (5, 6):
        found = mapped(tmp_path / "map.tif", BREAKS=str(value))
        assert classes(QgsRasterLayer(found["OUTPUT"]))[0].value == pytest.approx(value)
        assert not found.warnings
    fitted = api.fit(api.Dataset.from_frame(TABLE, "z"), api.InverseDistance())
    fitted.write(tmp_path / "map.tif", pixel_size=50)
    assert not (tmp_path / "map.qml").exists()


@pytest.mark.parametrize("owner", ["the user", "another file"])
def test_another_style_is_kept_with_a_warning(tmp_path, owner):
    if owner == "the user":
        QgsRasterLayer(mapped(tmp_path / "map.tif")["OUTPUT"]).saveDefaultStyle()
    else:
        run("hull", INPUT=points(TABLE), OUTPUT=tmp_path / "map.shp")
    before = (tmp_path / "map.qml").read_bytes()
    assert "not made for this result" in mapped(tmp_path / "map.tif", BREAKS="5").warnings
    assert (tmp_path / "map.qml").read_bytes() == before


def test_a_geopackage_holds_the_style_until_its_layer_is_something_else(tmp_path):
    path = tmp_path / "out.gpkg"

    def stored():
        return [
            row["styleName"]
            for row in QgsVectorLayer(f"{path}|layername=layer_styles").getFeatures()
        ]

    for _ in range(2):
        assert run("hull", INPUT=points(TABLE), OUTPUT=path)["OUTPUT"] == str(path)
    symbol = (layer := QgsVectorLayer(str(path))).renderer().symbol()
    assert symbol.symbolLayer(0).properties()["style"] == "no" and stored() == ["Jazida"]
    styles.outline(layer)
    layer.saveStyleToDatabase("mine", "", True, "")
    del layer
    assert "not made for this result" in run("hull", INPUT=points(TABLE), OUTPUT=path).warnings
    run("decluster", INPUT=points(TABLE), FIELD="z", OUTPUT=path)
    assert stored() == ["mine"]


def test_a_raster_in_a_geopackage_opens_by_its_path_and_in_its_colours_where_qgis_can(tmp_path):
    for _ in range(2):
        layer = QgsRasterLayer(mapped(tmp_path / "map.gpkg", BREAKS="5")["OUTPUT"])
    assert layer.isValid() and layer.source() == str(tmp_path / "map.gpkg")
    assert Qgis.QGIS_VERSION_INT < 33400 or classes(layer)[0].value == pytest.approx(5)


@pytest.mark.parametrize("level", [20, 0.7, 0.5, 0.1, 0, -0.3, 1e-9])
def test_a_value_at_a_break_is_in_the_upper_class_and_the_upper_band(tmp_path, level):
    step = abs(level) or 1
    table = {"x": [0, 100, 200] * 2, "y": [0] * 3 + [100] * 3}
    table = {name: np.array(each, float) for name, each in table.items()}
    table["z"] = np.array([level - step, level, level + step] * 2, float)
    given = {"INPUT": points(placed(table)), "FIELD": "z", "PIXEL_SIZE": 10, "BREAKS": repr(level)}
    layer = QgsRasterLayer(run("nearest", OUTPUT=tmp_path / "z.tif", **given)["OUTPUT"])
    cells = Raster(layer.source()).cells
    drawn = layer.renderer().block(1, layer.extent(), *cells.shape[::-1])
    colours = np.frombuffer(bytes(drawn.data()), np.uint32).reshape(cells.shape)
    assert {*colours[cells == np.float32(level)]} == {0xFFFDE725}
    bands = run("contours", INPUT=layer, OUTPUT_BANDS=True)["OUTPUT_BANDS"]
    _, upper = bands.getFeatures()
    assert upper["low"] == level and upper["percent"] == pytest.approx(75, abs=3)


def test_the_layers_panel_is_told_of_a_style_with_one_symbol():
    layer, told = points(TABLE), []
    layer.legendChanged.connect(lambda: told.append(layer.renderer().symbol().color().name()))
    styles.ranked_sites(layer)
    assert told == [colours.NEW_SITE.lower()]


def test_filled_readings_are_drawn_apart_and_only_on_their_date(tmp_path):
    dates = np.repeat(["2025-01-15", "2025-02-15", "2025-03-15"], 20)
    table = {name: np.tile(TABLE[name][:20], 3) for name in "xyz"} | {"date": dates}
    table["z"] = table["z"] + np.random.default_rng(0).normal(0, 0.05, 60)
    table = {name: np.delete(cells, [22, 23, 45]).tolist() for name, cells in table.items()}
    given = {"FIELDS": ["z"], "GROUP_FIELD": "date", "RELATION": 1, "PIXEL_SIZE": 100}
    found = run("mapseries", INPUT=points(table), OUTPUT_FILLED=tmp_path / "f.gpkg", **given)
    layer = QgsVectorLayer(found["OUTPUT_FILLED"])
    layer.loadDefaultStyle()  # as the desktop does, after the layer has guessed its own timing
    legend = {int(each.value()): each.label() for each in layer.renderer().categories()}
    assert legend == {0: "Read", 1: "Missed, and filled in"}
    start, end = (QDateTime(QDate(2025, m, 15), QTime(0, 0), Qt.TimeSpec.UTC) for m in (2, 3))
    february, context = QgsDateTimeRange(start, end.addSecs(-1)), QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    shown = list(
        layer.getFeatures(layer.temporalProperties().createFilterString(context, february))
    )
    assert [each["group"] for each in shown] == ["2025-02-15"] * 20
    assert sum(each["filled"] for each in shown) == 2
