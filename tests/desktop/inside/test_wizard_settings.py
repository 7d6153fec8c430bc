"""Each of the wizard's settings reaches the map, and only the field that it is meant for."""

import re

import numpy as np
import pytest
from qgis.core import QgsPointXY, QgsProject, QgsRasterLayer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QWizard

from jazida.core.automatic.choice import parse_choice
from jazida.core.variogram.least_squares import model_at
from jazida.ui.workbench.check_panel import CheckPanel
from support import data, gstat, gui
from support.qgis_app import Raster, placed, points, run
from support.wizard import FINISH, NEXT, finish, layer_named, settle, turn_to, wizard_on

BY_HAND = "nugget(0.05) + spherical(0.59, 897)"


@pytest.fixture
def meuse():
    return points(placed(gstat.meuse()))


def raster_named(name):
    return Raster(layer_named(name).source())


def assert_is_the_algorithms(name, output="OUTPUT", **settings):
    expected = Raster(run("automatic", **settings, **{output: True})[output])
    np.testing.assert_array_equal(raster_named(name).cells, expected.cells)


def adjust(wizard):
    turn_to(wizard, wizard.outcome)
    gui.click(wizard.outcome.adjust)
    (workbench,) = gui.windows("Workbench")
    gui.settle(workbench)
    return workbench


def test_each_field_needs_its_own_limit_which_its_layer_is_named_for(meuse):
    wizard = wizard_on(meuse, "zinc")
    page = wizard.question
    turn_to(wizard, page)
    gui.type_in(page.limit("zinc"), "500")
    page.more_fields.setCheckedItems(["cadmium"])
    assert 'Type the limit for "cadmium"' in page.messages.toPlainText()
    assert not wizard.button(FINISH).isEnabled()
    gui.type_in(page.limit("cadmium"), "3")
    settle(wizard)
    assert page.preview.axes[0].get_title() == "P(cadmium ≥ 3)"
    assert finish(wizard)[1:] == ["P(zinc ≥ 500)", "P(cadmium ≥ 3)"]
    given = {"INPUT": meuse, "FIELD": "cadmium", "CUTOFFS": "3"}
    assert_is_the_algorithms("P(cadmium ≥ 3)", "OUTPUT_PROBABILITY", **given)


def test_the_chance_of_being_below_is_the_rest(smelter):
    wizard = wizard_on(smelter)
    turn_to(wizard, wizard.question)
    gui.type_in(wizard.question.limit("lead"), "300")
    gui.choose(wizard.question.side, "below a limit")
    finish(wizard)
    above = run("automatic", INPUT=smelter, FIELD="lead", CUTOFFS="300", OUTPUT_PROBABILITY=True)
    below = raster_named("P(lead < 300)").cells
    np.testing.assert_allclose(below, 1 - Raster(above["OUTPUT_PROBABILITY"]).cells, atol=1e-6)


def test_adjust_opens_on_the_maps_own_model_and_using_it_unchanged_changes_nothing(meuse):
    wizard = wizard_on(meuse, "zinc")
    workbench = adjust(wizard)
    choice = parse_choice(run("automatic", INPUT=meuse, FIELD="zinc")["CHOICE"])
    assert choice.bend.power < 1 and workbench.transform.currentText() != "Raw values"
    assert workbench.state.model == choice.model
    lags = workbench.state.study.lags
    near = lags.distances < 800  # beyond it, the river's bend lowers Meuse's dots
    curve = model_at(choice.model, lags.distances, None)
    np.testing.assert_allclose(curve[near], lags.values[near], rtol=0.35)
    gui.click(workbench.use)
    assert not wizard.outcome.drop.isVisible()
    finish(wizard)
    assert_is_the_algorithms("zinc, estimate", INPUT=meuse, FIELD="zinc")


def test_a_model_made_by_hand_is_shown_and_kept_to_its_field(meuse):
    wizard = wizard_on(meuse, "zinc")
    wizard.question.more_fields.setCheckedItems(["cadmium"])
    workbench = adjust(wizard)
    gui.choose(workbench.transform, "Logarithms")
    gui.settle(workbench)
    gui.type_in(workbench.model_panel.text, BY_HAND)
    gui.click(workbench.use)
    page = wizard.outcome
    assert page.model.text() == f'Your own model, for "zinc" only. Logarithms: {BY_HAND}'
    workbench = adjust(wizard)
    assert str(workbench.state.model) == BY_HAND
    gui.click(workbench.use)
    assert page.drop.isVisible()
    gui.choose(page.field, "cadmium")
    settle(wizard)
    assert not page.drop.isVisible() and "cadmium" in page.answer.axes[0].get_title()
    assert '"zinc" is mapped with your own model' in wizard.question.messages.toPlainText()
    finish(wizard)
    assert raster_named("zinc, estimate").metadata["JAZIDA_CHOICE"] == f"power=0; model={BY_HAND}"
    assert_is_the_algorithms("cadmium, estimate", INPUT=meuse, FIELD="cadmium")


