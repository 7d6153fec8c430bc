"""What the wizard saves, where, and that it is all there when the project is opened again."""

import shutil
from pathlib import Path

import numpy as np
import processing
import pytest
from processing.core.ProcessingResults import resultsList
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsSettings,
    QgsVectorLayer,
)
from qgis.PyQt.QtWidgets import QDockWidget, QPushButton, QTextEdit
from qgis.utils import iface

from jazida.ui.wizard import keeping
from support import data, gui
from support.qgis_app import Raster, case, column, placed, points, write_raster
from support.wizard import FINISH, finish, layer_named, tree, turn_to, wizard_on


def names_in(folder):
    passing = (".xml", "-wal", "-shm")  # GDAL's and SQLite's, beside files that are open
    return {path.name for path in folder.iterdir() if not path.name.endswith(passing)}


def breaks_of(layer):
    items = layer.renderer().shader().rasterShaderFunction().colorRampItemList()
    return [(item.value, item.label) for item in items]


def test_a_first_map_comes_with_its_sheet_and_all_is_there_in_a_moved_project(
    smelter, first_use, tmp_path
):
    project, site = QgsProject.instance(), tmp_path / "site"
    site.mkdir()
    assert project.write(str(site / "site.qgz"))
    names = finish(wizard_on(smelter))
    assert names == [
        "Smelter site",
        "lead, estimate, contours",
        "lead, estimate",
        "lead, standard error",
    ]
    assert names_in(site / "lead_map") == {
        *("lead_estimate.tif", "lead_estimate.qml"),
        *("lead_standard_error.tif", "lead_standard_error.qml"),
        *("lead_contours.gpkg", "lead_report.html", "lead_sheet.pdf"),
    }
    assert (site / "lead_map" / "lead_sheet.pdf").read_bytes().startswith(b"%PDF")
    message = iface.messageBar().currentItem()
    assert "a strong map" in message.text() and iface.activeLayer() is smelter
    buttons = [each.text() for each in message.findChildren(QPushButton)]
    assert buttons == ["Details", "Sheet", "Report", "Folder"]
    colours = breaks_of(layer_named("lead, estimate"))
    assert "mg/kg" in colours[0][1]

    assert project.write()
    project.clear()
    resultsList.getResults().clear()
    moved = Path(shutil.move(site, tmp_path / "moved"))
    assert iface.addProject(str(moved / "site.qgz"))
    assert [node.name() for node in tree()] == names and all(n.layer().isValid() for n in tree())
    assert breaks_of(layer_named("lead, estimate")) == colours
    assert len(project.layoutManager().printLayouts()) == 1
    assert {each.name: Path(each.filename) for each in resultsList.getResults()} == {
        "Automatic map of lead, tested on hidden samples": moved / "lead_map" / "lead_report.html",
        "Sheet of lead, estimate": moved / "lead_map" / "lead_sheet.pdf",
    }


def test_without_a_project_maps_go_beside_the_layer_and_never_over_earlier_ones(tmp_path):
    copy = Path(shutil.copy(data.CERQUILHO, tmp_path))
    layer = QgsVectorLayer(
        f"{copy.as_uri()}?xField=x&yField=y&crs=EPSG:32723", "a", "delimitedtext"
    )
    finish(wizard_on(layer, "seam"))
    first = {path: path.read_bytes() for path in (tmp_path / "seam_map").iterdir()}
    wizard = wizard_on(layer, "seam")
    turn_to(wizard, wizard.question)
    gui.type_in(wizard.question.settings.widgets["PIXEL_SIZE"], "50")
    turn_to(wizard, wizard.keep)
    assert str(tmp_path / "seam_map_2") in wizard.keep.messages.toPlainText()
    finish(wizard)
    assert Raster(tmp_path / "seam_map_2" / "seam_estimate.tif").transform[1] == 50
    assert first and all(path.read_bytes() == content for path, content in first.items())


def test_the_plugins_own_samples_and_layers_in_memory_are_mapped_among_the_documents(cerquilho):
    documents = Path(QgsApplication.qgisSettingsDirPath()).parents[1] / "Documents" / "Jazida"
    assert keeping.usual_folder(cerquilho) == documents
    assert keeping.usual_folder(points(placed(data.smooth_table()))) == documents


