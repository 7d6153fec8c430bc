"""The wizard, and results as they load."""

import shlex
from pathlib import Path

import numpy as np
import processing
import pytest
from processing.core.ProcessingResults import resultsList
from qgis.core import QgsApplication, QgsDateTimeRange, QgsProject, QgsSettings
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QLabel
from qgis.utils import iface
from shapely.geometry import box

from support import data, gui
from support.qgis_app import Raster, case, placed, points, polygons
from support.wizard import FINISH, NEXT, finish, settle, tree, turn_to, wizard_on


def last_in_history():
    if hasattr(QgsGui, "historyProviderRegistry"):
        entries = QgsGui.historyProviderRegistry().queryEntries(providerId="processing")
        return entries[-1].entry["python_command"]
    from processing.core.ProcessingLog import ProcessingLog

    return ProcessingLog.getLogEntries()[-1].text


def test_two_clicks_give_a_map_beneath_its_samples_and_an_entry_in_the_history(cerquilho):
    wizard = wizard_on(cerquilho)
    field = wizard.data.source.field
    assert field in ("seam", "coal") and wizard.data.histogram.axes[0].patches
    assert finish(wizard) == ["Cerquilho", f"{field}, estimate", f"{field}, standard error"]
    assert tree()[1].isExpanded() and not gui.windows() and iface.activeLayer() is cerquilho
    assert "jazida:automatic" in last_in_history()
    assert "Typical error" in iface.messageBar().currentItem().text()
    assert field in Path(resultsList.getResults()[-1].filename).read_text("utf-8")
    # From QGIS 4.2, Processing's dialog shows as soon as it is made.
    assert not [each for each in QApplication.allWidgets() if hasattr(each, "runAlgorithm")]


def test_an_error_in_the_preview_disables_finish_on_every_page_until_it_is_mended(cerquilho):
    QgsProject.instance().addMapLayer(polygons(box(0, 0, 0, 0)))
    wizard = wizard_on(cerquilho, "seam")
    turn_to(wizard, wizard.question)
    gui.choose(wizard.question.area, "Within polygons")
    settle(wizard)
    wizard.back()
    for page in (wizard.data, wizard.question, wizard.outcome, wizard.keep):
        turn_to(wizard, page)
        assert "that has no area" in page.messages.toPlainText()
        assert not wizard.button(FINISH).isEnabled()
    wizard.restart()
    turn_to(wizard, wizard.question)
    gui.choose(wizard.question.area, "Around the samples")
    assert wizard.button(FINISH).isEnabled()


def test_a_run_that_fails_says_why_and_leaves_no_folder(cerquilho, tmp_path):
    QgsProject.instance().addMapLayer(polygons(box(0, 0, 0, 0)))
    wizard = wizard_on(cerquilho, "seam")
    wizard.keep.folder.setFilePath(str(tmp_path))
    gui.click(wizard.button(NEXT))
    gui.choose(wizard.question.area, "Within polygons")
    assert len(finish(wizard)) == 2  # before the preview has had time to fail
    assert "that has no area" in iface.messageBar().currentItem().text()
    assert not list(tmp_path.iterdir())


def test_a_chance_within_polygons_is_judged_first_and_can_be_copied(cerquilho, tmp_path):
    area = polygons(box(216500, 7436000, 217200, 7436800))
    area = processing.run(
        "native:savefeatures", {"INPUT": area, "OUTPUT": str(tmp_path / "a b.gpkg")}
    )
    iface.addVectorLayer(area["OUTPUT"], "lease", "ogr")
    wizard = wizard_on(cerquilho, "seam")
    gui.click(wizard.button(NEXT))
    gui.type_in(wizard.question.limit("seam"), "0.6")
    gui.choose(wizard.question.area, "Within polygons")
    gui.click(wizard.button(NEXT))
    gui.wait_for(lambda: wizard.state.preview)
    assert wizard.outcome.verdict.text().startswith("Typical error") and len(tree()) == 2
    assert wizard.outcome.answer.axes[0].get_title() == "P(seam ≥ 0.6)"
    texts = [each.text() for each in wizard.findChildren((QLabel, QAbstractButton))]
    texts += [page.messages.toPlainText() for page in (wizard.data, wizard.outcome)]
    assert not [text for text in texts if "likelihood" in text or "Hermite" in text]
    turn_to(wizard, wizard.keep)
    gui.click(wizard.keep.copy_command)
    words = shlex.split(QApplication.clipboard().text())
    given = dict(word.split("=", 1) for word in words[4:]) | {"REPORT": None}
    by_command = processing.run(words[2], given | {"OUTPUT_PROBABILITY": "TEMPORARY_OUTPUT"})
    gui.click(wizard.keep.copy_python)
    by_python = eval(QApplication.clipboard().text())
    assert "P(seam ≥ 0.6)" in finish(wizard)
    (loaded,) = QgsProject.instance().mapLayersByName("P(seam ≥ 0.6)")
    for found in (by_command, by_python):
        np.testing.assert_array_equal(
            Raster(found["OUTPUT_PROBABILITY"]).cells, Raster(loaded.source()).cells
        )
    assert loaded.extent().width() == pytest.approx(700, abs=2)


def test_a_flaw_comes_with_its_fix_and_ids_are_passed_over():
    table = placed(data.smooth_table())
    grades = ["<4" if z < 4 else f"{z:.2f}" for z in table.pop("z")]
    wizard = wizard_on(points({**table, "row": np.arange(60.0), "e": table["x"], "gold": grades}))
    page = wizard.data
    assert page.source.field == "gold" and not wizard.button(FINISH).isEnabled()
    assert "Values beyond a detection limit" in page.messages.toPlainText()
    assert page.fixes["BELOW_LIMIT"].isVisible() and not page.fixes["DECIMAL_MARK"].isVisible()
    gui.choose(page.settings.widgets["BELOW_LIMIT"], "Use half the limit")
    gui.wait_for(wizard.button(FINISH).isEnabled)
    assert "gold, estimate" in finish(wizard)