def test_a_model_made_by_hand_can_be_dropped_and_one_without_a_sill_is_refused(cerquilho):
    wizard = wizard_on(cerquilho, "seam")
    workbench = adjust(wizard)
    gui.type_in(workbench.model_panel.text, "linear(0.001)")
    gui.click(workbench.use)
    assert workbench.isVisible() and "sill" in workbench.messages.toPlainText()
    gui.type_in(workbench.model_panel.text, BY_HAND)
    gui.click(workbench.use)
    gui.click(wizard.outcome.drop)
    finish(wizard)
    assert_is_the_algorithms("seam, estimate", INPUT=cerquilho, FIELD="seam")


def test_a_suspect_is_named_selected_and_left_out(smelter):
    wizard = wizard_on(smelter, "cadmium")
    row = wizard.data.suspects
    assert "may be mistakes: 1" in wizard.data.messages.toPlainText()
    gui.click(row.select)
    assert [each["sample"] for each in smelter.selectedFeatures()] == ["S043"]
    gui.choose(row.rule, "Leave them out")
    turn_to(wizard, wizard.data)
    turn_to(wizard, wizard.outcome)
    assert wizard.outcome.suspects.rule.currentText() == "Leave them out"
    assert "a strong map" in wizard.outcome.verdict.text()
    finish(wizard)
    assert_is_the_algorithms("cadmium, estimate", INPUT=smelter, FIELD="cadmium", OUTLIERS=1)


def test_clean_samples_leave_the_first_page_without_any_setting(smelter):
    page = wizard_on(smelter).data
    assert not [row for row in (*page.fixes.values(), page.suspects) if row.isVisible()]


def test_another_fields_non_detects_show_their_fix_which_keeps_the_other_answers(smelter):
    wizard = wizard_on(smelter)
    page, widgets = wizard.question, wizard.question.settings.widgets
    turn_to(wizard, page)
    gui.choose(widgets["STATISTIC"], "Median")
    gui.tick(widgets["HONOUR_SAMPLES"])
    gui.type_in(widgets["PIXEL_SIZE"], "20")
    page.more_fields.setCheckedItems(["mercury"])
    settle(wizard)
    assert "on the first page" in page.messages.toPlainText()
    gui.click(wizard.button(QWizard.WizardButton.BackButton))
    assert wizard.data.fixes["BELOW_LIMIT"].isVisible() and not wizard.button(FINISH).isEnabled()
    rule = wizard.data.settings.widgets["BELOW_LIMIT"]
    gui.choose(rule, "Keep as a bound: the truth is somewhere beyond it")
    settle(wizard)
    finish(wizard)
    given = {"BELOW_LIMIT": 4, "STATISTIC": 1, "HONOUR_SAMPLES": True, "PIXEL_SIZE": 20}
    assert_is_the_algorithms("mercury, estimate", INPUT=smelter, FIELD="mercury", **given)


def test_too_small_a_cell_is_refused_before_finish(smelter):
    wizard = wizard_on(smelter)
    turn_to(wizard, wizard.question)
    gui.type_in(wizard.question.settings.widgets["PIXEL_SIZE"], "0.0001")
    settle(wizard)
    assert "Pixel size" in wizard.question.messages.toPlainText()
    assert not wizard.button(FINISH).isEnabled()


def test_a_covariate_is_followed_also_by_adjust_and_its_loss_is_survived():
    table = data.smooth_table(60)
    random = np.random.default_rng(3)
    rough = placed({**data.smooth_table(400, seed=5), "z": random.normal(size=400)})
    terrain = run("idw", INPUT=points(rough), FIELD="z", CLIP=1, BUFFER=50, PIXEL_SIZE=10)["OUTPUT"]
    terrain = QgsProject.instance().addMapLayer(QgsRasterLayer(terrain, "terrain"))
    table, sample = placed(table), terrain.dataProvider().sample
    heights = [sample(QgsPointXY(x, y), 1)[0] for x, y in data.xy(table)]
    layer = points({**table, "z": table["z"] + 5 * np.array(heights)})
    wizard = wizard_on(layer, "z")
    wizard.question.rasters.covariates.setCheckedItems(["terrain"])
    workbench = adjust(wizard)
    gui.type_in(workbench.model_panel.text, BY_HAND)
    gui.click(workbench.use)
    finish(wizard)
    choice = parse_choice(raster_named("z, estimate").metadata["JAZIDA_CHOICE"])
    assert choice.covariates == (0,) and str(choice.model) == BY_HAND

    wizard = wizard_on(layer, "z")
    wizard.question.rasters.covariates.setCheckedItems(["terrain"])
    QgsProject.instance().removeMapLayer(terrain)
    settle(wizard)
    assert wizard.state.preview and not wizard.state.preview.data.covariates.names


