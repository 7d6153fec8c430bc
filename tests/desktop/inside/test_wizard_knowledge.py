"""Barriers, rasters and relations reach the wizard's preview, its maps and its commands alike."""

import json

import numpy as np
import pytest
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtWidgets import QApplication
from shapely.affinity import translate
from shapely.geometry import box

from jazida.ui.wizard.request import Question
from support import gui
from support.qgis_app import ORIGIN, Raster, column, placed, points, polygons, write_raster
from support.wizard import FINISH, finish, layer_named, settle, turn_to, wizard_on

X, Y = np.random.default_rng(0).uniform(0, 1000, (2, 40))


def asking(table, field):
    """Open the second page, with coarse cells."""
    wizard = wizard_on(points(placed(table)), field)
    gui.type_in(wizard.question.settings.widgets["PIXEL_SIZE"], "50")
    turn_to(wizard, wizard.question)
    return wizard, wizard.question


def relate(wizard, relation):
    gui.choose(wizard.question.settings.widgets["RELATION"], relation)
    settle(wizard)


def add_raster(folder, name, cells):
    """It has 20 by 20 cells, over the samples' square."""
    path = write_raster(folder / f"{name}.tif", cells, ORIGIN[0], ORIGIN[1] + 1000, 50)
    return QgsProject.instance().addMapLayer(QgsRasterLayer(path, name))


