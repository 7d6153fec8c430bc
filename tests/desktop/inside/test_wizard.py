"""The wizard, and results as they load."""

import shlex
from pathlib import Path

import numpy as np
import processing
import pytest
from processing.core.ProcessingResults import resultsList
from qgis.core import QgsApplication, QgsDateTimeRange, QgsProject
from qgis.gui import QgsGui
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime, QUrl
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QLabel
from qgis.utils import iface

from support import data, gstat, gui
from support.qgis_app import Raster, case, placed, points, polygons
from support.wizard import FINISH, NEXT, finish, tree, wizard_on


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
    assert finish(wizard, 3) == ["Cerquilho", f"{field}, estimate", f"{field}, standard error"]
    renderer = tree()[1].layer().renderer()
    assert tree()[1].isExpanded() and not gui.windows()
    assert all(
        round(end, 2) == end for end in (renderer.classificationMin(), renderer.classificationMax())
    )
    assert "jazida:automatic" in last_in_history()
    assert "Typical error" in iface.messageBar().currentItem().text()
    assert field in Path(resultsList.getResults()[-1].filename).read_text("utf-8")
    # From QGIS 4.2, Processing's dialog shows as soon as it is made.
    assert not [each for each in QApplication.allWidgets() if hasattr(each, "runAlgorithm")]


def test_a_run_that_fails_says_why(cerquilho):
    from shapely.geometry import box

    QgsProject.instance().addMapLayer(polygons(box(0, 0, 0, 0)))
    wizard, bar = wizard_on(cerquilho, "seam"), iface.messageBar()
    gui.click(wizard.button(NEXT))
    gui.choose(wizard.question.area, "Within polygons")
    bar.clearWidgets()
    gui.click(wizard.button(FINISH))
    gui.wait_for(bar.currentItem)
    assert "The mask has no polygons" in bar.currentItem().text() and len(tree()) == 2


def test_a_chance_within_polygons_is_judged_first_and_can_be_copied(cerquilho, tmp_path):
    from shapely.geometry import box

    area = polygons(box(216500, 7436000, 217200, 7436800))
    area = processing.run(
        "native:savefeatures", {"INPUT": area, "OUTPUT": str(tmp_path / "a b.gpkg")}
    )
    iface.addVectorLayer(area["OUTPUT"], "lease", "ogr")
    wizard = wizard_on(cerquilho, "seam")
    gui.click(wizard.button(NEXT))
    gui.type_in(wizard.question.limit, "0.6")
    gui.choose(wizard.question.area, "Within polygons")
    gui.click(wizard.button(NEXT))
    gui.wait_for(lambda: wizard.state.preview)
    assert wizard.outcome.verdict.text().startswith("Typical error") and len(tree()) == 2
    assert wizard.outcome.answer.axes[0].get_title() == "P(seam ≥ 0.6)"
    texts = [each.text() for each in wizard.findChildren((QLabel, QAbstractButton))]
    texts += [page.messages.toPlainText() for page in (wizard.data, wizard.outcome)]
    assert not [text for text in texts if "likelihood" in text or "Hermite" in text]
    gui.click(wizard.outcome.copy_command)
    words = shlex.split(QApplication.clipboard().text())
    given = dict(word.split("=", 1) for word in words[4:]) | {"REPORT": None}
    by_command = processing.run(words[2], given | {"OUTPUT_PROBABILITY": "TEMPORARY_OUTPUT"})
    gui.click(wizard.outcome.copy_python)
    by_python = eval(QApplication.clipboard().text())
    assert "P(seam ≥ 0.6)" in finish(wizard, 3)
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
    assert "gold, estimate" in finish(wizard, 3)


@pytest.mark.parametrize(
    ("field", "name"), [("soil", "soil, likeliest class"), ("wind_from", "wind_from, direction")]
)
def test_names_and_bearings_get_their_own_question(field, name):
    wizard = wizard_on(case("stations.csv"), field)
    gui.wait_for(lambda: wizard.state.preview)
    assert wizard.question.preview.axes[0].get_title() == name == finish(wizard, 3)[1]


def test_adjust_brings_a_model_from_the_workbench():
    wizard = wizard_on(points(placed(gstat.meuse())), "zinc")
    for _ in range(2):
        gui.click(wizard.button(NEXT))
    gui.click(wizard.outcome.adjust)
    (workbench,) = gui.windows("Workbench")
    gui.choose(workbench.settings.widgets["TRANSFORM"], "Logarithms")
    gui.type_in(workbench.model_panel.text, "nugget(0.05) + spherical(0.59, 897)")
    gui.settle(workbench)
    gui.click(workbench.use)
    finish(wizard, 3)
    choice = Raster(tree()[1].layer().source()).metadata["JAZIDA_CHOICE"]
    assert choice == "power=0; model=nugget(0.05) + spherical(0.59, 897)"


def test_months_play_one_at_a_time_on_one_scale():
    wizard = wizard_on(case("monthly.csv"))
    assert (
        wizard.data.source.field == "level" and "map series" in wizard.data.messages.toPlainText()
    )
    gui.click(wizard.button(NEXT))
    gui.choose(wizard.question.group, "date")
    names = [name for name in finish(wizard, 14) if name.startswith("level, 2025")]
    layers = [QgsProject.instance().mapLayersByName(name)[0] for name in names]
    assert names == sorted(names) and [each.renderer().band() for each in layers] == [*range(1, 13)]
    assert len({each.renderer().classificationMax() for each in layers}) == 1
    moment = QDateTime(QDate(2025, 3, 15), QTime(0, 0), Qt.TimeSpec.UTC)
    during = QgsDateTimeRange(moment, moment.addDays(1))
    shown = [e.name() for e in layers if e.temporalProperties().isVisibleInTemporalRange(during)]
    assert shown == ["level, 2025-03-15"]


def test_it_survives_the_loss_of_its_layer_and_an_empty_project():
    wizard = wizard_on(points(placed(data.smooth_table(20_000))))
    assert wizard.state.tasks.is_busy
    QgsProject.instance().clear()
    gui.wait_for(lambda: not wizard.state.tasks._alive)
    assert wizard.isVisible() and not wizard.button(FINISH).isEnabled()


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


def test_the_area_at_risk_is_an_outline(cerquilho):
    given = {"INPUT": cerquilho, "FIELD": "seam", "CUTOFF": 0.6}
    dialog = processing.createAlgorithmDialog("jazida:areaatrisk", given)
    dialog.show()
    gui.click(dialog.runButton())
    gui.wait_for(dialog.results)
    (area,) = (
        n.layer() for n in tree() if n.layer() is not cerquilho and hasattr(n.layer(), "fields")
    )
    assert area.renderer().symbol().symbolLayer(0).brushStyle() == Qt.BrushStyle.NoBrush


def test_every_help_button_finds_its_place_in_the_installed_manual():
    for algorithm in QgsApplication.processingRegistry().providerById("jazida").algorithms():
        url = QUrl(algorithm.helpUrl())
        page = Path(url.toLocalFile())
        assert "profiles" in page.parts and f'id="{url.fragment()}"' in page.read_text("utf-8")