def test_a_series_keeps_bounds():
    table = placed(data.smooth_table(60))
    grades = ["<4" if z < 4 else f"{z:.2f}" for z in table.pop("z")]
    wizard = wizard_on(points({**table, "gold": grades, "round": ["a", "b"] * 30}), "gold")
    rule = wizard.data.settings.widgets["BELOW_LIMIT"]
    gui.choose(rule, "Keep as a bound: the truth is somewhere beyond it")
    gui.wait_for(wizard.button(FINISH).isEnabled)
    turn_to(wizard, wizard.question)
    gui.choose(wizard.question.group, "round")
    assert {"gold, a", "gold, b"} < set(finish(wizard))


def test_readings_are_grouped_by_month():
    table = placed(data.smooth_table(60))
    days = [f"2025-{1 + n // 30:02}-{1 + n % 28:02}" for n in range(60)]
    wizard = wizard_on(points({**table, "day": days}), "z")
    page = wizard.question
    turn_to(wizard, page)
    gui.choose(page.group, "day")
    settle(wizard)
    assert "Group dates by" in page.messages.toPlainText() and not wizard.button(FINISH).isEnabled()
    gui.choose(page.settings.widgets["GROUP_DATES_BY"], "Month")
    assert {"z, 2025-01", "z, 2025-02"} < set(finish(wizard))


def test_the_polygons_start_on_those_over_the_samples_until_the_user_chooses():
    for name in ("farm", "river"):
        next(action for text, action in gui.menu_entries().items() if name in text).trigger()
    wizard = wizard_on(layer_named("Cross-sections"))
    page = wizard.question
    turn_to(wizard, page)
    gui.choose(page.area, "Within polygons")
    assert page.mask.currentText() == "River banks"
    gui.choose(page.mask, "Field boundary")
    gui.choose(page.area, "Around the samples")
    gui.choose(page.area, "Within polygons")
    settle(wizard)
    assert page.mask.currentText() == "Field boundary" and wizard.state.preview


def test_adjust_scores_non_detects_as_the_wizard_does(smelter):
    wizard = wizard_on(smelter, "mercury")
    rule = wizard.data.settings.widgets["BELOW_LIMIT"]
    gui.choose(rule, "Keep as a bound: the truth is somewhere beyond it")
    gui.wait_for(wizard.button(FINISH).isEnabled)
    workbench = adjust(wizard)
    held = int(re.search(r"held (\d+)%", wizard.outcome.messages.toPlainText())[1])
    *_, ratio, share = (each.text() for each in workbench.findChild(CheckPanel).scores)
    # The wizard hides some neighbours too. On 141 samples, a share's standard error is 2.5 %.
    assert abs(int(share[:-1]) - held) <= 3 and 0.7 < float(ratio) < 1.3


def test_typing_a_limit_asks_for_the_chance_and_a_typo_holds_the_page(meuse):
    wizard = wizard_on(meuse, "zinc")
    page = wizard.question
    turn_to(wizard, page)
    box = page.limit("zinc")
    box.selectAll()
    QTest.keyClicks(box, "300.")
    assert page.question.name == "CHANCE"
    gui.wait_for(lambda: page.preview.axes[0].get_title() == "P(zinc ≥ 300)")
    QTest.keyClicks(box, "0.6")
    for button in (NEXT, FINISH):
        gui.click(wizard.button(button))
        settle(wizard)
        assert wizard.isVisible() and wizard.currentPage() is page
        assert '"300.0.6" is not a number' in page.messages.toPlainText()
    wizard.back()
    gui.click(wizard.button(FINISH))
    assert wizard.isVisible() and wizard.currentPage() is page
    gui.type_in(box, "400")
    assert "not a number" not in page.messages.toPlainText()
    assert "P(zinc ≥ 400)" in finish(wizard)


def test_the_samples_that_are_left_out_are_not_counted(smelter):
    wizard = wizard_on(smelter, "cadmium")
    gui.choose(wizard.data.suspects.rule, "Leave them out")
    gui.wait_for(lambda: wizard.state.inspection)
    second = sorted(feature["cadmium"] for feature in smelter.getFeatures())[-2]
    assert f"Using 251 samples, from 0.3 to {second:g}." in wizard.data.messages.toPlainText()