def cell_of(cells, x, y):
    return cells[((1000 - y) // 50).astype(int), (x // 50).astype(int)]


def verdict_of(wizard):
    assert wizard.state.preview, wizard.state.error
    return " ".join(wizard.state.preview.verdict.sentences)


def test_a_mask_with_a_gap_is_offered_as_a_barrier_which_keeps_its_sides_apart():
    lake = box(0, 0, 1000, 400).difference(box(-1, 195, 850, 205))
    x, y = (each.ravel() for each in np.meshgrid(np.arange(30.0, 1000, 80), [60.0, 180, 220, 340]))

    def salinity(x, y):  # it rises by 1 in 50 m of the way round the spit
        return 25 + np.sign(y - 200) * np.maximum(850 - x, 0) / 50

    QgsProject.instance().addMapLayer(polygons(translate(lake, *ORIGIN)))
    wizard, page = asking({"x": x, "y": y, "salt": salinity(x, y)}, "salt")
    assert not page.barrier.isVisible()
    gui.choose(page.area, "Within polygons")
    settle(wizard)
    assert "across a gap" in page.messages.toPlainText()
    assert "predict better" in page.on_barrier.text() and page.on_barrier.isVisible()
    straight = wizard.state.preview.verdict.typical_error
    gui.tick(page.barrier)
    gui.wait_for(lambda: wizard.state.preview or wizard.state.error)
    assert wizard.state.preview.verdict.typical_error < straight
    assert "across a gap" not in page.messages.toPlainText()
    assert "'MASK_IS_BARRIER':True" in wizard.requests()[0].as_python()
    verdict = verdict_of(wizard)
    finish(wizard)
    made = Raster(layer_named("salt, estimate").source())
    assert made.metadata["JAZIDA_VERDICT"] == verdict
    cells = made.table()
    # Across the spit, the truth jumps by up to 34.
    assert np.abs(cells["z"] - salinity(cells["x"] - ORIGIN[0], cells["y"] - ORIGIN[1])).max() < 3


def test_classes_and_the_samples_own_heights_give_the_true_relation(tmp_path):
    random = np.random.default_rng(1)
    terrain, soil = random.uniform(0, 1000, (20, 20)), random.choice([7.0, 2.0, 5.0], (20, 20))
    for name, cells in (("terrain", terrain), ("soil", soil), ("noise", random.random((20, 20)))):
        add_raster(tmp_path, name, cells)

    def warmth(height, code):
        return 20 - 0.01 * height + 4 * (code == 5)

    heights = cell_of(terrain, X, Y) - random.uniform(0, 300, len(X))  # all lie in valleys
    table = {"x": X, "y": Y, "t": warmth(heights, cell_of(soil, X, Y)), "height": heights}
    wizard, page = asking(table, "t")
    rows = page.rasters
    rows.covariates.setCheckedItems(["noise", "terrain"])
    rows.classes.setCheckedItems(["noise"])
    assert '"noise" is ticked both' in page.messages.toPlainText()
    rows.classes.deselectAllOptions()
    rows.classes.setCheckedItems(["soil"])
    gui.choose(rows.own_values.rows[layer_named("terrain").id()][0], "height")
    settle(wizard)
    verdict = verdict_of(wizard)
    finish(wizard)
    made = Raster(layer_named("t, estimate").source())
    assert made.metadata["JAZIDA_VERDICT"] == verdict
    cells = made.table()
    at = cells["x"] - ORIGIN[0], cells["y"] - ORIGIN[1]
    # Read from the raster, the heights would make the map 1.5 too warm.
    assert np.abs(cells["z"] - warmth(cell_of(terrain, *at), cell_of(soil, *at))).mean() < 0.3


def test_rasters_bound_the_preview_the_map_and_the_command(tmp_path):
    floor = add_raster(tmp_path, "floor", np.full((20, 20), 3.0))
    ground = add_raster(tmp_path, "ground", np.full((20, 20), 7.0))
    wizard, page = asking({"x": X, "y": Y, "level": X / 100}, "level")
    gui.choose(page.rasters.limits["MIN_RASTER"], "floor")
    gui.choose(page.rasters.limits["MAX_RASTER"], "ground")
    settle(wizard)
    cells = wizard.state.preview.answer.cells
    assert (np.nanmin(cells), np.nanmax(cells)) == (3, 7)
    QgsProject.instance().removeMapLayer(floor)
    settle(wizard)
    assert "was removed" in page.messages.toPlainText()
    (request,) = wizard.requests()
    saved = {"INPUT": "samples.gpkg"}  # a command can't read a layer in memory
    assert f"MAX_RASTER={ground.source()}" in request.as_command(saved)
    finish(wizard)
    cells = Raster(layer_named("level, estimate").source()).cells
    assert np.nanmin(cells) < 3 and np.nanmax(cells) == 7


def test_parts_are_hinted_at_and_mapped_in_one_run_that_keeps_their_sum():
    amounts = np.exp([np.sin(X / 200), 2 * np.cos(Y / 150), np.sin((X + Y) / 300)])
    parts = dict(zip(("sand", "silt", "clay"), 100 * amounts / amounts.sum(axis=0)))
    wizard, page = asking({"x": X, "y": Y, **parts}, "sand")
    page.more_fields.setCheckedItems(["silt", "clay"])
    settle(wizard)
    assert "sum to about 100" in page.messages.toPlainText()
    relate(wizard, "Parts of a whole")
    assert "no contours, sheet, report" in page.messages.toPlainText()
    assert not (wizard.keep.report.isEnabled() or wizard.outcome.adjust.isEnabled())
    gui.click(wizard.keep.copy_python)
    assert QApplication.clipboard().text().count("jazida:") == 1
    assert "'RELATION':2" in QApplication.clipboard().text()
    verdict = verdict_of(wizard)
    assert finish(wizard)[1:5] == [*parts, "sand, standard error"]
    made = Raster(layer_named("sand").source())
    assert made.names == list(parts)
    np.testing.assert_allclose(made.bands.sum(axis=0)[np.isfinite(made.cells)], 100, rtol=1e-5)
    assert json.loads(made.metadata["JAZIDA_VERDICTS"])[0] == verdict


def test_surfaces_are_put_in_order_and_never_cross():
    top = 50 + 10 * np.sin(X / 150)
    base = top - np.maximum(8 * np.sin(Y / 120), 0)
    wizard, page = asking({"x": X, "y": Y, "base": base, "top": top}, "base")
    page.more_fields.setCheckedItems(["top"])
    relate(wizard, "Surfaces from the top down")
    assert '"top" is above "base"' in page.messages.toPlainText()
    assert not wizard.button(FINISH).isEnabled()
    page.order.list.setCurrentRow(1)
    gui.click(page.order.up)
    settle(wizard)
    assert wizard.state.preview, wizard.state.error
    finish(wizard)
    made = Raster(layer_named("top").source())
    assert made.names == ["top", "base"] and np.nanmin(made.bands[0] - made.bands[1]) >= 0


def test_related_dates_keep_the_table_with_its_gaps_filled():
    own = np.random.default_rng(2).normal(0, 5, 20)  # each well's level, which no neighbour tells
    days, wells = np.divmod(np.arange(1, 80), 20)  # the first well misses the first day
    table = {"x": X[wells], "y": Y[wells], "level": own[wells] + days}
    wizard, page = asking(table | {"day": [f"2025-01-0{1 + day}" for day in days]}, "level")
    gui.choose(page.group, "day")
    relate(wizard, "Parts of a whole")
    assert "several fields" in page.messages.toPlainText() and not wizard.button(FINISH).isEnabled()
    relate(wizard, "Dates of one variable")
    gui.tick(page.questions[Question.CHANCE])
    settle(wizard)
    assert wizard.state.preview.answer.name.startswith("P(level"), wizard.state.error
    gui.tick(page.questions[Question.VALUE])
    settle(wizard)
    assert "no reading on this date (1)" in verdict_of(wizard)
    finish(wizard)
    layers = QgsProject.instance().mapLayers().values()
    (filled,) = (each for each in layers if "filled_readings.gpkg" in each.source())
    (gap,) = column(filled, "value")[column(filled, "filled") == 1]
    assert gap == pytest.approx(own[0], abs=0.5)


def test_the_value_at_the_polygons_edge_bends_the_map_to_it_where_a_run_can_use_it():
    QgsProject.instance().addMapLayer(polygons(translate(box(-200, -200, 1200, 1200), *ORIGIN)))
    table = {"x": X, "y": Y, "depth": 10 + np.sin(X / 300), "day": ["2025-01-01"] * len(X)}
    wizard, page = asking(table, "depth")
    assert not (page.outline.value.isVisible() or page.outline.centreline.isVisible())
    gui.choose(page.area, "Within polygons")
    gui.type_in(page.outline.value, "0")
    settle(wizard)
    verdict = verdict_of(wizard)
    assert "'EXTRA_VALUE':0" in wizard.requests()[0].as_python()
    gui.choose(page.group, "day")  # a series takes no more samples
    assert not (page.outline.value.isEnabled() or "EXTRA_INPUT" in page.values())
    page.group.setField("")
    page.changed.emit()
    finish(wizard)
    made = Raster(layer_named("depth, estimate").source())
    assert made.metadata["JAZIDA_VERDICT"] == verdict
    # Every sample is 9 or more, so only the edge can bring the outer cells under half of that.
    assert made.cells[0].mean() < 4.5 and made.cells[10:18, 10:18].min() > 8