def test_a_folder_that_cannot_be_made_is_refused_and_a_good_one_is_offered_again(
    cerquilho, tmp_path
):
    (tmp_path / "file").write_text("mine")
    wizard = wizard_on(cerquilho, "seam")
    turn_to(wizard, wizard.keep)
    wizard.keep.folder.setFilePath("maps")
    assert not wizard.button(FINISH).isEnabled()
    wizard.keep.folder.setFilePath(str(tmp_path / "file"))
    gui.click(wizard.button(FINISH))
    assert wizard.isVisible() and "No folder can be made" in wizard.keep.messages.toPlainText()
    wizard.keep.folder.setFilePath(str(tmp_path / "new"))
    finish(wizard)
    assert "seam_estimate.tif" in names_in(tmp_path / "new" / "seam_map")
    assert wizard_on(cerquilho).keep.folder.filePath() == str(tmp_path / "new")


def test_the_last_page_plans_the_next_samples_for_the_limit_that_was_asked(smelter, tmp_path):
    wizard = wizard_on(smelter)
    gui.type_in(wizard.question.limit("lead"), "300")
    turn_to(wizard, wizard.keep)
    wizard.keep.folder.setFilePath(str(tmp_path))
    assert not wizard.keep.count.isEnabled()
    gui.tick(wizard.keep.plans)
    wizard.keep.count.setValue(12)
    finish(wizard)
    sites = layer_named("lead, new samples")
    assert column(sites, "rank").tolist() == list(range(1, 13)) and sites.labelsEnabled()
    chances = layer_named("P(lead ≥ 300)").dataProvider()
    at_sites = [chances.sample(each.geometry().asPoint(), 1)[0] for each in sites.getFeatures()]
    assert all(0.02 < each < 0.98 for each in at_sites)
    waypoints = tmp_path / "lead_above_300_map" / "lead_above_300_new_samples.gpx"
    assert QgsVectorLayer(f"{waypoints}|layername=waypoints").featureCount() == 12
    assert "wrong side of 300" in waypoints.with_suffix(".html").read_text("utf-8")
    buttons = iface.messageBar().currentItem().findChildren(QPushButton)
    assert "Where to sample" in [each.text() for each in buttons]
    assert not wizard_on(smelter).keep.plans.isChecked()


def test_the_sheet_shows_the_merged_zones_and_the_new_samples(smelter, first_use):
    viewer = iface.mainWindow().findChild(QDockWidget, "ResultsViewer")
    viewer.hide()
    resultsList.getResults().clear()
    wizard = wizard_on(smelter)
    turn_to(wizard, wizard.keep)
    gui.tick(wizard.keep.bands)
    gui.type_in(wizard.keep.least_area, "2")
    gui.tick(wizard.keep.plans)
    finish(wizard)
    (layout,) = QgsProject.instance().layoutManager().printLayouts()
    assert [each.name() for each in layout.itemById("map").layers()] == [
        *("Smelter site", "lead, new samples"),
        *("lead, estimate, contours", "lead, estimate, filled bands"),
    ]
    assert len(resultsList.getResults()) == 3 and viewer.isHidden()


def test_a_sheet_from_the_toolbox_is_shown_in_the_results_viewer(tmp_path):
    viewer = iface.mainWindow().findChild(QDockWidget, "ResultsViewer")
    viewer.hide()
    raster = write_raster(tmp_path / "depth.tif", np.eye(9), 5e5, 74e5, 10)
    processing.run("jazida:mapsheet", {"INPUT": raster, "OUTPUT": str(tmp_path / "sheet.pdf")})
    newest = resultsList.getResults()[-1]
    assert newest.name.startswith("Sheet of depth") and not viewer.isHidden()
    assert Path(newest.filename) == tmp_path / "sheet.pdf"


def test_results_can_be_temporary(cerquilho, first_use):
    wizard = wizard_on(cerquilho, "seam")
    turn_to(wizard, wizard.keep)
    gui.tick(wizard.keep.saves)
    assert "lost when QGIS closes" in wizard.keep.messages.toPlainText()
    assert len(finish(wizard)) == 4
    assert layer_named("seam, estimate").source().startswith(QgsProcessingUtils.tempFolder())


def test_own_breaks_give_the_colours_the_contours_and_the_bands(smelter, first_use):
    wizard = wizard_on(smelter)
    turn_to(wizard, wizard.keep)
    _, breaks, title = wizard.keep.looks.rows["lead"]
    gui.type_in(breaks, "low; high")
    assert not wizard.button(FINISH).isEnabled()
    assert "Colour breaks" in wizard.keep.messages.toPlainText()
    gui.type_in(breaks, "72; 300")
    gui.type_in(title, "Lead in the topsoil")
    gui.tick(wizard.keep.bands)
    finish(wizard)
    estimate = layer_named("lead, estimate")
    assert [value for value, _ in breaks_of(estimate)][:-1] == pytest.approx([72, 300])
    assert set(column(layer_named("lead, estimate, contours"), "level")) == {72, 300}
    raster = Raster(estimate.source())
    hectares = (raster.cells >= 300).sum() * raster.transform[1] ** 2 / 1e4
    assert column(layer_named("lead, estimate, filled bands"), "hectares")[-1] == pytest.approx(
        hectares, 0.02
    )
    (layout,) = QgsProject.instance().layoutManager().printLayouts()
    assert "Lead in the topsoil" in layout.name()
    assert wizard_on(smelter).keep.bands.isChecked()