@pytest.mark.parametrize(
    ("field", "name"), [("soil", "soil, likeliest class"), ("wind_from", "wind_from, direction")]
)
def test_names_and_bearings_get_their_own_question(field, name):
    wizard = wizard_on(case("stations.csv"), field)
    gui.wait_for(lambda: wizard.state.preview)
    assert wizard.question.preview.axes[0].get_title() == name == finish(wizard)[1]


def test_months_play_one_at_a_time_on_one_scale():
    wizard = wizard_on(case("monthly.csv"))
    assert wizard.data.source.field == "level"
    assert '"A map for each value of"' in wizard.data.messages.toPlainText()
    gui.click(wizard.button(NEXT))
    gui.choose(wizard.question.group, "date")
    names = [name for name in finish(wizard) if name.startswith("level, 2025")]
    layers = [QgsProject.instance().mapLayersByName(name)[0] for name in names]
    assert names == sorted(names) and [each.renderer().band() for each in layers] == [*range(1, 13)]
    assert len({each.renderer().classificationMax() for each in layers}) == 1
    moment = QDateTime(QDate(2025, 3, 15), QTime(0, 0), Qt.TimeSpec.UTC)
    during = QgsDateTimeRange(moment, moment.addDays(1))
    shown = [e.name() for e in layers if e.temporalProperties().isVisibleInTemporalRange(during)]
    assert shown == ["level, 2025-03-15"]
    (group,) = QgsProject.instance().layerTreeRoot().findGroups()
    assert group.name() == "level" and len(group.children()) == 13  # with the table


def test_it_survives_the_loss_of_its_layer_and_an_empty_project():
    wizard = wizard_on(points(placed(data.smooth_table(20_000))))
    wizard.next()
    assert wizard.state.tasks.is_busy
    QgsProject.instance().clear()
    gui.wait_for(lambda: not wizard.state.tasks._alive)
    assert wizard.isVisible() and not wizard.button(FINISH).isEnabled()
    told = wizard.data.messages.toPlainText()
    assert wizard.currentPage() is wizard.data and "was removed" in told and "Add one" in told
    gui.menu_entries()["Load the smelter sample"].trigger()
    gui.wait_for(wizard.button(FINISH).isEnabled)


def test_the_automatic_dialog_is_short_and_gives_a_layer_for_each_cutoff(cerquilho):
    dialog = processing.createAlgorithmDialog("jazida:automatic", {"CUTOFFS": "0.4; 0.6"})
    dialog.show()
    shown = [
        p
        for p in dialog.algorithm().parameterDefinitions()
        if not p.flags() & (p.FlagAdvanced | p.FlagHidden)
    ]
    inputs = [each.name() for each in shown if not each.isDestination()]
    assert len(inputs) <= 6 and "MASK" in inputs
    field = dialog.createProcessingParameters()["FIELD"]
    assert (
        field in ("seam", "coal")
        and "optional" not in dialog.mainWidget().wrappers["FIELD"].wrappedLabel().text()
    )
    gui.click(dialog.runButton())
    gui.wait_for(lambda: len(tree()) == 5)
    assert [node.name() for node in tree()][3:] == [f"P({field} ≥ 0.4)", f"P({field} ≥ 0.6)"]
    gui.wait_for(lambda: iface.activeLayer() is cerquilho, 5)


def test_the_area_at_risk_is_an_outline_between_the_samples_and_the_map(cerquilho):
    results = gui.run_in_dialog("areaatrisk", INPUT=cerquilho, FIELD="seam", CUTOFF=0.6)
    gui.wait_for(QgsProject.instance().layerTreeRoot().findGroups)
    samples, area, risk = (node.layer() for node in tree())
    assert samples is cerquilho and risk.name() == "P(seam ≥ 0.6)"
    assert area.renderer().symbol().symbolLayer(0).brushStyle() == Qt.BrushStyle.NoBrush
    hectares = sum(each.geometry().area() for each in area.getFeatures()) / 1e4
    assert results["HECTARES"] == pytest.approx(hectares, rel=0.002)  # UTM's own distortion
    assert area.name() == f"Area at risk: {results['HECTARES']:.3g} ha"


def test_the_menus_probability_map_is_the_wizards(cerquilho):
    gui.menu_entries()["Probability map…"].trigger()
    (wizard,) = gui.windows("Wizard")
    gui.wait_for(lambda: wizard.state.preview)
    assert wizard.state.preview.answer.name.startswith("P(")
    assert finish(wizard)[1].startswith("P(") and "jazida:automatic" in last_in_history()


def test_the_verdict_is_not_covered_by_the_notice_of_a_finished_task(cerquilho):
    QgsSettings().setValue("app/minTaskLengthForSystemNotification", 0)
    try:
        finish(wizard_on(cerquilho, "seam"))
        gui.wait_for(lambda: not QgsApplication.taskManager().count())
    finally:
        QgsSettings().remove("app/minTaskLengthForSystemNotification")
    assert "Typical error" in iface.messageBar().currentItem().text()


def test_every_help_button_finds_its_place_in_the_installed_manual():
    for algorithm in QgsApplication.processingRegistry().providerById("jazida").algorithms():
        url = QUrl(algorithm.helpUrl())
        page = Path(url.toLocalFile())
        assert "profiles" in page.parts and f'id="{url.fragment()}"' in page.read_text("utf-8")