@pytest.mark.parametrize("field", ["soil", "wind_from"])
def test_classes_and_directions_get_a_sheet_without_contours(field, first_use):
    assert len(finish(wizard_on(case("stations.csv"), field))) == 3
    assert len(QgsProject.instance().layoutManager().printLayouts()) == 1
    assert Qgis.MessageLevel.Critical not in [item.level() for item in iface.messageBar().items()]


def test_the_sheet_of_a_chance_gives_the_limit_in_its_unit(smelter, first_use):
    wizard = wizard_on(smelter)
    gui.type_in(wizard.question.limit("lead"), "300")
    finish(wizard)
    (layout,) = QgsProject.instance().layoutManager().printLayouts()
    assert layout.name() == "The chance that lead is 300 mg/kg or more"


def test_only_the_newest_map_is_switched_on_and_its_legend_is_open(smelter):
    finish(wizard_on(smelter))
    wizard = wizard_on(smelter)
    gui.type_in(wizard.question.limit("lead"), "300")
    finish(wizard)
    groups, panel = QgsProject.instance().layerTreeRoot().findGroups(), iface.layerTreeView()
    assert [(g.name(), g.isVisible(), panel.isExpanded(panel.node2index(g))) for g in groups] == [
        ("lead above 300", True, True),
        ("lead", False, False),
    ]
    message = iface.messageBar().currentItem()
    assert message.level() == Qgis.MessageLevel.Info  # so there was no warning
    gui.click(message.findChildren(QPushButton)[0])
    (details,) = gui.windows()
    assert "The 90% intervals" in details.findChild(QTextEdit).toPlainText()


def test_a_series_is_kept_and_one_date_can_be_saved_by_itself(first_use, tmp_path):
    wizard = wizard_on(case("monthly.csv"))
    wizard.keep.folder.setFilePath(str(tmp_path))
    turn_to(wizard, wizard.question)
    gui.choose(wizard.question.group, "date")
    assert not (wizard.keep.sheet.isEnabled() or wizard.keep.sheet.isChecked())
    turn_to(wizard, wizard.keep)
    assert "A series has no report" in wizard.keep.messages.toPlainText()
    finish(wizard)
    series = Raster(tmp_path / "level_map" / "level_series.tif")
    iface.setActiveLayer(layer_named("level, 2025-03-15"))
    gui.menu_entries()["Save one map of a series…"].trigger()
    (dialog,) = gui.windows("AlgorithmDialog")
    given = dialog.createProcessingParameters() | {"OUTPUT": str(tmp_path / "march.tif")}
    march = processing.run("jazida:saveband", given)["OUTPUT"]
    assert Raster(march).names == ["level, 2025-03-15"]
    np.testing.assert_array_equal(Raster(march).cells, series.bands[2])
    assert breaks_of(QgsRasterLayer(march)) == breaks_of(layer_named("level, 2025-03-15"))
    assert QgsSettings().value("jazida/wizard/sheet", False, bool)  # for the next single map


def test_removing_the_samples_during_the_runs_fails_the_later_ones_with_a_message(smelter):
    wizard = wizard_on(smelter)
    wizard.question.more_fields.setCheckedItems(["cadmium"])
    bar = iface.messageBar()
    bar.clearWidgets()
    gui.click(wizard.button(FINISH))
    QgsProject.instance().removeMapLayer(smelter)
    gui.wait_for(lambda: any(item.level() == Qgis.MessageLevel.Critical for item in bar.items()))
    assert "cadmium" in bar.currentItem().text()


def test_file_names_are_allowed_everywhere_and_distinct():
    titles = ["Zn/Cu: ratio?", "zn cu ratio", "../..", "água above 0.5", "a" * 90 + " above 7"]
    assert keeping.distinct_stems(titles) == [
        *("Zn_Cu_ratio", "zn_cu_ratio_2", "z", "água_above_0.5"),
        f"{'a' * 20}_{'a' * 12}_above_7",
    ]


def test_a_unit_in_the_fields_own_name_is_filled_in():
    table, name = placed(data.smooth_table()), "Arsenic (mg/kg)"
    table[name] = table.pop("z")
    wizard = wizard_on(points(table), name)
    turn_to(wizard, wizard.keep)
    assert wizard.keep.values(name)["UNIT"] == "mg/kg"
